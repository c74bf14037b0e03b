create or replace procedure i18n.watch_truncate(
  relation regclass, trigger_name text, handler regproc, replicated boolean default false)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  watched regclass;
begin
  -- A partition inherits the row triggers of its table, but not this one. A detached one keeps it.
  for watched in
    select tgrelid from pg_trigger
    where tgfoid = handler and tgname = trigger_name and tgrelid <> relation
      and pg_partition_root(tgrelid) is distinct from coalesce(pg_partition_root(relation), relation)
  loop
    execute format('drop trigger %I on %s', trigger_name, watched);
  end loop;
  for watched in
    select relation
    union
    select relid from pg_partition_tree(relation) join pg_class on oid = relid where relkind = 'r'
  loop
    execute format('create or replace trigger %I before truncate on %s execute function %s()',
      trigger_name, watched, handler);
    if replicated then
      execute format('alter table %s enable always trigger %I', watched, trigger_name);
    end if;
  end loop;
end
$$;

comment on procedure i18n.watch_truncate(regclass, text, regproc, boolean) is
  'pg-gettext: Puts a truncate trigger on a table and on each of its partitions.';
