-- The other tables are derived: triggers fill them again as a restore loads these.
do $$
declare
  stored constant regclass[] := array(
    select oid from pg_class where relnamespace = 'i18n'::regnamespace and relkind = 'r' and starts_with(relname, 'i18n_'));
  counters constant regclass[] := array(
    select oid from pg_class join pg_depend on (classid, objid) = (pg_class.tableoid, oid)
    where relkind = 'S' and refobjid = any (stored::oid[]));
  relation regclass;
begin
  foreach relation in array stored || counters loop
    perform pg_extension_config_dump(relation, '');
  end loop;
end
$$;
