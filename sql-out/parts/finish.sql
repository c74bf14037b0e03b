-- Drops what has left the config or the version, records the install for doctor, and drops the tools.
--
-- Creates  i18n.install_record(), which holds digests of the install's objects.
-- Trusts   the marks. It drops no table that holds data of its own, and nothing by cascade.

do $$
declare
  names text;
begin
  select string_agg(id::regprocedure::text, ', ') into names
  from i18n_install.own_objects, i18n_install.state where id = any (foreign_objects);
  if names is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', names
      using errcode = 'duplicate_object', hint = 'Rename yours.';
  end if;
end
$$;

do $$
declare
  -- The members of the extension go by its own script, and GNUmed's names stay.
  leftovers constant oid[] := array(
    select id from i18n_install.untouched where name !~ '^i18n[.](install_record|gnumed_.*|keys|translations|curr_lang)$'
    except select objid from pg_depend where deptype = 'e');
  undo text;
begin
  for undo in
    select format('alter view %1$s alter %2$I drop default; revoke insert, update, delete on %1$s from %3$I',
      attrelid::regclass, attname, role)
    from pg_trigger join pg_attribute on attrelid = tgrelid, i18n_install.state, jsonb_array_elements_text(former -> 'roles') as role
    where oid = any (leftovers) and tgname = 'i18n_write' and (role = 'public' or to_regrole(quote_ident(role)) is not null)
  loop
    execute undo;
  end loop;
  call i18n_install.drop_own_objects(leftovers);
end
$$;

do $$
declare
  server constant integer := current_setting('server_version_num')::integer;
  state constant i18n_install.state := (select state from i18n_install.state);
  objects constant jsonb := (
    with own as materialized (
      table i18n_install.own_objects
    ),
    relation as materialized (select * from pg_class where oid in (select id from own)),
    routine as materialized (select *, oid::regprocedure::text as name from pg_proc where oid in (select id from own)),
    -- What a numbered step makes is made once, and is not put back by a rerun.
    stored as (select oid, not from_config as made_once from relation join own on id = oid where relkind <> 'v'),
    described (kind, name, parent, made_once, attributes, source, definition) as (
      select case prokind when 'p' then 'procedure' else 'function' end, name, null::regclass, made_once,
        array[
          case provolatile when 'i' then 'immutable' when 's' then 'stable' else 'volatile' end,
          case when prosecdef then 'security definer' end, case when proisstrict then 'strict' end,
          case proparallel when 's' then 'parallel safe' when 'r' then 'parallel restricted' end,
          'cost ' || nullif(procost, 100), 'rows ' || nullif(prorows, 0)
        ] || proconfig,
        concat(pg_get_function_arguments(oid), pg_get_function_result(oid), prosrc),
        case when made_once then pg_get_functiondef(oid) else pg_get_function_sqlbody(oid) end
      from routine, lateral (select proname in ('entry_key', 'lookup_key', 'schema_version')) as step (made_once)
      where name <> 'i18n.install_record()'
      union all
      select 'view', oid::regclass::text, null, false, reloptions,
        (select string_agg(attname, ',' order by attnum) from pg_attribute where attrelid = relation.oid), pg_get_viewdef(oid)
      from relation where relkind = 'v'
      union all
      select 'table', oid::regclass::text, null, made_once, array[
        case when relrowsecurity and oid not in (select polrelid from pg_policy) then 'row level security' end,
        case relpersistence when 'u' then 'unlogged' end], null, null
      from relation join stored using (oid)
      union all
      select 'column', quote_ident(attname), attrelid, made_once, null, null,
        concat_ws(' ', format_type(atttypid, atttypmod), case when attnotnull then 'not null' end,
          'default ' || pg_get_expr(adbin, adrelid), case when attidentity <> '' then 'generated as identity' end)
      from stored join pg_attribute on attrelid = oid left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
      where attnum > 0 and not attisdropped
      union all
      select 'constraint', quote_ident(conname), conrelid, true, null, null, pg_get_constraintdef(pg_constraint.oid)
      from pg_constraint join stored on stored.oid = conrelid where made_once and contype not in ('n', 't')
      union all
      select 'index', indexrelid::regclass::text, indrelid, made_once,
        array[case when not indisvalid then 'invalid' end], null, pg_get_indexdef(indexrelid)
      from pg_index join stored on oid = indrelid
      where indexrelid not in (select conindid from pg_constraint where conrelid = indrelid)
        and (made_once or obj_description(indexrelid, 'pg_class') is not null)
      union all
      select 'policy', quote_ident(polname), polrelid, false, null, concat(polcmd, polpermissive), pg_get_expr(polqual, polrelid)
      from pg_policy where oid in (select id from own)
      union all
      select 'statistics', format('%s.%I', stxnamespace::regnamespace, stxname), null, false, null, null, pg_get_statisticsobjdef(oid)
      from pg_statistic_ext where oid in (select id from own)
      union all
      select 'trigger', quote_ident(tgname), tgrelid, false, array[
          case tgenabled when 'D' then 'disabled' when 'A' then 'enable always' when 'R' then 'enable replica' end,
          (select 'disabled on a partition' from pg_trigger as clone
            where (clone.tgfoid, clone.tgname, clone.tgenabled) = (main.tgfoid, main.tgname, 'D') and clone.tgparentid <> 0 limit 1)
        ], null, pg_get_triggerdef(oid)
      from pg_trigger as main where tgfoid in (select oid from routine) and tgparentid = 0
    )
    select jsonb_object_agg(concat(kind, ' ', name, ' on ' || parent), jsonb_strip_nulls(jsonb_build_object(
      'name', name, 'parent', parent, 'once', nullif(made_once, false),
      'attributes', nullif(array_remove(attributes, null), '{}'),
      'source', left(encode(sha256(convert_to(source, 'UTF8')), 'hex'), 12),
      -- A dump and restore names unnamed columns and flattens nested ands, so aliases and parentheses do not count.
      'definition', case when made_once then definition else left(encode(sha256(convert_to(
        regexp_replace(definition, ' AS ("[^"]*"|[[:alnum:]_]+)|[()]', '', 'g'), 'UTF8')), 'hex'), 12) end)))
    from described);
begin
  execute format('create or replace function i18n.install_record() returns jsonb
    language sql stable set search_path = pg_catalog, pg_temp return %L::jsonb',
    state.wanted || jsonb_build_object('version', 2, 'server', server,
      -- What is made once keeps its record, so that its drift still shows. Another PostgreSQL may print it differently.
      'objects', (
        select jsonb_object_agg(key, case when not kept then is_now.value
          when state.former -> 'server' <> to_jsonb(server) then coalesce(is_now.value, recorded.value) else recorded.value end)
        from jsonb_each(objects) as is_now
        full join jsonb_each(state.former -> 'objects') as recorded using (key),
        lateral (select coalesce(is_now.value, recorded.value) ? 'once' and state.former -> 'version' = '2' is true
          and state.former -> 'objects' ? coalesce('table ' || (coalesce(is_now.value, recorded.value) ->> 'parent'), key)) as rule (kept)
        where case when kept then recorded.value else is_now.value end is not null),
      'collected', array(
        select distinct name from i18n.v_declared_columns as declared, format('%I.%I', table_schema, table_name) as name
        where state.former -> 'collected' ? name or coalesce(declared.collect, i18n.collects_by_default(name::regclass)))));

  if exists (select from pg_extension where extname = 'pg_gettext') then
    alter function i18n.install_record() depends on extension pg_gettext;
  end if;
end
$$;

comment on function i18n.install_record() is 'pg-gettext: What the last install left, for pg-gettext doctor.';
revoke execute on function i18n.install_record() from public;

do $$
begin
  execute (select 'drop routine ' || string_agg(oid::regprocedure::text, ', ')
    from pg_proc where pronamespace = 'i18n_install'::regnamespace);
  drop view if exists i18n_install.untouched, i18n_install.own_objects;
  drop table i18n_install.state, i18n_install.earlier;
drop schema i18n_install;
end
$$;

-- A migration may go on in this transaction, and should find its own settings again.
do $$
begin
  perform set_config(name, current_setting('i18n.outer_' || name), true)
  from unnest('{search_path,lock_timeout,role,jit,quote_all_identifiers}'::pg_catalog.text[]) as name
  where current_setting('i18n.outer_' || name, true) <> '';
end
$$;
