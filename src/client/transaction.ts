import type pg from 'pg';

/** The statements around a piece of work. */
export interface Frame {
  begin: string;
  /** After the work has succeeded. */
  end: string;
  undo: string;
}

export const TRANSACTION: Frame = { begin: 'begin', end: 'commit', undo: 'rollback' };

export const SAVEPOINT: Frame = {
  begin: 'savepoint pg_gettext',
  end: 'release pg_gettext',
  undo: 'rollback to pg_gettext; release pg_gettext',
};

/**
 * Asks the server, because older versions of pg and their forks do not tell. A local setting
 * outlives its statement only inside a transaction.
 */
export async function isInTransaction(client: pg.ClientBase): Promise<boolean> {
  await client.query(`select set_config('i18n.in_transaction', 'on', true)`);
  const { rows } = await client.query<{ inside: string | null }>(
    `select current_setting('i18n.in_transaction', true) as inside`,
  );
  return rows[0]?.inside === 'on';
}

/** `onBroken` is called if a failed work cannot be undone. The work's own error is thrown. */
export async function runFramed<Result>(
  client: pg.ClientBase,
  { begin, end, undo }: Frame,
  work: () => Promise<Result>,
  onBroken: () => void = () => {},
): Promise<Result> {
  try {
    await client.query(begin);
    const result = await work();
    // PostgreSQL answers the commit of a failed transaction with a rollback, not with an error.
    if ((await client.query(end)).command === 'ROLLBACK' && end !== undo) {
      throw new Error('The work was rolled back: a statement failed, and its error was caught.');
    }
    return result;
  } catch (error) {
    await client.query(undo).catch(onBroken);
    throw error;
  }
}
