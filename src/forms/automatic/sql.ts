import type pg from 'pg';
import { takeTurn } from '../../client/take-turns.js';
import {
  isInTransaction,
  runFramed,
  SAVEPOINT,
  TRANSACTION,
  type Frame,
} from '../../client/transaction.js';
import { explained } from './database-errors.js';

export type Queryable = Pick<pg.Pool, 'query'>;

/** A pool, or one connection. */
export type Connection = pg.Pool | pg.ClientBase;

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

const LOCK_TIMEOUT = `set local lock_timeout = '15s'`;
const OWN: Frame = {
  ...TRANSACTION,
  begin: `begin isolation level read committed, read write; ${LOCK_TIMEOUT}`,
};

export const isPool = (db: Connection): db is pg.Pool => 'totalCount' in db;

export interface Writer {
  db: Connection;
  /** The person behind a shared login, for the history. */
  author?: string;
}

async function inTransaction<Result>(
  db: Connection,
  work: (client: pg.ClientBase) => Promise<Result>,
): Promise<Result> {
  if (!isPool(db)) {
    return takeTurn(db, async () =>
      runFramed(db, (await isInTransaction(db)) ? SAVEPOINT : OWN, () => work(db)),
    );
  }
  const client = await db.connect();
  // A lost connection also fails the running query, which is where it is reported.
  const ignore = (): void => {};
  client.on('error', ignore);
  let broken = false;
  try {
    return await runFramed(
      client,
      OWN,
      () => work(client),
      () => (broken = true),
    );
  } finally {
    client.off('error', ignore).release(broken);
  }
}

/**
 * Runs `work` in a transaction that sees what others commit while it waits for their locks, or in a
 * savepoint of the one that is open. What the database refuses becomes a `FormError`.
 */
export function writing<Result>(
  { db, author }: Writer,
  work: (client: pg.ClientBase) => Promise<Result>,
): Promise<Result> {
  return inTransaction(db, async (client) => {
    if (author) await client.query(`select set_config('i18n.author', $1, true)`, [author]);
    return work(client);
  }).catch((error: unknown) => {
    throw explained(error);
  });
}
