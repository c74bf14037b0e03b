// A view finds its texts by joins or by subqueries. Both must give the same.
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

const OPTIONS = {
  join: { lookup: 'join' },
  subquery: { lookup: 'subquery' },
  'subquery, writable': { lookup: 'subquery', writable: true },
};
const LOOKUPS = Object.keys(OPTIONS);
const translate = [{ column: 'name', langAs: 'lang' }];
const declare = (key, lookup) => ({
  tables: [{ table: 't', key, perRow: true, translate, ...OPTIONS[lookup] }],
});

test.each(LOOKUPS)(
  '%s: any mix of own and shared texts gives the first in the chain',
  async (lookup) => {
    const db = await createDatabase();
    await db.owner
      .run(`create table t as select id, 'name ' || id as name from generate_series(0, 15) as id;
    alter table t add primary key (id)`);
    await db.install(declare('id', lookup));
    const reader = await db.login('reader');
    await db.owner.run(`grant select on t to ${reader.role}`);
    await reader.run(`set i18n.lang = 'de-at'`);

    // Best first. A row has those whose bit is set in its id.
    const sources = [
      ['own', 'de_AT'],
      ['shared', 'de_AT'],
      ['own', 'de'],
      ['shared', 'de'],
    ];
    // Rows have texts in no language of the chain, in one, in the other, and in both.
    for (const inUse of [0b1010, 0b1011, 0b1110, 0b1111]) {
      await db.owner.run(
        'delete from i18n.i18n_row_translations; delete from i18n.i18n_translations',
      );
      for (const [bit, [kind, lang]] of sources.entries()) {
        const store =
          kind === 'own'
            ? `upd_row_tx(i18n.row_ref('public', 't', 'name', id::text), '${lang}'`
            : `upd_tx('${lang}', name`;
        await db.owner.run(
          `select i18n.${store}, '${kind}') from t where id & ${inUse & (1 << bit)} <> 0`,
        );
      }
      const expected = Array.from({ length: 16 }, (_, id) =>
        (sources.find((_, bit) => id & inUse & (1 << bit)) ?? [`name ${id}`, 'en']).join(' '),
      );
      expect(await reader.column(`select l10n_name || ' ' || lang from v_t order by id`)).toEqual(
        expected,
      );
    }
  },
);

test.each(LOOKUPS)('%s: a key may have any type, and any characters', async (lookup) => {
  const db = await createDatabase();
  const key = ['small', 'big', 'uid', 'counted', 'word', 'code', 'at'];
  await db.owner.run(`create domain counted as integer;
    create table t (small smallint, big bigint, uid uuid, counted counted, word text, code varchar collate "sv-x-icu",
      at timestamptz, name text, primary key (${key}))`);
  await db.owner.run(
    `insert into t select -1, 2 ^ 40, gen_random_uuid(), 3, word, word, now(), 'bank' from unnest($1::text[]) as word`,
    [['', '"', '\\', 'a","b', 'é\n\t\u0001😀/']],
  );
  await db.install(declare(key, lookup));
  await db.owner.run(`select i18n.upd_row_tx(row_ref, 'de', 'Ufer') from i18n.v_row_texts;
    set i18n.lang = de; set timezone = 'Asia/Tokyo'`);
  expect(await db.owner.column(`select l10n_name from v_t`)).toEqual(Array(5).fill('Ufer'));
});
