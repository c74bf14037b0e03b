// A throwaway cluster from Debian's packages, which bring the psql and pg_dump that match it.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startCluster, type EmbeddedServer } from '../harness/embedded-server.js';
import { available, runProgram, type Outcome, type RunOptions } from '../harness/programs.js';

const VERSIONS = '/usr/lib/postgresql';
const OLDEST_SUPPORTED = 15;

/** The programs of the newest server that is installed. */
const BIN = (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
  .filter((major) => Number(major) >= OLDEST_SUPPORTED)
  .sort((a, b) => Number(b) - Number(a))
  .map((major) => join(VERSIONS, major, 'bin'))
  .find((bin) => existsSync(join(bin, 'initdb')));

function debianBin(): string {
  if (!BIN)
    throw new Error(`No PostgreSQL is in ${VERSIONS}. Install Debian's package postgresql.`);
  return BIN;
}

/** For `test.skipIf`. */
export function hasDebianServer(): boolean {
  return available("Debian's postgresql", BIN !== undefined);
}

export function startDebian(settings: Record<string, string> = {}): Promise<EmbeddedServer> {
  return startCluster(debianBin(), settings);
}

/** The path of psql, pg_dump, pg_restore or pgbench in the version of that server. */
export function debianProgram(name: string): string {
  return join(debianBin(), name);
}

export function psql(url: string, args: string[], options?: RunOptions): Promise<Outcome> {
  return runProgram(debianProgram('psql'), ['--no-psqlrc', '--dbname', url, ...args], options);
}

/** What pg_dump prints, less the random key that makes any two dumps differ. */
export async function pgDump(url: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await runProgram(debianProgram('pg_dump'), [...args, url]);
  if (status !== 0) throw new Error(stderr);
  return stdout.replace(/^\\(un)?restrict \w+$/gm, '');
}
