create or replace function i18n_internal.analyze_if_changed(relation regclass, column_list text, rows_written bigint)
  returns void
  language plpgsql set search_path = pg_catalog, pg_temp set client_min_messages = error
as $$
begin
  if (select rows_written > greatest(500, reltuples / 5)
      or pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 1.5 + 2
    from pg_class where oid = relation)
  then
    execute format('analyze (skip_locked) %s (%s)', relation, column_list);
  end if;
end
$$;

comment on function i18n_internal.analyze_if_changed(regclass, text, bigint) is
  'pg-gettext: Gives the planner statistics right after a bulk load, before autovacuum comes by.';
