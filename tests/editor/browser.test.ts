import { once } from 'node:events';
import { serve as listen } from '@hono/node-server';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { fillClinic } from '../../examples/clinic/start-clinic.js';
import { startMail } from '../forms/mail-fixture.js';
import { createDatabase, defer } from '../harness/fixtures.js';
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
  press,
  seriousFaults,
  untilState,
} from './browser.js';
import { serve } from './fixture.js';

const SCRIPT = '</textarea>"><script>document.title = "broken"</script><img src=x>';

describe.skipIf(!available('chromium', executablePath !== undefined))('in a browser', () => {
  let db;
  let editor;
  let browser;

  beforeAll(async () => {
    db = await createDatabase();
    await fillClinic(db.owner);
    await db.owner.run(`
      alter table document_type add fee numeric default 12345678901234567890.10,
        add since timestamp default '2031-01-02 03:04:00.567891', add ends date default 'infinity',
        add note text default E'\\nline\\r\\nline\\r', add code varchar(9) default E'a\\nb';
      insert into relationship (description) values ('aunt'), ('uncle'), ('cousin'), ('niece');
      insert into i18n.i18n_languages values ('ar');
      select i18n.collect(), i18n.register_key('{n} day', '', '{n} days')`);
    await db.owner.run('select i18n.i18n($1)', [SCRIPT]);
    editor = await serve(db.url);
    browser = await launch();
  });

  afterEach(() => expect(faults.splice(0)).toEqual([]));

  async function open(path, { as = db.owner, ...options } = {}) {
    const page = await newPage(browser, { baseURL: editor.url, ...options });
    await page.goto(path);
    await fillLogin(page, as);
    return page;
  }

  async function inView(description) {
    const sql = `select l10n_description from v_relationships where description = '${description}'`;
    return db.owner.value(`set local i18n.lang = 'de'; ${sql}`);
  }

  test('it works without JavaScript', async () => {
    const page = await open('/strings?lang=de&q=niece', { javaScriptEnabled: false });
    await inputFor(page, 'niece').fill('Nichte');
    await page.keyboard.press('Tab');
    await leading(page, () => page.keyboard.press('Enter'));
    expect(await inView('niece')).toBe('Nichte');
  });

  test('the second of two people is told, and loses nothing', async () => {
    const [first, second] = [
      await open('/strings?lang=de&q=uncle'),
      await open('/strings?lang=de&q=uncle'),
    ];
    for (const [page, text, state] of [
      [first, 'Onkel', 'saved'],
      [second, 'Oheim', 'refused'],
    ]) {
      await inputFor(page, 'uncle').fill(text);
      await page.keyboard.press('Enter');
      await untilState(page, 'uncle', state);
    }
    expect(await second.textContent('.error')).toContain('changed this to “Onkel”');
    expect([await inView('uncle'), await inputFor(second, 'uncle').inputValue()]).toEqual([
      'Onkel',
      'Oheim',
    ]);
    expect(await seriousFaults(second)).toEqual([]);
    await second.click('.save');
    await untilState(second, 'uncle', 'saved');
    expect(await inView('uncle')).toBe('Oheim');
  });

  test('a reader sees the strings, and cannot write', async () => {
    const page = await open('/strings?lang=de', { as: await db.login('reader') });
    expect(await page.textContent('.notice')).toContain('not change them');
    expect(await inputFor(page, 'sister').inputValue()).toBe('Schwester');
    expect(await inputFor(page, 'sister').isEditable()).toBe(false);
    expect(await page.getByRole('button', { name: 'Save' }).count()).toBe(0);
    expect(await seriousFaults(page)).toEqual([]);
  });

  test('<script> in a source string or a translation stays text', async () => {
    const page = await open('/strings?lang=de&q=<script>');
    await page.fill('.entry textarea', SCRIPT);
    await page.click('.save');
    await page.waitForSelector('[data-save=saved]');
    await page.reload();
    expect([await page.textContent('.source'), await page.inputValue('.entry textarea')]).toEqual([
      SCRIPT,
      SCRIPT,
    ]);
    expect(await page.locator('main :is(script, img)').count()).toBe(0);
    expect(await db.owner.value(`select i18n._($1, 'de')`, [SCRIPT])).toBe(SCRIPT);
  });

  test('the automatic form saves a row and its translation, and leaves the rest as it was', async () => {
    const rest = `select (to_jsonb(document_type) - 'retention_years')::text from document_type where id = 1`;
    const before = await db.owner.value(rest);
    const page = await open('/row?table=public.document_type&key=1');
    await page.getByLabel('retention_years').fill('15');
    await page.getByLabel('name – Arabic').fill('خطاب إحالة');
    await press(page, 'Save');
    expect(await page.textContent('.notice')).toBe('The row is saved.');
    expect(await db.owner.value(rest)).toBe(before);
    expect(
      await db.owner.rows(`set local i18n.lang = 'ar';
      select l10n_name, retention_years from v_document_types where id = 1`),
    ).toEqual([{ l10n_name: 'خطاب إحالة', retention_years: 15 }]);
    expect(
      await page.getByLabel('name – Arabic').evaluate((input) => input.matches(':dir(rtl)')),
    ).toBe(true);
  });

  test('the counts of a large catalog follow the Languages page, or wait behind a link', async () => {
    const page = await open('/');
    const counted = await page.textContent('#language-de');
    await db.admin.run(
      `update pg_class set reltuples = 1e6 where oid = 'i18n.i18n_keys'::regclass`,
    );
    defer(() => db.owner.run('analyze i18n.i18n_keys'));
    expect(await (await page.reload()).text()).toContain('Count the strings');
    await page.waitForSelector('#language-de progress');
    expect(await page.textContent('#language-de')).toBe(counted);
    const plain = await open('/', { javaScriptEnabled: false });
    await leading(plain, () => plain.click('a.count'));
    expect(await plain.textContent('#language-de')).toBe(counted);
  });

  test('an input fetches suggestions', async () => {
    const page = await open('/');
    await page.getByRole('combobox', { name: 'Language' }).fill('swed');
    await expect
      .poll(() => page.locator('datalist').innerHTML(), { timeout: 20_000 })
      .toBe('<option value="sv" label="Swedish"></option>');
  });

  test('a suggestion or the source is taken over, and the input is as high as its source', async () => {
    const long = 'a long explanation '.repeat(12).trim();
    await db.owner.run(`select i18n.i18n('referral letters'), i18n.i18n($1)`, [long]);
    const page = await open('/strings?lang=de&state=missing');
    await inputFor(page, 'referral letters').focus();
    await entryFor(page, 'referral letters').locator('.suggestions button').click();
    expect(await inputFor(page, 'referral letters').inputValue()).toBe(
      await db.owner.value(`select i18n.pgettext('document type', 'referral letter', 'de')`),
    );
    await page.keyboard.press('Escape');
    await untilState(page, 'referral letters', 'unchanged');
    expect(await inputFor(page, 'referral letters').inputValue()).toBe('');

    const entry = page.locator('.entry', { hasText: long });
    const [source, input] = await Promise.all(
      ['.source', 'textarea'].map((part) => entry.locator(part).boundingBox()),
    );
    expect(source.height).toBeGreaterThan(80);
    expect(input.height).toBeGreaterThanOrEqual(source.height);
    await entry.getByRole('button', { name: 'Copy source' }).click();
    expect(await entry.locator('textarea').inputValue()).toBe(long);
  });

  test('a placeholder keeps its direction amid Arabic', async () => {
    const page = await open('/strings?lang=ar&q=aunt');
    await inputFor(page, 'aunt').fill('عمة %s هنا');
    const [percent, letter] = await page
      .locator('.picture .code')
      .evaluate(({ firstChild: text, ownerDocument }) =>
        [0, 1].map((index) => {
          const range = ownerDocument.createRange();
          range.setStart(text, index);
          range.setEnd(text, index + 1);
          return range.getBoundingClientRect().x;
        }),
      );
    expect(percent).toBeLessThan(letter);
  });

  test('the mail form sends to those who stay ticked', async () => {
    const { app, received } = await startMail();
    const server = listen({
      fetch: app.fetch,
      hostname: '127.0.0.1',
      port: 0,
      overrideGlobalObjects: false,
    });
    await once(server, 'listening');
    defer(() => server.close());
    const page = await newPage(browser);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect(await page.getByLabel('From').isDisabled()).toBe(true);
    expect(await seriousFaults(page)).toEqual([]);
    await page.getByLabel('French team').uncheck();
    await page.getByLabel('Subject').fill('New strings');
    await page.getByLabel('Message').fill('Please translate.');
    await press(page, 'Send');
    expect(await page.textContent('.notice')).toBe('The mail was sent.');
    expect(received).toMatchObject([{ to: ['de@example.org'], subject: 'New strings' }]);
  });

  test('every page fits a phone, and axe finds no serious fault in either colour scheme', async () => {
    const page = await open('/', { locale: 'de', viewport: { width: 360, height: 700 } });
    const table = 'table=public.document_type';
    const paths = [
      '',
      'strings?lang=ar',
      'tables',
      `rows?${table}`,
      `row?${table}&key=2`,
      `row?${table}`,
      'files',
      'history',
      'sources',
      'nothing',
      'login',
    ];
    for (const path of paths) {
      await page.goto(`/${path}`);
      expect(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(360);
      expect(await seriousFaults(page)).toEqual([]);
    }
  });
});
