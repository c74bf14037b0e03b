create or replace function i18n.force_curr_lang(lang text, db_user name) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n_lib.store_language(i18n.require_tag(lang), db_user);

comment on function i18n.force_curr_lang(text, name) is
  'pg-gettext: Stores a role''s language, whether or not it has translations.';

create or replace function i18n.force_curr_lang(lang text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.force_curr_lang(lang, i18n_lib.role_in_effect()::name);

comment on function i18n.force_curr_lang(text) is
  'pg-gettext: Stores your language, whether or not it has translations.';

create or replace function i18n.set_curr_lang(lang text, db_user name) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if exists (
    select from unnest(i18n_lib.own_chain(i18n.require_tag(lang))) as step
    where step = any (i18n.lineage(i18n.source_language())) or i18n_lib.has_translations(step)
  ) then
    return i18n.force_curr_lang(lang, db_user);
  end if;
  raise notice 'language % has no translations, and was not set', i18n.require_tag(lang)
    using hint = 'i18n.force_curr_lang() sets it regardless.';
  return false;
end
$$;

comment on function i18n.set_curr_lang(text, name) is
  'pg-gettext: Stores a role''s language if it, a parent or a fallback has translations.';

create or replace function i18n.set_curr_lang(lang text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.set_curr_lang(lang, i18n_lib.role_in_effect()::name);

comment on function i18n.set_curr_lang(text) is
  'pg-gettext: Stores your language if it, a parent or a fallback has translations.';
