// A string of the list is named by its key's id, by its `row_ref`, or by its text if it is a
// column's value that nobody has registered.
import { createHash } from 'node:crypto';

export const isKeyId = (ref: string): boolean => /^-?\d{1,18}$/.test(ref);

function listAfter(prefix: string, ref: string): string[] {
  try {
    const parts: unknown = ref.startsWith(prefix) && JSON.parse(ref.slice(prefix.length));
    return Array.isArray(parts) && parts.every((part) => typeof part === 'string') ? parts : [];
  } catch {
    return [];
  }
}

/** `row:["shop","product","name","17"]` gives its four strings, and any other text none. */
export const rowParts = (ref: string): string[] => listAfter('row:', ref);

/** It holds the text itself, so that saving need not search the tables for it. */
export const valueRef = (context: string, orig: string): string =>
  `value:${JSON.stringify([context, orig])}`;

export function valueOf(ref: string): { context: string; orig: string } | undefined {
  const [context = '', orig, ...rest] = listAfter('value:', ref);
  return orig && rest.length === 0 ? { context, orig } : undefined;
}

/** Values are listed by their context, this many characters, and a digest of the whole text. */
export const SORTED_CHARACTERS = 60;

/** A value's three sort keys, from its ref or its cursor. Any other text gives none. */
export function valuePlace(refOrCursor: string): string[] {
  const value = valueOf(refOrCursor);
  if (!value) return listAfter('place:', refOrCursor);
  const { context, orig } = value;
  return [
    context,
    [...orig].slice(0, SORTED_CHARACTERS).join(''),
    createHash('sha256').update(orig).digest('hex'),
  ];
}

/** A string's place in the list, short enough for a URL. */
export function cursorAt(ref: string | undefined): string | undefined {
  return ref && valueOf(ref) ? `place:${JSON.stringify(valuePlace(ref))}` : ref;
}
