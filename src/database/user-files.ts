// Where libpq looks for a user's files, and how it reads them.
import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const ON_WINDOWS = process.platform === 'win32';

/** A path within the home folder. On Windows, libpq has all its files in one folder. */
export function userFile(env: NodeJS.ProcessEnv, path: string, windowsName: string): string {
  return ON_WINDOWS
    ? join(env.APPDATA ?? '', 'postgresql', windowsName)
    : join(env.HOME || homedir(), path);
}

/** Undefined where there is no such file. `setting` names it in any other error. */
export function readIfPresent(path: string, setting: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new Error(`Cannot read ${path} for ${setting} (${code}).`, { cause });
  }
}

/** The lines of a text file, with comments made empty. A missing file has one empty line. */
export function readLines(path: string, setting: string): string[] {
  const text = new TextDecoder().decode(readIfPresent(path, setting));
  const lines = text.split(/\r\n?|\n/).map((line) => (/^\s*#/.test(line) ? '' : line));
  const garbled = lines.findIndex((line) => line.includes('\uFFFD') || line.includes('\0'));
  if (garbled < 0) return lines;
  throw new Error(
    `${path} (${setting}), line ${garbled + 1}, is not UTF-8. Save the file as that.`,
  );
}

/** Whether others than the owner may use a secret. With `rootMayShare`, root's group may read it. */
export function isExposed(path: string, { rootMayShare = false } = {}): boolean {
  const { mode, uid } = statSync(path);
  return !ON_WINDOWS && (mode & (rootMayShare && uid === 0 ? 0o037 : 0o077)) !== 0;
}
