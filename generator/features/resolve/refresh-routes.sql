create or replace function i18n_internal.refresh_routes() returns void
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  former_sets text[];
  rows_written bigint;
begin
  lock table i18n.i18n_translations in row exclusive mode;
  lock table i18n.language_routes in exclusive mode;
  perform i18n_internal.claim('catalog', '{all}', exclusive) from unnest('{t,f}'::boolean[]) as exclusive;
  perform set_config('i18n.turn', 'alone', true);

  former_sets := array(select distinct text_set from i18n.language_routes order by 1);
  with wanted as materialized (table i18n_internal.wanted_routes),
  gone as (delete from i18n.language_routes where lang not in (select lang from wanted))
  insert into i18n.language_routes as route select * from wanted
  on conflict (lang) do update set text_set = excluded.text_set where route.text_set <> excluded.text_set;

  if former_sets <> array(select distinct text_set from i18n.language_routes order by 1) then
    delete from i18n.resolved_texts where text_set <> all (former_sets) or text_set not in (select text_set from i18n.language_routes);
    insert into i18n.resolved_texts select * from i18n_internal.wanted_texts where text_set <> all (former_sets);
    get diagnostics rows_written = row_count;
    perform i18n_internal.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', rows_written);
  end if;
end
$$;

comment on function i18n_internal.refresh_routes() is
  'pg-gettext: Keeps all other writers of translations out, and follows a new language or config.';
