import { beforeAll, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { inputOf, logIn, serve, sourcesOf } from './fixture.js';

let db;
let visitor;

beforeAll(async () => {
  db = await createDatabase();
  const translator = await db.login('translator');
  await db.owner.run(`
    create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
    create type mood as enum ('calm');
    create table loose (code text collate loose primary key, "$1 name" text collate loose);
    insert into loose values (E'a\\n"b', 'calm');
    create table moody (id uuid primary key, "$1 name" mood, parent text collate loose references loose);
    insert into moody values (gen_random_uuid(), 'calm', E'a\\n"b');
    create table parted (at timestamptz primary key, "$1 name" char(9) collate "C") partition by range (at);
    create table rest partition of parted default;
    insert into parted values ('2031-01-01 10:00:00.123456+05', 'local');
    create table guarded (id integer primary key, name text, hidden text);
    insert into guarded values (1, 'open'), (2, 'private'), (3, 'fixed');
    alter table guarded enable row level security;
    create policy reads on guarded for select using (id <> 2);
    create policy writes on guarded for update using (id = 1);
    grant select, update on loose, moody, parted to public;
    grant select (id, name), update (name) on guarded to public`);
  const translate = ['$1 name'];
  await db.install({
    languages: ['de'],
    roles: { translator: translator.role },
    tables: [
      { table: 'loose', translate },
      { table: 'moody', translate },
      { table: 'parted', key: ['at'], perRow: true, collect: false, translate },
      { table: 'guarded', key: ['id'], perRow: true, translate: ['name'] },
    ],
  });
  await db.owner.run(`alter database ${db.name} set default_transaction_read_only = on`);
  visitor = await logIn(await serve(db.url), translator);
});

const firstRow = (rows) =>
  visitor.request(rows.all('a').find(({ text }) => text === 'Open').attributes.href);

test.each(['loose', 'moody', 'parted'])(
  'the table %s is searched and translated, where transactions start read-only',
  async (table) => {
    const row = await firstRow(await visitor.request(`/rows?table=public.${table}&q=CAL`));
    const saved = await row.submit({ 'translation.de.$1 name': `ruhig ${table}` });
    expect(saved.notice).toBe('The row is saved.');
    const list = await visitor.request(`/strings?lang=de&table=public.${table}&q=CAL`);
    expect(list.value(inputOf(list, sourcesOf(list)[0]))).toBe(`ruhig ${table}`);
  },
);

test('policies and column grants hold on every page', async () => {
  const list = await visitor.request('/strings?lang=de&table=public.guarded');
  expect(sourcesOf(list)).toEqual(['open', 'fixed']);
  const rows = await visitor.request('/rows?table=public.guarded');
  expect(rows.texts('tr')).toEqual(['idname', '1openOpen', '3fixedOpen']);
  const open = (key) => visitor.request(`/row?table=public.guarded&key=${key}`);
  expect((await open(2)).status).toBe(404);
  expect((await (await open(3)).submit({ 'column.name': 'moved' })).status).toBe(403);
  await (await open(1)).submit({ 'column.name': 'secret' });
  expect(await db.owner.column('select name from guarded order by id')).toEqual([
    'secret',
    'private',
    'fixed',
  ]);
  expect(await db.owner.column('select orig from i18n.i18n_keys')).toEqual(['calm']);
});
