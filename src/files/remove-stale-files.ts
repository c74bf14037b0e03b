import { readdir, readFile, rm } from 'node:fs/promises';
import { join, posix } from 'node:path';

/**
 * Removes what an earlier run left in the subfolders that `files` were written to, and returns the
 * full paths. Only plain `.sql` files go, and only those that `isOwn` accepts.
 */
export async function removeStaleFiles(
  folder: string,
  files: Readonly<Record<string, unknown>>,
  isOwn: (path: string, content: string) => boolean,
): Promise<string[]> {
  const removed: string[] = [];
  for (const subfolder of new Set(Object.keys(files).map((path) => posix.dirname(path)))) {
    for (const entry of await readdir(join(folder, subfolder), { withFileTypes: true })) {
      const path = posix.join(subfolder, entry.name);
      if (path in files || !entry.isFile() || !path.endsWith('.sql')) continue;
      // A file that we may not read is not ours.
      const content = await readFile(join(folder, path), 'utf8').catch(() => '');
      if (!isOwn(path, content)) continue;
      await rm(join(folder, path));
      removed.push(join(folder, path));
    }
  }
  return removed;
}
