import { ident, qualified } from '../../../generator/index.js';
import { isRowText, type Entry } from '../entry.js';
import type { Queryable } from '../../database/installed.js';

type Bound = Pick<Entry, 'context' | 'orig'>;

export interface LimitedColumn {
  schema: string;
  table: string;
  column: string;
  context: string;
  maxLength: number;
  /** If not, its values are unknown, and bind no text of the catalog. */
  readable: boolean;
}

// By way of jsonb, as an install that is not upgraded yet lacks the column.
const LIMITED = `
  select distinct table_schema as schema, table_name as table, column_name as column, context,
    max_length as "maxLength",
    exists (
      select from pg_attribute
      join pg_class on pg_class.oid = attrelid
      join pg_namespace on pg_namespace.oid = relnamespace
      where (nspname, relname, attname) = (table_schema::name, table_name::name, column_name::name)
        and has_schema_privilege(relnamespace, 'usage') and has_column_privilege(attrelid, attnum, 'select')
    ) as readable
  from (
    select table_schema, table_name, column_name, context, (to_jsonb(declared) ->> 'max_length')::integer as max_length
    from i18n.v_declared_columns as declared
  ) as declared
  where max_length is not null
  order by "maxLength" desc`;

/** The tightest limit comes last. */
export async function limitedColumns(db: Queryable): Promise<LimitedColumn[]> {
  return (await db.query<LimitedColumn>(LIMITED)).rows;
}

function isOfColumn(rowRef: string, { schema, table, column }: LimitedColumn): boolean {
  const parts = JSON.parse(rowRef.slice('row:'.length)) as string[];
  return parts[0] === schema && parts[1] === table && parts[2] === column;
}

async function valuesAmong(
  db: Queryable,
  of: LimitedColumn,
  entries: Bound[],
): Promise<Set<string>> {
  if (!of.readable || entries.length === 0) return new Set();
  const value = `${ident(of.column)}::text collate "C"`;
  const { rows } = await db.query<{ orig: string }>(
    `select distinct ${value} as orig from ${qualified(of.schema, of.table)} where ${value} = any ($1::text[])`,
    [entries.map(({ orig }) => orig)],
  );
  return new Set(rows.map(({ orig }) => orig));
}

/**
 * The limit of each entry that has one. A column binds the entries of its context whose source is
 * one of its values, and its rows' own texts, whose `context` is their `row_ref`.
 */
export async function maxLengths<Item extends Bound>(
  db: Queryable,
  entries: readonly Item[],
  columns?: readonly LimitedColumn[],
): Promise<Map<Item, number>> {
  const limits = new Map<Item, number>();
  for (const column of columns ?? (await limitedColumns(db))) {
    const shared = entries.filter(({ context }) => context === column.context);
    const values = await valuesAmong(db, column, shared);
    for (const entry of entries) {
      const isBound = isRowText(entry)
        ? isOfColumn(entry.context, column)
        : entry.context === column.context && values.has(entry.orig);
      if (isBound) limits.set(entry, column.maxLength);
    }
  }
  return limits;
}

/** The limits of those entries that may exceed theirs. It spares the tables a search for the others. */
export function limitsAtRisk(
  db: Queryable,
  entries: readonly Entry[],
  columns: readonly LimitedColumn[],
): Promise<Map<Entry, number>> {
  const tightest = columns.at(-1)?.maxLength ?? Infinity;
  const long = entries.filter(({ forms }) => forms.some((form) => form.length > tightest));
  return maxLengths(db, long, columns);
}
