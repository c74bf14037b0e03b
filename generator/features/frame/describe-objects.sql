select jsonb_object_agg(kind || ' ' || described.name, jsonb_strip_nulls(jsonb_build_object(
  'attributes', nullif(array_remove(proconfig || reloptions || array[
    case provolatile when 'i' then 'immutable' when 's' then 'stable' when 'v' then 'volatile' end,
    case when prosecdef then 'security definer' end, case when proisstrict then 'strict' end,
    case proparallel when 's' then 'parallel safe' when 'r' then 'parallel restricted' end, 'cost ' || nullif(procost, 100),
    case tgenabled when 'D' then 'disabled' when 'A' then 'enable always' when 'R' then 'enable replica' end], null), '{}'),
  'source', left(encode(sha256(convert_to(concat(pg_get_function_arguments(id), prosrc,
    array(select attname from pg_attribute where attrelid = id and attnum > 0 and not attisdropped order by attnum)), 'UTF8')), 'hex'), 12),
  -- A dump and restore names unnamed columns and flattens nested ands, so aliases and parentheses do not count.
  'definition', left(encode(sha256(convert_to(regexp_replace(concat(pg_get_function_sqlbody(id), pg_get_viewdef(id),
    pg_get_triggerdef(id), pg_get_indexdef(id), pg_get_statisticsobjdef(id), pg_get_expr(polqual, polrelid)),
    ' AS ("[^"]*"|[[:alnum:]_]+)|[()]', '', 'g'), 'UTF8')), 'hex'), 12))))
from ({{own}}) as own
left join pg_proc on pg_proc.oid = id left join pg_class on pg_class.oid = id
left join pg_trigger on pg_trigger.oid = id left join pg_policy on pg_policy.oid = id
cross join coalesce(pg_proc.oid::regprocedure::text, identity) as described (name)
where kind <> 'schema' and described.name <> 'i18n.install_record()'
