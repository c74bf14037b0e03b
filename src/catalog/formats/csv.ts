import { CsvError, parse, type Info, type Options } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import type { Catalog } from '../entry.js';
import { excerpt, FileError, place } from './file-error.js';
import { recognizedTag } from './language-names.js';
import type { Part, Reading } from './reading.js';
import { readColumns } from './sheet-columns.js';
import { MAX_TITLE_ROWS, NO_HEADER, sheetColumns, SheetReader } from './sheet.js';
import { withoutStackTraces } from './without-stack-traces.js';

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
  /** For a file that has no header of its own. */
  headings?: string[];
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
  return symfonyHeader(text, reading);
}

/** Symfony writes `messages.de.csv` with two columns between semicolons, and no header. */
function symfonyHeader(text: string, { fileName, warn }: Reading): Header {
  const options = { delimiter: ';' };
  const [, first = '', end] = /^([^\r\n]*)(\r?)/.exec(text) ?? [];
  const locale = /[^\\/.]\.([^\\/.]+)\.csv$/.exec(fileName)?.[1] ?? '';
  if (!recognizedTag(locale) || splitLine(first, options).length !== 2) {
    throw new FileError(fileName, 1, NO_HEADER);
  }
  warn(`${fileName}: it has no header, and is read as source;translation from its first line on.`);
  return { start: 0, line: 1, options, foreignBreak: end === '\r', headings: ['orig', 'trans'] };
}

const linesOf = (record: string[]): number =>
  record.reduce((lines, cell) => lines + (cell.match(LINE_BREAKS)?.length ?? 0), 1);

/** Hands over each record with its line, and keeps none: they would take more than the entries. */
function eachRecord(
  body: string,
  { line, options }: Header,
  fileName: string,
  take: (record: string[], line: number) => void,
): void {
  const unclosed = (): FileError =>
    new FileError(fileName, line, 'a quote in this row is never closed. Is the file truncated?');
  let [taken, emptyLines] = [0, 0];
  for (const relaxed of [false, true]) {
    const onRecord = (record: string[], info: Info): null => {
      line += info.empty_lines - emptyLines;
      emptyLines = info.empty_lines;
      // A quote within a cell, as in 5" disk, is text, unless it made one cell of several rows.
      if (relaxed && record.some((cell) => /^".*[\r\n]/.test(cell))) throw unclosed();
      take(record, line);
      line += linesOf(record);
      taken++;
      return null;
    };
    try {
      const dialect = {
        ...options,
        relax_column_count: true,
        skip_empty_lines: true,
        record_delimiter: ['\r\n', '\n', '\r'],
      };
      withoutStackTraces(() =>
        parse(body, { ...dialect, relax_quotes: relaxed, from: taken + 1, on_record: onRecord }),
      );
      return;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
    }
  }
  throw unclosed();
}

export function readCsv(text: string, reading: Reading): Part[] {
  const { fileName } = reading;
  const header = findHeader(text, reading);
  const body = text.slice(header.start);
  // Where every line break was converted, so were those within cells.
  const isConverted = header.foreignBreak && !/(?<!\r)\n(?!$)/.test(body);
  const readCell = (cell: string): string =>
    unguard(isConverted ? cell.replace(LINE_BREAKS, '\n') : cell);
  const sheet = new SheetReader(reading);
  if (header.headings) sheet.add(header.headings, 1);
  let width = header.headings?.length;
  const seen = { rows: 0, shortRows: 0, lastWidth: 0, lastLine: 0 };
  eachRecord(body, header, fileName, (record, line) => {
    width ??= record.length;
    const surplus = record.slice(width).find((cell) => cell.trim() !== '');
    if (surplus !== undefined) {
      const cause = `${excerpt(surplus)} stands beyond the last column. Put a text that holds the delimiter in quotes.`;
      throw new FileError(fileName, line, cause);
    }
    seen.rows++;
    if (record.length !== width) seen.shortRows++;
    [seen.lastWidth, seen.lastLine] = [record.length, line];
    const [first = ''] = record;
    if (record.length > 1) sheet.add(record.map(readCell), line);
    else if (first.trim() !== '') {
      reading.warn(`${place(fileName, line)}: ${excerpt(first)} stands alone, and is ignored.`);
    }
  });
  // Where every other row is whole, a short one with no line break was cut off.
  const { rows, shortRows, lastWidth, lastLine } = seen;
  const endsShort = lastWidth > 1 && lastWidth < (width ?? 0) && !/[\r\n]/.test(body.at(-1) ?? '');
  if (endsShort && rows > 2 && shortRows === 1) {
    const cause = `the last row has ${lastWidth} of ${width} cells. Is the file truncated?`;
    throw new FileError(fileName, lastLine, cause);
  }
  return [{ name: fileName, entries: sheet.entries, isSheet: true }];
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
