-- Creates the table for the stored texts of an indexed view, or makes it anew for a key of another type.
create procedure i18n_install.install_store(store text)
  language plpgsql
as $$
declare
  full_name constant text := format('i18n_internal.%I', store);
  source constant record := i18n_internal.source_of(store);
  keys constant text[] := array(select 'key_' || generate_subscripts(source.keys, 1));
  key_index constant text := format('i18n_internal.%I', store || '_key');
  doomed oid[];
begin
  execute 'create view i18n_install.draft as ' || source.query;
  if exists (
    select from (select * from pg_attribute where attrelid = to_regclass(full_name) and attnum > 0 and not attisdropped) as present
    full join (select * from pg_attribute where attrelid = to_regclass('i18n_install.draft')) as wanted
      using (attname, atttypid, atttypmod, attcollation)
    where present.attnum is null or wanted.attnum is null
  ) then
    doomed := array(select id from i18n_install.own_objects where name in (full_name, full_name || '_texts', 'i18n_lib.' || store));
    call i18n_install.drop_own_objects(doomed);
    execute format('create table %s (like i18n_install.draft) partition by list (lang)', full_name);
    execute format('alter table %s alter %s set not null', full_name, array_to_string(keys || 'lang'::text, ' set not null, alter '));
  end if;
  drop view i18n_install.draft;
  -- A view reads one partition. Without this, the planner expects each row once for each language.
  if not exists (select from pg_attribute where attrelid = full_name::regclass and 'n_distinct_inherited=-1' = any (attoptions)) then
    execute format('alter table only %s alter key_1 set (n_distinct_inherited = -1)', full_name);
  end if;
  call i18n_install.comment_on(full_name::regclass,
    'pg-gettext (config): Derived. Each row''s texts as readers of each language get them.');

  -- Nulls first: with the order of the table's own index, the planner would merge the two from
  -- their first rows on, even for a page from the middle.
  call i18n_install.install_index(full_name::regclass, store || '_key',
    format('(%s nulls first, lang)', array_to_string(keys, ' nulls first, ')), is_unique => true);

  if not exists (select from pg_extension where extname = 'pg_trgm') then
    begin
      execute format('create extension pg_trgm with schema %s', coalesce(to_regnamespace('extensions')::text, 'public'));
    exception when feature_not_supported or undefined_file or insufficient_privilege or invalid_schema_name then
      raise notice 'substring search gets no index: %', sqlerrm
        using hint = 'Create extension pg_trgm in any schema, and run this file again.';
    end;
  end if;
end
$$;

-- The comment tells when a new source language or collation calls for another index.
create procedure i18n_install.install_index(relation regclass, name text, definition text, is_unique boolean default false)
  language plpgsql set client_min_messages = warning
as $$
declare
  full_name constant text := format('i18n_internal.%I', name);
  note constant text := 'pg-gettext (config): ' || definition;
  place integer;
begin
  perform from pg_index where indexrelid = to_regclass(full_name) and indisvalid and obj_description(indexrelid, 'pg_class') = note;
  if not found then
    call i18n_install.run(format('drop index if exists %s; create %s index %I on %s %s',
      full_name, case when is_unique then 'unique' end, name, relation, definition), 'access exclusive', relation);
    -- pg_stats would show the values of an expression past row-level security.
    for place in select attnum from pg_index join pg_attribute on attrelid = indexrelid
      where indexrelid = to_regclass(full_name) and indkey[attnum - 1] = 0
    loop
      execute format('alter index %s alter %s set statistics 0', full_name, place);
    end loop;
  end if;
  execute format('comment on index %s is %L', full_name, note);
end
$$;

-- Gives a store one partition for each language, fills and indexes them as far as needed, and guards them.
create procedure i18n_install.fill_store(store text, langs text[], parts text[])
  language plpgsql
as $$
declare
  parent constant regclass := format('i18n_internal.%I', store);
  source constant record := i18n_internal.source_of(store);
  is_guarded constant boolean := (select relrowsecurity from pg_class where oid = source.relation);
  doomed constant oid[] := array(
    select oid from pg_inherits join pg_class on oid = inhrelid where inhparent = parent and relname <> all (parts));
  is_new boolean := false;
  listed record;
begin
  call i18n_install.drop_own_objects(doomed);
  for listed in select lang, format('i18n_internal.%I', part) as name from unnest(langs, parts) as listed (lang, part) loop
    if to_regclass(listed.name) is null then
      is_new := true;
      execute format('create table %1$s (like %2$s); alter table %2$s attach partition %1$s for values in (%3$L)',
        listed.name, parent, listed.lang);
    end if;
    call i18n_install.comment_on(listed.name::regclass,
      format('pg-gettext (config): Derived. The texts of %s in %s.', source.relation, coalesce(nullif(listed.lang, ''), 'their source')));
  end loop;

  for listed in
    select indrelid::regclass as relation, own.relname as index_name, indisreplident, stored.relname
    from pg_partition_tree(format('i18n_internal.%I', store || '_key')) join pg_index on indexrelid = relid
    join pg_class as own on own.oid = indexrelid join pg_class as stored on stored.oid = indrelid
  loop
    -- Else a publication would make each write fail.
    if not listed.indisreplident then
      call i18n_install.run(format('alter table %s replica identity using index %I', listed.relation, listed.index_name),
        'access exclusive', listed.relation);
    end if;
    -- The parent always stays closed, or pg_stats would show its texts to all who may read the view.
    call i18n_install.guard(listed.relation, case when is_guarded then format(
      'i18n_internal.sees_all_rows(%1$L) or exists (select from %1$s as source where %2$s)',
      source.relation, i18n_lib.same_row('source', listed.relname, source.keys)) end, stays_closed => listed.relation = parent);
  end loop;

  if not i18n_internal.stores_are_sent() and (is_new or i18n_internal.is_outdated(store)) then
    call i18n_install.run(format('call i18n_internal.refresh_store(%L)', store), 'share row exclusive',
      source.relation, 'i18n.i18n_translations', 'i18n.i18n_row_translations');
  end if;

  -- Before the indexes: on PostgreSQL 15, "set statistics 0" does not count in the transaction that makes one.
  if is_new then
    execute format('analyze %s', parent);
  end if;

  -- A B-tree refuses long texts. SP-GiST finds whole texts and prefixes at any length. The last index
  -- is partial so that a plan made on an empty table does not read all of it to find a key.
  for listed in
    select format('i18n_internal.%I', part)::regclass as relation, concat_ws('_', part, substr(attname, 6), kind) as name, definition
    from unnest(langs, parts) as listed (lang, part), pg_attribute,
    lateral (values
      ('equal', format('using spgist (%I)', attname)),
      ('like', (select format('using gin (%I %s.gin_trgm_ops)', attname, extnamespace::regnamespace) from pg_extension where extname = 'pg_trgm')),
      ('order', format('(%s, %s) where lang = %L', i18n_lib.sort_text(attname, i18n.collation_for(nullif(lang, ''))), (
        select string_agg(i18n_lib.sort_key(key.attname, key.atttypid), ', ' order by key.attnum)
        from pg_attribute as key where key.attrelid = parent and starts_with(key.attname, 'key_')), lang))
    ) as kinds (kind, definition)
    where attrelid = parent and starts_with(attname, 'text_') and definition is not null
  loop
    call i18n_install.install_index(listed.relation, listed.name, listed.definition);
  end loop;

  -- With a policy on the table, the reader meets the store's. Without, a restore must not meet any.
  call i18n_install.install_view('i18n_internal', store || '_texts', 'pg-gettext (config): The views'' way to the stored texts.',
    format('select * from %s', parent), case when is_guarded then '{security_invoker=true}' else '{}' end::text[]);
  call i18n_install.install_view('i18n_lib', store, 'pg-gettext (config): The stored texts, for who may read their table.',
    format('select * from i18n_internal.%I where (select i18n_lib.may_read_store(%L))', store || '_texts', store));
end
$$;

-- By its name, the first runs after the one of perRow.
create procedure i18n_install.watch_store(store text, relation regclass)
  language plpgsql
as $$
declare
  name constant text := 'i18n_store_' || store;
  handler constant regproc := format('i18n_internal.%I', store || '_follow');
  source constant regclass := format('i18n_internal.%I', store || '_source');
  fires constant text := 'after insert or update of '
    || (select string_agg(attname, ', ' order by attnum) from pg_attribute where attrelid = source and attname like 'text%');
  settle constant text := format('for each row when (pg_trigger_depth() > 0) execute function i18n_internal.%I()', store || '_settle');
begin
  call i18n_install.install_trigger(relation, name, 'after insert or update or delete',
    format('for each row execute function %s()', handler), enabled => 'always');
  -- After a quick insert, only now and then.
  call i18n_install.install_trigger(relation, name || '_analyze', 'after insert', format($when$
    when (clock_timestamp() - statement_timestamp() > '5 ms' or mod(date_part('microseconds', clock_timestamp())::integer, 13) = 0)
    execute function %s()$when$, handler));
  call i18n_install.watch_truncate(relation, name || '_truncate', handler, enabled => 'always');
  call i18n_install.install_trigger(source, 'settle', fires, 'deferrable initially deferred ' || settle);
  -- A subscription may not defer a trigger.
  call i18n_install.install_trigger(source, 'settle_replicated', fires, settle, enabled => 'replica');
end
$$;
