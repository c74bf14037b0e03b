select replace(described.type, ' object', '') as kind, described.identity, note.objoid as id,
  concat_ws('.', nspname, owned.name) as name, owned.owner, owned.acl,
  note.description ~ '(?n)^pg-gettext [(]config[)]: ' as from_config, note.ctid as noted_at
from pg_description as note
cross join lateral (
  select tableoid, relnamespace, relname, relowner, relacl from pg_class where oid = note.objoid and relpersistence <> 't'
  union all
  select tableoid, pronamespace, proname, proowner, coalesce(proacl, acldefault('f', proowner)) from pg_proc where oid = note.objoid
  union all
  select tableoid, null, nspname, nspowner, nspacl from pg_namespace where oid = note.objoid
  union all
  select tableoid, stxnamespace, stxname, stxowner, null from pg_statistic_ext where oid = note.objoid
  union all
  select pg_trigger.tableoid, null, tgname, proowner, null
  from pg_trigger join pg_proc on pg_proc.oid = tgfoid where pg_trigger.oid = note.objoid
  union all
  select pg_policy.tableoid, null, polname, relowner, null
  from pg_policy join pg_class on pg_class.oid = polrelid where pg_policy.oid = note.objoid
) as owned (catalog, schema, name, owner, acl)
left join pg_namespace on pg_namespace.oid = owned.schema
cross join pg_identify_object(note.classoid, note.objoid, 0) as described
where owned.catalog = note.classoid and note.objsubid = 0 and note.objoid >= 16384  -- Lower ones are PostgreSQL's own.
  and note.description ~ '(?n)^pg-gettext( [(]config[)])?: ' and pg_has_role(owned.owner, 'usage')
