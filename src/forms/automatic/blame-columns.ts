import type pg from 'pg';
import type { FormError } from '../form-error.js';
import type { Table } from './describe-table.js';
import type { Row } from './rows.js';
import { rowsOf, writing, type Connection } from './sql.js';

/** An index on an expression names its columns only in pg_depend. */
const CONSTRAINED = `
  select attname::text as name
  from pg_class as own
  join pg_namespace on pg_namespace.oid = own.relnamespace
  join pg_attribute on attrelid = own.oid
  where (nspname, own.relname) = ($1, $2) and (
    exists (select from pg_constraint where (conrelid, conname) = (own.oid, $3) and attnum = any (conkey))
    or exists (
      select from pg_depend join pg_class as unique_index on unique_index.oid = objid
      where (classid, refclassid) = ('pg_class'::regclass, 'pg_class'::regclass)
        and (refobjid, refobjsubid, unique_index.relname) = (own.oid, attnum, $3)))`;

/** PostgreSQL does not say whose value a type refused, so each is tried on its own. */
async function refusedByType(db: Connection, table: Table, values: Row): Promise<string[]> {
  for (const { name, typeSql } of table.columns.filter(({ name }) => values.has(name))) {
    const refused = await writing({ db }, (client) =>
      client.query(`select $1::${typeSql}`, [values.get(name)]),
    ).then(
      () => false,
      (error: FormError) => error.status === 422,
    );
    if (refused) return [name];
  }
  return [];
}

/** The columns that an error of writing `values` is about. Call it after the rollback. */
export async function blameColumns(
  db: Connection,
  table: Table,
  values: Row,
  error: pg.DatabaseError,
): Promise<string[]> {
  if (error.column) return [error.column];
  if (error.dataType || error.code?.startsWith('22')) return refusedByType(db, table, values);
  if (!error.constraint) return [];
  const names = [error.schema, error.table, error.constraint];
  return (await rowsOf<{ name: string }>(db, CONSTRAINED, names)).map(({ name }) => name);
}
