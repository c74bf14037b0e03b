import type pg from 'pg';
import { normalizeTag } from '../../generator/language/tags.js';
import { withTranslator } from './marks.js';
import { isPool } from './queryable.js';
import { takeTurn } from './take-turns.js';
import { isInTransaction, runFramed, SAVEPOINT, TRANSACTION, type Frame } from './transaction.js';
import type { Translator } from './translator.js';

type Work<Result> = (client: pg.ClientBase) => Result | Promise<Result>;

/** Not `set_config`: after a query, the work could no longer choose its isolation level. */
function setLanguage(tag: string): string {
  return `set local i18n.lang = E'${tag.replace(/['\\]/g, '$&$&')}'`;
}

/** Releasing a savepoint keeps its settings, so the earlier language has to be put back. */
async function frameFor(client: pg.ClientBase): Promise<Frame> {
  if (!(await isInTransaction(client))) return TRANSACTION;
  const { rows } = await client.query(`select current_setting('i18n.lang', true) as lang`);
  return { ...SAVEPOINT, end: `${SAVEPOINT.end}; ${setLanguage(rows[0].lang ?? '')}` };
}

function runInLanguage<Result>(
  client: pg.ClientBase,
  frame: Frame,
  tag: string,
  work: Work<Result>,
  onBroken?: () => void,
): Promise<Result> {
  // Promise.all fails at once, and its other calls must not outlast this transaction.
  const workToItsEnd = (): Promise<Result> =>
    Promise.resolve(client)
      .then(work)
      .finally(() => takeTurn(client, async () => {}));
  const begin = `${frame.begin}; ${setLanguage(tag)}`;
  return runFramed(client, { ...frame, begin }, workToItsEnd, onBroken);
}

async function runOnPool<Result>(pool: pg.Pool, tag: string, work: Work<Result>): Promise<Result> {
  const client = await pool.connect();
  let broken = false;
  const onBroken = (): void => void (broken = true);
  // The pool does not listen while it has lent a client, and an unheard error ends the process.
  client.on('error', onBroken);
  try {
    return await runInLanguage(client, TRANSACTION, tag, work, onBroken);
  } finally {
    client.release(broken);
    client.off('error', onBroken);
  }
}

/**
 * Runs `work` in a transaction that reads `language`, or in a savepoint if the client is in a
 * transaction already. A translator also becomes the one of the bare marks. With no language,
 * the role's stored language applies.
 */
export async function withLanguage<Result>(
  database: pg.Pool | pg.ClientBase,
  language: string | Translator | null | undefined,
  work: Work<Result>,
): Promise<Result> {
  if (language && typeof language === 'object') {
    return withTranslator(language, () => withLanguage(database, language.lang, work));
  }
  // The database reads text that is no tag as the default language.
  const tag = language ? (normalizeTag(language) ?? '-') : '';
  if (isPool(database)) return runOnPool(database, tag, work);
  // One connection has one language at a time.
  return takeTurn(database, async () =>
    runInLanguage(database, await frameFor(database), tag, work),
  );
}
