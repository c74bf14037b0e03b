import type pg from 'pg';
import { explained } from './database-errors.js';

export type Queryable = Pick<pg.Pool, 'query'>;

export async function rowsOf<Row>(db: Queryable, sql: string, values?: unknown[]): Promise<Row[]> {
  return (await db.query(sql, values)).rows;
}

/** Collects a statement's values while its text is put together. */
export class Parameters {
  readonly values: unknown[] = [];

  /** The placeholder for a value. */
  add(value: unknown): string {
    return `$${this.values.push(value)}`;
  }
}

/** A `like` pattern for text that holds these characters, whatever they are. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/**
 * Runs `work` in a transaction that sees what others commit while it waits for their locks. What
 * the database refuses becomes a `FormError`.
 */
export async function writing<Result>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  // A lost connection also fails the running query, which is where it is reported.
  const ignore = (): void => {};
  client.on('error', ignore);
  let broken = false;
  try {
    await client.query(
      `begin isolation level read committed, read write; set local lock_timeout = '15s'`,
    );
    const result = await work(client);
    await client.query('commit');
    return result;
  } catch (error) {
    await client.query('rollback').catch(() => (broken = true));
    throw explained(error);
  } finally {
    client.off('error', ignore).release(broken);
  }
}
