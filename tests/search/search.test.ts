import { beforeAll, describe, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

const searched = (column) => ({ column, search: true });
const indexed = (table, key, translate) => ({ table, key, indexed: true, translate });
const CONFIG = {
  languages: ['de', 'de_AT', 'fr', 'ru', 'es', 'ja', 'zh', 'cs', 'el', 'hi'],
  tables: [
    indexed('product', 'id', [searched('name'), 'code', searched('about')]),
    { ...indexed('No$te', ['Tag', 'n'], [searched('te xt')]), schema: 'my shop', perRow: true },
    indexed('secret', 'id', [searched('name')]),
    indexed('later', 'id', [searched('name')]),
  ],
};
const PRODUCTS = [
  ['old houses', { de: 'Alte Häuser', fr: 'Vieilles maisons', ru: 'Красные дома' }],
  ['sour cream', { fr: 'Crème fraîche', cs: 'Žlutá smetana', el: 'Κρέμα ΓΆΛΑΚΤΟΣ' }],
  ['running shoes', { ja: 'ランニングシューズ用の靴ひも', zh: '红色跑步鞋', hi: 'दौड़ने के जूते' }],
  ['The Who', { es: 'Información de canciones' }],
  ['street map', { de: 'Straßen\u00adkarte, groß', de_AT: 'Gassenplan' }],
  ['red/blue <new> Acme™ T-shirt', {}],
];

let db, reader;

beforeAll(async () => {
  db = await createDatabase(`template template0 encoding 'UTF8' locale 'C'`);
  reader = await db.login('reader');
  await db.owner.run(`create extension citext; create schema "my shop";
    create table product (id int primary key, name text, code text, about text, price numeric);
    create table "my shop"."No$te" ("Tag" citext, n date, "te xt" text, primary key ("Tag", n));
    create table secret (id int primary key, name text);
    insert into secret select n, 'plan ' || n from generate_series(1, 6) as n;
    create table later (like secret including all);
    insert into later table secret;
    alter table secret enable row level security;
    create policy even on secret using (id % 2 = 0);
    grant usage on schema "my shop" to public;
    grant select on all tables in schema public, "my shop" to public`);
  await db.install(CONFIG);
  for (const [index, [name, texts]] of PRODUCTS.entries()) {
    await db.owner.run(`insert into product values ($1, $2, 'code')`, [index + 1, name]);
    await db.owner.run(`select i18n.upd_tx(key, $1, value) from jsonb_each_text($2)`, [
      name,
      texts,
    ]);
  }
  await db.owner.run(`insert into product (id, name, about, price) values
    (11, 'a very long name for what is only a lamp', null, 1), (12, 'desk', 'lamp', 2),
    (13, 'lamp', null, 3), (14, 'red lamps', null, 4), (15, 'lamp', null, 5), (16, null, null, 6);
    update product set about = 'with gardens' where id = 1;
    alter table later enable row level security;
    create policy even on later using (id % 2 = 0);
    select i18n.upd_tx('de', 'plan ' || n, 'Vorhaben ' || n) from generate_series(1, 6) as n`);
});

async function search(lang, query, more = '', view = 'v_product', session = reader) {
  await session.run(`select set_config('i18n.lang', $1, false)`, [lang]);
  return session.column(`select id from i18n.search(null::${view}, $1 ${more})`, [query]);
}

test.each([
  ['de', 'Haus', [1]],
  ['de', 'HÄUSER alt', [1]],
  ['de', 'hauser', [1]],
  ['de', 'die alten Häuser', [1]],
  ['de', 'houses', []],
  ['de', 'Haus garden', [1]],
  ['de', 'Haus shoe', []],
  ['de', 'run shoe', [3]],
  ['de', 'the running shoe', [3]],
  ['de', 'die shoe', []],
  ['de', 'strassenkarte GROSS', [5]],
  ['de-CH', 'Haus', [1]],
  ['de_AT', 'Haus', [1]],
  ['de_AT', 'Gassenplan', [5]],
  ['de_AT', 'Straßenkarte', []],
  ['fr', 'creme', [2]],
  ['fr', 'CRÈME fraîches'.normalize('NFD'), [2]],
  ['fr', 'ｍａｉｓｏｎ', [1]],
  ['ru', 'красный дом', [1]],
  ['es', 'informacion cancion', [4]],
  ['cs', 'zluta', [2]],
  ['el', 'κρεμα γαλακτος', [2]],
  ['hi', 'जूते', [3]],
  ['ja', 'シューズ', [3]],
  ['ja', 'ｼｭｰｽﾞ 靴', [3]],
  ['ja', 'シューズ箱', []],
  ['zh', '跑步', [3]],
  ['zh', '鞋', [3]],
  ['zh', '步跑', []],
  ['en', 'the who', [4]],
  ['en', 'blue new acme shirts', [6]],
  ['en', 'code', []],
  ['sv', 'house', [1]],
])('a reader of %s who types "%s" finds %j', async (lang, query, ids) => {
  expect(await search(lang, query)).toEqual(ids);
  expect(await search(lang, query, `, filter => '{}'`)).toEqual(ids);
});

test('any typed text is a valid query', async () => {
  const everyCharacter = Array.from({ length: 0x3400 }, (_, code) => String.fromCharCode(code + 1));
  const chunks = everyCharacter.join('x').match(/[^]{1,60}/g);
  const odd = [null, '', ' ', `'`, '\\', '!&|(', 'a:*', '\u0301', '😀', 'x'.repeat(1e5), 'ﷺ'];
  const found = await reader.rows(
    `select id from unnest($1::text[]) as query, i18n.search(null::v_product, query)`,
    [[...odd.filter((query) => query !== 'a:*'), ...chunks, 'é y '.repeat(5000)]],
  );
  expect(found).toEqual([]);
  expect(await search('en', `"(shoe)" & !running:*'`)).toEqual([3]);
});

test('the best match comes first, the first column counts most, and pages follow on', async () => {
  expect(await search('de', 'lamp')).toEqual([13, 15, 14, 11, 12]);
  expect(await search('de', 'lamp', ', 2')).toEqual([13, 15]);
  expect(await search('de', 'lamp', ', 2, skip => 2')).toEqual([14, 11]);
});

test('filters before it pages', async () => {
  const filter = `filter => '{"price": {"lte": 4, "neq": 3}}'`;
  expect(await search('de', 'lamp', `, 2, ${filter}`)).toEqual([14, 11]);
  expect(await search('de', 'lamp', `, 2, 2, ${filter}`)).toEqual([12]);
});

test("finds a row once in all languages, and shows it in the reader's", async () => {
  expect(await search('de', 'maison')).toEqual([]);
  expect(await search('de', 'lamp', ', all_languages => true')).toEqual([13, 15, 14, 11, 12]);
  expect(
    await reader.column(
      `select l10n_name from i18n.search(null::v_product, 'maison', all_languages => true)`,
    ),
  ).toEqual(['Alte Häuser']);
});

test("follows a row's own translation, with awkward names and keys", async () => {
  await db.owner.run(`insert into "my shop"."No$te" values ('A', '2020-02-01', 'trees');
    select i18n.upd_row_tx(i18n.row_ref('my shop', 'No$te', 'te xt', 'A', '2020-02-01'), 'de', 'Bäume')`);
  await reader.run('set i18n.lang = de');
  const policy = `alter table "my shop"."No$te" enable row level security;
    create policy every on "my shop"."No$te" using (true)`;
  for (const [more, change] of [[''], [`, filter => '{"Tag": "a"}'`], ['', policy]]) {
    if (change) await db.owner.run(change);
    const query = `select "Tag" from i18n.search(null::"my shop"."v_No$te", $1 ${more})`;
    expect(await reader.column(query, ['Baum'])).toEqual(['A']);
    expect(await reader.column(query, ['tree'])).toEqual([]);
  }
});

test('a text with more words than a tsvector holds is found by its first ones', async () => {
  expect(
    await reader.value(`select i18n_lib.search_vector(array[text], '{cs}') @@ '''cs:zebra''' from (
      select 'zebra ' || string_agg(n || repeat('ж', 60), ' ') from generate_series(1, 9000) as n) as long (text)`),
  ).toBe(true);
});

describe.each(['v_secret', 'v_later'])('with a policy under %s', (view) => {
  test.each([
    ['Vorhaben', '', [2, 4, 6]],
    ['Vorhaben', ', 1, 1', [4]],
    ['Vorhaben 3', '', []],
    ['plan', ', all_languages => true', [2, 4, 6]],
    ['Vorhaben', `, 1, filter => '{"id": {"gt": 2}}'`, [4]],
  ])('hidden rows stay hidden: %s%s', async (query, more, ids) => {
    expect(await search('de', query, more, view)).toEqual(ids);
  });
});

test('the helpers show no hidden row either, even to a role that may read all tables', async () => {
  const { store } = (
    await reader.rows(`select store from i18n.v_declared_columns where table_name = 'secret'`)
  )[0];
  const call = `('${store}', '{de}', 'Vorhaben'`;
  expect(await reader.column(`select row_key from i18n_lib.visible_matches${call}, 9)`)).toEqual([
    ['2'],
    ['4'],
    ['6'],
  ]);
  const auditor = await db.login('auditor', 'in role pg_read_all_data');
  expect(await auditor.rows(`select * from i18n_internal.all_matches${call})`)).toEqual([]);
  expect(await search('de', 'Vorhaben', '', 'v_secret', auditor)).toEqual([2, 4, 6]);
});

test('who may not read the table learns nothing, not even that there is no match', async () => {
  await db.owner.run('revoke select on later from public');
  for (const query of ['plan', 'nothing'])
    await expect(search('en', query, '', 'v_later')).rejects.toMatchObject({ code: '42501' });
});

test('names a view that is not searched', async () => {
  await expect(search('en', 'x', '', 'product')).rejects.toThrow('with a column for search');
});

test.each([
  ['product', ''],
  ['product', `, filter => '{"price": null}'`],
  ['secret', ''],
])('reads the index of %s%s', async (table, more) => {
  const scans = `select sum(pg_stat_get_xact_numscans(oid))::int from pg_class
    where relname like 'v_${table}%' and relam = (select oid from pg_am where amname = 'gin')`;
  await db.owner.run(`insert into ${table} (id, name)
    select n, 'filler ' || n from generate_series(1000, 1100) as n on conflict do nothing; analyze`);
  await reader.run('begin');
  const before = await reader.value(scans);
  expect(await search('de', '1050', more, `v_${table}`)).toEqual([1050]);
  expect(await reader.value(scans)).toBe(before + 1);
  await reader.run('commit');
});
