// Damages all that the install makes, whatever it makes by now.
import { beforeAll, expect, test } from 'vitest';
import { describeObjects, DESCRIBING_SETTINGS, kindOf } from '../../src/admin/installed-objects.js';
import { createDatabase } from '../harness/fixtures.js';
import { schemaSnapshot } from '../harness/snapshot.js';
import { EVERY_MODE, EVERY_MODE_SCHEMA, examine, followFixes, problems } from './clinic.js';

const SCHEMAS = 'schema public, i18n, i18n_lib, i18n_internal';
const revokeAll = (roles) =>
  db.owner.run(`revoke all on all tables in ${SCHEMAS} from ${roles};
    revoke all on all routines in ${SCHEMAS} from ${roles}`);

let db, config, objects, intact;
beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run(`${EVERY_MODE_SCHEMA} alter table article enable row level security`);
  const roles = {
    reader: (await db.login('reader')).role,
    translator: (await db.login('translator')).role,
  };
  config = { languages: ['de'], roles, compat: 'gnumed', tables: EVERY_MODE };
  await db.install(config);
  // Even a revoke that takes nothing spells out the owner's rights, which the snapshot shows.
  await revokeAll('pg_monitor');
  await db.owner.run(`begin; ${DESCRIBING_SETTINGS}`);
  objects = await describeObjects(db.owner.client);
  await db.owner.run('commit');
  intact = await schemaSnapshot(db.owner);
});

const emptied = (view) => `do $$ begin
  execute format('create or replace view ${view} with (security_invoker = true) as select * from (%s) as old limit 0',
    rtrim(pg_get_viewdef('${view}'), ';')); end $$`;

test.each([
  ['function', 'changed', (key) => `alter ${key} set work_mem = '1MB'`],
  ['procedure', 'changed', (key) => `alter ${key} set work_mem = '1MB'`],
  ['view', 'changed', (key, { name }) => emptied(name)],
  [
    'trigger',
    'disabled',
    (key, { name, parent }) =>
      objects[`view ${parent}`] ? `drop ${key}` : `alter table ${parent} disable trigger ${name}`,
  ],
  ['trigger', 'dropped', (key) => `drop ${key}`],
  ['policy', 'dropped', (key) => `drop ${key}`],
  ['statistics', 'dropped', (key) => `drop ${key}`],
  ['index', 'dropped', (key, { name }) => `drop index if exists ${name}`],
])('every %s, %s, is named and cured', async (kind, _how, damage) => {
  const keys = Object.keys(objects).filter((key) => kindOf(key) === kind);
  expect(keys).not.toEqual([]);
  await db.owner.run(keys.map((key) => damage(key, objects[key])).join(';'));

  const { drifts } = await examine(db.owner, config);
  const unnamed = keys.filter((key) => !drifts.some(({ problem }) => problem.startsWith(key)));
  await followFixes(db, config, drifts);
  expect(unnamed).toEqual([]);
  expect(await problems(db.owner, config)).toEqual([]);
  expect(await schemaSnapshot(db.owner)).toEqual(intact);
});

test('the stored texts of a language, dropped, are named and cured', async () => {
  const partitions = `select oid::regclass::text from pg_class
    where relnamespace = 'i18n_internal'::regnamespace and pg_get_expr(relpartbound, oid) like '%''de''%'`;
  await db.owner.run(`drop table ${await db.owner.column(partitions)}`);
  const { drifts } = await examine(db.owner, config);
  expect(drifts.map(({ problem }) => problem)).toContainEqual(
    expect.stringMatching(/^table i18n_internal.* is missing/),
  );
  await followFixes(db, config, drifts);
  await revokeAll('pg_monitor');
  expect(await problems(db.owner, config)).toEqual([]);
});

test('every grant, lost, is named and cured', async () => {
  await revokeAll(Object.values(config.roles).join(', '));
  await followFixes(db, config, (await examine(db.owner, config)).drifts);
  expect(await schemaSnapshot(db.owner)).toEqual(intact);
});

test.each([
  ['create table article_2 partition of article for values in (2)', 'a new partition'],
  ['alter table article_2 disable trigger i18n_row_changed', 'disabled on a partition'],
])('%s', async (change, named) => {
  await db.owner.run(change);
  const { drifts } = await examine(db.owner, config);
  expect(drifts[0].problem).toContain(named);
  await followFixes(db, config, drifts);
  expect(await problems(db.owner, config)).toEqual([]);
  const disabled = `select tgname from pg_trigger where tgenabled = 'D'`;
  expect(await db.owner.column(disabled)).toEqual([]);
});
