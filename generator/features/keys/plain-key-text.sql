create or replace function i18n.key_text(value {{type}}) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text({{type}}) is 'pg-gettext: A key as text.';
