-- _() without a schema name.
--
-- Creates  public._(text) and public._(text, text).
-- Trusts   nothing. It stops if one of them is yours.

do $$
declare
  names text;
begin
  select string_agg(name, ', ') into names from unnest(array['public._(text)', 'public._(text, text)']) as name
  where to_regprocedure(name) is not null and to_regprocedure(name) not in (select id from i18n_install.own_objects);
  if names is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', names
      using errcode = 'duplicate_object', hint = 'Rename yours, or turn publicWrappers off in the config.';
  end if;
end
$$;

create or replace function public._(orig text) returns text
  language sql stable parallel safe return i18n._(orig);
comment on function public._(text) is 'pg-gettext (config): The text in your language, or the next best.';

create or replace function public._(orig text, lang text) returns text
  language sql stable parallel safe return i18n._(orig, lang);
comment on function public._(text, text) is 'pg-gettext (config): The text in this language, or the next best.';
