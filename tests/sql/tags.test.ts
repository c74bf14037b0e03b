import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageChain } from '../../generator/language/chain.js';
import { ALIASES, PARENTS, SCRIPTS, SPELLINGS } from '../../generator/language/tables.js';
import { lineage, normalizeTag } from '../../generator/language/tags.js';
import { createDatabase } from '../harness/fixtures.js';

// In Turkish, upper('i') is İ.
const db = await createDatabase(`template template0 locale_provider icu icu_locale 'tr'`);
await db.install();

const inSql = (tag) => db.owner.value('select i18n.lineage(i18n.normalize_tag($1))', [tag]);
const inTypeScript = (tag) => (normalizeTag(tag) ? lineage(normalizeTag(tag)) : null);

test.each([
  ['de-AT', 'de_AT de'],
  [' de_at.UTF-8 ', 'de_AT de'],
  ['IT-it', 'it_IT it'],
  ['es-419', 'es_419 es'],
  ['klg_PLUTO', 'klg_PLUTO klg'],
  ['klg_MARS', 'klg_MARS klg'],
  ['es-MX', 'es_MX es_419 es'],
  ['en-AT', 'en_AT en_150 en_001 en'],
  ['pt-AO', 'pt_AO pt_PT pt'],
  ['nb-NO', 'nb_NO no_NO nb no'],
  ['no', 'no nb'],
  ['nn', 'nn no nb'],
  ['he-IL', 'he_IL iw_IL he iw'],
  ['iw', 'iw he'],
  ['deu-AT', 'deu_AT de_AT deu de'],
  ['en-UK', 'en_UK en_GB en_001 en'],
  ['prs', 'prs prs_AF fa_AF fa'],
  ['sh', 'sh sr_Latn sr@latin sr@latn'],
  ['zh-tw', 'zh_TW zh_Hant_TW zh_Hant'],
  ['zh-hant-hk', 'zh_Hant_HK zh_HK zh_Hant zh_TW'],
  ['zh-MO', 'zh_MO zh_Hant_MO zh_Hant_HK zh_HK zh_Hant zh_TW'],
  ['zh-CN', 'zh_CN zh_Hans_CN zh_Hans zh'],
  ['zh-cmn-Hant', 'zh_cmn_Hant zh_Hant zh_TW'],
  ['sr-Latn-RS', 'sr_Latn_RS sr_RS@latin sr_Latn sr@latin sr@latn'],
  ['sr-Cyrl-RS', 'sr_Cyrl_RS sr_RS sr_Cyrl sr'],
  ['sr_RS@Latin', 'sr_RS@latin sr@latin sr_Latn_RS sr_Latn sr@latn'],
  ['uz-Cyrl', 'uz_Cyrl uz@cyrillic'],
  ['rhg-rohg', 'rhg_rohg rhg_Rohg rhg'],
  ['ca-valencia', 'ca_valencia ca@valencia ca'],
  ['de-u-co-phonebk', 'de_u_CO_phonebk de_u_CO de_u de'],
  ['de-AT-u-ca-gregory-co-phonebk-nu-latn', 'de_AT de'],
  ['de-u-ca-gregory-t-en-x-acme', 'de_x_acme de_x de'],
  ['de-x-aa-bb-cc-dd-ee-ff', null],
  ['ca_ES@valencia', 'ca_ES@valencia ca@valencia ca_ES ca'],
  ['pa_PK', 'pa_PK pa_Arab_PK pa_PK@arabic pa_Arab pa@arabic'],
  ['', null],
  ['C', null],
  ['de_', null],
  ['de\n', null],
  ['dé', null],
  ['Kelvin'.replace('K', '\u212a'), null],
])('%j and its parents are %j', async (tag, expected) => {
  expect(await inSql(tag)).toEqual(expected?.split(' ') ?? null);
  expect(inTypeScript(tag)).toEqual(expected?.split(' ') ?? null);
});

test('SQL and TypeScript agree on any tag', async () => {
  const subtag = fc.constantFrom(
    ...'zh sr sh uz De IN tw CN MO rs hant Hans LATN cyrl rohg 419 Mars x u es MX nn no cmn cnr valencia'.split(
      ' ',
    ),
  );
  const tag = fc
    .tuple(
      fc.array(subtag, { minLength: 1, maxLength: 8, size: 'small' }),
      fc.constantFrom('_', '-'),
      fc.constantFrom('', '', '.utf8', '@latin', '@Cyrillic', '.UTF-8@euro', '@', ' '),
    )
    .map(([subtags, separator, end]) => subtags.join(separator) + end);
  await fc.assert(
    fc.asyncProperty(tag, async (typed) => {
      expect(await inSql(typed)).toEqual(inTypeScript(typed));
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test('a parent in another language comes after the configured fallbacks', async () => {
  const fallbacks = { ht: ['es'] };
  await db.install({ fallbacks, tables: [] });
  const rules = { sourceLanguage: 'en', fallbacks: new Map(Object.entries(fallbacks)) };
  const expected = ['ht', 'es', 'fr_HT', 'fr'];
  expect(await db.owner.value(`select i18n.language_chain('ht')`)).toEqual(expected);
  expect(languageChain('ht', rules)).toEqual(expected);
});

test('they agree on each language of the tables and each of two letters, with and without a region', async () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const listed = [ALIASES, PARENTS, SCRIPTS, SPELLINGS].flatMap((table) => [...table].flat());
  const languages = [
    ...letters.flatMap((first) => letters.map((second) => first + second)),
    ...listed.flatMap((tag) => /^[a-z]{3}(?=_|$)/.exec(tag) ?? []),
  ];
  const tags = [
    ...languages.flatMap((language) => [language, `${language}_CH`]),
    ...listed.filter((tag) => /^[a-z]{2,3}_[A-Z]{2}$/.test(tag)),
  ];
  expect(await db.owner.column('select i18n.lineage(unnest($1::text[]))', [tags])).toEqual(
    tags.map((tag) => lineage(tag)),
  );
});
