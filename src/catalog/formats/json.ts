import type { Catalog, Entry } from '../entry.js';
import { excerpt, FileError, place } from './file-error.js';
import { declaredFormCount } from './gettext-header.js';
import { LANGUAGE_KEY, readHeader, readPairs, RULE_KEY } from './json-pairs.js';
import {
  isContainer,
  isList,
  isObject,
  member,
  membersOf,
  parseJson,
  textsOf,
  type JsonContainer,
  type JsonObject,
  type Member,
} from './json-tree.js';
import { recognizedLanguage, recognizedTag } from './language-names.js';
import type { Part, Reading } from './reading.js';
import { fieldOf } from './sheet-columns.js';
import { SheetReader } from './sheet.js';

const SHAPES =
  'Write { "source": "translation" }, { "de": { "source": "translation" } } or [{ "orig": "source", "trans": "translation" }].';

const BODY_KEY = /^(entries|translations|messages|locale_data)$/i;
/** What tools write beside the texts, and we have no use for. */
const TOOL_KEY = /^(domain|charset|version|generator|source|translation-revision-date|\$schema)$/i;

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

function isHeaderField({ key, value }: Member): boolean {
  if (key === 'headers') return isObject(value);
  if (isContainer(value)) return false;
  // "language": "Sprache" is a label of the application.
  const isLabel = key === 'language' && /^\p{Lu}/u.test(String(value));
  if (isLabel) return recognizedLanguage(String(value)) !== undefined;
  return LANGUAGE_KEY.test(key) || RULE_KEY.test(key);
}

const isToolField = ({ key, value }: Member): boolean => TOOL_KEY.test(key) && !isContainer(value);

function warnOfIgnored(members: Member[], { fileName, warn }: Reading): void {
  for (const { key, line } of members) {
    warn(`${place(fileName, line)}: ${excerpt(key)} stands beside the texts, and is ignored.`);
  }
}

/** `{ "lang": "de", "messages": … }`. Among other texts, "messages" is only a group of keys. */
function readWrapped(root: JsonObject, reading: Reading): Part[] | undefined {
  const members = membersOf(root);
  const body = members.find(({ key, value }) => BODY_KEY.test(key) && isContainer(value));
  const content = body?.value;
  if (!isContainer(content) || (isList(content) && !content.values.every(isObject))) return;
  const others = members.filter((one) => one !== body && !isHeaderField(one));
  const isJed = body?.key === 'locale_data';
  const hasTag = recognizedTag(String(member(root, LANGUAGE_KEY))) !== undefined;
  const hasRecords = isList(content) && content.values.length > 0;
  if (!isJed && !hasTag && !hasRecords && !others.every(isToolField)) return undefined;
  warnOfIgnored(
    others.filter(({ key }) => !isJed || key !== 'domain'),
    reading,
  );
  const headers = member(root, /^headers$/);
  const header = readHeader(isObject(headers) ? headers : root, reading);
  return readCatalogs(content, reading).map((part) => ({ ...header, ...part }));
}

/** `{ "de": … }`, also around i18next's default namespace, or Jed's domains with their headers. */
function readGroups(root: JsonObject, reading: Reading): Part[] | undefined {
  const members = membersOf(root);
  const groups = members.filter((one) => !isToolField(one));
  const languageOf = (key: string): string | undefined =>
    recognizedTag(key) ?? (key === reading.lang ? key : undefined);
  const isGroup = ({ key, value }: Member): boolean =>
    isObject(value) &&
    (languageOf(key) !== undefined || (key !== '' && isObject(member(value, /^$/))));
  if (groups.length === 0 || !groups.every(isGroup)) return undefined;
  warnOfIgnored(members.filter(isToolField), reading);
  return groups.flatMap(({ key, value }) => {
    if (!isObject(value)) return [];
    const namespace = value.keys.length === 1 ? member(value, /^translation$/) : undefined;
    const part = readPairs(isObject(namespace) ? namespace : value, reading);
    return { ...part, lang: languageOf(key) ?? part.lang };
  });
}

function readCatalogs(root: JsonContainer, reading: Reading): Part[] {
  if (!isObject(root)) return [{ name: reading.fileName, entries: readRecords(root, reading) }];
  return readWrapped(root, reading) ?? readGroups(root, reading) ?? [readPairs(root, reading)];
}

export function readJson(text: string, reading: Reading): Part[] {
  const root = parseJson(text, reading);
  if (!isContainer(root)) throw new FileError(reading.fileName, 1, `this is no catalog. ${SHAPES}`);
  return readCatalogs(root, reading);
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
