import type pg from 'pg';

/** A `pg` pool or client, or anything else with their `query`. */
export interface Queryable {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** Not `instanceof`: the application may have its own copy of `pg`. */
export function isPool(database: object): database is pg.Pool {
  return 'totalCount' in database;
}
