create or replace function i18n_lib.store_language(tag text, role name) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if role = i18n_lib.role_in_effect() then
    perform i18n_lib.store_own_language(tag);
  elsif not has_table_privilege('i18n.i18n_curr_lang', case when tag is null then 'delete' else 'update' end) then
    raise exception 'permission denied to % the language of role %', case when tag is null then 'unset' else 'set' end, role
      using errcode = 'insufficient_privilege', hint = 'Only that role and the owner of schema i18n may.';
  elsif tag is null then
    delete from i18n.i18n_curr_lang where db_user = role;
  elsif not exists (select from pg_roles where rolname = role) then
    raise exception 'role % does not exist', quote_nullable(role) using errcode = 'undefined_object';
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (role, tag) on conflict (db_user) do update set lang = excluded.lang;
  end if;
  return true;
end
$$;

comment on function i18n_lib.store_language(text, name) is 'pg-gettext: Stores, or with null forgets, a role''s language.';
