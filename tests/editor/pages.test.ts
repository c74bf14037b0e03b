import { beforeAll, expect, test } from 'vitest';
import { pickLanguage } from '../../src/editor/language-picker.js';
import { createDatabase, defer } from '../harness/fixtures.js';
import { logIn, serve } from './fixture.js';

let db;
let editor;
let visitor;

beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run(`
    create schema "My shop";
    create table "My shop".item (kind text, day date, name text, primary key (kind, day));
    insert into "My shop".item select '', date '2031-01-01' + n, 'item ' || n % 4 from generate_series(0, 29) as n;
    create table heap (name text);
    create table secret (id integer primary key)`);
  await db.install({
    languages: ['de'],
    tables: [
      { schema: 'My shop', table: 'item', translate: ['name'] },
      { table: 'heap', translate: [{ column: 'name', context: 'pile' }] },
    ],
  });
  await db.owner.run(`insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values
    ('de', 'item 0', 'Ding', false), ('de', 'item 1', 'Zeug', true), ('de', 'item', 'Artikel', false)`);
  editor = await serve(db.url);
  visitor = await logIn(editor, db.owner);
});

const hrefOf = (page, text) => page.all('a').find((link) => link.text === text).attributes.href;
const upload = async (name, content, options = {}) =>
  (await visitor.request('/files')).submit({ file: new File([content], name), ...options });

test('it shows each language’s progress, and adds a language', async () => {
  const page = await visitor.request('/');
  expect(page.texts('.language')).toEqual(['German de25%1 of 4 stringsMissing: 2Fuzzy: 1']);
  for (const tag of ['not a tag', 'Spansh']) {
    expect((await page.submit({ tag })).errors).toEqual([
      expect.stringContaining('neither the name'),
    ]);
  }
  expect((await page.submit({ tag: 'EN' })).errors).toEqual(['This is the source language.']);
  await page.submit({ tag: 'pt-br' });
  const added = await page.submit({ tag: 'klg_PLUTO' });
  expect(added.all('.language').map((card) => card.texts('code')[0])).toEqual([
    'de',
    'klg_PLUTO',
    'pt_BR',
  ]);
});

test.each([
  ['Spanish', 'es'],
  ['francais', 'fr'],
  ['Brazilian Portuguese', 'pt_BR'],
  ['Chinese (Traditional)', 'zh_Hant'],
  ['Lao', 'lo'],
  ['Swiss German', 'gsw'],
  ['ga', 'ga'],
  ['sr@latin', 'sr@latin'],
])('the language %s is %s', (typed, tag) => expect(pickLanguage(typed, 'en')).toBe(tag));

test('an empty language can be removed, and no other', async () => {
  await db.owner.run(`insert into i18n.i18n_languages values ('it'), ('nl'), ('sv');
    select i18n.force_curr_lang('sv')`);
  defer(() => db.owner.run('select i18n.unset_curr_lang()'));
  const page = await visitor.request('/');
  await db.owner.run(
    `insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values ('nl', 'x', 'y', true)`,
  );
  const remove = async (lang) => (await page.submit({}, { id: `remove-language-${lang}` })).notice;
  expect(await remove('it')).toBe('Removed Italian · it.');
  expect(await remove('nl')).toContain('has translations');
  expect(await remove('sv')).toContain('a role has chosen it');
  expect(
    await db.owner.column(
      `select lang from i18n.i18n_languages where lang in ('it', 'nl', 'sv') order by 1`,
    ),
  ).toEqual(['nl', 'sv']);
});

test('it suggests languages and contexts', async () => {
  const suggested = async (path) => JSON.parse((await visitor.request(path)).text);
  expect(await suggested('/language-suggestions?q=swed')).toEqual([
    { value: 'sv', label: 'Swedish' },
  ]);
  expect(await suggested('/context-suggestions?q=IL')).toEqual([{ value: 'pile' }]);
});

test('its interface follows the browser’s language, until the user chooses one', async () => {
  const german = await logIn(editor, db.owner, { 'Accept-Language': 'fr, de-CH;q=0.8' });
  const page = await german.request('/tables');
  expect(page.texts('h2')).toEqual(['Artikel (My shop)', 'heap']);
  expect([page.texts('h1'), page.texts('footer')]).toEqual([
    ['Tabellen'],
    [expect.stringContaining('Sprachmodell')],
  ]);
  expect((await german.request(hrefOf(page, 'English'))).texts('h1')).toEqual(['Tables']);
});

test('it pages and searches a declared table’s rows, and edits one', async () => {
  const first = await visitor.request(hrefOf(await visitor.request('/tables'), 'Edit rows'));
  const second = await first.follow('next');
  expect([first, second].map((page) => page.all('tr').length - 1)).toEqual([25, 5]);
  expect((await second.follow('prev')).texts('tr')).toEqual(first.texts('tr'));

  const found = await first.submit({ q: '01-03' });
  const form = await visitor.request(hrefOf(found, 'Open'));
  expect((await form.submit()).notice).toBe('Nothing was changed.');
  expect((await form.submit({ 'translation.de.name': 'Kram' })).notice).toBe('The row is saved.');
  expect(await db.owner.value(`select i18n._('item 2', 'de')`)).toBe('Kram');
});

test('it offers only declared tables that the role may read, and that have a key', async () => {
  expect((await visitor.request('/row?table=public.secret')).status).toBe(404);
  expect((await visitor.request('/rows?table=public.heap')).notice).toContain('has no key');
  const reader = await logIn(editor, await db.login('reader'));
  expect((await reader.request('/tables')).texts('.empty')).toHaveLength(1);
  const refused = await reader.request('/files', {
    method: 'POST',
    body: new URLSearchParams({ _csrf: (await reader.request('/')).value('_csrf') }),
  });
  expect(refused.status).toBe(403);
});

test('a catalog is downloaded, filled in and uploaded', async () => {
  const choice = { lang: 'de', format: 'po', missing: 'true' };
  const { html: po, headers } = await (
    await visitor.request('/files')
  ).submit(choice, { id: 'download' });
  expect(headers.get('content-disposition')).toBe('attachment; filename="de.po"');
  expect(po).not.toContain('item 0');
  const filled = po.replace('"item 3"\nmsgstr ""', '"item 3"\nmsgstr "Stück %s"');
  const read = () => db.owner.value(`select i18n._('item 3', 'de')`);

  const preview = await upload('de.po', filled);
  expect([preview.notice, await read()]).toEqual([
    expect.stringContaining('would add 1,'),
    'item 3',
  ]);
  expect(preview.texts('.warnings')).toEqual([expect.stringContaining('placeholders differ')]);
  const done = await preview.submit();
  expect([done.notice, await read()]).toEqual([expect.stringContaining('Added 1,'), 'Stück %s']);
});

const POLISH = String.raw`msgid ""
msgstr "Language: pl\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\n"

msgid "item 0"
msgstr "rzecz"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plików"
`;

test('a file in the wrong language shows what it would replace, before it does', async () => {
  const state = () =>
    db.owner.rows(
      `select i18n._('item 0', 'de'), i18n.plural_forms('de'), count(*) from i18n.i18n_keys`,
    );
  const before = await state();
  const preview = await upload('pl.po', POLISH, { lang: 'de' });
  expect(preview.texts('.warnings')[0]).toMatch(
    /plural rule of German · de would change.*says pl, and is imported as de/,
  );
  expect([preview.texts('.old'), preview.texts('.new')]).toEqual([
    [expect.stringMatching(/^Ding/), 'no translation'],
    ['rzecz', 'plik\npliki\nplików'],
  ]);
  expect((await preview.submit({ fillGaps: 'true' })).texts('.old')).toEqual(['no translation']);
  expect(await state()).toEqual(before);
});

test('an upload asks again if somebody has edited one of its texts since the preview', async () => {
  const preview = await upload('de.csv', 'orig,trans\nitem 1,Sache\n');
  await db.owner.run(`select i18n.upd_tx('de', 'item 1', 'Gerät')`);
  const again = await preview.submit();
  expect([again.status, again.texts('.old')]).toEqual([409, [expect.stringMatching(/^Gerät/)]]);
  expect(await db.owner.value(`select i18n._('item 1', 'de')`)).toBe('Gerät');
  expect((await again.submit({ content: 'AAAA' })).notice).toContain('did not arrive whole');
  expect((await again.submit()).notice).toContain('changed 1,');
});

test('a broken file is refused with its line, and loads nothing', async () => {
  const page = await upload('<b>.csv', 'orig,trans\none,eins\none,zwei\n', { lang: 'de' });
  expect([page.status, page.notice]).toEqual([422, expect.stringContaining('<b>.csv:3')]);
  expect(await db.owner.value(`select i18n.tx_or_null('one', 'de')`)).toBeNull();
});
