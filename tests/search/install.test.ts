import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { expect, test } from 'vitest';
import { checkConfig } from '../../generator/config/check-config.js';
import { generate } from '../../generator/generate.js';
import { doctor } from '../../src/admin/doctor/doctor.js';
import { createDatabase, createFolder, defer } from '../harness/fixtures.js';
import { hasDebianServer, pgDump, psql, startDebian } from '../production/debian-server.js';
import { createDatabaseOn, forNow } from '../production/servers.js';
import { SAMPLE_CONFIG } from '../upgrade/sample.js';

const config = (options) => ({
  languages: ['de'],
  tables: [
    { table: 'item', key: 'id', indexed: true, translate: [{ column: 'name', ...options }] },
  ],
});
const BOTH = config({ search: true, unique: true });
const TABLE = `create table item (id int primary key, name text);
  insert into item values (1, 'old houses'), (2, 'Crème')`;
const TRANSLATE = `select i18n.upd_tx('de', 'old houses', 'Alte Häuser')`;
const OBJECTS = `select oid || ' ' || name from (
    select oid, relname from pg_class union all select oid, proname from pg_proc union all select oid, tgname from pg_trigger
  ) as objects (oid, name) where oid >= 16384 order by oid`;

const problems = async ({ client }) =>
  (await doctor(client, checkConfig(BOTH))).drifts.map(({ problem }) => problem);

async function expectBothToWork(rows) {
  await rows('set i18n.lang = de');
  expect(
    await rows(
      `select id from unnest('{haus,CREME}'::text[]) as typed, i18n.search(null::v_item, typed)`,
    ),
  ).toEqual([{ id: 1 }, { id: 2 }]);
  await expect(rows(`insert into item values (3, 'Alte Häuser')`)).rejects.toMatchObject({
    code: '23505',
  });
}

test('a rerun makes nothing anew, doctor misses the index, and both go with their options', async () => {
  const db = await createDatabase();
  await db.owner.run(TABLE);
  await db.install(config({}));
  const without = await db.owner.column(OBJECTS);
  await db.install(BOTH);
  const made = await db.owner.column(OBJECTS);

  const writer = await db.connect();
  await writer.run(`begin; insert into item values (9, 'x')`);
  db.owner.notices.length = 0;
  await db.install(BOTH);
  await writer.run('rollback');
  expect(await db.owner.column(OBJECTS)).toEqual(made);
  expect([...db.owner.notices, ...(await problems(db.owner))]).toEqual([]);

  const index = await db.owner.value(`select store || '_search' from i18n.v_declared_columns`);
  await db.owner.run(`drop index i18n_internal.${index}`);
  expect(await problems(db.owner)).toEqual([expect.stringContaining(index)]);
  await db.install(BOTH);

  await db.install(config({}));
  expect(await db.owner.column(OBJECTS)).toEqual(without);
});

test('both outlast another type of key, another language and a renamed column, and uninstall', async () => {
  const db = await createDatabase();
  await db.owner.run(TABLE);
  await db.install({ ...BOTH, languages: ['fr'] });
  await db.owner.run(`call i18n.release_table('item'); alter table item alter id type smallint`);
  await db.install(BOTH);
  await db.owner.run(`${TRANSLATE}; alter table item rename name to title`);
  await expectBothToWork((sql) => db.owner.rows(sql));

  await db.owner.run(`set i18n.destroy_translations = on`);
  const uninstall = generate(BOTH)['uninstall.sql'];
  await db.owner.run(uninstall.slice(uninstall.search(/^begin /m)));
  expect(await db.owner.column(`select from pg_namespace where nspname like 'i18n%'`)).toEqual([]);
});

test('a view on the released alphabetical() outlasts the upgrade', async () => {
  const db = await createDatabase();
  const dump = readFileSync(new URL('../upgrade/stored/format-1.sql', import.meta.url), 'utf8');
  await (await db.connect()).run(dump);
  await db.owner.run('create view first as select id from i18n.alphabetical(null::v_colour, 1)');
  await db.install(SAMPLE_CONFIG);
  expect(await db.owner.column('table first')).toEqual([2]);
  expect(await db.owner.column('select id from i18n.alphabetical(null::v_colour, 1)')).toEqual([2]);
});

test('search needs the key in the view', () => {
  const [table] = BOTH.tables;
  expect(() => checkConfig({ tables: [{ ...table, columns: ['name'] }] })).toThrow('lacks "id"');
});

test('langAs and allAs change no plan unless they are selected', async () => {
  const db = await createDatabase();
  const modes = [
    { lookup: 'join' },
    { lookup: 'subquery' },
    { lookup: 'join', perRow: true },
    { indexed: true },
    { writable: true },
  ];
  const tables = modes.map((mode, index) => ({ table: `t${index}`, key: 'id', ...mode }));
  for (const { table } of tables)
    await db.owner.run(`create table ${table} (id int primary key, name text)`);
  const plans = [];
  for (const added of [{}, { langAs: 'lang', allAs: 'names' }]) {
    const translate = [{ column: 'name', ...added }];
    await db.install({ languages: ['de'], tables: tables.map((rest) => ({ ...rest, translate })) });
    const lines = [];
    for (const { table } of tables)
      lines.push(await db.owner.column(`explain (costs off) select l10n_name from v_${table}`));
    plans.push(lines);
  }
  expect(plans[1]).toEqual(plans[0]);
});

test.skipIf(!hasDebianServer())('a dump restores both', async () => {
  const server = await forNow(startDebian());
  const db = await createDatabaseOn(server);
  await db.owner.run(TABLE);
  await db.install(BOTH);
  await db.owner.run(TRANSLATE);
  const file = join(createFolder(), 'dump');
  await pgDump(db.url, '--file', file);
  await db.owner.run(`set client_min_messages = error;
    drop schema i18n, i18n_lib, i18n_internal cascade; drop table item cascade`);

  expect(await psql(db.url, ['-v', 'ON_ERROR_STOP=on', '-1', '-f', file])).toMatchObject({
    status: 0,
  });
  expect(await problems(db.owner)).toEqual([]);
  await expectBothToWork((sql) => db.owner.rows(sql));
});

test('both work on PGlite', async () => {
  const pglite = await PGlite.create();
  defer(() => pglite.close());
  for (const sql of [TABLE, generate(BOTH)['migration.sql'], TRANSLATE]) await pglite.exec(sql);
  await expectBothToWork(async (sql) => (await pglite.query(sql)).rows);
});
