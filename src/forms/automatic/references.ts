import { ident, literal } from '../../../generator/index.js';
import { describeTable, type Column } from './describe-table.js';
import { rowRefOf } from './rows.js';
import { containing, Parameters, rowsOf, type Queryable } from './sql.js';
import { withStored, type Source } from './stored-translations.js';

export interface Referenced {
  value: string;
  label: string;
}

interface Search {
  lang: string;
  limit: number;
  /** Part of the label or of the value. */
  text?: string;
  value?: string;
}

/**
 * Rows that a foreign key may point to. The label is their first translated column in the
 * reader's language, else their first text column, else the value.
 */
export async function referencedRows(
  db: Queryable,
  target: NonNullable<Column['references']>,
  { lang, limit, text, value }: Search,
): Promise<Referenced[]> {
  const table = await describeTable(db, target.schema, target.table);
  const named =
    table.columns.find(({ declared }) => declared) ??
    table.columns.find(({ isText, name }) => isText && name !== target.column);
  const parameters = new Parameters();
  const key = `source.${ident(target.column)}`;
  const source = `source.${ident(named?.name ?? target.column)}::text`;
  const translated = named?.declared
    ? `i18n.pgettext(${literal(named.declared.context)}, ${source}, ${parameters.add(lang)})`
    : source;
  const label = `coalesce(nullif(${translated}, ''), ${key}::text)`;
  const conditions = [`${key} is not null`];
  if (value !== undefined) conditions.push(`${key} = ${parameters.add(value)}`);
  if (text) {
    const haystack = `concat_ws(' ', ${key}, ${label}) collate "default"`;
    conditions.push(`${haystack} ilike ${parameters.add(containing(text))}`);
  }
  const perRow = named?.declared?.perRow && table.key.length > 0;
  const rows = await rowsOf<Referenced & Source>(
    db,
    `select ${key}::text as value, ${label} as label, coalesce(${source}, '') as orig,
      ${literal(named?.declared?.context)} as context, ${perRow ? rowRefOf(table, named) : 'null'} as "rowRef"
    from ${table.sql} as source
    where ${conditions.join(' and ')} order by ${key} limit ${limit}`,
    parameters.values,
  );
  if (!perRow) return rows.map(({ value, label }) => ({ value, label }));
  const stored = await withStored(
    db,
    rows.map((row) => ({ ...row, lang })),
  );
  return stored.map(({ value, state, forms, fallback }) => ({
    value,
    label: (state === 'translated' ? forms[0] : fallback) || value,
  }));
}
