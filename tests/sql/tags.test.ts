import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  ['zh-tw', 'zh_TW zh_Hant'],
  ['zh-hant-hk', 'zh_Hant_HK zh_HK zh_Hant'],
  ['zh-CN', 'zh_CN zh_Hans zh'],
  ['sr-Latn-RS', 'sr_Latn_RS sr_Latn'],
  ['sr-Cyrl-RS', 'sr_Cyrl_RS sr_Cyrl sr'],
  ['sr_RS@Latin', 'sr_RS@latin sr@latin'],
  ['ca_ES@valencia', 'ca_ES@valencia ca@valencia ca_ES ca'],
  ['pa_PK', 'pa_PK pa_Arab'],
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
    ...'zh sr uz De IN tw CN rs hant Hans LATN cyrl 419 Mars x'.split(' '),
  );
  const tag = fc
    .tuple(
      fc.array(subtag, { minLength: 1, maxLength: 4 }),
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
