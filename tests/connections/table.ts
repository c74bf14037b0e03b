// Each row is a URL, the environment, and the outcome: the server, the database, the role and the
// encryption that are reached, or the words of our refusal.
type Row = [url: string, environment: string, outcome: string | RegExp];

const TLS = 'postgres://app:pw@{tls}/shop';
const PLAIN = 'postgres://app:pw@{plain}/shop';
const NAMED = 'postgres://app:pw@localhost:{tlsPort}/shop';
const ELSEWHERE = 'postgres://app:pw@elsewhere.invalid:{tlsPort}/shop?hostaddr=127.0.0.1';
const as = (role: string) => `postgres://${role}:pw@{tls}/shop`;
const among = (hosts: string) => `postgres://app:pw@${hosts}/shop`;
const ROOT = 'sslrootcert={files}/root.crt';
const OTHER_ROOT = 'sslrootcert={files}/other.crt';
const CERTIFIED = 'postgres://certified@{tls}/shop?sslcert={files}/client.crt';
const VARIABLES = 'PGHOST=127.0.0.1 PGPORT={tlsPort} PGUSER=app PGPASSWORD=pw';

const ENCRYPTED = 'tls shop app TLSv1.3';
const CLEAR = 'tls shop app clear';
const NO_TLS = 'plain shop app clear';

/** psql does the same. */
export const AS_PSQL: Row[] = [
  // Which database
  ['', VARIABLES, 'tls app app TLSv1.3'],
  ['', `${VARIABLES} PGDATABASE=shop`, ENCRYPTED],
  ['postgresql://', `${VARIABLES} PGDATABASE=shop`, ENCRYPTED],
  ['postgres://{tls}/shop', 'PGPASSWORD=pw USER=app', 'tls shop {me} TLSv1.3'],
  ['postgres://app:pw@{tls}?dbname=shop', 'PGDATABASE=app', ENCRYPTED],
  ['postgres://app:pw@{tls}/app?dbname=postgres&dbname=sh%6fp', '', ENCRYPTED],
  [`${TLS}?dbname=`, 'PGDATABASE=shop', 'tls app app TLSv1.3'],
  ['postgres://no:no@{plain}/shop?port={tlsPort}&user=app&password=pw', '', ENCRYPTED],
  ['postgres://app:pw@127.0.0.1/shop', 'PGPORT={plainPort}', NO_TLS],
  ['postgres://app:pw@:{tlsPort}/shop', 'PGHOST={socket}', CLEAR],
  ['postgres://app:pw@/shop?host={socket}&port={tlsPort}&sslmode=verify-full', '', CLEAR],
  [ELSEWHERE, '', ENCRYPTED],
  ['', `${VARIABLES} PGHOST={files} PGHOSTADDR=127.0.0.1 PGDATABASE=shop PGSSLSNI=1`, ENCRYPTED],
  [`${TLS}?hostaddr=localhost`, '', /hostaddr/],
  [`${TLS}?port=65536`, '', /port/],
  [`${TLS}?database=app`, '', /"database"/],
  [`${TLS}?sslmod=require`, '', /"sslmod"/],
  [`${TLS}?dbname=shop%00`, '', /not a valid/],
  [`${TLS}?dbname=gone`, '', /database "gone" does not exist/],

  // Services
  ['', 'PGSERVICE=shop', ENCRYPTED],
  ['', 'PGSERVICE=shop PGDATABASE=app PGPORT={plainPort}', ENCRYPTED],
  ['postgres://?service=shop', 'PGSERVICE=system', ENCRYPTED],
  ['postgres:///app?service=shop', '', 'tls app app TLSv1.3'],
  ['postgres://app:pw@{tls}', 'PGSERVICE=system', ENCRYPTED],
  ['', 'PGSERVICE=system', NO_TLS],
  ['', 'PGSERVICE=shop PGSERVICEFILE={files}/services', NO_TLS],
  ['', `${VARIABLES} PGSERVICE=sho`, /service "sho"/],
  ['', 'PGSERVICE=shop PGSERVICEFILE={files}/gone', /PGSERVICEFILE/],
  ['', 'PGSERVICE=spaced PGSERVICEFILE={files}/services', /line 8: write a setting as name=value/],
  ['', 'PGSERVICE=typo PGSERVICEFILE={files}/services', /"database" is no connection setting/],
  ['', 'PGSERVICE=nested PGSERVICEFILE={files}/services', /cannot set service/],

  // Several hosts
  [among('{closed},{plain},{tls}'), '', NO_TLS],
  [among('{plain},{tls}') + '?sslmode=require', '', /sslmode/],
  [among('{silent},{plain}') + '?connect_timeout=1', '', NO_TLS],
  [among('{plain},{tls}') + '?user=odd&password=no', '', /^[^\n]*password authentication[^\n]*$/],
  [among('{standby},{tls}') + '?target_session_attrs=read-write', '', ENCRYPTED],
  [among('{standby},{tls}'), 'PGTARGETSESSIONATTRS=primary', ENCRYPTED],
  [among('{tls},{standby}') + '?target_session_attrs=read-only', '', 'standby shop app clear'],
  [among('{tls},{standby}') + '?target_session_attrs=prefer-standby', '', 'standby shop app clear'],
  [among('{closed},{tls}') + '?target_session_attrs=prefer-standby', '', ENCRYPTED],
  [`${TLS}?target_session_attrs=standby`, '', /target_session_attrs/],
  [`${TLS}?port={tlsPort},{plainPort}`, '', /2 values for port/],
  [`${TLS}?connect_timeout=soon`, '', /connect_timeout/],

  // TLS
  [TLS, '', ENCRYPTED],
  [PLAIN, '', NO_TLS],
  [as('tls_only'), '', 'tls shop tls_only TLSv1.3'],
  [as('clear_only'), '', 'tls shop clear_only clear'],
  [`${TLS}?sslmode=disable`, 'PGSSLMODE=require', CLEAR],
  [`${as('tls_only')}?sslmode=disable`, '', /pg_hba.conf rejects/],
  [`${TLS}?sslmode=allow`, '', CLEAR],
  [`${PLAIN}?sslmode=allow`, '', NO_TLS],
  [`${as('tls_only')}?sslmode=allow`, '', 'tls shop tls_only TLSv1.3'],
  [`${TLS}?sslmode=prefer`, '', ENCRYPTED],
  [`${PLAIN}?sslmode=prefer`, '', NO_TLS],
  [`${TLS}?${OTHER_ROOT}`, '', CLEAR],
  [`${TLS}?sslmode=require`, '', ENCRYPTED],
  [`${as('clear_only')}?sslmode=require`, '', /pg_hba.conf rejects/],
  [PLAIN, 'PGSSLMODE=require', /sslmode/],
  [PLAIN, 'PGREQUIRESSL=1', /sslmode/],
  [`${PLAIN}?requiressl=1`, '', /sslmode/],
  [`${PLAIN}?ssl=true`, '', /sslmode/],
  [`${TLS}?ssl=true`, '', ENCRYPTED],
  [`${TLS}?sslmode=require&${OTHER_ROOT}`, '', /sslrootcert/],
  [`${TLS}?sslmode=require`, 'PGSSLROOTCERT={files}/other.crt', /sslrootcert/],
  [`${TLS}?sslmode=verify-ca`, '', /sslrootcert/],
  [`${ELSEWHERE}&sslmode=verify-ca&${ROOT}`, '', ENCRYPTED],
  [`${ELSEWHERE}&sslmode=verify-full&${ROOT}`, '', /elsewhere.invalid. is not in the cert/],
  [`${NAMED}?hostaddr=127.0.0.1&sslmode=verify-full&${ROOT}`, '', ENCRYPTED],
  [`${TLS}?sslmode=verify-full`, 'PGSSLROOTCERT={files}/root.crt', ENCRYPTED],
  [`${TLS}?sslmode=verify-full`, 'HOME={files}/equipped', ENCRYPTED],
  [`${TLS}?sslmode=verify-full`, '', /sslrootcert/],
  [`${TLS}?sslmode=verify-full&${OTHER_ROOT}`, '', /sslrootcert/],
  [`${TLS}?sslmode=verify-full&sslrootcert={files}/gone`, '', /\(sslrootcert\) does not exist/],
  [`${TLS}?sslmode=verify-full&sslrootcert={files}/ca.conf`, '', /holds no PEM certificate/],
  [`${PLAIN}?sslmode=verify-full&${ROOT}`, '', /sslmode/],
  [`${TLS}?sslmode=verify-ca&${ROOT}&sslcrl={files}/empty.crl`, '', ENCRYPTED],
  [`${TLS}?sslmode=verify-ca&${ROOT}`, 'PGSSLCRL={files}/lists/revoked.crl', /revoked/],
  [`${TLS}?sslmode=verify-ca&${ROOT}&sslcrldir={files}/lists`, '', /revoked/],
  [`${TLS}?sslmode=verify-ca&${ROOT}&sslcrldir={files}/empty`, '', /sslcrldir/],
  [`${TLS}?ssl_max_protocol_version=tlsv1.2`, '', 'tls shop app TLSv1.2'],
  [TLS, 'PGSSLMINPROTOCOLVERSION=TLSv1.3 PGSSLMAXPROTOCOLVERSION=TLSv1.2', /ssl_max_protocol/],
  [TLS, 'PGSSLMODE=required', /sslmode \(PGSSLMODE\) has the value "required"/],
  [`${TLS}?gssencmode=disable&sslsni=0&sslcompression=0`, '', ENCRYPTED],
  [`${TLS}?gssencmode=require`, '', /gssencmode/],

  // Logging in
  [`${CERTIFIED}&sslkey={files}/client.key`, '', 'tls shop certified TLSv1.3'],
  [`${CERTIFIED}&sslpassword=sesame`, 'PGSSLKEY={files}/locked.key', 'tls shop certified TLSv1.3'],
  ['postgres://certified@{tls}/shop', 'HOME={files}/equipped', 'tls shop certified TLSv1.3'],
  [`${CERTIFIED}&sslkey={files}/locked.key&sslpassword=no`, '', /sslpassword/],
  [`${CERTIFIED}&sslkey={files}/exposed.key`, '', /\(sslkey\): chmod/],
  [CERTIFIED, '', /sslkey/],
  [`${TLS}?channel_binding=require`, '', ENCRYPTED],
  [`${TLS}?channel_binding=disable`, '', ENCRYPTED],
  [`${TLS}?channel_binding=require&sslmode=disable`, '', /channel_binding/],
  [PLAIN, 'PGCHANNELBINDING=require', /channel_binding/],
  ...['trusted', 'unhashed', 'old_hash'].flatMap((role): Row[] => [
    [as(role), '', `tls shop ${role} TLSv1.3`],
    [`${as(role)}?channel_binding=require`, '', /channel_binding/],
  ]),
  [as('kerberos'), '', /Kerberos/],
  ['postgres://odd@{tls}/shop?password=a:b%5Cc+d', '', 'tls shop odd TLSv1.3'],
  ['postgres://odd@{tls}/shop', '', 'tls shop odd TLSv1.3'],
  ['postgres://odd@{tls}/shop', 'PGPASSWORD=no', /password authentication failed/],
  ['postgres://app@{tls}/shop?passfile={files}/passwords', '', ENCRYPTED],
  ['postgres://app@{tls}/shop', 'PGPASSFILE={files}/passwords PGPASSWORD=', ENCRYPTED],
  ['postgres://app@{tls}/shop', 'PGPASSFILE={files}/exposed', /passfile .* chmod/],
  ['postgres://app@{tls}/shop', '', /asks for a password, and none was given/],

  // The session
  [TLS, 'PGOPTIONS=-cmy.mark=one', `${ENCRYPTED} one`],
  [`${TLS}?options=-c%20my.mark%3Da+b`, 'PGOPTIONS=-cmy.mark=one', `${ENCRYPTED} a+b`],
  [`${TLS}?options=`, 'PGOPTIONS=-cmy.mark=one', ENCRYPTED],
  [TLS, 'PGAPPNAME=deploy PGTZ=Asia/Tokyo', `${ENCRYPTED} deploy Asia/Tokyo`],
  [
    `${TLS}?keepalives=1&keepalives_idle=5&keepalives_count=2`,
    'PGCLIENTENCODING=LATIN1',
    ENCRYPTED,
  ],
];

/** psql connects, and we refuse by name. */
export const REFUSED: Row[] = [
  [`${TLS}?replication=database`, '', /replication/],
  [`${NAMED}?hostaddr=127.0.0.1&sslsni=0`, '', /sslsni/],
  [`${TLS}?sslmode=require&sslrootcert={files}/gone`, '', /sslrootcert/],
  ['host=127.0.0.1 port={tlsPort} user=app password=pw', '', /is not a PostgreSQL URL/],
];

/** What psql 15 does not know: the settings of later versions, those of pg and Prisma, and encodings. */
export const BEYOND_PSQL: Row[] = [
  [`${TLS}?require_auth=md5,scram-sha-256`, '', ENCRYPTED],
  [`${as('trusted')}?require_auth=none`, '', 'tls shop trusted TLSv1.3'],
  [as('trusted'), 'PGREQUIREAUTH=scram-sha-256', /"none", which require_auth/],
  [`${as('unhashed')}?require_auth=!password,!md5`, '', /"password", which require_auth/],
  [`${TLS}?require_auth=!password,md5`, '', /require_auth takes/],
  [`${TLS}?sslrootcert=system`, '', /certificate is not accepted/],
  [`${TLS}?sslrootcert=system`, 'SSL_CERT_FILE={files}/root.crt', ENCRYPTED],
  [`${TLS}?sslrootcert=system&sslmode=require`, '', /sslrootcert=system needs/],
  [`${TLS}?sslnegotiation=direct`, '', /sslnegotiation=direct needs/],
  [
    `${as('certified')}?sslcertmode=disable&sslmode=require`,
    'HOME={files}/equipped',
    /certificate/,
  ],
  [`${TLS}?sslcertmode=require`, '', /sslcertmode/],
  [among('{closed},{tls}') + '?load_balance_hosts=random', '', ENCRYPTED],
  [`${TLS}?oauth_client_secret=sesame`, '', /^(?!.*sesame).*oauth_client_secret is not supported/],
  [`${TLS}?host={socket}&requirepeer=nobody`, '', /requirepeer/],
  ['postgres://app@{tls}/shop', 'PGPASSFILE={files}/marked', ENCRYPTED],
  ['', 'PGSERVICE=shop PGSERVICEFILE={files}/legacy', /line 3, is not UTF-8/],
  [`${TLS}?sslmode=no-verify&${OTHER_ROOT}`, '', ENCRYPTED],
  [`${TLS}?ssl=0&schema=public&statement_timeout=9000`, '', `${CLEAR} 9000`],
  [`${TLS}?options=-c+my.mark%3Done`, '', `${ENCRYPTED} one`],
];
