import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isKeyword, type Settings } from './keywords.js';
import { readLines, userFile } from './user-files.js';

/** libpq has one of these compiled in: Debian's, the RPMs', Fedora's, Homebrew's, the source's. */
const SYSTEM_FOLDERS = [
  '/etc/postgresql-common',
  '/etc/sysconfig/pgsql',
  '/etc',
  '/opt/homebrew/etc',
  '/usr/local/etc',
  '/usr/local/pgsql/etc',
];

function readService(name: string, file: string): Settings | undefined {
  const lines = readLines(file, 'service');
  let settings: Settings | undefined;
  for (const [index, line] of lines.map((text) => text.trim()).entries()) {
    if (line.startsWith('[')) {
      if (settings) break;
      if (line.startsWith(`[${name}]`)) settings = {};
    } else if (settings && line !== '') {
      // The line is never quoted, as it may hold a password.
      const refuse = (problem: string): Error =>
        new Error(`The service file ${file}, line ${index + 1}: ${problem}.`);
      if (line.startsWith('ldap')) throw refuse('ldap is not supported');
      const [, key, value] = /^(\w+)=(.*)$/.exec(line) ?? [];
      if (!key) throw refuse('write a setting as name=value, with no space around the =');
      if (!isKeyword(key)) throw refuse(`"${key}" is no connection setting of libpq`);
      if (key.startsWith('service')) throw refuse(`a service cannot set ${key}`);
      settings[key] ??= value;
    }
  }
  return settings;
}

/** The settings of a service, from the user's file or else the system's. */
export function serviceSettings(
  name: string,
  namedFile: string | undefined,
  env: NodeJS.ProcessEnv,
): Settings {
  if (namedFile && !existsSync(namedFile)) {
    throw new Error(`The service file ${namedFile} (PGSERVICEFILE) does not exist.`);
  }
  const systemFile = (env.PGSYSCONFDIR ? [env.PGSYSCONFDIR] : SYSTEM_FOLDERS)
    .map((folder) => join(folder, 'pg_service.conf'))
    .find((file) => existsSync(file));
  const files = [
    namedFile || userFile(env, '.pg_service.conf', '.pg_service.conf'),
    ...(systemFile ? [systemFile] : []),
  ];
  for (const file of files) {
    const settings = readService(name, file);
    if (settings) return settings;
  }
  throw new Error(
    `The service "${name}" (service or PGSERVICE) is not defined in ${files.join(' or ')}.`,
  );
}
