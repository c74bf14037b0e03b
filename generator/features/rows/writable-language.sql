create or replace function i18n_lib.writable_language(lang text) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  if to_regprocedure('i18n_lib.require_language(text, name)') is not null then
    execute 'select i18n_lib.require_language($1)' using lang;
  end if;
  return lang;
end
$$;

comment on function i18n_lib.writable_language(text) is 'pg-gettext: The language itself, or an error if roles.byLanguage keeps you from it.';

create or replace function i18n_lib.writes_all_languages(out is_free boolean)
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  is_free := to_regprocedure('i18n_lib.own_languages(name)') is null;
  if not is_free then
    execute 'select i18n_lib.own_languages() is null' into is_free;
  end if;
end
$$;

comment on function i18n_lib.writes_all_languages() is 'pg-gettext: False if roles.byLanguage limits you.';
