import { CsvError, parse, type Options } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import type { Catalog } from '../entry.js';
import { excerpt, FileError, place } from './file-error.js';
import type { Part, Reading } from './reading.js';
import { readColumns } from './sheet-columns.js';
import { MAX_TITLE_ROWS, NO_HEADER, sheetColumns, SheetReader } from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|'];
const LINE_BREAKS = /\r\n?|\n/g;
/** What a spreadsheet would run as a formula, after any apostrophes. */
const FORMULA = /^('*)[=+\-@\t\r\uff1d\uff0b\uff0d\uff20]([^\s']*')?/;

// An apostrophe in front keeps a formula text. One that opens a quotation, as in "'-' is not
// allowed", is the text's own in any file, so a text that would look like that gets two.
function guard(text: string): string {
  const [, marks, closesQuote] = FORMULA.exec(text) ?? [];
  if (marks === undefined || (closesQuote && marks === "'")) return text;
  return (closesQuote && marks === '' ? "''" : "'") + text;
}

function unguard(cell: string): string {
  const [, marks, closesQuote] = (cell[0] === "'" && FORMULA.exec(cell)) || [];
  if (!marks || (closesQuote && marks === "'")) return cell;
  return cell.slice(closesQuote && marks === "''" ? 2 : 1);
}

interface Header {
  start: number;
  line: number;
  options: Options;
  /** Ends in CR or CRLF. */
  foreignBreak: boolean;
}

function splitLine(line: string, options: Options): string[] {
  try {
    return parse(line, options)[0] ?? [];
  } catch (error) {
    if (error instanceof CsvError) return [];
    throw error;
  }
}

/** The delimiter is the one that makes a line a header. Titles need not be valid CSV. */
function findHeader(text: string, reading: Reading): Header {
  let [line, titleRows, delimiters] = [0, 0, DELIMITERS];
  for (const { 1: content = '', 2: end = '', index } of text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    line++;
    if (content.trim() === '') continue;
    if (titleRows++ > MAX_TITLE_ROWS) break;
    const declared = /^"?sep=(.)/i.exec(content)?.[1];
    if (declared) delimiters = [declared, ...DELIMITERS];
    for (const delimiter of delimiters) {
      const [, ...later] = content.split(delimiter);
      // Typed by hand, with a space after each comma.
      const ltrim = later.every((heading) => heading.startsWith(' '));
      const rtrim = ltrim && content.includes(` ${delimiter}`);
      const options = { delimiter, ltrim, rtrim };
      if (later.length > 0 && readColumns(splitLine(content, options), reading)) {
        return { start: index, line, options, foreignBreak: end.startsWith('\r') };
      }
    }
  }
  throw new FileError(reading.fileName, 1, NO_HEADER);
}

const linesOf = (record: string[]): number =>
  record.reduce((lines, cell) => lines + (cell.match(LINE_BREAKS)?.length ?? 0), 1);

function parseRecords(body: string, { line, options }: Header, fileName: string): string[][] {
  const dialect = { ...options, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };
  const unclosed = (): FileError =>
    new FileError(fileName, line, 'a quote in this row is never closed. Is the file truncated?');
  try {
    return parse(body, dialect);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  // A quote within a cell, as in 5" disk, is text, unless it made one cell of several rows.
  const check = (record: string[]): string[] => {
    if (record.some((cell) => /^".*[\r\n]/.test(cell))) throw unclosed();
    line += linesOf(record);
    return record;
  };
  try {
    return parse(body, { ...dialect, relax_quotes: true, on_record: check });
  } catch (error) {
    throw error instanceof CsvError ? unclosed() : error;
  }
}

/** Where every other row is whole, a short one with no line break was cut off. */
function endsInMidRow(body: string, records: readonly string[][]): boolean {
  const [width, last] = [records[0]?.length ?? 0, records.at(-1)?.length ?? 0];
  const isWhole = ({ length }: string[]): boolean => length === width;
  if (last < 2 || last >= width || records.length < 3 || /[\r\n]/.test(body.at(-1) ?? ''))
    return false;
  return records.slice(0, -1).every(isWhole);
}

export function readCsv(text: string, reading: Reading): Part[] {
  const header = findHeader(text, reading);
  let body = text.slice(header.start);
  // Where every line break was converted, so were those within cells.
  if (header.foreignBreak && !/(?<!\r)\n(?!$)/.test(body)) body = body.replace(LINE_BREAKS, '\n');
  const records = parseRecords(body, header, reading.fileName);
  const width = (records[0] ?? []).length;
  const sheet = new SheetReader(reading);
  let { line } = header;
  for (const record of records) {
    const surplus = record.find((cell, index) => index >= width && cell.trim() !== '');
    if (surplus !== undefined) {
      throw new FileError(
        reading.fileName,
        line,
        `${excerpt(surplus)} stands beyond the last column. Put a text that holds the delimiter in quotes.`,
      );
    }
    if (record === records.at(-1) && endsInMidRow(body, records)) {
      const cause = `the last row has ${record.length} of ${width} cells. Is the file truncated?`;
      throw new FileError(reading.fileName, line, cause);
    }
    const [first = ''] = record;
    if (record.length > 1) sheet.add(record.map(unguard), line);
    else if (first.trim() !== '') {
      reading.warn(
        `${place(reading.fileName, line)}: ${excerpt(first)} stands alone, and is ignored.`,
      );
    }
    line += linesOf(record);
  }
  return [{ name: reading.fileName, entries: sheet.entries, isSheet: true }];
}

/** With a byte order mark, without which Excel does not read UTF-8. */
export function writeCsv(catalog: Catalog): string {
  const columns = sheetColumns(catalog);
  const rows = catalog.entries.map((_, row) => columns.map(({ texts }) => guard(texts[row] ?? '')));
  // A spreadsheet may split at semicolons and tabs too, and trim what is not in quotes.
  return stringify([columns.map(({ heading }) => heading), ...rows], {
    bom: true,
    quoted_match: /[;\t\r]|^\s|\s$/,
  });
}
