create or replace function i18n.force_curr_lang(lang text, db_user name) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  tag constant text := i18n.require_tag(lang);
begin
  if db_user = i18n_lib.role_in_effect() then
    perform i18n_lib.store_own_language(tag);
    return true;
  elsif not has_table_privilege('i18n.i18n_curr_lang', 'update') then
    raise exception 'permission denied to set the language of role %', db_user
      using errcode = 'insufficient_privilege', hint = 'Only that role and the owner of schema i18n may.';
  elsif not exists (select from pg_roles where rolname = db_user) then
    raise exception 'role % does not exist', quote_nullable(db_user) using errcode = 'undefined_object';
  end if;
  insert into i18n.i18n_curr_lang (db_user, lang) values (force_curr_lang.db_user, tag)
  on conflict on constraint i18n_curr_lang_pkey do update set lang = excluded.lang;
  return true;
end
$$;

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
