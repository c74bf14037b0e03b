import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeXlsx } from '../../src/catalog/formats/xlsx-writer.js';
import { pairs, read, triples, workbook } from './helpers.js';

const HEADER = ['orig', 'trans'];
/** Styles 1 to 3 are 0%, 0.00 and a date. */
const withCell = (cell, strings = []) =>
  workbook({ Sheet1: [['A title'], [], HEADER, ['a', cell]] }, { strings, formats: [9, 2, 14] });

test.each([
  ['<c><v>404</v></c>', '404'],
  ['<c><v>1E+3</v></c>', '1000'],
  ['<c s="1"><v>0.07000000000000001</v></c>', '7%'],
  ['<c t="str"><f>A1</f><v>result</v></c>', 'result'],
  ['one_x000D_\ntwo _x005F_x000D_', 'one\r\ntwo _x000D_'],
  ['<c r="B4" t="s"><v>0</v></c>', 'bold 東京'],
])('reads the cell %s', async (cell, text) => {
  const rich = '<r><rPr><b/></rPr><t>bold </t></r><r><t>東京</t></r><rPh><t>トウキョウ</t></rPh>';
  expect(await pairs('a.xlsx', withCell(cell, [rich]))).toEqual([['a', text]]);
});

test('a decimal number is read as shown, with a warning', async () => {
  const { entries, warnings } = await read('a.xlsx', withCell('<c s="2"><v>1.5</v></c>'));
  expect(entries[0].forms).toEqual(['1.50']);
  expect(warnings).toEqual([expect.stringMatching(/^a.xlsx\[Sheet1\]:4: .*number/)]);
});

test.each([
  ['<c s="3"><v>45293</v></c>', 'a date'],
  ['<c t="b"><v>1</v></c>', 'a truth value'],
  ['<c t="e"><f>-Ende</f><v>#NAME?</v></c>', '#NAME?'],
  ['<c><f>A1</f></c>', 'no result'],
  ['_x0000_', 'NUL'],
])('refuses the cell %s, whose typed text is lost', async (cell, cause) => {
  await expect(read('a.xlsx', withCell(cell))).rejects.toThrow(
    new RegExp(`a.xlsx\\[Sheet1\\]:4: .*${cause}`),
  );
});

test('a date in a column that is not read does no harm', async () => {
  const rows = [
    [...HEADER, 'checked on'],
    ['a', 'b', '<c s="1"><v>45293</v></c>'],
  ];
  expect(await pairs('a.xlsx', workbook({ Sheet1: rows }, { formats: [14] }))).toEqual([
    ['a', 'b'],
  ]);
});

test('reads each visible sheet that has a header, in the language of its name', async () => {
  const sheets = {
    Help: [['Fill in the blanks']],
    German: [HEADER, ['yes', 'ja']],
    fr: [HEADER, ['yes', 'oui']],
    it: [HEADER, ['yes', 'draft']],
  };
  const bytes = workbook(sheets, { hidden: ['it'] });
  expect(await triples('a.xlsx', bytes)).toEqual([
    ['de', 'yes', 'ja'],
    ['fr', 'yes', 'oui'],
  ]);
  expect((await read('a.xlsx', bytes, {})).warnings).toHaveLength(2);
});

test('refuses what is no workbook, is cut off, or unpacks to too much', async () => {
  const bytes = Buffer.from(withCell('b'));
  await expect(read('a.xlsx', 'orig,trans')).rejects.toThrow('no XLSX file');
  await expect(read('a.xlsx', bytes.subarray(0, 500))).rejects.toThrow('truncated');
  await expect(read('a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'))).rejects.toThrow('old .xls');
  const huge = Buffer.from(zipSync({ 'part.xml': new Uint8Array(10) }, { level: 0 }));
  huge.writeUInt32LE(2 ** 29, huge.indexOf('PK\x01\x02') + 24);
  await expect(read('a.xlsx', huge)).rejects.toThrow('limit of 256 MiB');
});

test("exported cells are text, blanks too, and within Excel's length", async () => {
  const entries = [
    { context: '', orig: '=1+1', forms: [''] },
    { context: '', orig: 'x'.repeat(40_000), forms: ['-1'] },
  ];
  const parts = unzipSync(await writeXlsx({ lang: 'de', entries }));
  const xml = (name) => strFromU8(parts[`xl/${name}.xml`]);
  const styleOf = (cell) =>
    new RegExp(`<c r="${cell}" s="(\\d+)"`).exec(xml('worksheets/sheet1'))[1];
  expect(xml('worksheets/sheet1')).not.toContain('<f>');
  expect(xml('styles')).toMatch(/formatCode="@"|numFmtId="49"/);
  expect(styleOf('C2')).toBe(styleOf('A2'));
  expect(
    xml('sharedStrings')
      .match(/x{100,}/g)
      .map(({ length }) => length),
  ).toEqual([32_767, 7233]);
});
