// Entries as rows under a header: what CSV, XLSX and lists in JSON have in common.
import type { Catalog, Entry } from '../entry.js';
import { excerpt, FileError, place } from './file-error.js';
import { declaredFormCount } from './gettext-header.js';
import { declaredLanguage } from './language-names.js';
import { sizeOf } from './memory-budget.js';
import type { Reading } from './reading.js';
import { readColumns, type Column, type Field } from './sheet-columns.js';

/** A value that a spreadsheet made of what was typed. */
export interface Converted {
  text: string;
  /** Why `text` may not be what was typed. */
  doubt: string;
  /** There is no telling what was. */
  lost: boolean;
}

export type Cell = string | Converted | undefined;

export const NO_HEADER =
  'found no header. Name the columns orig and trans (or msgid and msgstr, source and target), or give each a language, the source language among them.';
/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 50;

const YES = /^(1|x|y|yes|t|true|fuzzy|wahr|vrai|verdadero)$/i;
const NO = /^(|0|n|no|f|false|falsch|faux|falso)$/i;

const textOf = (cell: Cell): string => (typeof cell === 'object' ? cell.text : (cell ?? ''));

/** Takes a sheet's rows one by one, from its first. */
export class SheetReader {
  readonly entries: Entry[] = [];
  private header: string[] = [];
  private readonly fields = new Map<Field, Column>();
  /** Each language's columns, by plural form. */
  private readonly targets = new Map<string | undefined, Column[]>();
  private readonly languages = new Map<string, string | undefined>();
  private titleRows = 0;

  constructor(private readonly reading: Reading) {}

  get hasHeader(): boolean {
    return this.targets.size > 0;
  }

  add(cells: readonly Cell[], line: number): void {
    if (cells.every((cell) => !cell)) return;
    if (!this.hasHeader) {
      if (this.titleRows++ <= MAX_TITLE_ROWS) this.tryHeader(Array.from(cells, textOf), line);
    } else if (!this.header.every((heading, index) => heading === (cells[index] ?? ''))) {
      this.addRow(cells, line);
    }
  }

  private refuse(line: number, cause: string): never {
    throw new FileError(this.reading.fileName, line, cause);
  }

  private tryHeader(headings: string[], line: number): void {
    const columns = readColumns(headings, this.reading) ?? [];
    for (const column of columns) {
      const { field, lang, form, heading } = column;
      if (field === undefined) {
        const where = place(this.reading.fileName, line);
        if (heading) this.reading.warn(`${where}: the column ${excerpt(heading)} is ignored.`);
        continue;
      }
      const forms = this.targets.get(lang) ?? [];
      const rival = field === 'trans' ? forms[form] : this.fields.get(field);
      if (rival) {
        this.refuse(
          line,
          `the columns ${excerpt(rival.heading)} and ${excerpt(heading)} mean the same. Remove one.`,
        );
      }
      if (field === 'trans') this.targets.set(lang, Object.assign(forms, { [form]: column }));
      else this.fields.set(field, column);
    }
    this.header = headings;
  }

  private text(cells: readonly Cell[], line: number, column: Column | undefined): string {
    let text = '';
    for (const index of column?.indexes ?? []) {
      const cell = cells[index];
      if (typeof cell === 'object' && column?.field !== 'fuzzy') {
        const cause = `the cell under ${excerpt(column?.heading ?? '')} ${cell.doubt}. Format it as text, and type it again.`;
        if (cell.lost && column?.field !== 'comment') this.refuse(line, cause);
        this.reading.warn(`${place(this.reading.fileName, line)}: ${cause}`);
      }
      text += textOf(cell);
    }
    return text;
  }

  private language(text: string, line: number): string | undefined {
    if (!this.languages.has(text)) this.languages.set(text, declaredLanguage(text));
    const lang = this.languages.get(text);
    if (lang || text.trim() === '') return lang;
    return this.refuse(line, `${excerpt(text)} is not a language tag. Write one like de or de_AT.`);
  }

  addRow(cells: readonly Cell[], line: number): void {
    const read = (field: Field): string => this.text(cells, line, this.fields.get(field));
    const list = (field: Field, separator: string): string[] | undefined => {
      const text = read(field).trim();
      return text === '' ? undefined : text.split(separator).flatMap((item) => item.trim() || []);
    };
    const fuzzy = read('fuzzy').trim();
    if (!NO.test(fuzzy) && !YES.test(fuzzy)) {
      this.refuse(line, `fuzzy is ${excerpt(fuzzy)}. Write yes, or leave it empty.`);
    }
    const [context, orig, plural] = [read('context'), read('orig'), read('plural') || undefined];
    const [comment, sourceComment] = [read('comment'), read('sourceComment')];
    const [locations, flags] = [list('locations', '\n'), list('flags', ',')];

    for (const [columnLang, columns] of this.targets) {
      const forms = Array.from(columns, (column) => this.text(cells, line, column));
      while (!plural && forms.length > 1 && forms.at(-1) === '') forms.pop();
      if (orig === '') {
        const stray = forms.find((form) => form.trim() !== '');
        if (stray) this.refuse(line, `the translation ${excerpt(stray)} has no source string.`);
        continue;
      }
      const lang = columnLang ?? this.language(read('lang'), line);
      const entry: Entry = { context, orig, forms, lang, line };
      if (plural) entry.plural = plural;
      if (YES.test(fuzzy)) entry.fuzzy = true;
      if (comment) entry.comment = comment;
      if (sourceComment) entry.sourceComment = sourceComment;
      if (locations) entry.locations = locations;
      if (flags) entry.flags = flags;
      this.reading.spend(sizeOf(entry) + (comment.length + sourceComment.length) * 2);
      this.entries.push(entry);
    }
  }
}

export interface SheetColumn {
  heading: string;
  texts: string[];
}

/** The columns to export. Of those that a translator need not fill, the empty ones are left out. */
export function sheetColumns({ entries, lang, pluralForms }: Catalog): SheetColumn[] {
  const column = (heading: string, text: (entry: Entry) => string | undefined): SheetColumn => ({
    heading,
    texts: entries.map((entry) => text(entry) ?? ''),
  });
  const ifUsed = (...columns: SheetColumn[]): SheetColumn[] =>
    columns.filter(({ texts }) => texts.some(Boolean));
  const declared = declaredFormCount(pluralForms) ?? 2;
  const formCount = entries
    .filter(({ plural }) => plural !== undefined)
    .reduce((most, { forms }) => Math.max(most, declared, forms.length), 1);
  return [
    column('orig', ({ orig }) => orig),
    column('trans', ({ forms }) => forms[0]),
    ...ifUsed(column('plural', ({ plural }) => plural)),
    ...Array.from({ length: formCount - 1 }, (_, index) =>
      column(`trans[${index + 1}]`, ({ forms }) => forms[index + 1]),
    ),
    column('context', ({ context }) => context),
    column('lang', () => lang),
    ...ifUsed(column('fuzzy', ({ fuzzy }) => (fuzzy ? 'yes' : ''))),
    column('comment', ({ comment }) => comment),
    ...ifUsed(
      column('source_comment', ({ sourceComment }) => sourceComment),
      column('locations', ({ locations }) => locations?.join('\n')),
      column('flags', ({ flags }) => flags?.join(', ')),
    ),
  ];
}
