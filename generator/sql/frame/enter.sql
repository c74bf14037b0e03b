-- These settings last for this transaction only.
do $$
begin
  perform
    pg_catalog.set_config('i18n.outer_search_path', pg_catalog.current_setting('search_path'), true),
    pg_catalog.set_config('i18n.outer_lock_timeout', pg_catalog.current_setting('lock_timeout'), true);
  set local search_path = pg_catalog, pg_temp;
  set local lock_timeout = {{lockTimeout}};
end
$$;
