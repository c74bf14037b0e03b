-- The tools for the translated views, which stand in project.sql.
--
-- Creates  release_table(), for the owner.
-- Trusts   nothing. The views are security_invoker, so the table's grants and policies apply.

-- Names what keeps a declared table from getting its view.
create procedure i18n_install.check_table(
  schema_name text, table_name text, text_columns text[], other_columns text[], added_columns text[])
  language plpgsql
as $$
declare
  full_name constant text := format('%I.%I', schema_name, table_name);
  relation constant regclass := to_regclass(full_name);
  names text;
begin
  if relation is null then
    raise exception 'table % does not exist', full_name
      using errcode = 'undefined_table',
        hint = 'Create it first, or correct the config. Names are taken exactly as written.';
  end if;

  select string_agg(distinct quote_ident(name), ', ') into names
  from unnest(text_columns || other_columns) as name
  where not exists (select from pg_attribute where attrelid = relation and attname = name and attnum > 0);
  if names is not null then
    raise exception 'column % of table % does not exist', names, full_name
      using errcode = 'undefined_column',
        hint = 'Correct the config. Names are taken exactly as written.';
  end if;

  select string_agg(format('%I (%s)', attname, format_type(atttypid, atttypmod)), ', ') into names
  from pg_attribute join pg_type on pg_type.oid = atttypid
  where attrelid = relation and attname = any (text_columns) and typcategory not in ('S', 'E');
  if names is not null then
    raise exception 'column % of table % is not text, and cannot be translated', names, full_name
      using errcode = 'datatype_mismatch',
        hint = 'Translated columns are text, varchar, citext, an enum, or a domain over one.';
  end if;

  select string_agg(quote_ident(attname), ', ') into names
  from pg_attribute where attrelid = relation and attname = any (added_columns);
  if names is not null then
    raise exception 'table % already has a column %', full_name, names
      using errcode = 'duplicate_column', hint = 'Give the translated column another name with "as".';
  end if;

  call i18n_install.run(format('select from %s limit 0', relation), 'access share', relation);
end
$$;

-- On a logical subscriber, the publisher's install does this for the tables that it sends.
create procedure i18n_install.catch_up()
  language plpgsql
as $$
declare
  subscribed constant text[] := array(select srrelid::regclass::text from pg_subscription_rel);
  moved record;
begin
  if 'i18n.resolved_texts' <> all (subscribed) then
    call i18n_install.run('call i18n.rebuild()', 'share row exclusive', 'i18n.i18n_translations');
  end if;
  -- A column that gets another context takes the translations of its values along.
  for moved in
    select distinct now.table_schema, now.table_name, now.column_name, now.context, was.context as former_context
    from i18n_install.state, jsonb_populate_recordset(null::i18n.v_declared_columns, former_columns) as was
    join i18n.v_declared_columns as now on now.context <> was.context and now.table_schema = was.table_schema and (
      (now.view_name, now.translated_name) = (was.view_name, was.translated_name)
      or (now.table_name, now.column_name) = (was.table_name, was.column_name))
    where 'i18n.i18n_translations' <> all (subscribed) and not exists (
      select from i18n.v_declared_columns as kept
      where (kept.table_schema, kept.table_name, kept.column_name, kept.context)
        = (was.table_schema, was.table_name, was.column_name, was.context))
  loop
    execute format('insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment)
      select lang, $1, orig, trans, plurals, fuzzy, comment from i18n.i18n_translations
      where context = $2 and (orig in (select %I::text collate "default" from %I.%I) or row_security_active($3))
      on conflict do nothing', moved.column_name, moved.table_schema, moved.table_name)
    using moved.context, moved.former_context, format('%I.%I', moved.table_schema, moved.table_name);
  end loop;
  notify i18n_catalog;
end
$$;

create or replace procedure i18n.release_table(relation regclass)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  statement text;
begin
  for statement in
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
    where refobjid = relation and obj_description(oid, 'pg_policy') like 'pg-gettext%'
  loop
    execute statement;
  end loop;
end
$$;

comment on procedure i18n.release_table(regclass) is
  'pg-gettext: Lets you drop or retype any column until the next install. The views keep their grants.';
