// The twin of generator/sql/tags/. A property test holds the two together.
import { KNOWN_SCRIPTS, MODIFIER_SCRIPTS, REGIONAL_SCRIPTS, USUAL_SCRIPTS } from './scripts.js';

const TAG = /^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$/i;

function normalizeSubtag(subtag: string, index: number): string {
  if (index === 0) return subtag.toLowerCase();
  if (subtag.length === 2) return subtag.toUpperCase();
  const script = KNOWN_SCRIPTS.find((known) => known.toLowerCase() === subtag.toLowerCase());
  return index === 1 && script ? script : subtag;
}

/** `de-at` and `de_AT.UTF-8` give `de_AT`. Text that is no language tag gives undefined. */
export function normalizeTag(tag: string): string | undefined {
  const [, subtags, modifier = ''] = TAG.exec(tag) ?? [];
  return subtags?.split(/[_-]/).map(normalizeSubtag).join('_').concat(modifier.toLowerCase());
}

function splitModifier(tag: string): [plain: string, modifier: string] {
  const at = tag.indexOf('@');
  return at < 0 ? [tag, ''] : [tag.slice(0, at), tag.slice(at)];
}

/** The ISO 15924 script of a normalized tag. */
export function scriptOf(tag: string): string {
  const [plain, modifier] = splitModifier(tag);
  const [language = '', second = ''] = plain.split('_');
  return (
    MODIFIER_SCRIPTS.get(modifier) ??
    KNOWN_SCRIPTS.find((script) => script === second) ??
    REGIONAL_SCRIPTS.get(`${language}_${second}`) ??
    USUAL_SCRIPTS.get(language) ??
    'Latn'
  );
}

/** `de_AT` → `de`, and `zh_Hant_TW` → `zh_TW` → `zh_Hant` → `zh`. */
function shorten(plain: string): string {
  const subtags = plain.split('_');
  const [language, second, third] = subtags;
  if (REGIONAL_SCRIPTS.has(plain)) return `${language}_${REGIONAL_SCRIPTS.get(plain)}`;
  if (subtags.length === 3 && REGIONAL_SCRIPTS.get(`${language}_${third}`) === second) {
    return `${language}_${third}`;
  }
  return subtags.slice(0, -1).join('_');
}

/** A normalized tag and its parents in the same script, nearest first. */
export function lineage(tag: string): string[] {
  const [plain, modifier] = splitModifier(tag);
  const shortened: string[] = [];
  for (let next = plain; next !== ''; next = shorten(next)) shortened.push(next);
  const modified = modifier ? shortened.map((parent) => parent + modifier) : [];
  return [...modified, ...shortened].filter((parent) => scriptOf(parent) === scriptOf(tag));
}
