// SQL about a table's key, whose types only the database knows.
import type { TableModel } from '../../config/model.js';
import { hang } from '../../text/layout.js';
import { field, internal, tableLiteral } from '../../text/names.js';
import { textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { part, sqlFiles, type Section } from '../feature.js';

const PLAIN_TYPES = ['smallint', 'integer', 'bigint', 'text', 'uuid'];

export function keysPart(): Section {
  const plainTypes = PLAIN_TYPES.map((type) => sqlFile('keys/plain-key-text', { type }));
  return part('keys', [
    sqlFile('keys/key-text', { plainTypes: plainTypes.join('\n') }),
    sqlFiles('keys', ['same-key', 'watched', 'watch-truncate', 'row-security']),
  ]);
}

export function prepareKey(table: TableModel): string {
  if (!table.perRow && !table.indexed && !table.writable) return '';
  return `call i18n_install.prepare_key(${tableLiteral(table)}, ${textArray(table.key)});`;
}

/** The key columns of an alias or a record. */
export function keyOf(table: TableModel, row: string): string[] {
  return table.key.map((column) => field(row, column));
}

export function sameKey(one: string[], other: string[]): string {
  return one.map((value, index) => `i18n_lib.same_key(${value}, ${other[index]})`).join(' and ');
}

export function keyTexts(key: string[]): string[] {
  return key.map((value) => `i18n.key_text(${value}) collate pg_catalog."C"`);
}

/**
 * The function `<watch>_follow` of a table's triggers. `follow` is a call up to its last arguments,
 * which are the event, the table that it fired on, and the old and the new row. `shortcut` runs first.
 */
export function followFunction(
  table: TableModel,
  watch: string,
  columns: string[],
  follow: string,
  shortcut = '',
): string {
  // Bytes are compared: to citext, a change of case would be no change.
  const image = (row: string): string =>
    `row(${[...new Set(columns)].map((column) => field(row, column)).join(', ')})`;
  return sqlFile('keys/follow', {
    handler: internal(`${watch}_follow`),
    marked: `'${watch}', ${tableLiteral(table)}, ${textArray(columns)}`,
    oldColumns: image('old'),
    newColumns: image('new'),
    follow,
    shortcut: shortcut && `\n  ${hang(shortcut, 2)}\n`,
  });
}
