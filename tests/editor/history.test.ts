import { once } from 'node:events';
import { createServer } from 'node:http';
import pg from 'pg';
import { createEditorListener } from 'pg-gettext/editor';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createDatabase, defer } from '../harness/fixtures.js';
import { available } from '../harness/programs.js';
import {
  entryFor,
  executablePath,
  faults,
  fillLogin,
  inputFor,
  launch,
  newPage,
  press,
  seriousFaults,
  untilState,
} from './browser.js';
import { inputOf, logIn, serve } from './fixture.js';

let db;
let editor;
let visitor;
let french;

beforeAll(async () => {
  db = await createDatabase();
  french = await db.login('french');
  await db.owner.run(`
    create table colour (id integer primary key, name text);
    insert into colour values (1, 'red'), (2, 'green');
    create table product (id integer primary key, name text);
    insert into product values (1, 'lamp');
    grant select on colour, product to public`);
  await db.install({
    languages: ['de', 'fr'],
    roles: { byLanguage: { fr: french.role } },
    tables: [
      { table: 'colour', translate: ['name'] },
      { table: 'product', key: ['id'], perRow: true, translate: ['name'] },
    ],
  });
  editor = await serve(db.url);
  visitor = await logIn(editor, db.owner);
});

beforeEach(() =>
  db.owner.run(`delete from i18n.i18n_translations; delete from i18n.i18n_row_translations;
    select i18n.upd_tx('de', 'red', 'rot'), i18n.upd_tx('de', 'green', 'grün'), i18n.upd_tx('fr', 'red', 'rouge')`),
);

const stored = (lang) =>
  db.owner.column('select trans from i18n.i18n_translations where lang = $1 order by orig', [lang]);
const undoOf = (page) => page.control('undo').attributes.value;
const upload = async (who, name, content) =>
  (await who.request('/files')).submit({ file: new File([content], name) });

test('undo goes back one step, for a row’s text too, but not over what the user has not seen', async () => {
  const open = () => visitor.request('/strings?lang=de&q=lamp');
  const empty = await open();
  const input = inputOf(empty, 'lamp');
  await empty.submit({ [input]: 'Lampe' });
  await (await open()).submit({ [input]: 'Leuchte', [`review.${input.split('.')[1]}`]: 'true' });
  const edited = await open();
  await edited.submit({ undo: undoOf(edited) });
  expect(await db.owner.rows('select trans, fuzzy from i18n.v_row_translations')).toEqual([
    { trans: 'Lampe', fuzzy: false },
  ]);

  const page = await visitor.request('/strings?lang=de&q=red');
  await db.owner.run(`select i18n.upd_tx('de', 'red', 'purpurn')`);
  expect((await page.submit({ undo: undoOf(page) })).errors).toEqual([
    expect.stringContaining('“purpurn”'),
  ]);
});

test('an old download shows the newer edits that it would undo, apart from its own', async () => {
  const { html: old } = await visitor.request('/download?lang=de&format=po');
  await db.owner.run(
    `set local i18n.author = 'reviewer'; select i18n.upd_tx('de', 'red', 'rötlich')`,
  );
  const preview = await upload(visitor, 'de.po', old.replace('grün', 'grasgrün'));
  expect(
    preview.all('section').map((section) => [section.texts('h2')[0], ...section.texts('.old')]),
  ).toEqual([
    ['Newer edits that it would undo: 1', expect.stringMatching(/^rötlichreviewer · /)],
    ['Replaced: 1', expect.stringMatching(/^grün/)],
  ]);
});

test('the history pages by change, by language, and within a large change', async () => {
  for (let n = 1; n <= 26; n++)
    await db.owner.run(`select i18n.upd_tx('fr', 'green', 'vert ${n}')`);
  await db.owner.run(
    `insert into i18n.i18n_translations (lang, orig, trans) select 'de', 'n' || n, 'N' from generate_series(1, 30) as n`,
  );
  const first = await visitor.request('/history?lang=fr');
  const second = await first.follow('next');
  expect([first.texts('.new')[0], second.texts('.new')[0]]).toEqual(['vert 26', 'vert 1']);
  expect((await second.follow('prev')).texts('.new')).toEqual(first.texts('.new'));
  const whole = (await visitor.request('/history'))
    .all('a')
    .find(({ text }) => text === '30 texts');
  expect(
    (await (await visitor.request(whole.attributes.href)).follow('next')).texts('.new'),
  ).toHaveLength(5);
  for (const [change, status] of [
    ['x', 422],
    ['0', 404],
  ]) {
    expect((await visitor.request(`/history?change=${change}`)).status).toBe(status);
  }
});

test('a role of one language gets no other by the row form, an upload or a revert', async () => {
  const own = await logIn(editor, french);
  const row = await own.request('/row?table=public.colour&key=1');
  expect((await row.submit({ 'translation.de.name': 'anders' })).notice).toBe(
    'Nothing was changed.',
  );
  expect((await row.submit({ 'translation.fr.name': 'rosé' })).notice).toBe('The row is saved.');
  const refused = await upload(own, 'de.csv', 'orig,trans\nred,anders\n');
  expect([refused.status, refused.notice]).toEqual([
    403,
    expect.stringContaining('translate into de'),
  ]);
  const [mine, both] = (await own.request('/history')).all('.change');
  expect([mine.texts('button'), both.texts('button')]).toEqual([['Revert'], []]);
  expect([await stored('de'), await stored('fr')]).toEqual([['grün', 'rot'], ['rosé']]);
});

test('a reader is told that the history is for translators', async () => {
  const reader = await logIn(editor, await db.login('reader'));
  expect((await reader.request('/history')).notice).toBe('Only translators may see the history.');
  expect((await reader.request('/sources')).status).toBe(200);
});

describe.skipIf(!available('chromium', executablePath !== undefined))('in a browser', () => {
  let browser;

  beforeAll(async () => void (browser = await launch()));
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  async function open(path, as = db.owner) {
    const page = await newPage(browser, { baseURL: editor.url });
    await page.goto(path);
    await fillLogin(page, as);
    return page;
  }

  test('a save is undone beside its string', async () => {
    const page = await open('/strings?lang=de');
    await inputFor(page, 'red').fill('tot');
    await page.keyboard.press('Enter');
    await untilState(page, 'red', 'saved');
    await entryFor(page, 'red').getByText('History').click();
    expect(await seriousFaults(page)).toEqual([]);
    await entryFor(page, 'red').getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => inputFor(page, 'red').inputValue(), { timeout: 20_000 }).toBe('rot');
    expect(await stored('de')).toEqual(['grün', 'rot']);
  });

  test('an upload in the wrong language is reverted, but for what was edited since', async () => {
    const page = await open('/files');
    const buffer = Buffer.from('lang,orig,trans\nde,red,rot\nde,green,grün\nde,blue,blau\n');
    await page.setInputFiles('[type=file]', { name: 'de.csv', mimeType: 'text/csv', buffer });
    await page.selectOption('#upload-lang', 'fr');
    await press(page, 'Upload');
    expect(await page.textContent('.warnings')).toContain('says de, and is imported as fr');
    expect(await seriousFaults(page)).toEqual([]);
    await press(page, 'Load the file');
    expect(await stored('fr')).toEqual(['blau', 'grün', 'rot']);
    await page.goto('/history');
    await db.owner.run(`select i18n.upd_tx('fr', 'green', 'vert')`);
    await press(page, 'Revert');
    expect(await page.textContent('.notice')).toMatch(/^Reverted: 2\. .*: 1\.$/);
    expect(await stored('fr')).toEqual(['vert', 'rouge']);
  });

  test('a role of one language starts in it, and only reads the others', async () => {
    const page = await open('/strings', french);
    await inputFor(page, 'green').fill('vert');
    await page.keyboard.press('Enter');
    await untilState(page, 'green', 'saved');
    // As a page that was opened before the role lost the language.
    await page.locator('#strings [name=lang]').evaluate((input) => (input.value = 'de'));
    await inputFor(page, 'lamp').fill('Lampe');
    await page.keyboard.press('Enter');
    await untilState(page, 'lamp', 'refused');
    expect(await entryFor(page, 'lamp').locator('.save-state').textContent()).toContain('may not');
    await page.goto('/strings?lang=de');
    expect(await page.textContent('.notice')).toContain('read this language');
    expect([await inputFor(page, 'red').isEditable(), await stored('fr')]).toEqual([
      false,
      ['vert', 'rouge'],
    ]);
  });

  test('mounted in an application, it saves in the background under the application’s author', async () => {
    const connection = new pg.Pool({ connectionString: db.url });
    defer(() => connection.end());
    const listener = createEditorListener({
      basePath: '/admin/translations',
      session: ({ req }) =>
        req.header('Cookie')?.includes('staff=1') ? { connection, author: 'staff 1' } : undefined,
      loginUrl: (back) => `/sign-in?${back}`,
    });
    const server = createServer((request, response) => {
      if (request.url.startsWith('/admin/translations')) return listener(request, response);
      if (!request.url.startsWith('/sign-in?')) return response.writeHead(404).end();
      response
        .writeHead(303, {
          'Set-Cookie': 'staff=1',
          Location: request.url.slice('/sign-in?'.length),
        })
        .end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    defer(() => server.close().closeAllConnections());
    const page = await newPage(browser);
    await page.goto(`http://127.0.0.1:${server.address().port}/admin/translations/strings?lang=fr`);
    await inputFor(page, 'green').fill('verte');
    await page.keyboard.press('Enter');
    await untilState(page, 'green', 'saved');
    expect(
      await db.owner.rows(`select author, db_user from i18n.v_history where new_trans = 'verte'`),
    ).toEqual([{ author: 'staff 1', db_user: db.owner.role }]);
  });
});
