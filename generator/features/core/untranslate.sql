create or replace function i18n.untranslate(trans text, lang text) returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  chain constant text[] collate "default" := i18n.language_chain(lang);
  wanted constant text collate "default" := nullif(trans, '');
begin
  return (
    select own.orig from i18n.i18n_translations as own
    where own.lang = any (chain) and own.trans = wanted and not own.fuzzy
    order by array_position(chain, own.lang), own.context, own.orig collate "C"
    limit 1);
end
$$;

comment on function i18n.untranslate(text, text) is
  'pg-gettext: The source string of a translation in this language''s chain, or null.';
