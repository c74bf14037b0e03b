-- These settings last for this transaction only.
do $$
begin
  perform pg_catalog.set_config(pg_catalog.concat('i18n.outer_', name), pg_catalog.current_setting(name), true)
  from pg_catalog.unnest('{search_path,lock_timeout,role,jit,quote_all_identifiers}'::pg_catalog.text[]) as name;
  set local search_path = pg_catalog, pg_temp;
  perform set_config('jit', 'off', true), set_config('quote_all_identifiers', 'off', true),
    set_config('lock_timeout', coalesce(nullif(current_setting('i18n.lock_timeout', true), ''), '10s'), true);
end
$$;
