import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeCsv } from '../../src/catalog/formats/csv.js';
import { writeJson } from '../../src/catalog/formats/json.js';
import { writeMo } from '../../src/catalog/formats/mo.js';
import { writePo } from '../../src/catalog/formats/po.js';
import { writeXliff } from '../../src/catalog/formats/xliff-writer.js';
import { writeXlsx } from '../../src/catalog/formats/xlsx-writer.js';
import { AWKWARD_TEXTS, read } from './helpers.js';

const WRITERS = {
  'a.po': writePo,
  'a.mo': writeMo,
  'a.csv': writeCsv,
  'a.xlsx': writeXlsx,
  'a.json': writeJson,
  'v1.xlf': (catalog) => writeXliff(catalog, 'en', '1.2'),
  'v2.xlf': (catalog) => writeXliff(catalog, 'en', '2.0'),
};
const POLISH =
  'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;';

describe.each(Object.entries(WRITERS))('%s', (name, write) => {
  async function expectBack(entries, { lang = 'pl', pluralForms = POLISH } = {}) {
    const back = await read(name, await write({ lang, pluralForms, entries }), {});
    const sorted = (list) => list.toSorted((a, b) => (a.orig < b.orig ? -1 : 1));
    expect(sorted(back.entries).map((entry) => ({ ...entry, line: undefined }))).toEqual(
      sorted(entries).map((entry) => ({ ...entry, lang })),
    );
    return back;
  }

  test('awkward texts come back unchanged', () =>
    expectBack(AWKWARD_TEXTS.map((text) => ({ context: '', orig: text, forms: [text] }))));

  test('any text comes back unchanged', () => {
    const unit = fc.oneof(
      fc.constantFrom(...AWKWARD_TEXTS),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const text = fc
      .string({ unit, minLength: 1 })
      .filter((s) => s !== '' && !s.includes('\0') && !s.includes('\x04'));
    const rows = fc.uniqueArray(fc.tuple(text, text), { selector: ([orig]) => orig, minLength: 1 });
    return fc.assert(
      fc.asyncProperty(rows, async (list) => {
        await expectBack(list.map(([orig, trans]) => ({ context: '', orig, forms: [trans] })));
      }),
      { seed: 3, numRuns: 40 },
    );
  });

  test('a text of 100 kB comes back', () =>
    expectBack([{ context: '', orig: '😀'.repeat(50_000), forms: ['long text '.repeat(10_000)] }]));

  test('contexts and plurals come back, and the rule where there is room', async () => {
    const { rules } = await expectBack([
      { context: 'row:["a","b","c","1"]', orig: 'Open', forms: ['Otwórz'] },
      { context: ' x\ny', orig: 'file', plural: 'files', forms: ['plik', '', 'plików'] },
      { context: '', orig: 'sheep', plural: 'sheep', forms: ['owca', 'owce', ''] },
    ]);
    expect(rules.byLanguage.get('pl')?.pluralForms).toBe(
      /csv|xlsx/.test(name) ? undefined : POLISH,
    );
  });

  test('a language with one form keeps the plural of the source', () =>
    expectBack([{ context: '', orig: 'file', plural: 'files', forms: ['ファイル'] }], {
      lang: 'ja',
      pluralForms: 'nplurals=1; plural=0;',
    }));

  test.each(['de_AT', 'sr@latin', 'klg_PLUTO'])('the language %s comes back', (lang) =>
    expectBack([{ context: '', orig: 'a', forms: ['b'] }], { lang }),
  );

  test('an empty catalog comes back', () => expectBack([]));

  test.skipIf(name === 'a.mo')('comments, flags, fuzzy texts and blanks come back', () =>
    expectBack([
      {
        context: '',
        orig: '%s',
        forms: ['%s?'],
        fuzzy: true,
        comment: 'two\n\n lines <&>',
        sourceComment: '=note',
        locations: ['src/a.ts:1', 'my file.ts:2', 'shop.state'],
        flags: ['c-format', 'no-wrap'],
      },
      { context: '', orig: 'blank', forms: [''] },
    ]),
  );
});
