create or replace function i18n_internal.analyze_if_grown(store regclass, source_part regclass) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set client_min_messages = error
as $$
begin
  perform from pg_class
  where oid = source_part and pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 2 + 1;
  if found then
    execute format('analyze (skip_locked) %s', store);
  end if;
end
$$;

comment on function i18n_internal.analyze_if_grown(regclass, regclass) is
  'pg-gettext (config): Without statistics after a bulk load, the planner would read a whole language for each row.';
