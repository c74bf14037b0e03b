import { beforeAll, describe, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

let reader;

beforeAll(async () => {
  const db = await createDatabase();
  reader = await db.login('reader');
  await db.owner.run(`create extension citext;
    create table word (id int primary key, name text);
    insert into word values (1, 'zebra'), (10, 'apple'), (9, 'apple'), (4, 'Banana'), (5, null), (6, 'x');
    create table tagged (tag citext, n int, name text, primary key (tag, n));
    insert into tagged values ('a', 2, 'x'), ('B', 1, 'x'), ('a', 1, 'x'), ('c', 1, 'x');
    grant select on word, tagged to public`);
  await db.install({
    languages: ['de', 'sv', 'klg'],
    tables: [
      { table: 'word', view: 'v_small', translate: ['name'] },
      { table: 'word', view: 'v_keyless', columns: [], translate: ['name'] },
      { table: 'word', view: 'v_indexed', translate: ['name'], key: 'id', indexed: true },
      { table: 'tagged', translate: ['name'], key: ['tag', 'n'], indexed: true },
    ],
  });
  await db.owner.run(
    `select i18n.upd_tx(lang, 'x', 'äpple') from unnest('{de,sv,klg}'::text[]) as lang`,
  );
});

async function allPages(view, size) {
  const rows = [];
  for (let count = -1; count < rows.length;) {
    count = rows.length;
    const after = rows.at(-1) ?? null;
    rows.push(
      ...(await reader.rows(`select * from i18n.alphabetical(null::${view}, $1, $2)`, [
        size,
        after,
      ])),
    );
  }
  return rows;
}

describe.each(['v_small', 'v_indexed'])('%s', (view) => {
  test.each([
    ['de_AT', [5, 9, 10, 6, 4, 1]],
    ['sv', [5, 9, 10, 4, 1, 6]],
    ['en', [5, 9, 10, 4, 6, 1]],
  ])('pages in the order of %s, and equal texts by key', async (lang, ids) => {
    await reader.run(`set i18n.lang = '${lang}'`);
    for (const size of [1, 4])
      expect((await allPages(view, size)).map(({ id }) => id)).toEqual(ids);
  });

  test('a language with no collation gets the default one', async () => {
    await reader.run('set i18n.lang = klg');
    expect(await allPages(view, 2)).toEqual(
      await reader.rows(`select * from ${view} order by l10n_name nulls first, id`),
    );
  });
});

test('pages by a composite key with a type of an extension', async () => {
  expect((await allPages('v_tagged', 1)).map(({ tag, n }) => tag + n)).toEqual([
    'B1',
    'a1',
    'a2',
    'c1',
  ]);
});

test('finds the collation of a region, a script or a parent', async () => {
  expect(
    await reader.column(`select i18n.collation_for(tag) from unnest($1::text[]) as tag`, [
      ['de-at', 'sv_XX', 'sr@latin', 'zh_TW', null, '"; drop'],
    ]),
  ).toEqual(
    ['de-AT-x-icu', 'sv-x-icu', 'sr-Latn-x-icu', 'zh-Hant-TW-x-icu', 'en-x-icu', 'default'].map(
      (name) => `pg_catalog."${name}"`,
    ),
  );
});

test.each([
  ['null::word', 'is no translated view'],
  [`null::v_small, column_name => 'name'`, 'has no translated column'],
  [`null::v_small, 5, '{"l10n_name": "a"}'`, 'and its key (id)'],
  [`null::v_small, 5, '{"id": 1}'`, "last row's l10n_name"],
  [`null::v_keyless, 5, '{"l10n_name": "a", "id": 1}'`, 'and its key (id)'],
])('names what is wrong with alphabetical(%s)', async (args, message) => {
  await expect(reader.run(`select * from i18n.alphabetical(${args})`)).rejects.toThrow(message);
});
