import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';

/** `target` is a table with its columns, such as `t (a, b)`. */
export async function copyRows(
  client: pg.ClientBase,
  target: string,
  rows: Iterable<unknown[]>,
): Promise<void> {
  const copy = client.query(copyFrom(`copy ${target} from stdin (format csv)`));
  await pipeline(Readable.from(rows), stringify({ quoted_string: true }), copy);
}
