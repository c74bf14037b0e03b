import { isKeyword, type Settings } from './keywords.js';

const FORM = 'Write it as postgres://user:password@host:5432/database';
const ESCAPES =
  'and percent-encode these in the user and the password: @ as %40, / as %2F, ? as %3F, # as %23, % as %25';
const PARTS = /^postgres(?:ql)?:\/\/(?:([^/?#]*)@)?([^/?#]*)(?:\/([^?]*))?(?:\?(.*))?$/is;
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([^:[\]\s]*))(?::(\d*))?$/;
const MAY_HOLD_AT = /^(user|password|application_name|options|host|dbname|passfile|service|ssl)/;

/** Older ways to say `sslmode`: libpq's own, and those that only pg reads. */
const SSL_MODES = new Map([
  ['ssl=true', 'require'],
  ['requiressl=1', 'require'],
  ['requiressl=0', 'prefer'],
  ['ssl=1', 'verify-full'],
  ['ssl=no-verify', 'no-verify'],
  ['ssl=0', 'disable'],
  ['ssl=false', 'disable'],
]);

/** No message quotes the URL: in a malformed one, any part may belong to the password. */
function malformedUrl(source: string): Error {
  return new Error(`${source} is not a valid PostgreSQL URL. ${FORM}, ${ESCAPES}.`);
}

/** A `+` stays, as in libpq, and so does a `%` that starts no escape. */
function decode(text: string, source: string): string {
  if (text.includes('%00')) throw malformedUrl(source);
  try {
    return text.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
  } catch {
    throw malformedUrl(source);
  }
}

function parseParameter(parameter: string, source: string): Settings {
  const [, key, encoded] = /^(\w+)=(.*)$/s.exec(parameter) ?? [];
  if (!key || encoded === undefined || (encoded.includes('@') && !MAY_HOLD_AT.test(key))) {
    throw malformedUrl(source);
  }
  // URLSearchParams writes a space as +, and no option starts like this otherwise.
  const spaced = key === 'options' && /^-c\+|\+-[c-]/.test(encoded);
  const value = decode(spaced ? encoded.replaceAll('+', ' ') : encoded, source);
  if (isKeyword(key)) return { [key]: value };
  const sslmode = SSL_MODES.get(`${key}=${value}`);
  if (sslmode) return { sslmode };
  throw new Error(`${source} has the parameter "${key}", which is no connection setting of libpq.`);
}

/**
 * The settings that a URL states, as libpq reads them. It refuses what could be the rest of a
 * password with a bare `/`, `?` or `#`, which would be sent out as a host or a database.
 */
export function parseDatabaseUrl(url: string, source: string): Settings {
  if (!/^postgres(ql)?:\/\//i.test(url)) {
    throw new Error(`${source} is not a PostgreSQL URL. ${FORM}.`);
  }
  const [whole, userInfo = '', hostList = '', dbname = '', query = ''] = PARTS.exec(url) ?? [];
  const servers = hostList.split(',').map((server) => HOST_AND_PORT.exec(server));
  if (!whole || url.includes('#') || dbname.includes('@') || servers.includes(null)) {
    throw malformedUrl(source);
  }
  const [user = '', ...password] = userInfo.split(':');
  const parts = {
    user,
    password: password.join(':'),
    host: servers.map((server) => server?.[1] ?? server?.[2]).join(','),
    port: servers.map((server) => server?.[3]).join(','),
    dbname,
  };
  const stated = Object.entries(parts)
    .filter(([, value]) => value !== '')
    .map(([key, value]) => ({ [key]: decode(value, source) }));
  const parameters = query.split('&').filter(Boolean);
  return Object.assign({}, ...stated, ...parameters.map((text) => parseParameter(text, source)));
}
