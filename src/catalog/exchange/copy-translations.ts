import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Entry } from '../entry.js';
import { batches, TRANSLATION, type Value } from './rows.js';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** In copy's text format. */
function field(value: Value): string {
  if (typeof value === 'string')
    return value.replace(/[\\\t\n\r]/g, (found) => ESCAPES[found] ?? found);
  if (typeof value === 'boolean') return value ? 't' : 'f';
  if (!value?.length) return '\\N';
  return field(`{${value.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join(',')}}`);
}

/** For languages that have no row yet. One statement lets the triggers resolve them in bulk. */
export async function copyTranslations(
  client: pg.ClientBase,
  entries: readonly Entry[],
  onSent: (count: number) => void,
): Promise<void> {
  const columns = Object.values(TRANSLATION);
  function* chunks(): Generator<string> {
    for (const batch of batches(entries, 1000)) {
      yield batch
        .map((entry) => `${columns.map(({ value }) => field(value(entry))).join('\t')}\n`)
        .join('');
      onSent(batch.length);
    }
  }
  const names = Object.keys(TRANSLATION).join(', ');
  await pipeline(
    chunks,
    client.query(copyFrom(`copy i18n.i18n_translations (${names}) from stdin`)),
  );
}
