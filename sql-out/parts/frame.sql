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
