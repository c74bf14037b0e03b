-- These settings last for this transaction only.
do $$
begin
  perform pg_catalog.set_config(pg_catalog.concat('i18n.outer_', name), pg_catalog.current_setting(name), true)
  from pg_catalog.unnest(array['search_path', 'lock_timeout', 'role']) as name;
  set local search_path = pg_catalog, pg_temp;
  set local lock_timeout = {{lockTimeout}};
end
$$;
