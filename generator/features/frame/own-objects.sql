select replace(described.type, ' object', '') as kind, described.identity, note.objoid as id,
  concat_ws('.', nspname, owned.name) as name, owned.owner, owned.acl,
  note.description ~ '(?n)^pg-gettext [(]config[)]: ' as from_config, note.ctid as noted_at
from pg_description as note
join (
  select tableoid, oid, relnamespace, relname, relowner, relacl from pg_class where relpersistence <> 't'
  union all
  select tableoid, oid, pronamespace, proname, proowner, coalesce(proacl, acldefault('f', proowner)) from pg_proc
  union all
  select tableoid, oid, null, nspname, nspowner, nspacl from pg_namespace
  union all
  select tableoid, oid, stxnamespace, stxname, stxowner, null from pg_statistic_ext
  union all
  select pg_trigger.tableoid, pg_trigger.oid, null, tgname, proowner, null
  from pg_trigger join pg_proc on pg_proc.oid = tgfoid
  union all
  select pg_policy.tableoid, pg_policy.oid, null, polname, relowner, null
  from pg_policy join pg_class on pg_class.oid = polrelid
) as owned (catalog, id, schema, name, owner, acl) on (owned.catalog, owned.id) = (note.classoid, note.objoid)
left join pg_namespace on pg_namespace.oid = owned.schema
cross join pg_identify_object(note.classoid, note.objoid, 0) as described
where note.objoid >= 16384 and note.objsubid = 0  -- Lower ones are PostgreSQL's own.
  and note.description ~ '(?n)^pg-gettext( [(]config[)])?: ' and pg_has_role(owned.owner, 'usage')
