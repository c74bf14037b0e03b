create or replace function i18n.collects_by_default(relation regclass) returns boolean
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  -- Every reader sees the keys, so they must not give away rows that a policy hides. A view may
  -- stand on a table that has one.
  select not bool_or(relrowsecurity or relkind = 'v') from pg_class
  where oid = relation or oid in (select relid from pg_partition_ancestors(relation))
$$;

comment on function i18n.collects_by_default(regclass) is
  'pg-gettext: Whether collect() reads a table for which the config does not say.';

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
    select distinct relation, declared.column_name, declared.context
    from i18n.v_declared_columns as declared,
      cast(format('%I.%I', table_schema, table_name) as regclass) as relation
    where coalesce(declared.collect, i18n.collects_by_default(relation))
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
