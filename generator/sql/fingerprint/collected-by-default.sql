source.relkind <> 'v' and not exists (
  select from pg_class as guarded
  where guarded.relrowsecurity
    and (guarded.oid = source.oid or guarded.oid in (select relid from pg_partition_ancestors(source.oid))))
