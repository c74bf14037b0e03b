import { beforeAll, expect, test } from 'vitest';
import { createDatabase, type Session, type TestDatabase } from '../harness/fixtures.js';

let db: TestDatabase;
let reader: Session;
let translator: Session;

beforeAll(async () => {
  db = await createDatabase();
  [reader, translator] = [await db.login('reader'), await db.login('translator')];
  await db.install({
    tables: [],
    fallbacks: { ja: ['pl'], pl: ['fr'] },
    roles: { translator: translator.role },
  });
  await translator.run(`
    insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy) values
      ('pl', '', 'file', 'plik', '{pliki,plików}', false),
      ('pl', 'tool', 'file', 'pilnik', '{pilniki,pilników}', false),
      ('ja', '', 'file', '下書き', null, true),
      ('pl', '', 'day', 'dzień', '{dni,""}', false),
      ('fr', '', 'day', 'jour', '{jours}', false),
      ('de', '', 'day', 'Tag', '{NULL}', false),
      ('de', '', 'file', 'Datei', null, false),
      ('klg', '', 'day', 'a', '[5:6]={b,c}', false)`);
});

const forms = (word: string, lang: string | null, ns: number[]) =>
  reader.column(`select i18n.ngettext($1, $1 || 's', n, $2) from unnest($3::integer[]) as n`, [
    word,
    lang,
    ns,
  ]);

test('a language has its built-in rule', async () => {
  expect(await forms('file', 'pl-PL', [1, 2, 5, 22, -1])).toEqual([
    'plik',
    'pliki',
    'plików',
    'pliki',
    'plik',
  ]);
});

test('a fallback language uses its own rule, and a fuzzy entry counts as none', async () => {
  expect(await forms('file', 'ja', [1, 2, 5])).toEqual(['plik', 'pliki', 'plików']);
});

test('an empty form goes on along the chain', async () => {
  expect(await forms('day', 'pl', [0, 1, 2, 5])).toEqual(['jour', 'dzień', 'dni', 'jours']);
  expect(await forms('day', 'de', [1, 2])).toEqual(['Tag', 'days']);
});

test('the first form stands in for one that the entry lacks, as in gettext', async () => {
  expect(await forms('file', 'de', [1, 2])).toEqual(['Datei', 'Datei']);
});

test.each(['en', 'sv', 'no tag', null])('%s gets the source', async (lang) => {
  expect(await forms('file', lang, [0, 1, 2])).toEqual(['files', 'file', 'files']);
});

test('an entry is found by its singular, and contexts stay apart', async () => {
  expect(
    await reader.value(`select array[
      i18n.ngettext('file', 'other', 2, 'pl'), i18n._('file', 'pl'),
      i18n.npgettext('tool', 'file', 'files', 2, 'pl'), i18n.npgettext('none', 'file', 'files', 2, 'pl'),
      i18n.npgettext(null, 'file', 'files', 2, 'pl')]`),
  ).toEqual(['pliki', 'plik', 'pilniki', 'files', 'pliki']);
});

test('null gives null, but for a null plural', async () => {
  expect(
    await reader.value(`select array[i18n.ngettext(null, 'files', 2),
      i18n.ngettext('file', 'files', null), i18n.ngettext('file', null, 2)]`),
  ).toEqual([null, null, 'file']);
});

test('it follows the reader, takes any integer type and collation, and writes nothing', async () => {
  await reader.run(`select i18n.set_curr_lang('pl')`);
  await reader.run('begin read only');
  const texts = await reader.value(`
    select array[i18n.ngettext('file', 'files', count(*)), i18n.ngettext('file' collate "C", 'files', 2::smallint),
      i18n.npgettext('tool', 'file', 'files', 1)] from generate_series(1, 5)`);
  await reader.run(`set local i18n.lang = 'fr'`);
  const local = await reader.value(`select i18n.ngettext('day', 'days', 0)`);
  await reader.run('commit');
  expect([texts, local]).toEqual([['plików', 'pliki', 'pilnik'], 'jour']);
});

test('it runs in a parallel worker', async () => {
  const session = await db.connect();
  await session.run(`set i18n.lang = 'pl'; select set_config(name, 'on', false) from pg_settings
    where name in ('force_parallel_mode', 'debug_parallel_query')`);
  const query = `select i18n.ngettext('file', 'files', 5)`;
  expect((await session.column(`explain ${query}`))[0]).toMatch(/^Gather/);
  expect(await session.value(query)).toBe('plików');
});

test('a plain insert stores a rule, which shows at once and is announced', async () => {
  const listener = await db.connect();
  await listener.run('listen i18n_catalog');
  const notified = new Promise((resolve) => listener.client.once('notification', resolve));
  await translator.run(
    `insert into i18n.i18n_plural_rules values ('KLG', 'nplurals=3; plural=6/n-1')`,
  );
  await notified;
  expect(await forms('day', 'klg', [0, 1, 2, 3, 6, 7])).toEqual(['a', 'a', 'c', 'b', 'a', 'a']);
  expect(await reader.value(`select i18n.plural_count('klg_PLUTO')`)).toBe(3);

  await translator.run(`update i18n.i18n_plural_rules set plural_forms = 'nplurals=2; plural=1'`);
  expect(await forms('day', 'klg', [2])).toEqual(['b']);
  await translator.run(`update i18n.i18n_plural_rules set postfix = '{x}', form_count = 9`);
  expect(await forms('day', 'klg', [2])).toEqual(['b']);
});

test.each([
  [`'xx', 'nplurals=2; plural=n >'`, `'nplurals=2; plural=n >' is not valid`],
  [`'xx', null`, 'Plural-Forms NULL is not valid'],
  [`'x!', 'nplurals=1; plural=0'`, 'is not a language tag'],
])('a rule (%s) is refused', async (values, message) => {
  await expect(
    translator.run(`insert into i18n.i18n_plural_rules values (${values})`),
  ).rejects.toMatchObject({ code: '22023', message: expect.stringContaining(message) });
});

test('a reader cannot write a rule', async () => {
  await expect(reader.run('delete from i18n.i18n_plural_rules')).rejects.toThrow(/permission/);
});

test('a French source takes its singular for zero', async () => {
  const french = await createDatabase();
  await french.install({ tables: [], sourceLanguage: 'fr_CA' });
  expect(
    await french.owner.column(`select i18n.ngettext('jour', 'jours', generate_series(0, 2))`),
  ).toEqual(['jour', 'jour', 'jours']);
});
