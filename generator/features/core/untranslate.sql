create or replace function i18n.untranslate(trans text, lang text) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  return (select best.orig from unnest(i18n.language_chain(untranslate.lang) collate "default") with ordinality as step (lang, place),
    lateral (select own.orig from i18n.i18n_translations as own
      where own.lang = step.lang and own.trans = nullif(untranslate.trans, '') collate "default" and not own.fuzzy
      order by own.context, own.orig collate "C" limit 1) as best order by step.place limit 1);

comment on function i18n.untranslate(text, text) is
  'pg-gettext: The source string of a translation in this language''s chain, or null.';
