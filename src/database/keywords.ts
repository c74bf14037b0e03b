// Every connection setting of libpq, up to version 19, and what we make of it.

export interface Keyword {
  /** The environment variable that stands in for it. */
  variable?: string;
  /** The values that we honour. Any other is refused. */
  values?: readonly string[] | RegExp;
  /** It is beyond us, but changes neither which database is reached nor how safely. */
  ignored?: true;
}

const ANY: Keyword = {};
const REFUSED: Keyword = { values: [] };
const IGNORED: Keyword = { ignored: true };
const INTEGER: Keyword = { values: /^\s*[+-]?\d+\s*$/ };
const TLS_VERSION = /^TLSv1(\.[123])?$/i;
const SWITCH = ['0', '1'];

const LIBPQ = {
  service: { variable: 'PGSERVICE' },
  servicefile: { variable: 'PGSERVICEFILE' },
  host: { variable: 'PGHOST' },
  hostaddr: { variable: 'PGHOSTADDR' },
  port: { variable: 'PGPORT' },
  dbname: { variable: 'PGDATABASE' },
  load_balance_hosts: { variable: 'PGLOADBALANCEHOSTS', values: ['disable', 'random'] },
  target_session_attrs: {
    variable: 'PGTARGETSESSIONATTRS',
    values: ['any', 'read-write', 'read-only', 'primary', 'standby', 'prefer-standby'],
  },

  user: { variable: 'PGUSER' },
  password: { variable: 'PGPASSWORD' },
  passfile: { variable: 'PGPASSFILE' },
  require_auth: { variable: 'PGREQUIREAUTH' },
  channel_binding: { variable: 'PGCHANNELBINDING', values: ['disable', 'prefer', 'require'] },
  requirepeer: { variable: 'PGREQUIREPEER' },
  scram_client_key: REFUSED,
  scram_server_key: REFUSED,
  oauth_issuer: REFUSED,
  oauth_client_id: REFUSED,
  oauth_client_secret: REFUSED,
  oauth_scope: REFUSED,
  oauth_ca_file: REFUSED,

  gssencmode: { variable: 'PGGSSENCMODE', values: ['disable', 'prefer'] },
  // These matter only to a server that asks for Kerberos, which is refused then.
  krbsrvname: ANY,
  gsslib: ANY,
  gssdelegation: ANY,

  sslmode: {
    variable: 'PGSSLMODE',
    // The last is pg's own.
    values: ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'],
  },
  sslnegotiation: { variable: 'PGSSLNEGOTIATION', values: ['postgres', 'direct'] },
  sslrootcert: { variable: 'PGSSLROOTCERT' },
  sslcrl: { variable: 'PGSSLCRL' },
  sslcrldir: { variable: 'PGSSLCRLDIR' },
  sslcert: { variable: 'PGSSLCERT' },
  sslkey: { variable: 'PGSSLKEY' },
  sslpassword: ANY,
  sslcertmode: { variable: 'PGSSLCERTMODE', values: ['disable', 'allow'] },
  sslsni: { variable: 'PGSSLSNI', values: SWITCH },
  ssl_min_protocol_version: { variable: 'PGSSLMINPROTOCOLVERSION', values: TLS_VERSION },
  ssl_max_protocol_version: { variable: 'PGSSLMAXPROTOCOLVERSION', values: TLS_VERSION },
  // No server that we support compresses.
  sslcompression: ANY,
  sslkeylogfile: IGNORED,

  options: { variable: 'PGOPTIONS' },
  application_name: { variable: 'PGAPPNAME' },
  fallback_application_name: ANY,
  // Texts reach us as Unicode, so there is nothing to convert to.
  client_encoding: ANY,
  replication: { values: /^(0|off|false|no)$/i },
  min_protocol_version: { variable: 'PGMINPROTOCOLVERSION', values: ['3.0'] },
  max_protocol_version: { variable: 'PGMAXPROTOCOLVERSION', values: ['3.0', '3.2', 'latest'] },

  connect_timeout: { ...INTEGER, variable: 'PGCONNECT_TIMEOUT' },
  keepalives: INTEGER,
  keepalives_idle: INTEGER,
  keepalives_interval: IGNORED,
  keepalives_count: IGNORED,
  tcp_user_timeout: IGNORED,
} satisfies Record<string, Keyword>;

/** A DATABASE_URL is often shared with an application, and holds what pg or Prisma reads. */
const OTHER_DRIVERS = {
  statement_timeout: INTEGER,
  lock_timeout: INTEGER,
  idle_in_transaction_session_timeout: INTEGER,
  query_timeout: INTEGER,
  uselibpqcompat: ANY,
  schema: IGNORED,
  pgbouncer: IGNORED,
  connection_limit: IGNORED,
  pool_timeout: IGNORED,
  socket_timeout: IGNORED,
  statement_cache_size: IGNORED,
  supa: IGNORED,
} satisfies Record<string, Keyword>;

export type KeywordName = keyof typeof LIBPQ | keyof typeof OTHER_DRIVERS;
export type Settings = Partial<Record<KeywordName, string>>;

export const KEYWORDS: Record<KeywordName, Keyword> = { ...LIBPQ, ...OTHER_DRIVERS };

export function isKeyword(name: string): name is KeywordName {
  return Object.hasOwn(KEYWORDS, name);
}

/** Throws unless we honour the value. `label` says where it stands. It may be a secret. */
export function checkValue(name: KeywordName, value: string, label: string): void {
  const { values } = KEYWORDS[name];
  if (!values || value === '') return;
  if (values instanceof RegExp ? values.test(value) : values.includes(value)) return;
  if (values === REFUSED.values) throw new Error(`${label} is not supported. Use psql -f instead.`);
  const choice = values instanceof RegExp ? '' : ` Use one of: ${values.join(', ')}.`;
  throw new Error(`${label} has the value "${value}", which is not supported.${choice}`);
}
