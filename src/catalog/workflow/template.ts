// A template's entries, and the references that say where each came from.
import type { TableModel } from '../../../generator/index.js';
import { entryKey, type Entry } from '../entry.js';

/** Starts the references of what was read from a database. */
const DATABASE = 'database:';
export const KEY_REFERENCE = `${DATABASE}i18n_keys`;

export function reference(
  from: 'database' | 'config' | 'schema' | 'enum',
  ...names: string[]
): string {
  // gettext's tools split references at spaces.
  return `${from}:${names.join('.').replace(/\s/g, encodeURIComponent)}`;
}

export const tablePath = ({ schema, table }: TableModel): string[] =>
  schema === 'public' ? [table] : [schema, table];

export const isDatabaseReference = (location: string): boolean => location.startsWith(DATABASE);

/** `source` if a file or the config has it, else `column` if a declared column does, else `key`. */
export function originOf({ locations = [] }: Entry): 'source' | 'column' | 'key' {
  if (locations.length === 0 || !locations.every(isDatabaseReference)) return 'source';
  return locations.some((location) => location !== KEY_REFERENCE) ? 'column' : 'key';
}

/** One untranslated entry for each message, where it first comes, with all its references and notes. */
export function combine(entries: readonly Entry[]): Entry[] {
  const uses = new Map<string, [Entry, ...Entry[]]>();
  for (const entry of entries) {
    const key = entryKey(entry);
    if (!uses.get(key)?.push(entry)) uses.set(key, [entry]);
  }
  return [...uses.values()].map((same) => {
    const distinct = (pick: (entry: Entry) => string | string[] | undefined): string[] => [
      ...new Set(same.flatMap((entry) => pick(entry) || [])),
    ];
    return {
      context: same[0].context,
      orig: same[0].orig,
      plural: distinct(({ plural }) => plural)[0],
      forms: [],
      sourceComment: distinct(({ sourceComment }) => sourceComment).join('\n') || undefined,
      locations: distinct(({ locations }) => locations),
      flags: distinct(({ flags }) => flags),
    };
  });
}

/** By code unit, so that no locale changes a file. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** What files and the config hold in their order, then the rest of the database's by column. */
export function buildTemplate(marked: readonly Entry[], stored: readonly Entry[]): Entry[] {
  const isMarked = new Set(marked.map(entryKey));
  const sortKey = (entry: Entry): string => `${entry.locations?.[0]}\0${entryKey(entry)}`;
  const sorted = stored.toSorted((a, b) => compareText(sortKey(a), sortKey(b)));
  // The notes of a marked string's key are only what an earlier compile put there.
  const withoutEcho = sorted.map((entry) =>
    isMarked.has(entryKey(entry)) ? databasePart(entry) : entry,
  );
  return combine([...marked, ...withoutEcho]);
}

function databasePart({ context, orig, locations = [] }: Entry): Entry {
  return { context, orig, forms: [], locations: locations.filter(isDatabaseReference) };
}

/** What an earlier template had from the database. */
export function storedEntriesOf(template: readonly Entry[]): Entry[] {
  return template
    .filter(({ locations }) => locations?.some(isDatabaseReference))
    .map((entry) => (originOf(entry) === 'source' ? databasePart(entry) : entry));
}
