-- One index probe for each language, however many rows it has.
create or replace function i18n.stored_languages() returns text[]
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  return array(
    with recursive stored (lang) as (
      select min(lang) from i18n.i18n_translations
      union all
      select (select min(lang) from i18n.i18n_translations where lang > stored.lang) from stored where lang is not null
    )
    select lang from stored where lang is not null);

comment on function i18n.stored_languages() is 'pg-gettext: The languages that have a row in i18n_translations.';
