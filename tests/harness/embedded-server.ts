import { execFile, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  appendFileSync,
  chownSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { copyBinaries } from './embedded-binaries.js';
import type { Server } from './server.js';

/** PostgreSQL refuses to run as root, so there it runs as nobody. */
export const SERVER_USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

type Settings = Record<string, string>;

// pg_ctl detaches the server from the terminal, and a signal alone would skip the exit handlers.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.prependListener(signal, () => {
    if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
  });
}

export interface EmbeddedServer extends Server {
  port: number;
  /** Holds data/, and is removed by `stop`. */
  folder: string;
  dataFolder: string;
  /** Runs pg_ctl on this server's data. */
  control(...args: string[]): Promise<void>;
  /** A streaming standby, to be stopped first. It restarts this server, which ends all connections. */
  startStandby(): Promise<EmbeddedServer>;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export function giveToServer(...paths: string[]): void {
  if (SERVER_USER) for (const path of paths) chownSync(path, SERVER_USER.uid, SERVER_USER.gid);
}

/** A folder that only the server's user can enter. */
export function serverFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pg-gettext-'));
  giveToServer(folder);
  return folder;
}

class Cluster implements EmbeddedServer {
  readonly dataFolder: string;

  constructor(
    private readonly bin: string,
    readonly folder: string,
    readonly port: number,
    private readonly password: string,
  ) {
    this.dataFolder = join(folder, 'data');
    process.on('exit', this.remove);
  }

  get url(): string {
    return `postgres://postgres:${this.password}@127.0.0.1:${this.port}/postgres`;
  }

  private get spawnOptions(): object {
    return { ...SERVER_USER, cwd: this.folder, env: { LC_ALL: 'C', PGDATA: this.dataFolder } };
  }

  private async run(program: string, args: string[]): Promise<void> {
    await promisify(execFile)(join(this.bin, program), args, this.spawnOptions);
  }

  private readonly remove = (): void => {
    process.off('exit', this.remove);
    spawnSync(join(this.bin, 'pg_ctl'), ['stop', '-m', 'immediate'], this.spawnOptions);
    rmSync(this.folder, { recursive: true, force: true });
  };

  readonly stop = async (): Promise<void> => this.remove();

  readonly control = (...args: string[]): Promise<void> =>
    this.run('pg_ctl', [...args, '--wait', '--log', 'server.log']);

  async initialize(): Promise<void> {
    writeFileSync(join(this.folder, 'password'), this.password);
    giveToServer(join(this.folder, 'password'));
    const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
    const ctype = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';
    const login = ['--username=postgres', '--auth=scram-sha-256', '--pwfile=password'];
    await this.run('initdb', [...login, ...locale, `--lc-ctype=${ctype}`, '--no-sync']);
  }

  async start(settings: Settings): Promise<this> {
    const base = { listen_addresses: '127.0.0.1', unix_socket_directories: '', fsync: 'off' };
    const lines = Object.entries({ ...base, port: this.port, ...settings }).map(
      ([name, value]) => `${name} = '${value}'\n`,
    );
    appendFileSync(join(this.dataFolder, 'postgresql.conf'), lines.join(''));
    await this.control('start').catch((cause: unknown) => {
      const log = readFileSync(join(this.folder, 'server.log'), 'utf8');
      throw new Error(`PostgreSQL did not start:\n${log}`, { cause });
    });
    return this;
  }

  // The embedded package has no pg_basebackup, but a copy of a stopped server is a base backup too.
  async startStandby(): Promise<EmbeddedServer> {
    const standby = new Cluster(this.bin, serverFolder(), await freePort(), this.password);
    const copy = standby.dataFolder;
    await this.control('stop');
    cpSync(this.dataFolder, copy, { recursive: true });
    await this.control('start');
    writeFileSync(join(copy, 'standby.signal'), '');
    const paths = readdirSync(copy, { recursive: true, encoding: 'utf8' });
    giveToServer(copy, ...paths.map((path) => join(copy, path)));
    return standby.start({ primary_conninfo: this.url });
  }
}

/** A throwaway cluster on loopback, with a random password, from the programs in `bin`. */
export async function startCluster(
  bin: string,
  settings: Settings = {},
  folder = serverFolder(),
): Promise<EmbeddedServer> {
  const cluster = new Cluster(bin, folder, await freePort(), randomBytes(12).toString('hex'));
  await cluster.initialize();
  return cluster.start(settings);
}

export function startEmbedded(settings: Settings = {}): Promise<EmbeddedServer> {
  const folder = serverFolder();
  return startCluster(copyBinaries(folder), settings, folder);
}
