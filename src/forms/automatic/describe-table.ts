import { qualified } from '../../../generator/index.js';
import { verbatim, type Text } from '../text.js';
import { rowsOf, type Queryable } from './sql.js';

export interface Column {
  name: string;
  /** Its name in the reader's language, if the database has that. */
  label: string | null;
  /** The name of its type, or of the type under its domain. */
  type: string;
  typmod: number;
  /** Its own type as SQL, with its length. */
  typeSql: string;
  isText: boolean;
  enumValues: { value: string; label: string | null }[] | null;
  notNull: boolean;
  /** The default, as SQL. */
  fallback: string | null;
  /** The database gives it its value: an identity or a generated column. */
  generated: boolean;
  mayInsert: boolean;
  mayUpdate: boolean;
  /** Its foreign key, if that has no other column. */
  references: { schema: string; table: string; column: string } | null;
  /** Set if the config declares it as translated. */
  declared: { context: string; perRow: boolean; collect: boolean } | null;
}

export interface Table {
  schema: string;
  name: string;
  /** Quoted and qualified. */
  sql: string;
  /** Those that the role may read. */
  columns: Column[];
  /** The declared key, else the primary key. Empty if there is none that the role may read. */
  key: Column[];
}

const COLUMNS = `
  with recursive typed (attnum, type, typmod, not_null, fallback) as (
    select attnum, atttypid, atttypmod, attnotnull, pg_get_expr(adbin, adrelid)
    from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
    where attrelid = $1::regclass and attnum > 0 and not attisdropped
    union all
    select attnum, typbasetype, typtypmod, not_null or typnotnull, coalesce(fallback, typdefault)
    from typed join pg_type on pg_type.oid = type and typtype = 'd'
  )
  select attname as name, i18n.tx_or_null(attname::text collate "default", $4) as label,
    typname as type, typmod, format_type(atttypid, atttypmod) as "typeSql", typcategory = 'S' as "isText",
    (select json_agg(json_build_object('value', enumlabel, 'label',
        i18n.find_translation(coalesce(declared.context, ''), enumlabel::text collate "default", $4))
        order by enumsortorder)
      from pg_enum where enumtypid = type) as "enumValues",
    not_null as "notNull", fallback, attidentity <> '' or attgenerated <> '' as generated,
    has_column_privilege(attrelid, attnum, 'insert') as "mayInsert",
    has_column_privilege(attrelid, attnum, 'update') as "mayUpdate",
    (select json_build_object('schema', nspname, 'table', relname, 'column', target.attname)
      from pg_constraint
      join pg_class on pg_class.oid = confrelid
      join pg_namespace on pg_namespace.oid = relnamespace
      join pg_attribute as target on (target.attrelid, target.attnum) = (confrelid, confkey[1])
      where contype = 'f' and conrelid = own.attrelid and conkey = array[own.attnum]
        and has_schema_privilege(relnamespace, 'usage')
        and has_column_privilege(confrelid, confkey[1], 'select')
      order by relispartition, conname limit 1) as "references",
    to_json(declared) as declared
  from typed
  join pg_type on pg_type.oid = type and typtype <> 'd'
  join pg_attribute as own using (attnum)
  left join lateral (
    select context, per_row as "perRow", coalesce(collect, not relrowsecurity) as collect
    from i18n.v_declared_columns, pg_class
    where (table_schema, table_name, column_name) = ($2, $3, attname) and pg_class.oid = attrelid
    limit 1) as declared on true
  where attrelid = $1::regclass and has_column_privilege(attrelid, attnum, 'select')
  order by attnum`;

const KEY = `
  select coalesce(
    (select key_columns from i18n.v_declared_columns
      where (table_schema, table_name) = ($2, $3) and key_columns <> '{}' limit 1),
    array(select attname::text
      from pg_constraint, unnest(conkey) with ordinality as part (number, place), pg_attribute
      where conrelid = $1::regclass and contype = 'p' and (attrelid, attnum) = (conrelid, number)
      order by place)) as names`;

export function columnLabel({ name, label }: Column): Text {
  return label === null ? name : verbatim(label);
}

/** `lang` is the language of the labels. */
export async function describeTable(
  db: Queryable,
  schema: string,
  name: string,
  lang = '',
): Promise<Table> {
  const sql = qualified(schema, name);
  const columns = await rowsOf<Column>(db, COLUMNS, [sql, schema, name, lang]);
  const [{ names = [] } = {}] = await rowsOf<{ names?: string[] }>(db, KEY, [sql, schema, name]);
  const key = names.flatMap((part) => columns.filter((column) => column.name === part));
  return { schema, name, sql, columns, key: key.length === names.length ? key : [] };
}
