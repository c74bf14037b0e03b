-- Removes pg-gettext. Generated: change the config, not this file.
--
-- It drops the objects whose comment starts with "pg-gettext", and stops if one of yours depends
-- on them. While translations are stored, it refuses to run unless you say:
--
--   psql -v destroy_translations=on -f uninstall.sql

\if :{?destroy_translations}
  set i18n.destroy_translations = :'destroy_translations';
\endif

\set ON_ERROR_STOP on
\encoding UTF8

begin isolation level read committed, read write;

-- These settings last for this transaction only.
do $$
begin
  perform pg_catalog.set_config(pg_catalog.concat('i18n.outer_', name), pg_catalog.current_setting(name), true)
  from pg_catalog.unnest(array['search_path', 'lock_timeout', 'role']) as name;
  set local search_path = pg_catalog, pg_temp;
  set local lock_timeout = '10s';
end
$$;

do $$
declare
  holder text := 'another install of pg-gettext';
  found_version integer := 0;
  owner name;
  locked regclass;
  mode text;
begin
  if current_setting('server_version_num')::integer < 150000 then
    raise exception 'pg-gettext needs PostgreSQL 15 or later, and this is %',
      current_setting('server_version')
      using errcode = 'feature_not_supported';
  end if;

  if coalesce(current_setting('i18n.outer_lock_timeout', true), '') = '' then
    raise warning 'this file is not running in one transaction, so a failure would leave it half done';
  end if;

  perform pg_advisory_xact_lock(8099556140292269432);  -- "pggettex" in ASCII

  if to_regprocedure('i18n.schema_version()') is not null and to_regclass('i18n.i18n_keys') is not null then
    found_version := i18n.schema_version();
  end if;
  if found_version > 1 then
    raise exception 'schema i18n has version %, which is newer than this file''s version 1',
      found_version
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Update pg-gettext and generate the file again.';
  end if;

  if found_version = 0 then
    return;
  end if;

  -- Whoever runs this, what is new must belong to the role that owns the rest.
  select pg_get_userbyid(proowner) into owner from pg_proc where oid = 'i18n.schema_version()'::regprocedure;
  if owner <> current_user then
    if not pg_has_role(owner, 'member') then
      raise exception 'pg-gettext was installed by role %, and you are not a member of it', owner
        using errcode = 'insufficient_privilege', hint = 'Run this file as that role.';
    end if;
    perform set_config('role', owner, true);
  end if;

  for locked, mode in
    select oid, case
      when oid in (select tgrelid from pg_trigger where not tgisinternal) then 'share row exclusive'
      else 'row exclusive'
    end
    from pg_class
    where relnamespace = 'i18n'::regnamespace and relkind = 'r'
      and starts_with(obj_description(oid, 'pg_class'), 'pg-gettext: ')
    order by relname
  loop
    holder := format('a transaction that uses %s', locked);
    execute format('lock table %s in %s mode', locked, mode);
  end loop;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock held by %', current_setting('lock_timeout'), holder
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

-- A view of the last install whose comment was replaced gets our mark back, below the new text.
do $$
declare
  unmarked regclass;
  wrapper regprocedure;
begin
  if to_regclass('i18n.v_declared_columns') is null then
    return;
  end if;
  for unmarked in
    select distinct rule.ev_class
    from i18n.v_declared_columns as declared
    join pg_rewrite as rule
      on rule.ev_class = to_regclass(format('%I.%I', declared.table_schema, declared.view_name))
    join pg_depend as used on (used.classid, used.objid) = ('pg_rewrite'::regclass, rule.oid)
    join pg_proc as routine on (used.refclassid, used.refobjid) = ('pg_proc'::regclass, routine.oid)
    where routine.pronamespace = 'i18n'::regnamespace
      and starts_with(routine.proname, 'current_') and routine.proname <> 'current_language'
      and coalesce(obj_description(rule.ev_class, 'pg_class'), '') !~ '(?n)^pg-gettext[ :]'
  loop
    execute format('comment on view %s is %L', unmarked, concat_ws(E'\n',
      obj_description(unmarked, 'pg_class'), 'pg-gettext (config): A translated view.'));
  end loop;

  -- After a restore with --no-comments, so do the wrappers.
  if obj_description('i18n.schema_version()'::regprocedure, 'pg_proc') is null then
    for wrapper in
      select objid from pg_depend
      where (objid, refobjid) in (
        (to_regprocedure('public._(text)'), 'i18n._(text)'::regprocedure),
        (to_regprocedure('public._(text, text)'), 'i18n._(text, text)'::regprocedure))
    loop
      execute format('comment on function %s is %L', wrapper, 'pg-gettext (config): A wrapper.');
    end loop;
  end if;
end
$$;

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

commit;
