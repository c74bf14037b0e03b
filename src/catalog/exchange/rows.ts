// Entries as the rows that an import writes.
import { entryKey, isRowText, type Entry } from '../entry.js';
import { isTranslated } from '../formats/entry-set.js';
import type { Incoming } from './read-files.js';

export type Value = string | string[] | boolean | undefined;

interface Column {
  type: string;
  value: (entry: Entry) => Value;
}

/** A kind of row, by its columns' names. */
export type Shape = Record<string, Column>;

const column = (type: string, value: Column['value']): Column => ({ type, value });

const orig = column('text', (entry) => entry.orig);
const context = column('text', (entry) => entry.context);
const lang = column('text', (entry) => entry.lang);
const trans = column('text', ({ forms }) => forms[0] ?? '');
const fuzzy = column('boolean', (entry) => entry.fuzzy === true && isTranslated(entry));

export const KEY: Shape = {
  orig,
  context,
  plural: column('text', ({ plural }) => plural),
  comment: column('text', ({ sourceComment }) => sourceComment),
  locations: column('text[]', ({ locations }) => locations),
  flags: column('text[]', ({ flags }) => flags),
};

export const TRANSLATION: Shape = {
  lang,
  orig,
  trans,
  context,
  // Null leaves the stored forms alone: a file of singulars says nothing about them.
  plurals: column('text[]', ({ plural, forms }) =>
    plural || forms.length > 1 ? forms.slice(1) : undefined,
  ),
  fuzzy,
  comment: column('text', ({ comment }) => comment),
};

export const ROW_TEXT: Shape = { row_ref: context, lang, trans, orig, fuzzy };

export const STRING: Shape = { orig, context };

export interface Work {
  keys: Entry[];
  /** With the untranslated entries that have a translator's comment. */
  translations: Entry[];
  rowTexts: Entry[];
  /** How many entries are in neither of those two. */
  untranslated: number;
}

/** Whether the entry says more of its key than that it exists. */
export function describesKey({ plural, sourceComment, locations, flags }: Entry): boolean {
  return (plural ?? sourceComment ?? locations ?? flags) !== undefined;
}

function mergedKeys(entries: readonly Entry[]): Entry[] {
  const keys = new Map<string, Entry>();
  for (const entry of entries) {
    const key = entryKey(entry);
    const known = keys.get(key);
    if (!known || describesKey(entry)) keys.set(key, known ? { ...entry, ...known } : entry);
  }
  return [...keys.values()];
}

export function planWork({ byLanguage }: Incoming): Work {
  const entries = [...byLanguage.values()].flatMap((set) => set.entries);
  const shared = entries.filter((entry) => !isRowText(entry));
  const translations = shared.filter(
    (entry) => isTranslated(entry) || (entry.lang && entry.comment),
  );
  const rowTexts = entries.filter((entry) => isRowText(entry) && entry.forms[0]);
  return {
    keys: byLanguage.size > 1 ? mergedKeys(shared) : shared,
    translations,
    rowTexts,
    untranslated: entries.length - translations.length - rowTexts.length,
  };
}

export const languagesOf = (entries: readonly Entry[]): string[] =>
  [...new Set(entries.map((entry) => entry.lang))].filter((tag) => tag !== undefined);

/** Cut by count and by size, so that no statement grows with the file. */
export function* batches(entries: readonly Entry[], maxRows: number): Generator<Entry[]> {
  let batch: Entry[] = [];
  let size = 0;
  for (const entry of entries) {
    batch.push(entry);
    size += entry.orig.length + (entry.forms[0]?.length ?? 0) + (entry.sourceComment?.length ?? 0);
    if (batch.length < maxRows && size < 2 ** 22) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
