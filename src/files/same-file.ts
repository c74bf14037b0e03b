import { fstatSync, statSync } from 'node:fs';

function identity(file: string | number): string | undefined {
  try {
    const { dev, ino } =
      typeof file === 'number'
        ? fstatSync(file, { bigint: true })
        : statSync(file, { bigint: true });
    // Some file systems number nothing.
    return ino === 0n ? undefined : `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** Whether two paths or descriptors lead to one file that exists, through whatever links. */
export function isSameFile(one: string | number, other: string | number): boolean {
  const found = identity(one);
  return found !== undefined && found === identity(other);
}
