import type pg from 'pg';
import { normalizeTag } from '../../generator/language/tags.js';
import { literal } from '../../generator/text/quote.js';
import { withTranslator } from './marks.js';
import { isPool } from './queryable.js';
import { takeTurn } from './take-turns.js';
import type { Translator } from './translator.js';

type Work<Result> = (client: pg.ClientBase) => Result | Promise<Result>;

interface Frame {
  begin: string;
  commit: string;
  rollback: string;
}

const TRANSACTION: Frame = { begin: 'begin', commit: 'commit', rollback: 'rollback' };

/** Not `set_config`: after a query, the work could no longer choose its isolation level. */
const setLanguage = (tag: string): string => `set local i18n.lang = ${literal(tag)}`;

/** A local setting outlives its statement only inside a transaction. */
async function frameFor(client: pg.ClientBase): Promise<Frame> {
  await client.query(`select set_config('i18n.in_transaction', 'on', true)`);
  const { rows } = await client.query<{ inside: string; lang: string | null }>(
    `select current_setting('i18n.in_transaction', true) as inside, current_setting('i18n.lang', true) as lang`,
  );
  if (rows[0]?.inside !== 'on') return TRANSACTION;
  return {
    begin: 'savepoint i18n_language',
    commit: `release i18n_language; ${setLanguage(rows[0].lang ?? '')}`,
    rollback: 'rollback to i18n_language; release i18n_language',
  };
}

async function runFramed<Result>(
  client: pg.ClientBase,
  frame: Frame,
  tag: string,
  work: Work<Result>,
  onBroken: () => void = () => {},
): Promise<Result> {
  try {
    await client.query(`${frame.begin}; ${setLanguage(tag)}`);
    // Promise.all fails at once, and its other calls must not outlast this transaction.
    const result = await Promise.resolve(client)
      .then(work)
      .finally(() => takeTurn(client, async () => {}));
    // PostgreSQL answers the commit of a failed transaction with a rollback, not with an error.
    if ((await client.query(frame.commit)).command === 'ROLLBACK') {
      throw new Error('withLanguage rolled back: a statement failed, and its error was caught.');
    }
    return result;
  } catch (error) {
    await client.query(frame.rollback).catch(onBroken);
    throw error;
  }
}

async function runOnPool<Result>(pool: pg.Pool, tag: string, work: Work<Result>): Promise<Result> {
  const client = await pool.connect();
  let broken = false;
  const onBroken = (): void => void (broken = true);
  // The pool does not listen while it has lent a client, and an unheard error ends the process.
  client.on('error', onBroken);
  try {
    return await runFramed(client, TRANSACTION, tag, work, onBroken);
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
  return takeTurn(database, async () => runFramed(database, await frameFor(database), tag, work));
}
