create or replace function i18n.routes_outdated(langs text[]) returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
begin
  -- A language heads its own text set for as long as it has a translation.
  return exists (
    select from unnest(langs) as changed (lang)
    where (select true from i18n.i18n_translations as own where own.lang = changed.lang order by own.lang limit 1)
      is distinct from (
        select true from i18n.language_routes as route
        where route.lang = changed.lang and split_part(route.text_set, ' ', 1) = changed.lang));
end
$$;

comment on function i18n.routes_outdated(text[]) is
  'pg-gettext: Whether one of these languages has got its first translation or lost its last.';

create or replace function i18n.refresh_routes() returns text[]
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  wanted constant i18n.language_routes[] := array(select route from i18n.wanted_routes() as route);
  present constant i18n.language_routes[] := array(select route from i18n.language_routes as route);
  wanted_sets constant text[] := array(select distinct text_set from unnest(wanted));
  present_sets constant text[] := array(select distinct text_set from unnest(present));
  new_sets constant text[] := array(select unnest(wanted_sets) except select unnest(present_sets));
  old_sets constant text[] := array(select unnest(present_sets) except select unnest(wanted_sets));
  rows_written bigint;
begin
  if wanted @> present and present @> wanted then
    return array[]::text[];
  end if;

  delete from i18n.resolved_texts where text_set = any (old_sets || new_sets);
  insert into i18n.resolved_texts
  select resolved.* from unnest(new_sets) as new_set, i18n.resolve_text_set(new_set) as resolved;
  get diagnostics rows_written = row_count;
  perform i18n.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', rows_written);

  -- A route that loses children to a new one is deleted too: that clears its copies in role_routes.
  delete from i18n.language_routes as route
  where route <> all (wanted)
    or route.lang in (
      select (i18n.route_for(added.lang)).lang
      from (select * from unnest(wanted) except select * from unnest(present)) as added);
  insert into i18n.language_routes select * from unnest(wanted) on conflict do nothing;
  update i18n.role_routes as stored
  set (route, text_set) = (select * from i18n.route_for(stored.lang))
  where (stored.route, stored.text_set)::i18n.language_routes is distinct from i18n.route_for(stored.lang);
  return new_sets;
end
$$;

comment on function i18n.refresh_routes() is
  'pg-gettext: Follows a language''s first or last translation, or a new config. Returns the text sets that it built.';
