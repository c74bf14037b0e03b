import { setTimeout } from 'node:timers/promises';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { available } from '../harness/programs.js';
import {
  entryFor,
  executablePath,
  faults,
  fillLogin,
  inputFor,
  launch,
  leading,
  newPage,
  seriousFaults,
  untilState,
} from './browser.js';
import { serve } from './fixture.js';

const LANDS = Array.from({ length: 28 }, (_, n) => `land ${n + 1}`);

describe.skipIf(!available('chromium', executablePath !== undefined))('typing in a browser', () => {
  let db;
  let editor;
  let browser;

  beforeAll(async () => {
    db = await createDatabase();
    await db.install({ languages: ['de'], tables: [] });
    await db.owner.run('insert into i18n.i18n_keys (orig) select unnest($1::text[])', [LANDS]);
    editor = await serve(db.url);
    browser = await launch();
  });

  beforeEach(() => db.owner.run('delete from i18n.i18n_translations'));
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  async function open(query = '', { url } = editor) {
    const page = await newPage(browser, { baseURL: url });
    await page.goto(`/strings?lang=de&focus=first&${query}`);
    await fillLogin(page, db.owner);
    return page;
  }

  const stored = () =>
    db.owner.column(`select trans || case when fuzzy then '?' else '' end
    from i18n.i18n_translations join i18n.i18n_keys as known using (orig) order by known.id`);
  const isFocused = (input) => input.evaluate((element) => element.matches(':focus'));

  /** Holds the requests to a URL back, until the function that it gives is called. */
  async function hold(page, url) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(url, (route) => released.then(() => route.continue()));
    return release;
  }

  test('25 translations typed with no pause are stored whole, while each save takes a second', async () => {
    const page = await open('state=missing');
    await page.route('**/string', (route) => setTimeout(1000).then(() => route.continue()));
    const releaseNextPage = await hold(page, /after=/);
    const texts = LANDS.slice(0, 25).map((_, n) => `Albanien ${n}`);
    await page.keyboard.type(`${texts.join('\n')}\nVoraus\nWei`);
    expect(await page.textContent('#saving')).toContain('Saving…');
    releaseNextPage();
    await inputFor(page, 'land 26').waitFor();
    await page.keyboard.type('ter\n');
    await page.locator('[data-save=saved]').nth(26).waitFor();
    expect(await stored()).toEqual([...texts, 'Voraus', 'Weiter']);
    expect(await page.isVisible('#saving')).toBe(false);
  });

  test('what is typed into a string while it is being saved stays, and is saved after it', async () => {
    const page = await open('q=land+2');
    const release = await hold(page, '**/string');
    await page.keyboard.type('Erst\n');
    await inputFor(page, 'land 2').press('End');
    await page.keyboard.type('es\n');
    await inputFor(page, 'land 2').pressSequentially('!');
    release();
    await untilState(page, 'land 2', 'edited');
    expect(await stored()).toEqual(['Erstes']);
    expect(await inputFor(page, 'land 2').inputValue()).toMatch(/^(!Erstes|Erstes!)$/);
  });

  test('a failed check calls the cursor back and asks, but never takes it from somebody who types on', async () => {
    const page = await open('q=land+2');
    await page.keyboard.type('Land %s\n');
    await untilState(page, 'land 2', 'refused');
    expect([await isFocused(inputFor(page, 'land 2')), await stored()]).toEqual([true, []]);
    expect(await entryFor(page, 'land 2').locator('.error').textContent()).toContain('%s');
    expect(await seriousFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Save anyway' }).click();
    await untilState(page, 'land 2', 'saved');

    const release = await hold(page, '**/string');
    await page.keyboard.type('<b>\nTip');
    release();
    await untilState(page, 'land 20', 'refused');
    await page.keyboard.type('pen\n');
    await untilState(page, 'land 21', 'saved');
    expect(await stored()).toEqual(['Land %s', 'Tippen']);
    await page.getByRole('button', { name: 'Go to the string' }).click();
    expect(await isFocused(inputFor(page, 'land 20'))).toBe(true);
  });

  test('a page is approved at once, but for what fails a check', async () => {
    await db.owner.run(`insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values
      ('de', 'land 1', 'eins', true), ('de', 'land 2', '{zwei}', true), ('de', 'land 3', 'drei', true)`);
    const page = await open('state=fuzzy');
    await page.getByRole('button', { name: 'Approve all' }).click();
    for (const [n, state] of ['saved', 'refused', 'saved'].entries())
      await untilState(page, `land ${n + 1}`, state);
    expect(await stored()).toEqual(['eins', '{zwei}?', 'drei']);
  });

  test('typing goes on through a restart of the editor, and is stored after the next login', async () => {
    const first = await serve(db.url);
    const page = await open('q=land+2', first);
    await first.close();
    await page.keyboard.type('Eins\nZwei\n');
    await untilState(page, 'land 20', 'waiting');
    await serve(db.url, { port: first.port });
    const opening = page.context().waitForEvent('page');
    await page.getByRole('link', { name: 'Log in, in a new tab' }).click();
    await fillLogin(await opening, db.owner);
    await page.evaluate(`dispatchEvent(new Event('focus'))`);
    await page.locator('[data-save=saved]').nth(1).waitFor();
    expect(await stored()).toEqual(['Eins', 'Zwei']);
  });

  test('a draft outlives a reload, and does not overwrite unasked what was stored since', async () => {
    const page = await open('q=land+28');
    await page.keyboard.type('Entwurf');
    await db.owner.run(`select i18n.upd_tx('de', 'land 28', 'Fremd')`);
    await leading(page, () => page.reload());
    expect(await inputFor(page, 'land 28').inputValue()).toBe('Entwurf');
    await page.keyboard.press('Enter');
    await untilState(page, 'land 28', 'refused');
    expect([await page.textContent('.error'), await stored()]).toEqual([
      expect.stringContaining('“Fremd”'),
      ['Fremd'],
    ]);
  });
});
