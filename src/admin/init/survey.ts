import type { ClientBase } from 'pg';
import { qualified } from '../../../generator/index.js';
import { queryValue } from '../installed-objects.js';

/** Rows are counted up to here, so that a large table costs no more than a small one. */
export const MOST_ROWS = 10_000;

export interface ForeignKey {
  columns: string[];
  target: number;
  targetColumns: string[];
}

export interface SurveyedTable {
  id: number;
  schema: string;
  table: string;
  columns: string[];
  /** Those that can hold a word and refer to no other table. */
  textColumns: string[];
  /** Those of type jsonb, json or hstore. */
  documentColumns: string[];
  key: string[];
  uniqueKeys: string[][];
  foreignKeys: ForeignKey[];
  /** Whether a foreign key of another table points here. */
  referenced: boolean;
  /** The tables that its foreign keys point to, but for those like `created_by`. */
  refersTo: number[];
  /** Whether this role may read it. */
  readable: boolean;
  /** Whether this role could give it a view. */
  usable: boolean;
  rowSecurity: boolean;
  /** Whether it has more than `MOST_ROWS` rows. */
  large: boolean;
  /** Null for a table without a view of an earlier install. */
  view: string | null;
}

export interface Survey {
  tables: SurveyedTable[];
  /** The relations and types whose names a view cannot take, as `[schema, name]`. */
  takenNames: [string, string][];
  /** Whether `public._()` can be installed. */
  wrappersFit: boolean;
  isGnumed: boolean;
  /** The role that GNUmed gives its readers, if it exists. */
  gnumedReader: string | null;
}

const isOurs = (id: string, catalog: string): string =>
  `coalesce(obj_description(${id}, '${catalog}'), '') ~ '(?n)^pg-gettext[ :]'`;

const columnNames = (table: string, numbers: string): string => `array(
  select attname::text from unnest(${numbers}) with ordinality as part (number, place)
  join pg_attribute on (attrelid, attnum) = (${table}, part.number) order by place)`;

const TABLES = `
  select t.oid as id, nspname as schema, relname as table, relrowsecurity as "rowSecurity", reltuples > ${MOST_ROWS} as large,
    array(select attname::text from pg_attribute
      where attrelid = t.oid and attnum > 0 and not attisdropped order by attnum) as columns,
    array(select attname::text from pg_attribute join pg_type on pg_type.oid = atttypid
      where attrelid = t.oid and attnum > 0 and not attisdropped and typcategory in ('S', 'E')
        and atttypmod not between 0 and 3 + 4 -- char(3) and shorter hold codes
        and not exists (select from pg_constraint where conrelid = t.oid and contype = 'f' and attnum = any (conkey))
      order by attnum) as "textColumns",
    array(select attname::text from pg_attribute join pg_type as own on own.oid = atttypid
      join pg_type as base on base.oid = coalesce(nullif(own.typbasetype, 0), own.oid)
      where attrelid = t.oid and not attisdropped and base.typname in ('jsonb', 'json', 'hstore')
      order by attnum) as "documentColumns",
    ${columnNames('t.oid', `(select conkey from pg_constraint where conrelid = t.oid and contype = 'p')`)} as key,
    (select coalesce(jsonb_agg(${columnNames('t.oid', 'indkey::smallint[]')}), '[]')
      from pg_index where indrelid = t.oid and indisunique) as "uniqueKeys",
    (select coalesce(jsonb_agg(jsonb_build_object(
        'columns', ${columnNames('t.oid', 'conkey')},
        'target', confrelid::bigint,
        'targetColumns', ${columnNames('confrelid', 'confkey')}) order by conname), '[]')
      from pg_constraint where conrelid = t.oid and contype = 'f') as "foreignKeys",
    has_table_privilege(t.oid, 'select') and has_schema_privilege(relnamespace, 'usage')
      and not ${isOurs('t.oid', 'pg_class')} as readable,
    exists (select from pg_constraint where confrelid = t.oid and conrelid <> t.oid) as referenced,
    array(select confrelid from pg_constraint join pg_attribute on (attrelid, attnum) = (conrelid, conkey[1])
      where conrelid = t.oid and contype = 'f' and attname !~ '(_by|[a-z]By)(_?[iI]d)?$') as "refersTo",
    ($1::text[] = '{}' or nspname = any ($1))
      and has_table_privilege(t.oid, 'select')
      and has_schema_privilege(relnamespace, 'usage') and has_schema_privilege(relnamespace, 'create')
      and not ${isOurs('t.oid', 'pg_class')}
      and not exists (select from pg_depend where (classid, objid, deptype) = (t.tableoid, t.oid, 'e')) as usable,
    (select min(v.relname) from pg_depend
      join pg_rewrite on (classid, objid) = (pg_rewrite.tableoid, pg_rewrite.oid)
      join pg_class as v on v.oid = ev_class
      where refobjid = t.oid and v.relnamespace = t.relnamespace and ${isOurs('v.oid', 'pg_class')}) as view
  from pg_class as t join pg_namespace on pg_namespace.oid = relnamespace
  where relkind in ('r', 'p') and not relispartition
    and nspname !~ '^(pg_|information_schema$|i18n$)'
  order by nspname, relname`;

const DATABASE = `
  select
    (select coalesce(jsonb_agg(array[nspname, name]), '[]')
      from (select relnamespace, relname from pg_class union select typnamespace, typname from pg_type) as named (namespace, name)
      join pg_namespace on pg_namespace.oid = namespace
      where starts_with(name, 'v_')) as "takenNames",
    coalesce(has_schema_privilege(to_regnamespace('public'), 'create'), false) and not exists (
      select from pg_proc
      where oid::regprocedure::text in ('public._(text)', 'public._(text,text)') and not ${isOurs('oid', 'pg_proc')}
    ) as "wrappersFit",
    (select count(*) = 3 from pg_class
      where relnamespace = to_regnamespace('i18n') and relname in ('keys', 'translations', 'curr_lang')) as "isGnumed",
    (select rolname from pg_roles where rolname = 'gm-public') as "gnumedReader",
    array(select name from unnest($1::text[]) as name where name not in (select nspname from pg_namespace)) as unknown`;

async function isLarge(client: ClientBase, { schema, table }: SurveyedTable): Promise<boolean> {
  const beyond = `select from ${qualified(schema, table)} offset ${MOST_ROWS}`;
  return queryValue(client, `select exists (${beyond})`);
}

/** Only the tables in `schemas` are usable, if it names any. */
export async function readTables(
  client: ClientBase,
  schemas: string[] = [],
): Promise<SurveyedTable[]> {
  return (await client.query<SurveyedTable>(TABLES, [schemas])).rows;
}

/** Needs a `search_path` of only `pg_catalog`. */
export async function surveyDatabase(client: ClientBase, schemas: string[] = []): Promise<Survey> {
  type Facts = Omit<Survey, 'tables'> & { unknown: string[] };
  const { unknown, ...facts } = (await client.query<Facts>(DATABASE, [schemas])).rows[0] as Facts;
  if (unknown.length > 0) {
    throw new Error(`There is no schema "${unknown[0]}". Names are taken exactly as written.`);
  }
  const tables = await readTables(client, schemas);
  for (const table of tables) {
    const isOpen = table.usable && table.textColumns.length > 0 && !table.rowSecurity;
    if (isOpen) table.large ||= await isLarge(client, table);
  }
  return { ...facts, tables };
}
