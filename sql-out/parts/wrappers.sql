-- _() without a schema name.
--
-- Creates  public._(text) and public._(text, text).
-- Trusts   nothing.

create or replace function public._(orig text) returns text
  language sql stable parallel safe return i18n._(orig);
comment on function public._(text) is 'pg-gettext (config): The text in your language, or the next best.';

create or replace function public._(orig text, lang text) returns text
  language sql stable parallel safe return i18n._(orig, lang);
comment on function public._(text, text) is 'pg-gettext (config): The text in this language, or the next best.';
