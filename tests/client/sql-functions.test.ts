import { beforeAll, expect, test } from 'vitest';
import { sqlFunctions, withLanguage, type SqlFunctions } from '../../src/client/index.js';
import { createDatabase, type TestDatabase } from '../harness/fixtures.js';
import { createPool } from './pools.js';

const AWKWARD = `it's $1 \\ "{a}"`;
let db: TestDatabase;
let sql: SqlFunctions;

beforeAll(async () => {
  db = await createDatabase();
  await db.owner
    .run(`create table item (shop integer, code text, name text, primary key (shop, code));
    insert into item values (1, 'a"b', 'Bat'); create table colour (name text)`);
  await db.install({
    languages: ['pl'],
    tables: [
      { table: 'item', translate: ['name'], key: ['shop', 'code'], perRow: true },
      { table: 'colour', translate: ['name'] },
    ],
  });
  await db.owner.run(`insert into i18n.i18n_translations (lang, context, orig, trans, plurals)
    values ('pl', '', 'file', 'plik', '{pliki,plików}'), ('pl', 'tool', 'file', 'pilnik', '{pilniki}')`);
  sql = sqlFunctions(createPool(db.url));
});

test('it translates, into a given or the current language', async () => {
  const readAll = (sql: SqlFunctions, lang?: string) =>
    [
      () => sql._('file', lang),
      () => sql.__('file', lang),
      () => sql.txOrNull('none', lang),
      () => sql.pgettext('tool', 'file', lang),
      () => sql.ngettext('file', 'files', 2n ** 40n, lang),
      () => sql.npgettext('tool', 'file', 'files', 2, lang),
    ].reduce(async (texts, read) => [...(await texts), await read()], Promise.resolve([]));
  const expected = ['plik', 'plik', null, 'pilnik', 'plików', 'pilniki'];
  expect(await readAll(sql, 'pl')).toEqual(expected);
  expect(await withLanguage(db.owner.client, 'pl', (c) => readAll(sqlFunctions(c)))).toEqual(
    expected,
  );
  expect(await sql.untranslate('plik', 'pl')).toBe('file');
});

test('it registers, reports and stores', async () => {
  await db.owner.run(`insert into colour values ('red')`);
  expect(await sql.collect()).toBe(1);
  expect(await sql.i18n(AWKWARD, { plural: 'many' })).toBe(AWKWARD);
  expect(await sql.missingTranslations('PL')).toContainEqual({
    ...{ lang: 'pl', orig: AWKWARD, context: '', fallback: AWKWARD },
    ...{ plural: 'many', state: 'missing', rowRef: null },
  });
  expect(await sql.missingTranslations('sv')).toEqual([]);
  expect(await sql.updTx('pl', AWKWARD, '')).toBe(false);
  expect(await sql.updTx('pl', AWKWARD, `${AWKWARD}!`, 'c')).toBe(true);
  expect(await sql.pgettext('c', AWKWARD, 'pl')).toBe(`${AWKWARD}!`);
  await withLanguage(db.owner.client, 'pl', (c) => sqlFunctions(c).updTx('red', 'czerwony'));
  expect((await sql.missingTranslations()).map(({ orig }) => orig)).not.toContain('red');
});

test('it stores and negotiates languages', async () => {
  const { role } = await db.login('other');
  expect([await sql.setCurrLang('sv'), await sql.getCurrLang()]).toEqual([false, null]);
  expect([await sql.setCurrLang('pl-pl'), await sql.getCurrLang()]).toEqual([true, 'pl_PL']);
  expect([await sql.forceCurrLang('sv', role), await sql.getCurrLang(role)]).toEqual([true, 'sv']);
  expect([await sql.unsetCurrLang(role), await sql.getCurrLang(role)]).toEqual([undefined, null]);
  expect([await sql.unsetCurrLang(), await sql.getCurrLang()]).toEqual([undefined, null]);
  expect([await sql.negotiate('sv, pl;q=0.5'), await sql.negotiate(undefined)]).toEqual([
    'pl',
    null,
  ]);
  expect(await sql.availableLanguages()).toEqual(['en', 'pl']);
  expect(await sql.pluralForms('ja')).toBe('nplurals=1; plural=0;');
});

test("it writes and reads one row's translations", async () => {
  const ref = await sql.rowRef({ table: 'item', column: 'name', key: [1, 'a"b'] });
  expect((await sql.missingTranslations('pl')).map(({ rowRef }) => rowRef)).toContain(ref);
  expect(await sql.updRowTx(ref, 'pl', 'Kij', { fuzzy: true })).toBe(true);
  expect(await sql.updRowTx(ref, 'de', 'Ball', { orig: 'Ball' })).toBe(true);
  expect(await sql.rowTranslations(ref)).toEqual([
    { lang: 'de', orig: 'Bat', trans: 'Ball', translatedOrig: 'Ball', stale: true, fuzzy: false },
    { lang: 'pl', orig: 'Bat', trans: 'Kij', translatedOrig: 'Bat', stale: false, fuzzy: true },
  ]);
  expect([await sql.deleteRowTx(ref, 'pl'), await sql.deleteRowTx(ref, 'pl')]).toEqual([
    true,
    false,
  ]);
});

test('it renames a source, and retires the old key', async () => {
  await db.owner.run(`insert into colour values ('grey')`);
  await sql.updTx('pl', 'gery', 'szary');
  expect(await sql.renameSource('gery', 'grey', { fuzzy: true })).toBe(1);
  const { keyId } = (await sql.unusedKeys()).find(({ orig }) => orig === 'gery')!;
  expect(await sql.retireKeys([keyId])).toBe(1);
  expect((await sql.progress()).find(({ lang }) => lang === 'pl')).toMatchObject({ fuzzy: 1 });
});

test('it locks strings, and says which language answers', async () => {
  const own = sqlFunctions(db.owner.client);
  await db.owner.run(`begin; set local i18n.lang = 'pl_PL'`);
  expect(await own.translationOf('file', 'tool')).toEqual({ trans: 'pilnik', lang: 'pl' });
  await own.lockStrings([{ orig: 'file', context: 'tool' }], ['pl']);
  const write = `set local lock_timeout = 1; select i18n.upd_tx('pl', 'file', 'x', 'tool')`;
  await expect(db.admin.run(write)).rejects.toMatchObject({ code: '55P03' });
  await db.owner.run('rollback');
});
