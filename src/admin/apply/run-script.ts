import pg from 'pg';
import { describeFailure, type Script } from './describe-failure.js';

/**
 * Runs a script, or its part from `start` to `end`, in one round trip: the install holds locks,
 * and has hundreds of statements. The server's replies tell how many went through.
 */
export async function runScript(
  client: pg.Client,
  script: Script,
  start = 0,
  end = script.sql.length,
): Promise<void> {
  let completed = 0;
  const count = (): void => void completed++;
  client.connection.on('commandComplete', count);
  try {
    await client.query(script.sql.slice(start, end));
  } catch (cause) {
    if (!(cause instanceof pg.DatabaseError)) throw cause;
    const message = describeFailure(script, { start, completed }, cause);
    throw new Error(message, { cause });
  } finally {
    client.connection.off('commandComplete', count);
  }
}
