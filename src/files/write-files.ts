import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { mkdir, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';

export type Content = string | Uint8Array;

/** The folder is closed to us, the owner cannot be kept, or the file is a mount point. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EINVAL', 'EROFS', 'EBUSY', 'ENOTSUP'];
/** Where a shell's /dev/fd/3 leads. Its holder would go on with the old file. */
const OPEN_FILES = /^\/(proc\/.*|dev)\/fd$/;

async function statIfPresent(path: string): Promise<Stats | undefined> {
  return stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
}

/** Unlike `realpath`, it also follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  const folder = await realpath(dirname(path));
  const here = join(folder, basename(path));
  const next = OPEN_FILES.test(folder) ? undefined : await readlink(here).catch(() => undefined);
  if (next === undefined) return here;
  // Not `join`, which would cancel a ".." against a name that may be a link.
  return followLinks(isAbsolute(next) ? next : folder + sep + next);
}

async function replace(path: string, content: Content, old: Stats | undefined): Promise<void> {
  const draft = join(dirname(path), `.pg-gettext-${randomUUID()}.tmp`);
  const file = await open(draft, 'wx', old ? 0o600 : 0o666);
  try {
    if (old) {
      await file.chown(old.uid, old.gid);
      await file.chmod(old.mode);
    }
    await file.writeFile(content);
    await file.close();
    await rename(draft, path);
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}

async function write(path: string, content: Content): Promise<void> {
  const old = await statIfPresent(path);
  if (old && !(old.isFile() && old.nlink === 1)) return writeFile(path, content);
  const target = await followLinks(path);
  if (OPEN_FILES.test(dirname(target))) return writeFile(path, content);
  await replace(target, content, old).catch((error: NodeJS.ErrnoException) => {
    if (!old || !CANNOT_REPLACE.includes(error.code ?? '')) throw error;
    return writeFile(path, content);
  });
}

/**
 * Replaces a file in one step, so that a failure never leaves half of it. Links, the mode and the
 * owner stay. What a new file could not stand in for is written in place: a FIFO, a device, a file
 * with several names.
 */
export async function writeWhole(path: string, content: Content): Promise<void> {
  await write(path, content).catch((cause: NodeJS.ErrnoException) => {
    const reason = getSystemErrorMap().get(cause.errno ?? 0)?.[1] ?? cause.message;
    const error = new Error(`Cannot write ${path}: ${reason} (${cause.code}).`, { cause });
    throw Object.assign(error, { code: cause.code });
  });
}

/** Writes contents by their paths within `folder`, and returns the full paths. */
export async function writeFiles(
  folder: string,
  files: Readonly<Record<string, Content>>,
): Promise<string[]> {
  const written: string[] = [];
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    await writeWhole(path, content);
    written.push(path);
  }
  return written;
}
