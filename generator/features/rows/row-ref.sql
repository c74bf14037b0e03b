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
