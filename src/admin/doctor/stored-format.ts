// What the numbered steps make is the same in every database, so the package knows it and no install can bless a change.
import { readFileSync } from 'node:fs';
import type { ClientBase } from 'pg';
import { queryValue, type InstalledObjects } from '../installed-objects.js';

/** scripts/store-format.ts writes it. */
export const FORMAT_FILE = new URL('stored-format.json', import.meta.url);

export const expectedFormat = (): InstalledObjects => JSON.parse(readFileSync(FORMAT_FILE, 'utf8'));

const DESCRIBE = `
  with stored as (select * from pg_class where oid in (select to_regclass(unnest($1::text[])))),
  described (kind, name, parent, attributes, definition) as (
    select 'function', oid::regprocedure::text, null::regclass, null::text[], pg_get_functiondef(oid) from pg_proc
    where oid in (to_regprocedure('i18n.entry_key(text, text)'), to_regprocedure('i18n.lookup_key(text)'),
      to_regprocedure('i18n.schema_version()'))
    union all
    select 'table', oid::regclass::text, null, array[
      case when relrowsecurity and relname <> 'i18n_row_translations' then 'row level security' end,
      case relpersistence when 'u' then 'unlogged' end], null
    from stored
    union all
    select 'column', quote_ident(attname), attrelid, null,
      concat_ws(' ', format_type(atttypid, atttypmod), case when attnotnull then 'not null' end,
        'default ' || pg_get_expr(adbin, adrelid), case when attidentity <> '' then 'generated as identity' end)
    from stored join pg_attribute on attrelid = oid left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
    where attnum > 0 and not attisdropped
    union all
    select 'constraint', quote_ident(conname), conrelid, null, pg_get_constraintdef(pg_constraint.oid)
    from pg_constraint join stored on stored.oid = conrelid where contype not in ('n', 't')
    union all
    select 'index', indexrelid::regclass::text, indrelid, array[case when not indisvalid then 'invalid' end], pg_get_indexdef(indexrelid)
    from pg_index join stored on oid = indrelid
    where indexrelid not in (select conindid from pg_constraint where conrelid = indrelid)
  )
  select json_object_agg(description, json_strip_nulls(json_build_object('name', name, 'parent', parent, 'once', true,
    'attributes', nullif(array_remove(attributes, null), '{}'), 'definition', definition)) order by description collate "C")
  from described, concat(kind, ' ', name, ' on ' || parent) as description`;

/** Needs DESCRIBING_SETTINGS. */
export function describeFormat(client: ClientBase, tables: string[]): Promise<InstalledObjects> {
  return queryValue(client, DESCRIBE, [tables]);
}
