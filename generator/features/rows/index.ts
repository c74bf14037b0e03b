// Needs the part keys.
import type { Model, TableModel } from '../../config/model.js';
import { paragraphs } from '../../text/layout.js';
import { field, internalName, tableLiteral, tableName } from '../../text/names.js';
import { ident, literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { inI18n, part, sqlFiles, type Section } from '../feature.js';
import { followFunction, keyOf, keyTexts, sameKey } from '../keys/index.js';

const columnsOf = (table: TableModel): string[] => [
  ...new Set(table.translate.filter(({ perRow }) => perRow).map(({ column }) => column)),
];

/** `key` is SQL for the key's values as texts. */
export function rowRef(table: TableModel, column: string, key: string[]): string {
  return `i18n.row_ref(${[...[table.schema, table.table, column].map(literal), ...key].join(', ')})`;
}

/** How each row_ref of a table, or of one of its columns, starts. */
export function refPrefix(table: TableModel, ...column: string[]): string {
  return literal(`row:${JSON.stringify([table.schema, table.table, ...column]).slice(0, -1)},`);
}

function readBranch(table: TableModel, column: string): string {
  const key = keyOf(table, 'source');
  const parsed = table.key.map(
    (name, index) =>
      `i18n_lib.parse_key((i18n.row_ref_parts(row_ref))[${index + 4}], (null::${tableName(table)}).${ident(name)})`,
  );
  return `if pg_catalog.starts_with(row_ref, ${refPrefix(table, column)}) then
  return (
    select ${field('source', column)}::pg_catalog.text from ${tableName(table)} as source
    where ${sameKey(key, parsed)}
      and ${rowRef(table, column, keyTexts(key))} operator(pg_catalog.=) row_ref
      and pg_catalog.octet_length(${field('source', column)}::pg_catalog.text) operator(pg_catalog.>) 0);
end if;`;
}

export function rowsPart(): Section {
  const files = [
    'row-ref',
    'storage',
    'row-texts',
    'writable-language',
    'upd-row-tx',
    'swap-row-text',
    'rename-source',
    'move-rows',
  ];
  return part('rows', [sqlFiles('rows', [...files, 'move-row-texts', 'follow-rows'])], {
    readersUse: [
      'i18n_internal.row_translations',
      'i18n_internal.needs_no_filter',
      'i18n_internal.best_row_text',
    ],
    translatorsUse: [
      ...inI18n('upd_row_tx', 'delete_row_tx', 'copy_row_texts'),
      'i18n_lib.rename_row_source',
      'i18n_lib.swap_row_text',
      'i18n_lib.writable_language',
      'i18n_lib.writes_all_languages',
      'i18n_internal.replace_row_text',
      'i18n_internal.store_row_text',
      'i18n_internal.note_renamed_source',
    ],
  });
}

/** Comes before the part. */
export function rowSourceSection({ tables }: Model): Section {
  const reads = tables.flatMap((table) => columnsOf(table).map((name) => readBranch(table, name)));
  const readBranches =
    reads.join('\n') || 'perform i18n.row_ref_parts(row_ref);  -- No column is perRow.';
  const sql = sqlFile('rows/find-row', { readBranches });
  if (reads.length > 0) return { title: 'Finding a row by its row_ref', sql };
  const about = sqlFile('rows/no-rows-about');
  return { title: 'Part no-rows', part: 'no-rows', sql: paragraphs([about, sql]) };
}

/** Continues the query of v_missing_translations. */
export function rowGaps({ tables }: Model): string {
  return tables.some(({ perRow }) => perRow) ? `\n${sqlFile('rows/missing-rows')}` : '';
}

function followRows(table: TableModel): string {
  const columns = columnsOf(table);
  const watch = internalName(table.table, [table.schema, table.table, table.key, columns, 'rows']);
  const lists = `${textArray(table.key)}, ${textArray(columns)}`;
  return paragraphs([
    followFunction(
      table,
      watch,
      [...table.key, ...columns],
      `i18n_internal.follow_row_texts('${watch}', ${textArray([table.schema, table.table])}, ${lists}`,
    ),
    `call i18n_install.watch_rows('${watch}', ${tableLiteral(table)}, ${lists});`,
  ]);
}

export function followRowsSection({ tables }: Model): Section {
  return {
    title: 'The translations of single rows follow their rows',
    sql: paragraphs([
      'call i18n_install.move_row_texts();',
      ...tables.filter(({ perRow }) => perRow).map(followRows),
    ]),
  };
}
