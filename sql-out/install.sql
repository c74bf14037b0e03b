-- pg-gettext, schema version 2. Generated: change the config, not this file.
--
-- Run it with psql -f, as the database's owner. It is one transaction.
-- It needs PostgreSQL 15 or later and no superuser. A second run changes nothing.
--
-- Creates    the schemas i18n, i18n_lib and i18n_internal
--            public._(text) and public._(text, text)
--            the view public.v_relationships on relationship
--            the view public.v_document_types on document_type
-- Features   plurals, catalogs, alphabetical, rows, history
-- Locks      A second run holds up no writer. After a change of the config, writers of translations
--            wait until it commits, and so do the readers of a view that changes.
--            Your tables are only read, and get no trigger.
--            It gives up after waiting 10s for a lock.
-- Grants     read the catalog and the views, register strings, set their own language: public
--            write translations: the owner alone
-- Drops      only its own objects that have left the config, and never with cascade. Its own
--            are those whose comment starts with "pg-gettext".

\set ON_ERROR_STOP on
\encoding UTF8

begin isolation level read committed, read write;

set local i18n.lock_timeout = '10s';

-- == Part frame ===============================================================================
-- Takes the install's lock, checks the version, and makes the tools that the other parts call.
--
-- Creates  the schemas i18n (the interface), i18n_lib (what it calls as the reader) and
--          i18n_internal (closed to all), and i18n_install, which is gone again at the end.
-- Trusts   the comment "pg-gettext: ..." as the mark of its own objects. It replaces no others.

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
  if exists (select from pg_extension where extname = 'pg_gettext' and extversion <> '0.2.0') then
    raise exception 'extension pg_gettext has version %, and this file is from version %',
      (select extversion from pg_extension where extname = 'pg_gettext'), '0.2.0'
      using errcode = 'object_not_in_prerequisite_state', hint = 'Run "alter extension pg_gettext update" first.';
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

-- What the last install left, and what this one is for.
create unlogged table i18n_install.state (wanted jsonb, former jsonb, former_columns jsonb, foreign_objects oid[]);

create procedure i18n_install.prepare(package text, config text, roles text[], watched_tables text[] default '{}')
  language plpgsql
as $$
declare
  state i18n_install.state;
  name text;
  purpose text;
  lock_mode text;
  tables regclass[];
begin
  for name in select unnest(roles) except select rolname from pg_roles except values ('public') loop
    raise exception 'role % does not exist', quote_ident(name)
      using errcode = 'undefined_object', hint = 'Create it, or change "roles" in the config.';
  end loop;

  if to_regclass('i18n.curr_lang') in (select oid from pg_class where relkind = 'r' except select id from i18n_install.own_objects)
    and to_regclass('i18n.keys') is not null and to_regclass('i18n.translations') is not null
  then
    raise exception 'this is a GNUmed database: schema i18n has its tables keys, translations and curr_lang'
      using errcode = 'duplicate_object', hint = 'To take them over with all their rows, set compat to "gnumed" in the config.';
  end if;

  for name, purpose in values
    ('i18n', 'Translations for the data in this database.'),
    ('i18n_lib', 'What the functions and views of schema i18n call. Not for direct use.'),
    ('i18n_internal', 'What only triggers and views may reach. Grant no usage on it.')
  loop
    if to_regnamespace(name) is null then
      execute format('create schema %I', name);
    elsif name = 'i18n' then
      continue;
    elsif to_regclass('i18n.i18n_keys') is null and name not in (select identity from i18n_install.own_objects) then
      raise exception 'pg-gettext did not create schema %, and will not use it', name
        using errcode = 'duplicate_schema', hint = 'Rename yours.';
    end if;
    execute format('comment on schema %I is %L', name, 'pg-gettext: ' || purpose);
  end loop;

  if to_regprocedure('i18n.install_record()') is not null then
    state.former := i18n.install_record();
  end if;
  if to_regprocedure('i18n.configured_roles()') is not null then
    execute 'select $1 || jsonb_build_object(''roles'', i18n.configured_roles())' into state.former using state.former;
  end if;
  state.wanted := jsonb_strip_nulls(jsonb_build_object(
    'package', package, 'version', 2, 'config', config, 'roles', roles, 'rows', state.former -> 'rows'));
  if to_regclass('i18n.v_declared_columns') is not null then
    state.former_columns := (select jsonb_agg(declared) from i18n.v_declared_columns as declared);
  end if;

  -- What the last install recorded is ours even without its mark.
  state.foreign_objects := array(
    select oid from pg_proc
    where (pronamespace = 'i18n'::regnamespace or proname = '_') and oid not in (select id from i18n_install.own_objects)
      and proname <> 'install_record' and (state.former is not null or to_regclass('i18n.i18n_keys') is null or proname = '_')
      and (state.former -> 'objects' ?| array['function ' || oid::regprocedure, 'procedure ' || oid::regprocedure]
        and (proname <> '_' or pg_get_function_sqlbody(oid) like 'RETURN %i18n.%')) is not true);
  insert into i18n_install.state select state.*;
  if to_regprocedure('i18n.schema_version()') is null then
    create function i18n.schema_version() returns integer language sql stable parallel safe return 0;
  end if;

  -- Only a new config keeps writers out, and only a new format also the readers of the catalog.
  for lock_mode, tables in
    select mode, array_agg(relation order by relation::text) from (
      select id::regclass, case when state.former -> 'version' = '2' then 'access share' else 'access exclusive' end
      from i18n_install.own_objects as own where own.kind = 'table' and not from_config
      union all
      select to_regclass(unnest(watched_tables || 'i18n.i18n_translations'::text)),
        case when state.former ? 'config' and state.former -> 'version' is distinct from '2'
          then 'access exclusive' else 'share row exclusive' end
      where state.former ->> 'config' is distinct from config
    ) as locked (relation, mode)
    where relation is not null group by mode order by mode
  loop
    call i18n_install.run(format('lock table %s in %s mode', array_to_string(tables, ', '), lock_mode), lock_mode, variadic tables);
  end loop;
  -- A table whose check is still due from earlier in this transaction could not be changed.
  if exists (select from pg_constraint where conname = 'settle' and connamespace = 'i18n_internal'::regnamespace) then
    set constraints i18n_internal.settle immediate;
  end if;
end
$$;

-- Names what keeps a declared table from getting its view.
create procedure i18n_install.check_table(
  schema_name text, table_name text, text_columns text[], other_columns text[], added_columns text[])
  language plpgsql
as $$
declare
  full_name constant text := format('%I.%I', schema_name, table_name);
  relation constant regclass := to_regclass(full_name);
  faults record;
begin
  select string_agg(distinct quote_ident(name), ', ') filter (where attname is null and name <> all (added_columns)) as missing,
    string_agg(distinct format('%I (%s)', name, format_type(atttypid, atttypmod)), ', ')
      filter (where name = any (text_columns) and typcategory not in ('S', 'E')) as no_text,
    string_agg(distinct quote_ident(attname), ', ') filter (where name = any (added_columns)) as taken
  into faults from unnest(text_columns || other_columns || added_columns) as name
  left join (pg_attribute join pg_type on pg_type.oid = atttypid) on attrelid = relation and attname = name and attnum > 0;

  if relation is null then
    raise exception 'table % does not exist', full_name
      using errcode = 'undefined_table', hint = 'Create it first, or correct the config. Names are taken exactly as written.';
  elsif faults.missing is not null then
    raise exception 'column % of table % does not exist', faults.missing, full_name
      using errcode = 'undefined_column', hint = 'Correct the config. Names are taken exactly as written.';
  elsif faults.no_text is not null then
    raise exception 'column % of table % is not text, and cannot be translated', faults.no_text, full_name
      using errcode = 'datatype_mismatch', hint = 'Translated columns are text, varchar, citext, an enum, or a domain over one.';
  elsif faults.taken is not null then
    raise exception 'table % already has a column %', full_name, faults.taken
      using errcode = 'duplicate_column', hint = 'Give the translated column another name with "as".';
  end if;
  call i18n_install.run(format('select from %s limit 0', relation), 'access share', relation);
end
$$;

-- "comment on" waits for a writer whose trigger has analyzed the table, so an unchanged one is left alone.
create procedure i18n_install.comment_on(relation regclass, note text, column_name name default null)
  language plpgsql
as $$
begin
  delete from i18n_install.earlier where id = relation;
  if note is distinct from col_description(relation,
    coalesce((select attnum from pg_attribute where attrelid = relation and attname = column_name), 0))
  then
    call i18n_install.run(format('comment on %s is %L',
      coalesce('column ' || relation || '.' || column_name, 'table ' || relation), note), 'share update exclusive', relation);
  end if;
end
$$;

-- The statements that give a view made anew its owner and grants back, and those of the columns that stay.
create function i18n_install.restoration(existing regclass, draft regclass) returns text
  language sql stable
as $$
  with kept (column_name, acl, statement) as (
    select null::name, relacl, format('alter view %s owner to %s', existing, relowner::regrole) from pg_class where oid = existing
    union all
    select attname, attacl, format('comment on column %s.%I is %L', existing, attname, col_description(existing, attnum))
    from pg_attribute where attrelid = existing and attname in (select attname from pg_attribute where attrelid = draft)
  )
  select string_agg(statement, '; ' order by place) from (
    -- Default privileges may give the new view grants that the old one had lost.
    select 1, format('revoke all on %s from %s', existing, coalesce(nullif(grantee, 0)::regrole::text, 'public'))
    from pg_default_acl, aclexplode(defaclacl) where pg_get_userbyid(grantee) <> current_user
    union all
    select 2, statement from kept
    union all
    select 3, format('grant %s %s on %s to %s %s', privilege_type, '(' || quote_ident(column_name) || ')', existing,
      coalesce(nullif(grantee, 0)::regrole::text, 'public'), case when is_grantable then 'with grant option' end)
    from kept, aclexplode(acl)
  ) as statements (place, statement)
$$;

-- Creates a view, or updates it and keeps its grants and the views on it.
create procedure i18n_install.install_view(schema_name text, view_name text, description text, query text,
  options text[] default '{security_invoker=true}')
  language plpgsql
as $$
declare
  full_name constant text := format('%I.%I', schema_name, view_name);
  existing constant regclass := to_regclass(full_name);
  head constant text := concat('view ', full_name, ' with (' || nullif(array_to_string(options, ', '), '') || ')', ' as ');
  note constant text := obj_description(existing, 'pg_class');
  -- Your own text above our mark stays.
  marking constant text := format('comment on view %s is %L', full_name,
    concat_ws(E'\n', nullif(regexp_replace(note, E'(^|\n)pg-gettext[ :].*', ''), ''), description));
  keeps_columns boolean;
  wanted_order text;
  kept_order text;
begin
  if existing is null then
    execute 'create ' || head || query;
  elsif (note ~ '(?n)^pg-gettext[ :]' or pg_get_viewdef(existing) ~ '(_lib[.]text_set|current_text_set|current_indexed_language)[(]'
    or schema_name ~ '^i18n(_lib|_internal)?$' and (select former -> 'objects' ? ('view ' || existing) from i18n_install.state)) is not true
  then
    raise exception 'pg-gettext did not create %, and will not overwrite it', full_name
      using errcode = 'duplicate_object', hint = 'Rename yours, or give the view another name in the config.';
  else
    -- PostgreSQL replaces a view in place only if its columns stay and new ones come last.
    execute 'create view i18n_install.draft as ' || query;
    select
      bool_and((present.atttypid, present.atttypmod, present.attcollation)
        is not distinct from (wanted.atttypid, wanted.atttypmod, wanted.attcollation))
        filter (where present.attnum is not null),
      string_agg(quote_ident(attname), ', ' order by wanted.attnum),
      string_agg(quote_ident(attname), ', ' order by present.attnum, wanted.attnum)
    into keeps_columns, wanted_order, kept_order
    from (select * from pg_attribute where attrelid = existing) as present
    full join (select * from pg_attribute where attrelid = to_regclass('i18n_install.draft')) as wanted using (attname);

    if keeps_columns and kept_order <> wanted_order then
      query := format('select %s from (%s) as translated', kept_order, query);
      execute 'drop view i18n_install.draft; create view i18n_install.draft as ' || query;
    end if;
    -- Leaving an unchanged view alone spares its readers the lock.
    if not keeps_columns then
      query := query || '; ' || i18n_install.restoration(existing, to_regclass('i18n_install.draft'));
      execute marking;
      call i18n_install.drop_own_objects(array[existing::oid]);
      execute 'create ' || head || query;
    elsif pg_get_viewdef(existing) <> pg_get_viewdef(to_regclass('i18n_install.draft'))
      or (select coalesce(reloptions, '{}') <> options from pg_class where oid = existing)
    then
      call i18n_install.run('create or replace ' || head || query, 'access exclusive', existing);
    end if;
    drop view i18n_install.draft;
  end if;
  execute marking;
exception when dependent_objects_still_exist then
  raise exception E'view % loses or changes a column, and others depend on it:\n%', full_name, sqlerrm
    using errcode = 'dependent_objects_still_exist',
      hint = 'Drop these, run this file, and create them again. Or keep the column in the config.';
end
$$;

-- "create trigger name fires on relation action". An unchanged one is left alone, which spares
-- the table's writers the lock; a digest in its comment tells. "enabled" is always or replica.
create procedure i18n_install.install_trigger(relation regclass, name text, fires text, action text, enabled text default null)
  language plpgsql set client_min_messages = warning
as $$
declare
  statement constant text := format(case
      when action like 'deferrable%' then 'drop trigger if exists %1$I on %3$s; create constraint trigger %1$I %2$s on %3$s %4$s;'
      else 'create or replace trigger %I %s on %s %s;'
    end, name, fires, relation, action)
    || case when enabled is not null then format('alter table %s enable %s trigger %I', relation, enabled, name) else '' end;
  digest text;
  note text;
begin
  for is_made in 0 .. 1 loop
    select 'pg-gettext: ' || left(encode(sha256(convert_to(concat(statement, pg_get_triggerdef(oid), array(
        select distinct tgenabled from pg_trigger as clone
        where (clone.tgfoid, clone.tgname) = (main.tgfoid, main.tgname) and (oid = main.oid or tgparentid <> 0))), 'UTF8')), 'hex'), 16),
      obj_description(oid, 'pg_trigger')
    into digest, note from pg_trigger as main where (tgrelid, tgname) = (relation, name);
    exit when is_made = 1 or digest = note;
    call i18n_install.run(statement, 'share row exclusive', relation);
  end loop;
  execute format('comment on trigger %I on %s is %L', name, relation, digest);
end
$$;

-- Readers may use all that this install made outside i18n_internal, but for the names given here.
create procedure i18n_install.grant_rights(readers text[], translators_use text[], translators_write text[], owner_uses text[],
  translators text[] default '{}', readers_use text[] default '{}', readers_write text[] default '{}')
  language plpgsql
as $$
begin
  execute array_to_string(array(
    with own as (
      select id, name, owner, acl, name ~ '^i18n(_lib|_internal)?([.]|$)' as is_inside,
        replace(kind, 'view', 'table') || ' ' || identity as target,
        case when kind in ('table', 'view') then 'SELECT' else 'EXECUTE' end as use
      from i18n_install.own_objects where kind in ('table', 'view', 'function', 'procedure')
      union all
      select oid, nspname, nspowner, nspacl, true, 'schema ' || nspname, 'USAGE'
      from pg_namespace where nspname in ('i18n', 'i18n_lib', 'i18n_internal')
    ),
    wanted as (
      select target, privilege, role
      from own, lateral (
        select use, case
          when name = any (translators_use) then translators
          when name = any (readers_use) or name <> all (owner_uses) and name !~ '^i18n_internal' then readers
        end
        union all
        select unnest('{INSERT,UPDATE,DELETE}'::text[]),
          case when name = any (readers_write) then readers when name = any (translators_write) then translators end
      ) as rule (privilege, roles), unnest(roles) as role
    ),
    present as (
      select own.*, privilege_type as privilege, case grantee when 0 then 'public' else pg_get_userbyid(grantee) end::text as role,
        grantee in (select (aclexplode(defaclacl)).grantee from pg_default_acl where defaclrole = owner) as by_default
      from own, aclexplode(nullif(acl, '{}')) where grantee <> owner
    )
    -- Your own grants stay. What goes came from a former config, from default privileges, or from PostgreSQL.
    select format('revoke %s on %s from %I', privilege, target, role)
    from present, i18n_install.state
    where (target, privilege, role) not in (table wanted) and id not in (select id from i18n_install.untouched)
      and (name = 'i18n_internal' or (role, privilege) = ('public', 'EXECUTE')
        or former -> 'roles' ? role and former -> 'roles' <> state.wanted -> 'roles' and (is_inside or role <> all (readers))
        or by_default and is_inside and (privilege = 'EXECUTE' or (target, privilege, readers[1]) not in (table wanted)))
    union all (
      select format('grant %s on %s to %I', privilege, target, role) from wanted join own using (target)
      where (target, privilege, role) not in (select target, privilege, role from present)
        and id not in (select id from i18n_install.untouched)
      order by 1)), '; ');
end
$$;

-- == Check the roles, make the schemas, and take the locks ====================================
call i18n_install.prepare(package => '0.2.0', config => 'caeffaa1bb35f111', roles => array['public']);

-- == Part storage =============================================================================
-- The tables. A numbered step runs once, on a database that is older than its number.
--
-- Creates  the tables i18n.i18n_*, which hold the data, and the derived ones beside them. The tables
--          of an optional feature are always there, so that leaving it out destroys nothing.
-- Trusts   i18n.schema_version() to say which steps have run.

do $step$
begin
  if i18n.schema_version() >= 1 then
    return;
  end if;

  -- A B-tree refuses long entries, so texts are indexed through these two.
  create function i18n.entry_key(context text, orig text) returns bytea
    language sql immutable parallel safe
    return sha256(decode(
      replace(context collate "C", E'\\', E'\\\\') || E'\\000' || replace(orig collate "C", E'\\', E'\\\\'),
      'escape'));

  -- A digest has 64 bytes, so no text of that length stands for itself.
  create function i18n.lookup_key(content text) returns text
    language sql immutable parallel safe
    return case
      when octet_length(content) < 64 or octet_length(content) between 65 and 800 then content
      else encode(sha256(decode(replace(content collate "C", E'\\', E'\\\\'), 'escape')), 'hex')
    end;

  -- The planner would scan a table of one page, which takes twice as long as a probe of its index.
  create function i18n.prefer_index(content text) returns text
    language plpgsql immutable parallel safe cost 10000
    as 'begin return content; end';

  create table i18n.i18n_keys (
    orig text not null,
    context text not null default '',
    plural text,
    comment text,
    locations text[],
    flags text[],
    id bigint generated by default as identity primary key
  );
  create unique index i18n_keys_entry on i18n.i18n_keys (i18n.entry_key(context, orig));

  create table i18n.i18n_translations (
    lang text not null,
    orig text not null,
    trans text not null default '',
    context text not null default '',
    plurals text[],
    fuzzy boolean not null default false,
    comment text,
    id bigint generated by default as identity primary key
  );
  create unique index i18n_translations_entry
    on i18n.i18n_translations (lang, i18n.entry_key(context, orig));
  create index i18n_translations_orig on i18n.i18n_translations using hash (orig);

  create table i18n.i18n_languages (
    lang text primary key
  );

  create table i18n.i18n_curr_lang (
    db_user name primary key default current_user,
    lang text not null
  );

  -- The tables below hold nothing of their own: triggers derive them from the ones above.
  create table i18n.resolved_texts (
    text_set text collate "C" not null,
    context_key text collate "C" not null,
    orig_key text collate "C" not null,
    lang text not null,
    trans text not null,
    primary key (text_set, context_key, orig_key)
  );
  -- The planner then expects the largest set. If it expected a tiny one, it would read all of the
  -- set for each row of a view.
  alter table i18n.resolved_texts
    alter text_set set (n_distinct = 1),
    alter context_key set (n_distinct = 1),
    alter orig_key set (n_distinct = -1);

  create table i18n.language_routes (
    lang text collate "C" primary key,
    text_set text collate "C" not null,
    unique (lang, text_set)
  );
  create index language_routes_lookup on i18n.language_routes (i18n.prefer_index(lang));

  -- The foreign key keeps a concurrent change of the routes from leaving a stale copy here.
  create table i18n.role_routes (
    db_user text collate "C" primary key,
    lang text not null,
    route text collate "C",
    text_set text collate "C",
    foreign key (route, text_set) references i18n.language_routes (lang, text_set) on delete set null
  );
  create index role_routes_lookup on i18n.role_routes (i18n.prefer_index(db_user));

  create table i18n.catalog_lock (
    only_row boolean primary key default true check (only_row),
    writer xid8 not null,
    written_at timestamptz not null
  );

  create table i18n.i18n_plural_rules (
    lang text primary key,
    plural_forms text not null,
    form_count integer not null,
    postfix text[] not null
  );

  create table i18n.i18n_shipped_translations (
    lang text,
    entry bytea,
    trans text not null,
    plurals text[],
    fuzzy boolean not null,
    primary key (lang, entry)
  );

  create table i18n.i18n_shipped_keys (
    entry bytea primary key,
    owned boolean not null,
    plural text,
    comment text,
    locations text[],
    flags text[]
  );

  create table i18n.i18n_shipped_plural_rules (
    lang text primary key,
    plural_forms text not null
  );

  create table i18n.i18n_row_translations (
    row_ref text collate "C" not null,
    lang text not null,
    orig text not null,
    trans text not null,
    fuzzy boolean not null default false,
    primary key (row_ref, lang)
  );
  create index i18n_row_translations_lang on i18n.i18n_row_translations (lang);

  -- They let the editor find the few fuzzy entries, or one context's keys, in a large catalog.
  create index i18n_translations_fuzzy on i18n.i18n_translations (lang) where fuzzy;
  create index i18n_keys_context on i18n.i18n_keys (i18n.lookup_key(context), id) where context <> '';

  create or replace function i18n.schema_version() returns integer
    language sql stable parallel safe return 1;
end
$step$;

do $step$
begin
  if i18n.schema_version() >= 2 then
    return;
  end if;

  -- A digest is taken of UTF-8, and a length counts characters, so that both survive a change of encoding.
  create or replace function i18n.entry_key(context text, orig text) returns bytea
    language plpgsql immutable strict parallel safe cost 20
  as $$
  declare
    target constant pg_catalog.name := case
      when pg_catalog.getdatabaseencoding() operator(pg_catalog.=) 'SQL_ASCII' then 'SQL_ASCII' else 'UTF8' end;
  begin
    return pg_catalog.sha256(pg_catalog.convert_to(context, target)
      operator(pg_catalog.||) pg_catalog.decode('00', 'hex') operator(pg_catalog.||) pg_catalog.convert_to(orig, target));
  end
  $$;

  create or replace function i18n.lookup_key(content text) returns text
    language sql immutable parallel safe
    return case
      when octet_length(content) <= 256 or length(content) <= 256 then content
      else left(content, 200) || encode(i18n.entry_key('', content), 'hex')
    end;

  -- Made anew, because sessions cache an index's expression, and not even reindex makes them forget it.
  drop index if exists i18n.i18n_keys_entry, i18n.i18n_translations_entry, i18n.i18n_keys_context;
  create unique index i18n_keys_entry on i18n.i18n_keys (i18n.entry_key(context, orig));
  create unique index i18n_translations_entry on i18n.i18n_translations (lang, i18n.entry_key(context, orig));
  create index i18n_keys_context on i18n.i18n_keys (i18n.lookup_key(context), id) where context <> '';

  -- With the source text first, a probe mostly compares one column.
  alter table i18n.resolved_texts drop constraint resolved_texts_pkey, add primary key (orig_key, text_set, context_key);

  alter table i18n.role_routes drop constraint role_routes_route_text_set_fkey;
  alter table i18n.language_routes drop constraint language_routes_lang_text_set_key;
  drop index i18n.language_routes_lookup;
  comment on table i18n.role_routes is 'pg-gettext (config): Format 1 only.';
  comment on table i18n.catalog_lock is 'pg-gettext (config): Format 1 only.';
  comment on function i18n.prefer_index(text) is 'pg-gettext: Format 1 only.';

  -- The triggers of format 1 go from our tables now, and get a mark elsewhere.
  execute (
    select coalesce(string_agg(format(case when relnamespace = 'i18n'::regnamespace
        then 'drop trigger %I on %s' else 'comment on trigger %I on %s is ''pg-gettext: Format 1 only.'''
      end, tgname, tgrelid::regclass), '; '), '')
    from pg_trigger join pg_class on pg_class.oid = tgrelid join pg_proc on pg_proc.oid = tgfoid
    where tgparentid = 0 and proname !~ '^gnumed_' and pronamespace in ('i18n'::regnamespace, 'i18n_internal'::regnamespace)
      and tgfoid <> all (select unnest(foreign_objects) from i18n_install.state));

  create unlogged table i18n_internal.string_locks (
    string bigint primary key,
    writer xid8 not null
  ) with (fillfactor = 70);

  create unlogged table i18n_internal.claims (
    subject int8range not null,
    sharers int8multirange not null,
    holders int8multirange not null,
    exclude using gist (subject with &&, sharers with &&, holders with &&)
  );

  create or replace function i18n.schema_version() returns integer
    language sql stable parallel safe return 2;
end
$step$;

-- From here on, each part comments on all that it wants. What keeps its old comment is dropped at the end.
create unlogged table i18n_install.earlier as select id, noted_at from i18n_install.own_objects;

create view i18n_install.untouched as
  select * from i18n_install.own_objects join i18n_install.earlier using (id, noted_at)
  where kind <> 'schema' and (kind <> 'table' or from_config);

comment on function i18n.schema_version() is 'pg-gettext: The format of the stored data.';
comment on function i18n.entry_key(text, text) is
  'pg-gettext: A digest of a context and a source string, by which entries are unique.';
comment on function i18n.lookup_key(text) is 'pg-gettext: A short text itself, or the start and digest of a long one.';

call i18n_install.comment_on('i18n.i18n_keys', 'pg-gettext: The source strings to translate.');
call i18n_install.comment_on('i18n.i18n_translations', 'pg-gettext: One translation for each language, context and source string.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'trans',
  note => 'The text, or its first plural form. Empty counts as none.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'plurals', note => 'The plural forms after the first.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'fuzzy', note => 'A draft, which readers do not get.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'comment', note => 'The translator''s note.');
call i18n_install.comment_on('i18n.i18n_languages', 'pg-gettext: Languages to report on, beside those of the config.');
call i18n_install.comment_on('i18n.i18n_curr_lang', 'pg-gettext: Each role''s stored language.');
call i18n_install.comment_on('i18n.i18n_plural_rules', 'pg-gettext: Plural-Forms headers. Write lang and plural_forms.');
call i18n_install.comment_on('i18n.i18n_row_translations', 'pg-gettext: The translations of single rows. Use upd_row_tx().');
call i18n_install.comment_on('i18n.i18n_shipped_translations', 'pg-gettext: The translations as a compiled catalog last loaded them.');
call i18n_install.comment_on('i18n.i18n_shipped_keys', 'pg-gettext: The keys as a compiled catalog last loaded them.');
call i18n_install.comment_on('i18n.i18n_shipped_plural_rules', 'pg-gettext: The rules as a compiled catalog last loaded them.');
call i18n_install.comment_on('i18n.resolved_texts', 'pg-gettext: Derived. The best translation of each string in each text set.');
call i18n_install.comment_on('i18n.language_routes', 'pg-gettext: Derived. The text set of a language and its children.');
call i18n_install.comment_on('i18n_internal.string_locks',
  'pg-gettext: A row for each source string, on which its writers take turns.');
call i18n_install.comment_on('i18n_internal.claims', 'pg-gettext: What recent transactions have claimed. See claim().');

-- == Settings =================================================================================
create or replace function i18n.source_language() returns text
  language sql stable parallel safe return 'en';
comment on function i18n.source_language() is 'pg-gettext: The language that the data is written in.';

create or replace function i18n.default_language() returns text
  language sql stable parallel safe return null::text;
comment on function i18n.default_language() is 'pg-gettext: The language of users who chose none.';

create or replace function i18n.configured_languages() returns text[]
  language sql stable parallel safe return array['de', 'fr'];
comment on function i18n.configured_languages() is 'pg-gettext: The languages of the config.';

create or replace function i18n.configured_fallbacks() returns jsonb
  language sql stable parallel safe return '{"gsw":["de"]}'::jsonb;
comment on function i18n.configured_fallbacks() is 'pg-gettext: For a language, all that its fallbacks lead to.';

create or replace function i18n.features() returns text[]
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return array['plurals', 'catalogs', 'alphabetical', 'rows', 'history'];
comment on function i18n.features() is 'pg-gettext: The optional features that are installed.';

call i18n_install.install_view('i18n', 'v_declared_columns', 'pg-gettext: The translated columns of the config.', $view$
  select * from (
    values
      ('public', 'relationship', 'v_relationships', 'description', 'l10n_description', '', '{}'::text[], false, false, false, null::boolean, null::integer, false, false, null),
      ('public', 'document_type', 'v_document_types', 'name', 'l10n_name', 'document type', '{}'::text[], false, false, false, null::boolean, null::integer, false, false, null)
  ) as declared (table_schema, table_name, view_name, column_name, translated_name, context, key_columns,
    per_row, indexed, writable, collect, max_length, searched, is_unique, store)
$view$);

-- == Part languages ===========================================================================
-- Language tags, their parents and fallback chains, and the negotiation of a language.
--
-- Creates  functions that read nothing but the settings and which languages have texts.
-- Trusts   nothing.

-- From the Unicode CLDR. Copyright (c) Unicode, Inc., under the license at unicode.org/license.txt.
create or replace function i18n_lib.language_table(name text) returns jsonb
  language sql immutable strict parallel safe set search_path = pg_catalog, pg_temp
  return (select jsonb_object_agg(key, btrim(split_part(entry, ':', 1)))
  from string_to_table(translate(case name
    when 'aliases' then 'af: afr, ak: aka fat tw twi, am: amh, ar: ara arb, as: asm, az: aze azj, ba: bak, be:
      bel, bg: bul, bho: bh bih, bn: ben, br: bre, bs: bos, bua: bxr, ca: cat, cs: ces cze, cv: chv, cy: cym wel,
      da: dan, de: deu ger, doi: dgo, ee: ewe, el: ell gre, en: eng, eo: epo, es: spa, et: ekk est, eu: baq eus, fa:
      fas per pes, fa_AF: drw prs tnf, fi: fin, fil: tgl tl, fo: fao, fr: fra fre, fy: fry, ga: gle, gd: gla, gl:
      glg, gu: guj prp, ha: hau, he: heb iw, hi: hin, hr: hrv scr, hu: hun, hy: arm hye, ia: ina, id: in ind, ie:
      ile, ig: ibo, ii: iii, is: ice isl, it: ita, ja: jpn, jv: jav jw, ka: geo kat, kk: kaz, km: khm, kn: kan, ko:
      kor, kok: gom, ks: kas, ku: kmr kur, ky: kir, lb: ltz, lo: lao, lt: lit, lv: lav lvs, mi: mao mri, mk: mac
      mkd, ml: mal, mn: drh khk mon, mr: mar, ms: may msa zsm, mt: mlt, my: bur mya, ne: nep npi, nl: dut nld, nn:
      nno no_nyn no_nynorsk, no: nor, oc: oci, om: gaz orm, or: ori ory, pa: pan, pl: pol, ps: pbu pus, pt: por, qu:
      que quz, raj: mup, rm: roh, ro: mo mol ron rum, ru: rus, rw: kin, sa: cls san, sc: src srd, sd: snd, si: sin,
      sk: slk slo, sl: slv, so: som, sq: alb als sqi, sr: hbs scc sh srp, sr_ME: cnr, st: sot, su: sun, sv: swe, sw:
      swa swh, sw_CD: swc, syr: cld, ta: tam, te: tel, tg: tgk, th: tha, ti: tir, tk: tuk, tn: tsn, to: ton, tr:
      tur, tt: tat, ug: uig, uk: ukr, ur: urd, uz: uzb uzn, vi: vie, wo: wol, xh: xho, yi: ji, yo: yor, yue: zh_yue,
      za: zha zyb, zh: chi cmn zh_cmn zh_guoyu zho, zu: zul, en_GB: en_UK'
    when 'parents' then 'en_001: en_150 en_AG en_AI en_AU en_BB en_BM en_BS en_BW en_BZ en_CC en_CK en_CM en_CX
      en_CY en_DG en_DM en_ER en_FJ en_FK en_FM en_GB en_GD en_GG en_GH en_GI en_GM en_GS en_GY en_HK en_ID en_IE
      en_IL en_IM en_IN en_IO en_JE en_JM en_KE en_KI en_KN en_KY en_LC en_LR en_LS en_MG en_MO en_MS en_MT en_MU
      en_MV en_MW en_MY en_NA en_NF en_NG en_NR en_NU en_NZ en_PG en_PK en_PN en_PW en_RW en_SB en_SC en_SD en_SG
      en_SH en_SL en_SS en_SX en_SZ en_TC en_TK en_TO en_TT en_TV en_TZ en_UG en_VC en_VG en_VU en_WS en_ZA en_ZM
      en_ZW, en_150: en_AT en_BE en_CH en_CZ en_DE en_DK en_EE en_ES en_FI en_FR en_GE en_HU en_IT en_LT en_LV en_NL
      en_NO en_PL en_PT en_RO en_SE en_SI en_SK en_UA, es_419: es_AR es_BO es_BR es_BZ es_CL es_CO es_CR es_CU es_DO
      es_EC es_GT es_HN es_JP es_MX es_NI es_PA es_PE es_PR es_PY es_SV es_US es_UY es_VE, no: nb nn, pt_PT: pt_AO
      pt_CH pt_CV pt_FR pt_GQ pt_GW pt_LU pt_MO pt_MZ pt_ST pt_TL, zh_HK: zh_MO'
    when 'foreign parents' then 'en_IN: hi_Latn, fr_HT: ht'
    when 'scripts' then 'Adlm: Adlm, Arab: Arab apc ar ars az_IQ az_IR bal bal_Arab bgn bqi ckb fa ha_CM ha_SD
      kk_AF kk_CN kk_IR kk_MN ks ks_Arab ku_IQ ku_IR ku_LB ky_CN lrc ms_CC mzn pa_PK ps sd sd_Arab sdh skr tg_PK trw
      ug ur uz_AF @arab @arabic, Armn: Armn hy, Avst: Avst ae, Beng: Beng as bn mni mni_Beng @bengali, Cakm: Cakm
      ccp, Cans: Cans cr csw iu oj, Cher: Cher chr, Copt: Copt cop, Cyrl: Cyrl ab av az_RU ba be bg bua ce cu cv kaa
      kaa_Cyrl kk kk_Cyrl ku_AM ku_AZ ku_GE ku_TM kv ky mdf mk mn myv os ru sah sr sr_Cyrl tg tt tyv ug_KZ ug_MN uk
      uz_CN @cyrillic @cyrl, Deva: Deva bgc bho brx doi hi kok kok_Deva mai mr ne pi_IN raj sa sd_IN suz suz_Deva
      xnr @deva @devanagari, Dsrt: Dsrt, Ethi: Ethi am byn gez ti tig wal, Geor: Geor ka lzz_GE, Glag: Glag, Grek:
      Grek el, Gujr: Gujr gu, Guru: Guru pa pa_Guru, Hans: Hans yue_CN zh zh_Hans, Hant: Hant lzh yue yue_Hant zh_AU
      zh_BN zh_GB zh_GF zh_HK zh_ID zh_MO zh_PA zh_PF zh_PH zh_SR zh_TH zh_TW zh_US zh_VN, Hebr: Hebr he yi, Hmnp:
      Hmnp hnj hnj_Hmnp mww mww_Hmnp, Jpan: Jpan ja, Khmr: Khmr km, Khoj: Khoj, Knda: Knda kn, Kore: Kore ko, Laoo:
      Laoo lo, Latn: Latn az_Latn bs_Latn cnr ff_Latn hbs ku_Latn kxv_Latn ky_TR pi_Latn sh sr_ME sr_RO sr_TR
      su_Latn uz_Latn @ijekavianlatin @iqtelif @latin @latn @roman, Mlym: Mlym ml, Mong: Mong mn_CN, Mtei: Mtei,
      Mymr: Mymr my pi_MM shn, Nkoo: Nkoo nqo, Olck: Olck sat sat_Olck, Orya: Orya or, Osge: Osge osa, Rohg: Rohg
      rhg rhg_Rohg, Shaw: Shaw @shaw, Sind: Sind, Sinh: Sinh pi_LK si, Sunu: Sunu, Syrc: Syrc syr, Taml: Taml ta,
      Tavt: Tavt blt, Telu: Telu te, Tfng: Tfng shi shi_Tfng zgh, Thaa: Thaa dv, Thai: Thai pi_TH th, Tibt: Tibt bo
      dz, Vaii: Vaii vai vai_Vaii, Yiii: Yiii ii, Aran: Aran, Bopo: Bopo, Brai: Brai, Hang: Hang, Hani: Hani, Hira:
      Hira, Kana: Kana, Piqd: Piqd'
    when 'spellings' then 'bh: bho, in: id, iw: he, ji: yi, jw: jv, mo: ro, tl: fil, tw: ak, nb: no, no: nb,
      @arabic: Arab, @bengali: Beng, @cyrillic: Cyrl, @devanagari: Deva, @latin: Latn, @shaw: Shaw, sr@latn:
      sr_Latn, tt@iqtelif: tt_Latn, zh_CN: zh_Hans, zh_TW: zh_Hant'
    when 'likely' then '1: af_ZA ar_EG az_AZ be_BY bn_BD ca_ES da_DK de_DE ee_GH el_GR en_US es_ES fa_IR fi_FI
      fo_FO fr_FR ga_IE ha_NG hr_HR hu_HU it_IT ko_KR ku_TR lt_LT ms_MY ne_NP nl_NL ps_AF pt_BR qu_PE ro_RO ru_RU
      sk_SK sl_SI so_SO sq_AL sr_RS st_ZA sv_SE sw_TZ ta_IN tk_TM tn_ZA tr_TR uk_UA ur_PK vec_IT yo_NG yrl_BR yue_HK
      zh_CN, 2: en_GB es_MX'
  end, chr(10) || chr(13), '  '), ',') as entry, string_to_table(split_part(entry, ':', 2), ' ') as key
  where key <> '');

comment on function i18n_lib.language_table(text) is 'pg-gettext: Facts about tags: entries "value: key key", as a map.';

create or replace function i18n.normalize_tag(tag text) returns text
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- In a Turkish locale, the upper case of i is not I.
  typed constant text collate "C" := tag;
  shape constant text := '^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$';
  extensions constant text :=
    '^( *[a-z]{2,8}(?:[_-][a-z0-9]{2,16})*)(?:[_-][a-wyz0-9](?:[_-][a-z0-9]{2,8})+)+(?![a-z0-9])';
  scripts constant text[] := '{
    Adlm, Arab, Aran, Armn, Beng, Bopo, Brai, Cans, Cher, Cyrl, Deva, Ethi, Geor, Grek, Gujr, Guru, Hang, Hani,
    Hans, Hant, Hebr, Hira, Jpan, Kana, Khmr, Knda, Kore, Laoo, Latn, Mlym, Mong, Mtei, Mymr, Nkoo, Olck, Orya,
    Piqd, Shaw, Sinh, Syrc, Taml, Telu, Tfng, Thaa, Thai, Tibt, Vaii}'::text[];
  parts text[] collate "C";
  subtags text[] collate "C";
begin
  if typed ~ '^[a-z]{2,3}(_[A-Z]{2})?$' then
    return typed;
  end if;
  -- A tag that is too long sheds its extensions, such as -u-ca-gregory.
  parts := coalesce(
    regexp_match(typed, shape, 'i'),
    regexp_match(regexp_replace(typed, extensions, E'\\1', 'i'), shape, 'i'));
  subtags := string_to_array(replace(parts[1], '-', '_'), '_');
  for place in 1 .. coalesce(cardinality(subtags), 0) loop
    subtags[place] := case
      when place = 1 then lower(subtags[place])
      when length(subtags[place]) = 2 then upper(subtags[place])
      when place = 2 and initcap(subtags[place]) = any (scripts) then initcap(subtags[place])
      else subtags[place]
    end;
  end loop;
  return array_to_string(subtags, '_') || coalesce(lower(parts[2]), '');
end
$$;

comment on function i18n.normalize_tag(text) is 'pg-gettext: de_AT for de-at or de_AT.UTF-8. Null for no tag.';

create or replace function i18n.require_tag(tag text) returns text
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  normalized constant text := i18n.normalize_tag(tag);
begin
  if normalized is null then
    raise exception '% is not a language tag', quote_nullable(left(tag, 100))
      using errcode = 'invalid_parameter_value', hint = 'Write one like de, de_AT or sr@latin.';
  end if;
  return normalized;
end
$$;

comment on function i18n.require_tag(text) is 'pg-gettext: The normalized tag, or an error.';

create or replace function i18n.lineage(tag text) returns text[]
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  aliases constant jsonb := i18n_lib.language_table('aliases');
  parents constant jsonb := i18n_lib.language_table('parents');
  scripts constant jsonb := i18n_lib.language_table('scripts');
  spellings constant jsonb := i18n_lib.language_table('spellings');
  parts constant text[] := string_to_array(regexp_replace(tag, '_valencia$', '@valencia'), '@');
  modifier constant text := '@' || parts[2];
  subtags text[] collate "C" := string_to_array(parts[1], '_');
  names constant text[] := array[tag, subtags[1], subtags[1] || '_Latn'];
  named_script text;
  script text;
  typed text;
  modern text;
  step text;
  name text;
  rest text;
  usual text;
  modified text[];
  plain text[];
begin
  -- Most tags stand in no table.
  if tag ~ '^[a-z]{2,3}(_[A-Z]{2})?$' and not (aliases ?| names or parents ?| names or scripts ?| names or spellings ?| names) then
    return array_remove(array[tag, nullif(subtags[1], tag)], null);
  end if;
  -- Take the script out, and put today's code for an alias: sh_RS is sr_RS in Latin letters.
  step := array_to_string(subtags[:2], '_');
  subtags := string_to_array(coalesce(aliases ->> nullif(step, subtags[1]), step), '_') || subtags[3:];
  named_script := scripts ->> initcap(subtags[2]);
  if named_script is not null then
    subtags := subtags[:1] || subtags[3:];
  end if;
  typed := subtags[1];
  modern := split_part(coalesce(aliases ->> typed, typed), '_', 1);
  subtags := coalesce(string_to_array(aliases ->> array_to_string(subtags, '_'), '_'), modern || subtags[2:]);
  script := coalesce(scripts ->> modifier, named_script,
    scripts ->> (modern || '_' || subtags[2]), scripts ->> typed, scripts ->> modern, 'Latn');

  -- Go from es_MX to es_419 and es. Spell each step in all ways that mean this script.
  while subtags <> '{}' loop
    rest := array_to_string(''::text || subtags[2:], '_');
    foreach name in array array[case subtags[1] when modern then typed end, subtags[1], spellings ->> subtags[1]] loop
      usual := coalesce(scripts ->> name, scripts ->> subtags[1], 'Latn');
      modified := modified || (name || rest || modifier);
      if named_script is not null or script <> usual or scripts ? (name || '_' || script) then
        plain := plain || (name || '_' || script || rest);
      end if;
      plain := plain || array[
        case when script <> usual then name || rest || (spellings ->> script) end,
        case when script = coalesce(scripts ->> (subtags[1] || '_' || subtags[2]), usual) then name || rest end];
    end loop;
    subtags := coalesce(string_to_array(parents ->> (subtags[1] || rest), '_'), trim_array(subtags, 1));
  end loop;

  if not scripts ? modifier then
    modified := array(select parent || modifier from unnest(plain) as parent where parent not like '%@%');
  end if;
  plain := array_remove(tag || modified || plain || (spellings ->> (modern || '_' || script)), null);
  return array(select lang from unnest(plain) with ordinality as listed (lang, place) where place = array_position(plain, lang));
end
$$;

comment on function i18n.lineage(text) is 'pg-gettext: A normalized tag, its aliases and its parents, nearest first.';

create or replace function i18n_lib.own_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  parents constant text[] := coalesce(i18n.lineage(i18n.normalize_tag(tag) collate "C"), '{}');
begin
  return parents || array(select jsonb_array_elements_text(i18n.configured_fallbacks() -> unnest(parents)))
    || array(select unnest(i18n.lineage(i18n_lib.language_table('foreign parents') ->> unnest(parents))));
end
$$;

comment on function i18n_lib.own_chain(text) is 'pg-gettext: A tag''s lineage and its fallbacks. Empty for no tag.';

create or replace function i18n.language_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  candidates text[] collate "C" := i18n_lib.own_chain(tag);
begin
  if i18n.default_language() is not null and not candidates && i18n.lineage(i18n.source_language()) then
    candidates := candidates || i18n_lib.own_chain(i18n.default_language());
  end if;
  candidates := coalesce(candidates[:array_position(candidates, i18n.source_language())], candidates);
  return array(select lang from unnest(candidates) with ordinality as step (lang, place) where place = array_position(candidates, lang));
end
$$;

comment on function i18n.language_chain(text) is 'pg-gettext: The languages that serve a reader of this one, best first.';

create or replace function i18n.available_languages(prefix text default '') returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- The prefix he also finds iw, and no finds nn.
  families constant jsonb := i18n_lib.language_table('parents') || i18n_lib.language_table('aliases');
  sources constant text[] collate "C" := i18n.lineage(i18n.source_language());
begin
  return array(
    select lang
    from (
      select unnest(sources || i18n.configured_languages() || i18n.stored_languages())
      union select jsonb_object_keys(i18n.configured_fallbacks())
    ) as known (lang)
    where case
      when not starts_with(lang, prefix collate "C")
        and starts_with(families ->> substring(lang from '^[a-z]+'), prefix collate "C") is not true then false
      when i18n.configured_fallbacks() ? lang then exists (
        select from unnest(i18n_lib.own_chain(lang)) as step where step = any (sources) or i18n_lib.has_translations(step))
      -- The source's other spellings would stand twice in a menu.
      else lang = any (sources) and starts_with(i18n.source_language(), lang) or i18n_lib.has_translations(lang)
    end
    order by lang);
end
$$;

comment on function i18n.available_languages(text) is
  'pg-gettext: The source language, and the languages with translations or with a fallback that has some.';

create or replace function i18n.negotiate(accept_language text) returns text
  language plpgsql stable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  likely constant jsonb := i18n_lib.language_table('likely');
  accepted text[] collate "C";
  refused text[] collate "C";
begin
  select
    coalesce(array_agg(tag order by weight desc, place) filter (where weight > 0), '{}'),
    coalesce(array_agg(tag) filter (where weight = 0), '{}')
  into accepted, refused
  from unnest((string_to_array(accept_language collate "C", ','))[:50]) with ordinality as item (content, place),
    regexp_match(content,
      '^[[:space:]]*([^;[:space:]]+)[[:space:]]*(?:;[[:space:]]*[qQ]=([01](?:[.][0-9]{0,9})?)[[:space:]]*)?$') as parts,
    lateral (select i18n.normalize_tag(parts[1]), coalesce(parts[2], '1')::numeric) as parsed (tag, weight)
  where tag is not null;

  -- The asked tag or its nearest parent, else a child, else a sibling. No private variant is either.
  return (select best.offered from unnest(accepted) with ordinality as asked (tag, turn), i18n.lineage(asked.tag) as parents, lateral (
    select offered
    from (select distinct substring(unnest(parents) from '^[a-z]+')) as related (prefix),
      unnest(i18n.available_languages(prefix) collate "C") as offered,
      i18n.lineage(offered) as own,
      lateral (select min(array_position(parents, step)) from unnest(own) as step) as shared (place)
    where offered <> all (refused)
      and (offered = any (parents) or place > 0 and parents[place] <> all (refused) and offered !~* '_x_')
    order by array_position(parents, offered), place > 1, array_position(accepted, offered), place,
      likely ->> regexp_replace(offered, '_[A-Z][a-z]{3}|@.*', '', 'g'), cardinality(own), offered
    limit 1
  ) as best order by turn limit 1);
end
$$;

comment on function i18n.negotiate(text) is 'pg-gettext: The best language for an Accept-Language header, or null.';

-- == Part resolve =============================================================================
-- Follows each fallback chain when a translation is written, so that a read is one lookup.
-- A text set is a chain, less its languages that are neither configured nor translated into.
--
-- Creates  triggers on the tables of schema i18n, lock_strings() and rebuild().
-- Trusts   its triggers and lock_strings(), which run as the owner.

-- A shared or exclusive lock on each name, until the transaction ends. Unlike an advisory lock it takes
-- no memory, and in repeatable read it fails if an opposite claim was committed since the snapshot.
-- A claim holds its own transaction on its own side, and on the other all that it cannot see. So two
-- claims overlap exactly if they are of opposite kinds and neither transaction sees the other.
create or replace function i18n_internal.claim(scope text, names text[], exclusive boolean) returns void
  language plpgsql set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
  mine constant int8multirange := int8multirange(int8range(me, me + 1));
  isolation constant text := current_setting('transaction_isolation');
  -- Claims that a dump brings from elsewhere name other subjects.
  seed constant bigint := hashtextextended(scope || current_database(), date_part('epoch', pg_postmaster_start_time())::bigint);
  made_before constant integer := coalesce(nullif(current_setting('i18n.claims', true), ''), '0')::integer;
  made constant integer := set_config('i18n.claims', (made_before + cardinality(names))::text, true)::integer;
  name text collate "C";
  wanted bigint;
  unseen int8multirange;
begin
  -- Now and then, and as a transaction's claims double, those go that every snapshot can see.
  -- In serializable seldom, because two that did so at once would fail.
  if made_before = 0 and me % (case isolation when 'serializable' then 4999 else 251 end) = 0
    or isolation <> 'serializable' and made > 255 and (made # made_before) > made_before
  then
    begin
      delete from i18n_internal.claims where ctid = any (array(
        select ctid from i18n_internal.claims
        where age(xmin) > (select max(age(backend_xmin)) from pg_stat_activity where datname = current_database())
        limit 2 * made + 50000 for update skip locked));
    exception when serialization_failure then null;
    end;
  end if;

  foreach name in array array_remove(names, null) loop
    wanted := hashtextextended(name, seed) >> 1;
    loop
      -- The snapshot 5:9:5,7 does not see {[9,),[5,5],[7,7]}.
      unseen := concat('{[', split_part(pg_current_snapshot()::text, ':', 2), ',)',
        regexp_replace(split_part(pg_current_snapshot()::text, ':', 3), ',?([0-9]+)', E',[\\1,\\1]', 'g'), '}')::int8multirange - mine;
      insert into i18n_internal.claims values (int8range(wanted, wanted + 1),
        case when exclusive then unseen else mine end, case when exclusive then mine else unseen end)
      on conflict do nothing;
      -- In read committed, one that had to wait is tried again. One that we hold already is not.
      exit when found or isolation not like 'read %';
      exit when exists (
        select from i18n_internal.claims where subject @> wanted and case when exclusive then holders else sharers end = mine);
    end loop;
  end loop;
end
$$;

comment on function i18n_internal.claim(text, text[], boolean) is 'pg-gettext: Locks names, and looks past the snapshot.';

-- One index probe for each language, however many rows it has.
create or replace function i18n.stored_languages() returns text[]
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  return array(
    with recursive stored (lang) as (
      select min(lang) from i18n.i18n_translations
      union all
      select (select min(lang) from i18n.i18n_translations where lang > stored.lang) from stored where lang is not null
    )
    select lang from stored where lang is not null);

comment on function i18n.stored_languages() is 'pg-gettext: The languages that have a row in i18n_translations.';

call i18n_install.install_view('i18n_internal', 'wanted_routes', 'pg-gettext: What language_routes should hold.', $view$
  with active (langs) as materialized (
    select stored || i18n.configured_languages() from i18n.stored_languages() as stored where stored <> '{}'
  ),
  -- Every tag whose texts can differ from its parent's.
  special (lang) as (
    select step from active, unnest(langs || i18n.source_language()) as lang, unnest(i18n.lineage(lang) || ''::text) as step
    union
    select jsonb_object_keys(i18n.configured_fallbacks())
    union
    select irregular from active, unnest(langs || i18n.source_language()) as lang,
      jsonb_object_keys(i18n_lib.language_table('parents') || i18n_lib.language_table('scripts')) as irregular
    where split_part(irregular, '_', 1) = substring(lang from '^[a-z]+') and irregular ~ '_[A-Z]{2}$'
    union
    select key from active, jsonb_each_text(i18n_lib.language_table('aliases') || i18n_lib.language_table('foreign parents'))
    where split_part(value, '_', 1) = any (array(select substring(unnest(langs || i18n.source_language()) from '^[a-z]+')))
  ),
  routed (lang) as (
    select lang from special
    union
    -- de_AT@formal draws on both de@formal and de_AT.
    select split_part(plain.lang, '@', 1) || substring(modified.lang from '@.*')
    from special as plain
    join special as modified on substring(modified.lang from '^[a-z]+') = substring(plain.lang from '^[a-z]+')
    where modified.lang like '%@%'
  )
  select routed.lang collate "C" as lang, array_to_string(array(
    select step.lang from unnest(i18n.language_chain(routed.lang)) with ordinality as step (lang, place)
    where step.lang = any (active.langs) order by step.place
  ), ' ') collate "C" as text_set
  from routed, active
$view$);

call i18n_install.install_view('i18n_internal', 'wanted_texts', 'pg-gettext: What resolved_texts should hold.', $view$
  select distinct on (1, 2, 3) sets.text_set, i18n.lookup_key(own.context collate "C") as context_key,
    i18n.lookup_key(own.orig collate "C") as orig_key, own.lang, own.trans
  from (select distinct text_set from i18n.language_routes) as sets
  cross join string_to_table(sets.text_set collate "default", ' ') with ordinality as step (lang, place)
  join i18n.i18n_translations as own using (lang)
  where own.trans <> '' and not own.fuzzy
  order by 1, 2, 3, step.place
$view$);

create or replace function i18n_internal.analyze_if_changed(relation regclass, column_list text, rows_written bigint)
  returns void
  language plpgsql set search_path = pg_catalog, pg_temp set client_min_messages = error
as $$
begin
  if (select rows_written > greatest(500, reltuples / 5)
      or pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 1.5 + 2
    from pg_class where oid = relation)
  then
    execute format('analyze (skip_locked) %s (%s)', relation, column_list);
  end if;
end
$$;

comment on function i18n_internal.analyze_if_changed(regclass, text, bigint) is
  'pg-gettext: Gives the planner statistics right after a bulk load, before autovacuum comes by.';

create or replace function i18n_internal.refresh_routes() returns void
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  former_sets text[];
  rows_written bigint;
begin
  lock table i18n.i18n_translations in row exclusive mode;
  lock table i18n.language_routes in exclusive mode;
  perform i18n_internal.claim('catalog', '{all}', exclusive) from unnest('{t,f}'::boolean[]) as exclusive;
  perform set_config('i18n.turn', 'alone', true);

  former_sets := array(select distinct text_set from i18n.language_routes order by 1);
  with wanted as materialized (table i18n_internal.wanted_routes),
  gone as (delete from i18n.language_routes where lang not in (select lang from wanted))
  insert into i18n.language_routes as route select * from wanted
  on conflict (lang) do update set text_set = excluded.text_set where route.text_set <> excluded.text_set;

  if former_sets <> array(select distinct text_set from i18n.language_routes order by 1) then
    delete from i18n.resolved_texts where text_set <> all (former_sets) or text_set not in (select text_set from i18n.language_routes);
    insert into i18n.resolved_texts select * from i18n_internal.wanted_texts where text_set <> all (former_sets);
    get diagnostics rows_written = row_count;
    perform i18n_internal.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', rows_written);
  end if;
end
$$;

comment on function i18n_internal.refresh_routes() is
  'pg-gettext: Keeps all other writers of translations out, and follows a new language or config.';

create or replace function i18n.lock_strings(origs text[], contexts text[] default null, langs text[] default null)
  returns void
  language plpgsql security definer set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  turn constant text := coalesce(current_setting('i18n.turn', true), '');
begin
  if origs <> '{}' and turn <> 'alone' then
    -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
    insert into i18n_internal.string_locks as held
    select distinct hashtextextended(orig collate "C", hashtext(coalesce(context, '') collate "C")), pg_current_xact_id()
    from unnest(origs, contexts) as wanted (orig, context) where orig is not null order by 1
    on conflict (string) do update set writer = excluded.writer where held.writer <> excluded.writer;
  end if;

  -- Writers share the routes. One whose language has none yet needs them for itself, and must not
  -- share them first: two that did would deadlock.
  if langs is null then
    return;
  elsif exists (select from unnest(langs) as wanted where not exists (
    select from i18n.language_routes where lang = wanted and split_part(text_set, ' ', 1) = wanted offset 0))
  then
    perform i18n_internal.refresh_routes();
  elsif turn = '' then
    lock table i18n.i18n_translations in row exclusive mode;
    lock table i18n.language_routes in row share mode;
    perform i18n_internal.claim('catalog', '{all}', false), set_config('i18n.turn', 'shared', true);
  end if;
end
$$;

comment on function i18n.lock_strings(text[], text[], text[]) is
  'pg-gettext: Waits for others who have locked these strings, as upd_tx() does, and keeps them out.';

create or replace procedure i18n.rebuild()
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
begin
  perform i18n_internal.refresh_routes()
  from i18n_internal.wanted_routes as wanted full join i18n.language_routes as present using (lang, text_set)
  having bool_or(wanted.lang is null or present.lang is null);

  perform from i18n_internal.wanted_texts as wanted full join i18n.resolved_texts as present using (text_set, context_key, orig_key)
  where (wanted.lang, wanted.trans) is distinct from (present.lang, present.trans) limit 1;
  if found then
    perform i18n_internal.refresh_routes();
    delete from i18n.resolved_texts where ctid in (
      select present.ctid from i18n.resolved_texts as present
      left join i18n_internal.wanted_texts as wanted using (text_set, context_key, orig_key, lang, trans) where wanted.lang is null);
    insert into i18n.resolved_texts select * from i18n_internal.wanted_texts on conflict do nothing;
  end if;
end
$$;

comment on procedure i18n.rebuild() is
  'pg-gettext: Corrects the derived tables after writes that went past the triggers. Locks only if they differ.';

create or replace function i18n_internal.normalize() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  if tg_table_name = 'i18n_translations' then
    -- copy reads a blank CSV field as null.
    new.trans := coalesce(new.trans, '');
    new.context := coalesce(new.context, '');
  end if;
  return new;
end
$$;

comment on function i18n_internal.normalize() is 'pg-gettext: Stores de-at as de_AT, and null as empty.';

call i18n_install.install_trigger('i18n.i18n_curr_lang', 'normalize', 'before insert or update',
  'for each row execute function i18n_internal.normalize()');
call i18n_install.install_trigger('i18n.i18n_languages', 'normalize', 'before insert or update',
  'for each row execute function i18n_internal.normalize()');
call i18n_install.install_trigger('i18n.i18n_translations', 'normalize', 'before insert or update', $$for each row
  when (new.lang collate "C" !~ '^[a-z]{2,3}(_[A-Z]{2})?$' or new.trans is null or new.context is null)
  execute function i18n_internal.normalize()$$);

create or replace function i18n_internal.resolve() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off
as $$
declare
  batches refcursor;
  batch record;
  text_sets text[] collate "C";
  rows_written bigint := 0;
begin
  -- A subscription or a restore may bring the derived tables along.
  if current_setting('session_replication_role') = 'replica' and array(
    select relname from pg_subscription_rel join pg_class on oid = srrelid
    where relnamespace = 'i18n'::regnamespace and relname in ('i18n_translations', 'resolved_texts')) <> '{i18n_translations}'
  then
    return null;
  elsif tg_op = 'TRUNCATE' then
    perform i18n_internal.refresh_routes();
    delete from i18n.i18n_translations where true;
    perform i18n_internal.refresh_routes();
    return null;
  elsif tg_level = 'ROW' then
    open batches for select lang, array[context] as contexts, array[orig] as origs
      from (select old.* union select new.*) as changed where lang is not null;
  elsif not exists (select from changed_rows) then
    return null;
  elsif tg_op = 'UPDATE' then
    open batches for select lang, array_agg(context) as contexts, array_agg(orig) as origs
      from (select *, row_number() over () / 10000 as number
        from (select lang, context, orig from changed_rows union select lang, context, orig from old_rows) as both_rows) as changed
      group by lang, number;
  else
    open batches for select lang, array_agg(context) as contexts, array_agg(orig) as origs
      from (select *, row_number() over () / 10000 as number from changed_rows) as changed group by lang, number;
  end if;

  loop
    fetch batches into batch;
    exit when not found;
    -- Until the routes are ours to share, they may change, and a new language has none.
    for attempt in 1 .. 3 loop
      text_sets := array(select distinct text_set from i18n.language_routes where batch.lang = any (string_to_array(text_set, ' ')));
      exit when text_sets <> '{}' and current_setting('i18n.turn', true) <> '' or attempt = 3;
      perform i18n.lock_strings(null, null, array[batch.lang]);
    end loop;
    -- The statement holds its rows already, so it must not ask for the lock that upd_tx() takes before
    -- a row. It locks each string within each text set, which also keeps unrelated languages apart.
    perform i18n.lock_strings(array_agg(orig), array_agg(text_set || chr(4) || context))
    from unnest(text_sets) as text_set, unnest(batch.contexts, batch.origs) as entry (context, orig);

    with fresh as (
      select sets.text_set, i18n.lookup_key(entry.context collate "C") as context_key,
        i18n.lookup_key(entry.orig collate "C") as orig_key, best.lang, best.trans
      from unnest(text_sets) as sets (text_set)
      cross join unnest(batch.contexts, batch.origs) as entry (context, orig)
      left join lateral (
        select step.lang, own.trans
        from string_to_table(sets.text_set collate "default", ' ') with ordinality as step (lang, place),
        lateral (
          select own.trans, own.fuzzy from i18n.i18n_translations as own
          where own.lang = step.lang and i18n.entry_key(own.context, own.orig) = i18n.entry_key(entry.context, entry.orig)
          limit 1
        ) as own
        where own.trans <> '' and not own.fuzzy
        order by step.place limit 1
      ) as best on true
    ),
    withdrawn as (
      delete from i18n.resolved_texts where ctid = any (array(
        select (
          select resolved.ctid from i18n.resolved_texts as resolved
          where (resolved.text_set, resolved.context_key, resolved.orig_key) = (fresh.text_set, fresh.context_key, fresh.orig_key))
        from fresh where fresh.trans is null))
    )
    insert into i18n.resolved_texts as resolved select * from fresh where trans is not null
    on conflict (orig_key, text_set, context_key) do update set lang = excluded.lang, trans = excluded.trans
    where (resolved.lang, resolved.trans) <> (excluded.lang, excluded.trans);

    if to_regproc('i18n_internal.retranslate_strings') is not null then
      perform i18n_internal.retranslate_strings(batch.lang, batch.contexts, batch.origs);
    end if;
    rows_written := rows_written + cardinality(batch.origs);
  end loop;
  close batches;

  -- After a single write, only now and then.
  if rows_written > 1 or date_part('microseconds', clock_timestamp())::integer % 13 = 0 then
    perform i18n_internal.analyze_if_changed('i18n.i18n_translations', 'lang, context, fuzzy', rows_written);
    perform i18n_internal.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', rows_written);
  end if;
  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n_internal.resolve() is
  'pg-gettext: Carries a change of translations into the derived tables, and notifies channel i18n_catalog.';

call i18n_install.install_trigger('i18n.i18n_translations', 'resolve_inserted', 'after insert',
  'referencing new table as changed_rows execute function i18n_internal.resolve()');
call i18n_install.install_trigger('i18n.i18n_translations', 'resolve_updated', 'after update',
  'referencing old table as old_rows new table as changed_rows execute function i18n_internal.resolve()');
call i18n_install.install_trigger('i18n.i18n_translations', 'resolve_deleted', 'after delete',
  'referencing old table as changed_rows execute function i18n_internal.resolve()');
call i18n_install.install_trigger('i18n.i18n_translations', 'resolve_truncated', 'before truncate',
  'execute function i18n_internal.resolve()', enabled => 'always');
-- Logical replication fires no statement trigger.
call i18n_install.install_trigger('i18n.i18n_translations', 'resolve_replicated', 'after insert or update or delete',
  'for each row execute function i18n_internal.resolve()', enabled => 'replica');

-- == Part core ================================================================================
-- The interface: choosing a language, translating, storing translations, and finding gaps.
--
-- Creates  the functions and views of docs/sql.md.
-- Trusts   four functions that run as the owner: has_translations(), store_own_language(),
--          column_values() and collect(). Those that run once per row pin no search_path, for speed.
--          They run with the caller's rights, and qualify every name and operator.

create or replace function i18n_lib.role_in_effect() returns text
  language sql stable parallel safe
  return coalesce(nullif(current_setting('role'), 'none'), session_user::text) collate "default";

comment on function i18n_lib.role_in_effect() is
  'pg-gettext: The role after set role, else the login. Unlike current_user, never a function''s owner.';

create or replace function i18n.get_curr_lang(db_user text) returns text
  language plpgsql stable parallel safe
as $$
declare
  stored pg_catalog.text;
begin
  select chosen.lang into stored from i18n.i18n_curr_lang as chosen
  where chosen.db_user operator(pg_catalog.=) get_curr_lang.db_user collate pg_catalog."C";
  return stored;
end
$$;

comment on function i18n.get_curr_lang(text) is 'pg-gettext: A role''s stored language, or null.';

create or replace function i18n.get_curr_lang() returns text
  language sql stable parallel safe
  return case
    when current_setting('i18n.lang', true) <> '' then i18n.normalize_tag(current_setting('i18n.lang', true))
    else i18n.get_curr_lang(i18n_lib.role_in_effect())
  end;

comment on function i18n.get_curr_lang() is
  'pg-gettext: The setting i18n.lang, else the stored language of the role in effect, else null.';

create or replace function i18n.current_language() returns text
  language sql stable parallel safe
  return coalesce(i18n.get_curr_lang(), i18n.default_language());

comment on function i18n.current_language() is
  'pg-gettext: The chosen language, else the default language, else null.';

create or replace function i18n_lib.text_set(tag text default null) returns text
  language plpgsql stable parallel safe
as $$
declare
  typed pg_catalog.text collate pg_catalog."C" := coalesce(tag, pg_catalog.current_setting('i18n.lang', true));
  found_set pg_catalog.text;
begin
  if tag is null and (typed operator(pg_catalog.<>) '') is not true then
    select chosen.lang into typed from i18n.i18n_curr_lang as chosen
    where chosen.db_user operator(pg_catalog.=) i18n_lib.role_in_effect()::pg_catalog.name;
  end if;
  if typed operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Za-z]{2})?)?$' then
    return (select route.text_set from pg_catalog.unnest(pg_catalog.array_append(i18n.lineage(i18n.normalize_tag(typed)), ''))
      with ordinality as step (lang, place) join i18n.language_routes as route on route.lang operator(pg_catalog.=) step.lang
      order by step.place limit 1);
  end if;
  -- Such a tag has a route unless it reads as its language does. The empty tag's is for all others. One probe finds the best.
  typed := case when pg_catalog.length(typed) operator(pg_catalog.>) 3
    then pg_catalog.concat(pg_catalog.left(typed, -3), '_', pg_catalog.upper(pg_catalog.right(typed, 2))) else coalesce(typed, '') end;
  select route.text_set into found_set from i18n.language_routes as route where route.lang operator(pg_catalog.<=) typed
    and pg_catalog.array_position(array[typed, pg_catalog.split_part(typed, '_', 1), ''], route.lang) is not null
  order by route.lang desc limit 1;
  return found_set;
end
$$;

comment on function i18n_lib.text_set(text) is
  'pg-gettext: The set of resolved_texts for this language, or with null for the reader. A view asks once per statement.';

create or replace function i18n_lib.has_translations(tag text) returns boolean
  language plpgsql stable parallel safe security definer set search_path = pg_catalog, pg_temp
  set enable_seqscan = off set jit = off
as $$
begin
  return exists (select from i18n.i18n_translations where lang = tag collate "default" and trans <> '' and not fuzzy)
    or exists (select from i18n.i18n_row_translations where lang = tag collate "default" and trans <> '' and not fuzzy);
end
$$;

comment on function i18n_lib.has_translations(text) is
  'pg-gettext: Whether this very language has a translation, in the catalog or of a row.';

create or replace function i18n_lib.store_own_language(tag text) returns void
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tag is null then
    delete from i18n.i18n_curr_lang where db_user = i18n_lib.role_in_effect();
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (i18n_lib.role_in_effect(), tag)
    on conflict (db_user) do update set lang = excluded.lang;
  end if;
end
$$;

comment on function i18n_lib.store_own_language(text) is
  'pg-gettext: Stores, or with null forgets, the language of the role in effect and of no other.';

create or replace function i18n_lib.store_language(tag text, role name) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if role = i18n_lib.role_in_effect() then
    perform i18n_lib.store_own_language(tag);
  elsif not has_table_privilege('i18n.i18n_curr_lang', case when tag is null then 'delete' else 'update' end) then
    raise exception 'permission denied to % the language of role %', case when tag is null then 'unset' else 'set' end, role
      using errcode = 'insufficient_privilege', hint = 'Only that role and the owner of schema i18n may.';
  elsif tag is null then
    delete from i18n.i18n_curr_lang where db_user = role;
  elsif not exists (select from pg_roles where rolname = role) then
    raise exception 'role % does not exist', quote_nullable(role) using errcode = 'undefined_object';
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (role, tag) on conflict (db_user) do update set lang = excluded.lang;
  end if;
  return true;
end
$$;

comment on function i18n_lib.store_language(text, name) is 'pg-gettext: Stores, or with null forgets, a role''s language.';

create or replace function i18n.force_curr_lang(lang text, db_user name) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n_lib.store_language(i18n.require_tag(lang), db_user);

comment on function i18n.force_curr_lang(text, name) is
  'pg-gettext: Stores a role''s language, whether or not it has translations.';

create or replace function i18n.force_curr_lang(lang text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.force_curr_lang(lang, i18n_lib.role_in_effect()::name);

comment on function i18n.force_curr_lang(text) is
  'pg-gettext: Stores your language, whether or not it has translations.';

create or replace function i18n.set_curr_lang(lang text, db_user name) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if exists (
    select from unnest(i18n_lib.own_chain(i18n.require_tag(lang))) as step
    where step = any (i18n.lineage(i18n.source_language())) or i18n_lib.has_translations(step)
  ) then
    return i18n.force_curr_lang(lang, db_user);
  end if;
  raise notice 'language % has no translations, and was not set', i18n.require_tag(lang)
    using hint = 'i18n.force_curr_lang() sets it regardless.';
  return false;
end
$$;

comment on function i18n.set_curr_lang(text, name) is
  'pg-gettext: Stores a role''s language if it, a parent or a fallback has translations.';

create or replace function i18n.set_curr_lang(lang text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.set_curr_lang(lang, i18n_lib.role_in_effect()::name);

comment on function i18n.set_curr_lang(text) is
  'pg-gettext: Stores your language if it, a parent or a fallback has translations.';

create or replace function i18n.unset_curr_lang(db_user name) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as 'begin perform i18n_lib.store_language(null, db_user); end';

comment on function i18n.unset_curr_lang(name) is 'pg-gettext: Forgets a role''s stored language.';

create or replace function i18n.unset_curr_lang() returns void
  language sql set search_path = pg_catalog, pg_temp return i18n_lib.store_own_language(null);

comment on function i18n.unset_curr_lang() is 'pg-gettext: Forgets your stored language.';

create or replace function i18n.find_translation(context text, orig text, lang text) returns text
  language plpgsql stable parallel safe
as $$
declare
  wanted_set constant pg_catalog.text collate pg_catalog."C" := i18n_lib.text_set(coalesce(lang, ''));
  wanted_context constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(coalesce(context, ''));
  wanted_orig constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(orig);
  found_text pg_catalog.text;
begin
  select resolved.trans into found_text
  from i18n.resolved_texts as resolved
  where resolved.orig_key operator(pg_catalog.=) wanted_orig
    and resolved.text_set operator(pg_catalog.=) wanted_set
    and resolved.context_key operator(pg_catalog.=) wanted_context;
  return found_text;
end
$$;

comment on function i18n.find_translation(text, text, text) is
  'pg-gettext: The best translation for a reader of this language, or null.';

-- The planner makes a join of this. The subqueries keep it from expecting a tiny set or context.
create or replace function i18n.translation_of(orig text, context text default '') returns table (trans text, lang text)
  language sql stable parallel safe rows 1
begin atomic
  select resolved.trans, resolved.lang from i18n.resolved_texts as resolved
  where resolved.orig_key = i18n.lookup_key(orig collate "C") and resolved.text_set = (select i18n_lib.text_set())
    and resolved.context_key = (select i18n.lookup_key(coalesce(context, '') collate "C"));
end;

comment on function i18n.translation_of(text, text) is
  'pg-gettext: Your best translation and its language, or no row. For "left join ... on true".';

create or replace function i18n.tx_or_null(orig text) returns text
  language sql stable parallel safe
  return i18n.find_translation('', orig,
    coalesce(nullif(current_setting('i18n.lang', true), ''), i18n.get_curr_lang(i18n_lib.role_in_effect())));
comment on function i18n.tx_or_null(text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n.tx_or_null(orig text, lang text) returns text
  language sql stable parallel safe return i18n.find_translation('', orig, lang);
comment on function i18n.tx_or_null(text, text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n._(orig text) returns text
  language sql stable parallel safe return coalesce(i18n.tx_or_null(orig), orig);
comment on function i18n._(text) is 'pg-gettext: The text in your language, or the next best.';

create or replace function i18n._(orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation('', orig, lang), orig);
comment on function i18n._(text, text) is 'pg-gettext: The text in this language, or the next best.';

create or replace function i18n.pgettext(context text, orig text) returns text
  language sql stable parallel safe
  return coalesce(i18n.find_translation(context, orig,
    coalesce(nullif(current_setting('i18n.lang', true), ''), i18n.get_curr_lang(i18n_lib.role_in_effect()))), orig);
comment on function i18n.pgettext(text, text) is 'pg-gettext: _() within a context.';

create or replace function i18n.pgettext(context text, orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation(context, orig, lang), orig);
comment on function i18n.pgettext(text, text, text) is 'pg-gettext: _() within a context.';

create or replace function i18n.untranslate(trans text, lang text) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  return (select best.orig from unnest(i18n.language_chain(untranslate.lang) collate "default") with ordinality as step (lang, place),
    lateral (select own.orig from i18n.i18n_translations as own
      where own.lang = step.lang and own.trans = nullif(untranslate.trans, '') collate "default" and not own.fuzzy
      order by own.context, own.orig collate "C" limit 1) as best order by step.place limit 1);

comment on function i18n.untranslate(text, text) is
  'pg-gettext: The source string of a translation in this language''s chain, or null.';

create or replace function i18n.register_key(orig text, context text default '', plural text default null)
  returns text
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
declare
  wanted constant bytea := i18n.entry_key(coalesce(register_key.context, ''), register_key.orig);
begin
  -- With readersRegister, project.sql makes this function run as the owner.
  if coalesce(register_key.orig, '') = '' or not has_table_privilege('i18n.i18n_keys', 'insert') or exists (
    select from i18n.i18n_keys
    where i18n.entry_key(context, orig) = wanted and (plural is not null or register_key.plural is null)
  ) then
    return register_key.orig;
  elsif current_setting('transaction_read_only')::boolean then
    raise notice 'the transaction is read-only, so % was not registered', quote_literal(left(register_key.orig, 100));
    return register_key.orig;
  end if;
  perform i18n.lock_strings(array[register_key.orig], array[register_key.context]);
  insert into i18n.i18n_keys as known (orig, context, plural)
  values (register_key.orig, coalesce(register_key.context, ''), register_key.plural)
  on conflict (i18n.entry_key(context, orig)) do update set plural = excluded.plural
  where known.plural is null and excluded.plural is not null;
  return register_key.orig;
end
$$;

comment on function i18n.register_key(text, text, text) is
  'pg-gettext: Registers a string, with its context and plural, and returns it unchanged.';

create or replace function i18n.i18n(orig text) returns text
  language sql return i18n.register_key(orig);

comment on function i18n.i18n(text) is 'pg-gettext: Registers a string and returns it unchanged.';

create or replace function i18n.upd_tx(lang text, orig text, trans text, context text) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
begin
  if upd_tx.lang is null then
    raise exception 'no language was given or chosen for the translation of %', quote_nullable(left(upd_tx.orig, 100))
      using errcode = 'null_value_not_allowed', hint = 'Pass one as the first argument, or call i18n.force_curr_lang() first.';
  elsif coalesce(upd_tx.orig, '') = '' then
    raise exception 'the source string of a translation is null or empty' using errcode = 'invalid_parameter_value';
  elsif coalesce(upd_tx.trans, '') = '' then
    return false;
  end if;
  -- The string before any row, so that two writers of one string cannot deadlock.
  perform i18n.lock_strings(array[upd_tx.orig], array[upd_tx.context], array[i18n.require_tag(upd_tx.lang)]);
  insert into i18n.i18n_keys (orig, context) select upd_tx.orig, coalesce(upd_tx.context, '')
  where not exists (select from i18n.i18n_keys where i18n.entry_key(context, orig) = i18n.entry_key(coalesce(upd_tx.context, ''), upd_tx.orig))
  on conflict do nothing;
  insert into i18n.i18n_translations as own (lang, orig, trans, context)
  values (upd_tx.lang, upd_tx.orig, upd_tx.trans, upd_tx.context)
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = false
  where own.trans <> excluded.trans or own.fuzzy;
  return true;
end
$$;

comment on function i18n.upd_tx(text, text, text, text) is
  'pg-gettext: Registers a string in a context and stores its translation. A blank stores nothing, and gives false.';

create or replace function i18n.upd_tx(lang text, orig text, trans text) returns boolean
  language sql return i18n.upd_tx(lang, orig, trans, '');
comment on function i18n.upd_tx(text, text, text) is 'pg-gettext: Registers a string and stores its translation.';

create or replace function i18n.upd_tx(orig text, trans text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.upd_tx(i18n.current_language(), orig, trans, '');
comment on function i18n.upd_tx(text, text) is 'pg-gettext: The same in your language.';

-- Every reader sees the keys, so they must not give away rows that a policy hides, maybe below a view.
create or replace function i18n.collects_by_default(relation regclass) returns boolean
  language sql stable set search_path = pg_catalog, pg_temp
  return (select not bool_or(relrowsecurity or relkind = 'v') from pg_class
    where oid = relation or oid in (select relid from pg_partition_ancestors(relation)));

comment on function i18n.collects_by_default(regclass) is
  'pg-gettext: Whether collect() reads a table for which the config does not say.';

create or replace function i18n_lib.column_values() returns table (context text, orig text, per_row boolean)
  language plpgsql stable security definer rows 10000 set search_path = pg_catalog, pg_temp
as $$
begin
  return query execute (
    select format('select context, orig collate "default", bool_and(per_row) from (%s) as present (context, orig, per_row)
      where orig <> '''' group by context, orig',
      coalesce(string_agg(distinct format('select %L::text, %I::text collate "C", %L::boolean from %s',
        declared.context, column_name, declared.per_row, relation), ' union all '), 'select ''''::text, '''', true'))
    from i18n.v_declared_columns as declared, cast(format('%I.%I', table_schema, table_name) as regclass) as relation
    where coalesce(declared.collect, i18n.collects_by_default(relation)));
end
$$;

comment on function i18n_lib.column_values() is
  'pg-gettext: The present values of the columns that collect() reads, and whether only perRow columns have them.';

create or replace function i18n.collect() returns bigint
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  added bigint;
begin
  insert into i18n.i18n_keys (context, orig)
  select context, orig from i18n_lib.column_values() left join i18n.i18n_keys as known using (context, orig)
  where known.id is null order by context collate "C", orig collate "C"
  on conflict do nothing;
  get diagnostics added = row_count;
  perform i18n_internal.analyze_if_changed('i18n.i18n_keys', 'orig, context, id', added);
  return added;
end
$$;

comment on function i18n.collect() is
  'pg-gettext: Registers the present values of the declared columns, and returns how many were new.';

create or replace function i18n.reported_languages() returns setof text
  language sql stable parallel safe rows 5 set search_path = pg_catalog, pg_temp
as $$
  select unnest(i18n.configured_languages() || i18n.default_language())
  union select lang from i18n.i18n_languages
  union select lang from i18n.i18n_curr_lang
  except values (i18n.source_language()), (null)
$$;

comment on function i18n.reported_languages() is
  'pg-gettext: The languages that are configured, added or stored for a role, but for the source language.';

call i18n_install.install_view('i18n', 'v_sources',
  'pg-gettext: The strings to translate in the catalog: the keys, and the present values that are no keys yet.', $view$
  select context, orig, known.plural, known.id as key_id
  from i18n.i18n_keys as known full join i18n_lib.column_values() as present using (context, orig)
  where present.per_row is not true or known.plural is not null  -- What only perRow columns have is counted by row.
    or exists (select from unnest(known.locations) as place where place !~ '^database:')
$view$);

create or replace procedure i18n.release_table(relation regclass)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  execute array_to_string(array(
    -- Reading such a view fails, and the error says why.
    select format('create or replace view %s with (security_invoker = true) as select %s where %L::text::boolean',
      view_id, string_agg(format('null::%s %s as %I', format_type(atttypid, atttypmod),
        'collate ' || nullif(attcollation, 0)::regcollation, attname), ', ' order by attnum),
      'this view is released: run the install of pg-gettext')
    from (select distinct to_regclass(format('%I.%I', table_schema, view_name)) from i18n.v_declared_columns) as ours (view_id)
    join pg_attribute on attrelid = view_id
    where view_id in (select ev_class from pg_rewrite join pg_depend on objid = oid where refobjid = relation)
    group by view_id
    union
    select format('drop policy %I on %s', polname, polrelid::regclass)
    from pg_policy join pg_depend on objid = oid
    where refobjid = relation and obj_description(oid, 'pg_policy') like 'pg-gettext%'), '; ');
end
$$;

comment on procedure i18n.release_table(regclass) is
  'pg-gettext: Lets you drop or retype any column until the next install. The views keep their grants.';

-- == Readers may register strings =============================================================
alter function i18n.register_key(text, text, text) security definer;

-- == Part plurals =============================================================================
-- Feature plurals: gettext's plural forms.
--
-- Creates  ngettext(), npgettext(), plural_forms() and their helpers, and triggers on i18n_plural_rules.
-- Trusts   nothing. A rule is parsed and interpreted, and never run as code.

create or replace function i18n_lib.plural_postfix(expression text, out postfix text[], out problem text)
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  precedence constant jsonb := '{"?:": 1, "||": 2, "&&": 3, "==": 4, "!=": 4,
    "<": 5, ">": 5, "<=": 5, ">=": 5, "+": 6, "-": 6, "*": 7, "/": 7, "%": 7, "!": 8}'::jsonb;
  -- The whole stands in parentheses of its own, so that its end releases every operator.
  tokens constant text[] collate "C" := array(
    select parts[1]
    from regexp_matches(expression collate "C", E'[0-9]+|[=!<>]=|&&|[|][|]|[^ \t\r]', 'g') as parts
  ) || 'end'::text;
  waiting text[] collate "C" := array['start'];
  wants_operand boolean := true;
  token text collate "C";
  opener text collate "C";
  level integer;
begin
  foreach token in array tokens loop
    if wants_operand then
      exit when token !~ '^([0-9]+|[n!(])$';
      wants_operand := token in ('!', '(');
      if wants_operand then
        waiting := token || waiting;
      else
        postfix := postfix || token;
      end if;
      continue;
    end if;

    opener := case token when ')' then '(' when ':' then '?' when 'end' then 'start' end;
    -- The conditional groups from the right, so it leaves an earlier one waiting.
    level := case when opener is not null then 1 when token = '?' then 2 else (precedence ->> token)::integer end;
    exit when level is null or token = '!';
    while (precedence ->> waiting[1])::integer >= level loop
      postfix := postfix || waiting[1];
      waiting := waiting[2:];
    end loop;

    exit when opener <> waiting[1];
    if token = 'end' then
      return;
    end if;
    wants_operand := token <> ')';
    waiting := case token when ')' then waiting[2:] when ':' then '?:'::text || waiting[2:] else token || waiting end;
  end loop;
  problem := case token
    when 'end' then 'its expression is incomplete'
    else format('its expression has an unexpected "%s"', token)
  end;
end
$$;

comment on function i18n_lib.plural_postfix(text) is
  'pg-gettext: The tokens of a plural expression with each operator after its operands, or what is wrong with it.';

create or replace function i18n_lib.parse_plural_forms(header text) returns i18n.i18n_plural_rules
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  form_count constant numeric := substring(left(header, 2000) collate "C" from E'nplurals[ \t]*=[ \t]*([0-9]+)')::numeric;
  expression constant text := substring(header collate "C" from E'plural[ \t]*=([^;\n]*)');
  postfix text[];
  problem text;
begin
  if length(header) > 2000 then
    problem := 'it is longer than 2000 characters';
  elsif (form_count between 1 and 100) is not true then
    problem := 'it needs nplurals= and a number from 1 to 100';
  elsif expression is null then
    problem := 'it needs plural= and an expression';
  else
    select * into postfix, problem from i18n_lib.plural_postfix(expression);
  end if;
  if problem is not null then
    raise exception 'Plural-Forms % is not valid: %', quote_nullable(left(header, 200)), problem
      using errcode = 'invalid_parameter_value', hint = 'Write one like nplurals=2; plural=(n != 1);';
  end if;
  return (null::text, header, form_count::integer, postfix);
end
$$;

comment on function i18n_lib.parse_plural_forms(text) is
  'pg-gettext: The rule that a Plural-Forms header states, or an error. Nothing of it is run as code.';

create or replace function i18n_lib.select_plural_form(postfix text[], form_count integer, n bigint) returns integer
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- gettext computes in unsigned 64-bit integers.
  modulus constant numeric := 18446744073709551616;
  stack numeric[] := array[]::numeric[];
  top integer := 0;
  token text collate "C";
  a numeric;
  b numeric;
begin
  -- A division by zero gives null, which spreads unless C would have skipped it.
  foreach token in array postfix loop
    if token = 'n' or ascii(token) between ascii('0') and ascii('9') then
      top := top + 1;
      stack[top] := case token when 'n' then abs(n::numeric) else token::numeric % modulus end;
    elsif token = '!' then
      stack[top] := (stack[top] = 0)::integer::numeric;
    elsif token = '?:' then
      top := top - 2;
      stack[top] := case sign(stack[top]) when 1 then stack[top + 1] when 0 then stack[top + 2] end;
    else
      b := stack[top];
      top := top - 1;
      a := stack[top];
      stack[top] := case token
        when '%' then a % nullif(b, 0)
        when '==' then (a = b)::integer
        when '!=' then (a <> b)::integer
        when '&&' then case sign(a) when 1 then sign(b) when 0 then 0 end
        when '||' then case sign(a) when 1 then 1 when 0 then sign(b) end
        when '<' then (a < b)::integer
        when '>' then (a > b)::integer
        when '<=' then (a <= b)::integer
        when '>=' then (a >= b)::integer
        when '+' then (a + b) % modulus
        when '-' then (a - b + modulus) % modulus
        when '*' then a * b % modulus
        when '/' then div(a, nullif(b, 0))
      end;
    end if;
  end loop;
  return case when stack[1] < form_count then stack[1]::integer else 0 end;
end
$$;

comment on function i18n_lib.select_plural_form(text[], integer, bigint) is
  'pg-gettext: The form for a number, from 0. It is 0 where the rule divides by zero or exceeds nplurals.';

call i18n_install.comment_on('i18n.i18n_plural_rules', column_name => 'form_count', note => 'Derived. The header''s nplurals.');
call i18n_install.comment_on('i18n.i18n_plural_rules', column_name => 'postfix', note => 'Derived. The header''s expression, parsed.');

create or replace function i18n_internal.before_plural_rule_change() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  parsed i18n.i18n_plural_rules := i18n_lib.parse_plural_forms(new.plural_forms);
begin
  parsed.lang := i18n.require_tag(new.lang);
  return parsed;
end
$$;

comment on function i18n_internal.before_plural_rule_change() is
  'pg-gettext: Parses a header when it is written, so that no reader meets a bad one.';

create or replace function i18n_internal.after_plural_rule_change() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n_internal.after_plural_rule_change() is 'pg-gettext: Notifies channel i18n_catalog.';

call i18n_install.install_trigger('i18n.i18n_plural_rules', 'parse', 'before insert or update',
  'for each row execute function i18n_internal.before_plural_rule_change()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_plural_rules', 'announce', 'after insert or update or delete',
  'for each row execute function i18n_internal.after_plural_rule_change()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_plural_rules', 'announce_truncated', 'after truncate',
  'execute function i18n_internal.after_plural_rule_change()', enabled => 'always');

create or replace function i18n_lib.built_in_plural_rule(tag text) returns i18n.i18n_plural_rules
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  -- The headers are constants, so a session parses each at most once.
  case coalesce(split_part(i18n_lib.language_table('aliases') ->> tag, '_', 1), tag) collate "C"
    when 'af', 'ast', 'az', 'bg', 'bn', 'ca', 'da', 'de', 'el', 'en', 'eo', 'es', 'et', 'eu',
         'fi', 'fo', 'fur', 'fy', 'gl', 'gsw', 'gu', 'he', 'hi', 'hu', 'ia', 'it', 'ka', 'kn',
         'ku', 'lb', 'ml', 'mn', 'mr', 'nb', 'nds', 'ne', 'nl', 'nn', 'no', 'or', 'pa', 'ps',
         'pt', 'rm', 'si', 'so', 'sq', 'sv', 'sw', 'ta', 'te', 'tk', 'tr', 'ur', 'xh', 'zu',
         'an', 'asa', 'bal', 'bem', 'bez', 'brx', 'ce', 'cgg', 'chr', 'ckb', 'dv', 'ee', 'ha',
         'haw', 'ie', 'io', 'jgo', 'jmc', 'kaj', 'kcg', 'kk', 'kkj', 'kl', 'ks', 'ksb', 'ky',
         'lg', 'lij', 'lld', 'mas', 'mgo', 'nah', 'nd', 'nnh', 'nr', 'ny', 'nyn', 'om', 'os',
         'pap', 'rof', 'rwk', 'saq', 'sc', 'scn', 'sd', 'sdh', 'seh', 'sn', 'ss', 'ssy', 'st',
         'syr', 'teo', 'tig', 'tn', 'ts', 'ug', 'uz', 've', 'vec', 'vo', 'vun', 'wae', 'xog',
         'yi' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n != 1);');
    when 'bo', 'id', 'ja', 'jv', 'km', 'ko', 'lo', 'ms', 'my', 'th', 'vi', 'yue', 'zh', 'bm',
         'dz', 'hnj', 'ig', 'ii', 'jbo', 'kde', 'kea', 'lkt', 'nqo', 'osa', 'sah', 'ses',
         'sg', 'su', 'to', 'tpi', 'wo', 'yo' then
      return i18n_lib.parse_plural_forms('nplurals=1; plural=0;');
    when 'am', 'br', 'fa', 'fil', 'fr', 'hy', 'kab', 'ln', 'mg', 'oc', 'pt_BR', 'ti', 'tl',
         'wa', 'ak', 'as', 'bho', 'csw', 'doi', 'ff', 'guw', 'kok', 'nso', 'pcm' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n > 1);');
    when 'is', 'mk' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n%10!=1 || n%100==11);');
    when 'be', 'bs', 'hr', 'ru', 'sr', 'uk' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'csb', 'pl' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'cs', 'sk' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;');
    when 'lv' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);');
    when 'lt' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'ro' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;');
    when 'ga', 'iu', 'naq', 'sat', 'se', 'sma', 'smi', 'smj', 'smn', 'sms' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;');
    when 'sl', 'dsb', 'hsb' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);');
    when 'gd' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=(n==1 || n==11) ? 0 : (n==2 || n==12) ? 1 : (n>2 && n<20) ? 2 : 3;');
    when 'mt' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3;');
    when 'cy' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5;');
    when 'ar', 'ars' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;');
    when 'ceb' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n==1 || n==2 || n==3) || n%10!=4 && n%10!=6 && n%10!=9 ? 0 : 1;');
    when 'tzm' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=n<=1 || n>=11 && n<=99 ? 0 : 1;');
    when 'prg' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n%10==0 || n%100>=11 && n%100<=19 ? 0 : n%10==1 && n%100!=11 ? 1 : 2;');
    when 'lag' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : (n==0 || n==1) && n!=0 ? 1 : 2;');
    when 'blo', 'cv', 'ksh' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;');
    when 'shi' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 || n==1 ? 0 : n>=2 && n<=10 ? 1 : 2;');
    when 'sgs' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n!=2 && n%10>=2 && n%10<=9 && !(n%100>=11 && n%100<=19) ? 2 : 3;');
    when 'gv' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n%10==1 ? 0 : n%10==2 ? 1 : (n%100==0 || n%100==20 || n%100==40 || n%100==60 || n%100==80) ? 2 : 3;');
    when 'kw' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : (n%100==2 || n%100==22 || n%100==42 || n%100==62 || n%100==82) || n%1000==0 && (n%100000>=1000 && n%100000<=20000 || n%100000==40000 || n%100000==60000 || n%100000==80000) || n!=0 && n%1000000==100000 ? 2 : (n%100==3 || n%100==23 || n%100==43 || n%100==63 || n%100==83) ? 3 : n!=1 && (n%100==1 || n%100==21 || n%100==41 || n%100==61 || n%100==81) ? 4 : 5;');
    else
      return null;
  end case;
end
$$;

comment on function i18n_lib.built_in_plural_rule(text) is
  'pg-gettext: The usual plural rule of this very tag, or of the language that it is an alias of. Else null.';

create or replace function i18n_lib.plural_rule(lang text) returns i18n.i18n_plural_rules
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  tag constant text collate "C" := i18n.normalize_tag(lang);
  candidate text collate "default";
  rule i18n.i18n_plural_rules;
begin
  -- The bare language comes last even in another script, which does not change the grammar.
  foreach candidate in array case
    when tag ~ '[_@]' then i18n.lineage(tag) || substring(tag from '^[a-z]+')
    else array[tag]
  end loop
    select * into rule from i18n.i18n_plural_rules as stored where stored.lang = candidate;
    if not found then
      rule := i18n_lib.built_in_plural_rule(candidate);
    end if;
    if rule.postfix is not null then
      return rule;
    end if;
  end loop;
  return i18n_lib.built_in_plural_rule('en');
end
$$;

comment on function i18n_lib.plural_rule(text) is
  'pg-gettext: The stored or built-in rule of a language or its nearest parent, else the rule of English.';

create or replace function i18n.plural_forms(lang text) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return (i18n_lib.plural_rule(lang)).plural_forms;
comment on function i18n.plural_forms(text) is 'pg-gettext: The Plural-Forms header in effect for a language.';

create or replace function i18n.plural_count(lang text) returns integer
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return (i18n_lib.plural_rule(lang)).form_count;
comment on function i18n.plural_count(text) is 'pg-gettext: How many plural forms a language has.';

create or replace function i18n.plural_index(lang text, n bigint) returns integer
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  rule constant i18n.i18n_plural_rules := i18n_lib.plural_rule(lang);
begin
  return i18n_lib.select_plural_form(rule.postfix, rule.form_count, n);
end
$$;

comment on function i18n.plural_index(text, bigint) is
  'pg-gettext: The plural form, from 0, that a language uses for a number.';

create or replace function i18n_lib.find_plural(text_set text, context text, singular text, plural text, n bigint)
  returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  wanted_orig constant text collate "default" := singular;
  wanted_key constant bytea := i18n.entry_key(coalesce(context, ''), singular);
  step text collate "default";
  forms text[] collate "C";
  form integer;
  source_rule i18n.i18n_plural_rules;
begin
  if singular is null or n is null then
    return null;
  end if;

  foreach step in array string_to_array(coalesce(text_set, '') collate "C", ' ') loop
    select array[own.trans] || array(select unnest(own.plurals)) into forms
    from i18n.i18n_translations as own
    where own.lang = step and own.orig = wanted_orig and i18n.entry_key(own.context, own.orig) = wanted_key
      and own.trans <> '' and not own.fuzzy;
    continue when not found;
    form := i18n.plural_index(step, n) + 1;
    -- As in gettext, the first form stands in for one that the entry does not have.
    form := case when form <= cardinality(forms) then form else 1 end;
    if forms[form] <> '' then
      return forms[form];
    end if;
  end loop;

  -- A source has two forms, which only a rule for two can choose between.
  source_rule := coalesce(
    i18n_lib.built_in_plural_rule(i18n.source_language()),
    i18n_lib.built_in_plural_rule(substring(i18n.source_language() collate "C" from '^[a-z]+')));
  form := case source_rule.form_count
    when 2 then i18n_lib.select_plural_form(source_rule.postfix, 2, n)
    else (n not in (1, -1))::integer
  end;
  return case form when 0 then singular else coalesce(plural, singular) end;
end
$$;

comment on function i18n_lib.find_plural(text, text, text, text, bigint) is
  'pg-gettext: The form for a number in the first language of a text set that has it, else the source.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint) returns text
  language sql stable parallel safe
  return i18n_lib.find_plural(i18n_lib.text_set(), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe
  return i18n_lib.find_plural(i18n_lib.text_set(coalesce(lang, '')), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint, text) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.ngettext(singular text, plural text, n bigint) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n);
comment on function i18n.ngettext(text, text, bigint) is
  'pg-gettext: The form for a number in your language, or the next best.';

create or replace function i18n.ngettext(singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n, lang);
comment on function i18n.ngettext(text, text, bigint, text) is
  'pg-gettext: The form for a number in this language, or the next best.';

-- == Part catalogs ============================================================================
-- Feature catalogs: what a compiled catalog, translations.sql, calls to load itself, and the catalog's upkeep.
--
-- Creates  ship_keys(), ship_translations(), ship_plural_rules(), rename_source() and retire_keys(), for
--          translators; v_progress, v_unused_keys and v_similar_sources, for readers.
-- Trusts   nothing. They run with the caller's rights.

call i18n_install.comment_on('i18n.i18n_shipped_translations', column_name => 'entry', note => 'i18n.entry_key(context, orig).');

create or replace function i18n.ship_translations(entries jsonb, keys jsonb) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  kept bigint;
begin
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_translations'::regclass, 'i18n.i18n_shipped_translations'::regclass)) then
    raise notice 'i18n.i18n_translations was left to the publisher of this subscription';
    return;
  end if;

  -- Locks before it reads, so that no edit slips in after the comparison.
  perform i18n.lock_strings(array_agg(orig), array_agg(context), array_remove(array_agg(distinct lang), null))
  from jsonb_to_recordset(entries || keys) as given (lang text, context text, orig text);

  with compared as materialized (
    select given.*, keyed.entry,
      (own.trans, own.plurals, own.fuzzy) is distinct from (given.trans, given.plurals, given.fuzzy) as differs,
      (shipped.trans, shipped.plurals, shipped.fuzzy) is distinct from (given.trans, given.plurals, given.fuzzy)
        as is_news,
      case
        when shipped.entry is not null
          then (own.trans, own.plurals, own.fuzzy) is distinct from (shipped.trans, shipped.plurals, shipped.fuzzy)
        -- A text that was there first stays too, but a draft gives way to a finished one.
        else coalesce(own.trans <> '' and (given.fuzzy or not own.fuzzy), false)
      end as edited
    from jsonb_to_recordset(entries)
      as given (lang text, context text, orig text, trans text, plurals text[], fuzzy boolean)
    cross join i18n.entry_key(given.context, given.orig) as keyed (entry)
    left join i18n.i18n_translations as own
      on own.lang = given.lang and i18n.entry_key(own.context, own.orig) = keyed.entry
    left join i18n.i18n_shipped_translations as shipped
      on shipped.lang = given.lang and shipped.entry = keyed.entry
  ), stored as (
    insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy)
    select lang, context, orig, trans, plurals, fuzzy from compared where differs and not edited
    on conflict (lang, i18n.entry_key(context, orig))
      do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = excluded.fuzzy
  ), remembered as (
    insert into i18n.i18n_shipped_translations (lang, entry, trans, plurals, fuzzy)
    select lang, entry, trans, plurals, fuzzy from compared where is_news and not (differs and edited)
    on conflict (lang, entry)
      do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = excluded.fuzzy
  )
  select count(*) into kept from compared where differs and edited;

  if kept > 0 then
    raise notice 'translations left as they were edited or deleted in this database: %', kept
      using hint = 'To replace them with those of the files, use pg-gettext import.';
  end if;

  -- A string that has left the catalog keeps its translations: this database may still use it.
  with blanked as materialized (
    select lang, entry from i18n.i18n_shipped_translations
    where entry in (
      select i18n.entry_key(context, orig) from jsonb_to_recordset(keys) as used (context text, orig text))
    except
    select lang, i18n.entry_key(context, orig)
    from jsonb_to_recordset(entries) as given (lang text, context text, orig text)
  ), withdrawn as (
    delete from i18n.i18n_translations as own
    using blanked join i18n.i18n_shipped_translations as shipped using (lang, entry)
    where own.lang = shipped.lang and i18n.entry_key(own.context, own.orig) = shipped.entry
      and (own.trans, own.plurals, own.fuzzy) is not distinct from (shipped.trans, shipped.plurals, shipped.fuzzy)
    returning shipped.lang, shipped.entry
  )
  delete from i18n.i18n_shipped_translations where (lang, entry) in (table withdrawn);
end
$$;

comment on function i18n.ship_translations(jsonb, jsonb) is
  'pg-gettext: Brings the translations that nobody edited here in line with a compiled catalog.';

call i18n_install.comment_on('i18n.i18n_keys', column_name => 'context', note => 'Empty for no context.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'plural', note => 'The plural of the source string, if it has one.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'locations', note => 'Where the string is used.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'flags', note => 'gettext flags such as c-format.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'comment', note => 'A note from the developers to the translators.');
call i18n_install.comment_on('i18n.i18n_shipped_keys', column_name => 'entry', note => 'i18n.entry_key(context, orig).');
call i18n_install.comment_on('i18n.i18n_shipped_keys', column_name => 'owned',
  note => 'The key is here only because a source file marks it, and goes when the mark does.');

create or replace function i18n.ship_keys(keys jsonb) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set jit = off
as $$
begin
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_keys'::regclass, 'i18n.i18n_shipped_keys'::regclass)) then
    raise notice 'i18n.i18n_keys was left to the publisher of this subscription';
    return;
  end if;

  perform i18n.lock_strings(array_agg(orig), array_agg(context)) from jsonb_to_recordset(keys) as given (context text, orig text);

  -- The values of declared columns are left to collect(), as each database has its own rows.
  with compared as materialized (
    select given.*, keyed.entry, known.id, shipped as former, shipped.entry is null as is_new,
      given.origin = 'source' and coalesce(shipped.owned, known.id is null) as owned,
      case when known.plural is distinct from shipped.plural then known.plural else given.plural end as next_plural,
      case when known.comment is distinct from shipped.comment then known.comment else given.comment end as next_comment,
      case when known.flags is distinct from shipped.flags then known.flags else given.flags end as next_flags,
      case when known.locations is distinct from shipped.locations then known.locations else given.locations end
        as next_locations
    from (
      -- A string of a source file always has locations, if only none: v_unused_keys tells it by that.
      select origin, context, orig, plural, comment, flags,
        coalesce(locations, case when origin = 'source' then '{}'::text[] end) as locations
      from jsonb_to_recordset(keys)
        as listed (origin text, context text, orig text, plural text, comment text, locations text[], flags text[])
    ) as given
    cross join i18n.entry_key(given.context, given.orig) as keyed (entry)
    left join i18n.i18n_keys as known on i18n.entry_key(known.context, known.orig) = keyed.entry
    left join i18n.i18n_shipped_keys as shipped on shipped.entry = keyed.entry
    where given.origin <> 'column'
  ), added as (
    insert into i18n.i18n_keys (context, orig, plural, comment, locations, flags)
    select context, orig, plural, comment, locations, flags from compared where id is null and is_new
    on conflict do nothing
  ), described as (
    update i18n.i18n_keys as known
    set plural = next_plural, comment = next_comment, locations = next_locations, flags = next_flags
    from compared
    where known.id = compared.id
      and (known.plural, known.comment, known.locations, known.flags)
        is distinct from (next_plural, next_comment, next_locations, next_flags)
  )
  insert into i18n.i18n_shipped_keys (entry, owned, plural, comment, locations, flags)
  select entry, owned, plural, comment, locations, flags from compared
  where former is distinct from (entry, owned, plural, comment, locations, flags)
  on conflict (entry) do update
    set (owned, plural, comment, locations, flags)
      = (excluded.owned, excluded.plural, excluded.comment, excluded.locations, excluded.flags);

  with withdrawn as (
    delete from i18n.i18n_shipped_keys
    where entry in (
      select entry from i18n.i18n_shipped_keys
      except
      select i18n.entry_key(context, orig)
      from jsonb_to_recordset(keys) as given (origin text, context text, orig text)
      where origin <> 'column')
    returning entry, owned
  )
  delete from i18n.i18n_keys where i18n.entry_key(context, orig) in (select entry from withdrawn where owned);

  if found then
    -- A string that is no longer marked may be in a declared column as well.
    perform i18n.collect();
  end if;
end
$$;

comment on function i18n.ship_keys(jsonb) is
  'pg-gettext: Registers the strings of a compiled catalog, and removes those that only an earlier one marked.';

create or replace function i18n.ship_plural_rules(rules jsonb) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_plural_rules'::regclass, 'i18n.i18n_shipped_plural_rules'::regclass)) then
    raise notice 'i18n.i18n_plural_rules was left to the publisher of this subscription';
    return;
  elsif 'plurals' <> all (i18n.features()) and not rules -> 0 ? 'postfix' then
    -- A file of an earlier version has only the headers, and nothing here can parse them.
    return;
  end if;

  insert into i18n.i18n_plural_rules (lang, plural_forms, form_count, postfix)
  select given.*
  from jsonb_to_recordset(rules) as given (lang text, plural_forms text, form_count integer, postfix text[])
  left join i18n.i18n_plural_rules as own using (lang)
  left join i18n.i18n_shipped_plural_rules as shipped using (lang)
  where own.plural_forms is not distinct from shipped.plural_forms
    and own.plural_forms is distinct from given.plural_forms
  on conflict (lang) do update
  set (plural_forms, form_count, postfix) = (excluded.plural_forms, excluded.form_count, excluded.postfix);

  insert into i18n.i18n_shipped_plural_rules as shipped (lang, plural_forms)
  select * from jsonb_to_recordset(rules) as given (lang text, plural_forms text)
  on conflict (lang) do update set plural_forms = excluded.plural_forms
  where shipped.plural_forms <> excluded.plural_forms;
end
$$;

comment on function i18n.ship_plural_rules(jsonb) is
  'pg-gettext: Stores the plural rules of a compiled catalog, but for those that were edited here.';

-- Format 1 took a digest in the server's encoding. What was shipped then is found again by that digest or,
-- after a restore into another encoding, by its text.
do $$
begin
  perform from (select entry from i18n.i18n_shipped_keys union all select entry from i18n.i18n_shipped_translations) as shipped
  where not exists (select from i18n.i18n_keys where i18n.entry_key(context, orig) = shipped.entry)
    and 'i18n.i18n_shipped_keys'::regclass not in (select srrelid from pg_subscription_rel)
  limit 1;
  if not found then
    return;
  end if;

  with known as (
    select context, orig, i18n.entry_key(context, orig) as entry
    from (select context, orig from i18n.i18n_keys union select context, orig from i18n.i18n_translations) as strings
    where context || orig ~ '[^[:ascii:]]'
  ),
  candidates (old_entry, entry, is_sure) as (
    select sha256(convert_to(context, former) || decode('00', 'hex') || convert_to(orig, former)), entry, true
    from known, getdatabaseencoding() as former where former <> 'UTF8'
    union all
    select shipped.entry, known.entry, false
    from i18n.i18n_shipped_translations as shipped join i18n.i18n_translations as own using (lang, trans) join known using (context, orig)
    where not exists (select from i18n.i18n_keys where i18n.entry_key(context, orig) = shipped.entry)
      and not exists (select from i18n.i18n_translations where lang = shipped.lang and i18n.entry_key(context, orig) = shipped.entry)
  ),
  moved as (
    select distinct on (entry) * from (
      select distinct on (old_entry) * from candidates
      where entry not in (select entry from i18n.i18n_shipped_keys union all select entry from i18n.i18n_shipped_translations)
      order by old_entry, is_sure desc, entry
    ) as first order by entry, is_sure desc
  ),
  keys as (
    update i18n.i18n_shipped_keys as shipped set entry = moved.entry from moved where shipped.entry = moved.old_entry
  )
  update i18n.i18n_shipped_translations as shipped set entry = moved.entry from moved where shipped.entry = moved.old_entry;
end
$$;

create or replace function i18n.rename_source(old text, new text, context text default '', fuzzy boolean default false)
  returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
declare
  scope constant text collate "default" := coalesce(rename_source.context, '');
  origs constant text[] collate "default" := array[rename_source.old, rename_source.new];
  given bigint;
begin
  if (origs[1] <> '' and origs[2] <> '') is not true then
    raise exception 'the old or the new source string is null or empty' using errcode = 'invalid_parameter_value';
  end if;
  perform i18n.lock_strings(origs, array[scope, scope]);
  perform i18n.register_key(origs[2], scope, plural) from i18n.i18n_keys
  where i18n.entry_key(context, orig) = i18n.entry_key(scope, origs[1]);
  -- The old source keeps its own: other rows may still have it.
  insert into i18n.i18n_translations as own (lang, context, orig, trans, plurals, fuzzy, comment)
  select lang, context, origs[2], trans, plurals, fuzzy or rename_source.fuzzy is true, comment
  from i18n.i18n_translations where orig = origs[1] and context = scope and trans <> ''
  on conflict (lang, i18n.entry_key(context, orig)) do update
  set (trans, plurals, fuzzy) = (excluded.trans, excluded.plurals, excluded.fuzzy)
  where own.trans = '' or own.fuzzy and not excluded.fuzzy;
  get diagnostics given = row_count;
  if to_regprocedure('i18n_lib.rename_row_source(text, text, text, boolean)') is not null then
    given := given + i18n_lib.rename_row_source(origs[1], origs[2], scope, rename_source.fuzzy is true);
  end if;
  return given;
end
$$;

comment on function i18n.rename_source(text, text, text, boolean) is
  'pg-gettext: Gives a corrected source the old one''s translations, and says how many. It replaces no finished text.';

-- It counts what is done in one pass, where v_missing_translations pairs each language with each string.
create or replace function i18n_lib.progress_counts() returns table (lang text, state text, texts bigint)
  language plpgsql stable rows 20 set search_path = pg_catalog, pg_temp
  set work_mem = '64MB' set enable_mergejoin = off set jit = off
as $$
#variable_conflict use_column
declare
  langs constant text[] := array(select i18n.reported_languages());
  contexts text[];
  origs text[];
  weights integer[];
begin
  -- How v_sources differs from the keys. With that apart, the large join can run in parallel.
  with present as materialized (select * from i18n_lib.column_values()),
  known as (
    -- A few values are looked up. Many are joined with all keys.
    select found.* from present, lateral (
      select * from i18n.i18n_keys where i18n.entry_key(context, orig) = i18n.entry_key(present.context, present.orig) limit 1
    ) as found
    where (select count(*) from present) <= 20000
    union all
    select * from i18n.i18n_keys where (select count(*) from present) > 20000
  )
  select array_agg(context), array_agg(orig), array_agg(case when per_row then -1 else 1 end) into contexts, origs, weights
  from present left join known using (context, orig)
  where case when per_row then known.id is not null and known.plural is null
      and not exists (select from unnest(known.locations) as place where place !~ '^database:')
    else known.id is null end;

  return query
  select lang, 'total', (select count(*) from i18n.i18n_keys) + (select coalesce(sum(weight), 0) from unnest(weights) as weight)
  from unnest(langs) as lang;
  return query
  select lang, case when fuzzy then 'fuzzy' else 'translated' end, count(*)
  from i18n.i18n_translations join i18n.i18n_keys using (context, orig) where trans <> '' group by lang, fuzzy;
  return query
  select lang, case when fuzzy then 'fuzzy' else 'translated' end, sum(weight)
  from i18n.i18n_translations join unnest(contexts, origs, weights) as differing (context, orig, weight) using (context, orig)
  where trans <> '' and weights is not null group by lang, fuzzy;

  if exists (select from i18n.v_declared_columns where per_row) then
    -- Each row's text counts as translated, and each gap takes that back.
    return query execute $rows$
      select lang, state, texts
      from unnest($1) as lang, unnest('{total,translated}'::text[]) as state, (select count(*) from i18n.v_row_texts) as counted (texts)
      union all
      select lang, moved.*
      from (select lang, state, count(*) from i18n.v_missing_translations where row_ref is not null group by 1, 2) as gaps,
        lateral (values (state, count), ('translated', -count)) as moved
    $rows$ using langs;
  end if;
end
$$;

comment on function i18n_lib.progress_counts() is 'pg-gettext: The numbers that v_progress adds up.';

call i18n_install.install_view('i18n', 'v_progress',
  'pg-gettext: For each reported language, how many texts there are, and how many are in each state.', $view$
  select lang, total, translated, fuzzy, stale, total - translated - fuzzy - stale as missing
  from (
    select lang, sum(texts) filter (where state = 'total')::bigint as total,
      coalesce(sum(texts) filter (where state = 'translated'), 0)::bigint as translated,
      coalesce(sum(texts) filter (where state = 'fuzzy'), 0)::bigint as fuzzy,
      coalesce(sum(texts) filter (where state = 'stale'), 0)::bigint as stale
    from i18n_lib.progress_counts() group by lang
  ) as counted
  where total is not null
$view$);

create or replace function i18n_lib.uncollected_values() returns table (context text, orig text)
  language plpgsql stable rows 1000 set search_path = pg_catalog, pg_temp set row_security = off
as $$
declare
  declared record;
begin
  for declared in select * from i18n.v_declared_columns where collect is not true loop
    begin
      continue when declared.collect is null
        and i18n.collects_by_default(format('%I.%I', declared.table_schema, declared.table_name)::regclass);
      return query execute format('select distinct $1, %1$I::text collate "default" from %2$I.%3$I where %1$I is not null',
        declared.column_name, declared.table_schema, declared.table_name) using declared.context;
    exception when insufficient_privilege then
      -- With row_security off, a policy that would hide a row ends here too.
      return query select declared.context, null::text;
    end;
  end loop;
end
$$;

comment on function i18n_lib.uncollected_values() is
  'pg-gettext: The values of the declared columns that collect() skips. Null for a column that you cannot read whole.';

call i18n_install.install_view('i18n', 'v_unused_keys',
  'pg-gettext: The keys that no declared column has, and that no code is known to use. A call of i18n() leaves no trace.', $view$
  with uncollected as (select * from i18n_lib.uncollected_values())
  select known.context, known.orig, known.id as key_id
  from i18n.i18n_keys as known
  -- Only code has plurals, other contexts, and references to files.
  where known.plural is null
    and known.context in (
      select context from i18n.v_declared_columns except select context from uncollected where orig is null)
    and (known.locations is null or not exists (select from unnest(known.locations) as place where place !~ '^database:'))
    and not exists (
      select from (select context, orig from i18n_lib.column_values() union all table uncollected) as present
      where (present.context, present.orig) = (known.context, known.orig))
    -- What is shipped without locations is in the files only because it is a key.
    and not exists (
      select from i18n.i18n_shipped_keys as shipped
      where shipped.entry = i18n.entry_key(known.context, known.orig) and (shipped.owned or shipped.locations is not null))
$view$);

create or replace function i18n.retire_keys(key_ids bigint[] default null) returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  locked bigint[];
  retired bigint;
begin
  select ids into locked
  from (
    select array_agg(key_id), array_agg(orig), array_agg(context) from i18n.v_unused_keys
    where key_ids is null or key_id in (select unnest(key_ids))
  ) as unused (ids, origs, contexts), i18n.lock_strings(origs, contexts);
  -- Looks again, as a string may have come into use while we waited.
  delete from i18n.i18n_keys where id in (select unnest(locked) intersect select key_id from i18n.v_unused_keys);
  get diagnostics retired = row_count;
  return retired;
end
$$;

comment on function i18n.retire_keys(bigint[]) is
  'pg-gettext: Removes the keys of v_unused_keys, or those among key_ids, and says how many. Their translations stay.';

create or replace function i18n_lib.blanks() returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  blanks text := E' \t\n\r\f' || chr(11);
  blank text;
begin
  -- In UTF-8: U+0085, U+00A0, U+1680, U+2000 to U+200B, U+2028, U+2029, U+202F, U+205F, U+2060, U+3000, U+FEFF.
  foreach blank in array '{c285, c2a0, e19a80, e28080, e28081, e28082, e28083, e28084, e28085, e28086, e28087, e28088,
    e28089, e2808a, e2808b, e280a8, e280a9, e280af, e2819f, e281a0, e38080, efbbbf}'::text[]
  loop
    -- There, a byte of a blank may as well be part of a letter.
    exit when getdatabaseencoding() = 'SQL_ASCII';
    begin
      blanks := blanks || convert_from(decode(blank, 'hex'), 'UTF8');
    exception when untranslatable_character or undefined_function then null;
    end;
  end loop;
  return blanks;
end
$$;

comment on function i18n_lib.blanks() is 'pg-gettext: The white space that this database''s encoding has.';

-- PostgreSQL can normalize only in UTF8.
call i18n_install.install_view('i18n', 'v_similar_sources',
  'pg-gettext: The source strings that differ only in Unicode form or outer white space. Those of a group share plain.', $view$
  with sources as materialized (
    select context, orig, key_id,
      case when octet_length(orig) > length(orig) and getdatabaseencoding() = 'UTF8' then normalize(trimmed, nfc) else trimmed end as plain
    from i18n.v_sources, btrim(orig, (select i18n_lib.blanks())) as trimmed
  )
  select context, orig, plain, key_id
  from (
    select *, count(*) over (partition by context, plain) as spellings from sources
    where (context, plain) in (select context, plain from sources where plain <> orig)
  ) as grouped
  where spellings > 1
$view$);

-- == Part keys ================================================================================
-- What perRow, indexed and writable share: the keys of rows, and following a table through migrations.
--
-- Creates  key_text(), and for each column that a trigger reads an empty statistics object. That
--          follows a rename, survives a new type and a restore, and never stands in the way of a drop.
-- Trusts   nothing.

create or replace function i18n.key_text(value anyelement) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  set datestyle = 'ISO, YMD'
  set timezone = 'UTC'
  set intervalstyle = 'iso_8601'
  set extra_float_digits = 1
  set bytea_output = 'hex'
  set lc_monetary = 'C'
as 'select value::text';
comment on function i18n.key_text(anyelement) is 'pg-gettext: A key as text, whatever the session''s settings.';

-- The usual key types need no settings, and these are inlined.
create or replace function i18n.key_text(value smallint) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(smallint) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value integer) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(integer) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value bigint) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(bigint) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value text) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(text) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value uuid) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(uuid) is 'pg-gettext: A key as text.';

create or replace function i18n_lib.parse_key(content text, sample anyelement, out value anyelement)
  language plpgsql stable set search_path = pg_catalog, pg_temp
  set lc_monetary = 'C'
as $$
begin
  perform 'PRAGMA:disable:other_warnings';  -- For plpgsql_check: the implicit conversion is meant.
  value := content;
exception when data_exception or integrity_constraint_violation then
  value := sample;
end
$$;

comment on function i18n_lib.parse_key(text, anyelement) is
  'pg-gettext: The reverse of key_text, in the type of a null sample. Null if the type has no such value.';

create or replace function i18n_lib.same_key(one anyelement, other anyelement) returns boolean
  language sql immutable parallel safe
as 'select one operator(pg_catalog.=) other';

comment on function i18n_lib.same_key(anyelement, anyelement) is
  'pg-gettext: The = of a key''s index. The install adds a variant for each key type of an extension.';

-- Checks that these columns name one row, and makes same_key fit their types.
create procedure i18n_install.prepare_key(relation regclass, key_columns text[])
  language plpgsql
as $$
declare
  key_index pg_index;
  nullable text;
  equality record;
begin
  select * into key_index from pg_index
  where indrelid = relation and indisunique and indimmediate and indisvalid and indpred is null
    and indnkeyatts = cardinality(key_columns)
    and key_columns <@ array(
      select attname::text from pg_attribute
      where attrelid = relation and attnum = any (indkey[:indnkeyatts - 1]))
  order by indisprimary desc limit 1;
  if not found then
    raise exception '(%) is not the primary key of table %', array_to_string(key_columns, ', '), relation
      using errcode = 'invalid_column_reference',
        hint = 'Set "key" to the columns of the primary key or of a unique index. It must not be deferrable.';
  end if;

  if exists (select from pg_inherits join pg_class on oid = inhrelid where inhparent = relation and not relispartition) then
    raise exception 'other tables inherit from table %, so its key may name several rows', relation
      using errcode = 'feature_not_supported', hint = 'Use partitions, or turn perRow, indexed and writable off.';
  end if;

  select string_agg(quote_ident(attname), ', ') into nullable
  from pg_attribute where attrelid = relation and attname = any (key_columns) and not attnotnull;
  if nullable is not null then
    raise exception 'key column % of table % may be null', nullable, relation
      using errcode = 'invalid_column_reference', hint = 'Make it not null, or choose another "key".';
  end if;

  -- Without its own operator, a citext key would be compared as text, and without its index.
  for equality in
    select format('i18n_lib.same_key(one %1$s, other %1$s)', oprleft::regtype) as signature,
      format('operator(%s.%s)', oprnamespace::regnamespace, oprname) as operator
    from pg_opclass as class
    join pg_amop on (amopfamily, amoplefttype, amoprighttype, amopstrategy) = (opcfamily, opcintype, opcintype, 3)
    join pg_operator on pg_operator.oid = amopopr
    where class.oid = any (key_index.indclass) and oprnamespace <> 'pg_catalog'::regnamespace
  loop
    execute format($ddl$
      create or replace function %1$s returns boolean language sql immutable parallel safe return one %2$s other;
      comment on function %1$s is 'pg-gettext: The = of a key''s index.'
    $ddl$, equality.signature, equality.operator);
  end loop;
end
$$;

create or replace function i18n_lib.watched(
  watch text, configured_keys text[], configured_texts text[], out relation regclass, out keys text[], out texts text[])
  language plpgsql stable set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  names text[] := configured_keys || configured_texts;
  marked record;
  present text[] := array_fill(null::text, array[cardinality(names)]);
begin
  for place in 1 .. cardinality(names) loop
    -- The name is the newest, whatever the snapshot.
    select stxrelid, (pg_identify_object_as_address(refclassid, refobjid, refobjsubid)).object_names[3] as name into marked
    from pg_statistic_ext join pg_depend on (classid, objid) = (pg_statistic_ext.tableoid, oid) and refobjsubid > 0
    where (stxname, stxnamespace) = ((watch || '_' || place)::name collate "C", 'i18n_internal'::regnamespace);
    relation := coalesce(marked.stxrelid::regclass, relation);
    present[place] := marked.name;
  end loop;
  names := case when relation is null then names else present end;
  keys := names[:cardinality(configured_keys)];
  texts := names[cardinality(configured_keys) + 1:];
end
$$;

comment on function i18n_lib.watched(text, text[], text[]) is
  'pg-gettext: What the marked table and columns are called now. Null for one that was dropped.';

create or replace function i18n_lib.as_texts(row_name text, columns text[]) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  parts text[];
  name text;
begin
  foreach name in array columns loop
    parts := parts || coalesce('i18n.key_text(' || row_name || '.' || quote_ident(name) || ') collate pg_catalog."C"', 'null');
  end loop;
  return format('(array[%s]::pg_catalog.text[] collate pg_catalog."default")', array_to_string(parts, ', '));
end
$$;

comment on function i18n_lib.as_texts(text, text[]) is 'pg-gettext: SQL for these columns of a row, as an array of texts.';

create or replace function i18n_lib.same_row(one text, other text, columns text[], other_columns text[] default null) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  parts text[];
begin
  for place in 1 .. coalesce(cardinality(columns), 0) loop
    parts := parts || format('i18n_lib.same_key(%s.%I, %s.%I)', one, columns[place], other, coalesce(other_columns[place], 'key_' || place));
  end loop;
  return array_to_string(parts, ' and ');
end
$$;

comment on function i18n_lib.same_row(text, text, text[], text[]) is
  'pg-gettext: SQL that compares the keys of two rows. The second is by default a stored one, with key_1 and so on.';

-- Puts the marks watch_1, watch_2 and so on upon these columns.
create procedure i18n_install.mark_columns(watch text, relation regclass, columns text[])
  language plpgsql set client_min_messages = warning
as $$
declare
  marked constant record := i18n_lib.watched(watch, '{}', columns);
  mark text;
begin
  for place in 1 .. cardinality(columns) loop
    mark := format('i18n_internal.%I', watch || '_' || place);
    if (marked.relation, marked.texts[place]) is distinct from (relation, columns[place]) then
      call i18n_install.run(format('drop statistics if exists %1$s; create statistics %1$s on (num_nulls(%2$I)) from %3$s;
        alter statistics %1$s set statistics 0', mark, columns[place], relation), 'share update exclusive', relation);
    end if;
    execute format('comment on statistics %s is %L', mark, 'pg-gettext (config): Marks a column that a trigger reads.');
  end loop;
end
$$;

-- Declared immutable so that it is decided when a trigger's condition is planned, and again after any alter.
create or replace function i18n_internal.keeps_names(watch text, relation regclass, columns text[]) returns boolean
  language plpgsql immutable set search_path = pg_catalog, pg_temp
as $$
declare
  marked constant record := i18n_lib.watched(watch, '{}', columns);
begin
  return (marked.relation, marked.texts) is not distinct from (relation, columns);
end
$$;

comment on function i18n_internal.keeps_names(text, regclass, text[]) is
  'pg-gettext: Whether these are still the names of the marked columns.';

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

-- == Part alphabetical ========================================================================
-- Feature alphabetical: pages of a translated view in the reader's order.
--
-- Creates  alphabetical(), collation_for() and their helpers.
-- Trusts   nothing. They run with the caller's rights, and values enter their query as quoted literals.

create or replace function i18n.collation_for(tag text) returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  step text collate "C";
  name text;
begin
  foreach step in array coalesce(i18n.lineage(i18n.normalize_tag(coalesce(tag, i18n.source_language()))), '{}') loop
    name := format('pg_catalog.%I', left(replace(step, '_', '-'), 50) || '-x-icu');
    if to_regcollation(name) is not null then
      return name;
    end if;
  end loop;
  return 'pg_catalog."default"';
end
$$;

comment on function i18n.collation_for(text) is
  'pg-gettext: The ICU collation of a language or its parent, else the default one. Quoted, to follow "collate".';

create or replace function i18n_lib.sort_text(expression text, sort_collation text) returns text
  language sql stable parallel safe
  return format('(coalesce(pg_catalog.left(%s, 200), '''') collate %s)', expression, sort_collation);

comment on function i18n_lib.sort_text(text, text) is
  'pg-gettext: SQL for what a text is sorted by: as much of it as always fits a B-tree.';

create or replace function i18n_lib.sort_key(expression text, key_type regtype) returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  if key_type in ('integer'::regtype, 'bigint'::regtype, 'uuid'::regtype, 'text'::regtype) then
    return expression;
  end if;
  -- A row comparison names one operator for all columns, so a type with its own is sorted as text.
  perform from pg_type join pg_operator on oprleft = coalesce(nullif(typbasetype, 0), pg_type.oid)
  where pg_type.oid = key_type and oprname = '>' and oprright = oprleft and oprnamespace <> 'pg_catalog'::regnamespace;
  return format(case when found then '(%s::pg_catalog.text collate pg_catalog."C")' else '%s' end, expression);
end
$$;

comment on function i18n_lib.sort_key(text, regtype) is 'pg-gettext: SQL for what a key is sorted by.';

create or replace function i18n_lib.filter_condition(view_id regclass, filter jsonb) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  operators constant jsonb :=
    '{"eq": "=", "neq": "<>", "lt": "<", "lte": "<=", "gt": ">", "gte": ">=", "like": "~~", "ilike": "~~*", "in": "=", "contains": "@>"}'::jsonb;
  hint constant text := 'Write it like {"category_id": 3, "price": {"gte": 5, "lt": 20}, "colour": ["red", "blue"]}.';
  conditions text[] := '{true}'::text[];
  test record;
  comparison text;
begin
  if jsonb_typeof(filter) not in ('object', 'null') then
    raise exception 'the filter % is no JSON object', filter using errcode = 'invalid_parameter_value', hint = hint;
  end if;
  for test in
    select entry.key as name, tests.key as operator, tests.value, pg_type.oid as type, typcategory,
      coalesce(nullif(typbasetype, 0), pg_type.oid) as base_type
    from jsonb_each(nullif(filter, 'null')) as entry
    left join jsonb_each(case jsonb_typeof(entry.value) when 'object' then entry.value
      when 'array' then jsonb_build_object('in', entry.value) else jsonb_build_object('eq', entry.value) end) as tests on true
    left join pg_attribute on attrelid = view_id and attname::text = entry.key collate "C"
    left join pg_type on pg_type.oid = atttypid
  loop
    if test.type is null then
      raise exception 'the filter names a column %, which % does not have', quote_ident(test.name), view_id
        using errcode = 'undefined_column';
    end if;
    continue when test.operator is null;
    if not operators ? test.operator then
      raise exception 'the filter has an unknown operator "%" for column %', test.operator, quote_ident(test.name)
        using errcode = 'invalid_parameter_value',
          hint = format('There are %s.', (select string_agg(name, ', ') from jsonb_object_keys(operators) as name));
    elsif test.operator = 'in' and jsonb_typeof(test.value) <> 'array' then
      raise exception 'the filter''s "in" for column % needs an array', quote_ident(test.name)
        using errcode = 'invalid_parameter_value', hint = hint;
    end if;

    -- A type of an extension, such as citext, has operators of its own.
    comparison := format('shown.%I operator(%s.%s) ', test.name, coalesce((
        select min(oprnamespace::regnamespace::text) from pg_operator join pg_type on (pg_type.oid, typnamespace) = (oprleft, oprnamespace)
        where oprname = (operators ->> test.operator)::name and oprleft = test.base_type), 'pg_catalog'),
      operators ->> test.operator);
    conditions := conditions || case
      when test.value = 'null' and test.operator in ('eq', 'neq') then
        format('shown.%I is %s null', test.name, case test.operator when 'neq' then 'not' end)
      when test.operator = 'in' then format('(%s any (%L) or %L and shown.%I is null)',
        comparison, array(select jsonb_array_elements_text(test.value)), test.value @> '[null]', test.name)
      when test.base_type = 'jsonb'::regtype then comparison || quote_literal(test.value)
      when test.typcategory = 'A' and jsonb_typeof(test.value) = 'array' then
        comparison || quote_literal(array(select jsonb_array_elements_text(test.value)))
      else comparison || quote_nullable(test.value #>> '{}')
    end;
  end loop;
  return array_to_string(conditions, ' and ');
end
$$;

comment on function i18n_lib.filter_condition(regclass, jsonb) is
  'pg-gettext: SQL for a filter on the row "shown" of a view. Names are checked, and values are quoted.';

create or replace function i18n_lib.alphabetical_query(view_type regtype, after jsonb, wanted_column text, filter jsonb default null)
  returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
as $$
declare
  view_id constant regclass := to_regclass(view_type::text);
  view_path constant text[] collate "default" := parse_ident(view_id::text, false);
  listed record;
  relation regclass;
  translated name[];
  source text;
  sorted_text text;
  lang text;
  sort_collation text;
  key_name text;
  key_type regtype;
  names name[];
  types regtype[];
  sorting text[];
  bounds text[];
  complete boolean := true;
begin
  select table_schema, table_name, view_name, translated_name, key_columns, store into listed
  from i18n.v_declared_columns
  where array[table_schema, view_name] = view_path and translated_name = coalesce(wanted_column, translated_name)
  limit 1;
  if not found then
    raise exception '% is no translated view, or has no translated column %', view_type, quote_nullable(wanted_column)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.alphabetical(null::v_product, 80).';
  end if;

  relation := to_regclass(format('%I.%I', listed.table_schema, listed.table_name));
  if listed.key_columns = '{}' then
    listed.key_columns := array(
      select attname::text from pg_constraint, unnest(conkey) with ordinality as part (number, place), pg_attribute
      where conrelid = relation and contype = 'p' and (attrelid, attnum) = (conrelid, part.number)
      order by place);
  end if;

  select array_agg(attname order by attnum), array_agg(atttypid order by attnum) into names, types
  from pg_attribute where attrelid = view_id;
  lang := i18n.current_language();
  source := format('%s as shown where true', view_id);
  sorted_text := format('shown.%I', listed.translated_name);
  if listed.store is not null then
    lang := i18n_lib.current_indexed_language();
    -- With the language as a constant, the planner sees one partition and its order.
    if listed.key_columns <@ names::text[] and i18n_lib.may_read_store(listed.store) then
      translated := array(select translated_name from i18n.v_declared_columns where store = listed.store);
      sorted_text := 'stored.text_' || array_position(translated, listed.translated_name::name);
      source := format('* from %s', view_id);
      -- The table is planned much faster than the view. It serves if the view only adds the texts to its columns.
      if has_table_privilege(view_id, 'select') and array(select name from unnest(names) as name where name <> all (translated)) = array(
        select attname from pg_rewrite join pg_depend on (classid, objid) = (pg_rewrite.tableoid, pg_rewrite.oid)
        join pg_attribute on (attrelid, attnum) = (refobjid, refobjsubid) where (ev_class, refobjid) = (view_id, relation) order by attnum)
      then
        select format('%s from %s', string_agg(
          format('%s as %I', coalesce('stored.text_' || array_position(translated, name), 'shown.' || quote_ident(name)), name), ', '), relation)
        into source from unnest(names) as name;
      end if;
      -- With a filter it may also start from the few rows that pass, and sort them.
      source := format('i18n_lib.%I as stored cross join lateral (select %s as shown where %s %s) as shown
        where stored.lang operator(pg_catalog.=) %L', listed.store, source, i18n_lib.same_row('shown', 'stored', listed.key_columns),
        case when filter is null then 'offset 0' end, lang);
    end if;
  end if;

  sort_collation := i18n.collation_for(nullif(lang, ''));
  sorting := array[i18n_lib.sort_text(sorted_text, sort_collation)];
  bounds := array[i18n_lib.sort_text(quote_nullable(after ->> listed.translated_name), sort_collation)];
  for place in 1 .. cardinality(listed.key_columns) loop
    key_name := listed.key_columns[place];
    key_type := types[array_position(names, key_name::name)];
    complete := complete and key_type is not null and after ->> key_name is not null;
    continue when key_type is null;
    sorting := sorting || i18n_lib.sort_key(
      case when sorted_text like 'stored.%' then 'stored.key_' || place else format('shown.%I', key_name) end, key_type);
    bounds := bounds || quote_nullable(after ->> key_name);
  end loop;

  if after is not null then
    if not complete or listed.key_columns = '{}' or after -> listed.translated_name is null then
      raise exception '"after" needs the last row''s %, and its key (%)',
        listed.translated_name, array_to_string(listed.key_columns, ', ')
        using errcode = 'invalid_parameter_value',
          hint = 'Pass that row as JSON. The view must have the columns of the table''s primary key, or of "key".';
    end if;
    source := format('%s and (%s) operator(pg_catalog.>) (%s)',
      source, array_to_string(sorting, ', '), array_to_string(bounds, ', '));
  end if;
  return format('select shown.* from %s and %s order by %s limit $1',
    source, i18n_lib.filter_condition(view_id, filter), array_to_string(sorting, ', '));
end
$$;

comment on function i18n_lib.alphabetical_query(regtype, jsonb, text, jsonb) is
  'pg-gettext: The query that alphabetical() runs, with $1 for the size of the page.';

create or replace function i18n.alphabetical(view_row anyelement,
  page_size integer default null, after jsonb default null, column_name text default null, filter jsonb default null)
  returns setof anyelement
  language plpgsql stable rows 100
as $$
begin
  return query execute i18n_lib.alphabetical_query(pg_catalog.pg_typeof(view_row), after, column_name, filter) using page_size;
end
$$;

comment on function i18n.alphabetical(anyelement, integer, jsonb, text, jsonb) is
  'pg-gettext: A page of a translated view in the reader''s alphabetical order, from after a given row.';

-- Beside the function without a filter, each call would be ambiguous. It moves, since your views may depend on it.
do $$
begin
  if to_regprocedure('i18n.alphabetical(anyelement, integer, jsonb, text)') is not null then
    alter function i18n.alphabetical(anyelement, integer, jsonb, text) set schema i18n_lib;
  end if;
end
$$;

create or replace function i18n_lib.alphabetical(
  view_row anyelement, page_size integer default null, after jsonb default null, column_name text default null)
  returns setof anyelement
  language sql stable rows 100
as 'select * from i18n.alphabetical(view_row, page_size, after, column_name)';

comment on function i18n_lib.alphabetical(anyelement, integer, jsonb, text) is
  'pg-gettext: For views and functions that were made before alphabetical() had a filter.';

-- == Part no-rows =============================================================================
-- Creates  row_source() for a config without perRow. With that, project.sql has its own.
-- Trusts   nothing.

-- This leaves search_path alone, for your policies' sake, and qualifies every name instead.
create or replace function i18n.row_source(row_ref text) returns text
  language plpgsql stable
as $$
#variable_conflict use_variable
begin
  perform i18n.row_ref_parts(row_ref);  -- No column is perRow.
  return null;
exception when insufficient_privilege or undefined_table or undefined_column or invalid_schema_name then
  return null;
end
$$;

comment on function i18n.row_source(text) is
  'pg-gettext: The source text that a row_ref names. Null if it is empty, gone or hidden from you.';

-- == Part rows ================================================================================
-- Feature rows: translations of single rows.
--
-- Creates  upd_row_tx(), delete_row_tx(), v_row_texts, v_row_translations and their helpers, and
--          triggers on i18n_row_translations. project.sql puts triggers on the perRow tables.
-- Trusts   row_source(), which reads your table as the caller, to say who may see or write a row's
--          texts. The functions of i18n_internal and row_language() run as the owner.

create or replace function i18n.row_ref(variadic parts text[]) returns text
  language sql stable parallel safe return 'row:' || array_to_json(parts)::text;

comment on function i18n.row_ref(text[]) is
  'pg-gettext: The name of one row''s text, from its schema, table, column and key values.';

create or replace function i18n.row_ref_parts(row_ref text) returns text[]
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  if (row_ref collate "C" ~ E'^row:[[] *("([^"\\\\]|\\\\.)*" *, *){3,}"([^"\\\\]|\\\\.)*" *[]]$') is not true then
    raise exception '% does not name a row''s text', quote_nullable(left(row_ref, 200))
      using errcode = 'invalid_parameter_value',
        hint = 'Write one like row:["public","product","name","17"], or call i18n.row_ref().';
  end if;
  return array(select json_array_elements_text(substr(row_ref, 5)::json));
end
$$;

comment on function i18n.row_ref_parts(text) is 'pg-gettext: The reverse of row_ref, or an error.';

create or replace function i18n_lib.ref_part(value anyelement) returns text
  language sql stable parallel safe
as 'select pg_catalog.left(pg_catalog.substr(pg_catalog.to_json(i18n.key_text(value))::pg_catalog.text, 2), -1)';

comment on function i18n_lib.ref_part(anyelement) is 'pg-gettext: A key''s value as it stands between the quotes of a row_ref.';

create or replace function i18n_lib.ref_part(value smallint) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(smallint) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value integer) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(integer) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value bigint) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(bigint) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value uuid) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(uuid) is 'pg-gettext: The same for a type that needs no escapes.';

call i18n_install.comment_on('i18n.i18n_row_translations', column_name => 'orig',
  note => 'The source text that was translated. Once the row has another, the translation is stale.');

create or replace function i18n_internal.normalize_row_text() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  new.row_ref := i18n.row_ref(variadic i18n.row_ref_parts(new.row_ref));
  return new;
end
$$;

comment on function i18n_internal.normalize_row_text() is 'pg-gettext: Stores a tag and a row_ref in their one form.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'normalize', 'before insert or update of row_ref, lang',
  'for each row execute function i18n_internal.normalize_row_text()');

create or replace function i18n_internal.announce_row_text() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_op = 'TRUNCATE' then
    delete from i18n.i18n_row_translations where true;
  elsif to_regprocedure('i18n_internal.retranslate_row(text)') is not null then
    perform i18n_internal.retranslate_row(row_ref)
    from unnest(array[old.row_ref, nullif(new.row_ref, old.row_ref)]) as row_ref where row_ref is not null;
  end if;
  -- A notify would keep the application from preparing a transaction that deletes a row.
  if pg_trigger_depth() = 1 or current_setting('max_prepared_transactions') = '0' then
    notify i18n_catalog;
  end if;
  return null;
end
$$;

comment on function i18n_internal.announce_row_text() is
  'pg-gettext: Carries a change of a row''s translation into its stored texts, and notifies channel i18n_catalog.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'announce', 'after insert or update or delete',
  'for each row execute function i18n_internal.announce_row_text()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_row_translations', 'announce_truncated', 'before truncate',
  'execute function i18n_internal.announce_row_text()', enabled => 'always');

create or replace function i18n_internal.analyze_row_texts() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  perform i18n_internal.analyze_if_changed('i18n.i18n_row_translations', 'lang', 0);
  return null;
end
$$;

comment on function i18n_internal.analyze_row_texts() is
  'pg-gettext: After a bulk load, keeps a view from reading all texts of a language for each of its rows.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'analyze_loaded', 'after insert',
  'execute function i18n_internal.analyze_row_texts()');

create or replace function i18n_internal.needs_no_filter() returns boolean
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  -- Who has no usage on the schema came through a view of ours, beside a row that they may see.
  if not has_schema_privilege('i18n_internal', 'usage') or has_table_privilege('i18n.i18n_row_translations', 'trigger') then
    return true;
  end if;
  return not row_security_active('i18n.i18n_row_translations') and not exists (
    select from pg_statistic_ext where stxnamespace = 'i18n_internal'::regnamespace and row_security_active(stxrelid));
end
$$;

comment on function i18n_internal.needs_no_filter() is
  'pg-gettext: False for a role that could name the texts of rows that a policy hides from it.';

-- Not security_invoker: readers have no right on the table, which knows nothing of who may see a row.
-- The columns check again, because a function in a where clause may run before ours.
call i18n_install.install_view('i18n_internal', 'row_translations', 'pg-gettext: The views'' way to i18n_row_translations.', $view$
  select row_ref, lang,
    case when (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null then orig end as orig,
    case when (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null then trans end as trans,
    fuzzy
  from i18n.i18n_row_translations
  where (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null
$view$, options => '{}');

-- A view calls this where its joins cannot decide. As a subquery, its cost would make each scan wait for JIT.
create or replace function i18n_internal.best_row_text(
  wanted_ref text, context text, source text, chain text[], wanted_set text, out trans text, out lang text)
  language sql stable cost 1
begin atomic
  select found.trans, found.lang from (
    select own.trans, own.lang, false from i18n_internal.row_translations as own
    where own.row_ref = wanted_ref collate "C" and own.orig = source and own.trans <> '' and not own.fuzzy
    union all
    select shared.trans, shared.lang, true from i18n.resolved_texts as shared
    where shared.orig_key = i18n.lookup_key(source collate "C") and shared.text_set = wanted_set
      and shared.context_key = i18n.lookup_key(context collate "C")
  ) as found (trans, lang, is_shared)
  where found.lang = any (chain) order by array_position(chain, found.lang), found.is_shared limit 1;
end;

comment on function i18n_internal.best_row_text(text, text, text, text[], text) is
  'pg-gettext: The best text of one row. In each language of the chain, its own comes before the catalog''s.';

-- Not inlined, which spares each query on a view the planning.
create or replace function i18n_lib.readers_chain() returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as 'begin return i18n.language_chain(i18n.current_language()); end';

comment on function i18n_lib.readers_chain() is 'pg-gettext: The languages that serve you, best first.';

create or replace function i18n_lib.row_language() returns text
  language plpgsql stable parallel safe security definer set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  used constant text[] := array(
    select step from unnest(i18n_lib.readers_chain() collate "default") as step
    where (select true from i18n.i18n_row_translations where lang = step limit 1));
begin
  return case when cardinality(used) < 2 then coalesce(used[1], '') end;
end
$$;

comment on function i18n_lib.row_language() is
  'pg-gettext: The one language of the reader''s chain in which rows have texts. Empty for none, null for several.';

create or replace function i18n_lib.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[])
  returns setof record
  language plpgsql stable rows 10000
as $$
begin
  return query execute pg_catalog.format(
    'select i18n.row_ref(variadic pg_catalog.array_cat($1, %s)) collate pg_catalog."default",
      %2$I::pg_catalog.text collate pg_catalog."default"
    from %3$I.%4$I as source where pg_catalog.octet_length(%2$I::pg_catalog.text) operator(pg_catalog.>) 0',
    i18n_lib.as_texts('source', key_columns), column_name, table_schema, table_name)
  using array[table_schema, table_name, column_name];
exception when insufficient_privilege then
  return;
end
$$;

comment on function i18n_lib.read_row_texts(text, text, text, text[]) is
  'pg-gettext: One column''s texts with their row_ref. None if you may not read it.';

call i18n_install.install_view('i18n', 'v_row_texts',
  'pg-gettext: The texts of the perRow columns, as far as you may see them.', $view$
  select present.row_ref, table_schema, table_name, view_name, column_name, context, present.orig
  from (
    select table_schema, table_name, view_name, column_name, key_columns, min(context) as context
    from i18n.v_declared_columns where per_row
    group by table_schema, table_name, view_name, column_name, key_columns
  ) as declared
  cross join i18n_lib.read_row_texts(table_schema, table_name, column_name, key_columns) as present (row_ref text, orig text)
$view$);

-- A barrier, or a function in a reader's where clause would be shown the texts of hidden rows.
call i18n_install.install_view('i18n', 'v_row_translations',
  'pg-gettext: The translations of the rows that you may see. A stale one was made for another source text.', $view$
  select own.row_ref, own.lang, present.orig, own.trans,
    own.orig as translated_orig, own.orig <> present.orig as stale, own.fuzzy
  from i18n_internal.row_translations as own
  cross join i18n.row_source(own.row_ref) as present (orig)
  where present.orig is not null
$view$, options => '{security_invoker=true,security_barrier=true}');

create or replace function i18n_lib.writable_language(lang text) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  if to_regprocedure('i18n_lib.require_language(text, name)') is not null then
    execute 'select i18n_lib.require_language($1)' using lang;
  end if;
  return lang;
end
$$;

comment on function i18n_lib.writable_language(text) is 'pg-gettext: The language itself, or an error if roles.byLanguage keeps you from it.';

create or replace function i18n_lib.writes_all_languages(out is_free boolean)
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  is_free := to_regprocedure('i18n_lib.own_languages(name)') is null;
  if not is_free then
    execute 'select i18n_lib.own_languages() is null' into is_free;
  end if;
end
$$;

comment on function i18n_lib.writes_all_languages() is 'pg-gettext: False if roles.byLanguage limits you.';

create or replace function i18n_internal.store_row_text(
  wanted_ref text, wanted_lang text, new_trans text, made_for text, is_fuzzy boolean, present text) returns boolean
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  ref constant text collate "C" := wanted_ref;
  tag constant text collate "default" := i18n.require_tag(wanted_lang);
  parts constant text[] collate "default" := i18n.row_ref_parts(ref);
  relation constant regclass := format('%I.%I', parts[1], parts[2]);
  is_there boolean := true;
begin
  perform set_config('i18n.following_rows', '', true);  -- Or a caller could keep this out of the history.
  if new_trans is null then
    delete from i18n.i18n_row_translations where (row_ref, lang) = (ref, tag);
    return found;
  end if;
  -- Keeps the row from going or changing its key, as a foreign key would.
  if not row_security_active(relation) then
    execute (
      select format('select true from %s as source where %s for key share', relation, string_agg(
        format('i18n_lib.same_key(source.%1$I, i18n_lib.parse_key($1[%2$s], (null::%3$s).%1$I))', name, place + 3, relation), ' and '))
      from unnest((select min(key_columns) from i18n.v_declared_columns
        where per_row and (table_schema, table_name) = (parts[1], parts[2]))) with ordinality as part (name, place))
    into is_there using parts;
  end if;
  if is_there is not true then
    return false;
  end if;
  perform i18n_internal.claim('rows', array[ref], exclusive => false);

  -- A draft, or a text for another source, does not replace a finished one for the present source.
  -- With no present source, nothing replaces any text.
  insert into i18n.i18n_row_translations as own values (ref, tag, made_for, new_trans, is_fuzzy)
  on conflict (row_ref, lang) do update set orig = excluded.orig, trans = excluded.trans, fuzzy = excluded.fuzzy
  where (own.orig, own.trans, own.fuzzy) <> (excluded.orig, excluded.trans, excluded.fuzzy)
    and (own.trans = '' or own.fuzzy and present is not null or own.orig <> present collate "C"
      or not is_fuzzy and made_for = present collate "C");
  return found or exists (
    select from i18n.i18n_row_translations
    where (row_ref, lang, orig, trans, fuzzy) = (ref, tag, made_for collate "C", new_trans collate "C", is_fuzzy));
end
$$;

comment on function i18n_internal.store_row_text(text, text, text, text, boolean, text) is
  'pg-gettext: Stores, or with null removes, the translation of a row that the caller has been able to read.';

-- Names in these bodies are resolved now, so that callers need no usage on schema i18n_internal.
create or replace function i18n.upd_row_tx(
  row_ref text, lang text, trans text, orig text default null, fuzzy boolean default false) returns boolean
  language sql
begin atomic
  select case when present is not null and trans <> ''
    then i18n_internal.store_row_text(canonical, i18n_lib.writable_language(lang), trans, coalesce(orig, present), fuzzy is true, present)
    else false end
  from i18n.row_ref(variadic i18n.row_ref_parts(row_ref)) as canonical, i18n.row_source(canonical) as present;
end;

comment on function i18n.upd_row_tx(text, text, text, text, boolean) is
  'pg-gettext: Stores one row''s translation, of orig if given. False if nothing was stored.';

create or replace function i18n.delete_row_tx(row_ref text, lang text) returns boolean
  language sql
begin atomic
  select case when present is not null
    then i18n_internal.store_row_text(canonical, i18n_lib.writable_language(lang), null, null, null, present) else false end
  from i18n.row_ref(variadic i18n.row_ref_parts(row_ref)) as canonical, i18n.row_source(canonical) as present;
end;

comment on function i18n.delete_row_tx(text, text) is 'pg-gettext: Removes one row''s translation. False if it had none.';

create or replace function i18n.copy_row_texts(from_ref text, to_ref text) returns bigint
  language sql
begin atomic
  select count(*) filter (where i18n.upd_row_tx(to_ref, own.lang, own.trans, own.translated_orig, own.fuzzy))
  from (select * from i18n.v_row_translations where row_ref = i18n.row_ref(variadic i18n.row_ref_parts(from_ref)) order by lang) as own;
end;

comment on function i18n.copy_row_texts(text, text) is
  'pg-gettext: Gives one row''s text the translations of another''s, and says how many.';

create or replace function i18n.copy_row_texts(view_row anyelement, from_key anycompatiblenonarray, to_key anycompatiblenonarray)
  returns bigint
  language sql
as 'select i18n.copy_row_texts(view_row, array[i18n.key_text(from_key)], array[i18n.key_text(to_key)])';

comment on function i18n.copy_row_texts(anyelement, anycompatiblenonarray, anycompatiblenonarray) is
  'pg-gettext: The same for all perRow columns of a view, from one key to another.';

create or replace function i18n.copy_row_texts(view_row anyelement, from_key text[], to_key text[]) returns bigint
  language plpgsql
as $$
declare
  copied pg_catalog.int8;
begin
  select pg_catalog.sum(i18n.copy_row_texts(
    i18n.row_ref(variadic pg_catalog.array_cat(names, from_key)), i18n.row_ref(variadic pg_catalog.array_cat(names, to_key))))
  into copied
  from (
    select distinct array[table_schema, table_name, column_name] from i18n.v_declared_columns
    where per_row and pg_catalog.to_regtype(pg_catalog.format('%I.%I', table_schema, view_name))::pg_catalog.oid
      operator(pg_catalog.=) pg_catalog.pg_typeof(view_row)::pg_catalog.oid
  ) as declared (names);
  if copied is null then
    raise exception '% is no view with perRow columns', pg_catalog.pg_typeof(view_row)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.copy_row_texts(null::v_product, 17, 18).';
  end if;
  return copied;
end
$$;

comment on function i18n.copy_row_texts(anyelement, text[], text[]) is 'pg-gettext: The same for a key of several columns.';

create or replace function i18n_internal.replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]) returns boolean
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  ref constant text collate "C" := wanted_ref;
  tag constant text collate "default" := wanted_lang;
begin
  perform set_config('i18n.following_rows', '', true);
  if wanted[2] is null then
    delete from i18n.i18n_row_translations where (row_ref, lang) = (ref, tag) and array[orig, trans, fuzzy::text] = expected collate "C";
  else
    update i18n.i18n_row_translations set (orig, trans, fuzzy) = (wanted[1], wanted[2], wanted[3]::boolean)
    where (row_ref, lang) = (ref, tag) and array[orig, trans, fuzzy::text] = expected collate "C";
  end if;
  return found;
end
$$;

comment on function i18n_internal.replace_row_text(text, text, text[], text[]) is
  'pg-gettext: Replaces or removes the translation of a row that the caller has been able to read, if it is the expected one.';

create or replace function i18n_lib.swap_row_text(wanted_ref text, wanted_lang text,
  expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean) returns boolean
  language sql
begin atomic
  select case
    when coalesce(expected_trans, trans) is null or (expected_orig, expected_trans, expected_fuzzy) = (orig, trans, fuzzy) then null
    when i18n.row_source(wanted_ref) is null then false
    when expected_trans is not null then i18n_internal.replace_row_text(wanted_ref, i18n_lib.writable_language(wanted_lang),
      array[expected_orig, expected_trans, expected_fuzzy::text], array[orig, trans, fuzzy::text])
    else i18n_internal.store_row_text(i18n.row_ref(variadic i18n.row_ref_parts(wanted_ref)),
      i18n_lib.writable_language(wanted_lang), trans, orig, fuzzy is true, present => null)
  end;
end;

comment on function i18n_lib.swap_row_text(text, text, text, text, boolean, text, text, boolean) is
  'pg-gettext: Gives a row this translation, or none, if it has the expected one. Null if the two are the same.';

do $$
begin
  if to_regclass('i18n_internal.renamed_sources') is null then
    create unlogged table i18n_internal.renamed_sources (names text[], digest bytea, primary key (digest, names));
  end if;
end
$$;

call i18n_install.comment_on('i18n_internal.renamed_sources',
  'pg-gettext (config): Digests of corrected sources, for rows that get the correction after rename_source().');

create or replace function i18n_internal.note_renamed_source(names text[], old text, new text) returns void
  language sql security definer set search_path = pg_catalog, pg_temp
begin atomic
  insert into i18n_internal.renamed_sources values (names, i18n.entry_key(old, new)) on conflict do nothing;
end;

comment on function i18n_internal.note_renamed_source(text[], text, text) is 'pg-gettext: Fills renamed_sources.';

create or replace function i18n_lib.rename_row_source(old text, new text, scope text, as_draft boolean) returns bigint
  language sql
begin atomic
  select i18n_internal.note_renamed_source(array[table_schema, table_name, column_name], old, new)
  from i18n.v_declared_columns where per_row and context = scope and not as_draft and i18n_lib.writes_all_languages();
  select count(*) filter (where i18n.upd_row_tx(own.row_ref, own.lang, own.trans, new, own.fuzzy or as_draft))
  from i18n.v_row_translations as own
  where own.translated_orig = old and own.orig = new and own.stale and (i18n.row_ref_parts(own.row_ref))[:3] in (
    select array[table_schema, table_name, column_name] from i18n.v_declared_columns where per_row and context = scope);
end;

comment on function i18n_lib.rename_row_source(text, text, text, boolean) is
  'pg-gettext: The share of rename_source() for the rows that you may see.';

-- The history of rows is kept in step here, because its table outlasts the feature history.
create or replace function i18n_internal.row_refs(prefix text) returns setof text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  if to_regclass('i18n.i18n_row_history') is null then
    return query select distinct row_ref from i18n.i18n_row_translations where row_ref ^@ prefix;
  else
    return query select row_ref from i18n.i18n_row_translations where row_ref ^@ prefix
      union select row_ref from i18n.i18n_row_history where row_ref ^@ prefix;
  end if;
end
$$;

comment on function i18n_internal.row_refs(text) is 'pg-gettext: The row_refs with this start that have a translation or a history.';

-- With a scan of a small table, a serializable delete would conflict with every translator.
create or replace function i18n_internal.move_rows(old_refs text[], new_refs text[] default null) returns void
  language plpgsql set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  dropped constant text[] collate "C" := coalesce(new_refs, old_refs);
  moved constant text[] collate "C" := old_refs;
begin
  perform set_config('i18n.following_rows', 'on', true);
  delete from i18n.i18n_row_translations where row_ref = any (dropped);
  if new_refs is not null then
    update i18n.i18n_row_translations set row_ref = new_refs[array_position(moved, row_ref)] where row_ref = any (moved);
  end if;
  perform set_config('i18n.following_rows', '', true);

  -- The next row with this key may be someone else's, so nothing stays behind.
  if to_regclass('i18n.i18n_row_history') is not null then
    delete from i18n.i18n_row_history where row_ref = any (dropped);
    if new_refs is not null then
      update i18n.i18n_row_history set row_ref = new_refs[array_position(moved, row_ref)] where row_ref = any (moved);
    end if;
  end if;
end
$$;

comment on function i18n_internal.move_rows(text[], text[]) is
  'pg-gettext: Gives translations and their history other row_refs, or with none deletes them. That is no edit.';

create function i18n_install.types_of(relation regclass, columns text[]) returns text[]
  language sql stable
  return array(
    select format_type(atttypid, atttypmod) from unnest(columns) with ordinality as listed (name, place)
    left join pg_attribute on (attrelid, attname) = (relation, name) order by place);

-- Rewrites the row_refs after a table or column has got another name, or the table another key.
create procedure i18n_install.move_row_texts()
  language plpgsql
as $$
declare
  former_rows constant jsonb := (
    select coalesce(wanted -> 'rows', jsonb_path_query_array(former_columns, '$[*] ? (@.per_row == true)')) from i18n_install.state);
  refs_stay constant boolean := coalesce(nullif(current_setting('i18n.keep_row_refs', true), '')::boolean, false)
    or 'i18n.i18n_row_translations'::regclass in (select srrelid from pg_subscription_rel);
  was record;
  marked record;
  now record;
  old_keys text[];
  prefix text;
  problem text;
  waiting jsonb := '[]';
  mark text;
  statement text;
  condition text;
begin
  create unlogged table i18n_install.moved (old_ref text collate "C" primary key, new_ref text);
  for was in
    select distinct * from jsonb_to_recordset(former_rows)
      as (table_schema text, table_name text, column_name text, key_columns text[], key_types text[], watch text, place integer)
  loop
    prefix := left(i18n.row_ref(was.table_schema, was.table_name, was.column_name), -1) || ',';
    continue when not exists (select from i18n_internal.row_refs(prefix));
    marked := i18n_lib.watched(was.watch, was.key_columns, array_fill(was.column_name, array[coalesce(was.place, 1)]));

    -- The marked column, whatever it is called now. Else the one that has taken its name.
    select declared.*, relation, left(i18n.row_ref(table_schema, table_name, column_name), -1) || ',' as prefix into now
    from i18n.v_declared_columns as declared, cast(format('%I.%I', table_schema, table_name) as regclass) as relation,
      coalesce(relation = marked.relation and column_name = marked.texts[was.place], false) as is_marked
    where per_row and (is_marked or (table_schema, table_name, column_name) = (was.table_schema, was.table_name, was.column_name))
    order by is_marked desc limit 1;

    if not found then
      -- It is no longer perRow. Its texts wait, and its marks stay for them.
      waiting := waiting || to_jsonb(was);
      for mark in select stxname from pg_statistic_ext where stxname ~ ('^' || was.watch || '_[0-9]+$') loop
        execute format('comment on statistics i18n_internal.%I is %L', mark, 'pg-gettext (config): Marks a column for waiting texts.');
      end loop;
      problem := case
        when marked.texts[was.place] is distinct from was.column_name and marked.texts[was.place] is not null then null
        when i18n_install.types_of(to_regclass(format('%I.%I', was.table_schema, was.table_name)), array[was.column_name]) = '{null}'
          and exists (
            select table_schema, table_name, column_name from i18n.v_declared_columns where per_row
            except select * from jsonb_to_recordset(former_rows) as (table_schema text, table_name text, column_name text))
          and (select former_columns from i18n_install.state) @> jsonb_build_array(to_jsonb(was) - '{key_types,watch,place}'::text[])
        then 'that column is gone, and another has become perRow' end;
    else
      old_keys := case when now.relation = marked.relation then marked.keys else was.key_columns end;
      if array_position(i18n_install.types_of(now.relation, old_keys), null) is not null then
        problem := format('their key (%s) is gone', array_to_string(was.key_columns, ', '));
      elsif old_keys <> now.key_columns or was.key_types <> i18n_install.types_of(now.relation, old_keys) then
        statement := format('insert into i18n_install.moved
          select old_ref, (select i18n.row_ref(variadic %L::text[] || %s) from %s as source where %s)
          from i18n_internal.row_refs(%L) as old (old_ref)',
          array[now.table_schema, now.table_name, now.column_name], i18n_lib.as_texts('source', now.key_columns), now.relation,
          (select string_agg(format('i18n_lib.same_key(source.%1$I, i18n_lib.parse_key((i18n.row_ref_parts(old.old_ref))[%2$s], (null::%3$s).%1$I))',
            name, place + 3, now.relation), ' and ') from unnest(old_keys) with ordinality as part (name, place)), prefix);
        call i18n_internal.run_on_all_rows(now.relation, statement);
        select format('no row has the old key of %s', min(old_ref)) into problem from i18n_install.moved
        where new_ref is null and starts_with(old_ref, prefix) and old_ref in (select row_ref from i18n.i18n_row_translations)
        having count(*) > 0;
      end if;
      if problem is not null and refs_stay then
        delete from i18n_install.moved where starts_with(old_ref, prefix);
      end if;
      insert into i18n_install.moved
      select row_ref, now.prefix || substr(row_ref, length(prefix) + 1) from i18n_internal.row_refs(prefix) as row_ref
      where now.prefix <> prefix on conflict do nothing;
    end if;

    if problem is not null and not exists (select from i18n.i18n_row_translations where starts_with(row_ref, prefix)) then
      -- Only a history is left, of rows that nobody can name any more.
      insert into i18n_install.moved select i18n_internal.row_refs(prefix) on conflict (old_ref) do update set new_ref = null;
    elsif problem is not null and not refs_stay then
      raise exception 'cannot tell which rows the translations of %.%.% belong to: %',
        quote_ident(was.table_schema), quote_ident(was.table_name), quote_ident(was.column_name), problem
        using errcode = 'object_not_in_prerequisite_state', hint = format('Nothing was changed. Delete the texts that belong to no row: '
          'they are among "select * from i18n.i18n_row_translations where starts_with(row_ref, %L)". Or update their row_ref to the new '
          'names and key values, and run "set i18n.keep_row_refs = on" and this file in one session.', prefix);
    end if;
    problem := null;
  end loop;

  -- Deleted first and inserted then, because the old and the new row_refs may overlap.
  if 'i18n.i18n_row_translations'::regclass not in (select srrelid from pg_subscription_rel)
    and exists (select from i18n_install.moved where old_ref is distinct from new_ref)
  then
    set local i18n.following_rows = 'on';
    with gone as (
      delete from i18n.i18n_row_translations using i18n_install.moved where row_ref = old_ref and old_ref <> new_ref
      returning new_ref, lang, orig, trans, fuzzy)
    insert into i18n.i18n_row_translations select * from gone order by 1;
    set local i18n.following_rows = '';
    if to_regclass('i18n.i18n_row_history') is not null then
      delete from i18n.i18n_row_history using i18n_install.moved where row_ref = old_ref and new_ref is null;
      update i18n.i18n_row_history set row_ref = new_ref from i18n_install.moved where row_ref = old_ref and old_ref <> new_ref;
    end if;
  end if;
  drop table i18n_install.moved;
  update i18n_install.state set wanted = jsonb_set(wanted, '{rows}', waiting) where true;

  -- Row-level security here follows that of your tables, and stays for texts that wait.
  if exists (
    select from i18n.v_declared_columns join pg_class on oid = to_regclass(format('%I.%I', table_schema, table_name))
    where per_row and relrowsecurity
  ) or waiting <> '[]' and (select relrowsecurity from pg_class where oid = 'i18n.i18n_row_translations'::regclass) then
    condition := 'i18n.row_source(row_ref) is not null';
  end if;
  call i18n_install.guard('i18n.i18n_row_translations', condition);
  if to_regclass('i18n.i18n_row_history') is not null then
    call i18n_install.guard('i18n.i18n_row_history', condition);
  end if;
end
$$;

create or replace function i18n_internal.follow_row_texts(watch text, table_path text[], keys text[], texts text[],
  event text, fired_on regclass, old_row anyelement, new_row anyelement) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  watched constant record := i18n_lib.watched(watch, keys, texts);
  in_partition constant boolean := fired_on <> coalesce(watched.relation, fired_on);
  old_key text[];
  new_key text[];
  old_texts text[];
  new_texts text[];
  old_refs text[];
  new_refs text[];
  is_taken boolean;
begin
  -- A row_ref keeps the names of the config until the next install.
  if event = 'BEFORE TRUNCATE STATEMENT' and not in_partition then
    perform i18n_internal.move_rows(array(
      select i18n_internal.row_refs(left(i18n.row_ref(variadic table_path || name), -1) || ',') from unnest(texts) as name));
    return;
  elsif array_position(watched.keys, null) is not null then
    return;
  elsif event = 'BEFORE TRUNCATE STATEMENT' then
    if watched.relation in (select pg_partition_ancestors(fired_on)) and has_table_privilege(fired_on, 'select') then
      execute format('select i18n_internal.move_rows(array(select i18n_internal.row_refs(''row:'') intersect
        select i18n.row_ref(variadic $1 || listed.name || %s) from %s as source, unnest($2) as listed (name)))',
        i18n_lib.as_texts('source', watched.keys), fired_on) using table_path, texts;
    end if;
    return;
  end if;

  execute format('select %s, %s, %s, %s', i18n_lib.as_texts('($1)', watched.keys), i18n_lib.as_texts('($2)', watched.keys),
    i18n_lib.as_texts('($1)', watched.texts), i18n_lib.as_texts('($2)', watched.texts))
  into old_key, new_key, old_texts, new_texts using old_row, new_row;
  select array_agg(i18n.row_ref(variadic table_path || name || old_key)), array_agg(i18n.row_ref(variadic table_path || name || new_key))
  into old_refs, new_refs from unnest(texts) as name;
  -- An old snapshot would miss a text that the row has got since.
  if old_key <> new_key and current_setting('transaction_isolation') not like 'read %' then
    perform i18n_internal.claim('rows', old_refs, exclusive => true);
  end if;

  if event = 'AFTER DELETE ROW' then
    -- A move to another partition counts as a delete, and another row may have the key by now.
    if in_partition and i18n_internal.reads_all_rows(watched.relation) then
      execute format('select true from %s as source where %s', watched.relation,
        i18n_lib.same_row('source', '($1)', watched.keys, watched.keys)) into is_taken using old_row;
    end if;
    perform i18n_internal.move_rows(old_refs) where is_taken is null;
    return;
  end if;

  -- A row that moves to another partition fires no trigger after update, so there it is done before.
  if old_key <> new_key and (event = 'BEFORE UPDATE ROW' or not in_partition) then
    perform i18n_internal.move_rows(old_refs, new_refs);
  end if;
  for place in 1 .. cardinality(texts) loop
    continue when event <> 'AFTER UPDATE ROW' or not exists (
      select from i18n_internal.renamed_sources
      where (names, digest) = (table_path || texts[place], i18n.entry_key(old_texts[place], new_texts[place])));
    update i18n.i18n_row_translations set orig = new_texts[place] where row_ref = new_refs[place] and orig = old_texts[place];
  end loop;
end
$$;

comment on function i18n_internal.follow_row_texts(text, text[], text[], text[], text, regclass, anyelement, anyelement) is
  'pg-gettext: Lets a row''s translations follow its key and a corrected source, and go with the row.';

create procedure i18n_install.watch_rows(watch text, relation regclass, keys text[], texts text[])
  language plpgsql
as $$
declare
  handler constant regproc := format('i18n_internal.%I', watch || '_follow');
  action constant text := format('for each row execute function %s()', handler);
begin
  call i18n_install.mark_columns(watch, relation, keys || texts);
  call i18n_install.install_trigger(relation, 'i18n_row_changed', 'after update or delete', action);
  if (select relkind from pg_class where oid = relation) = 'p' then
    call i18n_install.install_trigger(relation, 'zz_i18n_row_key', 'before update', action);
  end if;
  call i18n_install.watch_truncate(relation, 'i18n_row_truncated', handler);

  -- For the next install, which has to know what the row_refs mean.
  update i18n_install.state set wanted = jsonb_set(wanted, '{rows}', wanted -> 'rows' || (
    select jsonb_agg(jsonb_build_object('table_schema', path[1], 'table_name', path[2], 'column_name', name,
      'key_columns', keys, 'key_types', i18n_install.types_of(relation, keys), 'watch', watch, 'place', place))
    from unnest(texts) with ordinality as listed (name, place), parse_ident(relation::text) as path)) where true;
end
$$;

-- == Part missing =============================================================================
-- Creates  v_missing_translations. With perRow or compat, project.sql has its own in place of this.
-- Trusts   nothing.

call i18n_install.install_view('i18n', 'v_missing_translations',
  'pg-gettext: Each string or row without a translation of its own in a reported language, and what readers get instead.', $view$
  select reported.lang, known.orig, known.context,
    i18n.pgettext(known.context, known.orig, reported.lang) as fallback, known.plural,
    case when own.fuzzy and own.trans <> '' then 'fuzzy' else 'missing' end as state, null::text as row_ref
  from i18n.reported_languages() as reported (lang)
  cross join i18n.v_sources as known
  left join i18n.i18n_translations as own
    on (own.lang, own.context, own.orig) = (reported.lang, known.context, known.orig)
  where own.id is null or own.trans = '' or own.fuzzy
$view$);

-- == Part history =============================================================================
-- Feature history: every change of a translation or a plural rule, and undoing it.
--
-- Creates  i18n_history and i18n_row_history, which stay when the feature goes, the triggers that
--          fill them, v_history, v_plural_rule_history, revert() and prune_history().
-- Trusts   row_source() to say who may see a row's history, and the setting i18n.author as given.
--          The triggers run as the owner and only insert. revert() writes as its caller.

do $$
begin
  if to_regclass('i18n.i18n_history') is not null then
    return;
  end if;
  create sequence i18n.i18n_history_id_seq;
  create table i18n.i18n_history (
    id bigint primary key default nextval('i18n.i18n_history_id_seq'),
    change_id bigint not null,
    changed_at timestamptz not null,
    db_user text not null,
    author text,
    lang text not null,
    context text,
    orig text,
    old_trans text,
    new_trans text,
    old_plurals text[],
    new_plurals text[],
    old_fuzzy boolean,
    new_fuzzy boolean,
    old_comment text,
    new_comment text
  );
  create index i18n_history_change on i18n.i18n_history (change_id, id);
  create index i18n_history_lang on i18n.i18n_history (lang, change_id);
  create index i18n_history_orig on i18n.i18n_history using hash (orig);
  alter sequence i18n.i18n_history_id_seq owned by i18n.i18n_history.id;
  create sequence i18n.i18n_history_change_seq owned by i18n.i18n_history.change_id;
  create sequence i18n.i18n_history_transaction_seq owned by i18n.i18n_history.change_id;

  create table i18n.i18n_row_history (
    id bigint primary key default nextval('i18n.i18n_history_id_seq'),
    change_id bigint not null,
    changed_at timestamptz not null,
    db_user text not null,
    author text,
    lang text not null,
    row_ref text collate "C" not null,
    old_orig text,
    new_orig text,
    old_trans text,
    new_trans text,
    old_fuzzy boolean,
    new_fuzzy boolean
  );
  create index i18n_row_history_change on i18n.i18n_row_history (change_id, id);
  create index i18n_row_history_lang on i18n.i18n_row_history (lang, change_id);
  create index i18n_row_history_row on i18n.i18n_row_history (row_ref);
end
$$;

call i18n_install.comment_on('i18n.i18n_history', 'pg-gettext: The edits of the catalog and of the plural rules. Read v_history.');
call i18n_install.comment_on('i18n.i18n_history', column_name => 'orig',
  note => 'Null for a plural rule, whose header stands in old_trans and new_trans.');
call i18n_install.comment_on('i18n.i18n_row_history', 'pg-gettext: The edits of the translations of single rows. Read v_history.');

create or replace function i18n_internal.keep_up_with_history() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  perform setval('i18n.i18n_history_id_seq', new.id) from i18n.i18n_history_id_seq where last_value <= new.id;
  perform setval('i18n.i18n_history_change_seq', new.change_id) from i18n.i18n_history_change_seq where last_value <= new.change_id;
  return null;
end
$$;

comment on function i18n_internal.keep_up_with_history() is
  'pg-gettext: Moves a subscriber''s sequences, which replication leaves behind, past the edits that it receives.';

call i18n_install.install_trigger('i18n.i18n_history', 'keep_up', 'after insert',
  'for each row execute function i18n_internal.keep_up_with_history()', enabled => 'replica');
call i18n_install.install_trigger('i18n.i18n_row_history', 'keep_up', 'after insert',
  'for each row execute function i18n_internal.keep_up_with_history()', enabled => 'replica');

-- currval() serves as the session's memory. A caller could forge a setting, and reading a table would
-- make serializable writers fail.
create or replace function i18n_internal.current_change(out change_id bigint, out changed_at timestamptz, out db_user text, out author text)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
begin
  begin
    if currval('i18n.i18n_history_transaction_seq') = me then
      change_id := currval('i18n.i18n_history_change_seq');
    end if;
  exception when object_not_in_prerequisite_state then null;  -- The session's first change.
  end;
  if change_id is null then
    change_id := nextval('i18n.i18n_history_change_seq');
    perform setval('i18n.i18n_history_transaction_seq', me);
  end if;
  changed_at := now();
  db_user := i18n_lib.role_in_effect();
  author := nullif(current_setting('i18n.author', true), '');
end
$$;

comment on function i18n_internal.current_change() is 'pg-gettext: The number of this transaction''s change, its time, and who makes it.';

create or replace function i18n_internal.record_translations() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  change record;
begin
  if not exists (select from changed_rows) then
    return null;
  end if;
  change := i18n_internal.current_change();
  if tg_op = 'INSERT' then
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig, new_trans, new_plurals, new_fuzzy, new_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig, trans, plurals, fuzzy, comment
    from changed_rows;
  elsif tg_op = 'DELETE' then
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig, old_trans, old_plurals, old_fuzzy, old_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig, trans, plurals, fuzzy, comment
    from changed_rows;
  else
    -- A text that moves to another language or source is one removed and one added.
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig,
      old_trans, old_plurals, old_fuzzy, old_comment, new_trans, new_plurals, new_fuzzy, new_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig,
      was.trans, was.plurals, was.fuzzy, was.comment, now.trans, now.plurals, now.fuzzy, now.comment
    from old_rows as was full join changed_rows as now using (lang, context, orig)
    where (was.trans, was.plurals, was.fuzzy, was.comment) is distinct from (now.trans, now.plurals, now.fuzzy, now.comment);
  end if;
  return null;
end
$$;

comment on function i18n_internal.record_translations() is 'pg-gettext: Records a statement''s edits of the catalog.';

create or replace function i18n_internal.record_row_text() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  insert into i18n.i18n_row_history (change_id, changed_at, db_user, author, lang, row_ref,
    old_orig, old_trans, old_fuzzy, new_orig, new_trans, new_fuzzy)
  select change.*, lang, row_ref, was.orig, was.trans, was.fuzzy, now.orig, now.trans, now.fuzzy
  from (select old.* where old.trans <> '') as was full join (select new.* where new.trans <> '') as now using (row_ref, lang),
    i18n_internal.current_change() as change
  where (was.orig, was.trans, was.fuzzy) is distinct from (now.orig, now.trans, now.fuzzy);
  return null;
end
$$;

comment on function i18n_internal.record_row_text() is 'pg-gettext: Records an edit of one row''s translation.';

create or replace function i18n_internal.record_plural_rule() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_op = 'TRUNCATE' then
    delete from i18n.i18n_plural_rules where true;
    return null;
  end if;
  insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, old_trans, new_trans)
  select change.*, lang, was.plural_forms, now.plural_forms
  from (select old.lang, old.plural_forms) as was full join (select new.lang, new.plural_forms) as now using (lang),
    i18n_internal.current_change() as change
  where was.plural_forms is distinct from now.plural_forms;
  return null;
end
$$;

comment on function i18n_internal.record_plural_rule() is 'pg-gettext: Records an edit of a plural rule.';

do $$
declare
  -- Only the owner goes unrecorded, so a translator gains nothing by these settings.
  unless constant text := $when$when (not (%s and has_table_privilege('i18n.i18n_history'::regclass, 'trigger')))$when$;
  -- A restore of the extension loads the tables with their triggers on, and brings the history itself.
  restoring constant text := $when$current_setting('search_path') = '' and current_setting('check_function_bodies') = 'off'$when$;
  following constant text := $when$coalesce(current_setting('i18n.following_rows', true), '') = 'on'$when$;
begin
  call i18n_install.install_trigger('i18n.i18n_translations', 'record_inserted', 'after insert',
    'referencing new table as changed_rows ' || format(unless, restoring) || ' execute function i18n_internal.record_translations()');
  call i18n_install.install_trigger('i18n.i18n_translations', 'record_updated', 'after update',
    'referencing old table as old_rows new table as changed_rows execute function i18n_internal.record_translations()');
  call i18n_install.install_trigger('i18n.i18n_translations', 'record_deleted', 'after delete',
    'referencing old table as changed_rows execute function i18n_internal.record_translations()');
  call i18n_install.install_trigger('i18n.i18n_row_translations', 'record', 'after insert or update or delete',
    'for each row ' || format(unless, format('(%s or %s)', restoring, following)) || ' execute function i18n_internal.record_row_text()');
  call i18n_install.install_trigger('i18n.i18n_plural_rules', 'record', 'after insert or update or delete',
    'for each row ' || format(unless, restoring) || ' execute function i18n_internal.record_plural_rule()');
  call i18n_install.install_trigger('i18n.i18n_plural_rules', 'record_truncated', 'before truncate',
    'execute function i18n_internal.record_plural_rule()');
end
$$;

-- A security barrier would keep "order by ... limit" from the indexes. The least cost there is puts
-- this before any condition of the reader's instead. It leaves search_path to your policies.
create or replace function i18n_lib.sees_row(row_ref text) returns boolean
  language plpgsql stable cost 1e-45
as $$
begin
  if pg_catalog.to_regprocedure('i18n.row_source(pg_catalog.text)') is null then
    return false;
  end if;
  return i18n.row_source(row_ref) is not null;
end
$$;

comment on function i18n_lib.sees_row(text) is 'pg-gettext: Whether you may see the text that a row_ref names.';

create or replace function i18n_lib.text_state(trans text, plurals text[], fuzzy boolean, comment text) returns text[]
  language sql stable parallel safe
  return case when trans <> '' or plurals is not null or comment is not null then array[trans, plurals::text, fuzzy::text, comment] end;

comment on function i18n_lib.text_state(text, text[], boolean, text) is
  'pg-gettext: A translation as one value to compare. Null for none, and for a blank one.';

-- Not security_invoker: only the owner has a right on the tables. The texts of rows check again, so
-- that they do not depend on the order of conditions.
call i18n_install.install_view('i18n_lib', 'edits', 'pg-gettext: The history as it is stored, as far as you may see it.', $view$
  select * from (
    select id, change_id, changed_at, db_user, author, lang, context, orig, null::text collate "C" as row_ref,
      old_trans, new_trans, old_plurals, new_plurals, old_fuzzy, new_fuzzy, old_comment, new_comment, null::text as old_orig
    from i18n.i18n_history
    union all
    select id, change_id, changed_at, db_user, author, lang, null, case when i18n_lib.sees_row(row_ref) then coalesce(new_orig, old_orig) end, row_ref,
      case when i18n_lib.sees_row(row_ref) then old_trans end, case when i18n_lib.sees_row(row_ref) then new_trans end,
      null, null, old_fuzzy, new_fuzzy, null, null, case when i18n_lib.sees_row(row_ref) then old_orig end
    from i18n.i18n_row_history
  ) as edit
  where row_ref is null or i18n_lib.sees_row(row_ref)
$view$, options => '{}');

call i18n_install.install_view('i18n', 'v_history',
  'pg-gettext: Each edit of a translation that you may see. One transaction is one change. Null stands for no translation.', $view$
  select id, change_id, changed_at, db_user, author, lang, context, orig, row_ref,
    case when old_plurals is null then nullif(old_trans, '') else old_trans end as old_trans,
    case when new_plurals is null then nullif(new_trans, '') else new_trans end as new_trans,
    old_plurals, new_plurals, old_fuzzy, new_fuzzy, old_comment, new_comment, old_orig
  from i18n_lib.edits
  where row_ref is not null or orig is not null
    and (old_trans <> '' or new_trans <> '' or num_nonnulls(old_plurals, new_plurals, old_comment, new_comment) > 0)
$view$);

call i18n_install.install_view('i18n', 'v_plural_rule_history', 'pg-gettext: Each edit of a stored plural rule.', $view$
  select id, change_id, changed_at, db_user, author, lang, old_trans as old_plural_forms, new_trans as new_plural_forms
  from i18n_lib.edits where row_ref is null and orig is null
$view$);

create or replace function i18n_lib.net_edits(change bigint) returns setof i18n_lib.edits
  language sql stable
begin atomic
  select distinct on (lang, context, entry, row_ref) id, change_id, changed_at, db_user, author, lang, context,
    last_value(orig) over life, row_ref, old_trans, last_value(new_trans) over life, old_plurals, last_value(new_plurals) over life,
    old_fuzzy, last_value(new_fuzzy) over life, old_comment, last_value(new_comment) over life, old_orig
  from i18n_lib.edits, lateral (select case when row_ref is null then orig end collate "C") as named (entry)
  where change_id = change
  window life as (partition by lang, context, entry, row_ref order by id rows between unbounded preceding and unbounded following)
  order by lang, context, entry, row_ref, id;
end;

comment on function i18n_lib.net_edits(bigint) is 'pg-gettext: Each text of a change once, as it was before and after.';

create or replace function i18n_lib.revert_catalog(change bigint, out reverted bigint, out spared bigint)
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off set plan_cache_mode = force_custom_plan
as $$
begin
  perform i18n.lock_strings(array_agg(orig), array_agg(context), array_agg(distinct lang))
  from i18n_lib.edits where change_id = change and row_ref is null and orig is not null having count(*) > 0;

  -- Each write compares for itself, and so also spares what plain SQL changes while it waits.
  with edit as materialized (
    select net.*, own.id as own_id,
      i18n_lib.text_state(old_trans, old_plurals, old_fuzzy, old_comment) as before,
      i18n_lib.text_state(new_trans, new_plurals, new_fuzzy, new_comment) as after
    from i18n_lib.net_edits(change) as net
    left join lateral (
      select id from i18n.i18n_translations as own
      where own.lang = net.lang and i18n.entry_key(own.context, own.orig) = i18n.entry_key(net.context, net.orig) limit 1
    ) as own on true
    where row_ref is null and net.orig is not null
      and (old_trans, old_plurals, old_fuzzy, old_comment) is distinct from (new_trans, new_plurals, new_fuzzy, new_comment)
  ),
  removed as (
    delete from i18n.i18n_translations as own using edit
    where own.id = own_id and old_trans is null and (own.lang, own.context, own.orig) = (edit.lang, edit.context, edit.orig)
      and i18n_lib.text_state(trans, plurals, fuzzy, comment) is not distinct from after
    returning before, after
  ),
  replaced as (
    update i18n.i18n_translations as own set (trans, plurals, fuzzy, comment) = (old_trans, old_plurals, old_fuzzy, old_comment) from edit
    where own.id = own_id and old_trans is not null and (own.lang, own.context, own.orig) = (edit.lang, edit.context, edit.orig)
      and i18n_lib.text_state(trans, plurals, fuzzy, comment) is not distinct from after
    returning before, after
  ),
  restored as (
    insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment)
    select lang, context, orig, old_trans, old_plurals, old_fuzzy, old_comment from edit
    where own_id is null and old_trans is not null and after is null
    on conflict do nothing
    returning i18n_lib.text_state(trans, plurals, fuzzy, comment), null::text[]
  )
  select count(*), (select count(*) from edit where before is distinct from after) - count(*) into reverted, spared
  from (table removed union all table replaced union all table restored) as done where before is distinct from after;
end
$$;

comment on function i18n_lib.revert_catalog(bigint) is 'pg-gettext: The share of revert() for the catalog.';

create or replace function i18n_lib.revert_plural_rules(change bigint) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  edit record;
begin
  for edit in
    select lang, (array_agg(old_plural_forms order by id))[1] as before, (array_agg(new_plural_forms order by id desc))[1] as after
    from i18n.v_plural_rule_history where change_id = change and 'plurals' = any (i18n.features()) group by lang order by lang
  loop
    if edit.before is null then
      delete from i18n.i18n_plural_rules where (lang, plural_forms) = (edit.lang, edit.after);
    elsif edit.after is null then
      insert into i18n.i18n_plural_rules (lang, plural_forms) values (edit.lang, edit.before) on conflict do nothing;
    else
      update i18n.i18n_plural_rules set plural_forms = edit.before where (lang, plural_forms) = (edit.lang, edit.after);
    end if;
  end loop;
end
$$;

comment on function i18n_lib.revert_plural_rules(bigint) is 'pg-gettext: The share of revert() for the plural rules.';

create or replace function i18n_lib.edited_row_texts(change bigint) returns bigint
  language sql stable security definer set search_path = pg_catalog, pg_temp
  return (select count(distinct (row_ref, lang)) from i18n.i18n_row_history where change_id = change);

comment on function i18n_lib.edited_row_texts(bigint) is 'pg-gettext: How many texts of rows a change has, hidden ones too.';

-- This leaves search_path alone, for your policies' sake, and qualifies every name instead.
create or replace function i18n.revert(change_id bigint, out reverted bigint, out spared bigint)
  language plpgsql
as $$
declare
  change constant bigint := change_id;
  seen constant bigint := (
    select pg_catalog.count(distinct (edit.row_ref, edit.lang)) from i18n_lib.edits as edit
    where edit.change_id operator(pg_catalog.=) change and edit.row_ref is not null);
  hidden constant bigint := i18n_lib.edited_row_texts(change) operator(pg_catalog.-) seen;
begin
  if hidden operator(pg_catalog.=) 0 and not exists (select from i18n_lib.edits as edit where edit.change_id operator(pg_catalog.=) change) then
    raise exception 'the history has no change %', change
      using errcode = 'no_data_found', hint = 'Take a change_id from i18n.v_history. Pruned changes cannot be reverted.';
  end if;
  select * into reverted, spared from i18n_lib.revert_catalog(change);
  perform i18n_lib.revert_plural_rules(change);
  spared := spared operator(pg_catalog.+) hidden;

  if seen operator(pg_catalog.>) 0 then
    select reverted operator(pg_catalog.+) pg_catalog.count(*) filter (where is_done),
      spared operator(pg_catalog.+) pg_catalog.count(*) filter (where not is_done)
    into reverted, spared
    from (
      select i18n_lib.swap_row_text(row_ref, lang, orig, new_trans, new_fuzzy, old_orig, old_trans, old_fuzzy)
      from i18n_lib.net_edits(change) where row_ref is not null offset 0
    ) as swapped (is_done);
  end if;
end
$$;

comment on function i18n.revert(bigint) is 'pg-gettext: Undoes a change of v_history, but for the texts that were changed since.';

create or replace function i18n.prune_history(older_than interval) returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  pruned bigint;
begin
  if (older_than >= '0') is not true then
    raise exception '% is no age', quote_nullable(older_than)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.prune_history(''1 year'').';
  end if;
  -- Rows last, and none that is being followed: the application's deletes need the same ones.
  delete from i18n.i18n_history where changed_at <= now() - older_than;
  get diagnostics pruned = row_count;
  with gone as (
    delete from i18n.i18n_row_history where id in (
      select id from i18n.i18n_row_history where changed_at <= now() - older_than for update skip locked)
    returning id)
  select pruned + count(*) into pruned from gone;
  return pruned;
end
$$;

comment on function i18n.prune_history(interval) is 'pg-gettext: Deletes the changes of this age or more, and says how many edits they had.';

-- == Part wrappers ============================================================================
-- _() without a schema name.
--
-- Creates  public._(text) and public._(text, text).
-- Trusts   nothing.

create or replace function public._(orig text) returns text
  language sql stable parallel safe return i18n._(orig);
comment on function public._(text) is 'pg-gettext (config): The text in your language, or the next best.';

create or replace function public._(orig text, lang text) returns text
  language sql stable parallel safe return i18n._(orig, lang);
comment on function public._(text, text) is 'pg-gettext (config): The text in this language, or the next best.';

-- == Check the declared tables ================================================================
call i18n_install.check_table('public', 'relationship',
  text_columns => array['description'],
  other_columns => '{}'::text[],
  added_columns => array['l10n_description']);

call i18n_install.check_table('public', 'document_type',
  text_columns => array['name'],
  other_columns => '{}'::text[],
  added_columns => array['l10n_name']);

-- == Part views ===============================================================================
-- Brings the texts in line with the config, for the translated views that stand in project.sql.
--
-- Creates  nothing.
-- Trusts   nothing. The views are security_invoker, so the table's grants and policies apply.

-- On a logical subscriber, the publisher's install does this for the tables that it sends.
do $$
declare
  subscribed constant text[] := array(select srrelid::regclass::text from pg_subscription_rel);
begin
  if 'i18n.resolved_texts' <> all (subscribed) then
    call i18n_install.run('call i18n.rebuild()', 'share row exclusive', 'i18n.i18n_translations');
  end if;
  -- A column that gets another context takes the translations of its values along.
  execute array_to_string(array(
    select distinct format('insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment)
      select lang, %L, orig, trans, plurals, fuzzy, comment from i18n.i18n_translations
      where context = %L and (orig in (select %I::text collate "default" from %s) or row_security_active(%4$L))
      on conflict do nothing', now.context, was.context, now.column_name, format('%I.%I', now.table_schema, now.table_name))
    from i18n_install.state, jsonb_populate_recordset(null::i18n.v_declared_columns, former_columns) as was
    join i18n.v_declared_columns as now on now.context <> was.context and now.table_schema = was.table_schema and (
      (now.view_name, now.translated_name) = (was.view_name, was.translated_name)
      or (now.table_name, now.column_name) = (was.table_name, was.column_name))
    where 'i18n.i18n_translations' <> all (subscribed) and (was.table_schema, was.table_name, was.column_name, was.context)
      not in (select table_schema, table_name, column_name, context from i18n.v_declared_columns)), '; ');
  notify i18n_catalog;
end
$$;

-- == The translations of single rows follow their rows ========================================
call i18n_install.move_row_texts();

-- == The view public.v_relationships ==========================================================
call i18n_install.install_view('public', 'v_relationships',
  'pg-gettext (config): The rows of relationship, with texts in the reader''s language.', $view$
  select
    source.*,
    coalesce(text_1.trans, source.description::text collate "default") as l10n_description
  from public.relationship as source
  left join i18n.resolved_texts as text_1
    on text_1.orig_key = i18n.lookup_key(source.description::text collate "C")
    and text_1.text_set = (select i18n_lib.text_set())
    and text_1.context_key = (select '')
$view$);

-- == The view public.v_document_types =========================================================
call i18n_install.install_view('public', 'v_document_types',
  'pg-gettext (config): The rows of document_type, with texts in the reader''s language.', $view$
  select
    source.*,
    coalesce(text_1.trans, source.name::text collate "default") as l10n_name
  from public.document_type as source
  left join i18n.resolved_texts as text_1
    on text_1.orig_key = i18n.lookup_key(source.name::text collate "C")
    and text_1.text_set = (select i18n_lib.text_set())
    and text_1.context_key = (select 'document type')
$view$);

-- == Rights. Readers may use all else that stands outside i18n_internal =======================
call i18n_install.grant_rights(
  readers => array['public'],
  readers_use => array['i18n_internal.row_translations', 'i18n_internal.needs_no_filter',
    'i18n_internal.best_row_text'],
  translators_use => array['i18n.lock_strings', 'i18n.upd_tx', 'i18n.collect', 'i18n.ship_translations',
    'i18n.ship_keys', 'i18n.ship_plural_rules', 'i18n.rename_source', 'i18n.retire_keys',
    'i18n.upd_row_tx', 'i18n.delete_row_tx', 'i18n.copy_row_texts',
    'i18n_lib.rename_row_source', 'i18n_lib.swap_row_text', 'i18n_lib.writable_language',
    'i18n_lib.writes_all_languages', 'i18n_internal.replace_row_text',
    'i18n_internal.store_row_text', 'i18n_internal.note_renamed_source',
    'i18n.v_history', 'i18n.v_plural_rule_history', 'i18n.revert', 'i18n_lib.edits',
    'i18n_lib.net_edits', 'i18n_lib.edited_row_texts', 'i18n_lib.revert_catalog',
    'i18n_lib.revert_plural_rules', 'i18n_lib.text_state'],
  translators_write => array['i18n.i18n_keys', 'i18n.i18n_translations', 'i18n.i18n_languages',
    'i18n.i18n_plural_rules', 'i18n.i18n_shipped_keys', 'i18n.i18n_shipped_translations',
    'i18n.i18n_shipped_plural_rules'],
  owner_uses => array['i18n.i18n_row_translations', 'i18n.rebuild', 'i18n.release_table',
    'i18n.i18n_history', 'i18n.i18n_row_history', 'i18n.prune_history',
    'i18n.install_record']);

-- == Part finish ==============================================================================
-- Drops what has left the config or the version, records the install for doctor, and drops the tools.
--
-- Creates  i18n.install_record(), which holds digests of the install's objects.
-- Trusts   the marks. It drops no table that holds data of its own, and nothing by cascade.

do $$
declare
  -- The members of the extension go by its own script, and GNUmed's names stay.
  leftovers constant oid[] := array(
    select id from i18n_install.untouched
    where name !~ '^(i18n[.](install_record|gnumed_.*|keys|translations|curr_lang)|pass_on|number.*)$'
    except select objid from pg_depend where deptype = 'e');
begin
  -- A view that is no longer writable.
  execute array_to_string(array(
    select format('alter view %1$s alter %2$I drop default; revoke insert, update, delete on %1$s from %3$I',
      attrelid::regclass, attname, role)
    from pg_trigger join pg_attribute on attrelid = tgrelid, i18n_install.state, jsonb_array_elements_text(former -> 'roles') as role
    where oid = any (leftovers) and tgname = 'i18n_write' and (role = 'public' or to_regrole(quote_ident(role)) is not null)), '; ');
  call i18n_install.drop_own_objects(leftovers);

  -- Late, because a writer who registers the same new string has to wait for it.
  if 'i18n.i18n_keys'::regclass not in (select srrelid from pg_subscription_rel) then
    call i18n_install.run('select i18n.collect()', 'share row exclusive', 'i18n.i18n_keys');
  end if;

  execute format('create or replace function i18n.install_record() returns jsonb
    language sql stable set search_path = pg_catalog, pg_temp return %L::jsonb', wanted || jsonb_build_object(
    'server', current_setting('server_version_num')::integer,
    'objects', (
      select jsonb_object_agg(kind || ' ' || described.name, jsonb_strip_nulls(jsonb_build_object(
        'attributes', nullif(array_remove(proconfig || reloptions || array[
          case provolatile when 'i' then 'immutable' when 's' then 'stable' when 'v' then 'volatile' end,
          case when prosecdef then 'security definer' end, case when proisstrict then 'strict' end,
          case proparallel when 's' then 'parallel safe' when 'r' then 'parallel restricted' end, 'cost ' || nullif(procost, 100),
          case tgenabled when 'D' then 'disabled' when 'A' then 'enable always' when 'R' then 'enable replica' end], null), '{}'),
        'source', left(encode(sha256(convert_to(concat(pg_get_function_arguments(id), prosrc,
          array(select attname from pg_attribute where attrelid = id and attnum > 0 and not attisdropped order by attnum)), 'UTF8')), 'hex'), 12),
        -- A dump and restore names unnamed columns and flattens nested ands, so aliases and parentheses do not count.
        'definition', left(encode(sha256(convert_to(regexp_replace(concat(pg_get_function_sqlbody(id), pg_get_viewdef(id),
          pg_get_triggerdef(id), pg_get_indexdef(id), pg_get_statisticsobjdef(id), pg_get_expr(polqual, polrelid)),
          ' AS ("[^"]*"|[[:alnum:]_]+)|[()]', '', 'g'), 'UTF8')), 'hex'), 12))))
      from (table i18n_install.own_objects) as own
      left join pg_proc on pg_proc.oid = id left join pg_class on pg_class.oid = id
      left join pg_trigger on pg_trigger.oid = id left join pg_policy on pg_policy.oid = id
      cross join coalesce(pg_proc.oid::regprocedure::text, identity) as described (name)
      where kind <> 'schema' and described.name <> 'i18n.install_record()'),
    'collected', array(
      select distinct name from i18n.v_declared_columns as declared, format('%I.%I', table_schema, table_name) as name
      where former -> 'collected' ? name or coalesce(declared.collect, i18n.collects_by_default(name::regclass)))))
  from i18n_install.state;

  if exists (select from pg_extension where extname = 'pg_gettext') then
    alter function i18n.install_record() depends on extension pg_gettext;
  end if;
end
$$;

comment on function i18n.install_record() is 'pg-gettext: What the last install left, for pg-gettext doctor.';
revoke execute on function i18n.install_record() from public;

do $$
declare
  overwritten constant text := (
    select string_agg(id::regprocedure::text, ', ') from i18n_install.own_objects, i18n_install.state where id = any (foreign_objects));
begin
  if overwritten is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', overwritten
      using errcode = 'duplicate_object', hint = 'Rename yours. If it is public._, you can also turn publicWrappers off.';
  end if;

  execute (select 'drop routine ' || string_agg(oid::regprocedure::text, ', ')
    from pg_proc where pronamespace = 'i18n_install'::regnamespace);
  drop view i18n_install.untouched, i18n_install.own_objects;
  drop table i18n_install.state, i18n_install.earlier;
  drop schema i18n_install;

  -- A migration may go on in this transaction, and should find its own settings again.
  perform set_config(name, current_setting('i18n.outer_' || name), true)
  from unnest('{search_path,lock_timeout,role,jit,quote_all_identifiers}'::pg_catalog.text[]) as name
  where current_setting('i18n.outer_' || name, true) <> '';
end
$$;

commit;
