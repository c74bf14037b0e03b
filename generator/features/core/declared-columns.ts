import type { Model, TableModel } from '../../config/model.js';
import { paragraphs } from '../../text/layout.js';
import { literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { relations, routines, type Section } from '../feature.js';

// With constants in place of `x`, the planner would run a caller's functions on them.
const NO_ROWS = `select x, x, x, x, x, x, x, x, x, x, x from unnest('{}'::text[]) as x`;

function rows(table: TableModel): string[] {
  return table.translate.map(({ column, as, context }) => {
    const names = [table.schema, table.table, table.view, column, as, context].map(literal);
    const options = [table.perRow, table.indexed, table.writable, table.collect ?? null].map(
      String,
    );
    return `(${[...names, textArray(table.key), ...options].join(', ')})`;
  });
}

export function declaredColumnsSection(model: Model): Section {
  const values = model.tables.flatMap(rows);
  return {
    title: 'The declared columns',
    sql: paragraphs([
      sqlFile('core/declared-columns', {
        rows: values.length > 0 ? `values\n  ${values.join(',\n  ')}` : NO_ROWS,
      }),
      sqlFile('core/collect'),
    ]),
    objects: [
      ...relations('view', ['v_declared_columns']),
      ...routines('reader', ['collects_by_default(regclass)']),
      ...routines('translator', ['collect()']),
    ],
  };
}
