/** A translation as the files and the database both have it. Undefined stands for none. */
export interface Text {
  forms: string[];
  fuzzy: boolean;
}

export function textOf(
  stored: { forms: readonly (string | null)[]; fuzzy?: boolean } | null | undefined,
): Text | undefined {
  const forms = stored?.forms.map((form) => form ?? '') ?? [];
  while (forms.at(-1) === '') forms.pop();
  return forms.length > 0 ? { forms, fuzzy: stored?.fuzzy === true } : undefined;
}

export function sameText(first: Text | undefined, second: Text | undefined): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
