create or replace function i18n_internal.indexes_here() returns boolean
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return (
    select coalesce(bool_and(relnamespace <> 'i18n_internal'::regnamespace or not (relispartition or relkind = 'p')), false)
    from pg_subscription_rel join pg_class on pg_class.oid = srrelid);
end
$$;

comment on function i18n_internal.indexes_here() is
  'pg-gettext: False where a subscription or a restore brings the stored texts of indexed tables along.';

create or replace function i18n_internal.follows_translations(store regclass) returns boolean
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  -- A restore of the extension loads the translations with their triggers on, before the stores are whole.
  if current_setting('check_function_bodies')::boolean then
    return i18n_internal.indexes_here();
  end if;
  return i18n_internal.indexes_here() and exists (select from pg_index where indrelid = store and indisreplident and indisvalid);
end
$$;

comment on function i18n_internal.follows_translations(regclass) is 'pg-gettext: Whether a store is to be kept up to date here.';

create or replace function i18n_internal.follow_store(store text, keys text[], texts text[],
  event text, fired_on regclass, old_row anyelement, new_row anyelement) returns void
  language plpgsql set search_path = pg_catalog, pg_temp set client_min_messages = error
as $$
declare
  watched record;
  reads_again boolean;
  row_name text;
  old_key text;
  new_key text;
begin
  if not i18n_internal.indexes_here() then
    return;
  elsif event = 'AFTER INSERT STATEMENT' then
    -- Without statistics after a bulk load, the planner would read a whole language for each row.
    perform from pg_class where oid = ('i18n_internal.' || store || '_source')::regclass
      and pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 2 + 1;
    if found then
      -- With a list of columns, the indexes' expressions get no statistics, which pg_stats would show.
      execute (
        select format('analyze (skip_locked) i18n_internal.%I (%s)', store, string_agg(quote_ident(attname), ', '))
        from pg_attribute where attrelid = format('i18n_internal.%I', store)::regclass and attnum > 0 and not attisdropped);
    end if;
    return;
  end if;

  watched := i18n_lib.watched(store, keys, texts);
  if event = 'BEFORE TRUNCATE STATEMENT' and fired_on = coalesce(watched.relation, fired_on) then
    set constraints i18n_internal.settle immediate;
    execute format('truncate i18n_internal.%I', store);
    set constraints i18n_internal.settle deferred;
    return;
  elsif array_position(watched.keys, null) is not null then
    return;
  elsif event = 'BEFORE TRUNCATE STATEMENT' then
    if watched.relation in (select pg_partition_ancestors(fired_on)) and has_table_privilege(fired_on, 'select') then
      execute format('select i18n_internal.%I(%s, null) from %s as source',
        store || '_store', i18n_lib.as_texts('source', watched.keys), fired_on);
    end if;
    return;
  end if;

  -- Another trigger may have changed the row since, so it is read again. The lock refuses a former row
  -- of that key, which an old snapshot still shows. A transaction that only inserts is spared all that:
  -- in serializable, the read would make such transactions fail each other.
  if event <> 'AFTER INSERT ROW' then
    perform set_config('i18n.rows_changed', 'on', true);
  end if;
  reads_again := case when current_setting('i18n.rows_changed', true) = 'on' then i18n_internal.reads_all_rows(watched.relation) end;
  old_key := i18n_lib.as_texts('($1)', watched.keys);
  new_key := i18n_lib.as_texts('($2)', watched.keys);
  foreach row_name in array case event when 'AFTER INSERT ROW' then '{($2)}' when 'AFTER DELETE ROW' then '{($1)}' else '{($1),($2)}' end::text[]
  loop
    execute format('select i18n_internal.%I(%s, %s) where %s', store || '_store',
      case row_name when '($1)' then old_key else new_key end,
      case
        when reads_again then format('(select %s from %s as source where %s limit 1 for key share)', i18n_lib.as_texts('source', watched.texts),
          watched.relation, i18n_lib.same_row('source', row_name, watched.keys, watched.keys))
        when row_name = '($2)' then i18n_lib.as_texts(row_name, watched.texts)
        else 'null'
      end,
      case row_name when '($1)' then old_key || ' <> ' || new_key else 'true' end)
    using old_row, new_row;
  end loop;
end
$$;

comment on function i18n_internal.follow_store(text, text[], text[], text, regclass, anyelement, anyelement) is
  'pg-gettext: Carries a change of an indexed table into its stored texts.';
