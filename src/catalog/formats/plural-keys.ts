// i18next spells a plural as several keys: file_one and file_other, or file and file_plural.
import {
  builtInPluralForms,
  DEFAULT_PLURAL_FORMS,
  parsePluralForms,
} from '../../../generator/language/plurals/index.js';
import { entryKey, type Entry } from '../entry.js';
import { excerpt, FileError, place } from './file-error.js';
import type { Part, Reading } from './reading.js';

const SUFFIX = /^(.+)(?<!_ordinal)_(zero|one|two|few|many|other|plural)$/s;
const SAMPLES = [...Array(201).keys(), 1_000_000];

/** The entries of one stem by their suffix, which is empty for the stem itself. */
type Family = Map<string, Entry>;

/** For each form of gettext's rule, CLDR's name for most of its numbers. */
function categoriesOf(pluralForms: string, lang = 'en'): string[] {
  const { count, select } = parsePluralForms(pluralForms);
  const cldr = new Intl.PluralRules([/^[a-z]{2,3}(?![a-z])/.exec(lang)?.[0] ?? 'en', 'en']);
  return Array.from({ length: count }, (_, form) => {
    const names = SAMPLES.filter((n) => select(n) === form).map((n) => cldr.select(n));
    const share = (name: string): number => names.filter((other) => other === name).length;
    return [...new Set(names)].sort((a, b) => share(b) - share(a))[0] ?? 'other';
  });
}

function familiesIn(entries: readonly Entry[]): Map<string, Family> {
  const families = new Map<string, Family>();
  for (const entry of entries) {
    const [, stem, suffix = ''] = SUFFIX.exec(entry.orig) ?? [];
    if (stem === undefined || entry.forms.length !== 1) continue;
    const key = entryKey({ ...entry, orig: stem });
    const family = families.get(key) ?? new Map<string, Entry>();
    if (!family.has(suffix)) families.set(key, family.set(suffix, entry));
  }
  if (families.size > 0) for (const entry of entries) families.get(entryKey(entry))?.set('', entry);
  return families;
}

/** By CLDR's names. Undefined for keys that only look alike, such as step_one and step_two. */
function pluralOf(family: Family, categories: readonly string[]): Family | undefined {
  const [stem, plural] = [family.get(''), family.get('plural')];
  if (plural) {
    const isPair = stem?.forms.length === 1 && family.size === 2;
    return isPair ? new Map(Object.entries({ one: stem, other: plural })) : undefined;
  }
  const has = (name: string): boolean => family.has(name);
  const isWhole = categories.every(has) && (family.size > 1 ? !stem || family.size > 2 : true);
  return isWhole || (has('one') && has('other')) ? family : undefined;
}

const textOf = (entry: Entry | undefined): string | undefined => entry?.forms[0];

/** Needs the part's language, whose rule says which key is which form. */
export function joinPluralKeys(part: Part, { warn }: Reading): Part {
  const families = familiesIn(part.entries);
  if (families.size === 0) return part;
  const pluralForms =
    part.pluralForms ?? (part.lang && builtInPluralForms(part.lang)) ?? DEFAULT_PLURAL_FORMS;
  let categories: string[];
  try {
    categories = categoriesOf(pluralForms, part.lang);
  } catch (error) {
    throw new FileError(part.name, undefined, (error as Error).message);
  }

  const replaced = new Map<Entry, Entry[]>();
  for (const [key, family] of families) {
    const members = [...(pluralOf(family, categories) ?? [])];
    const [[, first] = []] = members;
    if (!first) continue;
    const byName = new Map(members);
    const forms = categories.map((name) => textOf(byName.get(name) ?? byName.get('other')) ?? '');
    const spare = members
      .flatMap(([, { orig, forms: texts }]) => texts.map((text) => ({ orig, text })))
      .filter(({ text }) => text !== '' && !forms.includes(text));
    const joined = { ...first, orig: key.slice(first.context.length + 1), forms };
    if (spare.length > 0) {
      joined.comment = spare.map(({ orig, text }) => `${orig}: ${text}`).join('\n');
      const names = spare.map(({ orig }) => excerpt(orig)).join(', ');
      warn(
        `${place(part.name, first.line)}: the plural rule of ${part.lang} has no form for ${names}. The text is kept in the comment of ${excerpt(joined.orig)}.`,
      );
    }
    for (const [, entry] of members) replaced.set(entry, entry === first ? [joined] : []);
  }
  if (replaced.size === 0) return part;
  const entries = part.entries.flatMap((entry) => replaced.get(entry) ?? entry);
  return { ...part, pluralForms, entries };
}
