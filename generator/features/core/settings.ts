import type { Model, TableModel } from '../../config/model.js';
import { expandFallbacks } from '../../language/chain.js';
import { paragraphs } from '../../text/layout.js';
import { storeName } from '../../text/names.js';
import { literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import type { Section } from '../feature.js';

// With constants in place of `x`, the planner would run a caller's functions on them.
const NO_ROWS = `select x, x, x, x, x, x, x::text[], x::boolean, x::boolean, x::boolean, x::boolean, x::integer, x::boolean, x::boolean, x
from unnest('{}'::text[]) as x`;

function declaredRows(table: TableModel): string[] {
  return table.translate.map(({ column, as, context, perRow, maxLength, search, unique }) => {
    const names = [table.schema, table.table, table.view, column, as, context].map(literal);
    const options = [
      perRow,
      table.indexed,
      table.writable,
      table.collect ?? 'null::boolean',
      maxLength ?? 'null::integer',
      search,
      unique,
    ];
    const store = literal(table.indexed ? storeName(table) : null);
    return `(${[...names, textArray(table.key), ...options, store].join(', ')})`;
  });
}

export function settingsSection(model: Model): Section {
  const fallbacks = [...model.fallbacks.keys()]
    .sort()
    .map((tag) => [tag, expandFallbacks(tag, model.fallbacks)]);
  const rows = model.tables.flatMap(declaredRows);
  return {
    title: 'Settings',
    sql: paragraphs([
      sqlFile('core/settings', {
        sourceLanguage: literal(model.sourceLanguage),
        defaultLanguage: literal(model.defaultLanguage),
        languages: textArray(model.languages),
        fallbacks: literal(JSON.stringify(Object.fromEntries(fallbacks))),
        features: textArray(model.features),
      }),
      sqlFile('core/declared-columns', {
        rows: rows.length > 0 ? `values\n  ${rows.join(',\n  ')}` : NO_ROWS,
      }),
    ]),
  };
}
