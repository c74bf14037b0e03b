import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { languageChain } from '../../generator/language/chain.js';
import { irregularTags } from '../../generator/language/irregular-tags.js';
import { GETTEXT_RULES } from '../../generator/language/plurals/gettext-rules.js';
import { builtInPluralForms, parsePluralForms } from '../../generator/language/plurals/index.js';
import { ALIASES } from '../../generator/language/tables.js';
import { DATA_MODULE, dataModule } from '../../scripts/cldr/data-module.js';
import { locales, parentLocale, pluralRules } from '../../scripts/cldr/read.js';

const rules = { sourceLanguage: 'klg', fallbacks: new Map() };

test('the committed data is that of cldr-core, and small', async () => {
  const data = readFileSync(DATA_MODULE, 'utf8');
  expect(data, 'Run "make cldr".').toBe(await dataModule());
  expect(data.length).toBeLessThan(25_000);
});

test('each of CLDR’s parents is in the chain of its child', () => {
  const pairs = Object.entries(parentLocale).filter(([, parent]) => parent !== 'und');
  expect(pairs.length).toBeGreaterThan(100);
  expect(pairs.filter(([tag, parent]) => !languageChain(tag, rules).includes(parent))).toEqual([]);
});

test('each plural rule from CLDR gives the samples of each category a form of their own', () => {
  const kept = Object.values(GETTEXT_RULES).join(' ').split(' ');
  const tags = Object.keys(pluralRules).filter(
    (tag) => !['und', 'pt_PT', ...kept].includes(ALIASES.get(tag) ?? tag),
  );
  expect(tags).toEqual(expect.arrayContaining(['hsb', 'se', 'yo', 'kw']));
  for (const tag of tags) {
    const { count, select } = parsePluralForms(builtInPluralForms(tag));
    const forms = Object.values(pluralRules[tag])
      .filter((rule) => rule.includes('@integer') && !rule.includes('e != 0'))
      .map((rule) => /@integer([^@]*)/.exec(rule)[1].match(/\b\d+\b/g))
      .map((samples) => [...new Set(samples.map((n) => select(Number(n))))]);
    expect(forms, tag).toEqual(Array.from({ length: count }, (_, form) => [form]));
  }
});

test('a rule that stored forms depend on stays, where CLDR has another', () => {
  expect(
    ['he', 'iw', 'es', 'ga'].map((tag) => parsePluralForms(builtInPluralForms(tag)).count),
  ).toEqual([2, 2, 2, 3]);
});

test('a tag that is not irregular reads what the tag cut short reads', () => {
  const known = 'de_AT he_IL es_419 pt_PT fr no_NO sr sr_RS@latin zh_CN zh_TW en_150'.split(' ');
  const irregular = new Set(irregularTags(known));
  const read = (tag) => languageChain(tag, rules).filter((lang) => known.includes(lang));
  const regions = ['', ...'_AT _IL _MX _AO _NO _RS _ME _HK _CN'.split(' ')];
  const tags = [...locales, ...ALIASES.keys()]
    .filter((tag) => !tag.includes('_'))
    .flatMap((language) => regions.map((region) => language + region))
    .filter((tag) => !irregular.has(tag));
  const differs = (tag) => `${read(tag)}` !== `${read(tag.replace(/_.*|^[a-z]+$/, ''))}`;
  expect(tags.filter(differs)).toEqual([]);
});
