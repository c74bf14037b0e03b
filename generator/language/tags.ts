// The twin of normalize-tag.sql and lineage.sql. A property test holds the two together.
import { ALIASES, PARENTS, SCRIPTS, SPELLINGS, TITLE_CASE_SCRIPTS } from './tables.js';

const TAG = /^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$/i;
const UP_TO_EXTENSIONS =
  /^( *[a-z]{2,8}(?:[_-][a-z0-9]{2,16})*)(?:[_-][a-wyz0-9](?:[_-][a-z0-9]{2,8})+)+(?![a-z0-9])/i;

const titleCase = (word: string): string =>
  word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase();

function normalizeSubtag(subtag: string, index: number): string {
  if (index === 0) return subtag.toLowerCase();
  if (subtag.length === 2) return subtag.toUpperCase();
  return index === 1 && TITLE_CASE_SCRIPTS.includes(titleCase(subtag)) ? titleCase(subtag) : subtag;
}

/** `de-at` and `de_AT.UTF-8` give `de_AT`. Text that is no language tag gives undefined. */
export function normalizeTag(tag: string): string | undefined {
  // A tag that is too long sheds its extensions, such as -u-ca-gregory.
  const [, subtags, modifier = ''] =
    TAG.exec(tag) ?? TAG.exec(tag.replace(UP_TO_EXTENSIONS, '$1')) ?? [];
  return subtags?.split(/[_-]/).map(normalizeSubtag).join('_').concat(modifier.toLowerCase());
}

/** `sr` for `sr_RS@latin`. */
export function languageOf(tag: string): string {
  return tag.replace(/[_@].*/, '');
}

/** `sr_RS` for `sr_Latn_RS` and `sr_RS@latin`. */
export function languageAndRegion(tag: string): string {
  return tag.replace(/_[A-Z][a-z]{3}|@.*/g, '');
}

const firstTwo = (subtags: string[]): string => `${subtags[0]}_${subtags[1]}`;
const usualScript = (name: string, language: string): string =>
  SCRIPTS.get(name) ?? SCRIPTS.get(language) ?? 'Latn';

interface Meaning {
  /** The language as the tag calls it, which may be an alias. */
  typed: string;
  /** Without script and modifier, and with today's code of the language. */
  subtags: string[];
  script: string;
  namesScript: boolean;
  modifier: string;
}

function meaningOf(tag: string): Meaning {
  const [plain = '', afterAt] = tag.replace(/_valencia$/, '@valencia').split('@');
  const modifier = afterAt ? `@${afterAt}` : '';
  let subtags = plain.split('_');
  subtags.splice(0, 2, ...(ALIASES.get(firstTwo(subtags))?.split('_') ?? subtags.slice(0, 2)));
  const named = SCRIPTS.get(titleCase(subtags[1] ?? ''));
  if (named) subtags.splice(1, 1);

  const [typed = '', ...rest] = subtags;
  const modern = ALIASES.get(typed) ?? typed;
  subtags = rest.length === 0 ? modern.split('_') : [languageOf(modern), ...rest];
  const script =
    SCRIPTS.get(modifier) ??
    named ??
    SCRIPTS.get(firstTwo(subtags)) ??
    usualScript(typed, languageOf(modern));
  return { typed, subtags, script, namesScript: named !== undefined, modifier };
}

/** The ISO 15924 script of a normalized tag. */
export function scriptOf(tag: string): string {
  return meaningOf(tag).script;
}

/** A normalized tag and its parents in the same script, each in all its spellings, nearest first. */
export function lineage(tag: string): string[] {
  const { typed, subtags, script, namesScript, modifier } = meaningOf(tag);
  const scriptModifier = SPELLINGS.get(script);
  const [modified, plain]: [string[], string[]] = [[], []];

  for (let step = subtags; step.length > 0;) {
    const [language = ''] = step;
    const rest = step.join('_').slice(language.length);
    for (const name of [language === subtags[0] && typed, language, SPELLINGS.get(language)]) {
      if (!name) continue;
      const usual = usualScript(name, language);
      if (SCRIPTS.has(modifier)) modified.push(name + rest + modifier);
      if (namesScript || script !== usual || SCRIPTS.has(`${name}_${script}`)) {
        plain.push(`${name}_${script}${rest}`);
      }
      if (script !== usual && scriptModifier) plain.push(name + rest + scriptModifier);
      if (script === (SCRIPTS.get(firstTwo(step)) ?? usual)) plain.push(name + rest);
    }
    step = PARENTS.get(step.join('_'))?.split('_') ?? step.slice(0, -1);
  }

  if (modifier && !SCRIPTS.has(modifier)) {
    modified.push(...plain.filter((parent) => !parent.includes('@')).map((p) => p + modifier));
  }
  const customary = SPELLINGS.get(`${subtags[0]}_${script}`) ?? tag;
  return [...new Set([tag, ...modified, ...plain, customary])];
}

/** Whether two normalized tags are one language in one script, in whatever region or spelling. */
export function areRelated(one: string, other: string): boolean {
  const parents = lineage(one);
  return lineage(other).some((parent) => parents.includes(parent));
}
