import { FileError } from './file-error.js';

/** For one file, unpacked. Half of the longest string that Node can hold. */
export const MAX_BYTES = 256 * 2 ** 20;

export function tooLarge(fileName: string): FileError {
  const limit = `${MAX_BYTES / 2 ** 20} MiB`;
  return new FileError(
    fileName,
    undefined,
    `the file is larger than the limit of ${limit}, unpacked. Split it.`,
  );
}
