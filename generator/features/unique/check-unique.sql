create or replace function i18n_internal.run_unique_checks() returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  -- An install may have dropped the last store, and a restore may not have made the triggers yet.
  perform from pg_constraint where conname = 'i18n_unique' and connamespace = 'i18n_internal'::regnamespace limit 1;
  if found then
    set constraints i18n_internal.i18n_unique immediate;
    set constraints i18n_internal.i18n_unique deferred;
  end if;
end
$$;

comment on function i18n_internal.run_unique_checks() is 'pg-gettext: Fires the deferred triggers of unique columns.';

create or replace function i18n.check_unique() returns void
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  former constant text := coalesce(current_setting('i18n.defer_unique', true), '');
begin
  -- With this setting, a failure lists all duplicates.
  perform set_config('i18n.defer_unique', 'on', true);
  perform i18n_internal.run_unique_checks();
  perform set_config('i18n.defer_unique', former, true);
end
$$;

comment on function i18n.check_unique() is 'pg-gettext: Makes the checks of unique columns now that i18n.defer_unique has put off.';

create or replace function i18n_internal.end_statement() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_nargs > 0 then
    perform i18n_internal.check_store(tg_argv[0]);
  elsif tg_when = 'BEFORE' then
    -- A store with checks outstanding cannot be truncated, and settling its rows brings more.
    set constraints i18n_internal.settle immediate;
    set constraints i18n_internal.settle deferred;
    perform i18n_internal.run_unique_checks();
  elsif current_setting('i18n.defer_unique', true) is distinct from 'on' then
    perform i18n_internal.run_unique_checks();
  end if;
  return null;
end
$$;

comment on function i18n_internal.end_statement() is 'pg-gettext: Checks what a statement has changed, or all of the store that it is given.';

-- By its name, this trigger follows those that change the stored texts. Only the outermost statement has them all.
create procedure i18n_install.check_after(relation regclass, events text)
  language plpgsql
as $$
begin
  call i18n_install.install_trigger(relation, 'then_i18n_unique', 'after ' || events,
    'when (pg_trigger_depth() = 0) execute function i18n_internal.end_statement()');
end
$$;

create procedure i18n_install.watch_unique(store text, relation regclass, writable_view regclass)
  language plpgsql
as $$
declare
  parent constant regclass := format('i18n_internal.%I', store);
  texts constant text := (select string_agg('text_' || place, ', ') from i18n_internal.unique_columns(store));
  written regclass;
begin
  call i18n_install.install_trigger(parent, 'i18n_unique', 'after insert or update of ' || texts, format(
    'deferrable initially deferred for each row when (pg_trigger_depth() > 0) execute function i18n_internal.%I()', store || '_unique'));
  call i18n_install.install_trigger(parent, 'refreshed', 'after insert',
    format('when (pg_trigger_depth() = 0) execute function i18n_internal.end_statement(%L)', store));
  call i18n_install.install_trigger(relation, 'i18n_check_unique', 'before truncate', 'execute function i18n_internal.end_statement()');
  for written in
    select oid from pg_class
    where oid in (select relid from pg_partition_tree(relation) union values (relation), (writable_view)) and relkind <> 'f'
  loop
    call i18n_install.check_after(written, 'insert or update');
  end loop;
  perform i18n_internal.check_store(store);
end
$$;

call i18n_install.check_after('i18n.i18n_translations', 'insert or update or delete or truncate');
call i18n_install.check_after('i18n.i18n_row_translations', 'insert or update or delete or truncate');
