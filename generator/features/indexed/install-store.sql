create or replace procedure i18n_internal.install_store(store text, source_rows regclass)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  full_name constant text := format('i18n_internal.%I', store);
  key_index regclass;
  keys constant name[] := array(
    select attname from pg_attribute where attrelid = source_rows and starts_with(attname, 'key_') order by attnum);
begin
  -- The table may have been made anew, with a key of another type.
  if exists (
    select attname, atttypid, atttypmod, attcollation from pg_attribute
    where attrelid = to_regclass(full_name) and attnum > 0
    except
    select attname, atttypid, atttypmod, attcollation from pg_attribute where attrelid = source_rows
  ) then
    execute format('drop view if exists i18n_internal.%I; drop table %s', store || '_wanted', full_name);
  end if;

  if to_regclass(full_name) is null then
    execute format('create table %s (like %s) partition by list (lang)', full_name, source_rows);
    execute format('alter table %s alter lang set not null, alter %s set not null',
      full_name, array_to_string(keys, ' set not null, alter '));
  end if;
  key_index := to_regclass(format('i18n_internal.%I', store || '_key'));
  -- Nulls first: with the order of the table's own index, the planner would merge the two from
  -- their first rows on, even for a page from the middle.
  if not exists (select from pg_index where indexrelid = key_index and indisvalid) then
    if key_index is not null then
      execute format('drop index %s', key_index);
    end if;
    execute format('create unique index %I on %s (%s nulls first, lang)',
      store || '_key', full_name, array_to_string(keys, ' nulls first, '));
  end if;
  if not (select relrowsecurity from pg_class where oid = full_name::regclass) then
    execute format('alter table %s enable row level security', full_name);
  end if;
  execute format('comment on table %s is %L', full_name,
    'pg-gettext (config): Derived. Each row''s texts as readers of each language get them.');

  if not exists (select from pg_extension where extname = 'pg_trgm') then
    begin
      create extension pg_trgm with schema public;
    exception when feature_not_supported or undefined_file or insufficient_privilege or invalid_schema_name then
      raise notice 'substring search gets no index: %', sqlerrm
        using hint = 'Create extension pg_trgm in any schema, and run this file again.';
    end;
  end if;
end
$$;

comment on procedure i18n_internal.install_store(text, regclass) is
  'pg-gettext (config): Creates the table for the stored texts of an indexed view.';

create or replace procedure i18n_internal.install_partition(store text, part text, lang text, relation regclass)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  parent constant regclass := format('i18n_internal.%I', store);
  full_name constant text := format('i18n_internal.%I', part);
  is_new constant boolean := to_regclass(full_name) is null;
  sort_collation constant text := i18n.collation_for(nullif(lang, ''));
  key_index name;
  wanted record;
begin
  -- Filled first and indexed then, which is several times as fast, and keeps no reader waiting.
  if is_new then
    execute format('create table %s (like %s)', full_name, parent);
  end if;
  call i18n_internal.refresh_partition(store, part, lang, relation);
  if is_new then
    execute format('alter table %s attach partition %s for values in (%L)', parent, full_name, lang);
  end if;
  -- Else a publication for all tables would make each write fail.
  select relname into key_index from pg_index join pg_class on oid = indexrelid
  where indrelid = full_name::regclass and indisunique and not indisreplident;
  if found then
    execute format('alter table %s replica identity using index %I', full_name, key_index);
  end if;
  execute format('comment on table %s is %L', full_name,
    format('pg-gettext (config): Derived. The texts of %s in %s.', relation, coalesce(nullif(lang, ''), 'their source')));

  -- A B-tree refuses long texts. SP-GiST finds whole texts and prefixes at any length. The last index
  -- is partial so that a plan made on an empty table does not read all of it to find a key.
  for wanted in
    select concat_ws('_', part, substr(attname, 6), kind) as name, definition
    from pg_attribute,
    lateral (values
      ('equal', format('using spgist (%I)', attname)),
      ('like', (
        select format('using gin (%I %s.gin_trgm_ops)', attname, extnamespace::regnamespace)
        from pg_extension where extname = 'pg_trgm')),
      ('order', format('(%s, %s) where lang = %L', i18n.sort_text(attname, sort_collation), (
        select string_agg(i18n.sort_key(key.attname, key.atttypid), ', ' order by key.attnum)
        from pg_attribute as key where key.attrelid = parent and starts_with(key.attname, 'key_')), lang))
    ) as kinds (kind, definition)
    where attrelid = parent and starts_with(attname, 'text_') and definition is not null
  loop
    -- The comment tells when a new source language or collation calls for another index.
    continue when obj_description(to_regclass(format('i18n_internal.%I', wanted.name)), 'pg_class') = wanted.definition;
    if to_regclass(format('i18n_internal.%I', wanted.name)) is not null then
      execute format('drop index i18n_internal.%I', wanted.name);
    end if;
    execute format('create index %I on %s %s', wanted.name, full_name, wanted.definition);
    execute format('comment on index i18n_internal.%I is %L', wanted.name, wanted.definition);
  end loop;
  if is_new then
    execute format('analyze %s', full_name);
  end if;
end
$$;

comment on procedure i18n_internal.install_partition(text, text, text, regclass) is
  'pg-gettext (config): Creates, fills and indexes the stored texts of one language, as far as needed.';
