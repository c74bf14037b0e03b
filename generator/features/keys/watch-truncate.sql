-- A partition inherits the row triggers of its table, but not this one.
create procedure i18n_install.watch_truncate(relation regclass, trigger_name text, handler regproc, enabled text default null)
  language plpgsql
as $$
declare
  watched regclass;
begin
  for watched in
    select relation
    union
    select relid from pg_partition_tree(relation) join pg_class on oid = relid where relkind = 'r'
  loop
    call i18n_install.install_trigger(watched, trigger_name, 'before truncate', format('execute function %s()', handler), enabled);
  end loop;
end
$$;
