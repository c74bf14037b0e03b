import { unzipSync, zipSync } from 'fflate';

/** Gives a whole number from 0 up to, but without, `bound`. */
export type Random = (bound: number) => number;

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random(items.length)] as Item;
}

/** Room for an input that overflows a stack, or shows that a parser takes quadratic time. */
const MAX_BYTES = 2 ** 19;
const NUMBERS = ['0', '-1', '255', '65536', '2147483647', '4294967296', '9'.repeat(30), '1e999'];
const WORDS = [0, 1, 28, 0x7fffffff, 0xfffffff0, 0xffffffff];
const SIGNS = [...'\0\x04\r\n\t "\'`\\/*#~|%$&;:,.=?!<>()[]{}é\ufeff\u2068😀', '__proto__'];

type Mutation = (random: Random, rest: Buffer, whole: Buffer) => (Buffer | string)[];

const span = (random: Random): number => 1 + random(pick(random, [2, 8, 40, 200]));

function repeated(random: Random, piece: Buffer): Buffer {
  const size = Math.min(MAX_BYTES, piece.length * pick(random, [2, 30, 3000, 200_000]));
  return Buffer.alloc(size, size > 0 ? piece : 0);
}

/** Each gives what takes the place of the input's rest, from a random offset on. */
const MUTATIONS: Mutation[] = [
  () => [],
  (random, rest) => [rest.subarray(span(random))],
  (random, rest) => [Buffer.of(random(256)), rest.subarray(1)],
  (random, rest) => [pick(random, SIGNS), rest],
  (random, rest) => [repeated(random, Buffer.from(pick(random, SIGNS))), rest],
  (random, rest) => [repeated(random, rest.subarray(0, span(random))), rest],
  (random, rest, whole) => [
    whole.subarray(random(whole.length + 1)).subarray(0, span(random)),
    rest,
  ],
  (random, rest) => [
    Buffer.from(rest.toString('latin1').replace(/\d+/, pick(random, NUMBERS)), 'latin1'),
  ],
  (random, rest) => [Buffer.from(Uint32Array.of(pick(random, WORDS)).buffer), rest.subarray(4)],
];

export function mutate(random: Random, valid: Uint8Array): Buffer {
  let bytes = Buffer.from(valid);
  for (let left = 1 + random(3); left > 0; left--) {
    const at = random(bytes.length + 1);
    const rest = pick(random, MUTATIONS)(random, bytes.subarray(at), bytes);
    bytes = Buffer.concat([bytes.subarray(0, at), ...rest.map((piece) => Buffer.from(piece))]);
  }
  return bytes;
}

/** Mostly within one part, since a damaged archive never reaches the readers of the sheets. */
export function mutateArchive(random: Random, valid: Uint8Array): Buffer {
  if (random(4) === 0) return mutate(random, valid);
  const parts = unzipSync(valid);
  const [name, content] = pick(random, Object.entries(parts));
  parts[name] = new Uint8Array(mutate(random, content));
  return Buffer.from(zipSync(parts, { level: 1, mtime: new Date(2000, 0) }));
}
