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

set local i18n.lock_timeout = '10s';

-- These settings last for this transaction only.
do $$
begin
  perform pg_catalog.set_config(pg_catalog.concat('i18n.outer_', name), pg_catalog.current_setting(name), true)
  from pg_catalog.unnest('{search_path,lock_timeout,role,jit,quote_all_identifiers}'::pg_catalog.text[]) as name;
  set local search_path = pg_catalog, pg_temp;
  perform set_config('jit', 'off', true), set_config('quote_all_identifiers', 'off', true),
    set_config('lock_timeout', coalesce(nullif(current_setting('i18n.lock_timeout', true), ''), '10s'), true);
end
$$;

do $$
declare
  install_lock constant bigint := 8099556140292269432;  -- "pggettex" in ASCII
  owner name;
begin
  if current_setting('server_version_num')::integer < 150000 then
    raise exception 'pg-gettext needs PostgreSQL 15 or later, and this is %', current_setting('server_version')
      using errcode = 'feature_not_supported';
  elsif coalesce(current_setting('i18n.outer_lock_timeout', true), '') = '' then
    raise warning 'this file is not running in one transaction, so a failure would leave it half done';
  end if;

  perform pg_advisory_xact_lock(install_lock);

  if to_regprocedure('i18n.schema_version()') is null then
    return;
  elsif to_regclass('i18n.i18n_keys') is null then
    raise exception 'pg-gettext did not create i18n.schema_version(), and will not overwrite it'
      using errcode = 'duplicate_object', hint = 'Rename yours.';
  elsif i18n.schema_version() > 2 then
    raise exception 'schema i18n has version %, which is newer than this file''s version 2', i18n.schema_version()
      using errcode = 'object_not_in_prerequisite_state', hint = 'Update pg-gettext and generate the file again.';
  end if;

  -- Whoever runs this, what is new must belong to the role that owns the rest.
  select pg_get_userbyid(proowner) into owner from pg_proc where oid = 'i18n.schema_version()'::regprocedure;
  if not pg_has_role(owner, 'member') then
    raise exception 'pg-gettext was installed by role %, and you are not a member of it', owner
      using errcode = 'insufficient_privilege', hint = 'Run this file as that role.';
  elsif owner <> current_user then
    perform set_config('role', owner, true);
  end if;
exception when lock_not_available then
  raise exception 'gave up after % waiting for the advisory lock that keeps out another install of pg-gettext, held by %',
    current_setting('lock_timeout'), (
      select string_agg(format('role %s (process %s)', usename, pid), ', ')
      from pg_locks join pg_database on oid = database left join pg_stat_activity using (pid)
      where locktype = 'advisory' and granted and pg_database.datname = current_database()
        and (classid::bigint << 32) + objid::bigint = install_lock)
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

create schema i18n_install;

create view i18n_install.own_objects as
  select replace(described.type, ' object', '') as kind, described.identity, note.objoid as id,
    concat_ws('.', nspname, owned.name) as name, owned.owner, owned.acl,
    note.description ~ '(?n)^pg-gettext [(]config[)]: ' as from_config, note.ctid as noted_at
  from pg_description as note
  cross join lateral (
    select tableoid, relnamespace, relname, relowner, relacl from pg_class where oid = note.objoid and relpersistence <> 't'
    union all
    select tableoid, pronamespace, proname, proowner, coalesce(proacl, acldefault('f', proowner)) from pg_proc where oid = note.objoid
    union all
    select tableoid, null, nspname, nspowner, nspacl from pg_namespace where oid = note.objoid
    union all
    select tableoid, stxnamespace, stxname, stxowner, null from pg_statistic_ext where oid = note.objoid
    union all
    select pg_trigger.tableoid, null, tgname, proowner, null
    from pg_trigger join pg_proc on pg_proc.oid = tgfoid where pg_trigger.oid = note.objoid
    union all
    select pg_policy.tableoid, null, polname, relowner, null
    from pg_policy join pg_class on pg_class.oid = polrelid where pg_policy.oid = note.objoid
  ) as owned (catalog, schema, name, owner, acl)
  left join pg_namespace on pg_namespace.oid = owned.schema
  cross join pg_identify_object(note.classoid, note.objoid, 0) as described
  where owned.catalog = note.classoid and note.objsubid = 0 and note.objoid >= 16384  -- Lower ones are PostgreSQL's own.
    and note.description ~ '(?n)^pg-gettext( [(]config[)])?: ' and pg_has_role(owned.owner, 'usage');

-- Runs a statement that takes this lock on these relations. It waits briefly and lets go again, ever
-- longer, so that others neither queue behind it nor deadlock with it. In the end it says who was in the way.
create procedure i18n_install.run(statement text, lock_mode text, variadic relations regclass[])
  language plpgsql set lock_timeout from current
as $$
declare
  patience constant text := current_setting('lock_timeout');
  remaining integer := coalesce(nullif(date_part('epoch', patience::interval), 0), 3600) * 1000;
  attempt integer := 100;
  conflicting constant text := case lock_mode
    when 'access share' then '^AccessExclusive'
    when 'share update exclusive' then '^(Share|Exclusive|AccessExclusive)'
    when 'share row exclusive' then '^(?!AccessShare|RowShare)'
    else ''
  end;
begin
  while remaining > 0 loop
    begin
      perform set_config('lock_timeout', least(attempt, remaining)::text, true);
      execute statement;
      return;
    exception when lock_not_available then
      remaining := remaining - attempt;
      attempt := attempt * 3 / 2;
    end;
  end loop;
  raise exception 'gave up after % waiting for a lock on %', patience, coalesce((
      select string_agg(distinct format('%s, held by role %s (process %s)',
        pg_describe_object('pg_class'::regclass, relation, 0), usename, pid), ' or ')
      from pg_locks left join pg_stat_activity using (pid)
      where relation = any (relations::oid[]) and granted and mode ~ conflicting and pid is distinct from pg_backend_pid()
        and database = (select oid from pg_database where datname = current_database())
    ), array_to_string(relations, ' or '))
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

create procedure i18n_install.drop_own_objects(doomed oid[])
  language plpgsql set client_min_messages = warning
as $$
declare
  own record;
  obstacle text;
  obstacles text[];
  postponed oid[];
begin
  for own in
    select id, kind, identity, coalesce(
      (select tgrelid from pg_trigger where oid = id), (select polrelid from pg_policy where oid = id), id) as relation
    from i18n_install.own_objects where id = any (doomed) order by kind desc, identity
  loop
    obstacle := (select string_agg(pg_describe_object(catalog, attached.id, 0), ', ') from (
      select tableoid, oid from pg_trigger
      where tgrelid = own.id and not tgisinternal and tgfoid not in (select id from i18n_install.own_objects)
      union all
      select tableoid, oid from pg_rewrite where ev_class = own.id and rulename <> '_RETURN'
    ) as attached (catalog, id));
    if obstacle is not null then
      raise exception 'cannot drop % %: % would be lost', own.kind, own.identity, obstacle
        using errcode = 'dependent_objects_still_exist', hint = 'Drop that first, then run this file again.';
    end if;
    begin
      call i18n_install.run(format('drop %s if exists %s', own.kind, own.identity), 'access exclusive', own.relation);
    exception when dependent_objects_still_exist then
      get stacked diagnostics obstacle = pg_exception_detail;
      postponed := postponed || own.id;
      obstacles := obstacles || string_to_array(obstacle, E'\n');
    end;
  end loop;
  -- Our objects depend on each other, so whatever failed is tried again after the rest. Nothing cascades.
  if postponed @> doomed then
    raise exception E'cannot drop objects of pg-gettext that others depend on:\n%',
      (select string_agg(distinct line, E'\n') from unnest(obstacles) as line)
      using errcode = 'dependent_objects_still_exist', hint = 'Change or drop your objects among these, then run this file again.';
  elsif postponed is not null then
    call i18n_install.drop_own_objects(postponed);
  end if;
end
$$;

-- A view or wrapper of the last install that has lost its mark gets it back, unless it is one of yours by now.
do $$
declare
  kind text;
  name text;
begin
  if to_regprocedure('i18n.install_record()') is null then
    return;
  end if;
  for kind, name in
    select found.kind, found.name from (
      select 'view', oid::regclass::text, oid from pg_class where relkind = 'v'
      union all
      select 'function', oid::regprocedure::text, oid from pg_proc where proname = '_'
    ) as found (kind, name, id)
    where (select i18n.install_record() -> 'objects') ? (found.kind || ' ' || found.name) and case
      when id in (select own.id from i18n_install.own_objects as own) then false
      else found.name ~ '^i18n(_lib|_internal)?[.]' or pg_get_function_sqlbody(id) like 'RETURN i18n._(%'
        or pg_get_viewdef(id) ~ 'i18n(_lib)?[.](text_set|current_text_set|current_indexed_language)[(]' end
  loop
    execute format('comment on %s %s is %L', kind, name,
      concat_ws(E'\n', case kind when 'view' then obj_description(name::regclass, 'pg_class') end, 'pg-gettext (config): Marked again.'));
  end loop;
end
$$;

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

do $$
begin
  execute (select 'drop routine ' || string_agg(oid::regprocedure::text, ', ')
    from pg_proc where pronamespace = 'i18n_install'::regnamespace);
  drop view i18n_install.own_objects;
  drop schema i18n_install;
end
$$;

commit;
