create or replace function i18n_lib.current_indexed_language() returns text
  language plpgsql stable parallel safe
as $$
declare
  -- What each tag is served that is not served the same as its parent. The empty tag is all others.
  served constant pg_catalog.jsonb := {{served}}::pg_catalog.jsonb;
  tag pg_catalog.text collate pg_catalog."C" := pg_catalog.current_setting('i18n.lang', true);
begin
  if (tag operator(pg_catalog.<>) '') is not true then
    select chosen.lang into tag from i18n.i18n_curr_lang as chosen
    where chosen.db_user operator(pg_catalog.=) i18n_lib.role_in_effect()::pg_catalog.name;
  end if;
  if tag operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Z]{2})?)?$' then
    return coalesce((
      select step.lang from pg_catalog.unnest(i18n.language_chain(tag)) with ordinality as step (lang, place)
      where step.lang operator(pg_catalog.=) any (i18n.configured_languages())
      order by step.place limit 1), '');
  end if;
  return coalesce(
    served operator(pg_catalog.->>) pg_catalog.replace(tag, '-', '_'),
    served operator(pg_catalog.->>) pg_catalog.split_part(pg_catalog.replace(tag, '-', '_'), '_', 1),
    served operator(pg_catalog.->>) '');
end
$$;

comment on function i18n_lib.current_indexed_language() is
  'pg-gettext (config): The first language of this reader''s chain that is in the config. Empty for the source.';
