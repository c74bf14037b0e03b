// What the released commit installed upgrades whole, and its programs go on working.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { addExtensionFiles } from '../admin/extension-files.js';
import { COMPAT, createLookAlike, oldRows } from '../gnumed/look-alike.js';
import { startEmbedded } from '../harness/embedded-server.js';
import { createDatabase, createFolder } from '../harness/fixtures.js';
import { problemsOf } from '../large/modes.js';
import { createDatabaseOn, forNow } from '../production/servers.js';
import {
  AUSTRIAN_READING,
  readShop,
  SHOP_CONFIG,
  SHOP_ROWS,
  SHOP_TABLES,
  SHOP_TRANSLATIONS,
} from '../production/shop.js';
import { hasReleased, importReleased } from './released.js';

const PO = (trans) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nLanguage: de\\n"\n\nmsgid "Café"\nmsgstr "${trans}"\n`;
const WRITES = `insert into product values (8, 'chair'); update product set id = 9 where id = 8; delete from product where id = 9`;

describe.skipIf(!hasReleased())('from the released commit', () => {
  let released;
  beforeAll(async () => void (released = await importReleased()));

  const install = (db, config) => db.owner.run(released.generate(config)['migration.sql']);
  async function compiled(trans) {
    const folder = createFolder({
      'pg-gettext.config.json': '{ "tables": [] }',
      'locale/de.po': PO(trans),
    });
    const config = await released.loadConfig(join(folder, 'pg-gettext.config.json'));
    return (await released.compileCatalogs(config))['translations-migration.sql'];
  }

  test('every mode upgrades, under open sessions and views of the user, and the old client works', async () => {
    const db = await createDatabase();
    await db.owner.run(SHOP_TABLES + SHOP_ROWS);
    await install(db, SHOP_CONFIG);
    await db.owner
      .run(`${SHOP_TRANSLATIONS}; create view mine as select p.l10n_name from v_product as p, v_colour;
      grant trigger on v_product to pg_monitor`);
    const open = await db.connect();
    await open.run(
      `select i18n.upd_tx('fr', 'teal', 'sarcelle'); ${WRITES}; ${await compiled('Kaffee')}`,
    );

    await db.install(SHOP_CONFIG);
    await open.run(
      `select i18n.upd_tx('fr', 'teal', 'canard'); ${WRITES}; ${await compiled('Kaffeehaus')}`,
    );
    expect(await readShop(db.owner)).toEqual(AUSTRIAN_READING);
    expect(await problemsOf(db, SHOP_CONFIG)).toEqual([]);
    expect(
      await db.owner.value(`select has_table_privilege('pg_monitor', 'v_product', 'trigger')`),
    ).toBe(true);

    const { client } = db.owner;
    const report = await released.importCatalogs(client, [
      { name: 'fr.csv', bytes: Buffer.from('source,fr\npurple,violet\n') },
    ]);
    expect(report.added).toBe(1);
    expect(String(await released.exportCatalog(client, { lang: 'fr', format: 'po' }))).toContain(
      'msgstr "violet"',
    );
    expect((await released.catalogStatus(client)).map(({ lang }) => lang)).toContain('fr');
    const translator = (await released.translationsFromDatabase(client)).translator('de_AT');
    expect([translator._('Café'), translator.ngettext('shoe', 'shoes', 2)]).toEqual([
      'Kaffeehaus',
      'ein Paar',
    ]);
    expect(
      await released.withLanguage(client, 'fr', () => released.sqlFunctions(client)._('teal')),
    ).toBe('canard');
  });

  test('the extension updates, and the application works between its two commands', async () => {
    const server = await forNow(startEmbedded());
    const folder = join(server.folder, 'native/share/postgresql/extension');
    for (const [path, sql] of Object.entries(released.generate(SHOP_CONFIG, { extension: true }))) {
      if (path.startsWith('extension/'))
        writeFileSync(join(folder, basename(path)), sql, { mode: 0o644 });
    }
    const db = await createDatabaseOn(server);
    await db.owner.run(`${SHOP_TABLES + SHOP_ROWS} create extension pg_gettext`);
    await install(db, SHOP_CONFIG);
    await db.owner.run(SHOP_TRANSLATIONS);

    addExtensionFiles(folder, SHOP_CONFIG);
    await db.owner.run('alter extension pg_gettext update');
    await db.owner.run(WRITES);
    expect(await db.owner.column('select l10n_name from v_product order by id')).toEqual([
      'Stuhl',
      'Sessel',
      'Äpfelchen',
    ]);
    await db.install(SHOP_CONFIG);
    expect(await readShop(db.owner)).toEqual(AUSTRIAN_READING);
    expect(await problemsOf(db, SHOP_CONFIG)).toEqual([]);
    expect(await db.owner.value(`select to_regclass('i18n.role_routes')`)).toBeNull();
  });

  test('a takeover of GNUmed upgrades', async () => {
    const { db, doctor } = await createLookAlike();
    await install(db, COMPAT);
    const before = await oldRows(db);
    await db.install(COMPAT);
    expect(await oldRows(db)).toEqual(before);
    await doctor.run(`select i18n.upd_tx('surgery', 'Operation')`);
    expect(await doctor.column('select l10n_label from clin.v_visit_types order by pk')).toEqual([
      'Vorsorge',
      'Anruf',
      'house call',
      'Operation',
    ]);
    expect(await problemsOf(db, COMPAT)).toEqual([]);
  });

  test('what was shipped to a LATIN1 database is not taken for edited', async () => {
    const db = await createDatabase(
      `template template0 encoding 'LATIN1' locale 'C' locale_provider libc`,
    );
    await db.owner.run(`set client_encoding = 'UTF8'`);
    await install(db, { tables: [] });
    await db.owner.run(await compiled('Kaffee'));
    await db.install();
    await db.owner.run(await compiled('Kaffeehaus'));
    expect(await db.owner.value(`select _('Café', 'de')`)).toBe('Kaffeehaus');
  });
});
