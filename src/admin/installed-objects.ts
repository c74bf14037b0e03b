import type { ClientBase } from 'pg';

/** An entry of `i18n.describe_objects()`. */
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

/** By descriptions such as `view public.v_state` and `trigger route on i18n.i18n_curr_lang`. */
export type InstalledObjects = Record<string, InstalledObject>;

export const kindOf = (description: string): string => description.split(' ', 1).join();

export const isInOwnSchema = (nameOrDescription: string): boolean =>
  /(^| )i18n(_internal)?\./.test(nameOrDescription);

export async function queryValue<T>(
  client: ClientBase,
  text: string,
  values: unknown[] = [],
): Promise<T> {
  const { rows } = await client.query<[T]>({ text, values, rowMode: 'array' });
  return rows[0]?.[0] as T;
}

/** `also` names objects to describe even if they have lost their mark. */
export function describeObjects(
  client: ClientBase,
  also: string[] = [],
): Promise<InstalledObjects> {
  return queryValue(client, 'select i18n.describe_objects($1)', [also]);
}
