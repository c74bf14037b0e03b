// Each call on the lean install and with each feature alone: it works, or names what it needs.
import {
  catalogStatus,
  checkDatabase,
  exportCatalog,
  importCatalogs,
  pretranslate,
  pullCatalogs,
  sqlFunctions,
  translationsFromDatabase,
  watchTranslations,
} from 'pg-gettext';
import { beforeAll, describe, expect, test } from 'vitest';
import { FEATURES } from '../../generator/config/schema.js';
import { checkConfig } from '../../generator/index.js';
import { adopt } from '../../src/admin/adopt/adopt.js';
import { importScript } from '../../src/catalog/exchange/import-script.js';
import { hasFeature } from '../../src/database/installed.js';
import { file } from '../formats/helpers.js';
import { createDatabase } from '../harness/fixtures.js';
import { createProject, marks } from '../workflow/project.js';

const SCHEMA = `create table colour (id integer primary key, name text, name_fr text);
  insert into colour values (1, 'red', 'rouge'), (2, e'dark\\r\\nblue', null)`;
const COLOUR = { table: 'colour', key: 'id', translate: ['name'] };
const ROW = 'row:["public","colour","name","1"]';
const RULE = 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;';
const PLURALS = `msgid ""\nmsgstr "Language: de\\nPlural-Forms: ${RULE}\\n"\n
msgid "file"\nmsgid_plural "files"\nmsgstr[0] "eine"\nmsgstr[1] "zwei"\nmsgstr[2] "viele"\n
msgid "red"\nmsgstr "rot"\n`;
const ROW_TEXT = `msgid "extra"\nmsgstr "x"\n\nmsgctxt ${JSON.stringify(ROW)}\nmsgid "red"\nmsgstr "rosso"\n`;

const settings = (features, table = COLOUR) => ({
  features,
  languages: ['de', 'es', 'fr'],
  tables: [table],
});
const exported = async ({ owner }, lang = 'de') =>
  String(await exportCatalog(owner.client, { lang, format: 'po' }));

describe.each([[[]], ...FEATURES.map((feature) => [[feature]])])('with features %j', (features) => {
  let db, client, warnings;

  /** Expects the result if the feature is there, and else an error that names it. */
  async function needs(feature, call, result) {
    if (features.includes(feature)) expect(await call()).toEqual(result);
    else await expect(call()).rejects.toThrow(`the feature "${feature}", which is not installed`);
  }

  beforeAll(async () => {
    db = await createDatabase();
    ({ client } = db.owner);
    await db.owner.run(SCHEMA);
    await db.install(settings(features));
    ({ warnings } = await importCatalogs(client, [file('de.po', PLURALS)]));
  });

  test('only these are installed, and the view translates', async () => {
    for (const feature of FEATURES)
      expect(await hasFeature(client, feature)).toBe(features.includes(feature));
    expect(await sqlFunctions(client).features()).toEqual(features);
    const read = `set local i18n.lang = 'de'; select l10n_name from v_colour where id = 1`;
    expect(await db.owner.value(read)).toBe('rot');
  });

  test('plural forms and their rule reach the export, the checks and the client', async () => {
    expect(warnings.join()).toMatch(features.includes('plurals') ? /^$/ : /feature "plurals"/);
    expect(await exported(db)).toMatch(/nplurals=3[^]*msgstr\[2\] "viele"/);
    expect(await checkDatabase(client)).toMatchObject({ checked: 2, failures: [] });
    const watched = await watchTranslations(db.url);
    await watched.close();
    for (const translations of [watched, await translationsFromDatabase(client)])
      expect(translations.translator('de_AT').ngettext('file', 'files', 5)).toBe('viele');
  });

  test('texts of rows are refused whole without their feature', async () => {
    const files = [file('it.po', ROW_TEXT)];
    const dryRun = async () => (await importCatalogs(client, files, { dryRun: true })).added;
    await needs('rows', dryRun, 1);
    const { script } = await importScript(files, { sourceLanguage: 'en' });
    await db.owner.run('begin');
    await needs(
      'rows',
      () => db.owner.run(script.replace(/^(\\.*|begin\b.*;|commit;)$/gm, '')),
      undefined,
    );
    await db.owner.run('rollback');
  });

  test('the typed calls work or name their feature', async () => {
    const sql = sqlFunctions(client);
    expect(await sql.translationOf('none')).toBeNull();
    expect(await sql.missingTranslations('de')).toHaveLength(1);
    await needs('plurals', () => sql.ngettext('file', 'files', 2, 'de'), 'zwei');
    await needs('plurals', () => sql.pluralForms('de'), RULE);
    await needs('catalogs', () => sql.renameSource('none', 'nil'), 0);
    await needs('catalogs', () => sql.retireKeys(), 0);
    await needs('catalogs', async () => (await sql.progress())[0].translated, 2);
    await needs('catalogs', () => sql.similarSources(), []);
    await needs('rows', () => sql.rowTranslations(ROW), []);
    await needs('rows', () => sql.copyRowTexts(ROW, ROW), 0);
    await needs(
      'history',
      () =>
        sql
          .revert(-1)
          .catch((error) => (error.code === 'P0002' ? 'unknown' : Promise.reject(error))),
      'unknown',
    );
  });

  test('a spreadsheet, adopt, pretranslate and status work', async () => {
    await importCatalogs(client, [file('de.csv', 'orig,trans\n"dark\nblue","dunkel\nblau"')]);
    expect(await adopt(client, checkConfig(settings(features)))).toMatchObject({
      notes: [],
      columns: [{ counts: { copied: 1 } }],
    });
    expect(await db.owner.value(`select i18n._('red', 'fr')`)).toBe('rouge');
    await pretranslate(client, { translate: (texts) => texts }, { lang: 'es' });
    expect(await catalogStatus(client)).toMatchObject([
      { lang: 'de', total: 3, translated: 3 },
      { lang: 'es', total: 3, fuzzy: 3 },
      { lang: 'fr', total: 3, translated: 1 },
    ]);
  });

  test('update and pull work, and a compiled catalog loads or names its feature', async () => {
    const project = createProject(settings(features), { 'app.ts': marks('Save') });
    await project.update({ client });
    await pullCatalogs(await project.load(), client, { languages: ['de'] });
    expect(project.entry('file').forms).toEqual(['eine', 'zwei', 'viele']);

    project.write('locale/it.po', PLURALS.replace('Language: de', 'Language: it'));
    const script = (await project.compile())['translations-migration.sql'];
    const load = async () => (
      await db.owner.run(script),
      (await exported(db, 'it')).includes('nplurals=3')
    );
    await needs('catalogs', load, true);
  });
});

test('from lean to full and back, nothing is lost', async () => {
  const db = await createDatabase();
  const { owner } = db;
  const sql = sqlFunctions(owner.client);
  const full = settings(undefined, { ...COLOUR, perRow: true });
  const routines = `select oid::regprocedure::text from pg_proc where pronamespace::regnamespace::text ~ '^i18n' order by 1`;
  const stored = async () => {
    const tables = await owner.column(`select oid::regclass::text from pg_class
      where relnamespace = 'i18n'::regnamespace and relkind = 'r' and relname ~ '^i18n_' order by 1`);
    const contents = {};
    for (const table of tables)
      contents[table] = await owner.column(`select t::text from ${table} as t order by 1`);
    return contents;
  };

  await owner.run(SCHEMA);
  await db.install(settings([]));
  const leanRoutines = await owner.column(routines);
  await importCatalogs(owner.client, [file('de.po', PLURALS)]);
  const lean = await stored();

  await db.install(full);
  expect(await stored()).toMatchObject(lean);
  expect(await sql.ngettext('file', 'files', 2, 'de')).toBe('zwei');
  await sql.updRowTx(ROW, 'de', 'knallrot');
  await sql.updTx('de', 'red', 'rötlich');
  const change = await owner.value('select max(change_id) from i18n.v_history');
  const [before, texts] = [await stored(), await exported(db)];

  await db.install(settings([]));
  expect(await owner.column(routines)).toEqual(leanRoutines);
  expect(await stored()).toEqual(before);

  await db.install(full);
  expect(await exported(db)).toBe(texts);
  expect(await sql.rowTranslations(ROW)).toMatchObject([{ trans: 'knallrot', stale: false }]);
  expect(await sql.revert(change)).toEqual({ reverted: 1, spared: 0 });
  expect(await sql._('red', 'de')).toBe('rot');
});
