create or replace function i18n.row_ref(variadic parts text[]) returns text
  language sql stable parallel safe return 'row:' || array_to_json(parts)::text;

comment on function i18n.row_ref(text[]) is
  'pg-gettext: The name of one row''s text, from its schema, table, column and key values.';

create or replace function i18n.row_ref_parts(row_ref text) returns text[]
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  if (row_ref collate "C" ~ E'^row:[[] *("([^"\\\\]|\\\\.)*" *, *){3,}"([^"\\\\]|\\\\.)*" *[]]$') is not true then
    raise exception '% does not name a row''s text', quote_nullable(left(row_ref, 200))
      using errcode = 'invalid_parameter_value',
        hint = 'Write one like row:["public","product","name","17"], or call i18n.row_ref().';
  end if;
  return array(select json_array_elements_text(substr(row_ref, 5)::json));
end
$$;

comment on function i18n.row_ref_parts(text) is 'pg-gettext: The reverse of row_ref, or an error.';

create or replace function i18n_lib.ref_part(value anyelement) returns text
  language sql stable parallel safe
as 'select pg_catalog.left(pg_catalog.substr(pg_catalog.to_json(i18n.key_text(value))::pg_catalog.text, 2), -1)';

comment on function i18n_lib.ref_part(anyelement) is 'pg-gettext: A key''s value as it stands between the quotes of a row_ref.';

create or replace function i18n_lib.ref_part(value smallint) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(smallint) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value integer) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(integer) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value bigint) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(bigint) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value uuid) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(uuid) is 'pg-gettext: The same for a type that needs no escapes.';
