import { createHash } from 'node:crypto';
import type { TableModel } from '../config/model.js';
import { catalogName, ident, literal, qualified } from './quote.js';

export const INTERNAL_SCHEMA = 'i18n_internal';

export function digest(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}

/** A short plain name that tells a person what it is for, and is unique for `identity`. */
export function internalName(label: string, identity: unknown): string {
  const plain = label.toLowerCase().replace(/[^a-z0-9]+/g, '_');
  return `${plain.replace(/^(?![a-z])/, 't').slice(0, 20)}_${digest(JSON.stringify(identity), 8)}`;
}

/** Another key or other columns give another name, and so a new store. */
export function storeName({ schema, table, view, key, translate }: TableModel): string {
  return internalName(view, {
    schema,
    table,
    view,
    key,
    columns: translate.map(({ column }) => column),
  });
}

export const internal = (name: string): string => qualified(INTERNAL_SCHEMA, name);
export const tableName = (table: TableModel): string => qualified(table.schema, table.table);
/** The table's name as a string that regclass reads. */
export const tableLiteral = (table: TableModel): string =>
  literal(catalogName(table.schema, table.table));
export const tableOid = (table: TableModel): string => `${tableLiteral(table)}::regclass`;

/** A column of an alias or a record. PL/pgSQL finds an escaped field only behind parentheses. */
export function field(row: string, column: string): string {
  const name = ident(column);
  return name.startsWith('U&') && ['old', 'new'].includes(row)
    ? `(${row}).${name}`
    : `${row}.${name}`;
}
