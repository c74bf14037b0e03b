import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { TestDatabase } from '../harness/database.js';
import { serverFolder, startCluster } from '../harness/embedded-server.js';
import { createDatabase, createFolder, runProgram } from '../harness/fixtures.js';
import { debianProgram, hasDebianServer, pgDump, psql } from '../production/debian-server.js';
import { createDatabaseOn, forNow, onPort, connect } from '../production/servers.js';
import {
  allRows,
  readShop,
  SHOP_CONFIG,
  SHOP_ROWS,
  SHOP_TABLES,
  SHOP_TRANSLATIONS,
} from '../production/shop.js';
import { examine, followFixes, problems } from './clinic.js';
import { addExtensionFiles } from './extension-files.js';

// A restore treats partitions, and their triggers, in its own way.
const STOCK_SCHEMA = `
  create table stock (shop int, sku text, name varchar(20), primary key (shop, sku)) partition by list (shop);
  create table stock_rest partition of stock default;
  insert into stock values (1, 'a', 'red');`;
const STOCK = {
  table: 'stock',
  key: ['shop', 'sku'],
  translate: ['name'],
  perRow: true,
  indexed: true,
  writable: true,
};
const CONFIG = { ...SHOP_CONFIG, tables: [...SHOP_CONFIG.tables, STOCK] };

/** PostgreSQL looks for share/ beside its programs, so a copy of both has extensions of its own. */
function startWithExtension() {
  const folder = serverFolder();
  const home = dirname(dirname(debianProgram('postgres')));
  const share = join('/usr/share/postgresql', basename(home));
  mkdirSync(join(folder, home), { recursive: true });
  symlinkSync(join(home, 'lib'), join(folder, home, 'lib'));
  for (const path of [join(home, 'bin'), share])
    cpSync(path, join(folder, path), { recursive: true });
  addExtensionFiles(join(folder, share, 'extension'), CONFIG);
  return startCluster(join(folder, home, 'bin'), {}, folder);
}

/** Less the tables whose rows depend on the order in which a restore loads the others. */
async function lastingRows(session) {
  const tables = Object.entries(await allRows(session));
  return tables.filter(([name]) => !/claims|string_locks/.test(name)).sort();
}

const RESTORES = {
  async plain(from, to, folder) {
    await pgDump(from, '--file', join(folder, 'dump.sql'));
    return psql(to, ['--set=ON_ERROR_STOP=1', '--file', join(folder, 'dump.sql')]);
  },
  async parallel(from, to, folder) {
    await pgDump(from, '--format=directory', '--jobs=4', '--file', folder);
    return runProgram(debianProgram('pg_restore'), ['--jobs=4', '--dbname', to, folder]);
  },
};

describe.skipIf(!hasDebianServer())('dump and restore', () => {
  let server;
  beforeAll(async () => {
    server = await forNow(startWithExtension());
  });

  async function open(kind, create = createDatabaseOn) {
    const db = await create(server);
    await db.owner.run(SHOP_TABLES + SHOP_ROWS + STOCK_SCHEMA);
    if (kind === 'extension') await db.owner.run('create extension pg_gettext');
    await db.install(CONFIG);
    await db.owner.run(`${SHOP_TRANSLATIONS}
      select i18n.upd_row_tx(row_ref, 'de', 'Tisch') from i18n.v_row_texts where table_name = 'stock'`);
    return db;
  }

  test.each([
    ['extension', 'plain', 'owner'],
    ['extension', 'parallel', 'admin'],
    ['install.sql', 'plain', 'owner'],
  ])('of %s, %s, as %s, keeps everything and raises no alarm', async (kind, way, role) => {
    const db = await open(kind);
    const name = `${db.name}_copy`;
    await db.admin.run(`create database ${name} owner ${db.owner.role}`);
    const url = db.url.replace(db.name, name);
    const target = db[role].url.replace(db.name, name);
    try {
      expect(await RESTORES[way](db.url, target, createFolder())).toMatchObject({
        status: 0,
        stderr: '',
      });
      const copy = await db.connect(url);
      expect(await lastingRows(copy)).toEqual(await lastingRows(db.owner));
      expect(await readShop(copy)).toEqual(await readShop(db.owner));
      expect(await examine(copy, CONFIG)).toEqual({ drifts: [], notes: [] });
      expect(await copy.value(`select i18n.upd_tx('de', 'new', 'neu')`)).toBe(true);
    } finally {
      await db.admin.run(`drop database ${name} with (force)`);
    }
  });

  test('of an extension with an older config is put right by doctor', async () => {
    const db = await open('extension');
    const changed = { ...CONFIG, defaultLanguage: 'fr' };
    await db.install(changed);
    const copy = await createDatabaseOn(server);
    const file = join(createFolder(), 'dump.sql');
    await pgDump(db.url, '--no-owner', '--file', file);
    expect((await psql(copy.url, ['--set=ON_ERROR_STOP=1', '--file', file])).stderr).toBe('');

    const { drifts } = await examine(copy.owner, changed);
    expect(drifts.map(({ problem }) => problem).join()).toContain('default_language() has changed');
    await followFixes(copy, changed, drifts);
    expect(await problems(copy.owner, changed)).toEqual([]);
    expect(await copy.owner.value(`select _('red')`)).toBe('rouge');
  });

  test('onto another PostgreSQL raises no alarm, and a lost index still shows', async () => {
    const db = await open('install.sql');
    await db.owner.run('drop index i18n.i18n_translations_orig; select i18n.unset_curr_lang()');
    const other = await createDatabase();
    const file = join(createFolder(), 'dump.sql');
    await pgDump(db.url, '--no-owner', '--file', file);
    expect(await psql(other.url, ['--set=ON_ERROR_STOP=1', '--file', file])).toMatchObject({
      status: 0,
    });

    const lost = [expect.stringMatching(/^index i18n.i18n_translations_orig .* is missing/)];
    expect(await problems(other.owner, CONFIG)).toEqual(lost);
    await other.install(CONFIG);
    expect(await examine(other.owner, CONFIG)).toMatchObject({
      drifts: [{ problem: lost[0] }],
      notes: [],
    });
  });

  test('doctor runs on a standby', async () => {
    // Starting a standby ends all connections, so this database goes with its server.
    const db = await open('install.sql', ({ url }) => TestDatabase.create(url));
    await db.owner.run('drop view v_colour');
    const standby = await forNow(server.startStandby());
    const session = await connect(onPort(db.url, standby.port));
    expect(await problems(session, CONFIG)).toEqual(['view public.v_colour is missing']);
  });
});
