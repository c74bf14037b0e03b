with former as (
  select * from pg_class
  where relnamespace = 'i18n'::regnamespace and relname ~ '^(keys|translations|curr_lang)(_pk_seq)?$'
)
select format('grant %s %s on %s to %s %s',
  privilege_type, '(' || quote_ident(column_name) || ')', relation::regclass,
  case grantee when 0 then 'public' else grantee::regrole::text end,
  case when is_grantable then 'with grant option' end)
from (
  select oid, null, relacl from former
  union all
  select attrelid, attname, attacl from pg_attribute where attrelid in (select oid from former) and not attisdropped
) as granted (relation, column_name, acl), aclexplode(acl)
union all
select format('create or replace view %s %s as %s',
  oid::regclass, 'with (' || array_to_string(reloptions, ', ') || ')', pg_get_viewdef(oid))
from pg_class
where relkind = 'v' and oid in (
  select ev_class from pg_rewrite
  join pg_depend on (classid, objid, refclassid) = (pg_rewrite.tableoid, pg_rewrite.oid, 'pg_class'::regclass)
  where refobjid in (select oid from former))
