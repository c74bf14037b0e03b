import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { writeCsv } from '../../src/catalog/formats/csv.js';
import { AWKWARD_TEXTS, pairs, read, triples } from './helpers.js';

const CLEAN = 'orig,trans\nSize,Größe €\n"two\nlines","„zwei“\nZeilen"\n';

test.each([
  ['nothing special', CLEAN],
  ['a BOM', `\ufeff${CLEAN}`],
  ['UTF-16 and tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16BE', iconv.encode(CLEAN, 'utf-16be', { addBOM: true })],
  ['Windows-1252', iconv.encode(CLEAN, 'cp1252')],
  ['CRLF everywhere', CLEAN.replaceAll('\n', '\r\n')],
  ['CRLF between rows', CLEAN.replace(/(trans|€|")\n/g, '$1\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['semicolons', CLEAN.replaceAll(',', ';')],
  ['a sep line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  ['spaces after commas', CLEAN.replaceAll(',', ', ')],
  ['other headings', CLEAN.replace('orig,trans', 'MSGID,"Msgstr "')],
  ['a title', `Our "list", of 2024; final\n\n${CLEAN}`],
  ['empty rows', CLEAN.replace('Size', '\n,\nSize') + ',\n\n'],
  ['a footer', `${CLEAN}2 rows\n`],
  ['an empty last column', CLEAN.replace(/(trans|€|")\n/g, '$1,\n')],
  ['itself appended', CLEAN + CLEAN],
])('reads a file with %s', async (_, content) => {
  expect(await pairs('a.csv', content)).toEqual([
    ['Size', 'Größe €'],
    ['two\nlines', '„zwei“\nZeilen'],
  ]);
});

test('a quote within a cell, and one that opens a quotation, are text', async () => {
  expect(
    await pairs('a.csv', `orig,trans\n5" disk,"5"" Disk"\n'-' is bad,'-' ist schlecht`),
  ).toEqual([
    ['5" disk', '5" Disk'],
    ["'-' is bad", "'-' ist schlecht"],
  ]);
});

test.each([
  'orig,de,fr-ca\nyes,ja,oui',
  'ID,en,DE,fr_CA,notes\n1,yes,ja,oui,',
  'No.,Deutsch,English,French (fr-CA)\n1,ja,yes,oui',
  'English (UK),German,French (CA)\nyes,ja,oui',
  'Source (en),Target (de),Target (fr-CA)\nyes,ja,oui',
  'source,target,lang\nyes,ja,German\nyes,oui,fr-CA',
])('finds the languages of %j', async (content) => {
  expect(await triples('a.csv', content)).toEqual([
    ['de', 'yes', 'ja'],
    ['fr_CA', 'yes', 'oui'],
  ]);
});

test('id is Indonesian beside the other languages, and unknown columns are named', async () => {
  const content = 'en,id,new\nyes,ya,x';
  expect(await triples('a.csv', content)).toEqual([['id', 'yes', 'ya']]);
  expect((await read('a.csv', content, {})).warnings).toEqual([
    'a.csv:1: the column "new" is ignored.',
  ]);
});

test('--lang picks one of several languages, and overrules a single one', async () => {
  expect(await triples('a.csv', 'orig,de,fr\nyes,ja,oui', { lang: 'fr' })).toEqual([
    ['fr', 'yes', 'oui'],
  ]);
  expect(await triples('a.csv', 'orig,de\nyes,ja', { lang: 'de-at' })).toEqual([
    ['de_AT', 'yes', 'ja'],
  ]);
  await expect(read('a.csv', 'orig,de,fr\nyes,ja,oui', { lang: 'it' })).rejects.toThrow(
    'has de, fr, but not it',
  );
});

test.each(['de.csv', 'x/shop.de.csv', 'locales/de/shop.csv'])('%s is German', async (name) => {
  expect(await triples(name, 'orig,trans\nyes,ja')).toEqual([['de', 'yes', 'ja']]);
});

test.each(['new.csv', 'in.csv', 'no-lang.csv', 'my/shop.csv'])(
  '%s names no language',
  async (name) => {
    await expect(read(name, CLEAN, {})).rejects.toThrow(/:2: .*which language.*--lang/);
  },
);

test.each([
  ['', /a.csv: the file is empty/],
  ['yes,ja\nsister,Schwester', /a.csv:1: found no header/],
  [`${CLEAN}Size,Maß`, /a.csv:6: "Size" has two different.*a.csv:2/],
  [`${CLEAN}a,"b`, /a.csv:6: .*never closed/],
  [`${CLEAN}a,"b\n"c",d\n`, /a.csv:6: .*never closed/],
  [`${CLEAN}Hello, you,Hallo`, /a.csv:6: "Hallo" stands beyond/],
  [`${CLEAN},lonely`, /a.csv:6: .*no source string/],
  [`${CLEAN}a,\0`, /a.csv:6: .*NUL/],
  ['orig,trans,context\na,b,\nc,Grö', /a.csv:3: .*truncated/],
  ['orig,trans,target\n', /a.csv:1: .*mean the same/],
  ['orig,trans,lang\na,b,no such', /a.csv:2: "no such" is not a language tag/],
  ['orig,trans,fuzzy\na,b,maybe', /a.csv:2: fuzzy is "maybe"/],
  [Buffer.concat([Buffer.from(CLEAN), iconv.encode('a,ä', 'cp1252')]), /a.csv:2: .*neither UTF-8/],
  [iconv.encode('orig,trans\nсестра,a\nбрат,b\nмать,c\nотец,d', 'cp1251'), /a.csv:2: .*--encoding/],
  [iconv.encode('orig,trans\nSize,Größe', 'macroman'), /a.csv:2: .*--encoding/],
  [iconv.encode('orig,trans\ncheese,Käse', 'cp850'), /a.csv:2: .*--encoding/],
])('refuses broken file %#', async (content, cause) => {
  await expect(read('a.csv', content)).rejects.toThrow(cause);
});

test('Windows-1252 may have many accents in a row', async () => {
  const bytes = iconv.encode('orig,trans\nletters,ÄÖÜäöüß éèê €', 'cp1252');
  expect(await pairs('a.csv', bytes)).toEqual([['letters', 'ÄÖÜäöüß éèê €']]);
});

test("a language's own code page is not taken for Windows-1252", async () => {
  const bytes = iconv.encode('orig,trans\nhusband,mąż', 'cp1250');
  await expect(read('pl.csv', bytes, {})).rejects.toThrow(/pl.csv:2: .*--encoding/);
  const russian = iconv.encode('orig,trans\nyes,да', 'cp1251');
  await expect(read('ru.csv', russian, {})).rejects.toThrow(/ru.csv:2: .*--encoding/);
  expect(await pairs('pl.csv', bytes, { encoding: 'windows-1250' })).toEqual([['husband', 'mąż']]);
});

test('no exported cell starts like a formula', () => {
  const entries = AWKWARD_TEXTS.map((text) => ({
    context: text,
    orig: text,
    forms: [text],
    comment: text,
  }));
  const cells = parse(writeCsv({ lang: 'de', entries }), { bom: true }).flat();
  expect(cells).toContain("'=1+1");
  expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
});

test('counts lines across empty ones, also after a stray quote', async () => {
  const { entries } = await read('a.csv', 'orig,trans\n\na,"b\nc"\n\n\n5" disk,d\n\ne,f\n');
  expect(entries.map(({ line }) => line)).toEqual([3, 7, 9]);
});
