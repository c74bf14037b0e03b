// CLDR's tables, with what gettext spells in its own way. The SQL gets the same ones.
import * as cldr from './cldr-data.js';

export type Table = ReadonlyMap<string, string>;

/** From values with their keys, as in `{ Cyrl: 'ru sr' }`. */
export function toMap(...sources: Readonly<Record<string, string>>[]): Table {
  return new Map(
    sources
      .flatMap((source) => Object.entries(source))
      .flatMap(([value, keys]) => keys.split(' ').map((key) => [key, value] as const)),
  );
}

/** Each value with its keys. */
export function groups(table: Table): [value: string, keys: string[]][] {
  const keysByValue = new Map<string, string[]>();
  for (const [key, value] of table)
    keysByValue.set(value, [...(keysByValue.get(value) ?? []), key]);
  return [...keysByValue];
}

/** Stored tags spell these in title case and all others as typed, so this list never changes. */
export const TITLE_CASE_SCRIPTS: readonly string[] = (
  'Adlm Arab Aran Armn Beng Bopo Brai Cans Cher Cyrl Deva Ethi Geor Grek Gujr Guru Hang Hani ' +
  'Hans Hant Hebr Hira Jpan Kana Khmr Knda Kore Laoo Latn Mlym Mong Mtei Mymr Nkoo Olck Orya ' +
  'Piqd Shaw Sinh Syrc Taml Telu Tfng Thaa Thai Tibt Vaii'
).split(' ');

export const ALIASES = toMap(cldr.ALIASES, { en_GB: 'en_UK' });
export const PARENTS = toMap(cldr.PARENTS);
export const FOREIGN_PARENTS = toMap(cldr.FOREIGN_PARENTS);

export const SCRIPTS = toMap(
  cldr.SCRIPTS,
  Object.fromEntries(TITLE_CASE_SCRIPTS.map((script) => [script, script])),
  {
    Arab: '@arab @arabic',
    Beng: '@bengali',
    Cyrl: '@cyrillic @cyrl',
    Deva: '@deva @devanagari',
    Latn: '@ijekavianlatin @iqtelif @latin @latn @roman',
    Shaw: '@shaw',
  },
);

/** What else catalogs call a language, a script, or a language in a script. */
export const SPELLINGS = toMap(cldr.OLD_CODES, {
  nb: 'no',
  no: 'nb',
  '@arabic': 'Arab',
  '@bengali': 'Beng',
  '@cyrillic': 'Cyrl',
  '@devanagari': 'Deva',
  '@latin': 'Latn',
  '@shaw': 'Shaw',
  'sr@latn': 'sr_Latn',
  'tt@iqtelif': 'tt_Latn',
  zh_CN: 'zh_Hans',
  zh_TW: 'zh_Hant',
});

/** Which region stands for a language, by rank. Those of rank 2 stand for a group of regions. */
export const LIKELY = toMap(cldr.LIKELY, { 2: 'en_GB es_MX' });
