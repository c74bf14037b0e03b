// What status and export say of rows that nobody has collected. tests-pgtap/reports/ has the SQL.
import { catalogStatus, exportCatalog, sqlFunctions } from 'pg-gettext';
import { expect, test, vi } from 'vitest';
import { statusCommand } from '../../src/cli/commands/status.js';
import { createDatabase } from '../harness/fixtures.js';

const tables = [
  { table: 'category', translate: ['name'] },
  { table: 'product', key: 'id', perRow: true, translate: ['name'] },
];

async function correctedShop(features?) {
  const db = await createDatabase();
  await db.owner.run(`
    create table category as select 'Outdor furniture' as name;
    create table product (id integer primary key, name text);
    insert into product values (1, 'chair')`);
  await db.install({ languages: ['de'], tables, features });
  await db.owner.run(`
    select i18n.upd_tx('de', 'Outdor furniture', 'Gartenmöbel');
    update category set name = 'Outdoor furniture'`);
  return db;
}

async function status(db, args = {}) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await statusCommand.handler({ database: db.url, json: false, ...args });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

async function exported(db, missing) {
  const po = await exportCatalog(db.owner.client, { lang: 'de', format: 'po', missing });
  return [...String(po).matchAll(/^msgid "(.+)"$/gm)].map(([, orig]) => orig);
}

test.each([[['catalogs']], [[]]])(
  'with %j, a corrected row counts, and a perRow text once',
  async (features) => {
    const db = await correctedShop(features);
    expect(await catalogStatus(db.owner.client)).toMatchObject([
      { total: 3, translated: 1, missing: 2 },
    ]);
    await expect(status(db, { failUnder: 100 })).rejects.toThrow('de (33.3%)');
    expect(await exported(db, true)).toEqual(['Outdoor furniture', 'chair']);
    expect(await exported(db, false)).toEqual(['Outdoor furniture', 'Outdor furniture', 'chair']);

    // The catalog's own text for it is somebody's work.
    await db.owner.run(`select i18n.upd_tx('de', 'chair', 'Stuhl')`);
    expect(await exported(db, true)).toEqual(['Outdoor furniture']);
    expect(await exported(db, false)).toEqual([
      'Outdoor furniture',
      'Outdor furniture',
      'chair',
      'chair',
    ]);
  },
);

test('status points out, lists and retires', async () => {
  const db = await correctedShop();
  await db.owner.run(
    `insert into category values ('Caf\u00e9'), ('Cafe\u0301'), ('Caf\u00e9\u00a0')`,
  );
  expect(await status(db)).toMatch(
    /uses: 1\. See status --unused.*\n.*white space: 3\. See status --similar/,
  );
  expect(await status(db, { similar: true })).toContain('"Cafe\\u{301}", "Café", "Café\\u{a0}"\n');
  expect(await status(db, { unused: true })).toMatch(/^"Outdor furniture"\nUnused keys: 1\./);
  expect(JSON.parse(await status(db, { retire: true, json: true }))).toMatchObject([
    { orig: 'Outdor furniture' },
  ]);
  expect(await status(db)).not.toContain('--unused');
  expect(await exported(db, false)).toContain('Outdor furniture');
  await expect(status(db, { database: false, retire: true })).rejects.toThrow('need a database');
});

test.each([
  ['LATIN1', 'voilà', '\u00a0'],
  ['EUC_JP', '椅子', '\u3000'],
  ['SQL_ASCII', 'voilà', '\t'],
])('similar sources are found in %s', async (encoding, word, blank) => {
  const db = await createDatabase(
    `encoding '${encoding}' locale 'C' locale_provider libc template template0`,
  );
  await db.install({ features: ['catalogs'], tables: [] });
  await db.owner.run('select i18n.i18n(unnest($1::text[]))', [[word, word + blank, 'other ']]);
  expect(await sqlFunctions(db.owner.client).similarSources()).toEqual([
    { context: '', spellings: [word, word + blank] },
  ]);
});
