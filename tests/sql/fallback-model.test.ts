// After any writes, the view, _() and a small model of the contract's rules give the same text.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

// Written out, so that the model shares no code with the product.
const PARENTS = {
  de_AT: ['de'],
  de_CH: ['de'],
  'de@formal': ['de'],
  'de_AT@formal': ['de@formal', 'de_AT', 'de'],
  en_GB: ['en'],
  fr_CA: ['fr'],
  gsw_CH: ['gsw'],
  zh_CN: ['zh_Hans', 'zh'],
  zh_TW: ['zh_Hant'],
};
const WRITTEN = ['de', 'de_AT', 'de@formal', 'en', 'en_GB', 'fr', 'gsw', 'zh', 'zh_TW'];
const READ = [...new Set([...WRITTEN, ...Object.keys(PARENTS), 'it', ''])];
const SOURCES = ['a', 'b', 'x'.repeat(64), 'y'.repeat(3000)];

function modelText({ fallbacks, defaultLanguage }, rows, lang, context, orig) {
  const chainOf = (tag) => {
    const family = tag ? [tag, ...(PARENTS[tag] ?? [])] : [];
    return [...family, ...family.flatMap((member) => fallbacks[member] ?? []).flatMap(chainOf)];
  };
  for (const step of [...chainOf(lang), ...chainOf(defaultLanguage)]) {
    const row = rows.find((it) => it.lang === step && it.context === context && it.orig === orig);
    if (row?.trans && !row.fuzzy) return row.trans;
    if (step === 'en') break;
  }
  return orig;
}

const rules = fc.record({
  defaultLanguage: fc.constantFrom(undefined, 'de', 'fr_CA', 'en'),
  fallbacks: fc
    .subarray([
      ['gsw', ['de_AT', 'fr']],
      ['de', ['fr']],
      ['zh_TW', ['en_GB', 'zh']],
      ['fr_CA', ['zh']],
    ])
    .map(Object.fromEntries),
});
const lang = fc.constantFrom(...WRITTEN);
const orig = fc.constantFrom(...SOURCES);
const insert = fc
  .tuple(fc.array(lang, { minLength: 1, maxLength: 3 }), orig, fc.constantFrom('', 'c'), fc.nat(9))
  .map((values) => [
    `insert into i18n.i18n_translations (lang, orig, context, trans, fuzzy)
     select distinct lang, $2, $3, case when $4 > 0 then lang || $4 end, $4 = 1 from unnest($1::text[]) as lang
     on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = excluded.fuzzy`,
    values,
  ]);
const write = fc.oneof(
  { weight: 12, arbitrary: insert },
  {
    weight: 2,
    arbitrary: fc
      .tuple(lang, orig)
      .map((values) => ['delete from i18n.i18n_translations where lang = $1 or orig = $2', values]),
  },
  {
    weight: 2,
    arbitrary: lang.map((tag) => [
      'update i18n.i18n_translations set fuzzy = not fuzzy where lang = $1',
      [tag],
    ]),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(lang, lang).map((values) => [
      `update i18n.i18n_translations as moved set lang = $2 where lang = $1 and not exists (
         select from i18n.i18n_translations where (lang, context, orig) = ($2, moved.context, moved.orig))`,
      values,
    ]),
  },
  { weight: 1, arbitrary: fc.constant(['truncate i18n.i18n_translations']) },
);

test('view = _() = the model', async () => {
  const db = await createDatabase();
  await db.owner.run(
    'create table t as select * from unnest($1::text[]) with ordinality as t (a, id)',
    [SOURCES],
  );
  const tables = [
    { table: 't', translate: ['a', { column: 'a', as: 'in_context', context: 'c' }] },
  ];

  const check = async (config, stored) => {
    const rows = await db.owner.rows('table i18n.i18n_translations');
    for (const setting of READ) {
      await db.owner.run(`select set_config('i18n.lang', $1, false)`, [setting]);
      const reader = setting || stored;
      const read = await db.owner.rows(
        `select array[l10n_a, _(a), _(a, $1)] as plain, array[in_context, i18n.pgettext('c', a)] as contextual
         from v_t order by id`,
        [reader],
      );
      const expected = SOURCES.map((source) => ({
        plain: Array(3).fill(modelText(config, rows, reader, '', source)),
        contextual: Array(2).fill(modelText(config, rows, reader, 'c', source)),
      }));
      expect(read, `as ${reader}`).toEqual(expected);
    }
  };

  const writes = fc.array(write, { minLength: 8, maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(
      rules,
      fc.constantFrom(...READ),
      writes,
      async (config, stored, statements) => {
        // The last run's translations stay, so each run also tests a change of the config.
        await db.install({ ...config, tables });
        await db.owner.run(
          stored ? `select i18n.force_curr_lang('${stored}')` : 'select i18n.unset_curr_lang()',
        );
        await check(config, stored);
        for (const [sql, values] of statements) await db.owner.run(sql, values);
        await check(config, stored);
      },
    ),
    { seed: 4, numRuns: 30, endOnFailure: true },
  );
});
