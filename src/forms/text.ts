import { fillPlaceholders, type Translator } from '../client/translator.js';

/** A source string of the catalog, or a function that makes the text for a reader. */
export type Text = string | ((translator: Translator) => string);

export function translate(translator: Translator, text: Text): string {
  return typeof text === 'string' ? translator.__(text) : text(translator);
}

/** Text that is shown as it is, such as a person's name. */
export function verbatim(text: string): Text {
  return () => text;
}

/** A source string with `{name}` placeholders, which are filled once it is translated. */
export function message(text: Text, values: Record<string, string | number>): Text {
  return (translator) => fillPlaceholders(translate(translator, text), values);
}

/** Browsers send each line break as CRLF, whatever it was. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
