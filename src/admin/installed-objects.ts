import type { ClientBase } from 'pg';
import { describeObjectsQuery, ownObjectsQuery } from '../../generator/index.js';

/** An object as the install records it. */
export interface InstalledObject {
  /** Quoted as SQL. */
  name: string;
  /** The table of a column, constraint, index, policy or trigger. */
  parent?: string;
  /** A step makes it, and a rerun does not put it back. Its `definition` is SQL, and not a digest. */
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

/** Gives each object the `name` and `parent` that its description holds. */
export function withNames(described: Record<string, object> | null): InstalledObjects {
  return Object.fromEntries(
    Object.entries(described ?? {}).map(([description, object]) => {
      const named = description.slice(kindOf(description).length + 1);
      const hasParent = ['trigger', 'policy'].includes(kindOf(description));
      const [, name = named, parent] =
        (hasParent && /^("(?:[^"]|"")*"|\S+) on (.*)$/s.exec(named)) || [];
      return [description, { name, ...(parent && { parent }), ...object }];
    }),
  );
}

/** Needs DESCRIBING_SETTINGS. `also` describes objects that may have lost their mark. */
export async function describeObjects(
  client: ClientBase,
  also: string[] = [],
): Promise<InstalledObjects> {
  const own = `select kind, identity, id from (${ownObjectsQuery()}) as marked
    union
    select type, identity, oid
    from (
      select tableoid, oid from pg_class where oid::regclass::text = any (array(select substring(unnest($1::text[]) from ' (.*)')))
      union all
      select tableoid, oid from pg_proc where oid >= 16384 and $1 && array['function ' || oid::regprocedure, 'procedure ' || oid::regprocedure]
    ) as listed, pg_identify_object(tableoid, oid, 0)`;
  return withNames(await queryValue(client, describeObjectsQuery(own), [also]));
}
