import pg from 'pg';
import { automaticForm, createFormsApp, radioButtons } from 'pg-gettext/forms';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { createDatabase, defer, untilBlocked } from '../harness/fixtures.js';
import { Visitor } from './visitor.js';

let db;
let translator;

beforeAll(async () => {
  db = await createDatabase();
  translator = await db.login('translator');
  await db.owner.run(`
    create type urgency as enum ('low', 'high');
    create domain short_name as varchar(12) not null;
    create table ward (id integer primary key, name text not null);
    insert into ward values (1, 'surgery'), (2, 'maternity');
    create table product (id integer primary key, name text);
    insert into product values (1, 'bat'), (2, 'bat');
    create table sale (id integer primary key, product integer references product);
    create table drug (id integer primary key, name text not null);
    insert into drug select n, 'drug ' || n from generate_series(1, 300) as n;
    create table visit (
      id bigint generated always as identity primary key,
      title short_name unique, note text, memo varchar(40), empty text not null default '',
      urgency urgency not null default 'low', ward integer references ward, drug integer references drug,
      paid boolean not null default true, insured boolean,
      fee numeric(30, 10) check (fee >= 0), ratio float8, big bigint, day date, at timestamptz, tags jsonb,
      twice numeric generated always as (fee * 2) stored);
    create domain percent as integer check (value <= 100);
    create table slot (
      id integer primary key default 2, code text, share percent, small smallint, low integer, high integer,
      secret text default 'hush', seat integer unique deferrable initially deferred, check (low <= high));
    create unique index on slot (lower(code));
    insert into slot (id, code, seat) values (1, 'taken', 1);
    create table "odd ""one" (shop text, "the id" integer, name text, primary key (shop, "the id"));
    grant select on all tables in schema public to public`);
  await db.install({
    languages: ['de', 'de_AT'],
    roles: { translator: translator.role },
    tables: [
      { table: 'ward', translate: [{ column: 'name', context: 'ward' }] },
      { table: 'visit', translate: ['title'] },
      { table: 'product', key: ['id'], perRow: true, translate: ['name'] },
      { table: 'odd "one', key: ['shop', 'the id'], perRow: true, translate: ['name'] },
    ],
  });
});

beforeEach(() =>
  db.owner.run(`
    truncate visit, "odd ""one" restart identity;
    delete from i18n.i18n_translations;
    delete from i18n.i18n_row_translations;
    insert into visit (title, note, memo, fee, ratio, big, day, at, tags, ward, drug) values
      ('checkup', E'\\nfirst\\r\\nsecond\\r', E'two\\nlines', 12345678901234567890.0123456789, 'NaN',
        9223372036854775807, 'infinity', '2031-10-26 02:30:00.123456+02', '{"n": 1.10}', 1, 7);
    insert into "odd ""one" values ('a/b', 1, 'chair'), ('a/b', 2, 'chair');
    insert into i18n.i18n_translations (lang, context, orig, trans) values
      ('de', '', 'checkup', 'Vorsorge'), ('de', 'ward', 'surgery', 'Chirurgie'),
      ('de', '', 'high', 'hoch'), ('de', '', 'fee', 'Gebühr')`),
);

function open(table, key, { as = db.owner, lang = 'en', path = '/', ...more } = {}) {
  const options = '-c DateStyle=German -c TimeZone=Europe/Berlin';
  const pool = new pg.Pool({ connectionString: as.url, options });
  defer(() => pool.end());
  const form = automaticForm({ pool, table, key, suggestionsUrl: '/suggest', ...more });
  const app = createFormsApp({
    views: [
      { id: 'index', render: async (r) => ({ title: table, body: await form.render(r) }) },
      { id: 'suggest', render: form.suggestions },
    ],
    controllers: [
      {
        id: 'index',
        run: async (r) => ({ redirect: '/', message: `Saved ${await form.save(r)}` }),
      },
    ],
  });
  return new Visitor(app.request, undefined, { 'Accept-Language': lang }).request(path);
}

const visit = (id = 1) =>
  db.owner.value('select to_jsonb(visit)::text from visit where id = $1', [id]);
const translationsOf = (orig) =>
  db.owner.column(
    `select lang || ':' || trans from i18n.i18n_translations where orig = $1 order by 1`,
    [orig],
  );

test('columns become fields, with translated labels and choices', async () => {
  const page = await open('visit', ['1'], { lang: 'de' });
  const attributes = (name) => page.control(`column.${name}`).attributes;
  const types = ['title', 'paid', 'fee', 'at'].map((name) => attributes(name).type);
  expect(types).toEqual(['text', 'checkbox', 'number', 'datetime-local']);
  expect(['title', 'note', 'urgency'].map((name) => 'required' in attributes(name))).toEqual([
    true,
    false,
    true,
  ]);
  expect(['id', 'twice', 'fee'].map((name) => 'disabled' in attributes(name))).toEqual([
    true,
    true,
    false,
  ]);
  expect(page.control('column.urgency').texts('option')).toEqual(['low', 'hoch']);
  expect(page.control('column.ward').texts('option')).toEqual(['', 'Chirurgie', 'maternity']);
  expect(page.control('column.insured').texts('option')).toEqual(['', 'Ja', 'Nein']);
  expect(page.texts('label')).toEqual(expect.arrayContaining(['Gebühr', 'title – Deutsch']));
  expect(page.value('translation.de.title')).toBe('Vorsorge');
  expect(page.value('translation.de_AT.title')).toBe('');
  expect(page.control('translation.de_AT.title').attributes.placeholder).toBe('Vorsorge');
});

test('a foreign key to a perRow table shows each row’s own translation', async () => {
  await db.owner.run(`select i18n.upd_tx('de', 'bat', 'Schläger'),
    i18n.upd_row_tx(i18n.row_ref('public', 'product', 'name', '2'), 'de', 'Fledermaus')`);
  const page = await open('sale', undefined, { lang: 'de' });
  expect(page.texts('option')).toEqual(['', 'Fledermaus', 'Schläger']);
});

test('a foreign key with many rows gets suggestions', async () => {
  const page = await open('visit', ['1']);
  expect(page.texts('.help')).toContain('drug 7');
  const path = `${page.control('column.drug').attributes['data-suggest']}&q=UG 299`;
  const { text } = await open('visit', ['1'], { path });
  expect(JSON.parse(text)).toEqual([{ value: '299', label: 'drug 299' }]);
});

test('saving changes only what the user changed, and stores no fallback', async () => {
  const before = await visit();
  const page = await open('visit', ['1']);
  expect((await page.submit()).notice).toBe('Saved 1');
  expect(await visit()).toBe(before);
  await page.submit({ 'column.urgency': 'high' });
  expect(await visit()).toBe(before.replace('"low"', '"high"'));
  expect(await translationsOf('checkup')).toEqual(['de:Vorsorge']);
});

test('an emptied field is null, and a time is in the connection’s zone', async () => {
  const changes = {
    'column.note': '',
    'column.ward': '',
    'column.paid': [],
    'column.insured': 'false',
  };
  await (await open('visit', ['1'])).submit({ ...changes, 'column.at': '2031-07-01T12:00' });
  expect(JSON.parse(await visit())).toMatchObject({
    note: null,
    ward: null,
    paid: false,
    insured: false,
  });
  expect(await db.owner.value('select at from visit')).toEqual(new Date('2031-07-01T10:00Z'));
});

test('an edited text keeps its CRLF line breaks', async () => {
  await db.owner.run(`update visit set note = E'a\\r\\nb'`);
  await (await open('visit', ['1'])).submit({ 'column.note': 'a\nb\nc' });
  expect(await db.owner.value('select note from visit')).toBe('a\r\nb\r\nc');
});

test('a new row gets its defaults, its key and its translations', async () => {
  const page = await open('visit');
  expect(page.control('column.id')).toBeUndefined();
  const saved = await page.submit({ 'column.title': 'x-ray', 'translation.de.title': 'Röntgen' });
  expect(saved.notice).toBe('Saved 2');
  expect(JSON.parse(await visit(2))).toMatchObject({
    urgency: 'low',
    paid: true,
    note: null,
    empty: '',
  });
  expect(await db.owner.value(`select i18n._('x-ray', 'de')`)).toBe('Röntgen');
  const missing = `select lang from i18n.v_missing_translations where orig = 'x-ray'`;
  expect(await db.owner.column(missing)).toEqual(['de_AT']);
});

test('a new source text gets the old one’s translation as fuzzy, and keeps one of its own', async () => {
  const page = await open('visit', ['1']);
  const clash = await page.submit({ 'column.title': 'fee', 'translation.de.title': 'Honorar' });
  expect(clash.errors).toEqual([expect.stringContaining('translated already, as “Gebühr”')]);
  expect(await db.owner.value('select title from visit')).toBe('checkup');
  await page.submit({ 'column.title': 'surgery' });
  expect(await translationsOf('checkup')).toEqual(['de:Vorsorge']);
  expect(await db.owner.value(`select i18n.tx_or_null('surgery', 'de')`)).toBeNull();
  const carried = await open('visit', ['1']);
  expect([carried.value('translation.de.title'), carried.text]).toEqual([
    'Vorsorge',
    expect.stringContaining('It needs review'),
  ]);
  const approved = await carried.submit({ 'approve.translation.de.title': 'true' });
  expect(await db.owner.value(`select i18n.tx_or_null('surgery', 'de')`)).toBe('Vorsorge');
  await approved.submit({ 'column.title': 'fee' });
  expect(await db.owner.value(`select i18n.tx_or_null('fee', 'de')`)).toBe('Gebühr');
});

test('a perRow table stores the row’s own translation', async () => {
  await (await open('odd "one', ['a/b', '2'])).submit({ 'translation.de.name': 'Lehrstuhl' });
  const stored = 'select row_ref, trans from i18n.v_row_translations';
  expect(await db.owner.rows(stored)).toEqual([
    { row_ref: 'row:["public","odd \\"one","name","a/b","2"]', trans: 'Lehrstuhl' },
  ]);
  const page = await open('odd "one', ['a/b', '2']);
  expect(page.control('translation.de_AT.name').attributes.placeholder).toBe('Lehrstuhl');
  await page.submit({ 'column.name': 'seat' });
  expect(await db.owner.rows('select trans, fuzzy, stale from i18n.v_row_translations')).toEqual([
    { trans: 'Lehrstuhl', fuzzy: true, stale: false },
  ]);
  await db.owner.run(`update "odd ""one" set name = 'stool'`);
  const stale = await open('odd "one', ['a/b', '2']);
  expect(stale.texts('.help')).toEqual([expect.stringContaining('an earlier source text')]);
  await stale.submit({ 'translation.de.name': '' });
  expect(await db.owner.rows(stored)).toEqual([]);
});

test.each([
  [{ 'column.title': 'much too long a title' }, 'at most 12 characters'],
  [{ 'column.big': '1.5' }, 'Enter a whole number'],
  [{ 'column.fee': '0.00000000001' }, 'at most 10 decimal places'],
  [{ 'column.fee': '-1' }, 'visit_fee_check'],
  [{ 'column.tags': '{' }, 'invalid input syntax for type json'],
  [{ 'column.drug': '301' }, 'Key (drug)=(301) is not present'],
])('%j is refused with its cause, and what was typed stays', async (changes, cause) => {
  const before = await visit();
  const page = await (
    await open('visit', ['1'])
  ).submit({ ...changes, 'translation.de.title': 'neu' });
  expect([page.status, page.text]).toEqual([422, expect.stringContaining(cause)]);
  expect(page.value('translation.de.title')).toBe('neu');
  expect([await visit(), await translationsOf('checkup')]).toEqual([before, ['de:Vorsorge']]);
});

test('two people’s changes merge, and the second to change one field is told', async () => {
  const page = await open('visit', ['1']);
  const other = await db.connect();
  defer(() => other.run('rollback'));
  await other.run(`begin; update visit set memo = 'theirs', big = 5`);
  const waiting = page.submit({ 'column.memo': 'mine', 'column.note': 'new' });
  await untilBlocked(db);
  await other.run('commit');
  const told = await waiting;
  expect([told.status, told.errors]).toEqual([409, [expect.stringContaining('“theirs”')]]);
  expect([told.value('column.memo'), told.value('column.big')]).toEqual(['mine', '5']);
  await told.submit();
  expect(JSON.parse(await visit())).toMatchObject({ memo: 'mine', note: 'new', big: 5 });
});

test('grants decide: a translator changes only translations, and a reader nothing', async () => {
  const page = await open('visit', ['1'], { as: translator });
  await page.submit({
    'column.title': 'forged',
    'translation.de_AT.title': 'Gesundenuntersuchung',
  });
  expect(await translationsOf('checkup')).toContain('de_AT:Gesundenuntersuchung');
  expect(await db.owner.value('select title from visit')).toBe('checkup');

  const readers = await open('visit', ['1'], { as: await db.login('reader') });
  expect([readers.notice, readers.all('button')]).toEqual([
    'Your role may not change this table.',
    [],
  ]);
  const refused = await readers.submit({ 'translation.de.title': 'x' });
  expect([refused.status, refused.notice]).toEqual([403, 'Your role may not make this change.']);
});

test.each([[['2']], [['one']], [['1', '1']]])('the key %j finds no row', async (key) => {
  const page = await open('visit', key);
  expect([page.status, page.notice]).toEqual([404, 'There is no such row.']);
});

test.each([
  [{ 'column.code': 'TAKEN' }, ['code'], 'Another row has this value'],
  [{ 'column.seat': '1' }, ['seat'], 'Another row has this value'],
  [{ 'column.low': '2', 'column.high': '1' }, ['low', 'high'], 'slot_check'],
  [{ 'column.small': '1', 'column.share': '101' }, ['share'], 'percent_check'],
  [{ 'column.small': '40000', 'column.share': '1' }, ['small'], 'out of range'],
])('the database’s refusal of %j marks %j, and shows no row', async (typed, columns, cause) => {
  const page = await (await open('slot', undefined, { hide: ['secret'] })).submit(typed);
  const marked = page.all().filter(({ attributes }) => attributes['aria-invalid']);
  expect(marked.map(({ attributes }) => attributes.name)).toEqual(
    columns.map((name) => `column.${name}`),
  );
  expect(page.errors[0]).toContain(cause);
  expect(page.html).not.toMatch(/hush|Failing row/);
});

test('columns are chosen, ordered and given widgets, and the others keep their values', async () => {
  const options = {
    columns: ['urgency', 'note', 'title'],
    hide: ['note'],
    widgets: { urgency: radioButtons() },
    languages: ['de'],
  };
  const page = await open('visit', ['1'], options);
  expect(page.texts('.label')).toEqual(['urgency', 'title', 'title – German']);
  expect(page.control('column.urgency').attributes.type).toBe('radio');
  const before = JSON.parse(await visit());
  await page.submit({ 'column.urgency': 'high', 'column.note': 'not offered' });
  expect(JSON.parse(await visit())).toEqual({ ...before, urgency: 'high' });
  const misspelt = automaticForm({ pool: db.owner.client, table: 'visit', hide: ['notes'] });
  await expect(misspelt.render({ translator: { lang: 'en' } })).rejects.toThrow(
    'has no column "notes"',
  );
});

test('a translation that fails a check is stored only when the user insists', async () => {
  const asked = await (await open('visit', ['1'])).submit({ 'translation.de.title': '<b>Termin' });
  expect([asked.status, asked.errors.length, await translationsOf('checkup')]).toEqual([
    422,
    1,
    ['de:Vorsorge'],
  ]);
  expect(asked.control('anyway')).toBeDefined();
  await asked.submit({ anyway: 'true' });
  expect(await translationsOf('checkup')).toEqual(['de:<b>Termin']);
});
