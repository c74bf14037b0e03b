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
