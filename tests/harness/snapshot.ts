import type { Session } from './database.js';

const DEFINITIONS = `
  with mine as (select oid from pg_namespace where nspname !~ '^(pg_|information_schema$)'),
  described (catalog, id, definition) as (
    select tableoid, oid, concat_ws(' ', array(select unnest(nspacl)::text order by 1))
    from pg_namespace where oid in (table mine)
    union all
    select tableoid, oid, concat_ws(' ', pg_get_functiondef(oid), array(select unnest(proacl)::text order by 1))
    from pg_proc where pronamespace in (table mine) and prokind <> 'a'
    union all
    select tableoid, oid, concat_ws(' ', reloptions, relrowsecurity, array(select unnest(relacl)::text order by 1),
      pg_get_viewdef(oid), pg_get_indexdef(oid),
      array(
        select concat_ws(' ', attname, format_type(atttypid, atttypmod), attnotnull, attacl,
          -- The embedded 18.7 build adds this option to every column, with a number of its own.
          array(select option from unnest(attoptions) as option where option !~ '^pg_attver='),
          attcollation::regcollation, pg_get_expr(adbin, adrelid), col_description(attrelid, attnum))
        from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
        where attrelid = pg_class.oid and attnum > 0 and not attisdropped order by attnum))
    from pg_class where relnamespace in (table mine)
    union all
    select tableoid, oid, pg_get_constraintdef(oid) from pg_constraint
    -- Not-null constraints have names from version 18 on, which a restore of an older dump makes up.
    where connamespace in (table mine) and contype <> 'n'
    union all
    select tableoid, oid, pg_get_triggerdef(oid) || tgenabled::text from pg_trigger where not tgisinternal
    union all
    select tableoid, oid, pg_get_expr(polqual, polrelid) from pg_policy
  )
  select pg_describe_object(catalog, id, 0) as name,
    concat_ws(' ', definition, obj_description(id, catalog::regclass::name)) as definition
  from described`;

/** Each object's definition, rights and comment, as pg_dump -s would show them. The owner's name is left out. */
export async function schemaSnapshot(owner: Session): Promise<Record<string, string>> {
  const rows = await owner.rows<{ name: string; definition: string }>(DEFINITIONS);
  return Object.fromEntries(
    rows.map(({ name, definition }) => [name, definition.replaceAll(owner.role, 'owner')]),
  );
}

/** Each row of schema i18n with the transaction that wrote it, so that a needless write shows too. */
export async function rowSnapshot(owner: Session): Promise<Record<string, unknown[]>> {
  const snapshot: Record<string, unknown[]> = {};
  for (const table of await owner.column<string>(
    `select tablename from pg_tables where schemaname = 'i18n'`,
  )) {
    snapshot[table] = await owner.column(
      `select xmin::text || stored::text from i18n."${table}" as stored order by 1`,
    );
  }
  return snapshot;
}
