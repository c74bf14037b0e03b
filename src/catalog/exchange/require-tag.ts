import { normalizeTag } from '../../../generator/language/tags.js';
import { excerpt } from '../formats/file-error.js';

export function requireTag(text: string): string {
  const tag = normalizeTag(text);
  if (tag) return tag;
  throw new Error(`${excerpt(text)} is not a language tag. Write one like de, de_AT or sr@latin.`);
}
