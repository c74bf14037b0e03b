import { mo } from 'gettext-parser';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readMo, writeMo } from '../../src/catalog/formats/mo.js';
import { readPo, writePo } from '../../src/catalog/formats/po.js';
import { pairs } from './helpers.js';

const header = (charset = 'UTF-8') =>
  `msgid ""\nmsgstr "Language: de\\nContent-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: nplurals=2; plural=n != 1;\\n"\n`;
const BODY = 'msgid "Size"\nmsgstr "Größe"\n';
const po = (content) => readPo(Buffer.from(content), 'de.po');

describe('PO', () => {
  test('a file as gettext writes it is written again byte for byte', () => {
    const text = `# Title
msgid ""
msgstr ""
"Project-Id-Version: shop\\n"
"Language: de\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Content-Transfer-Encoding: 8bit\\n"
"Plural-Forms: nplurals=2; plural=n != 1;\\n"
"X-Generator: Poedit\\n"

# mine
#. theirs
#: a.ts:1 b.ts:2
#, fuzzy, c-format
#| msgctxt "old"
#| msgid "%d files"
msgctxt "disk"
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d Datei"
msgstr[1] ""
"%d\\n"
"Dateien"

#, fuzzy
#~| msgid "went"
#~ msgid "gone"
#~ msgstr "weg"
`;
    expect(writePo(po(text))).toBe(text);
    expect(po(text).entries).toMatchObject([
      {
        line: 18,
        context: 'disk',
        forms: ['%d Datei', '%d\nDateien'],
        previous: { context: 'old' },
      },
      { obsolete: true, fuzzy: true, previous: { orig: 'went' } },
    ]);
  });

  test("all of C's escapes are read, and byte escapes in the file's charset", () => {
    const forms = (text) => po(text).entries[0].forms;
    expect(forms(String.raw`msgid "a"${'\n'}msgstr "\a\b\f\v\101\x42\303\244\\n"`)).toEqual([
      '\x07\b\f\vABä\\n',
    ]);
    expect(forms(`${header('ISO-8859-2')}msgid "a"\nmsgstr "\\263"`)).toEqual(['ł']);
  });

  test.each([
    ['no header', BODY],
    ['a template header', header('CHARSET') + BODY],
    ['a BOM', `\ufeff${header()}${BODY}`],
    ['CRLF', (header() + BODY).replaceAll('\n', '\r\n')],
    ['CR', (header() + BODY).replaceAll('\n', '\r')],
    ['UTF-16 under its old label', iconv.encode(header() + BODY, 'utf-16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(header() + BODY, 'utf-16be')],
    ['Windows-1252 with no label', iconv.encode(BODY, 'cp1252')],
    ['its declared charset', iconv.encode(header('CP850') + BODY, 'cp850')],
    ['an entry twice', BODY + BODY],
  ])('reads a file with %s', (_, content) => {
    expect(po(content).entries).toMatchObject([{ orig: 'Size', forms: ['Größe'] }]);
  });

  test('a backslash byte within a Shift JIS character is no escape', () => {
    const bytes = iconv.encode(`${header('Shift_JIS')}msgid "table"\nmsgstr "表"`, 'shift_jis');
    expect(po(bytes).entries[0].forms).toEqual(['表']);
  });

  test.each([
    ['msgid "a"\nmsgstr "b', /de.po:2: .*no closing quote/],
    ['msgid "a"\nmsgstr', /de.po:2: a string is missing/],
    ['msgid "a"\nmsg', /de.po:2: expected msgid/],
    [`${BODY}msgid "a"\n`, /de.po:3: .*no msgstr/],
    [`${BODY}#: a.ts:1\n`, /de.po:3: .*truncated/],
    [`${header()}msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\n`, /de.po:4: .*1 of 2 plural forms/],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"', /de.po:3: expected msgstr\[0\]/],
    ['msgid "a"\nmsgstr "b"\nmsgstr "c"', /de.po:3: .*no msgid/],
    ['msgid "a"\nmsgstr "say "b""', /de.po:2: .*follows the string/],
    ['msgid "a"\nmsgstr "\\q"', /de.po:2: \\q is no escape/],
    [`${BODY}msgid "a"\nmsgstr "\0"`, /de.po:4: .*NUL/],
    ['msgid "a"\nmsgstr "\\0"', /de.po:2: .*NUL/],
    [`${BODY}<<<<<<< HEAD`, /de.po:3: expected msgid/],
    [`${BODY}\nmsgid "Size"\nmsgstr "Maß"`, /de.po:4: .*two different.*de.po:1/],
    [header() + header(), /de.po:4: .*second header/],
    [iconv.encode(header() + BODY, 'latin1'), /de.po:5: .*declares the charset UTF-8/],
    [header('ISO-8859-1') + BODY, /de.po:5: .*ISO-8859-1, but is saved as UTF-8/],
    [header('KLINGON') + BODY, /"klingon" is unknown/],
  ])('refuses broken file %#', (content, cause) => {
    expect(() => po(content)).toThrow(cause);
  });

  test('--encoding overrules a wrong label', async () => {
    const bytes = iconv.encode(header() + BODY, 'latin1');
    expect(await pairs('de.po', bytes, { encoding: 'latin1' })).toEqual([['Size', 'Größe']]);
  });
});

describe('MO', () => {
  const entries = [
    { context: 'c', orig: 'b', plural: 'bs', forms: ['ä', 'äs'] },
    { context: '', orig: 'fuzzy', forms: ['x'], fuzzy: true },
    { context: '', orig: 'blank', forms: [''] },
    { context: '', orig: 'old', forms: ['x'], obsolete: true },
  ];
  const bytes = Buffer.from(writeMo({ lang: 'de', entries }));

  test('another parser finds only the usable entries', () => {
    const { translations } = mo.parse(bytes);
    expect(Object.keys(translations[''])).toEqual(['']);
    expect(translations.c.b).toMatchObject({ msgid_plural: 'bs', msgstr: ['ä', 'äs'] });
  });

  test('either byte order is read', () => {
    const swapped = Buffer.from(bytes);
    swapped.subarray(0, 28 + 2 * 16).swap32();
    expect(readMo(swapped, 'de.mo').entries).toEqual([{ ...entries[0], lang: 'de' }]);
  });

  test('a truncated file, and one of another kind, are refused', () => {
    expect(() => readMo(bytes.subarray(0, -3), 'de.mo')).toThrow('de.mo: the MO file is truncated');
    expect(() => readMo(Buffer.from(BODY), 'de.mo')).toThrow('not an MO file');
  });
});
