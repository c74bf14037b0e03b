import { OWN_OBJECTS } from '../harness/own-objects.js';
import { beforeEach, expect, test } from 'vitest';
import { generate, SCHEMA_VERSION } from 'pg-gettext';
import { createDatabase } from '../harness/fixtures.js';
import { rowSnapshot, schemaSnapshot } from '../harness/snapshot.js';

const declare = (options = {}) => ({ tables: [{ table: 't', translate: ['a'], ...options }] });
let db;
const viewColumns = async () =>
  (await db.owner.client.query('table v_t')).fields.map(({ name }) => name);
const exists = (name) =>
  db.owner.value('select coalesce(to_regclass($1)::oid, to_regproc($1)::oid) is not null', [name]);

beforeEach(async () => {
  db = await createDatabase();
  await db.owner.run(`create table t as select 1 as id, 'one' as a, 'two' as b`);
  await db.install(declare());
  await db.owner.run(`select i18n.upd_tx('de', 'one', 'eins'); select i18n.set_curr_lang('de')`);
});

test('changes nothing', async () => {
  const before = [await schemaSnapshot(db.owner), await rowSnapshot(db.owner)];
  await db.install(declare());
  expect([await schemaSnapshot(db.owner), await rowSnapshot(db.owner)]).toEqual(before);
  expect(db.owner.notices).toEqual([]);
});

test('does not wait for readers of unchanged views', async () => {
  const reader = await db.connect();
  await reader.run('begin; table v_t; table i18n.v_missing_translations');
  await expect(db.install({ ...declare(), lockTimeout: '200ms' })).resolves.toBeUndefined();
  await reader.run('rollback; begin; table v_t');
  await expect(
    db.install({ ...declare({ translate: ['a', 'b'] }), lockTimeout: '200ms' }),
  ).rejects.toMatchObject({
    code: '55P03',
    message: expect.stringMatching(/gave up after 200ms .* view public\.v_t/),
  });
});

test('leaves the settings of an enclosing migration as they were', async () => {
  await db.owner.run(
    `begin; set local search_path = public, other; set local lock_timeout = '3min'`,
  );
  await db.install(declare());
  expect(
    await db.owner.value(
      `select current_setting('search_path') || current_setting('lock_timeout')`,
    ),
  ).toBe('public, other3min');
});

test('adds new columns, and keeps grants and the views on top', async () => {
  const other = await db.login('other');
  await db.owner
    .run(`create view mine as select l10n_a from v_t; grant select on v_t to ${other.role} with grant option;
    alter table t add c int`);
  await db.install(declare({ translate: ['b', 'a'] }));
  expect(await viewColumns()).toEqual(['id', 'a', 'b', 'l10n_a', 'c', 'l10n_b']);
  expect(await db.owner.value('table mine')).toBe('eins');
  expect(await other.value(`select has_table_privilege('v_t', 'select with grant option')`)).toBe(
    true,
  );

  const before = await schemaSnapshot(db.owner);
  await db.install(declare({ translate: ['b', 'a'] }));
  expect(await schemaSnapshot(db.owner)).toEqual(before);
});

test('removes a column, and keeps grants and comments', async () => {
  const other = await db.login('other');
  await db.owner.run(`grant trigger, update (a, b) on v_t to ${other.role};
    comment on view v_t is 'My text'; comment on column v_t.a is 'My column';
    alter default privileges grant delete on tables to ${other.role}`);
  await db.install(declare({ columns: ['id', 'a'] }));
  expect(await viewColumns()).toEqual(['id', 'a', 'l10n_a']);
  expect(
    await other.value(`select array[has_table_privilege('v_t', 'trigger'),
      has_column_privilege('v_t', 'a', 'update'), has_table_privilege('v_t', 'delete')]`),
  ).toEqual([true, true, false]);
  expect(await db.owner.value(`select obj_description('v_t'::regclass)`)).toMatch(
    /^My text\npg-gettext/,
  );
  expect(await db.owner.value(`select col_description('v_t'::regclass, 2)`)).toBe('My column');
});

test.each([
  ['a view', 'create view mine as select id from v_t', /view public\.mine/],
  ['a rule', 'create rule mine as on delete to v_t do instead nothing', /rule mine/],
])('stops and names %s that it would have to drop', async (_, create, named) => {
  await db.owner.run(create);
  const before = await schemaSnapshot(db.owner);
  for (const config of [declare({ columns: ['id'] }), { tables: [] }]) {
    await expect(db.install(config)).rejects.toMatchObject({
      code: '2BP01',
      message: expect.stringMatching(named),
    });
  }
  expect(await schemaSnapshot(db.owner)).toEqual(before);
});

test('removes what left the config, and keeps the translations', async () => {
  await db.install({ ...declare({ view: 'renamed' }), publicWrappers: false });
  expect(await exists('v_t')).toBe(false);
  expect(await db.owner.value(`select to_regprocedure('public._(text)')`)).toBeNull();
  expect(await db.owner.value('select l10n_a from renamed')).toBe('eins');
});

test('leaves alone a view that the user put in the place of ours', async () => {
  await db.owner.run(
    'drop view v_t; create view v_t as select i18n._(a), i18n.current_language() from t',
  );
  await expect(db.install(declare())).rejects.toThrow(/did not create public\.v_t/);
  await db.install({ tables: [] });
  expect(await exists('v_t')).toBe(true);
});

test('takes the rights from a role that left the config', async () => {
  const [first, second] = [await db.login('first'), await db.login('second')];
  await db.install({ ...declare(), roles: { reader: first.role, translator: first.role } });
  await expect(second.run('table i18n.i18n_translations')).rejects.toMatchObject({ code: '42501' });
  await db.install({ ...declare(), roles: { reader: first.role, translator: second.role } });
  expect(await first.value(`select _('one', 'de')`)).toBe('eins');
  await expect(first.run('delete from i18n.i18n_translations')).rejects.toMatchObject({
    code: '42501',
  });
  expect(await second.value(`select i18n.upd_tx('de', 'two', 'zwei')`)).toBe(true);
});

test("by a superuser makes objects that are the owner's", async () => {
  await db.admin.run(generate(declare({ view: 'renamed' }))['migration.sql']);
  expect(await db.admin.value(`select viewowner from pg_views where viewname = 'renamed'`)).toBe(
    db.owner.role,
  );
});

test('by another role is refused with the name of the owner', async () => {
  const other = await db.login('other');
  await expect(other.run(generate(declare())['migration.sql'])).rejects.toThrow(
    `installed by role ${db.owner.role}`,
  );
});

test('puts back the comments that a restore left out', async () => {
  const before = await db.owner.column(`select identity from ${OWN_OBJECTS} as own order by 1`);
  const own = await db.owner.rows(
    `select kind, identity from ${OWN_OBJECTS} as own where identity <> 'i18n'`,
  );
  await db.owner.run(
    own.map(({ kind, identity }) => `comment on ${kind} ${identity} is null`).join(';'),
  );
  await db.install(declare());
  expect(await db.owner.column(`select identity from ${OWN_OBJECTS} as own order by 1`)).toEqual(
    before,
  );
});

test('refuses a newer schema', async () => {
  expect(await db.owner.value('select i18n.schema_version()')).toBe(SCHEMA_VERSION);
  await db.owner.run('create or replace function i18n.schema_version() returns integer return 99');
  await expect(db.install(declare())).rejects.toThrow(/version 99, which is newer/);
});
