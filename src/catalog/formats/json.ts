import type { Catalog, Entry } from '../entry.js';
import { excerpt, FileError } from './file-error.js';
import { declaredFormCount, parseHeader } from './gettext-header.js';
import { isContainer, parseJson, type JsonContainer, type JsonValue } from './json-tree.js';
import { declaredLanguage, recognizedTag } from './language-names.js';
import type { Part, Reading } from './reading.js';
import { fieldOf } from './sheet-columns.js';
import { SheetReader } from './sheet.js';

const SHAPES =
  'Write { "source": "translation" }, { "de": { "source": "translation" } } or [{ "orig": "source", "trans": "translation" }].';

const isObject = (value: JsonValue | undefined): value is Required<JsonContainer> =>
  isContainer(value) && value.keys !== undefined;
const isList = (value: JsonValue | undefined): value is JsonContainer =>
  isContainer(value) && value.keys === undefined;

function member({ keys = [], values }: JsonContainer, name: RegExp): JsonValue | undefined {
  return values[keys.findIndex((key) => name.test(key))];
}

/** A text or a list of texts. Null is a blank. */
function textsOf(value: JsonValue): string[] | undefined {
  const items = isList(value) ? value.values : [value];
  return items.some(isContainer) ? undefined : items.map((item) => String(item ?? ''));
}

/** Language and Plural-Forms, under the names that we, gettext.js and Jed give them. */
function readHeader(object: JsonContainer, { fileName }: Reading): Omit<Catalog, 'entries'> {
  const lang = member(object, /^(lang|language|locale)$/i);
  const rule = member(object, /^plural.?forms$/i);
  if (typeof lang === 'string' && lang !== '' && !declaredLanguage(lang)) {
    throw new FileError(fileName, object.lines[0], `${excerpt(lang)} is not a language tag.`);
  }
  return parseHeader(`Language: ${lang ?? ''}\nPlural-Forms: ${rule ?? ''}`);
}

/** A list of objects is a sheet, with their keys for a header. */
function readRecords({ values, lines }: JsonContainer, reading: Reading): Entry[] {
  const columns = new Map<string, number>();
  const rows = values.map((record, row) => {
    const refuse = (cause: string): never => {
      throw new FileError(reading.fileName, lines[row], cause);
    };
    if (!isObject(record)) return refuse(`this item is no object. ${SHAPES}`);
    const cells: string[] = [];
    const put = (heading: string, text: string): void => {
      const index = columns.get(heading) ?? columns.size;
      columns.set(heading, index);
      if ((cells[index] ?? text) !== text) refuse(`${excerpt(heading)} is given twice.`);
      cells[index] = text;
    };
    for (const [index, key] of record.keys.entries()) {
      const value = record.values[index] ?? null;
      if (typeof value === 'string') {
        put(key, value);
        continue;
      }
      const [field, texts] = [fieldOf(key), textsOf(value)];
      if (!texts && field) refuse(`${excerpt(key)} must be a text or a list of texts.`);
      if (field && field !== 'trans') put(key, texts?.join(field === 'flags' ? ',' : '\n') ?? '');
      else (texts ?? ['']).forEach((text, form) => put(form ? `${key}[${form}]` : key, text));
    }
    return cells.slice();
  });
  if (rows.length === 0) return [];
  const sheet = new SheetReader(reading);
  sheet.add([...columns.keys()], lines[0] ?? 1);
  if (!sheet.hasHeader) {
    throw new FileError(reading.fileName, lines[0], `the items lack orig or trans. ${SHAPES}`);
  }
  rows.forEach((cells, row) => sheet.addRow(cells, lines[row] ?? 1));
  return sheet.entries;
}

/** Source strings as keys. As in an MO file, U+0004 ends a context, and "" holds the header. */
function readPairs(object: Required<JsonContainer>, reading: Reading): Catalog {
  const header = member(object, /^$/);
  const entries = object.keys.flatMap((key, index): Entry[] => {
    const [value = null, line] = [object.values[index], object.lines[index]];
    if (key === '' && isObject(value)) return [];
    const forms = typeof value === 'boolean' ? undefined : textsOf(value);
    if (!forms) {
      throw new FileError(
        reading.fileName,
        line,
        `${excerpt(key)} has no text for a value. ${SHAPES}`,
      );
    }
    const contextEnd = key.indexOf('\x04');
    const context = key.slice(0, Math.max(contextEnd, 0));
    return [{ context, orig: key.slice(contextEnd + 1), forms, line }];
  });
  return { ...(isObject(header) && readHeader(header, reading)), entries };
}

function readCatalogs(root: JsonContainer, reading: Reading): Catalog[] {
  if (!isObject(root)) return [{ entries: readRecords(root, reading) }];
  const body = member(root, /^(entries|translations|messages)$/i);
  if (isObject(body) || (isList(body) && body.values.every(isObject))) {
    const header = readHeader(root, reading);
    return readCatalogs(body, reading).map((catalog) => ({ ...header, ...catalog }));
  }
  const languageOf = (key: string): string | undefined =>
    recognizedTag(key) ?? (key === reading.lang ? key : undefined);
  if (!root.values.every(isObject) || !root.keys.every(languageOf))
    return [readPairs(root, reading)];
  return root.values.map((pairs, index) => ({
    ...readPairs(pairs, reading),
    lang: languageOf(root.keys[index] ?? ''),
  }));
}

export function readJson(text: string, reading: Reading): Part[] {
  const root = parseJson(text, reading.fileName);
  if (!isContainer(root)) throw new FileError(reading.fileName, 1, `this is no catalog. ${SHAPES}`);
  return readCatalogs(root, reading).map((catalog) => ({ ...catalog, name: reading.fileName }));
}

export function writeJson({ lang, pluralForms, entries }: Catalog): string {
  const formCount = declaredFormCount(pluralForms) ?? 2;
  const padded = (forms: string[]): string[] =>
    Array.from({ length: Math.max(formCount, forms.length) }, (_, form) => forms[form] ?? '');
  const records = entries.map((entry) => ({
    orig: entry.orig,
    plural: entry.plural,
    context: entry.context || undefined,
    trans: entry.plural === undefined ? (entry.forms[0] ?? '') : padded(entry.forms),
    fuzzy: entry.fuzzy || undefined,
    comment: entry.comment,
    sourceComment: entry.sourceComment,
    locations: entry.locations,
    flags: entry.flags,
  }));
  return `${JSON.stringify({ lang, pluralForms, entries: records }, undefined, 2)}\n`;
}
