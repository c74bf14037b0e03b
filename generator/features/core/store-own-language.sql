create or replace function i18n_lib.store_own_language(tag text) returns void
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tag is null then
    delete from i18n.i18n_curr_lang where db_user = i18n_lib.role_in_effect();
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (i18n_lib.role_in_effect(), tag)
    on conflict (db_user) do update set lang = excluded.lang;
  end if;
end
$$;

comment on function i18n_lib.store_own_language(text) is
  'pg-gettext: Stores, or with null forgets, the language of the role in effect and of no other.';
