import { expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { ident, qualified } from '../../generator/text/quote.js';
import { createDatabase } from '../harness/fixtures.js';
import { schemaSnapshot } from '../harness/snapshot.js';

const ALL = { perRow: true, indexed: true, writable: true };
const TABLE = `create table item (id serial primary key, name text); insert into item (name) values ('Apple')`;
const configWith = (options, rest = {}) => ({
  languages: ['de'],
  tables: [{ table: 'item', key: 'id', translate: ['name'], ...options }],
  ...rest,
});

test('a rerun rebuilds nothing, and turning the options off leaves nothing', async () => {
  const db = await createDatabase();
  await db.owner.run(`${TABLE}; create extension pg_trgm`);
  await db.install(configWith({}));
  const plain = await schemaSnapshot(db.owner);

  await db.install(configWith(ALL));
  const full = await schemaSnapshot(db.owner);
  const store = await db.owner.value('select store from i18n.v_declared_columns');
  const storage = async () => [
    await db.owner.rows(`select xmin::text, * from i18n_internal.${store} order by lang`),
    await db.owner.column(`select relfilenode from pg_class where relname ~ $1 order by 1`, [
      store,
    ]),
  ];
  const before = await storage();
  await db.install(configWith(ALL));
  expect(await schemaSnapshot(db.owner)).toEqual(full);
  expect(await storage()).toEqual(before);

  await db.install(configWith({}));
  expect(await schemaSnapshot(db.owner)).toEqual(plain);
});

test('stored texts follow the languages, the fallbacks and the columns of the config', async () => {
  const db = await createDatabase();
  await db.owner.run(
    `${TABLE}; alter table item add note text default 'Apple'; set i18n.lang = gsw`,
  );
  const read = (column = 'l10n_name') => db.owner.value(`select ${column} from v_item`);
  await db.install(configWith(ALL, { languages: [] }));
  await db.owner.run(`select i18n.upd_tx('de', 'Apple', 'Apfel')`);
  expect(await read()).toBe('Apple');
  await db.install(configWith(ALL, { languages: ['gsw', 'de'] }));
  expect(await read()).toBe('Apple');
  const fallbacks = { gsw: ['de'] };
  await db.install(
    configWith({ ...ALL, translate: ['name', 'note'] }, { languages: ['gsw'], fallbacks }),
  );
  expect([await read(), await read('l10n_note')]).toEqual(['Apfel', 'Apfel']);
  await db.install(configWith({ ...ALL, translate: ['name', 'note'] }, { languages: ['gsw'] }));
  expect(await read()).toBe('Apple');
  expect(
    await db.owner.value(`select count(*)::int from pg_class
      where relnamespace = 'i18n_internal'::regnamespace and relispartition and relkind = 'r'`),
  ).toBe(2);
});

test('a table that was made anew with another key type gets a new store', async () => {
  const db = await createDatabase();
  await db.owner.run(TABLE);
  await db.install(configWith(ALL));
  await db.owner.run(`drop table item cascade; select i18n.upd_tx('de', 'Pear', 'Birne');
    create table item (id text primary key, name text); insert into item values ('a', 'Pear')`);
  await db.install(configWith(ALL));
  expect(await db.owner.value('set i18n.lang = de; select l10n_name from v_item')).toBe('Birne');
});

test.each([
  [`insert into item (name) values ('Pear')`, 'table public.item, held by role'],
  [`delete from i18n.i18n_row_translations`, 'i18n_row_translations'],
])('a changed install that waits for %s names the table', async (write, message) => {
  const db = await createDatabase();
  const config = configWith(ALL, { lockTimeout: '50ms', languages: ['de', 'fr'] });
  await db.owner.run(TABLE);
  await db.install(configWith(ALL));
  await (await db.connect()).run(`begin; ${write}`);
  await expect(db.install(config)).rejects.toThrow(message);
});

test('a column changes its type while the table is out of the config', async () => {
  const db = await createDatabase();
  await db.owner.run(TABLE);
  await db.install(configWith(ALL));
  await db.owner.run(`set i18n.lang = de; update v_item set l10n_name = 'Apfel'`);
  await db.install({ tables: [] });
  await db.owner.run('alter table item alter id type bigint, alter name type varchar(9)');
  await db.install(configWith(ALL));
  expect(await db.owner.value('select l10n_name from v_item')).toBe('Apfel');
});

test('the first bulk load finds each key by the index of the keys', async () => {
  const db = await createDatabase();
  await db.owner.run('create table item (id int primary key, name text)');
  await db.install(configWith(ALL));
  await db.owner.run(`begin; insert into item select n, n from generate_series(1, 20) as n`);
  expect(
    await db.owner.column(
      `select pg_stat_get_xact_numscans(oid)::int from pg_class where relname ~ '_1_order$'`,
    ),
  ).toEqual([0, 0]);
  await db.owner.run('rollback');
});

test('uninstall removes all of it', async () => {
  const db = await createDatabase();
  await db.owner.run(`create extension pg_trgm; create extension citext;
    create table item (id citext primary key, name text)`);
  const before = await schemaSnapshot(db.owner);
  await db.install(configWith(ALL));
  await db.owner.run(
    generate(configWith(ALL))['uninstall.sql'].replace(/^\\if[^]*?\\endif|^\\.*/gm, ''),
  );
  expect(await schemaSnapshot(db.owner)).toEqual(before);
});

test.each([
  ['id int, name text', 'is not the primary key'],
  ['id int primary key deferrable, name text', 'is not the primary key'],
  ['id int, other int, name text, primary key (id, other)', 'is not the primary key'],
  ['id int unique, name text', 'may be null'],
  ['id int primary key, name text); create table child () inherits (item', 'inherit from'],
])('refuses the key of item (%s)', async (columns, message) => {
  const db = await createDatabase();
  await db.owner.run(`create table item (${columns})`);
  await expect(db.install(configWith({ indexed: true }))).rejects.toThrow(message);
});

test('the config is refused where the options cannot work', () => {
  const { tables } = configWith(ALL);
  expect(() => generate(configWith({ ...ALL, columns: ['name'] }))).toThrow('lacks "id"');
  expect(() => generate({ tables: [...tables, { ...tables[0], view: 'again' }] })).toThrow(
    'is perRow in tables[0] already',
  );
});

test.each([
  `a"b'$$ %I \\ {{x}}\n`,
  'new',
  'source',
  'stored',
  'row_ref',
  'lang',
  'found',
  'key_1',
  'tg_op',
])('all options work with names like %j', async (name) => {
  const db = await createDatabase();
  const [schema, key, text] = [`${name}s`, name, `${name}t`];
  const view = qualified(schema, `v_${name}`);
  await db.owner.run(`create schema ${ident(schema)};
      create table ${qualified(schema, name)} (${ident(key)} int primary key, ${ident(text)} text)`);
  await db.install({
    languages: ['de'],
    tables: [{ schema, table: name, key, translate: [{ column: text, as: 'shown' }], ...ALL }],
  });
  await db.owner.run(`set i18n.lang = de;
      insert into ${view} values (1, 'Pear', 'Birne'), (2, 'Apple', 'Apfel'), (3, 'Plum', null);
      update ${view} set ${ident(key)} = 4 where shown = 'Birne';
      delete from ${view} where shown = 'Plum'`);
  const after = JSON.stringify({ shown: 'Apfel', [key]: 2 });
  expect(
    await db.owner.column(`select shown from i18n.alphabetical(null::${view}, 9, $1)`, [after]),
  ).toEqual(['Birne']);
  expect(
    await db.owner.rows(
      'select * from i18n.v_row_texts join i18n.v_row_translations using (row_ref)',
    ),
  ).toHaveLength(2);
});

test('a reader needs the right on a source column that the view leaves out', async () => {
  const db = await createDatabase();
  const reader = await db.login('reader');
  await db.owner.run(`${TABLE}; grant select (id) on item to public`);
  await db.install(configWith({ indexed: true, columns: ['id'] }));
  for (const from of ['v_item', 'i18n.alphabetical(null::v_item)']) {
    await expect(reader.run(`select * from ${from}`)).rejects.toThrow('permission denied');
  }
  await db.owner.run('grant select (name) on item to public');
  expect(await reader.rows('table v_item')).toEqual([{ id: 1, l10n_name: 'Apple' }]);
});
