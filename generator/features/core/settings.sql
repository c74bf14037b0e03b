create or replace function i18n.source_language() returns text
  language sql stable parallel safe return {{sourceLanguage}};
comment on function i18n.source_language() is 'pg-gettext: The language that the data is written in.';

create or replace function i18n.default_language() returns text
  language sql stable parallel safe return {{defaultLanguage}}::text;
comment on function i18n.default_language() is 'pg-gettext: The language of users who chose none.';

create or replace function i18n.configured_languages() returns text[]
  language sql stable parallel safe return {{languages}};
comment on function i18n.configured_languages() is 'pg-gettext: The languages of the config.';

create or replace function i18n.configured_fallbacks() returns jsonb
  language sql stable parallel safe return {{fallbacks}}::jsonb;
comment on function i18n.configured_fallbacks() is 'pg-gettext: For a language, all that its fallbacks lead to.';

create or replace function i18n.features() returns text[]
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return {{features}};
comment on function i18n.features() is 'pg-gettext: The optional features that are installed.';
