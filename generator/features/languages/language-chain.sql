create or replace function i18n_lib.own_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  parents constant text[] := coalesce(i18n.lineage(i18n.normalize_tag(tag) collate "C"), '{}');
begin
  return parents || array(select jsonb_array_elements_text(i18n.configured_fallbacks() -> unnest(parents)))
    || array(select unnest(i18n.lineage(i18n_lib.language_table('foreign parents') ->> unnest(parents))));
end
$$;

comment on function i18n_lib.own_chain(text) is 'pg-gettext: A tag''s lineage and its fallbacks. Empty for no tag.';

create or replace function i18n.language_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  candidates text[] collate "C" := i18n_lib.own_chain(tag);
begin
  if i18n.default_language() is not null and not candidates && i18n.lineage(i18n.source_language()) then
    candidates := candidates || i18n_lib.own_chain(i18n.default_language());
  end if;
  candidates := coalesce(candidates[:array_position(candidates, i18n.source_language())], candidates);
  return array(select lang from unnest(candidates) with ordinality as step (lang, place) where place = array_position(candidates, lang));
end
$$;

comment on function i18n.language_chain(text) is 'pg-gettext: The languages that serve a reader of this one, best first.';
