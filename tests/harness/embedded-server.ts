import { execFile, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  appendFileSync,
  chownSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { copyBinaries } from './embedded-binaries.js';
import type { Server } from './server.js';

/** PostgreSQL refuses to run as root, so there it runs as nobody. */
export const SERVER_USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export interface EmbeddedServer extends Server {
  port: number;
  /** Holds native/ and data/, and is removed by `stop`. */
  folder: string;
  dataFolder: string;
  /** Runs pg_ctl on this server's data. */
  control(...args: string[]): Promise<void>;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** A folder that only the server's user can enter. */
export function serverFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pg-gettext-'));
  if (SERVER_USER) chownSync(folder, SERVER_USER.uid, SERVER_USER.gid);
  return folder;
}

/** A throwaway cluster on loopback, with a random password. */
export async function startEmbedded(
  settings: Record<string, string> = {},
): Promise<EmbeddedServer> {
  const folder = serverFolder();
  const bin = copyBinaries(folder);
  const dataFolder = join(folder, 'data');
  const log = join(folder, 'server.log');
  const options = { ...SERVER_USER, cwd: folder, env: { LC_ALL: 'C', PGDATA: dataFolder } };
  const run = async (program: string, args: string[]): Promise<void> => {
    await promisify(execFile)(join(bin, program), args, options);
  };
  const remove = (): void => {
    process.off('exit', remove);
    spawnSync(join(bin, 'pg_ctl'), ['stop', '-m', 'immediate'], options);
    rmSync(folder, { recursive: true, force: true });
  };
  process.on('exit', remove);

  const password = randomBytes(12).toString('hex');
  writeFileSync(join(folder, 'password'), password);
  if (SERVER_USER) chownSync(join(folder, 'password'), SERVER_USER.uid, SERVER_USER.gid);
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
  const ctype = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';
  const login = ['--username=postgres', '--auth=scram-sha-256', '--pwfile=password'];
  await run('initdb', [...login, ...locale, `--lc-ctype=${ctype}`, '--no-sync']);

  const port = await freePort();
  const base = { listen_addresses: '127.0.0.1', unix_socket_directories: '', fsync: 'off' };
  const lines = Object.entries({ ...base, port, ...settings }).map(
    ([name, value]) => `${name} = '${value}'\n`,
  );
  appendFileSync(join(dataFolder, 'postgresql.conf'), lines.join(''));

  const control = (...args: string[]): Promise<void> =>
    run('pg_ctl', [...args, '--wait', '--log', log]);
  await control('start').catch((cause: unknown) => {
    throw new Error(`PostgreSQL did not start:\n${readFileSync(log, 'utf8')}`, { cause });
  });
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  return { url, port, folder, dataFolder, control, stop: async () => remove() };
}
