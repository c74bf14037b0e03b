// Objects whose keys are source strings or ids: flat, nested as in i18next, ARB, Jed and po2json.
import type { Catalog, Entry } from '../entry.js';
import { excerpt, FileError } from './file-error.js';
import { declaredFormCount, parseHeader } from './gettext-header.js';
import {
  isList,
  isObject,
  member,
  membersOf,
  textsOf,
  type JsonContainer,
  type JsonObject,
  type Member,
} from './json-tree.js';
import { declaredLanguage } from './language-names.js';
import { sizeOf } from './memory-budget.js';
import type { Part, Reading } from './reading.js';

export const LANGUAGE_KEY = /^(lang|language|locale)$/i;
export const RULE_KEY = /^plural.?forms$/i;

/** Language and Plural-Forms, under the names that we, gettext.js and Jed give them. */
export function readHeader(
  object: JsonContainer,
  { fileName }: Reading,
  languageKey = LANGUAGE_KEY,
): Omit<Catalog, 'entries'> {
  const [lang = '', rule = ''] = [languageKey, RULE_KEY]
    .map((name) => member(object, name))
    .map((value) => (typeof value === 'string' ? value : undefined));
  if (lang !== '' && !declaredLanguage(lang)) {
    throw new FileError(fileName, object.lines[0], `${excerpt(lang)} is not a language tag.`);
  }
  return parseHeader(`Language: ${lang}\nPlural-Forms: ${rule}`);
}

/** As in an MO file, U+0004 ends a context. */
function entryOf(key: string, forms: string[], line: number | undefined): Entry {
  const contextEnd = key.indexOf('\x04');
  const context = key.slice(0, Math.max(contextEnd, 0));
  return { context, orig: key.slice(contextEnd + 1), forms, line };
}

/** po2json and Jed before 1.0 start each list with the source's plural, or with null. */
function listsStartWithPlural(members: Member[], pluralForms: string | undefined): boolean {
  const lists = members.flatMap(({ value }) => (isList(value) ? [value.values] : []));
  if (lists.length < members.length || lists.some(({ length }) => length < 2)) return false;
  const count = declaredFormCount(pluralForms) ?? NaN;
  return (
    lists.some(([first]) => first === null) || lists.every(({ length }) => length === count + 1)
  );
}

/** gettext-parser, on which many converters are built, spells out the fields of each entry. */
function spelledOut({ value, line }: Member): Entry | undefined {
  if (!isObject(value) || !value.keys.includes('msgid')) return undefined;
  const [context, orig, plural, forms] = [/^msgctxt$/, /^msgid$/, /^msgid_plural$/, /^msgstr$/].map(
    (name) => textsOf(member(value, name) ?? null),
  );
  const comments = member(value, /^comments$/);
  const fuzzy = isObject(comments) && /\bfuzzy\b/.test(String(member(comments, /^flag$/)));
  if (!orig || !forms || !value.keys.includes('msgstr')) return undefined;
  const entry = { context: context?.[0] ?? '', orig: orig[0] ?? '', forms, line };
  return { ...entry, plural: plural?.[0] || undefined, fuzzy };
}

/** A list at the top holds plural forms. Further down, its items are keys, as i18next has it. */
function* flatten(members: Member[], prefix: string, reading: Reading): Generator<Entry> {
  for (const one of members) {
    const { key, value, line } = one;
    const path = prefix + key;
    reading.spend(path.length * 2);
    if (typeof value === 'boolean') {
      const cause = `${excerpt(path)} is ${value}, which is no text. Put it in quotes, or remove it.`;
      throw new FileError(reading.fileName, line, cause);
    }
    const whole = spelledOut(one);
    const forms = prefix && isList(value) ? undefined : textsOf(value);
    if (whole?.orig) yield whole;
    else if (forms) yield entryOf(path, forms, line);
    else if (!whole) yield* flatten(membersOf(value), `${path}.`, reading);
  }
}

/** In ARB, `@@locale` and its like describe the file, and `@hello` describes `hello`. */
function arbNotes(members: Member[], { fileName }: Reading): Member[] {
  const marked = members.filter(({ key }) => key.startsWith('@'));
  const isArb = marked.some(({ key, value }) => key === '@@locale' || isObject(value));
  const isNote = ({ key, value }: Member): boolean => key.startsWith('@@') || isObject(value);
  return isArb || /\.arb$/i.test(fileName) ? marked.filter(isNote) : [];
}

export function readPairs(object: JsonObject, reading: Reading): Part {
  const all = membersOf(object);
  const notes = new Map(arbNotes(all, reading).map(({ key, value }) => [key, value]));
  const head = all.find(({ key, value }) => key === '' && isHeader(value));
  const header = isObject(head?.value)
    ? readHeader(head.value, reading)
    : notes.size > 0 && readHeader(object, reading, /^@@locale$/);
  const members = all.filter((one) => one !== head && !notes.has(one.key));
  const hasPlurals = listsStartWithPlural(members, header ? header.pluralForms : undefined);
  const entries: Entry[] = [];
  for (const entry of flatten(members, '', reading)) {
    if (hasPlurals) entry.plural = entry.forms.shift() || undefined;
    const note = notes.get(`@${entry.orig}`);
    const description = isObject(note) && member(note, /^description$/);
    if (description && typeof description === 'string') entry.sourceComment = description;
    reading.spend(sizeOf(entry));
    entries.push(entry);
  }
  // In the files of gettext's converters and in ARB, a key's suffix means nothing.
  return { ...header, name: reading.fileName, entries, hasPluralKeys: !header };
}

function isHeader(value: Member['value']): boolean {
  return isObject(value) && !value.values.some(isObject);
}
