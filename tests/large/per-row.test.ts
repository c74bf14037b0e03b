import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';

const ref = (table, ...key) => `row:${JSON.stringify(['public', table, 'name', ...key])}`;
const perRow = (table, key) => ({ table, key, perRow: true, translate: ['name'] });

// The stored texts of `indexed` must follow the same rules as the view's join.
describe.each([false, true])('perRow, indexed: %s', (indexed) => {
  let db, owner, reader, translator, config;
  const store = (session, ...args) =>
    session.value(`select i18n.upd_row_tx(${args.map((_, at) => `$${at + 1}`)})`, args);
  const read = async (lang, view = 'v_product', session = owner) => {
    await session.run(`set i18n.lang = '${lang}'`);
    return session.column(`select l10n_name from ${view} order by id`);
  };
  const stored = () => owner.column('select row_ref from i18n.i18n_row_translations order by 1');

  beforeAll(async () => {
    db = await createDatabase();
    owner = db.owner;
    reader = await db.login('reader');
    translator = await db.login('translator');
    await owner.run(`
      create extension citext;
      create table product (id int primary key, name text, hidden bool default false);
      create table by_uuid (id uuid primary key, name text);
      create table by_text (id varchar(40) collate "C" primary key, name text);
      create table by_citext (id citext primary key, name citext);
      create table by_time (id timestamptz, day date, name text, primary key (id, day));
      create table parted (id int primary key, name text) partition by range (id);
      create table parted_low partition of parted for values from (0) to (100);
      create table parted_high partition of parted for values from (100) to (200);
      grant select on product to public`);
    const tables = ['product', 'by_uuid', 'by_text', 'by_citext', 'parted'].map((table) =>
      perRow(table, 'id'),
    );
    config = {
      languages: ['de', 'de_AT'],
      roles: { translator: translator.role },
      tables: [...tables, perRow('by_time', ['id', 'day'])].map((table) => ({ ...table, indexed })),
    };
    await db.install(config);
  });

  beforeEach(() =>
    owner.run(`
      truncate product, parted, i18n.i18n_translations, i18n.i18n_row_translations;
      insert into product values (1, 'Bank'), (2, 'Bank'), (3, 'Bank')`),
  );

  test('goes along the chain: row de_AT, catalog de_AT, row de, catalog de', async () => {
    await owner.run(`select i18n.upd_tx('de', 'Bank', 'catalog de')`);
    expect(await store(translator, ref('product', '1'), 'de', 'row de')).toBe(true);
    await store(translator, ref('product', '2'), 'de-at', 'row de_AT');
    expect(await read('de')).toEqual(['row de', 'catalog de', 'catalog de']);
    expect(await read('de_AT')).toEqual(['row de', 'row de_AT', 'catalog de']);
    await owner.run(`select i18n.upd_tx('de_AT', 'Bank', 'catalog de_AT')`);
    expect(await read('de_AT')).toEqual(['catalog de_AT', 'row de_AT', 'catalog de_AT']);
    expect(await read('en')).toEqual(['Bank', 'Bank', 'Bank']);
  });

  test('a stale or fuzzy text is reported and not shown', async () => {
    await store(owner, ref('product', '1'), 'de', 'Ufer');
    await store(owner, ref('product', '2'), 'de', 'Entwurf', null, true);
    await owner.run(`update product set name = 'Shore' where id = 1`);
    expect(await read('de')).toEqual(['Shore', 'Bank', 'Bank']);
    expect(
      await reader.rows(`select orig, fallback, state from i18n.v_missing_translations
        where lang = 'de' and row_ref is not null order by row_ref`),
    ).toEqual([
      { orig: 'Shore', fallback: 'Shore', state: 'stale' },
      { orig: 'Bank', fallback: 'Bank', state: 'fuzzy' },
      { orig: 'Bank', fallback: 'Bank', state: 'missing' },
    ]);
    expect(await reader.rows('select * from i18n.v_row_translations where stale')).toEqual([
      {
        row_ref: ref('product', '1'),
        lang: 'de',
        orig: 'Shore',
        trans: 'Ufer',
        translated_orig: 'Bank',
        stale: true,
        fuzzy: false,
      },
    ]);
    await store(owner, ref('product', '1'), 'de', 'Ufer');
    await store(owner, ref('product', '3'), 'de', 'Alt', 'An older source');
    expect(await read('de')).toEqual(['Ufer', 'Bank', 'Bank']);
  });

  test('a row is not missing where the catalog has its text, and shows its fallback', async () => {
    await owner.run(`select i18n.upd_tx('de', 'Bank', 'Geldhaus')`);
    await store(owner, ref('product', '1'), 'de', 'Ufer');
    expect(
      await owner.column(`select lang || ' ' || fallback from i18n.v_missing_translations
        where row_ref is not null order by row_ref`),
    ).toEqual(['de_AT Ufer', 'de_AT Geldhaus', 'de_AT Geldhaus']);
  });

  test('stores nothing for a blank or an unknown row, and names a malformed row_ref', async () => {
    expect(await store(owner, ref('product', '1'), 'de', '')).toBe(false);
    for (const key of [['9'], ['01'], ['one'], ['1', '2']]) {
      expect(await store(owner, ref('product', ...key), 'de', 'x')).toBe(false);
    }
    expect(await store(owner, ref('nothing', '1'), 'de', 'x')).toBe(false);
    await expect(store(owner, 'row:[1]', 'de', 'x')).rejects.toThrow('does not name a row');
    await expect(store(owner, ref('product', '1'), '?', 'x')).rejects.toThrow('not a language tag');
    await expect(store(reader, ref('product', '1'), 'de', 'x')).rejects.toThrow('permission');
    expect(await stored()).toEqual([]);
  });

  test('texts follow the key and go with the row', async () => {
    for (const id of ['1', '2', '3']) await store(owner, ref('product', id), 'de', `de ${id}`);
    await owner.run('update product set id = id - 1');
    expect(await read('de')).toEqual(['de 1', 'de 2', 'de 3']);
    await owner.run('delete from product where id = 0');
    const remove = () =>
      translator.value(`select i18n.delete_row_tx($1, 'de')`, [ref('product', '1')]);
    expect([await remove(), await remove()]).toEqual([true, false]);
    expect(await read('de')).toEqual(['Bank', 'de 3']);
    expect(await stored()).toEqual([ref('product', '2')]);
    await owner.run('truncate product');
    expect(await stored()).toEqual([]);
  });

  test('also across partitions, and when one is written or truncated directly', async () => {
    await owner.run(`insert into parted_low values (1, 'a'), (2, 'b'), (3, 'c'), (4, 'd')`);
    for (const id of ['1', '2', '3', '4']) await store(owner, ref('parted', id), 'de', `de ${id}`);
    await owner.run('update parted set id = case id when 1 then 101 else 1 end where id < 3');
    expect(await read('de', 'v_parted')).toEqual(['de 2', 'de 3', 'de 4', 'de 1']);
    await owner.run('delete from parted_low where id = 3');
    expect(await stored()).toHaveLength(3);
    await owner.run('truncate parted_low');
    expect(await stored()).toEqual([ref('parted', '101')]);
    expect(await read('de', 'v_parted')).toEqual(['de 1']);
  });

  test.each([
    ['by_uuid', `'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'`, ['a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11']],
    ['by_text', `E'a "b", \\\\ ü\\n'`, ['a "b", \\ ü\n']],
    ['by_citext', `'MiXed'`, ['MiXed']],
    ['by_time', `'2020-02-03 05:00+01', '2020-02-03'`, ['2020-02-03 04:00:00+00', '2020-02-03']],
  ])('%s has the same row_ref in every session', async (table, values, key) => {
    const other = await db.connect();
    await other.run(`set datestyle = 'German'; set timezone = 'Asia/Tokyo'`);
    await other.run(`insert into ${table} values (${values}, 'Bank')`);
    const listed = 'select row_ref from i18n.v_row_texts where table_name = $1';
    expect(await other.column(listed, [table])).toEqual([ref(table, ...key)]);
    expect(await store(other, ref(table, ...key), 'de', 'Ufer')).toBe(true);
    expect(await read('de', `v_${table}`)).toEqual(['Ufer']);
    expect(await read('de', `v_${table}`, other)).toEqual(['Ufer']);
    if (table === 'by_citext') {
      await other.run(`update by_citext set id = 'mixed'`);
      expect(await read('de', 'v_by_citext')).toEqual(['Ufer']);
    }
    await other.run(`delete from ${table}`);
    expect(await stored()).toEqual([]);
  });

  test('texts are as visible as their rows', async () => {
    await owner.run(`insert into parted values (1, 'a'); update product set hidden = id = 2`);
    await store(owner, ref('parted', '1'), 'de', 'secret');
    await store(owner, ref('product', '1'), 'de', 'open');
    await store(owner, ref('product', '2'), 'de', 'secret');
    await owner.run(`alter table product enable row level security;
      create policy shown on product using (not hidden)`);
    await translator.run(`create function pg_temp.seen(text) returns bool language plpgsql cost 0.0001
      as $$ begin raise notice '%', $1; return true; end $$; set i18n.lang = de`);
    const seen = (column, from) =>
      translator.column(`select ${column} from ${from} where pg_temp.seen(${column}) order by 1`);
    expect(await seen('trans', 'i18n.v_row_translations')).toEqual(['open']);
    expect(await seen('l10n_name', 'v_product')).toEqual(['Bank', 'open']);
    expect(await seen('row_ref', 'i18n.v_row_texts')).toHaveLength(2);
    expect(await seen('fallback', 'i18n.v_missing_translations')).not.toContain('secret');
    expect(translator.notices).toContain('open');
    expect(translator.notices).not.toContain('secret');
    expect(await store(translator, ref('product', '2'), 'de', 'x')).toBe(false);
    for (const name of ['i18n.i18n_row_translations', 'i18n_internal.row_translations']) {
      await expect(translator.run(`table ${name}`)).rejects.toThrow('permission denied');
    }
    await owner.run('drop policy shown on product; alter table product disable row level security');
  });

  test('a language with only per-row texts can be chosen', async () => {
    const choose = () => reader.value(`select i18n.set_curr_lang('fi')`);
    expect(await choose()).toBe(false);
    await store(owner, ref('product', '1'), 'fi', 'Ranta');
    expect(await choose()).toBe(true);
    await reader.run('select i18n.unset_curr_lang()');
  });

  test('a translation of a row that is being deleted leaves nothing behind', async () => {
    await owner.run('begin; delete from product where id = 1');
    const storing = store(translator, ref('product', '1'), 'de', 'Ufer');
    await untilBlocked(db);
    await owner.run('commit');
    expect(await storing).toBe(false);
    expect(await stored()).toEqual([]);
  });

  test('texts outlast a config without the option', async () => {
    await store(owner, ref('product', '1'), 'de', 'Ufer');
    await db.install({ ...config, tables: [] });
    expect(await owner.value(`select count(*)::int from pg_trigger where tgname ~ 'i18n_'`)).toBe(
      0,
    );
    await db.install(config);
    expect(await read('de')).toEqual(['Ufer', 'Bank', 'Bank']);
  });
});
