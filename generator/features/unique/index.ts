// Needs the part indexed.
import type { Model, TableModel } from '../../config/model.js';
import { internal, storeName, tableLiteral } from '../../text/names.js';
import { catalogName, literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { part, sqlFiles, type Section } from '../feature.js';

function tableSection(table: TableModel): Section {
  const store = storeName(table);
  const names = { store, name: internal(store) };
  const places = table.translate.flatMap(({ unique }, index) => (unique ? `${index + 1}` : []));
  return {
    title: `The unique columns of ${table.schema}.${table.view}`,
    sql: sqlFile('unique/check-row', {
      ...names,
      checks: places
        .map((place) => sqlFile('unique/check-column', { ...names, place, text: `text_${place}` }))
        .join('\n'),
      table: tableLiteral(table),
      view: literal(table.writable ? catalogName(table.schema, table.view) : null),
    }),
  };
}

/** They come after the views. */
export function uniqueSections({ tables }: Model): Section[] {
  const chosen = tables.filter(({ translate }) => translate.some(({ unique }) => unique));
  if (chosen.length === 0) return [];
  const files = ['take-text', 'duplicates', 'check-unique'];
  return [part('unique', [sqlFiles('unique', files)]), ...chosen.map(tableSection)];
}
