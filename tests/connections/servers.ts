// The servers and the files that the table of connection settings refers to.
import { once } from 'node:events';
import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { ident } from '../../generator/index.js';
import { Session } from '../harness/database.js';
import { freePort, giveToServer, startCluster, serverFolder } from '../harness/embedded-server.js';
import { createFolder, defer } from '../harness/fixtures.js';
import { debianProgram } from '../production/debian-server.js';
import { makeCertificates } from './certificates.js';

const ROLES = ['app', 'tls_only', 'clear_only', 'trusted', 'unhashed', 'certified', 'kerberos'];
const RULES = `
  local all all scram-sha-256
  hostnossl all tls_only all reject
  hostssl all clear_only all reject
  host all trusted all trust
  host all unhashed all password
  host all old_hash all md5
  host all kerberos all gss
  host all all all scram-sha-256`;

async function start(name: string, certificates?: string) {
  const folder = serverFolder();
  const settings: Record<string, string> = { cluster_name: name, unix_socket_directories: folder };
  for (const [setting, file] of Object.entries(
    certificates ? { cert: 'server.crt', key: 'server.key', ca: 'root.crt' } : {},
  )) {
    cpSync(join(certificates, file), join(folder, file));
    giveToServer(join(folder, file));
    Object.assign(settings, { ssl: 'on', [`ssl_${setting}_file`]: join(folder, file) });
  }
  settings.hba_file = join(folder, 'rules');
  writeFileSync(settings.hba_file, (certificates ? 'hostssl all certified all cert' : '') + RULES);
  const server = await startCluster(debianProgram(''), settings, folder);
  defer(server.stop);

  const admin = await Session.open(server.url);
  for (const role of new Set([...ROLES, userInfo().username])) {
    if (role !== 'postgres') await admin.run(`create role ${ident(role)} login password 'pw'`);
  }
  await admin.run('alter role app replication');
  await admin.run(`create role odd login password 'a:b\\c+d'`);
  await admin.run(`set password_encryption = md5; create role old_hash login password 'pw'`);
  for (const database of ['shop', 'app']) await admin.run(`create database ${database} owner app`);
  await admin.client.end();
  return server;
}

/** Accepts a connection, and never answers. */
async function startSilent(): Promise<number> {
  const server = createServer((socket) => socket.resume().on('error', () => {}));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  defer(() => server.close());
  return (server.address() as AddressInfo).port;
}

/** Returns the function that fills in the table's `{names}`. */
export async function startServers(): Promise<(text: string) => string> {
  const files = createFolder({ 'home/.keep': '', 'system/.keep': '', 'empty/.keep': '' });
  makeCertificates(files);
  const [tls, plain] = await Promise.all([start('tls', files), start('plain')]);
  const standby = await plain.startStandby();
  defer(standby.stop);
  const ports = {
    tls: tls.port,
    plain: plain.port,
    standby: standby.port,
    silent: await startSilent(),
    closed: await freePort(),
  };
  const values = { files, socket: tls.folder, me: userInfo().username };
  for (const [name, port] of Object.entries(ports)) {
    Object.assign(values, { [name]: `127.0.0.1:${port}`, [`${name}Port`]: port });
  }
  const fill = (text: string) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);

  const service = (server: string, more: string) =>
    `host=127.0.0.1\nport={${server}Port}\nuser=app\npassword=pw\n${more}\n`;
  const texts = {
    'home/.pg_service.conf': `# ours\n[other]\nbroken\n[shop]\n  ${service('tls', 'dbname=shop\ndbname=app')}[next]\nsslmode=disable`,
    'system/pg_service.conf': `[shop]\n${service('plain', '')}[system]\n${service('plain', 'dbname=shop')}`,
    services: `[shop]\r\n${service('plain', 'dbname=shop').replaceAll('\n', '\r\n')}[spaced]\nhost = x\n[typo]\ndatabase=shop\n[nested]\nservice=shop`,
    'home/.pgpass':
      '#*:*:*:odd:no\n127.0.0.1:1:*:odd:no\n*:*:app:odd:no\n127.0.0.1:{tlsPort}:shop:odd:a\\:b\\\\c+d\r\n*:*:*:odd:no',
    passwords: '*:*:*:app:pw',
    marked: '\uFEFF*:*:*:app:pw',
    exposed: '*:*:*:app:pw',
  };
  for (const [name, text] of Object.entries(texts)) {
    writeFileSync(join(files, name), fill(text), { mode: 0o600 });
  }
  writeFileSync(join(files, 'legacy'), '# café\n[shop]\ndbname=café', 'latin1');
  chmodSync(join(files, 'exposed'), 0o644);
  const usual = {
    'root.crt': 'root.crt',
    'postgresql.crt': 'client.crt',
    'postgresql.key': 'client.key',
  };
  for (const [name, source] of Object.entries(usual)) {
    cpSync(join(files, source), join(files, 'equipped/.postgresql', name));
  }
  return fill;
}
