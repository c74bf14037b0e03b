call i18n.revoke_former_roles(reader => {{reader}}, translator => {{translator}});

create or replace function i18n.configured_roles() returns text[]
  language sql stable parallel safe return array[{{reader}}, {{translator}}];
comment on function i18n.configured_roles() is 'pg-gettext: The reader and the translator role.';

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
comment on function i18n.configured_fallbacks() is
  'pg-gettext: For each language with fallbacks, all the languages that they lead to.';
