import type pg from 'pg';
import { isInTransaction, runFramed, SAVEPOINT, TRANSACTION } from '../../client/transaction.js';

const WRITING = { ...TRANSACTION, begin: 'begin isolation level read committed, read write' };

/** A transaction, or a savepoint within one that is open. Unless `keep`, it is undone either way. */
export async function allOrNothing<Result>(
  client: pg.ClientBase,
  keep: boolean,
  work: () => Promise<Result>,
): Promise<Result> {
  const frame = (await isInTransaction(client)) ? SAVEPOINT : WRITING;
  return runFramed(client, keep ? frame : { ...frame, end: frame.undo }, work);
}
