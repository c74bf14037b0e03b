import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import type { Catalog } from '../entry.js';
import { CONTINUED } from './sheet-columns.js';
import { sheetColumns, type SheetColumn } from './sheet.js';

/** Excel's limits. A sheet's last row is given up for the header. */
const CELL_LENGTH = 32_767;
const SHEET_ROWS = 1_048_575;
const STRINGS = 'xl/sharedStrings.xml';
const NARROW = new Set(['lang', 'fuzzy']);

/** What XML or the library would drop, and an underscore that would look like an escape. */
const NEEDS_ESCAPE =
  /[^\P{Cc}\t\n]|[\p{Noncharacter_Code_Point}\ufffd]|_(?=x[0-9a-fA-F]{1,4}[_\p{Cc}\p{Noncharacter_Code_Point}\ufffd])/gu;

function escape(text: string): string {
  const hex = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();
  // The library keeps its strings in a plain object, where "constructor" is taken.
  return text.replace(text in Object.prototype ? /^./ : NEEDS_ESCAPE, (character) =>
    character.replace(/[^]/g, (unit) => `_x${hex(unit).padStart(4, '0')}_`),
  );
}

/** LibreOffice reads escapes only where XML needs them, so the others go once the library is done. */
function withoutNeedlessEscapes(workbook: Uint8Array): Uint8Array {
  const parts = unzipSync(workbook);
  const escaped = strFromU8(parts[STRINGS] ?? new Uint8Array());
  const plain = escaped.replace(/_x([0-9A-F]{4})_/g, (found, hex: string) =>
    /^(00[01].|005F|FFF[EF])$/.test(hex) ? found : String.fromCharCode(parseInt(hex, 16)),
  );
  return plain === escaped ? workbook : zipSync({ ...parts, [STRINGS]: strToU8(plain) });
}

/** Moves what is too long for a cell into further columns. */
function withContinuations({ heading, texts }: SheetColumn): SheetColumn[] {
  if (texts.every(({ length }) => length <= CELL_LENGTH)) return [{ heading, texts }];
  const cut = (text: string): number =>
    (text.codePointAt(CELL_LENGTH - 1) ?? 0) > 0xffff ? CELL_LENGTH - 1 : CELL_LENGTH;
  const rest = {
    heading: heading.endsWith(CONTINUED) ? heading : heading + CONTINUED,
    texts: texts.map((text) => text.slice(cut(text))),
  };
  return [
    { heading, texts: texts.map((text) => text.slice(0, cut(text))) },
    ...withContinuations(rest),
  ];
}

/** Blanks have the text format too, so that what is typed there stays as typed. */
function textCell(text = ''): Cell {
  return { value: escape(text), type: String, format: '@', wrap: true, alignVertical: 'top' };
}

export async function writeXlsx(catalog: Catalog): Promise<Uint8Array> {
  const columns = sheetColumns(catalog).flatMap(withContinuations);
  const header = columns.map(({ heading }): Cell => ({ value: heading, fontWeight: 'bold' }));
  const rows = catalog.entries.map((_, row) => columns.map(({ texts }) => textCell(texts[row])));
  const sheets = Array.from({ length: Math.ceil(rows.length / SHEET_ROWS) || 1 }, (_, index) => ({
    sheet: index === 0 ? 'Translations' : `Translations ${index + 1}`,
    data: [header, ...rows.slice(index * SHEET_ROWS, (index + 1) * SHEET_ROWS)],
    columns: columns.map(({ heading }) => ({ width: NARROW.has(heading) ? 10 : 40 })),
    stickyRowsCount: 1,
  }));
  return withoutNeedlessEscapes(await writeXlsxFile(sheets).toBuffer());
}
