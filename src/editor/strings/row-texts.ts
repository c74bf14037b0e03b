import { ident, literal } from '../../../generator/index.js';
import type { Column, Table } from '../../forms/automatic/describe-table.js';
import { rowRefOf } from '../../forms/automatic/rows.js';
import { Parameters, rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import { seekRows, type Seek } from '../keyset.js';
import type { Criteria } from './filter.js';

const STATES = {
  '': 'true',
  missing: 'own.trans is null and shared.trans is null',
  fuzzy: 'own.fuzzy and not own.stale',
  stale: 'own.stale',
  translated: 'coalesce(not own.fuzzy and not own.stale, shared.trans is not null)',
};

/**
 * The refs of the next texts of a perRow column that pass a filter. It reads the table in the
 * order of its key, because `v_row_texts` would read all of it for each page.
 */
export async function findRowTexts(
  db: Queryable,
  table: Table,
  column: Column,
  filter: Criteria,
  seek: Seek<readonly string[]>,
): Promise<string[]> {
  const parameters = new Parameters();
  const [lang, ref] = [parameters.add(filter.lang), rowRefOf(table, column)];
  const orig = `(source.${ident(column.name)}::text collate "default")`;
  const matches = filter.search?.(parameters);
  const search = matches ? `(${matches(orig)} or ${matches('own.trans')})` : 'true';
  // The view's security barrier lets a plain column through to the index, but no function call.
  const rows = await rowsOf<{ ref: string }>(
    db,
    `select named.ref from ${table.sql} as source
    cross join lateral (select ${ref} as ref offset 0) as named
    left join lateral (
      select trans, fuzzy, stale from i18n.v_row_translations as own
      where own.row_ref = named.ref and own.lang = ${lang} and own.trans <> '' limit 1) as own on true
    left join lateral (
      select trans from i18n.i18n_translations as shared
      where shared.lang = ${lang} and shared.trans <> '' and not shared.fuzzy
        and i18n.entry_key(shared.context, shared.orig)
          = i18n.entry_key(${literal(column.declared?.context)}, ${orig}) limit 1) as shared on true
    where ${orig} <> '' and ${STATES[filter.state]} and ${search}
      and ${seekRows(table, seek, parameters)}`,
    parameters.values,
  );
  return rows.map((row) => row.ref);
}
