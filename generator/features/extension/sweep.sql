-- What an older version left may still be in use by its views. install.sql replaces those, and drops it.
do $$
declare
  leftovers constant oid[] := array(
    select id from i18n_install.untouched intersect select objid from pg_depend where deptype = 'e');
  member text;
begin
  if to_regprocedure('i18n.install_record()') is null then
    call i18n_install.drop_own_objects(leftovers);
  end if;
  for member in select kind || ' ' || identity from i18n_install.untouched where id = any (leftovers) loop
    execute 'alter extension pg_gettext drop ' || member;
  end loop;
end
$$;
