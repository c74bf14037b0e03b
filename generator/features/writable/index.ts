// Needs the part keys.
import type { TableModel } from '../../config/model.js';
import { digest, tableLiteral, tableName } from '../../text/names.js';
import { catalogName, ident, literal, textArray } from '../../text/quote.js';
import { part, sqlFiles, type Section } from '../feature.js';

export function writablePart(): Section {
  const reading = ['overtaken', 'resolved-text'];
  const writing = ['write-plan', 'store-texts', 'write-through', 'install-writable'];
  return part('writable', [sqlFiles('writable', [...reading, ...writing])]);
}

const viewKey = ({ schema, view }: TableModel): string => digest(JSON.stringify([schema, view]), 8);
export const retries = (table: TableModel): boolean => table.writable && table.retryUpdates;

/**
 * Where a view gets its rows. overtaken.sql says why a writable one has a second source.
 * Without its `offset 0`, no join could reach the table through an index.
 */
export function rowSource(table: TableModel): string {
  if (!retries(table)) return tableName(table);
  const read = table.columns && [...table.columns, ...table.translate.map(({ column }) => column)];
  const columns = read ? [...new Set(read)].map(ident).join(', ') : '*';
  return `(
  select ${columns} from ${tableName(table)}
  union all
  (select ${columns} from i18n_lib.overtaken_rows(null::${tableName(table)}, '${viewKey(table)}') offset 0)
)`;
}

/** Comes after the view. The rights on the table decide who may write. */
export function writableSection(table: TableModel): Section {
  const view = literal(catalogName(table.schema, table.view));
  const translated = textArray(table.translate.map(({ as }) => as));
  return {
    title: '',
    sql: `call i18n_install.install_writable(${view}, ${tableLiteral(table)}, '${viewKey(table)}',
  translated => ${translated}, retries => ${retries(table)});`,
    rights: { readersWrite: [`${table.schema}.${table.view}`] },
  };
}
