// From what a workbook stores in a cell to the text that was typed.
import type { Cell } from './sheet.js';
import { childrenOf, textIn, type XmlElement } from './xml.js';

/** The formats that a workbook names by number alone. All others of those are dates or money. */
export const BUILT_IN_FORMATS: [id: string, code: string][] = [
  ['0', 'General'],
  ['1', '0'],
  ['2', '0.00'],
  ['3', '#,##0'],
  ['4', '#,##0.00'],
  ['9', '0%'],
  ['10', '0.00%'],
  ['49', '@'],
];

export interface CellTables {
  strings: string[];
  /** Each style's number format. */
  formats: (string | undefined)[];
}

function unescape(text: string): string {
  return text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Joins a string's runs, and leaves out its phonetic guide. */
export function richText(string: XmlElement | undefined): string {
  return childrenOf(string, 't', 'r')
    .map((run) => (run.name === 't' ? unescape(textIn(run)) : richText(run)))
    .join('');
}

function numberCell(stored: string, format: string | undefined): Cell {
  const value = Number(Number(stored).toPrecision(15));
  const digits = /^(#,##)?(0+)(?:\.(0+))?(%?)$/.exec(format ?? '');
  if (!digits && !/^(General|@)$/i.test(format ?? '')) {
    return { text: stored, doubt: 'was turned into a date, a time or an amount', lost: true };
  }
  const [, grouped, whole = '0', fraction = '', percent = ''] = digits ?? [];
  const shown = value.toLocaleString('en-US', {
    style: percent ? 'percent' : 'decimal',
    useGrouping: grouped !== undefined,
    minimumIntegerDigits: Math.min(whole.length, 21),
    minimumFractionDigits: Math.min(fraction.length, 20),
    maximumFractionDigits: 20,
  });
  // The separators depend on who typed it, and a spreadsheet keeps only 15 digits.
  if (/^-?\d{1,15}%?$/.test(shown)) return shown;
  return { text: shown, doubt: `was turned into a number, and is read as ${shown}`, lost: false };
}

export function readCell(cell: XmlElement, { strings, formats }: CellTables): Cell {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const value = textIn(childrenOf(cell, 'v')[0]);
  const lost = (text: string, doubt: string): Cell => ({ text, doubt, lost: true });
  if (type === 'inlineStr') return richText(childrenOf(cell, 'is')[0]);
  if (type === 'str') return unescape(value);
  if (value === '') {
    return childrenOf(cell, 'f').length > 0 ? lost('', 'is a formula with no result') : '';
  }
  if (type === 's') return strings[Number(value)] ?? lost('', 'points to a text that is not there');
  if (type === 'b') return lost(value === '1' ? 'true' : 'false', 'was turned into a truth value');
  if (type === 'e') return lost(value, `shows the error ${value}`);
  if (type === 'd') return lost(value, 'was turned into a date');
  return numberCell(value, formats.length === 0 ? 'General' : formats[Number(style)]);
}
