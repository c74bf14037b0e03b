-- Declared immutable so that they are decided when a query is planned: only a condition that folds
-- to true lets like use an index. PostgreSQL plans again when the role or a table's security changes.
create or replace function i18n_internal.sees_all_rows(relation regclass) returns boolean
  language plpgsql immutable parallel safe
as 'begin return not pg_catalog.row_security_active(relation); end';

comment on function i18n_internal.sees_all_rows(regclass) is
  'pg-gettext: Whether no row-level security applies to this reader of the table.';

create or replace function i18n_lib.is_guarded(store text) returns boolean
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  return exists (
    select from pg_class
    where (relname, relnamespace) = ((store || '_texts')::name, 'i18n_internal'::regnamespace) and reloptions is not null);
end
$$;

comment on function i18n_lib.is_guarded(text) is 'pg-gettext: Whether a policy on the store follows that of its table.';

create or replace function i18n_lib.may_read_store(store text) returns boolean
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  first_mark constant name collate "C" := store || '_0';
  last_mark constant name collate "C" := store || '_:';
begin
  return coalesce((
    select bool_and(has_column_privilege(stxrelid, refobjsubid::smallint, 'select') and has_schema_privilege(relnamespace, 'usage')
      and (not row_security_active(stxrelid) or i18n_lib.is_guarded(store)))
    from pg_statistic_ext as mark
    join pg_depend on (classid, objid) = (mark.tableoid, mark.oid) and refobjsubid > 0
    join pg_class on pg_class.oid = stxrelid
    where stxnamespace = 'i18n_internal'::regnamespace and stxname between first_mark and last_mark), false);
end
$$;

comment on function i18n_lib.may_read_store(text) is 'pg-gettext: Whether the stored texts show you no more than their table does.';
