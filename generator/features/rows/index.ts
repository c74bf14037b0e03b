import type { Model, TableModel } from '../../config/model.js';
import { relations, routines, sqlFiles, type Section } from '../feature.js';
import { paragraphs } from '../../text/layout.js';
import { literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { changed, keyOf, parsedKey, sameKey } from '../keys/index.js';
import {
  field,
  internal,
  internalName,
  internalObject,
  tableOid,
  tableName,
} from '../../text/names.js';

const columnsOf = (table: TableModel): string[] => [
  ...new Set(table.translate.map(({ column }) => column)),
];

export function rowRef(table: TableModel, column: string, key: string[]): string {
  const names = [table.schema, table.table, column].map(literal);
  const values = key.map((value) => `i18n.key_text(${value}) collate pg_catalog."C"`);
  return `i18n.row_ref(${[...names, ...values].join(', ')})`;
}

/** How each row_ref of a table, or of one of its columns, starts. */
export function refPrefix(table: TableModel, ...column: string[]): string {
  return literal(`row:${JSON.stringify([table.schema, table.table, ...column]).slice(0, -1)},`);
}

function readBranch(table: TableModel, column: string): string {
  const key = keyOf(table, 'source');
  return `if pg_catalog.starts_with(row_ref, ${refPrefix(table, column)}) then
  return (
    select ${field('source', column)}::pg_catalog.text from ${tableName(table)} as source
    where ${sameKey(key, parsedKey(table, 'row_ref'))}
      and ${rowRef(table, column, key)} operator(pg_catalog.=) row_ref
      and pg_catalog.octet_length(${field('source', column)}::pg_catalog.text) operator(pg_catalog.>) 0);
end if;`;
}

function holdBranch(table: TableModel): string {
  return `if starts_with(row_ref, ${refPrefix(table)}) then
  if row_security_active(${tableOid(table)}) then
    return true;
  end if;
  perform from ${tableName(table)} as source
  where ${sameKey(keyOf(table, 'source'), parsedKey(table, 'row_ref'))}
  for key share;
  return found;
end if;`;
}

export function rowTextsSection(model: Model): Section {
  const tables = model.tables.filter(({ perRow }) => perRow);
  const reads = tables.flatMap((table) => columnsOf(table).map((name) => readBranch(table, name)));
  const checkOnly = 'perform i18n.row_ref_parts(row_ref);  -- No table is perRow.';
  return {
    title: 'Translations of single rows',
    sql: paragraphs([
      sqlFiles('rows', ['row-ref', 'storage']),
      sqlFile('rows/find-row', {
        readBranches: reads.join('\n') || checkOnly,
        holdBranches: tables.map(holdBranch).join('\n') || checkOnly,
      }),
      sqlFiles('rows', ['row-texts', 'upd-row-tx']),
    ]),
    objects: [
      { kind: 'table', schema: 'i18n', name: 'i18n_row_translations', use: 'owner' },
      { ...internalObject('view', 'row_translations', 'reader'), write: 'translator' },
      internalObject('function', 'hold_row', 'translator', 'text'),
      ...relations('view', ['v_row_texts', 'v_row_translations']),
      ...routines('owner', ['normalize_row_translation()']),
      ...routines('reader', [
        'row_ref(text[])',
        'row_ref_parts(text)',
        'row_source(text)',
        'read_row_texts(text, text, text, text[])',
      ]),
      ...routines('translator', [
        'upd_row_tx(text, text, text, text, boolean)',
        'delete_row_tx(text, text)',
      ]),
    ],
  };
}

export function followRowsSection(table: TableModel): Section {
  const handler = `${internalName(table.table, [table.schema, table.table])}_follow_row`;
  const refs = (row: string): string =>
    `array[${columnsOf(table)
      .map((column) => rowRef(table, column, keyOf(table, row)))
      .join(', ')}]`;
  return {
    title: `The translations of single rows of ${table.schema}.${table.table}`,
    sql: sqlFile('rows/follow-rows', {
      handler: internal(handler),
      handlerName: literal(internal(handler)),
      table: tableName(table),
      relation: tableOid(table),
      tablePrefix: refPrefix(table),
      oldRefs: refs('old'),
      newRefs: refs('new'),
      sourceRefsText: literal(refs('source')),
      sourceIsOld: sameKey(keyOf(table, 'source'), keyOf(table, 'old')),
      keyChanged: changed(table.key),
    }),
    objects: [internalObject('function', handler)],
  };
}
