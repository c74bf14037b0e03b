// The one place where the bytes of a text file become text.
import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { excerpt, FileError, lineCounter } from './file-error.js';

export interface Decoded {
  text: string;
  charset: string;
  /** Nothing said what the charset is, and it is not UTF-8. */
  guessed?: boolean;
}

export interface CharsetClues {
  /** The user's word, which overrules the file's own label. */
  encoding?: string;
  /** What the file says of itself. */
  label?: string;
}

const MARKS: [charset: string, hex: string][] = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

/** What text in UTF-8, Mac Roman or a DOS code page looks like as Windows-1252. */
const NOT_WESTERN = /\ufffd|[ÂÃ][\u00a0-\u00bf]|ÃŸ|â€|[a-z][ŠŽŸ]|[A-Za-zš][ŠŽŸ‚ƒ„†‡ˆ‰§][a-z]/;

const FOREIGN_WORD = /\P{ASCII}{4,}/gu;

export const NAME_THE_ENCODING = 'Save it as UTF-8, or import it with --encoding.';

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The charset that a byte order mark shows, or the zero bytes of UTF-16 without one. */
function markedCharset(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([, mark]) => start.startsWith(mark));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, 64);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 8;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(0) ? 'utf-16be' : 'utf-16le';
}

/** Where text that was read as Windows-1252 shows that it is something else, or -1. */
function notWesternAt(text: string): number {
  // Other scripts come out as whole words of accented letters. Western text has hardly any.
  const words = text.match(FOREIGN_WORD) ?? [];
  const accented = text.length - text.replace(/\P{ASCII}+/gu, '').length;
  const foreign = new Set(words).size > 3 && words.join('').length > accented * 0.6;
  return text.search(foreign ? FOREIGN_WORD : NOT_WESTERN);
}

const isUtf8Name = (charset: string): boolean => /^utf-?8$/i.test(charset);

/** The text, or the offset in it of the first byte that the charset does not have. */
function decodeAs(bytes: Buffer, charset: string): { text: string; faultAt: number } {
  if (isUtf8Name(charset)) {
    const text = bytes.toString().replace(/^\ufeff+/, '');
    return { text, faultAt: isUtf8(bytes) ? -1 : text.indexOf('\ufffd') };
  }
  // Files labelled Latin-1 mean Windows-1252 where the two differ, as on the web.
  const text = iconv.decode(bytes, /^(iso.?8859.?1|latin.?1)$/i.test(charset) ? 'cp1252' : charset);
  if (!/^utf-?16/i.test(charset)) return { text, faultAt: text.indexOf('\ufffd') };
  return { text, faultAt: bytes.length % 2 ? text.length : text.search(/\p{Surrogate}/u) };
}

/** Bytes within a file whose charset is settled. Undefined if they are not valid in it. */
export function decodePart(bytes: Uint8Array, charset: string): string | undefined {
  const buffer = asBuffer(bytes);
  if (charset.startsWith('utf')) return isUtf8(buffer) ? buffer.toString() : undefined;
  const { text, faultAt } = decodeAs(buffer, charset);
  return faultAt < 0 ? text : undefined;
}

/** Like `decodeText`, for bytes that have no mark and may hold NUL. */
export function decodeBytes(
  bytes: Buffer,
  { encoding, label }: CharsetClues,
  refuse: (cause: string, text: string, offset: number) => never,
): Decoded {
  const named = encoding ?? label;
  const charset = named?.toLowerCase() ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  if (!iconv.encodingExists(charset)) {
    refuse(`the charset ${excerpt(charset)} is unknown. ${NAME_THE_ENCODING}`, '', 0);
  }
  const wrongLabel = (truth: string): string =>
    `the file declares the charset ${label}, but ${truth}. Correct the label, or import it with --encoding.`;
  if (!encoding && label && !isUtf8Name(label)) {
    if (/^utf-?(16|32)/.test(charset)) refuse(wrongLabel('is not saved in it'), '', 0);
    if (!isAscii(bytes) && isUtf8(bytes)) {
      const text = bytes.toString();
      refuse(wrongLabel('is saved as UTF-8'), text, text.search(/\P{ASCII}/u));
    }
  }
  const { text, faultAt } = decodeAs(bytes, charset);
  if (!named && charset !== 'utf-8') {
    const oddAt = notWesternAt(text);
    if (oddAt < 0) return { text, charset, guessed: true };
    refuse(`the encoding is neither UTF-8 nor Windows-1252. ${NAME_THE_ENCODING}`, text, oddAt);
  }
  if (faultAt >= 0) {
    const truth = `holds bytes that are not valid ${charset.toUpperCase()}`;
    refuse(encoding ? `the file ${truth}.` : wrongLabel(truth), text, faultAt);
  }
  return { text, charset };
}

/** By its byte order mark, else by the clues, else as UTF-8, else as Windows-1252. */
export function decodeText(bytes: Uint8Array, fileName: string, clues: CharsetClues = {}): Decoded {
  const refuse = (cause: string, text: string, offset: number): never => {
    throw new FileError(fileName, lineCounter(text)(offset), cause);
  };
  const buffer = asBuffer(bytes);
  const marked = markedCharset(buffer);
  const decoded = decodeBytes(buffer, marked ? { encoding: marked } : clues, refuse);
  const nulAt = decoded.text.indexOf('\0');
  if (nulAt >= 0) refuse('the file holds a NUL character, which is no text.', decoded.text, nulAt);
  return decoded;
}
