import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Entry } from '../entry.js';
import { allOrNothing } from './all-or-nothing.js';
import { batches, type Shape, type Value } from './rows.js';

const UNIQUE_VIOLATION = '23505';
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** In copy's text format. */
function field(value: Value): string {
  if (typeof value === 'string')
    return value.replace(/[\\\t\n\r]/g, (found) => ESCAPES[found] ?? found);
  if (typeof value === 'boolean') return value ? 't' : 'f';
  if (!value?.length) return '\\N';
  return field(`{${value.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join(',')}}`);
}

/** Copies rows that should be new. False, with nothing written, if plain SQL has added one meanwhile. */
export async function copyUnlessTaken(
  client: pg.ClientBase,
  table: string,
  shape: Shape,
  entries: readonly Entry[],
  onSent?: (count: number) => void,
): Promise<boolean> {
  if (entries.length === 0) return true;
  const columns = Object.values(shape);
  const line = (entry: Entry): string =>
    `${columns.map(({ value }) => field(value(entry))).join('\t')}\n`;
  function* chunks(): Generator<string> {
    for (const batch of batches(entries, 1000)) {
      yield batch.map(line).join('');
      onSent?.(batch.length);
    }
  }
  const copy = copyFrom(`copy ${table} (${Object.keys(shape).join(', ')}) from stdin`);
  try {
    await allOrNothing(client, true, () => pipeline(chunks, client.query(copy)));
    return true;
  } catch (error) {
    if ((error as pg.DatabaseError).code === UNIQUE_VIOLATION) return false;
    throw error;
  }
}
