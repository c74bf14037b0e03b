import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { PACKAGE_VERSION } from '../../generator/config/package-version.js';
import { generate } from '../../generator/generate.js';
import { startEmbedded } from '../harness/embedded-server.js';
import { schemaSnapshot } from '../harness/snapshot.js';
import { createDatabaseOn, forNow } from '../production/servers.js';
import {
  AUSTRIAN_READING,
  readShop,
  SHOP_CONFIG,
  SHOP_ROWS,
  SHOP_TABLES,
  SHOP_TRANSLATIONS,
} from '../production/shop.js';
import { examine, followFixes, problems } from './clinic.js';
import { addExtensionFiles } from './extension-files.js';

let server, folder;
beforeAll(async () => {
  server = await forNow(startEmbedded());
  folder = join(server.folder, 'native/share/postgresql/extension');
  addExtensionFiles(folder, SHOP_CONFIG);
});

async function shop(statements = 'create extension pg_gettext') {
  const db = await createDatabaseOn(server);
  await db.owner.run(SHOP_TABLES + SHOP_ROWS + statements);
  return db;
}

test('plain SQL stays the default', () => {
  expect(Object.keys(generate(SHOP_CONFIG)).filter((path) => !path.startsWith('parts/'))).toEqual([
    'install.sql',
    'migration.sql',
    'uninstall.sql',
  ]);
});

test('an owner who is no superuser creates the core, and install.sql adds the views', async () => {
  const db = await shop();
  await db.owner.run(SHOP_TRANSLATIONS);
  const reader = await db.login('reader');
  expect(await reader.value(`select i18n._('red', 'de_AT')`)).toBe('rot');
  await expect(reader.run(`select i18n.upd_tx('de', 'red', 'x')`)).rejects.toThrow('permission');
  expect(await problems(db.owner, SHOP_CONFIG)).toEqual([expect.stringContaining('install.sql')]);

  await db.install(SHOP_CONFIG);
  expect(await readShop(db.owner)).toEqual(AUSTRIAN_READING);
  expect(await problems(db.owner, SHOP_CONFIG)).toEqual([]);

  const plain = await shop('');
  await plain.install(SHOP_CONFIG);
  const record = 'select i18n.install_record()';
  expect(await db.owner.value(record)).toEqual(await plain.owner.value(record));
});

test('an older extension is updated before install.sql runs on it', async () => {
  const older = addExtensionFiles(folder, SHOP_CONFIG);
  for (const [name, sql] of Object.entries(older)) {
    writeFileSync(join(folder, name.replace(PACKAGE_VERSION, '0.0.1')), sql);
  }
  const db = await shop(`create extension pg_gettext version '0.0.1';`);
  await db.owner.run(SHOP_TRANSLATIONS);
  await expect(db.install(SHOP_CONFIG)).rejects.toThrow('has version 0.0.1');

  await followFixes(db, SHOP_CONFIG, (await examine(db.owner, SHOP_CONFIG)).drifts);
  expect(await problems(db.owner, SHOP_CONFIG)).toEqual([]);
  expect(await readShop(db.owner)).toEqual(AUSTRIAN_READING);
});

test('without its views, the extension drops whole', async () => {
  const db = await shop();
  await db.install(SHOP_CONFIG);
  await expect(db.owner.run('drop extension pg_gettext')).rejects.toThrow('depend');
  await db.install({ tables: [], publicWrappers: false });
  await db.owner.run('drop extension pg_gettext; drop schema i18n');
  expect(Object.keys(await schemaSnapshot(db.owner)).join()).not.toContain('i18n');
});

test('it does not take over a plain install', async () => {
  const db = await shop('');
  await db.install(SHOP_CONFIG);
  await expect(db.owner.run('create extension pg_gettext')).rejects.toThrow('plain SQL');
});
