-- Functions that read your tables as the caller leave search_path alone, for your policies' sake,
-- and qualify every name instead.
create or replace function i18n.row_source(row_ref text) returns text
  language plpgsql stable
as $$
#variable_conflict use_variable
begin
  {{readBranches}}
  return null;
exception when insufficient_privilege or undefined_table then
  return null;
end
$$;

comment on function i18n.row_source(text) is
  'pg-gettext: The source text that a row_ref names. Null if it is empty, gone or hidden from you.';

create or replace function i18n_internal.hold_row(row_ref text) returns boolean
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_variable
begin
  {{holdBranches}}
  return false;
end
$$;

comment on function i18n_internal.hold_row(text) is
  'pg-gettext: Keeps a row from going or changing its key, as a foreign key would. False if it has.';
