import { existsSync, readFileSync } from 'node:fs';
import { checkCatalogs, checkDatabase, checkTranslation } from 'pg-gettext';
import { beforeAll, expect, test } from 'vitest';
import { checkFiles } from '../../src/catalog/checks/files.js';
import { readMo } from '../../src/catalog/formats/mo.js';
import { createDatabase, runCli } from '../harness/fixtures.js';
import { available } from '../harness/programs.js';
import { createProject, po } from '../workflow/project.js';

let db;

beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run(`create table item (id int primary key, name text);
    insert into item values (1, '<b>sofa</b>')`);
  await db.install({ tables: [{ table: 'item', key: 'id', perRow: true, translate: ['name'] }] });
  await db.owner.run(`
    select i18n.upd_tx('de', 'line %d: %s', '%s: Zeile %d'), i18n.upd_tx('de', 'fine', 'gut'),
      i18n.upd_row_tx(i18n.row_ref('public', 'item', 'name', '1'), 'fr', '<b>canapé'),
      i18n.register_key('%s file', '', '%s files');
    insert into i18n.i18n_plural_rules (lang, plural_forms) values ('ru', 'nplurals=2; plural=n != 1;');
    insert into i18n.i18n_translations (lang, orig, trans, plurals, fuzzy) values
      ('de', '%s file', 'Datei', '{Dateien}', false), ('ru', '%s file', 'файл', '{%s}', false),
      ('ru', 'line %d: %s', 'draft', null, true)`);
});

const brief = ({ failures }) => failures.map(({ lang, orig, check }) => [lang, orig, check]);

test('the database’s finished texts are checked, by its plural rules, those of rows too', async () => {
  const report = await checkDatabase(db.owner.client);
  expect(report.checked).toBe(5);
  expect(brief(report)).toEqual([
    ['de', '%s file', 'placeholders'],
    ['de', 'line %d: %s', 'placeholders'],
    ['fr', '<b>sofa</b>', 'markup'],
  ]);
});

test('the command exits 1 on a failure only, and prints JSON', async () => {
  const check = (...args) => runCli(['check', '--database', db.url, ...args]);
  const failed = await check('--json', '--lang', 'fr');
  expect(failed.status).toBe(1);
  expect(JSON.parse(failed.stdout).failures).toMatchObject([
    { context: expect.stringMatching(/^row:/), trans: '<b>canapé', check: 'markup' },
  ]);
  expect(await check('--skip', 'markup,placeholders')).toMatchObject({
    status: 0,
    stdout: 'Translations checked in the database: 5. Failures: 0.\n',
  });
});

test('without a database it checks the files, and names the line', async () => {
  const { folder } = createProject({}, { 'locale/de.po': po({ 'Hi %s': 'Hallo' }) });
  expect(await runCli(['check', '--no-database'], { cwd: folder })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(
      'locale/de.po:4: placeholders differ: the translation of "Hi %s" lacks %s.\n',
    ),
  });
});

test('a text that a later layer overrides does not fail', async () => {
  const project = createProject(
    { catalogs: [{ name: 'lib', folder: 'lib' }, { name: 'app' }] },
    { 'lib/de.po': po({ '%s': 'x', '%d': 'x' }), 'locale/de.po': po({ '%s': '%s' }) },
  );
  expect(brief(await checkCatalogs(await project.load()))).toEqual([['de', '%d', 'placeholders']]);
});

test('named files may be of any format', async () => {
  const { path } = createProject({}, { 'list.csv': 'en,de\nName: ,Name:\nok,gut\n' });
  expect(brief(await checkFiles([path('list.csv')]))).toEqual([['de', 'Name: ', 'white-space']]);
});

const REAL = ['de', 'fr', 'ja', 'pl', 'ru', 'zh_CN'].flatMap((lang) =>
  ['glib20', 'coreutils', 'gettext-tools'].map(
    (domain) => `/usr/share/locale/${lang}/LC_MESSAGES/${domain}.mo`,
  ),
);

test.skipIf(!available("Debian's catalogs", REAL.every(existsSync)))(
  'under 0.5% of real translations fail',
  () => {
    const results = REAL.flatMap((path) => {
      const { entries, pluralForms } = readMo(readFileSync(path), path);
      return entries.map((entry) => checkTranslation(entry, { pluralForms }).length > 0);
    });
    expect(results.length).toBeGreaterThan(10_000);
    expect(results.filter(Boolean).length / results.length).toBeLessThan(0.005);
  },
);
