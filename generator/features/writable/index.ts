// Needs the part keys.
import type { TableModel } from '../../config/model.js';
import { digest, tableLiteral, tableName } from '../../text/names.js';
import { catalogName, ident, literal, textArray } from '../../text/quote.js';
import { part, sqlFiles, type Section } from '../feature.js';
import { keyOf, sameKey } from '../keys/index.js';

export function writablePart(): Section {
  const files = ['overtaken', 'write-plan', 'store-texts', 'write-through', 'install-writable'];
  return part('writable', [sqlFiles('writable', files)]);
}

const viewKey = ({ schema, view }: TableModel): string => digest(JSON.stringify([schema, view]), 8);
const retries = (table: TableModel): boolean => table.writable && table.retryUpdates;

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

/**
 * The condition that joins the rows of `rowSource` to others by their key. With retries the rows must
 * pass one by one, so each side's key stands once bare, for its index, and once at a cost.
 */
export function joinOnKey(table: TableModel, other: string[]): string {
  const own = keyOf(table, 'source');
  if (!retries(table)) return sameKey(other, own);
  const costly = (key: string[]): string[] =>
    key.map((value) => `i18n_lib.on_probing_side(${value})`);
  return `${sameKey(other, costly(own))}\n  and ${sameKey(own, costly(other))}`;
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
