with own as materialized (
  {{own}}
),
relation as materialized (select * from pg_class where oid in (select id from own)),
routine as materialized (select *, oid::regprocedure::text as name from pg_proc where oid in (select id from own)),
-- What a numbered step makes is made once, and is not put back by a rerun.
stored as (select oid, not from_config as made_once from relation join own on id = oid where relkind <> 'v'),
described (kind, name, parent, made_once, attributes, source, definition) as (
  select case prokind when 'p' then 'procedure' else 'function' end, name, null::regclass, made_once,
    array[
      case provolatile when 'i' then 'immutable' when 's' then 'stable' else 'volatile' end,
      case when prosecdef then 'security definer' end, case when proisstrict then 'strict' end,
      case proparallel when 's' then 'parallel safe' when 'r' then 'parallel restricted' end,
      'cost ' || nullif(procost, 100), 'rows ' || nullif(prorows, 0)
    ] || proconfig,
    concat(pg_get_function_arguments(oid), pg_get_function_result(oid), prosrc),
    case when made_once then pg_get_functiondef(oid) else pg_get_function_sqlbody(oid) end
  from routine, lateral (select proname in ('entry_key', 'lookup_key', 'schema_version')) as step (made_once)
  where name <> 'i18n.install_record()'
  union all
  select 'view', oid::regclass::text, null, false, reloptions,
    (select string_agg(attname, ',' order by attnum) from pg_attribute where attrelid = relation.oid), pg_get_viewdef(oid)
  from relation where relkind = 'v'
  union all
  select 'table', oid::regclass::text, null, made_once, array[
    case when relrowsecurity and oid not in (select polrelid from pg_policy) then 'row level security' end,
    case relpersistence when 'u' then 'unlogged' end], null, null
  from relation join stored using (oid)
  union all
  select 'column', quote_ident(attname), attrelid, made_once, null, null,
    concat_ws(' ', format_type(atttypid, atttypmod), case when attnotnull then 'not null' end,
      'default ' || pg_get_expr(adbin, adrelid), case when attidentity <> '' then 'generated as identity' end)
  from stored join pg_attribute on attrelid = oid left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where attnum > 0 and not attisdropped
  union all
  select 'constraint', quote_ident(conname), conrelid, true, null, null, pg_get_constraintdef(pg_constraint.oid)
  from pg_constraint join stored on stored.oid = conrelid where made_once and contype not in ('n', 't')
  union all
  select 'index', indexrelid::regclass::text, indrelid, made_once,
    array[case when not indisvalid then 'invalid' end], null, pg_get_indexdef(indexrelid)
  from pg_index join stored on oid = indrelid
  where indexrelid not in (select conindid from pg_constraint where conrelid = indrelid)
    and (made_once or obj_description(indexrelid, 'pg_class') is not null)
  union all
  select 'policy', quote_ident(polname), polrelid, false, null, concat(polcmd, polpermissive), pg_get_expr(polqual, polrelid)
  from pg_policy where oid in (select id from own)
  union all
  select 'statistics', format('%s.%I', stxnamespace::regnamespace, stxname), null, false, null, null, pg_get_statisticsobjdef(oid)
  from pg_statistic_ext where oid in (select id from own)
  union all
  select 'trigger', quote_ident(tgname), tgrelid, false, array[
      case tgenabled when 'D' then 'disabled' when 'A' then 'enable always' when 'R' then 'enable replica' end,
      (select 'disabled on a partition' from pg_trigger as clone
        where (clone.tgfoid, clone.tgname, clone.tgenabled) = (main.tgfoid, main.tgname, 'D') and clone.tgparentid <> 0 limit 1)
    ], null, pg_get_triggerdef(oid)
  from pg_trigger as main where tgfoid in (select oid from routine) and tgparentid = 0
)
select jsonb_object_agg(concat(kind, ' ', name, ' on ' || parent), jsonb_strip_nulls(jsonb_build_object(
  'name', name, 'parent', parent, 'once', nullif(made_once, false),
  'attributes', nullif(array_remove(attributes, null), '{}'),
  'source', left(encode(sha256(convert_to(source, 'UTF8')), 'hex'), 12),
  -- A dump and restore names unnamed columns and flattens nested ands, so aliases and parentheses do not count.
  'definition', case when made_once then definition else left(encode(sha256(convert_to(
    regexp_replace(definition, ' AS ("[^"]*"|[[:alnum:]_]+)|[()]', '', 'g'), 'UTF8')), 'hex'), 12) end)))
from described
