// What we take from CLDR, as pairs of a key and its value.
import { parsePluralForms } from '../../generator/language/plurals/rule.js';
import { GETTEXT_RULES } from '../../generator/language/plurals/gettext-rules.js';
import { pluralForms } from './plural-forms.js';
import * as cldr from './read.js';

export type Pairs = [key: string, value: string][];

const SCRIPT = /_([A-Z][a-z]{3})(?=_|$)/;

const languageOf = (tag: string): string => tag.replace(/_.*/, '');
const withoutScript = (tag: string): string => tag.replace(SCRIPT, '');
const likely = (tag: string): string => cldr.likelySubtags[tag] ?? '';
const scriptOf = (tag: string): string | undefined =>
  SCRIPT.exec(`${tag}_${likely(tag)}_${likely(languageOf(tag))}`)?.[1];

/** Those with a locale, a plural rule or a code of two letters. All 7,000 would not fit. */
const languages = new Set(
  [
    ...cldr.locales,
    ...Object.keys(cldr.pluralRules),
    ...Object.keys(cldr.likelySubtags).filter((tag) => tag.length === 2),
    'lzh',
  ]
    .map(languageOf)
    .filter((language) => language !== 'und' && !(language in cldr.languageAlias)),
);

/** Of the longer codes, only those of the languages that CLDR covers at its basic level or above. */
const languageAliases: Pairs = Object.entries(cldr.languageAlias)
  .map(([alias, { _replacement: tag }]): Pairs[number] => [alias, tag])
  .filter(([alias, tag]) => /^[a-z]{2,3}(_[a-z]+)?$/.test(alias) && !tag.includes('_x_'))
  .filter(([alias, tag]) => alias.length === 2 || languageOf(tag) in cldr.coverageLevels);

export const aliases: Pairs = languageAliases.map(([alias, tag]) => [alias, withoutScript(tag)]);

export const oldCodes: Pairs = languageAliases
  .filter(([alias, tag]) => alias.length === 2 && languages.has(tag))
  .map(([alias, tag]) => [tag, alias]);

const allParents = Object.entries(cldr.parentLocale).filter(
  ([tag, parent]) => parent !== 'und' && !tag.startsWith(`${parent}_`),
);
const isForeign = ([tag, parent]: Pairs[number]): boolean =>
  parent.includes('_') && languageOf(parent) !== languageOf(tag);

export const parents: Pairs = allParents
  .filter((pair) => !isForeign(pair))
  .map(([tag, parent]) => [withoutScript(tag), withoutScript(parent)]);

export const foreignParents: Pairs = allParents.filter(isForeign);

const withScript = [...cldr.locales, ...Object.keys(cldr.parentLocale)].filter((tag) =>
  /^[a-z]+_[A-Z][a-z]{3}$/.test(tag),
);
const withRegion = Object.keys(cldr.likelySubtags).filter(
  (tag) => /^[a-z]+_[A-Z]{2}$/.test(tag) && languages.has(languageOf(tag)),
);
const scriptPairs = (tags: Iterable<string>): Pairs =>
  [...tags].map((tag) => [tag, scriptOf(tag) ?? 'Latn']);

const usualScripts = scriptPairs(languages).filter(([, script]) => script !== 'Latn');

export const scripts: Pairs = [
  ...[...usualScripts, ...scriptPairs([...withScript, ...withRegion])].map(
    ([, script]): Pairs[number] => [script, script],
  ),
  ...usualScripts,
  ...scriptPairs(withRegion),
  ...languageAliases
    .filter(([, tag]) => scriptOf(tag) !== scriptOf(languageOf(tag)))
    .map(([alias, tag]): Pairs[number] => [alias, scriptOf(tag) ?? 'Latn']),
  ...scriptPairs(withScript.filter((tag) => scriptOf(tag) === scriptOf(languageOf(tag)))),
];

/** Whether it has a locale or official status in several regions, so that there is a choice. */
const hasRegions = (language: string): boolean =>
  new Set([
    ...cldr.locales.map(withoutScript).filter((tag) => tag.startsWith(`${language}_`)),
    ...Object.entries(cldr.territoryInfo)
      .filter(([, { languagePopulation }]) => languagePopulation?.[language]?._officialStatus)
      .map(([region]) => `${language}_${region}`),
  ]).size > 1;

export const likelyLocales: Pairs = [...languages]
  .filter((language) => language in cldr.coverageLevels && hasRegions(language))
  .map((language) => [withoutScript(likely(language)), '1']);

const forms = (header: string): string =>
  [...Array(1000).keys()].map(parsePluralForms(header).select).join('');
const gettextHeaders = new Map(Object.keys(GETTEXT_RULES).map((header) => [forms(header), header]));
const gettextLanguages = Object.values(GETTEXT_RULES).join(' ').split(' ');

/** Where gettext has a header that says the same, it is that one. */
export const pluralHeaders: Pairs = Object.entries(cldr.pluralRules)
  .filter(([tag]) => languages.has(tag) && !gettextLanguages.includes(tag))
  .map(([tag, categories]) => [tag, pluralForms(categories)] as const)
  .map(([tag, header]) => [tag, gettextHeaders.get(forms(header)) ?? header]);
