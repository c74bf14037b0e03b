do $$
declare
  destroy constant boolean := nullif(current_setting('i18n.destroy_translations', true), '');
  own record;
  stored bigint := 0;
begin
  if to_regprocedure('i18n.schema_version()') is null then
    raise notice 'pg-gettext is not installed in this database';
    return;
  elsif exists (select from pg_extension where extname = 'pg_gettext') then
    raise exception 'pg-gettext is installed as an extension'
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Install a config with no tables and "publicWrappers": false, then run "drop extension pg_gettext".';
  elsif obj_description(to_regprocedure('i18n.schema_version()'), 'pg_proc') is null then
    raise exception 'the objects of pg-gettext have lost the comments that mark them'
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Run install.sql, which puts them back, and then this file again.';
  end if;

  for own in select identity from i18n_install.own_objects where name in ('i18n.i18n_translations', 'i18n.i18n_row_translations') loop
    call i18n_install.run(format('lock table %s', own.identity), 'access exclusive', own.identity::regclass);
    execute format('select $1 + count(*) from %s', own.identity) into stored using stored;
  end loop;
  if stored > 0 and destroy is not true then
    raise exception 'uninstalling would destroy % translations', stored
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Export them first. Then run psql with -v destroy_translations=on.';
  end if;
  for own in select identity from i18n_install.own_objects where name in ('i18n.i18n_history', 'i18n.i18n_row_history') loop
    execute format('select $1 + count(*) from %s', own.identity) into stored using stored;
  end loop;
  if stored > 0 and destroy is not true then
    raise exception 'uninstalling would destroy the history of % edits', stored
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Save i18n.v_history first. Then run psql with -v destroy_translations=on.';
  end if;

  -- A trigger that has lost its mark goes with its function.
  for own in
    select tgname, tgrelid::regclass as relation from pg_trigger
    where tgfoid in (select id from i18n_install.own_objects) and tgparentid = 0
  loop
    call i18n_install.run(format('drop trigger %I on %s', own.tgname, own.relation), 'access exclusive', own.relation);
  end loop;
  declare
    doomed constant oid[] := array(select id from i18n_install.own_objects where kind <> 'schema');
  begin
    call i18n_install.drop_own_objects(doomed);
  end;

  for own in select identity from i18n_install.own_objects where kind = 'schema' loop
    begin
      execute format('drop schema %s', own.identity);
    exception when dependent_objects_still_exist then
      raise warning 'schema % stays, because it holds objects of yours', own.identity;
    end;
  end loop;
end
$$;
