import pg, { type ClientBase } from 'pg';
import type { Model } from '../../generator/index.js';
import { queryValue } from './installed-objects.js';

const HOLDERS = `
  select string_agg(distinct format('%s %I.%I, held by role %s (process %s)',
    case relkind when 'v' then 'view' else 'table' end, nspname, relname, usename, pid), ' or ')
  from pg_locks join pg_class on pg_class.oid = relation and relkind in ('r', 'p', 'v')
  join pg_namespace on pg_namespace.oid = relnamespace left join pg_stat_activity using (pid)
  where mode = 'AccessExclusiveLock' and granted
    and database = (select oid from pg_database where datname = current_database())`;

/** Gives a mere read's lock timeout the tables that were in its way. Call it after the rollback. */
export async function nameLockedTables(
  client: ClientBase,
  error: unknown,
  model: Model,
): Promise<unknown> {
  if (!(error instanceof pg.DatabaseError && error.code === '55P03')) return error;
  const holders = await queryValue<string | null>(client, HOLDERS).catch(() => null);
  error.message = `gave up after ${model.lockTimeout} waiting for a lock on ${holders ?? 'a table'}`;
  return error;
}
