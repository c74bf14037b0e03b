-- Declared immutable so that it is decided when a query is planned: only a policy that folds to
-- true lets like use an index. PostgreSQL plans again when the role or the table's security changes.
create or replace function i18n_internal.sees_all_rows(relation regclass) returns boolean
  language plpgsql immutable parallel safe
as 'begin return not pg_catalog.row_security_active(relation); end';

comment on function i18n_internal.sees_all_rows(regclass) is
  'pg-gettext (config): Whether no row-level security applies to this reader of the table.';
