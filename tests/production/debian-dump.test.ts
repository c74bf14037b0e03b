import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { createFolder, defer, runProgram } from '../harness/fixtures.js';
import { debianProgram, hasDebianServer, pgDump, psql, startDebian } from './debian-server.js';
import { connect, createDatabaseOn, forNow, inDatabase } from './servers.js';
import {
  allRows,
  driftOf,
  AUSTRIAN_READING,
  openShop,
  readShop,
  SHOP_CONFIG,
  SHOP_TABLES,
} from './shop.js';

const CLEAN_EXIT = { status: 0, stderr: '' };

// A restore fills these with an empty search_path, and must not do so before the catalog is there.
const MATERIALIZED_VIEWS = `
  create materialized view on_view as select id, l10n_name from v_colour;
  create materialized view on_function as select id, _(name) as own, _(name, 'fr') as french from colour;`;

describe.skipIf(!hasDebianServer())('dump and restore', () => {
  let server, original;
  let copies = 0;

  beforeAll(async () => {
    server = await forNow(startDebian());
    original = await createDatabaseOn(server);
    await openShop(original);
    await original.owner.run(MATERIALIZED_VIEWS);
  });

  async function emptyDatabase() {
    const name = `copy_${++copies}`;
    await original.admin.run(`create database ${name} owner ${original.owner.role}`);
    defer(() => original.admin.run(`drop database ${name} with (force)`));
    const open = ({ url }) => connect(inDatabase(url, name));
    return { owner: await open(original.owner), admin: await open(original.admin) };
  }

  async function dumpToFile(...flags) {
    const file = join(createFolder(), 'dump');
    await pgDump(original.url, '--file', file, ...flags);
    return file;
  }

  const runFile = (url, file) => psql(url, ['-v', 'ON_ERROR_STOP=on', '-1', '-f', file]);
  const pgRestore = (url, ...args) =>
    runProgram(debianProgram('pg_restore'), ['--exit-on-error', '--dbname', url, ...args]);

  async function expectSameData({ owner }) {
    expect(await allRows(owner)).toEqual(await allRows(original.owner));
    expect(await readShop(owner)).toEqual(AUSTRIAN_READING);

    // The triggers and sequences carry on.
    await owner.run(`select i18n.upd_tx('de', 'teal', 'petrol'), i18n.upd_tx('de', 'new', 'neu')`);
    expect(await owner.value('select l10n_name from v_colour where id = 3')).toBe('petrol');
    expect(await owner.value(`select _('new')`)).toBe('neu');
    await owner.run(`insert into v_product (id, name) values (4, 'new')`);
    expect(await owner.value(`select id from v_product where l10n_name = 'neu'`)).toBe(4);
  }

  test.each([
    ['plain', [], runFile],
    ['parallel', ['--format=directory', '--jobs=4'], (url, file) => pgRestore(url, '-j4', file)],
  ])('a %s one by the owner keeps everything', async (_, flags, restore) => {
    const copy = await emptyDatabase();
    expect(await restore(copy.owner.url, await dumpToFile(...flags))).toMatchObject(CLEAN_EXIT);

    expect(await driftOf(copy.owner)).toEqual([]);
    expect(
      await copy.owner.rows('select * from on_view natural join on_function order by id'),
    ).toEqual([
      { id: 1, l10n_name: 'rot', own: 'rot', french: 'rouge' },
      { id: 2, l10n_name: 'violett', own: 'violett', french: 'purple' },
      { id: 3, l10n_name: 'teal', own: 'teal', french: 'teal' },
    ]);

    // The install knows the restored objects for its own.
    const schema = await pgDump(original.url, '--schema-only');
    await copy.owner.run(generate(SHOP_CONFIG)['migration.sql']);
    expect(await pgDump(copy.owner.url, '--schema-only')).toBe(schema);
    await expectSameData(copy);
  });

  test('after one without rights, the install gives them again', async () => {
    const copy = await emptyDatabase();
    expect(await runFile(copy.owner.url, await dumpToFile('--no-acl'))).toMatchObject(CLEAN_EXIT);
    await copy.owner.run(generate(SHOP_CONFIG)['migration.sql']);
    const ours = ['--schema-only', '--schema=i18n*'];
    expect(await pgDump(copy.owner.url, ...ours)).toBe(await pgDump(original.url, ...ours));
  });

  describe('of the data alone, into a new install', () => {
    async function newInstall() {
      const copy = await emptyDatabase();
      await copy.owner.run(SHOP_TABLES);
      await copy.owner.run(generate(SHOP_CONFIG)['migration.sql']);
      return copy;
    }

    test('the owner restores the real tables, and the triggers derive the rest', async () => {
      const copy = await newInstall();
      const file = await dumpToFile('--data-only', '--table=public.*', '--table=i18n.i18n_*');
      expect(await runFile(copy.owner.url, file)).toMatchObject(CLEAN_EXIT);
      await expectSameData(copy);
    });

    test('a superuser restores all tables with the triggers disabled', async () => {
      const copy = await newInstall();
      const schema = await pgDump(copy.owner.url, '--schema-only');
      const file = await dumpToFile('--data-only', '--disable-triggers');
      expect(await runFile(copy.admin.url, file)).toMatchObject(CLEAN_EXIT);
      await copy.owner.run(generate(SHOP_CONFIG)['migration.sql']);
      expect(await pgDump(copy.owner.url, '--schema-only')).toBe(schema);
      await expectSameData(copy);
    });

    test('a superuser restores all tables in the replica role', async () => {
      const copy = await newInstall();
      const file = await dumpToFile('--data-only');
      const replica = ['-c', 'set session_replication_role = replica'];
      expect(
        await psql(copy.admin.url, ['-v', 'ON_ERROR_STOP=on', ...replica, '-1', '-f', file]),
      ).toMatchObject(CLEAN_EXIT);
      await expectSameData(copy);
    });

    test('the derived tables collide with what the triggers derive, and nothing is loaded', async () => {
      const copy = await newInstall();
      const before = await allRows(copy.owner);
      const { status, stderr } = await runFile(copy.owner.url, await dumpToFile('--data-only'));
      expect(stderr).toContain('duplicate key');
      expect(status).toBe(3);
      expect(await allRows(copy.owner)).toEqual(before);
    });
  });
});
