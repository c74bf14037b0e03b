-- Every reader sees the keys, so they must not give away rows that a policy hides, maybe below a view.
create or replace function i18n.collects_by_default(relation regclass) returns boolean
  language sql stable set search_path = pg_catalog, pg_temp
  return (select not bool_or(relrowsecurity or relkind = 'v') from pg_class
    where oid = relation or oid in (select relid from pg_partition_ancestors(relation)));

comment on function i18n.collects_by_default(regclass) is
  'pg-gettext: Whether collect() reads a table for which the config does not say.';

create or replace function i18n_lib.column_values() returns table (context text, orig text, per_row boolean)
  language plpgsql stable security definer rows 10000 set search_path = pg_catalog, pg_temp
as $$
begin
  return query execute (
    select format('select context, orig collate "default", bool_and(per_row) from (%s) as present (context, orig, per_row)
      where orig <> '''' group by context, orig',
      coalesce(string_agg(distinct format('select %L::text, %I::text collate "C", %L::boolean from %s',
        declared.context, column_name, declared.per_row, relation), ' union all '), 'select ''''::text, '''', true'))
    from i18n.v_declared_columns as declared, cast(format('%I.%I', table_schema, table_name) as regclass) as relation
    where coalesce(declared.collect, i18n.collects_by_default(relation)));
end
$$;

comment on function i18n_lib.column_values() is
  'pg-gettext: The present values of the columns that collect() reads, and whether only perRow columns have them.';

create or replace function i18n.collect() returns bigint
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  added bigint;
begin
  insert into i18n.i18n_keys (context, orig)
  select context, orig from i18n_lib.column_values() left join i18n.i18n_keys as known using (context, orig)
  where known.id is null order by context collate "C", orig collate "C"
  on conflict do nothing;
  get diagnostics added = row_count;
  perform i18n_internal.analyze_if_changed('i18n.i18n_keys', 'orig, context, id', added);
  return added;
end
$$;

comment on function i18n.collect() is
  'pg-gettext: Registers the present values of the declared columns, and returns how many were new.';
