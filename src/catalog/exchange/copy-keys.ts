import type pg from 'pg';
import { entryKey, type Entry } from '../entry.js';
import { copyUnlessTaken } from './copy-rows.js';
import { describesKey, KEY } from './rows.js';

/**
 * Copies the keys that are new, which is cheaper than an upsert. Returns the keys that still
 * need one: all of them, if the table is too large beside them to be worth reading.
 */
export async function copyNewKeys(client: pg.ClientBase, keys: Entry[]): Promise<Entry[]> {
  const { rows } = await client.query<Pick<Entry, 'context' | 'orig'>>(
    'select context, orig from i18n.i18n_keys limit $1',
    [keys.length + 1],
  );
  if (rows.length > keys.length) return keys;
  const known = new Set(rows.map(entryKey));
  const isKnown = (key: Entry): boolean => known.size > 0 && known.has(entryKey(key));
  const fresh = keys.filter((key) => !isKnown(key));
  if (!(await copyUnlessTaken(client, 'i18n.i18n_keys', KEY, fresh))) return keys;
  return keys.filter((key) => describesKey(key) && isKnown(key));
}
