// What the headings of a sheet mean.
import { areRelated, normalizeTag } from '../../../generator/language/tags.js';
import { MAX_HEADING, recognizedLanguage } from './language-names.js';
import type { Reading } from './reading.js';

/** By heading, in lower case and without spaces or punctuation. */
const HEADINGS = {
  orig: ['orig', 'msgid', 'source', 'original', 'sourcetext', 'sourcestring'],
  trans: ['trans', 'msgstr', 'target', 'translation', 'targettext'],
  context: ['context', 'msgctxt'],
  lang: ['lang', 'language', 'locale', 'targetlanguage'],
  plural: ['plural', 'msgidplural'],
  fuzzy: ['fuzzy'],
  comment: ['comment', 'comments', 'note', 'notes', 'translatorcomments'],
  sourceComment: ['sourcecomment', 'developercomments'],
  locations: ['locations', 'location'],
  flags: ['flags'],
};

export type Field = keyof typeof HEADINGS;

const FIELDS = new Map(
  Object.entries(HEADINGS).flatMap(([field, names]) => names.map((name) => [name, field as Field])),
);
/** Languages too, but more often a row's number. */
const COUNTERS = /^(id|no|nr)$/i;
/** As many as a workbook can have. */
export const MAX_COLUMNS = 16_384;
/** Ends the heading of a column that takes what is too long for the cell before it. */
export const CONTINUED = ' (continued)';

export interface Column {
  heading: string;
  field?: Field;
  /** Of a column of translations. */
  lang?: string;
  form: number;
  /** Its index, and those of the columns that continue it. */
  indexes: number[];
}

export function fieldOf(heading: string): Field | undefined {
  return FIELDS.get(heading.toLowerCase().replace(/[^\p{L}\d]/gu, ''));
}

function readHeading(heading: string, index: number): Column {
  if (heading.length > MAX_HEADING) return { heading, form: 0, indexes: [index] };
  const [, name = heading, form = '0'] = /^(.*?)\s*\[(\d{1,2})\]$/.exec(heading) ?? [];
  const [, outside = name, inside] = /^(.*?)\s*\(([^()]+)\)$/.exec(name) ?? [];
  const field = fieldOf(outside);
  const lang = field === 'trans' && inside ? recognizedLanguage(inside) : undefined;
  return { heading: name, field, lang, form: Number(form), indexes: [index] };
}

function findLanguageColumns(columns: Column[], { lang, sourceLanguage }: Reading): void {
  for (const column of columns.filter(({ field, heading }) => !field && heading !== '')) {
    const tag = normalizeTag(column.heading);
    column.lang = tag === lang && tag ? tag : recognizedLanguage(column.heading);
    if (column.lang) column.field = 'trans';
  }
  const source =
    columns.find(({ field }) => field === 'orig') ??
    columns.find((column) => column.lang === sourceLanguage) ??
    columns.find((column) => areRelated(column.lang ?? '', sourceLanguage));
  if (!source) return;
  source.field = 'orig';
  const sourceIndex = columns.indexOf(source);
  for (const [index, column] of columns.entries()) {
    const beforeSource = index < sourceIndex;
    const isCounter = COUNTERS.test(column.heading) && (beforeSource || column.heading === 'ID');
    if (isCounter && column.lang !== lang) column.field = undefined;
  }
}

/** Undefined unless the row is a header: one with a source column and a translation column. */
export function readColumns(headings: readonly string[], reading: Reading): Column[] | undefined {
  if (headings.length > MAX_COLUMNS) return undefined;
  const columns: Column[] = [];
  for (const [index, heading] of headings.entries()) {
    if (heading.endsWith(CONTINUED)) columns.at(-1)?.indexes.push(index);
    else columns.push(readHeading(heading.trim(), index));
  }
  const has = (wanted: Field): boolean => columns.some(({ field }) => field === wanted);
  if (columns.length < 2) return undefined;
  if (!has('orig') || !columns.some(({ field, lang }) => field === 'trans' && !lang)) {
    findLanguageColumns(columns, reading);
  }
  return has('orig') && has('trans') ? columns : undefined;
}
