// SQL about a table's key, whose types only the database knows.
import type { TableModel } from '../../config/model.js';
import { routines, sqlFiles, type Section } from '../feature.js';
import { paragraphs } from '../../text/layout.js';
import { ident } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { field, tableName } from '../../text/names.js';

const PLAIN_TYPES = ['smallint', 'integer', 'bigint', 'text', 'uuid'];

export function keySection(): Section {
  const plainTypes = PLAIN_TYPES.map((type) => sqlFile('keys/plain-key-text', { type }));
  return {
    title: 'Keys of rows, for the options perRow, indexed and writable',
    sql: paragraphs([
      sqlFile('keys/internal-schema'),
      sqlFile('keys/key-text', { plainTypes: plainTypes.join('\n') }),
      sqlFiles('keys', ['same-key', 'watch-truncate']),
    ]),
    objects: [
      ...routines('reader', [
        ...['anyelement', ...PLAIN_TYPES].map((type) => `key_text(${type})`),
        'parse_key(text, anyelement)',
        'same_key(anyelement, anyelement)',
      ]),
      ...routines(
        'owner',
        [
          'lock_out_writers(regclass)',
          'prepare_key(regclass, text[], boolean)',
          'watch_truncate(regclass, text, regproc, boolean)',
        ],
        'procedure',
      ),
    ],
  };
}

/** The key columns of an alias or a record. */
export function keyOf(table: TableModel, row: string): string[] {
  return table.key.map((column) => field(row, column));
}

export function sameKey(one: string[], other: string[]): string {
  return one.map((value, index) => `i18n.same_key(${value}, ${other[index]})`).join(' and ');
}

/** The key values that a row_ref names, in their columns' types. */
export function parsedKey(table: TableModel, rowRef: string): string[] {
  return table.key.map(
    (column, index) =>
      `i18n.parse_key((i18n.row_ref_parts(${rowRef}))[${index + 4}], (null::${tableName(table)}).${ident(column)})`,
  );
}

/** A trigger's condition. It compares bytes: to citext, a change of case would be no change. */
export function changed(columns: string[]): string {
  const image = (row: string): string =>
    `row(${columns.map((column) => `${row}.${ident(column)}`).join(', ')})`;
  return `record_image_ne(${image('old')}, ${image('new')})`;
}
