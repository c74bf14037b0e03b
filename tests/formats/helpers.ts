import { strToU8, zipSync } from 'fflate';
import { readFiles } from '../../src/catalog/exchange/read-files.js';

export const file = (name, content) => ({ name, bytes: Buffer.from(content) });

/** Reads as an import does, into German unless the options say otherwise. */
export async function read(name, content, options = { lang: 'de' }) {
  const incoming = await readFiles([file(name, content)], 'en', options);
  const entries = [...incoming.byLanguage.values()].flatMap((set) => set.entries);
  return { ...incoming, entries };
}

export async function pairs(name, content, options?) {
  const { entries } = await read(name, content, options);
  return entries.map(({ orig, forms }) => [orig, ...forms]);
}

/** What each language gets, as the file itself says. */
export async function triples(name, content, options = {}) {
  const { entries } = await read(name, content, options);
  return entries.map(({ lang, orig, forms }) => [lang, orig, ...forms]);
}

/** A cell is a text, or the XML of a `<c>`. Styles are numbered as `formats`, from 1. */
export function workbook(sheets, { strings = [], formats = [], hidden = [] } = {}) {
  const names = Object.keys(sheets);
  const cell = (content) =>
    content.startsWith('<c') ? content : `<c t="inlineStr"><is><t>${content}</t></is></c>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><sheets>${names
      .map(
        (name, index) =>
          `<sheet name="${name}" r:id="s${index}" state="${hidden.includes(name) ? 'hidden' : 'visible'}"/>`,
      )
      .join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ...names.map((_, index) => link(`s${index}`, 'worksheet', `/xl/sheet${index}.xml`)),
      link('t', 'sharedStrings', 'strings.xml'),
      link('y', 'styles', 'styles.xml'),
    ].join('')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((string) => `<si>${string}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><cellXfs>${[0, ...formats].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  for (const [index, name] of names.entries()) {
    const rows = sheets[name].map((row) => `<row>${row.map(cell).join('')}</row>`);
    parts[`xl/sheet${index}.xml`] =
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  }
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

export const AWKWARD_TEXTS = [
  '__proto__',
  'constructor',
  ' lead',
  'trail ',
  ' ',
  '\nboth\n',
  'a\r\nb',
  'a\rb',
  'tab\there',
  '=1+1',
  '+49',
  '-x',
  '@me',
  "'=quoted",
  "'-' is not allowed",
  "-' odd",
  "''-' odder",
  '\tx',
  "it's",
  '"quoted"',
  'a,b;c',
  'back\\slash\\n',
  '\\.',
  '\\N',
  '$$ $x$ :var %s',
  '<b>&amp;</b> ]]>',
  '{"a"}',
  '_x000D_',
  '_xD_',
  '_x005F_x0041_',
  '_x0041\x07',
  '\x07\x1b\x7f\x85',
  '\ufffd\uffff\u{1fffe}',
  '\ufeffmark',
  '007',
  '1.50',
  '2024-01-02',
  'TRUE',
  'NULL',
  'orig',
  'مرحبا 😀 日本語',
  '#~ msgid "x"',
  '\u2028',
];
