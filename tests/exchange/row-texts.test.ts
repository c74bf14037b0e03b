import { beforeAll, beforeEach, expect, test } from 'vitest';
import { importScript } from '../../src/catalog/exchange/import-script.js';
import { exportCatalog, importCatalogs, IMPORT_FORMATS } from '../../src/catalog/exchange/index.js';
import { file, read } from '../formats/helpers.js';
import { createDatabase } from '../harness/fixtures.js';

let db, translator;
const ref = (id) => `row:["public","product","name","${id}"]`;

beforeAll(async () => {
  db = await createDatabase();
  translator = await db.login('translator');
  await db.owner.run(
    'create table product (id integer primary key, name text); grant select on product to public',
  );
  await db.install({
    languages: ['de'],
    roles: { translator: translator.role },
    tables: [{ table: 'product', key: ['id'], perRow: true, translate: ['name'] }],
  });
  await translator.run(`set i18n.lang = 'de'`);
});

beforeEach(() =>
  db.owner.run(`truncate product, i18n.i18n_translations, i18n.i18n_keys;
    insert into product values (1, 'Bank'), (2, 'Bank'), (3, 'Chair');
    select i18n.upd_row_tx('${ref(1)}', 'de', 'Ufer'), i18n.upd_row_tx('${ref(2)}', 'de', 'Geldhaus')`),
);

const save = (format, missing = false) =>
  exportCatalog(translator.client, { lang: 'de', format, missing });
const load = (format, bytes, options?) =>
  importCatalogs(translator.client, [file(`a.${format}`, bytes)], options);
const shown = () => translator.column('select l10n_name from v_product order by id');
const runScript = (script) => translator.run(String(script).replace(/^\\.*$/gm, ''));
const forget = () => db.owner.run('delete from i18n.i18n_row_translations');

test.each([...IMPORT_FORMATS, 'sql'])(
  'rows with one source keep their own texts through %s',
  async (format) => {
    const bytes = await save(format);
    await forget();
    await (format === 'sql' ? runScript(bytes) : load(format, bytes));
    expect(await shown()).toEqual(['Ufer', 'Geldhaus', 'Chair']);
    expect(await db.owner.column('select orig from i18n.i18n_keys')).toEqual([]);
  },
);

test('the import script stores them too', async () => {
  const { script } = await importScript([file('a.po', await save('po'))], { sourceLanguage: 'en' });
  await forget();
  await runScript(script);
  expect(await shown()).toEqual(['Ufer', 'Geldhaus', 'Chair']);
});

test('a stale text goes out as fuzzy, and is current again once that mark is gone', async () => {
  await db.owner.run(`update product set name = 'River bank' where id = 1`);
  const po = String(await save('po', true));
  const { entries } = await read('a.po', po);
  expect(entries.map(({ context }) => context)).toEqual(
    await translator.column('select row_ref from i18n.v_missing_translations order by 1'),
  );
  expect(entries[0]).toMatchObject({
    orig: 'River bank',
    forms: ['Ufer'],
    fuzzy: true,
    previous: { orig: 'Bank' },
  });
  expect(await load('po', po)).toMatchObject({ added: 0, changed: 0 });
  expect(await load('po', po.replace('#, fuzzy\n', ''))).toMatchObject({ changed: 1 });
  expect(await shown()).toEqual(['Ufer', 'Geldhaus', 'Chair']);
});

test('a file that is older than its rows shows no outdated text, and replaces no newer one', async () => {
  await db.owner.run(`select i18n.upd_row_tx('${ref(3)}', 'de', 'Stuhl')`);
  const bytes = await save('csv');
  await forget();
  await db.owner.run(`delete from product where id = 3; update product set name = 'Bench';
    select i18n.upd_row_tx('${ref(2)}', 'de', 'Sitzbank')`);
  expect(await load('csv', bytes)).toMatchObject({
    added: 1,
    skippedBecause: { kept: 1, rowGone: 1 },
    warnings: [expect.stringContaining('stale: 1')],
  });
  expect(await shown()).toEqual(['Bench', 'Sitzbank']);
});

test('a source with CRLF is not stale after a spreadsheet made it LF', async () => {
  await db.owner.run(`update product set name = E'a\\r\\nb' where id = 3`);
  await load('csv', String(await save('csv')).replace('"a\r\nb",', '"a\nb",neu'));
  expect(await shown()).toEqual(['Ufer', 'Geldhaus', 'neu']);
});

test('keepExisting holds for them', async () => {
  const edited = String(await save('csv'))
    .replace('Ufer', 'Damm')
    .replace('Chair,', 'Chair,Stuhl');
  await load('csv', edited, { keepExisting: true });
  expect(await shown()).toEqual(['Ufer', 'Geldhaus', 'Stuhl']);
});

test('a damaged row context is refused with its line', async () => {
  await expect(load('csv', 'orig,de,context\nBank,Ufer,row:[public')).rejects.toThrow(
    /a.csv:2: .*row/,
  );
});
