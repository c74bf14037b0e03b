create or replace function i18n.unset_curr_lang(db_user name) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if db_user = i18n_lib.role_in_effect() then
    perform i18n_lib.store_own_language(null);
  elsif has_table_privilege('i18n.i18n_curr_lang', 'delete') then
    delete from i18n.i18n_curr_lang as chosen where chosen.db_user = unset_curr_lang.db_user;
  else
    raise exception 'permission denied to unset the language of role %', db_user
      using errcode = 'insufficient_privilege', hint = 'Only that role and the owner of schema i18n may.';
  end if;
end
$$;

comment on function i18n.unset_curr_lang(name) is 'pg-gettext: Forgets a role''s stored language.';

create or replace function i18n.unset_curr_lang() returns void
  language sql set search_path = pg_catalog, pg_temp return i18n_lib.store_own_language(null);

comment on function i18n.unset_curr_lang() is 'pg-gettext: Forgets your stored language.';
