do $$
declare
  destroy constant boolean := nullif(current_setting('i18n.destroy_translations', true), '');
  store regclass;
  stored bigint := 0;
begin
  if to_regprocedure('i18n.own_objects()') is null then
    raise notice 'pg-gettext is not installed in this database';
    return;
  end if;

  if exists (select from pg_extension where extname = 'pg_gettext') then
    raise exception 'pg-gettext is installed as an extension'
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Install a config with no tables and "publicWrappers": false, then run "drop extension pg_gettext".';
  end if;

  for store in
    select oid from pg_class
    where relnamespace = 'i18n'::regnamespace and relname in ('i18n_translations', 'i18n_row_translations')
  loop
    execute format('select $1 + count(*) from %s', store) into stored using stored;
  end loop;
  if stored > 0 and destroy is not true then
    raise exception 'uninstalling would destroy % translations', stored
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Export them first. Then run psql with -v destroy_translations=on.';
  end if;

  call i18n.drop_own_objects(including_core => true, kept_relations => '{}', kept_routines => '{}');

  if to_regprocedure('i18n.own_objects()') is not null then
    raise exception 'the objects of pg-gettext have lost the comments that mark them'
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Run install.sql, which puts them back, and then this file again.';
  end if;
end
$$;
