create or replace function i18n_internal.reads_all_rows(relation regclass) returns boolean
  language sql stable set search_path = pg_catalog, pg_temp
  return exists (
    select from pg_class where oid = relation and not row_security_active(oid)
      and has_table_privilege(oid, 'select') and has_table_privilege(oid, 'update') and has_schema_privilege(relnamespace, 'usage'));

comment on function i18n_internal.reads_all_rows(regclass) is 'pg-gettext: Whether a trigger of ours may read and lock the whole table.';

create or replace procedure i18n_internal.run_on_all_rows(relation regclass, statement text)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  -- Rows that a policy hides from the owner have texts too. No one else sees this change.
  if row_security_active(relation) then
    statement := format('alter table %1$s no force row level security; %2$s; alter table %1$s force row level security',
      relation, statement);
  end if;
  execute statement;
end
$$;

comment on procedure i18n_internal.run_on_all_rows(regclass, text) is
  'pg-gettext: Runs a statement of the owner''s past "force row level security".';

-- Lets a role that may read all tables see only the rows that meet the condition. With null it sees
-- all, which pg_dump asks for, or none where the table stays closed.
create procedure i18n_install.guard(relation regclass, condition text, stays_closed boolean default false)
  language plpgsql set client_min_messages = warning
as $$
declare
  is_closed constant boolean := stays_closed or condition is not null;
  note text;
  wanted_note text;
begin
  if (select relrowsecurity from pg_class where oid = relation) <> is_closed then
    call i18n_install.run(format('alter table %s %s row level security',
      relation, case when is_closed then 'enable' else 'disable' end), 'access exclusive', relation);
  end if;
  -- A digest in the comment tells an unchanged policy, whose readers are spared the lock.
  for is_made in 0 .. 1 loop
    exit when condition is null;
    select obj_description(oid, 'pg_policy'),
      'pg-gettext: ' || left(encode(sha256(convert_to(condition || pg_get_expr(polqual, polrelid), 'UTF8')), 'hex'), 16)
    into note, wanted_note from pg_policy where (polrelid, polname) = (relation, 'visible');
    if is_made = 1 or note = wanted_note then
      execute format('comment on policy visible on %s is %L', relation, wanted_note);
      exit;
    end if;
    call i18n_install.run(format('drop policy if exists visible on %1$s; create policy visible on %1$s for select using (%2$s)',
      relation, condition), 'access exclusive', relation);
  end loop;
end
$$;
