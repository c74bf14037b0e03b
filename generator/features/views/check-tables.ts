import type { TableModel } from '../../config/model.js';
import { literal, textArray } from '../../text/quote.js';
import { tableLiteral } from '../../text/names.js';

export function checkTable(table: TableModel): string {
  const addedNames = table.columns ? [] : table.translate.map(({ as }) => as);
  const check = `call i18n.check_table(${literal(table.schema)}, ${literal(table.table)},
  text_columns => ${textArray(table.translate.map(({ column }) => column))},
  other_columns => ${textArray([...new Set([...table.key, ...(table.columns ?? [])])])},
  added_columns => ${textArray(addedNames)});`;
  if (!table.perRow && !table.indexed && !table.writable) return check;
  return `${check}\ncall i18n.prepare_key(${tableLiteral(table)}, ${textArray(table.key)}, gets_triggers => ${table.perRow || table.indexed});`;
}
