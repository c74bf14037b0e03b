import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { findRowTexts } from '../../src/editor/strings/row-texts.js';
import { describeTable } from '../../src/forms/automatic/describe-table.js';
import { createDatabase, defer, untilBlocked } from '../harness/fixtures.js';
import { inputOf, logIn, serve, sourcesOf } from './fixture.js';

let db;
let editor;
let visitor;

beforeAll(async () => {
  db = await createDatabase();
  const translator = await db.login('translator');
  await db.owner.run(`
    create table colour (id integer primary key, name text);
    insert into colour values (1, 'red'), (2, 'green');
    create table product (id integer primary key, name text);
    grant select on colour, product to public`);
  await db.install({
    languages: ['de', 'de_AT', 'pl'],
    roles: { translator: translator.role },
    tables: [
      { table: 'colour', translate: [{ column: 'name', context: 'paint' }] },
      { table: 'product', key: ['id'], perRow: true, collect: false, translate: ['name'] },
    ],
  });
  editor = await serve(db.url);
  visitor = await logIn(editor, translator);
});

const open = (query = '') => visitor.request(`/strings?lang=de&${query}`);
const buttonOf = (page, orig) => inputOf(page, orig).split('.')[1];
const stored = (lang = 'de') =>
  db.owner.column(
    `select concat_ws('|', orig, trans, plurals, case when fuzzy then 'fuzzy' end)
    from i18n.i18n_translations where lang = $1 order by orig`,
    [lang],
  );
const EMPTY = 'delete from i18n.i18n_keys; delete from i18n.i18n_translations; delete from product';

describe('saving', () => {
  beforeEach(() =>
    db.owner.run(`${EMPTY};
      insert into i18n.i18n_keys (orig, plural) values
        ('cat', null), ('dog', null), ('bird', null), ('file', 'files');
      insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values
        ('de', 'cat', E'\\nKatze\\r\\n', false), ('de', 'dog', 'Hund?', true);
      insert into product values (1, 'lamp')`),
  );
  const BEFORE = ['cat|\nKatze\r\n', 'dog|Hund?|fuzzy'];

  test('stores all that was typed and nothing else, and moves on', async () => {
    const page = await open();
    const next = await page.submit({
      [inputOf(page, 'bird')]: 'Vo\n gel',
      [inputOf(page, 'lamp')]: 'Lampe',
      save: buttonOf(page, 'bird'),
    });
    expect(next.notice).toBe('Saved 2 translations.');
    expect(await stored()).toEqual(['bird|Vo\n gel', ...BEFORE]);
    expect(await db.owner.column('select trans from i18n.v_row_translations')).toEqual(['Lampe']);
    expect(next.control(inputOf(next, 'file')).attributes).toHaveProperty('autofocus');
  });

  test('shows the fallback beside an empty input, and never stores it', async () => {
    const page = await visitor.request('/strings?lang=de-at');
    expect(page.texts('.fallback').slice(0, 2)).toEqual([
      'Readers now get:  Katze ',
      'Readers now get: dog',
    ]);
    await page.submit({ save: buttonOf(page, 'cat') });
    expect(await stored('de_AT')).toEqual([]);
  });

  test('approves a fuzzy text, marks one as fuzzy, and removes an emptied one', async () => {
    const page = await open();
    const next = await page.submit({
      save: buttonOf(page, 'dog'),
      [`review.${buttonOf(page, 'cat')}`]: 'true',
    });
    expect(await stored()).toEqual(['cat|\nKatze\r\n|fuzzy', 'dog|Hund?']);
    await next.submit({ [inputOf(page, 'cat')]: '' });
    expect(await stored()).toEqual(['dog|Hund?']);
  });

  test('gives each plural form of the language an input, and wants them all', async () => {
    const page = await visitor.request('/strings?lang=pl&q=files');
    expect(page.texts('label').filter((text) => text.startsWith('For'))).toEqual([
      'For 1',
      'For 2, 3, 4, …',
      'For 0, 5, 6, …',
    ]);
    const [one, few, many] = [0, 1, 2].map((form) => inputOf(page, 'file', form));
    const partial = await page.submit({ [one]: 'plik', [few]: 'pliki' });
    expect(partial.errors).toEqual(['Fill in every plural form, or none.']);
    await partial.submit({ [many]: 'plików' });
    expect(await db.owner.value(`select i18n.ngettext('file', 'files', 12, 'pl')`)).toBe('plików');
  });

  test('tells the second of two people, even if the first has not committed yet', async () => {
    const page = await open('state=missing');
    const first = await db.connect();
    defer(() => first.run('rollback'));
    await first.run(`begin; select i18n.upd_tx('de', 'bird', 'Vogel')`);
    const waiting = page.submit({
      [inputOf(page, 'bird')]: 'Piepmatz',
      [inputOf(page, 'lamp')]: 'Lampe',
    });
    await untilBlocked(db);
    await first.run('commit');
    const told = await waiting;
    expect([told.status, told.errors]).toEqual([409, [expect.stringContaining('“Vogel”')]]);
    expect(await stored()).toContain('bird|Vogel');
    expect((await told.submit()).notice).toBe('Saved 2 translations.');
    expect(await stored()).toContain('bird|Piepmatz');
  });

  const LAMP = `i18n.row_ref('public', 'product', 'name', (select min(id)::text from product))`;
  test.each([
    ['an insert', 'bird', '', `insert into i18n.i18n_translations values ('de', 'bird', 'theirs')`],
    [
      'an update',
      'dog',
      '',
      `update i18n.i18n_translations set trans = 'theirs' where orig = 'dog'`,
    ],
    ['a row’s first text', 'lamp', '', `select i18n.upd_row_tx(${LAMP}, 'de', 'theirs')`],
    [
      'a row’s first draft',
      'lamp',
      '',
      `select i18n.upd_row_tx(${LAMP}, 'de', 'theirs', fuzzy => true)`,
    ],
    [
      'a row’s next text',
      'lamp',
      `select i18n.upd_row_tx(${LAMP}, 'de', 'first')`,
      `select i18n.upd_row_tx(${LAMP}, 'de', 'theirs')`,
    ],
  ])(
    'does not overwrite %s that plain SQL has not committed yet',
    async (_, orig, before, write) => {
      await db.owner.run(before);
      const page = await open();
      const first = await db.connect();
      defer(() => first.run('rollback'));
      await first.run(`begin; ${write}`);
      const waiting = page.submit({ [inputOf(page, orig)]: 'mine' });
      await untilBlocked(db);
      await first.run('commit');
      const told = await waiting;
      const texts = () =>
        db.owner.column(`select trans from (select trans from i18n.i18n_translations
        union all select trans from i18n.i18n_row_translations) as texts where trans in ('mine', 'theirs')`);
      expect([told.status, told.errors]).toEqual([409, [expect.stringContaining('“theirs”')]]);
      expect(await texts()).toEqual(['theirs']);
      await told.submit();
      expect(await texts()).toEqual(['mine']);
    },
  );

  test('leaves alone, and does not approve, what somebody else wrote meanwhile', async () => {
    const page = await open();
    await db.owner.run(`update i18n.i18n_translations set trans = 'Köter' where orig = 'dog'`);
    await page.submit({ [inputOf(page, 'bird')]: 'Vogel' });
    const told = await page.submit({ save: buttonOf(page, 'dog') });
    expect(told.errors).toEqual([expect.stringContaining('“Köter”')]);
    expect(await stored()).toContain('dog|Köter|fuzzy');
  });

  test('keeps the typed text when its source has changed or is gone', async () => {
    const page = await open();
    const [lamp, file] = [inputOf(page, 'lamp'), inputOf(page, 'file', 1)];
    await db.owner.run(
      `update product set name = 'torch'; delete from i18n.i18n_keys where orig = 'file'`,
    );
    const changed = await page.submit({ [lamp]: 'Lampe' });
    expect([changed.value(lamp), changed.errors]).toEqual([
      'Lampe',
      [expect.stringContaining('has changed')],
    ]);
    const gone = await page.submit({ [inputOf(page, 'file')]: 'Datei', [file]: 'Dateien' });
    expect([gone.value(file), gone.errors]).toEqual([
      'Dateien',
      [expect.stringContaining('removed')],
    ]);
    expect(await stored()).toEqual(BEFORE);
  });

  test('tells of a changed source even after the page came back for another cause', async () => {
    const page = await open();
    await db.owner.run(`update product set name = 'torch'`);
    const back = await page.submit({
      [inputOf(page, 'lamp')]: 'Lampe',
      [inputOf(page, 'file')]: 'Datei',
    });
    const told = await back.submit({ [inputOf(page, 'file', 1)]: 'Dateien' });
    expect(told.errors).toEqual([expect.stringContaining('source text has changed')]);
    expect((await told.submit()).notice).toBe('Saved 2 translations.');
  });

  test('a failed check stops and asks, and "Save anyway" holds only for the text it was about', async () => {
    const page = await open();
    const [bird, lamp] = [inputOf(page, 'bird'), inputOf(page, 'lamp')];
    const asked = await page.submit({ [bird]: 'Vogel {name}', [lamp]: ' ' });
    expect([asked.status, asked.errors.length]).toEqual([422, 2]);
    expect([asked.value(bird), asked.errors[0]]).toEqual([
      'Vogel {name}',
      expect.stringContaining('{name}'),
    ]);
    const waivers = (shown) =>
      shown
        .all()
        .filter(({ attributes }) => attributes.name === 'anyway')
        .map(({ attributes }) => attributes.value);
    const other = await asked.submit({ anyway: waivers(asked), [bird]: 'Vogel {x}' });
    expect(other.errors).toEqual([expect.stringContaining('{x}')]);
    expect(await stored()).toEqual(BEFORE);
    expect((await other.submit({ anyway: waivers(other) })).notice).toBe('Saved 2 translations.');

    const failing = await open('state=failing');
    expect([sourcesOf(failing), failing.texts('.warning').length]).toEqual([
      ['cat', 'bird', 'lamp'],
      3,
    ]);
  });

  test('a fuzzy text is checked when it is approved, and a whole page is approved at once', async () => {
    const page = await open();
    const bird = inputOf(page, 'bird');
    const drafted = await page.submit({
      [bird]: 'Vogel {x}',
      [`review.${buttonOf(page, 'bird')}`]: 'true',
    });
    const asked = await drafted.submit({ save: 'page' });
    expect(asked.errors).toEqual([expect.stringContaining('{x}')]);
    expect((await asked.submit({ save: 'page', [bird]: 'Vogel' })).notice).toBe(
      'Saved 2 translations.',
    );
    expect(await stored()).toEqual(['bird|Vogel', BEFORE[0], 'dog|Hund?']);
  });

  test('does not say "Saved" where the database stored nothing', async () => {
    await db.owner
      .run(`create function swallow() returns trigger language plpgsql as 'begin return null; end';
      create trigger swallow before insert or update or delete on i18n.i18n_translations for each row execute function swallow()`);
    defer(() => db.owner.run('drop function swallow cascade'));
    const page = await open();
    for (const typed of [{ [inputOf(page, 'bird')]: 'Vogel' }, { [inputOf(page, 'dog')]: '' }]) {
      expect((await page.submit(typed)).notice).toBe('The database did not store this.');
    }
    expect((await page.submit({ save: buttonOf(page, 'cat') })).notice).toBe('');
  });

  test('remembers the language, and a second one beside the source', async () => {
    const own = await logIn(editor, db.owner);
    await own.request('/strings?lang=pl&beside=de');
    const page = await own.request('/strings');
    expect([page.texts('h1'), page.texts('.beside')]).toEqual([
      ['Strings in Polish'],
      ['German: \nKatze\n'],
    ]);
    expect((await own.request('/files')).value('lang')).toBe('pl');
    expect((await own.request('/strings?beside=')).texts('.beside')).toEqual([]);
  });

  test.each([
    ['cafe', 'Café'],
    ['CAFÉ', 'cafe'],
    ['café', 'cafe\u0301'],
    ['lodz', 'Łódź'],
    ['strasse', 'Straße'],
    ['елка', 'Ёлка'],
    ['كتب', 'كَتَبَ'],
  ])('a search for %s finds %s', async (q, text) => {
    await db.owner.run(`select i18n.upd_tx('de', 'bird', $1)`, [text]);
    await db.owner.run('update product set name = $1', [text]);
    expect(sourcesOf(await open(`q=${q}`))).toEqual(['bird', text]);
    expect((await visitor.request(`/rows?table=public.product&q=${q}`)).all('tr')).toHaveLength(2);
  });

  test('shows what a stale text was made for, and approves it', async () => {
    await db.owner
      .run(`select i18n.upd_row_tx('row:["public","product","name","1"]', 'de', 'Lampe');
      update product set name = 'lamp.'`);
    const page = await open('state=stale');
    expect(page.texts('.aside')).toContain('Translated from: lamp');
    expect(sourcesOf(await page.submit({ save: buttonOf(page, 'lamp.') }))).toEqual([]);
    expect(await db.owner.value('select stale from i18n.v_row_translations')).toBe(false);
  });

  test('a reader gets a clear refusal', async () => {
    const page = await (await logIn(editor, await db.login('reader'))).request('/strings?lang=de');
    const refused = await page.submit({ [inputOf(page, 'bird')]: 'Vogel' });
    expect([refused.status, refused.notice]).toEqual([
      403,
      expect.stringContaining('may not make this change'),
    ]);
    expect(await stored()).toEqual(BEFORE);
  });
});

// Each filter has matches that lie near each other, and matches that are thousands of keys apart.
describe('a list of 12,000 strings', () => {
  beforeAll(() =>
    db.owner.run(`${EMPTY};
      insert into i18n.i18n_keys (orig, context) values ('red', 'paint');
      insert into i18n.i18n_keys (orig) select 'key ' || n from generate_series(1, 12000) as n;
      insert into i18n.i18n_keys (orig, context) values ('green', 'paint'), ('green', ''), ('100%_', 'paint');
      insert into i18n.i18n_translations (lang, orig, trans, fuzzy)
        select 'de', 'key ' || n, 'Wort ' || n, n % 5500 = 1 from generate_series(1, 12000) as n
        where n > 30 and n <> 11999 or n = 1;
      insert into product select n, 'item ' || n from generate_series(1, 30) as n;
      insert into i18n.i18n_translations (lang, orig, trans) values ('de', 'item 2', 'Ding'), ('pl', 'red', 'x');
      select i18n.upd_row_tx('row:["public","product","name","3"]', 'de', 'Zeug', fuzzy => true);
      select i18n.upd_row_tx('row:["public","product","name","4"]', 'de', 'Kram', 'older');
      update i18n.i18n_translations set trans = trans || ' ' where orig in ('key 40', 'key 5501', 'key 11500');
      analyze`),
  );
  const range = (word, from, to) =>
    Array.from({ length: to - from + 1 }, (_, n) => `${word} ${from + n}`);
  const links = (page) => page.all('a').map(({ attributes }) => attributes.rel);

  test.each([
    ['state=fuzzy', ['key 1', 'key 5501', 'key 11001', 'item 3']],
    ['state=stale', ['item 4']],
    ['state=translated&q=item', ['item 2']],
    ['state=translated&q=1199', ['key 1199', 'key 11199', ...range('key', 11990, 11998)]],
    ['context=paint', ['red', 'green', '100%_']],
    ['table=public.colour', ['red', 'green']],
    ['table=public.product&q=zeug', ['item 3']],
    ['q=WORT+12000', ['key 12000']],
    ['q=%25_', ['100%_']],
    ['q=x', []],
    ['state=failing', ['key 40', 'key 11500']],
    ['state=failing&q=115', ['key 11500']],
  ])('%s', async (query, sources) => expect(sourcesOf(await open(query))).toEqual(sources));

  test('each row’s translation is found by index, not by reading all of them', async () => {
    await db.owner.run(`insert into product select n, 'bulk' from generate_series(100, 399) as n;
      select i18n.upd_row_tx(row_ref, 'pl', 'hurt') from i18n.v_row_texts where orig = 'bulk';
      analyze`);
    defer(() => db.owner.run('delete from product where id >= 100'));
    const { client } = db.admin;
    await client.query('begin');
    defer(() => client.query('rollback'));
    const table = await describeTable(client, 'public', 'product');
    const filter = { lang: 'pl', state: 'fuzzy' };
    await findRowTexts(client, table, table.columns[1], filter, { limit: 26 });
    const read = `select pg_stat_get_xact_tuples_returned(oid) + pg_stat_get_xact_tuples_fetched(oid)
      from pg_class where relname like 'i18n_row_translations%'`;
    const rowsRead = (await db.admin.column(read)).reduce((sum, rows) => sum + Number(rows), 0);
    expect(rowsRead).toBeGreaterThanOrEqual(300);
    expect(rowsRead).toBeLessThan(3000);
  });

  test('pages forward and back over the keys and the rows', async () => {
    const pages = [await open('state=missing')];
    while (links(pages.at(-1)).includes('next')) pages.push(await pages.at(-1).follow('next'));
    const keys = ['red', ...range('key', 2, 30), 'key 11999', 'green', 'green', '100%_'];
    expect(pages.flatMap(sourcesOf)).toEqual([...keys, 'item 1', ...range('item', 5, 30)]);
    const second = await pages[2].follow('prev');
    const first = await second.follow('prev');
    expect([first, second].map(sourcesOf)).toEqual(pages.slice(0, 2).map(sourcesOf));
    expect(links(first)).not.toContain('prev');

    const movedOn = await first.submit({ save: buttonOf(first, 'key 25') });
    expect(movedOn.control(inputOf(movedOn, 'key 26')).attributes).toHaveProperty('autofocus');
  });

  test.each([
    ['after=nonsense', 200],
    ['after=99999999999999999999999', 200],
    ['after=row:["public","product","name","x"]', 422],
    ['q=%00', 422],
    ['table=pg_catalog.pg_authid', 404],
  ])('%s gets a page', async (query, status) => {
    const page = await open(query);
    expect([page.status, page.all('h1').length]).toEqual([status, 1]);
  });
});
