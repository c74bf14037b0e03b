import { beforeAll, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { inputOf, logIn, serve, sourcesOf } from './fixture.js';

let db;
let editor;
let visitor;

beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run(`
    create table category (id serial primary key, name text);
    insert into category (name) values ('Outdor furniture');
    create table product (id integer primary key, name text);
    insert into product values (1, 'bench'), (2, 'Outdor furniture');
    grant select on product to public`);
  await db.install({
    languages: ['de'],
    tables: [
      { table: 'category', translate: [{ column: 'name', maxLength: 20 }] },
      { table: 'product', key: ['id'], perRow: true, translate: ['name'] },
    ],
  });
  editor = await serve(db.url);
  visitor = await logIn(editor, db.owner);
});

const missing = (who = visitor) => who.request('/strings?lang=de&state=missing');

test('a perRow text is listed once, and also as a key if a shared column has it', async () => {
  expect(sourcesOf(await missing())).toEqual(['Outdor furniture', 'bench', 'Outdor furniture']);
  await db.owner.run('delete from product where id = 2');
});

test('a corrected source is missing at once, also for a reader, and listing it writes nothing', async () => {
  await db.owner.run(`select i18n.upd_tx('de', 'Outdor furniture', 'Gartenmöbel');
    update category set name = 'Outdoor furniture'`);
  const reader = await logIn(editor, await db.login('reader'));
  for (const who of [reader, visitor]) {
    expect(sourcesOf(await missing(who))).toEqual(['Outdoor furniture', 'bench']);
    expect((await who.request('/')).texts('.badge')).toEqual(['Missing: 2']);
  }
  expect(
    await db.owner.value(`select count(*)::integer from i18n.i18n_keys where orig like 'Outdoor%'`),
  ).toBe(0);

  const page = await missing();
  const input = inputOf(page, 'Outdoor furniture');
  const asked = await page.submit({ [input]: 'Möbel für Garten und Terrasse' });
  expect(asked.errors).toEqual([expect.stringContaining('may have 20')]);
  expect(sourcesOf(await asked.submit({ [input]: 'Gartenmöbel' }))).toEqual(['bench']);
  expect(await db.owner.value(`select i18n._('Outdoor furniture', 'de')`)).toBe('Gartenmöbel');
});

test('new values page forward and back, however long and alike they are', async () => {
  await db.owner.run(
    `insert into category (name) select repeat(E'lang "😀\\n', 900) || n from generate_series(1, 40) as n`,
  );
  const first = await missing();
  const second = await first.follow('next');
  expect(new Set([first, second].flatMap(sourcesOf)).size).toBe(41);
  expect(sourcesOf(second)).toHaveLength(16);
  expect(sourcesOf(await second.follow('prev'))).toEqual(sourcesOf(first));
  await db.owner.run(`delete from category where name like 'lang%'`);
});

test('a finished text of a row can be marked as fuzzy', async () => {
  const page = await missing();
  const input = inputOf(page, 'bench');
  await page.submit({ [input]: 'Bank' });
  await (
    await visitor.request('/strings?lang=de&q=bench')
  ).submit({ [`review.${input.split('.')[1]}`]: 'true' });
  expect(await db.owner.rows('select trans, fuzzy from i18n.v_row_translations')).toEqual([
    { trans: 'Bank', fuzzy: true },
  ]);
});

test('sources that look the same are pointed out, and a retired key’s translation stays as a suggestion', async () => {
  await db.owner.run('insert into category (name) select unnest($1::text[])', [
    ['Café', 'Cafe\u0301', 'Café '],
  ]);
  const page = await visitor.request('/sources');
  expect(page.all('.listing')[0].texts('bdi')).toEqual(['CafeU+0301', 'Café', 'Café␣']);
  expect(page.texts('.choice')).toEqual(['Outdor furniture']);
  expect((await page.submit()).notice).toBe('Retired 0 keys.');
  expect((await page.submit({ key: page.control('key').attributes.value })).notice).toBe(
    'Retired 1 key.',
  );
  const values = {
    _csrf: page.value('_csrf'),
    lang: 'de',
    entry: 'value:["","Outdoor furnishing"]',
  };
  await db.owner.run(`delete from i18n.i18n_translations where orig = 'Outdoor furniture'`);
  const { html } = await visitor.request('/similar', {
    method: 'POST',
    body: new URLSearchParams(values),
  });
  expect(html).toContain('Gartenmöbel');
});
