/** The marks for code, in one language. They need no `this`, so they can be destructured. */
export interface Translator {
  /** The language that was asked for, normalized, else the default or the source language. */
  readonly lang: string;
  /** Marks a string for extraction, and returns it unchanged. */
  N_<Text extends string>(text: Text): Text;
  /** Translates, and is extracted. */
  _(text: string): string;
  /** Translates, and is never extracted: for computed strings. */
  __(text: string): string;
  pgettext(context: string, text: string): string;
  ngettext(singular: string, plural: string, n: number | bigint): string;
  npgettext(context: string, singular: string, plural: string, n: number | bigint): string;
}

/** Marks a string for extraction, and returns it unchanged. */
export function N_<Text extends string>(text: Text): Text {
  return text;
}

/** Replaces each `{name}` that has a value. Values are not searched for placeholders or escaped. */
export function fillPlaceholders(
  text: string,
  values: Readonly<Record<string, string | number | bigint | undefined>>,
): string {
  return text.replace(/\{([\p{L}\p{N}_]+)\}/gu, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(values[name] ?? placeholder) : placeholder,
  );
}
