-- Creates  row_source() for a config without perRow. With that, project.sql has its own.
-- Trusts   nothing.

-- This leaves search_path alone, for your policies' sake, and qualifies every name instead.
create or replace function i18n.row_source(row_ref text) returns text
  language plpgsql stable
as $$
#variable_conflict use_variable
begin
  perform i18n.row_ref_parts(row_ref);  -- No column is perRow.
  return null;
exception when insufficient_privilege or undefined_table or undefined_column or invalid_schema_name then
  return null;
end
$$;

comment on function i18n.row_source(text) is
  'pg-gettext: The source text that a row_ref names. Null if it is empty, gone or hidden from you.';
