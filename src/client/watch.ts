import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { loadStore, type DatabaseOptions } from './from-database.js';
import type { MessageStore } from './message-store.js';
import { isPool } from './queryable.js';
import { createTranslations, type Translations } from './translations.js';

export interface WatchOptions extends DatabaseOptions {
  /** Called after each load but the first. */
  onRefresh?: () => void;
  /** Called when the connection is lost or cannot be opened again. Default: a process warning. */
  onError?: (error: Error) => void;
  /** How often a quiet connection is tested, and how long it may take to answer. Default: 30000. */
  heartbeatMillis?: number;
}

export interface WatchedTranslations extends Translations {
  /** Closes the connection. The last translations stay readable. */
  close(): Promise<void>;
}

type Database = pg.Pool | pg.Client | pg.ClientConfig | string;

const FIRST_RETRY_MILLIS = 100;
const LONGEST_RETRY_MILLIS = 10_000;

function connectionSettings(database: Database): pg.ClientConfig {
  if (typeof database === 'string') return { connectionString: database };
  // pg hides the password from a spread.
  if (isPool(database)) return { ...database.options, password: database.options.password };
  if (!('query' in database)) return database;
  // Only here does a client keep the rest of its settings, such as `options`.
  const { connectionParameters, enableChannelBinding } = database as unknown as {
    connectionParameters: pg.ClientConfig;
    enableChannelBinding?: boolean;
  };
  return { ...connectionParameters, enableChannelBinding, password: database.password };
}

/** Yields the translations at once and after each change, until the connection fails or is closed. */
async function* follow(
  settings: pg.ClientConfig,
  options: WatchOptions,
  closed: AbortSignal,
): AsyncGenerator<MessageStore, void> {
  const { heartbeatMillis = 30_000 } = options;
  // Loaded late, so that a bundle of the rest needs no pg.
  const { Client } = (await import('pg')).default;
  if (closed.aborted) return;
  const client = new Client({
    connectionTimeoutMillis: heartbeatMillis,
    keepAlive: true,
    keepAliveInitialDelayMillis: heartbeatMillis,
    ...settings,
    fallback_application_name: settings.fallback_application_name ?? 'pg-gettext',
  });
  let changed = true;
  let failure: Error | undefined;
  let wake = (): void => {};
  client.on('notification', () => {
    changed = true;
    wake();
  });
  client.on('error', (error) => {
    failure ??= error;
    wake();
  });
  // A polite end would wait for a server that may never answer.
  const hangUp = (): void => void client.connection.stream.destroy();
  closed.addEventListener('abort', hangUp);

  try {
    await client.connect();
    // Listening comes before the load, so that no change falls between the two.
    await client.query('listen i18n_catalog');
    while (!failure) {
      if (changed) {
        changed = false;
        yield await loadStore(client, options);
        continue;
      }
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, heartbeatMillis);
        wake = () => resolve(clearTimeout(timer));
      });
      const heartbeat = { text: 'select', query_timeout: heartbeatMillis };
      if (!changed && !failure) await client.query(heartbeat);
    }
    throw failure;
  } finally {
    closed.removeEventListener('abort', hangUp);
    hangUp();
  }
}

/**
 * Loads the database's translations, and again after each change. It opens a connection of its
 * own, with the settings of `database`, and opens it again whenever it is lost.
 */
export async function watchTranslations(
  database: Database,
  options: WatchOptions = {},
): Promise<WatchedTranslations> {
  const { onRefresh, onError = warn } = options;
  const settings = connectionSettings(database);
  const closing = new AbortController();
  const { signal } = closing;
  let versions = follow(settings, options, signal);
  let store = (await versions.next()).value!;

  async function keepUp(): Promise<void> {
    for (let delay = FIRST_RETRY_MILLIS; !signal.aborted;) {
      try {
        for await (store of versions) {
          delay = FIRST_RETRY_MILLIS;
          // A callback that throws is the application's fault, not a lost connection.
          if (onRefresh) queueMicrotask(onRefresh);
        }
      } catch (error) {
        if (!signal.aborted) queueMicrotask(() => onError(error as Error));
      }
      await sleep(delay, undefined, { signal }).catch(() => {});
      delay = Math.min(delay * 2, LONGEST_RETRY_MILLIS);
      versions = follow(settings, options, signal);
    }
  }

  const running = keepUp();
  return Object.assign(
    createTranslations(() => store),
    {
      close(): Promise<void> {
        closing.abort();
        return running;
      },
    },
  );
}

function warn(error: Error): void {
  process.emitWarning(
    `pg-gettext cannot refresh translations, and will try again: ${error.message}`,
  );
}
