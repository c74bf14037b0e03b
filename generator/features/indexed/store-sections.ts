import type { Model } from '../../config/model.js';
import { paragraphs } from '../../text/layout.js';
import { field, internal, tableLiteral, tableOid } from '../../text/names.js';
import { textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import type { Section } from '../feature.js';
import { followFunction, keyOf, keyTexts, sameKey } from '../keys/index.js';
import type { ColumnTexts } from '../views/index.js';
import { storeFunctions, wantedFunction } from './store-functions.js';
import { storedKey, type Store } from './store.js';

// The planner counts the matches of all languages, and would start workers for each small search.
const READERS_LANGUAGE = `coalesce((select i18n_lib.current_indexed_language()),
    pg_backend_pid()::text)  -- Never reached. It keeps parallel workers out.`;

/**
 * The planner folds each `case` to a bare column, so that a condition on it reaches the indexes. Where
 * row-level security has come since the install it stays, and shows a text only beside its row.
 */
export function storedTexts(store: Store): ColumnTexts[] {
  const { table, name } = store;
  const sameRow = sameKey(storedKey(store, 'stored'), keyOf(table, 'source'));
  const conditions = [`stored.lang = ${READERS_LANGUAGE}`, sameRow];
  const joins = [
    `left join ${internal(`${name}_texts`)} as stored\n  on ${conditions.join('\n  and ')}`,
  ];
  return table.translate.map(({ column }, index) => {
    const shown = (stored: string): string =>
      `case when i18n_internal.sees_all_rows(${tableOid(table)}) or i18n_lib.is_guarded('${name}')
  or num_nulls(${field('source', column)}) = 0 then stored.${stored}_${index + 1} end`;
    return { text: shown('text'), lang: shown('lang'), isWhole: true, joins };
  });
}

export function storeSection(store: Store, model: Model): Section {
  const { table, name, partitions } = store;
  const sources = table.translate.map(({ column }) => column);
  const columns = [...table.key, ...sources];
  const follow = `i18n_internal.follow_store('${name}', ${textArray(table.key)}, ${textArray(sources)}`;
  const asTexts = (names: string[]): string =>
    keyTexts(names.map((column) => field('new', column))).join(', ');
  const shortcut = sqlFile('indexed/insert-shortcut', {
    name: internal(name),
    marked: `'${name}', ${tableLiteral(table)}, ${textArray(columns)}`,
    key: asTexts(table.key),
    sources: asTexts(sources),
  });
  return {
    title: `The stored texts of ${table.schema}.${table.view}`,
    sql: paragraphs([
      wantedFunction(store, model),
      `call i18n_install.mark_columns('${name}', ${tableLiteral(table)}, ${textArray(columns)});
call i18n_install.install_store('${name}');
call i18n_install.fill_store('${name}', ${textArray(partitions.map(({ lang }) => lang))},
  ${textArray(partitions.map((partition) => partition.name))});`,
      storeFunctions(store),
      followFunction(table, name, columns, follow, shortcut),
      `call i18n_install.watch_store('${name}', ${tableLiteral(table)});`,
    ]),
    rights: { readersUse: [internal(name), internal(`${name}_texts`)] },
  };
}
