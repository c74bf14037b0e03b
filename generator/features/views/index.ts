import { addedColumns, type Model, type TableModel } from '../../config/model.js';
import { paragraphs } from '../../text/layout.js';
import { literal, textArray } from '../../text/quote.js';
import { part, sqlFiles, type Section } from '../feature.js';
import { prepareKey } from '../keys/index.js';

export { lookedUpTexts, type ColumnTexts } from './looked-up-texts.js';
export { bestText } from './resolved-text.js';
export { viewSection } from './translated-view.js';

export function viewsPart(): Section {
  return part('views', [sqlFiles('views', ['catch-up'])]);
}

function checkTable(table: TableModel): string {
  const added = table.columns ? [] : table.translate.flatMap(addedColumns);
  const check = `call i18n_install.check_table(${literal(table.schema)}, ${literal(table.table)},
  text_columns => ${textArray(table.translate.map(({ column }) => column))},
  other_columns => ${textArray([...new Set([...table.key, ...(table.columns ?? [])])])},
  added_columns => ${textArray(added)});`;
  return [check, prepareKey(table)].filter(Boolean).join('\n');
}

export function checkTablesSection({ tables }: Model): Section {
  return { title: 'Check the declared tables', sql: paragraphs(tables.map(checkTable)) };
}
