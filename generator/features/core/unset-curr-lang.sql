create or replace function i18n.unset_curr_lang(db_user name) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as 'begin perform i18n_lib.store_language(null, db_user); end';

comment on function i18n.unset_curr_lang(name) is 'pg-gettext: Forgets a role''s stored language.';

create or replace function i18n.unset_curr_lang() returns void
  language sql set search_path = pg_catalog, pg_temp return i18n_lib.store_own_language(null);

comment on function i18n.unset_curr_lang() is 'pg-gettext: Forgets your stored language.';
