create or replace function i18n.describe_objects(also text[]) returns jsonb
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set quote_all_identifiers = off
  set standard_conforming_strings = on
  set jit = off
as $$
declare
  objects jsonb;
begin
  with own as materialized (
    select object_id from i18n.own_objects()
  ),
  relation as materialized (
    select * from pg_class
    where oid in (table own) or (also <> '{}' and relkind in ('r', 'p', 'v') and oid::regclass::text = any (also))
  ),
  routine as materialized (
    select *, oid::regprocedure::text as name from pg_proc
    where oid in (table own) or (also <> '{}' and oid::regprocedure::text = any (also))
  ),
  stored (id) as (
    select oid from relation where relkind <> 'v'
  ),
  -- What is made once, by a numbered step or with its table, is not put back by a rerun.
  described (kind, name, parent, made_once, attributes, source, definition) as (
    select case prokind when 'p' then 'procedure' else 'function' end, name, null::regclass, made_once,
      array[
        case provolatile when 'i' then 'immutable' when 's' then 'stable' else 'volatile' end,
        case when prosecdef then 'security definer' end,
        case when proisstrict then 'strict' end,
        case proparallel when 's' then 'parallel safe' when 'r' then 'parallel restricted' end,
        'cost ' || nullif(procost, 100), 'rows ' || nullif(prorows, 0)
      ] || proconfig,
      concat(pg_get_function_arguments(oid), pg_get_function_result(oid), prosrc),
      case when made_once then pg_get_functiondef(oid) else pg_get_function_sqlbody(oid) end
    from routine, lateral (select name = any ({{stepRoutines}})) as step (made_once)
    where name <> 'i18n.install_record()'
    union all
    select 'view', oid::regclass::text, null, false, reloptions,
      (select string_agg(attname, ',' order by attnum) from pg_attribute where attrelid = relation.oid),
      pg_get_viewdef(oid)
    from relation where relkind = 'v'
    union all
    select 'table', oid::regclass::text, null, true,
      array[case when relrowsecurity then 'row level security' end, case relpersistence when 'u' then 'unlogged' end],
      null, null
    from relation where oid in (table stored)
    union all
    select 'column', quote_ident(attname), attrelid, true, null, null,
      concat_ws(' ', format_type(atttypid, atttypmod), case when attnotnull then 'not null' end,
        'default ' || pg_get_expr(adbin, adrelid), case when attidentity <> '' then 'generated as identity' end)
    from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
    where attrelid in (table stored) and attnum > 0 and not attisdropped
    union all
    select 'constraint', quote_ident(conname), conrelid, true, null, null, pg_get_constraintdef(oid)
    from pg_constraint where conrelid in (table stored) and contype <> 'n' and coninhcount = 0
    union all
    select 'index', indexrelid::regclass::text, indrelid, true,
      array[case when not indisvalid then 'invalid' end], null, pg_get_indexdef(indexrelid)
    from pg_index
    where indrelid in (table stored)
      and not exists (select from pg_constraint where (conrelid, conindid) = (indrelid, indexrelid))
      and not exists (select from pg_inherits where inhrelid = indexrelid)
    union all
    select 'policy', quote_ident(polname), polrelid, false, null, concat(polcmd, polpermissive),
      concat(pg_get_expr(polqual, polrelid), ' ', pg_get_expr(polwithcheck, polrelid))
    from pg_policy where polrelid in (table stored)
    union all
    select 'trigger', quote_ident(tgname), tgrelid, false,
      array[
        case tgenabled when 'D' then 'disabled' when 'A' then 'enable always' when 'R' then 'enable replica' end,
        (select 'disabled on a partition' from pg_trigger as clone
          where (clone.tgfoid, clone.tgname, clone.tgenabled) = (main.tgfoid, main.tgname, 'D') and clone.tgparentid <> 0 limit 1)
      ],
      null, pg_get_triggerdef(oid)
    from pg_trigger as main where tgfoid in (select oid from routine) and tgparentid = 0
  )
  select jsonb_object_agg(concat(kind, ' ', name, ' on ' || parent), jsonb_strip_nulls(jsonb_build_object(
    'name', name, 'parent', parent, 'once', nullif(made_once, false),
    'attributes', nullif(array_remove(attributes, null), '{}'),
    'source', left(encode(sha256(convert_to(source, 'UTF8')), 'hex'), 12),
    -- A dump and restore names unnamed columns and flattens nested ands, so aliases and parentheses do not count.
    'definition', case when made_once then definition else left(encode(sha256(convert_to(
      regexp_replace(definition, ' AS ("[^"]*"|\w+)|[()]', '', 'g'), 'UTF8')), 'hex'), 12) end)))
  into objects from described;
  return objects;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock on %', current_setting('lock_timeout'), (
    select coalesce(string_agg(distinct pg_describe_object(pg_class.tableoid, pg_class.oid, 0), ' or '), 'a table')
    from pg_locks join pg_class on pg_class.oid = pg_locks.relation and relkind in ('r', 'p', 'v')
    where mode = 'AccessExclusiveLock' and pid is distinct from pg_backend_pid()
      and database = (select oid from pg_database where datname = current_database()))
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

comment on function i18n.describe_objects(text[]) is
  'pg-gettext: The present definitions of its objects and of the named ones, mostly as digests.';
