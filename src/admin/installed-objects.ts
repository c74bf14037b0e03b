import type { ClientBase } from 'pg';
import { describeObjectsQuery, ownObjectsQuery } from '../../generator/index.js';

/** An object as the install records it. */
export interface InstalledObject {
  /** Quoted as SQL. */
  name: string;
  /** The table of a column, constraint, index, policy or trigger. */
  parent?: string;
  /** A rerun of the install does not put it back. Its `definition` is SQL, and not a digest. */
  once?: true;
  attributes?: string[];
  /** A digest of what every version of PostgreSQL keeps as it was written. */
  source?: string;
  /** As this version of PostgreSQL prints it. */
  definition?: string;
}

/** By descriptions such as `view public.v_state` and `trigger normalize on i18n.i18n_curr_lang`. */
export type InstalledObjects = Record<string, InstalledObject>;

export const kindOf = (description: string): string => description.split(' ', 1).join();

export const isInOwnSchema = (nameOrDescription: string): boolean =>
  /(^| )i18n(_lib|_internal)?\./.test(nameOrDescription);

export async function queryValue<T>(
  client: ClientBase,
  text: string,
  values: unknown[] = [],
): Promise<T> {
  const { rows } = await client.query<[T]>({ text, values, rowMode: 'array' });
  return rows[0]?.[0] as T;
}

/** The settings under which the install describes its objects. They last for the transaction. */
export const DESCRIBING_SETTINGS = `set local search_path = pg_catalog, pg_temp;
  set local quote_all_identifiers = off;
  set local jit = off`;

/** Needs DESCRIBING_SETTINGS. `also` names objects to describe even if they have lost their mark. */
export async function describeObjects(
  client: ClientBase,
  also: string[] = [],
): Promise<InstalledObjects> {
  const own = `select distinct on (id) * from (
    select id, from_config from (${ownObjectsQuery()}) as marked
    union all
    select oid, relispartition or relkind = 'p' from pg_class
    where $1::text[] <> '{}' and relkind in ('r', 'p', 'v') and oid::regclass::text = any ($1)
    union all
    select oid, false from pg_proc where $1 <> '{}' and oid::regprocedure::text = any ($1)
  ) as listed`;
  return (
    (await queryValue<InstalledObjects | null>(client, describeObjectsQuery(own), [also])) ?? {}
  );
}
