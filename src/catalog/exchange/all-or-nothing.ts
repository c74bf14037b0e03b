import type pg from 'pg';

const SAVEPOINT = 'savepoint pg_gettext_import';

/** A transaction, or a savepoint within one that is open. Unless `keep`, it is undone either way. */
export async function allOrNothing(
  client: pg.ClientBase,
  keep: boolean,
  work: () => Promise<void>,
): Promise<void> {
  const [begin, commit, undo] =
    client.getTransactionStatus() === 'T'
      ? [SAVEPOINT, `release ${SAVEPOINT}`, `rollback to ${SAVEPOINT}; release ${SAVEPOINT}`]
      : ['begin isolation level read committed, read write', 'commit', 'rollback'];
  await client.query(begin);
  try {
    await work();
  } catch (error) {
    // Where the connection is lost, the first error is the one that says why.
    await client.query(undo).catch(() => {});
    throw error;
  }
  await client.query(keep ? commit : undo);
}
