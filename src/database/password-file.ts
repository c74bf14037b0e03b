import type { Settings } from './keywords.js';
import { isExposed, readLines, userFile } from './user-files.js';

const FIELD = String.raw`((?:\\.|[^:\\])*)`;
const LINE = new RegExp(`^${Array(5).fill(FIELD).join(':')}`);

const unescape = (field: string): string => field.replace(/\\(.)/g, '$1');

/** The password from the settings, else from the first line of ~/.pgpass that matches. */
export function findPassword(
  settings: Settings,
  login: [host: string, port: string, database: string, user: string],
  env: NodeJS.ProcessEnv,
): string {
  if (settings.password) return settings.password;
  const missing = 'the server asks for a password, and none was given';
  const file = settings.passfile || userFile(env, '.pgpass', 'pgpass.conf');
  const lines = readLines(file, 'passfile').filter(Boolean);
  if (lines.length > 0 && isExposed(file)) {
    throw new Error(`${missing}. Others may access the passfile ${file}: chmod 600 it.`);
  }
  const password = lines
    .map((line) => LINE.exec(line)?.slice(1) ?? [])
    .find((fields) =>
      login.every(
        (value, index) => fields[index] === '*' || unescape(fields[index] ?? '') === value,
      ),
    )?.[4];
  if (!password) throw new Error(missing);
  return unescape(password);
}
