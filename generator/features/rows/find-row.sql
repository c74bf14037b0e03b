-- This leaves search_path alone, for your policies' sake, and qualifies every name instead.
create or replace function i18n.row_source(row_ref text) returns text
  language plpgsql stable
as $$
#variable_conflict use_variable
begin
  {{readBranches}}
  return null;
exception when insufficient_privilege or undefined_table or undefined_column or invalid_schema_name then
  return null;
end
$$;

comment on function i18n.row_source(text) is
  'pg-gettext: The source text that a row_ref names. Null if it is empty, gone or hidden from you.';
