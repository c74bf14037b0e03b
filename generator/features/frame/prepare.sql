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
    'package', package, 'version', {{version}}, 'config', config, 'roles', roles, 'rows', state.former -> 'rows'));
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
      select id::regclass, case when state.former -> 'version' = '{{version}}' then 'access share' else 'access exclusive' end
      from i18n_install.own_objects as own where own.kind = 'table' and not from_config
      union all
      select to_regclass(unnest(watched_tables || 'i18n.i18n_translations'::text)),
        case when state.former ? 'config' and state.former -> 'version' is distinct from '{{version}}'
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
