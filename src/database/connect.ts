import { isIPv6 } from 'node:net';
import type pg from 'pg';
import { clientConfig, destinationOf, type Destination, type Login } from './destination.js';
import { GuardedClient } from './guarded-client.js';
import { isSocket, type Server } from './servers.js';
import { ignoredSettings } from './settings.js';

type Cause = Error & { code?: string; syscall?: string };

interface Failure {
  server: Server;
  cause: Cause;
}

const CANNOT_CONNECT_NOW = '57P03';
const NO_TLS = 'The server does not support SSL connections';
const UNTRUSTED = /CERT|CRL|ISSUER|SIGNATURE/;
const SESSION_KINDS = `select array[
  case when pg_catalog.pg_is_in_recovery() then 'standby' else 'primary' end,
  case pg_catalog.current_setting('transaction_read_only') when 'on' then 'read-only' else 'read-write' end
  ] as kinds`;

class WrongKindOfSession extends Error {}

/** As in libpq, a server that answers and refuses us is not passed over for the next one. */
function tryNextServer(cause: Cause): boolean {
  return (
    cause instanceof AggregateError ||
    cause instanceof WrongKindOfSession ||
    ['connect', 'getaddrinfo'].includes(cause.syscall ?? '') ||
    cause.message === 'timeout expired' ||
    cause.code === CANNOT_CONNECT_NOW
  );
}

function reason(cause: Cause): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  if (cause instanceof AggregateError) return cause.errors.map(reason).join('; ');
  if (cause.message === NO_TLS) return 'the server has no TLS, which sslmode demands';
  return UNTRUSTED.test(cause.code ?? '')
    ? `its certificate is not accepted (see sslmode and sslrootcert): ${cause.message}`
    : cause.message;
}

function place(server: Server): string {
  const { address, port } = server;
  if (isSocket(server)) return `${address}/.s.PGSQL.${port}`;
  return isIPv6(address) ? `[${address}]:${port}` : `${address}:${port}`;
}

function connectionFailure(database: string, user: string, failures: Failure[]): Error {
  const lines = failures.map(
    ({ server, cause }) =>
      `Cannot connect to database "${database}" at ${place(server)} as "${user}": ${reason(cause)}`,
  );
  const { cause } = failures.at(-1)!;
  const hint = 'The connection comes from --database, else DATABASE_URL, else the PG* variables.';
  const error = new Error([...new Set(lines)].join('\n'), { cause });
  return Object.assign(error, { code: cause.code, hint });
}

async function open(client: GuardedClient, kind: string): Promise<void> {
  // A lost connection also fails the running query, which is where it is reported.
  client.on('error', () => {});
  await client.connect();
  if (kind === 'any' || (await client.query(SESSION_KINDS)).rows[0].kinds.includes(kind)) return;
  await client.end();
  throw new WrongKindOfSession(`it is not ${kind}, which target_session_attrs asks for`);
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  const keyed = items.map((item) => ({ item, key: Math.random() }));
  return keyed.sort((one, other) => one.key - other.key).map(({ item }) => item);
}

/** Tries the servers in libpq's order, each with and without TLS as far as sslmode allows. */
export async function connect(destination: Destination, login?: Login): Promise<GuardedClient> {
  const { dbname, user, load_balance_hosts, target_session_attrs = 'any' } = destination.settings;
  const servers =
    load_balance_hosts === 'random' ? shuffled(destination.servers) : destination.servers;
  const kinds =
    target_session_attrs === 'prefer-standby' ? ['standby', 'any'] : [target_session_attrs];
  const failures: Failure[] = [];

  for (const [kind, server] of kinds.flatMap((k) => servers.map((s) => [k, s] as const))) {
    for (const transport of server.transports) {
      const client = new GuardedClient(clientConfig(destination, server, transport, login));
      try {
        await open(client, kind);
        return client;
      } catch (error) {
        client.connection.stream.destroy();
        const cause = error as Cause;
        if (cause.message === NO_TLS && server.transports.length > 1) continue;
        failures.push({ server, cause });
        // A password that was refused under TLS is not sent again in the clear.
        if (client.reachedLogin || tryNextServer(cause)) break;
      }
    }
    if (!tryNextServer(failures.at(-1)!.cause)) break;
  }
  throw connectionFailure(dbname, login?.user ?? user, failures);
}

/** Runs `work` on a new connection, and closes it. */
export async function withConnection<T>(
  database: string | undefined,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const destination = destinationOf(database);
  const ignored = ignoredSettings(destination.settings).join(', ');
  if (ignored) console.error(`warning: these connection settings have no effect here: ${ignored}`);
  const client = await connect(destination);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
