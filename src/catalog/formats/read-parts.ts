import { isAscii } from 'node:buffer';
import { asBuffer, decodeText, type Decoded } from './decode.js';
import { FileError } from './file-error.js';
import { formatOfName, IMPORT_FORMATS, type ImportFormat } from './format-names.js';
import { MAX_BYTES, tooLarge } from './limits.js';
import { isMo, readMo } from './mo.js';
import { decodePo, parsePo } from './po-parser.js';
import type { Part, Reading } from './reading.js';

export interface FileOptions {
  /** By default, the file's content or extension says. */
  format?: ImportFormat;
  /** The charset of a file that has no byte order mark, whatever its label says. */
  encoding?: string;
}

function formatOf(bytes: Uint8Array, fileName: string, named?: ImportFormat): ImportFormat {
  const refuse = (cause: string): never => {
    throw new FileError(fileName, undefined, cause);
  };
  const start = asBuffer(bytes).toString('hex', 0, 4);
  if (bytes.length > MAX_BYTES) throw tooLarge(fileName);
  if (bytes.length === 0) refuse('the file is empty.');
  if (start === 'd0cf11e0')
    refuse('this is an old .xls file, or has a password. Save it as plain XLSX.');
  if (start === '504b0304') return 'xlsx';
  if (isMo(bytes)) return 'mo';
  const format = named ?? (/\.arb$/i.test(fileName) ? 'json' : formatOfName(fileName));
  if (format === 'sql') return refuse('SQL is not imported. Run it with psql -f.');
  return (
    format ??
    refuse(`its name does not tell its format. Give --format ${IMPORT_FORMATS.join(', ')}.`)
  );
}

/** Reads a file of any format. `guessed` says that it was taken for Windows-1252. */
export async function readParts(
  bytes: Uint8Array,
  reading: Reading,
  { format: named, encoding }: FileOptions = {},
): Promise<{ parts: Part[]; guessed?: boolean }> {
  const { fileName: name, spend } = reading;
  const format = formatOf(bytes, name, named);
  // The whole text, in which one character beyond Latin-1 makes every character two bytes.
  if (format !== 'mo' && format !== 'xlsx') spend(bytes.length * (isAscii(bytes) ? 1 : 2));
  const from = (decoded: Decoded, read: (text: string, reading: Reading) => Part[]) => ({
    parts: read(decoded.text, reading),
    guessed: decoded.guessed,
  });
  // Each format's libraries load only when it is used.
  switch (format) {
    case 'po': {
      const decoded = decodePo(bytes, name, encoding);
      return from(decoded, () => [{ name, ...parsePo(decoded, name, { spend }) }]);
    }
    case 'mo':
      return { parts: [{ name, ...readMo(bytes, name, encoding, spend) }] };
    case 'csv':
      return from(decodeText(bytes, name, { encoding }), (await import('./csv.js')).readCsv);
    case 'json':
      return from(decodeText(bytes, name, { encoding }), (await import('./json.js')).readJson);
    case 'xliff': {
      const { decodeXml } = await import('./xml.js');
      return from(decodeXml(bytes, name, encoding), (await import('./xliff-reader.js')).readXliff);
    }
    case 'xlsx':
      return { parts: (await import('./xlsx-reader.js')).readXlsx(bytes, reading) };
  }
}
