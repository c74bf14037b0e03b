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
