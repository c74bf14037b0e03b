import type { GuardedConfig } from './guarded-client.js';
import { loginRulesOf, type LoginRules } from './login-rules.js';
import { findPassword } from './password-file.js';
import { serversOf, type Server, type ServerOptions } from './servers.js';
import { readSettings, type CompleteSettings } from './settings.js';
import { transportsFor, type Transport } from './tls.js';

const DEFAULT_CONNECT_SECONDS = 30;
/** A longer timer would fire at once. */
const LONGEST_TIMER_MILLIS = 2 ** 31 - 1;

/** A database, and the ways to it. All its settings are checked. */
export interface Destination {
  settings: CompleteSettings;
  servers: (Server & { transports: Transport[] })[];
  loginRules: LoginRules;
  env: NodeJS.ProcessEnv;
}

/** In place of the role and the password of the settings. */
export interface Login {
  user: string;
  /** Called when the server asks. */
  password(): string;
  application: string;
}

/** From `database`, else `DATABASE_URL`, and from the `PG*` variables. It does not connect. */
export function destinationOf(
  database: string | undefined,
  { env = process.env, ...options }: ServerOptions & { env?: NodeJS.ProcessEnv } = {},
): Destination {
  const settings = readSettings(database, env);
  const servers = serversOf(settings, options).map((server) => ({
    ...server,
    transports: transportsFor(settings, server, env),
  }));
  return { settings, servers, loginRules: loginRulesOf(settings), env };
}

function startupParameters({ settings, env }: Destination, login?: Login): Record<string, string> {
  const unlessDefault = (value?: string): string | undefined => value?.replace(/^default$/i, '');
  const parameters = {
    user: login?.user ?? settings.user,
    database: settings.dbname,
    application_name:
      settings.application_name ??
      settings.fallback_application_name ??
      login?.application ??
      'pg-gettext',
    options: settings.options,
    datestyle: unlessDefault(env.PGDATESTYLE),
    timezone: unlessDefault(env.PGTZ),
    geqo: unlessDefault(env.PGGEQO),
    statement_timeout: settings.statement_timeout,
    lock_timeout: settings.lock_timeout,
    idle_in_transaction_session_timeout: settings.idle_in_transaction_session_timeout,
  };
  return Object.fromEntries(
    Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

/** For one attempt to connect. */
export function clientConfig(
  destination: Destination,
  { address, port, name }: Server,
  ssl: Transport,
  login?: Login,
): GuardedConfig {
  const { settings, loginRules, env } = destination;
  const { user, dbname, connect_timeout = DEFAULT_CONNECT_SECONDS } = settings;
  return {
    host: address,
    port,
    database: dbname,
    user: login?.user ?? user,
    // As a function, pg never replaces it with PGPASSWORD or its own reading of .pgpass.
    password:
      login?.password ?? (() => findPassword(settings, [name, `${port}`, dbname, user], env)),
    ssl,
    sslnegotiation: ssl && settings.sslnegotiation === 'direct' ? 'direct' : 'postgres',
    enableChannelBinding: ssl !== false && loginRules.channelBinding !== 'disable',
    loginRules,
    startup: startupParameters(destination, login),
    connectionTimeoutMillis: Math.min(
      Math.max(Number(connect_timeout), 0) * 1000,
      LONGEST_TIMER_MILLIS,
    ),
    query_timeout: Number(settings.query_timeout ?? 0),
    keepAlive: Number(settings.keepalives) !== 0,
    keepAliveInitialDelayMillis: Math.max(Number(settings.keepalives_idle ?? 0), 0) * 1000,
  };
}
