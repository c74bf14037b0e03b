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
