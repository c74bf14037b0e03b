create or replace function i18n.collect() returns bigint
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
declare
  source record;
  added bigint;
  total bigint := 0;
begin
  for source in
    select distinct relation.oid::regclass as relation, declared.column_name, declared.context
    from i18n.v_declared_columns as declared
    join pg_class as relation on relation.oid = format('%I.%I', table_schema, table_name)::regclass
    -- Every reader sees the keys, so they must not give away rows that a policy hides. A view
    -- may stand on a table that has one.
    where coalesce(declared.collect, relation.relkind <> 'v' and not exists (
      select from pg_class as guarded
      where guarded.relrowsecurity
        and (guarded.oid = relation.oid or guarded.oid in (select relid from pg_partition_ancestors(relation.oid)))))
    order by 1, 2, 3
  loop
    execute format($insert$
      insert into i18n.i18n_keys (orig, context)
      select present.orig, $1
      from (select distinct %I::text collate "C" from %s) as present (orig)
      where present.orig <> ''
        and not exists (select from i18n.i18n_keys as known where known.orig = present.orig and known.context = $1)
      order by present.orig
      on conflict do nothing
    $insert$, source.column_name, source.relation) using source.context;
    get diagnostics added = row_count;
    total := total + added;
  end loop;
  perform i18n.analyze_if_changed('i18n.i18n_keys', 'orig, context, id', total);
  return total;
end
$$;

comment on function i18n.collect() is
  'pg-gettext: Registers the present values of the declared columns, and returns how many were new.';
