create or replace function i18n.available_languages(prefix text default '') returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- The prefix he also finds iw, and no finds nn.
  families constant jsonb := i18n_lib.language_table('parents') || i18n_lib.language_table('aliases');
  sources constant text[] collate "C" := i18n.lineage(i18n.source_language());
begin
  return array(
    select lang
    from (
      select unnest(sources || i18n.configured_languages() || i18n.stored_languages())
      union select jsonb_object_keys(i18n.configured_fallbacks())
    ) as known (lang)
    where case
      when not starts_with(lang, prefix collate "C")
        and starts_with(families ->> substring(lang from '^[a-z]+'), prefix collate "C") is not true then false
      when i18n.configured_fallbacks() ? lang then exists (
        select from unnest(i18n_lib.own_chain(lang)) as step where step = any (sources) or i18n_lib.has_translations(step))
      -- The source's other spellings would stand twice in a menu.
      else lang = any (sources) and starts_with(i18n.source_language(), lang) or i18n_lib.has_translations(lang)
    end
    order by lang);
end
$$;

comment on function i18n.available_languages(text) is
  'pg-gettext: The source language, and the languages with translations or with a fallback that has some.';
