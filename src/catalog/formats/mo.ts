// gettext-parser is not used: it drops system-dependent strings, and reads past a truncated end.
import type { Catalog, Entry } from '../entry.js';
import { asBuffer, decodeBytes, decodePart } from './decode.js';
import { describeEntry } from './entry-set.js';
import { FileError } from './file-error.js';
import { charsetLabel, formatHeader, parseHeader } from './gettext-header.js';
import { MAX_BYTES, tooLarge } from './limits.js';
import type { Spend } from './memory-budget.js';

/** A view on a string's bytes, and its half of the entry. */
const BUFFER_BYTES = 280;
const MAGIC = 0x950412de;
const HEADER_BYTES = 28;
const CONTEXT_END = '\x04';
const LAST_SEGMENT = 0xffffffff;

type Message = [source: Buffer, translation: Buffer];

export function isMo(bytes: Uint8Array): boolean {
  const file = asBuffer(bytes);
  return file.length >= 4 && (file.readUInt32LE() === MAGIC || file.readUInt32BE() === MAGIC);
}

function readMessages(file: Buffer, fileName: string, spend?: Spend): Message[] {
  const littleEndian = file.readUInt32LE() === MAGIC;
  let unpacked = 0;
  const within = (end: number): void => {
    if (end > file.length) throw new FileError(fileName, undefined, 'the MO file is truncated.');
  };
  const word = (offset: number): number => {
    within(offset + 4);
    return littleEndian ? file.readUInt32LE(offset) : file.readUInt32BE(offset);
  };
  const slice = (start: number, length: number): Buffer => {
    within(start + length);
    // Strings may overlap, so a small file can stand for a huge catalog.
    if ((unpacked += length + 8) > MAX_BYTES) throw tooLarge(fileName);
    spend?.(length * 2 + BUFFER_BYTES);
    return file.subarray(start, start + length);
  };
  const plain = (table: number, index: number): Buffer =>
    slice(word(table + index * 8 + 4), word(table + index * 8));

  /** A string with macros such as `%<PRIu64>`, spelled as in its PO file. */
  const systemDependent = (table: number, index: number): Buffer => {
    const parts: Buffer[] = [];
    const descriptor = word(table + index * 4);
    for (let start = word(descriptor), pair = descriptor + 4; ; start += word(pair), pair += 8) {
      parts.push(slice(start, word(pair)));
      if (word(pair + 4) === LAST_SEGMENT) return Buffer.concat(parts).subarray(0, -1);
      const macro = plain(word(32), word(pair + 4))
        .toString('latin1')
        .replace(/\0$/, '');
      parts.push(Buffer.from(macro === 'I' ? macro : `<${macro}>`, 'latin1'));
    }
  };

  const messages: Message[] = [];
  const readTables = (count: number, sources: number, texts: number, read: typeof plain): void => {
    for (let index = 0; index < count; index++) {
      messages.push([read(sources, index), read(texts, index)]);
    }
  };
  if (word(4) >>> 16 > 1) {
    throw new FileError(fileName, undefined, `MO format revision ${word(4) >>> 16} is unknown.`);
  }
  readTables(word(8), word(12), word(16), plain);
  if (word(4) & 0xffff) readTables(word(36), word(40), word(44), systemDependent);
  return messages;
}

export function readMo(
  bytes: Uint8Array,
  fileName: string,
  encoding?: string,
  spend?: Spend,
): Catalog {
  const refuse = (cause: string): never => {
    throw new FileError(fileName, undefined, cause);
  };
  if (!isMo(bytes)) refuse('this is not an MO file.');
  const messages = readMessages(asBuffer(bytes), fileName, spend);
  const header = messages.find(([source]) => source.length === 0)?.[1] ?? Buffer.alloc(0);
  const clues = { encoding, label: charsetLabel(header.toString('latin1')) };
  const { charset } = decodeBytes(Buffer.concat(messages.flat()), clues, refuse);
  const decode = (part: Buffer): string =>
    decodePart(part, charset) ?? refuse(`a string is not valid ${charset.toUpperCase()}.`);

  const catalog: Catalog = { ...parseHeader(decode(header)), entries: [] };
  for (const [source, translation] of messages) {
    if (source.length === 0) continue;
    const [key = '', plural] = decode(source).split('\0');
    const contextEnd = key.indexOf(CONTEXT_END);
    catalog.entries.push({
      context: key.slice(0, Math.max(contextEnd, 0)),
      orig: key.slice(contextEnd + 1),
      forms: decode(translation).split('\0'),
      ...(plural !== undefined && { plural }),
      ...(catalog.lang && { lang: catalog.lang }),
    });
  }
  return catalog;
}

function toMessage(entry: Entry): Message {
  const { context, orig, plural, forms } = entry;
  if ((context + orig).includes(CONTEXT_END)) {
    throw new Error(`An MO file cannot hold ${describeEntry(entry)}: U+0004 ends a context there.`);
  }
  const key = context === '' ? orig : context + CONTEXT_END + orig;
  return plural === undefined
    ? [Buffer.from(key), Buffer.from(forms[0] ?? '')]
    : [Buffer.from(`${key}\0${plural}`), Buffer.from(forms.join('\0'))];
}

/** Like msgfmt, it leaves out what is untranslated, fuzzy or obsolete. */
export function writeMo(catalog: Catalog): Uint8Array {
  const header: Entry = { context: '', orig: '', forms: [formatHeader(catalog)] };
  // With no hash table, gettext finds a message by binary search.
  const messages = [header, ...catalog.entries]
    .filter(({ forms, fuzzy, obsolete }) => forms[0] && !fuzzy && !obsolete)
    .map(toMessage)
    .sort(([first], [second]) => Buffer.compare(first, second));
  const strings = [...messages.map(([source]) => source), ...messages.map(([, text]) => text)];
  const tablesEnd = HEADER_BYTES + strings.length * 8;
  const file = Buffer.alloc(strings.reduce((size, { length }) => size + length + 1, tablesEnd));
  [
    MAGIC,
    0,
    messages.length,
    HEADER_BYTES,
    HEADER_BYTES + messages.length * 8,
    0,
    tablesEnd,
  ].forEach((value, index) => file.writeUInt32LE(value, index * 4));
  let start = tablesEnd;
  for (const [index, string] of strings.entries()) {
    file.writeUInt32LE(string.length, HEADER_BYTES + index * 8);
    file.writeUInt32LE(start, HEADER_BYTES + index * 8 + 4);
    start += string.copy(file, start) + 1;
  }
  return file;
}
