create or replace function {{name}}_unique() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off
as $$
begin
  {{checks}}
  return null;
end
$$;

comment on function {{name}}_unique() is 'pg-gettext (config): Refuses a new text that another row reads too.';

call i18n_install.watch_unique('{{store}}', {{table}}, writable_view => {{view}});
