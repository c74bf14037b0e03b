import { N_ } from '../client/translator.js';
import { rowsOf } from '../forms/automatic/sql.js';
import { FormError } from '../forms/form-error.js';
import type { FormRequest } from '../forms/request.js';
import { sessionOf } from './session.js';

export interface DeclaredTable {
  /** Names it in URLs. */
  id: string;
  schema: string;
  name: string;
  /** Its name in the reader's language, with the schema unless that is public. */
  label: string;
  /** The translated columns. */
  columns: { name: string; label: string; perRow: boolean }[];
  perRow: boolean;
}

/** The tables of the config whose translated columns the role may read. */
export function declaredTables(request: FormRequest): Promise<DeclaredTable[]> {
  return rowsOf(
    sessionOf(request).db,
    `select format('%I.%I', table_schema, table_name) as id, table_schema as schema, table_name as name,
      i18n._(table_name, $1) || coalesce(' (' || nullif(table_schema, 'public') || ')', '') as label,
      jsonb_agg(distinct jsonb_build_object('name', column_name, 'label', i18n._(column_name, $1),
        'perRow', per_row)) as columns,
      bool_or(per_row) as "perRow"
    from i18n.v_declared_columns
    join pg_namespace on nspname = table_schema
    join pg_class on (relnamespace, relname) = (pg_namespace.oid, table_name)
    join pg_attribute on (attrelid, attname) = (pg_class.oid, column_name)
    where has_schema_privilege(relnamespace, 'usage') and has_column_privilege(attrelid, attnum, 'select')
    group by table_schema, table_name
    order by table_schema, table_name`,
    [request.translator.lang],
  );
}

export function findTable(tables: readonly DeclaredTable[], id: string): DeclaredTable {
  const table = tables.find((declared) => declared.id === id);
  if (table) return table;
  throw new FormError(N_('There is no such table, or your role may not read it.'), { status: 404 });
}
