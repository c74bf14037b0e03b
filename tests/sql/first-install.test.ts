import { OWN_OBJECTS } from '../harness/own-objects.js';
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { schemaSnapshot } from '../harness/snapshot.js';

const declare = (options = {}) => ({ tables: [{ table: 't', translate: ['a'], ...options }] });

test.each([
  ['a missing table', '', declare({ table: 'T' }), '42P01', /table public\."T" does not exist/],
  ['a missing schema', '', declare({ schema: 'shop' }), '42P01', /table shop\.t does not exist/],
  [
    'missing columns',
    '',
    declare({ translate: ['x'], columns: ['y'] }),
    '42703',
    /column x, y of table public\.t/,
  ],
  ['a column that is not text', '', declare({ translate: ['id'] }), '42804', /id \(integer\)/],
  [
    'a taken column name',
    'alter table t add l10n_a text',
    declare(),
    '42701',
    /already has a column l10n_a/,
  ],
  [
    'a missing role',
    '',
    { tables: [], roles: { translator: 'No One' } },
    '42704',
    /role "No One" does not/,
  ],
  [
    'a view of the user',
    'create view v_t as select 1',
    declare(),
    '42710',
    /did not create public\.v_t/,
  ],
  ['a table of the user', 'create table v_t ()', declare(), '42710', /did not create public\.v_t/],
  [
    'a function of the user',
    'create function _(text) returns text return $1',
    declare(),
    '42710',
    /public\._\(text\)/,
  ],
  [
    'a function of the user in schema i18n',
    'create schema i18n; create function i18n.negotiate(text) returns text return $1',
    declare(),
    '42710',
    /i18n\.negotiate\(text\)/,
  ],
  [
    "another tool's version function",
    'create schema i18n; create function i18n.schema_version() returns integer return 1',
    declare(),
    '42710',
    /i18n\.schema_version\(\)/,
  ],
])('names %s, and leaves nothing behind', async (_, setUp, config, code, message) => {
  const db = await createDatabase();
  await db.owner.run(`create table t (id int, a text); ${setUp}`);
  const before = await schemaSnapshot(db.owner);
  await expect(db.install(config)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
  expect(await schemaSnapshot(db.owner)).toEqual(before);
});

test('marks every object that it makes', async () => {
  const db = await createDatabase();
  await db.install();
  const unmarked = await db.owner.column(`
    select name from (
      select oid, oid::regclass::text from pg_class where relnamespace = 'i18n'::regnamespace and relkind in ('r', 'v')
      union all
      select oid, oid::regprocedure::text from pg_proc where pronamespace = 'i18n'::regnamespace
    ) as made (id, name)
    where id not in (select id from ${OWN_OBJECTS} as own)`);
  expect(unmarked).toEqual([]);
});

test('default privileges let nobody write', async () => {
  const db = await createDatabase();
  const [app, translator] = [await db.login('app'), await db.login('translator')];
  for (const kind of ['tables', 'functions', 'schemas']) {
    await db.owner.run(`alter default privileges grant all on ${kind} to ${app.role}`);
  }
  await db.install({ tables: [], roles: { reader: app.role, translator: translator.role } });
  expect(await app.value(`select i18n.force_curr_lang('de')`)).toBe(true);
  for (const sql of [
    'truncate i18n.i18n_translations',
    'delete from i18n.i18n_curr_lang',
    'select i18n.collect()',
    'create table i18n.mine ()',
  ]) {
    await expect(app.run(sql), sql).rejects.toMatchObject({ code: '42501' });
  }
});
