// Readers charge what they keep, so that a file is refused before it exhausts the heap. The sizes
// are estimates and not measurements: the same file then always gets the same answer.
import { getHeapStatistics } from 'node:v8';
import type { Entry } from '../entry.js';
import { FileError } from './file-error.js';

/** Takes a number of bytes from the budget, or throws a FileError. */
export type Spend = (bytes: number) => void;

const MIB = 2 ** 20;
/** With the collector's slack, the process then stays under 1 GB. */
const MOST_FOR_A_FILE = 512 * MIB;
/** V8's young generation, which counts towards the limit, and our own code. */
const RESERVED = 80 * MIB;
const HEAP_SHARE = 0.7;

/** A string, an array or a small object, with the pointer to it. */
export const VALUE_BYTES = 48;
/** An entry, its arrays, and its place in the indexes and lists of an import. */
export const ENTRY_BYTES = 260;

export function sizeOf({ context, orig, forms, locations = [], flags = [] }: Entry): number {
  const characters = forms.reduce((sum, { length }) => sum + length, orig.length + context.length);
  return (
    ENTRY_BYTES + characters * 2 + (forms.length + locations.length + flags.length) * VALUE_BYTES
  );
}

const heapIsChosen = (): boolean =>
  /--max[-_]old[-_]space[-_]size/.test([process.env.NODE_OPTIONS, ...process.execArgv].join(' '));

/** For all files of one import. */
export class MemoryBudget {
  private left = (getHeapStatistics().heap_size_limit - RESERVED) * HEAP_SHARE;

  /** Beside the heap, a file's `size` is held twice: as it was read, and by its parser. */
  forFile(fileName: string, size: number): Spend {
    let leftForFile = heapIsChosen() ? Infinity : MOST_FOR_A_FILE - 2 * size;
    return (bytes) => {
      this.left -= bytes;
      leftForFile -= bytes;
      if (this.left >= 0 && leftForFile >= 0) return;
      throw new FileError(
        fileName,
        undefined,
        'this is too large for the memory that an import may take. Split it and import the parts one by one, or allow more, as with NODE_OPTIONS=--max-old-space-size=8192.',
      );
    };
  }
}
