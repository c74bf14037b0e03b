// read-excel-file is not used: it reads an error such as #NAME? as a blank, and 50% as 0.5.
import { posix } from 'node:path';
import { unzipSync, type UnzipFileFilter, type Unzipped } from 'fflate';
import { FileError } from './file-error.js';
import { recognizedLanguage } from './language-names.js';
import { MAX_BYTES, tooLarge } from './limits.js';
import { VALUE_BYTES, type Spend } from './memory-budget.js';
import type { Part, Reading } from './reading.js';
import { MAX_COLUMNS } from './sheet-columns.js';
import { NO_HEADER, SheetReader, type Cell } from './sheet.js';
import { BUILT_IN_FORMATS, readCell, richText, type CellTables } from './xlsx-cells.js';
import { childrenOf, decodeXml, readElements, type XmlElement } from './xml.js';

class Archive {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly fileName: string,
    readonly spend: Spend,
  ) {
    // No part is unpacked beyond the size that it declares.
    let size = 0;
    this.unzip(({ originalSize }) => ((size += originalSize), false));
    if (size > MAX_BYTES) throw tooLarge(fileName);
    // As bytes, and as text.
    spend(size * 2);
  }

  private unzip(filter: UnzipFileFilter): Unzipped {
    try {
      return unzipSync(this.bytes, { filter });
    } catch {
      throw new FileError(this.fileName, undefined, 'this is no XLSX file, or a truncated one.');
    }
  }

  each(path: string, names: string[], take: (element: XmlElement) => void): void {
    const isWanted = (name: string): boolean =>
      name.replaceAll('\\', '/').toLowerCase() === path.toLowerCase();
    const [content] = Object.values(this.unzip(({ name }) => isWanted(name)));
    if (!content) {
      const cause = `this is no XLSX workbook: it lacks ${path}. Save it as XLSX or CSV.`;
      throw new FileError(this.fileName, undefined, cause);
    }
    const name = `${this.fileName}(${path})`;
    readElements(
      decodeXml(content, name).text,
      { fileName: name, spend: this.spend },
      (found) => names.includes(found.name),
      take,
    );
  }

  all(path: string, ...names: string[]): XmlElement[] {
    const found: XmlElement[] = [];
    this.each(path, names, (element) => {
      this.spend(10 * VALUE_BYTES);
      found.push(element);
    });
    return found;
  }

  /** The parts that `path` links to, by the link's id and by the last word of its type. */
  links(path: string): Map<string | undefined, string> {
    const folder = posix.dirname(path);
    const list = posix.join(folder, '_rels', `${posix.basename(path)}.rels`);
    return new Map(
      this.all(list, 'Relationship').flatMap(({ attributes: { Id, Type = '', Target = '' } }) =>
        [Id, posix.basename(Type)].map((key) => [key, posix.resolve('/', folder, Target).slice(1)]),
      ),
    );
  }
}

function readTables(archive: Archive, links: Map<string | undefined, string>): CellTables {
  const [stringsPath, stylesPath] = [links.get('sharedStrings'), links.get('styles')];
  const strings: string[] = [];
  if (stringsPath) {
    archive.each(stringsPath, ['si'], (string) => {
      archive.spend(VALUE_BYTES);
      strings.push(richText(string));
    });
  }
  const lists = stylesPath ? archive.all(stylesPath, 'numFmts', 'cellXfs') : [];
  const items = (name: string): Record<string, string>[] =>
    lists.flatMap((list) => childrenOf(list, name)).map(({ attributes }) => attributes);
  const codes = new Map(BUILT_IN_FORMATS);
  for (const { numFmtId = '', formatCode = '' } of items('numFmt')) codes.set(numFmtId, formatCode);
  return { strings, formats: items('xf').map(({ numFmtId = '0' }) => codes.get(numFmtId)) };
}

function readRow(row: XmlElement, tables: CellTables): Cell[] {
  const cells: Cell[] = [];
  let column = 0;
  for (const cell of childrenOf(row, 'c')) {
    const letters = /^[A-Z]+/.exec(cell.attributes.r ?? '')?.[0];
    column = letters
      ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
      : column + 1;
    const value = readCell(cell, tables);
    if (value && column <= MAX_COLUMNS) cells[column - 1] = value;
  }
  return cells;
}

/** Every visible sheet that has a header. A message's line is the row's number. */
export function readXlsx(bytes: Uint8Array, reading: Reading): Part[] {
  const archive = new Archive(bytes, reading.fileName, reading.spend);
  const workbook = archive.links('').get('officeDocument') ?? 'xl/workbook.xml';
  const links = archive.links(workbook);
  const tables = readTables(archive, links);
  const parts: Part[] = [];
  for (const { attributes } of archive.all(workbook, 'sheet')) {
    const { name: title = '', state = 'visible' } = attributes;
    const name = `${reading.fileName}[${title}]`;
    if (state !== 'visible') {
      reading.warn(`${name}: the sheet is hidden, and is ignored.`);
      continue;
    }
    const link = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const sheet = new SheetReader({ ...reading, fileName: name });
    let line = 0;
    archive.each(links.get(link) ?? title, ['row'], (row) => {
      line = Number(row.attributes.r ?? line + 1);
      sheet.add(readRow(row, tables), line);
    });
    if (sheet.hasHeader) {
      parts.push({
        name,
        entries: sheet.entries,
        isSheet: true,
        suggestedLang: recognizedLanguage(title),
      });
    } else if (line > 0) reading.warn(`${name}: the sheet has no header, and is ignored.`);
  }
  if (parts.length === 0) throw new FileError(reading.fileName, 1, NO_HEADER);
  return parts;
}
