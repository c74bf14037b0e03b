import pg from 'pg';
import { checkDatabaseUrl, malformedUrl } from './database-url.js';

const DEFAULT_CONNECT_SECONDS = 30;

/** `--database`, else `DATABASE_URL`, else the `PG*` variables, which `pg` reads itself. */
export function connectionConfig(database: string | undefined): pg.ClientConfig {
  const connectionString = (database || process.env.DATABASE_URL)?.trim() || undefined;
  if (connectionString) checkDatabaseUrl(connectionString, urlSource(database));
  return { connectionString, fallback_application_name: 'pg-gettext' };
}

function urlSource(database: string | undefined): string {
  return database ? 'The value of --database' : 'DATABASE_URL';
}

function createClient(database: string | undefined): pg.Client {
  const config = connectionConfig(database);
  // pg reads libpq's setting, but does not act on it.
  const seconds =
    /[?&]connect_timeout=(\d+)/.exec(config.connectionString ?? '')?.[1] ??
    (process.env.PGCONNECT_TIMEOUT || DEFAULT_CONNECT_SECONDS);
  try {
    return new pg.Client({ ...config, connectionTimeoutMillis: Number(seconds) * 1000 });
  } catch (error) {
    throw error instanceof URIError ? malformedUrl(urlSource(database)) : error;
  }
}

function reason(error: Error): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return error.errors.map(reason).join('; ');
  return /client password must be a/.test(error.message)
    ? 'the server asks for a password, and none was given'
    : error.message;
}

function connectionFailure({ host, port, database, user }: pg.Client, cause: Error): Error {
  const { code } = cause as { code?: string };
  const message = `Cannot connect to database "${database}" at ${host}:${port} as "${user}": ${reason(cause)}`;
  const hint = 'The connection comes from --database, else DATABASE_URL, else the PG* variables.';
  return Object.assign(new Error(message, { cause }), { code, hint });
}

/** Runs `work` on a new connection, and closes it. */
export async function withConnection<T>(
  database: string | undefined,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = createClient(database);
  // A lost connection also fails the running query, which is where it is reported.
  client.on('error', () => {});
  try {
    await client.connect().catch((cause: Error) => {
      throw connectionFailure(client, cause);
    });
    return await work(client);
  } finally {
    await client.end();
  }
}
