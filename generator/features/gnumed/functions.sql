-- GNUmed's client saves a new item and its translation in one transaction, also for a user with no
-- language, and as a role that may not write the tables.
create or replace function i18n.upd_tx(lang text, orig text, trans text) returns boolean
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if lang is null or orig = '' then
    raise notice 'a translation needs a language and a source string, so % was not stored', quote_nullable(left(trans, 100));
    return false;
  elsif to_regprocedure('i18n_lib.require_language(text, name)') is not null then
    execute 'select i18n_lib.require_language($1, i18n_lib.role_in_effect()::name)' using lang;
  end if;
  return i18n.upd_tx(lang, orig, trans, '');
end
$$;

create or replace function i18n.upd_tx(orig text, trans text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.upd_tx(i18n.current_language(), orig, trans);

-- It starts by trying the system's locale, which may be C or en_US:en, and expects false.
create or replace function i18n.set_curr_lang(lang text) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if i18n.normalize_tag(lang) is null then
    raise notice '% is not a language tag, and was not set', quote_nullable(left(lang, 100));
    return false;
  end if;
  return i18n.set_curr_lang(lang, i18n_lib.role_in_effect()::name);
end
$$;
