import { existsSync, readdirSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import tls from 'node:tls';
import { isSocket, type Server } from './servers.js';
import type { CompleteSettings } from './settings.js';
import { isExposed, readIfPresent, userFile } from './user-files.js';

/** The options for TLS, or false for a connection in the clear. */
export type Transport = tls.ConnectionOptions | false;

const OPTIONAL_MODES = ['disable', 'allow', 'prefer'];
const REVOCATION_LIST = /-----BEGIN X509 CRL-----.*?-----END X509 CRL-----/gs;

const usualFile = (env: NodeJS.ProcessEnv, name: string): string =>
  userFile(env, `.postgresql/${name}`, name);

function readRoots(
  { sslmode, sslrootcert }: CompleteSettings,
  env: NodeJS.ProcessEnv,
): Buffer | undefined {
  if (sslmode === 'no-verify') return undefined;
  if (sslrootcert === 'system') {
    return env.SSL_CERT_FILE ? readIfPresent(env.SSL_CERT_FILE, 'sslrootcert') : undefined;
  }
  const file = sslrootcert ?? usualFile(env, 'root.crt');
  const roots = readIfPresent(file, 'sslrootcert');
  if (
    roots ? roots.includes('CERTIFICATE-----') : !sslrootcert || OPTIONAL_MODES.includes(sslmode)
  ) {
    return roots;
  }
  throw new Error(
    `${file} (sslrootcert) ${roots ? 'holds no PEM certificate' : 'does not exist'}.`,
  );
}

function readRevocations(
  { sslcrl, sslcrldir }: CompleteSettings,
  env: NodeJS.ProcessEnv,
): string[] {
  const hashed = sslcrldir && existsSync(sslcrldir) ? readdirSync(sslcrldir) : [];
  const inFolder = hashed.filter((name) => /\.r\d+$/.test(name));
  if (sslcrldir && inFolder.length === 0) {
    throw new Error(`${sslcrldir} (sslcrldir) holds no list. Prepare it with "openssl rehash".`);
  }
  const file = sslcrl ?? (sslcrldir ? [] : usualFile(env, 'root.crl'));
  // Node reads only the first list of a text.
  return [file, inFolder.map((name) => join(sslcrldir!, name))]
    .flat()
    .flatMap((path) => readIfPresent(path, 'sslcrl')?.toString().match(REVOCATION_LIST) ?? []);
}

function readClientCertificate(
  settings: CompleteSettings,
  env: NodeJS.ProcessEnv,
): tls.SecureContextOptions {
  if (settings.sslcertmode === 'disable') return {};
  const cert = readIfPresent(settings.sslcert ?? usualFile(env, 'postgresql.crt'), 'sslcert');
  if (!cert) return {};
  const keyFile = settings.sslkey ?? usualFile(env, 'postgresql.key');
  const key = readIfPresent(keyFile, 'sslkey');
  if (!key) throw new Error(`There is a client certificate, but no ${keyFile} (sslkey).`);
  if (isExposed(keyFile, { rootMayShare: true })) {
    throw new Error(`Others may access ${keyFile} (sslkey): chmod 600 it.`);
  }
  return { cert, key, passphrase: settings.sslpassword };
}

function createContext(
  settings: CompleteSettings,
  ca: tls.SecureContextOptions['ca'],
  env: NodeJS.ProcessEnv,
): tls.SecureContext {
  const [minVersion = 'TLSv1.2', maxVersion = 'TLSv1.3'] = [
    settings.ssl_min_protocol_version,
    settings.ssl_max_protocol_version,
  ].map((version) => version?.replace(/^tlsv/i, 'TLSv') as tls.SecureVersion | undefined);
  if (minVersion > maxVersion) {
    throw new Error('ssl_max_protocol_version is below ssl_min_protocol_version.');
  }
  const crl = readRevocations(settings, env);
  const certificate = readClientCertificate(settings, env);
  try {
    return tls.createSecureContext({ ca, crl, minVersion, maxVersion, ...certificate });
  } catch (cause) {
    const problem = (cause as Error).message;
    throw new Error(`Cannot use sslcert, sslkey, sslpassword or sslcrl: ${problem}`, { cause });
  }
}

/** Unlike Node, libpq also finds an IP address among the names of a certificate that lists none. */
function checkName(name: string, certificate: tls.PeerCertificate): Error | undefined {
  const alternatives = certificate.subjectaltname?.split(', ') ?? [];
  const listsAddresses = alternatives.some((entry) => entry.startsWith('IP Address:'));
  const isNamed =
    alternatives.includes(`DNS:${name}`) || (!listsAddresses && certificate.subject?.CN === name);
  return isIP(name) && isNamed ? undefined : tls.checkServerIdentity(name, certificate);
}

function tlsOptions(
  settings: CompleteSettings,
  { name }: Server,
  env: NodeJS.ProcessEnv,
): tls.ConnectionOptions {
  const { sslmode } = settings;
  if (settings.sslsni === '0' && !isIP(name)) {
    throw new Error('The connection setting sslsni=0 is not supported with a host name.');
  }
  const ca = readRoots(settings, env);
  // With no root file, Node's public authorities vouch, and they sign for anybody's name.
  const checksName = sslmode === 'verify-full' || (sslmode === 'verify-ca' && !ca);
  return {
    // An empty list spares loading Node's authorities where nothing is verified.
    secureContext: createContext(settings, ca ?? (checksName ? undefined : []), env),
    rejectUnauthorized: ca !== undefined || checksName,
    servername: isIP(name) ? undefined : name,
    checkServerIdentity: (_, certificate) =>
      checksName ? checkName(name, certificate) : undefined,
  };
}

/** The ways to try for one server, in their order. */
export function transportsFor(
  settings: CompleteSettings,
  server: Server,
  env: NodeJS.ProcessEnv,
): Transport[] {
  const { sslmode, sslnegotiation, sslrootcert, requirepeer } = settings;
  if (sslrootcert === 'system' && sslmode !== 'verify-full') {
    throw new Error(`sslrootcert=system needs sslmode=verify-full, and not ${sslmode}.`);
  }
  if (sslnegotiation === 'direct' && OPTIONAL_MODES.includes(sslmode)) {
    throw new Error(`sslnegotiation=direct needs sslmode=require or more, and not ${sslmode}.`);
  }
  if (isSocket(server) && requirepeer) {
    throw new Error('The connection setting requirepeer is not supported. Use psql -f instead.');
  }
  if (isSocket(server) || sslmode === 'disable') return [false];
  const encrypted = tlsOptions(settings, server, env);
  if (sslmode === 'allow') return [false, encrypted];
  return sslmode === 'prefer' ? [encrypted, false] : [encrypted];
}
