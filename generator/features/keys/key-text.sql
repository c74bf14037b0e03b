create or replace function i18n.key_text(value anyelement) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  set datestyle = 'ISO, YMD'
  set timezone = 'UTC'
  set intervalstyle = 'iso_8601'
  set extra_float_digits = 1
  set bytea_output = 'hex'
  set lc_monetary = 'C'
as 'select value::text';
comment on function i18n.key_text(anyelement) is 'pg-gettext: A key as text, whatever the session''s settings.';

-- The usual key types need no settings, and these are inlined.
{{plainTypes}}

create or replace function i18n_lib.parse_key(content text, sample anyelement, out value anyelement)
  language plpgsql stable set search_path = pg_catalog, pg_temp
  set lc_monetary = 'C'
as $$
begin
  perform 'PRAGMA:disable:other_warnings';  -- For plpgsql_check: the implicit conversion is meant.
  value := content;
exception when data_exception or integrity_constraint_violation then
  value := sample;
end
$$;

comment on function i18n_lib.parse_key(text, anyelement) is
  'pg-gettext: The reverse of key_text, in the type of a null sample. Null if the type has no such value.';
