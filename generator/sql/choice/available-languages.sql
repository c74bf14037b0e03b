create or replace function i18n.is_available(tag text) returns boolean
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
begin
  return exists (
    select from unnest(i18n.own_chain(tag)) as lang
    where lang = any (i18n.lineage(i18n.source_language())) or i18n.has_translations(lang));
end
$$;

comment on function i18n.is_available(text) is
  'pg-gettext: Whether a language, a parent or a fallback of it has translations or is the source language.';

create or replace function i18n.available_languages(prefix text default '') returns text[]
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  sources constant text[] collate "C" := i18n.lineage(i18n.source_language());
begin
  return array(
    select lang
    from (
      select unnest(sources || i18n.configured_languages())
      union
      select jsonb_object_keys(i18n.configured_fallbacks())
      union
      select lang from i18n.language_routes where starts_with(lang, prefix collate "C")
    ) as known (lang)
    where case
      when not starts_with(lang, prefix collate "C") then false
      when i18n.configured_fallbacks() -> lang is not null then i18n.is_available(lang)
      else lang = any (sources) or i18n.has_translations(lang)
    end
    order by lang);
end
$$;

comment on function i18n.available_languages(text) is
  'pg-gettext: The source language, and the languages with translations or with a fallback that has some.';
