create or replace function i18n.before_translations_change() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
begin
  perform i18n.lock_catalog();
  return null;
end
$$;

comment on function i18n.before_translations_change() is
  'pg-gettext: Queues a writer before it locks any row, so that two writers cannot deadlock.';

create or replace trigger take_turns before insert or update or delete on i18n.i18n_translations
  for each statement execute function i18n.before_translations_change();

create or replace function i18n.after_translations_change() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  changed_rows constant text := case tg_op
    when 'INSERT' then 'new_rows'
    when 'DELETE' then 'old_rows'
    else '(table old_rows union all table new_rows)'
  end;
  langs text[];
  changed_count bigint;
  built_sets text[] := array[]::text[];
  stale_sets text[];
  batch_lang text;
  contexts text[];
  origs text[];
begin
  execute format('select array_agg(lang), sum(rows)::bigint from (
      select lang, count(*) as rows from %s as changed group by lang) as counted', changed_rows)
    into langs, changed_count;
  if langs is null then
    return null;
  end if;
  perform i18n.analyze_if_changed('i18n.i18n_translations', 'lang, context, fuzzy', changed_count);

  if i18n.routes_outdated(langs) then
    built_sets := i18n.refresh_routes();
  end if;

  stale_sets := array(
    select distinct text_set from i18n.language_routes
    where string_to_array(text_set, ' ') && langs and text_set <> all (built_sets));
  if stale_sets <> '{}' then
    for batch_lang, contexts, origs in execute format('
      select lang, array_agg(context), array_agg(orig)
      from (select *, row_number() over () / 10000 as batch from %s as changed) as numbered
      group by batch, lang', changed_rows)
    loop
      perform i18n.refresh_entries(stale_set, contexts, origs)
      from unnest(stale_sets) as stale_set
      where batch_lang = any (string_to_array(stale_set, ' '));
    end loop;
    perform i18n.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', changed_count);
  end if;

  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n.after_translations_change() is
  'pg-gettext: Carries a change of translations into resolved_texts, and notifies channel i18n_catalog.';

create or replace trigger resolve_inserted after insert on i18n.i18n_translations
  referencing new table as new_rows
  for each statement execute function i18n.after_translations_change();
create or replace trigger resolve_updated after update on i18n.i18n_translations
  referencing old table as old_rows new table as new_rows
  for each statement execute function i18n.after_translations_change();
create or replace trigger resolve_deleted after delete on i18n.i18n_translations
  referencing old table as old_rows
  for each statement execute function i18n.after_translations_change();

create or replace function i18n.after_replication_or_truncate() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
begin
  if not i18n.resolves_here() then
    return null;
  end if;
  perform i18n.lock_catalog();
  if tg_op = 'TRUNCATE' or i18n.routes_outdated(array[old.lang, new.lang]) then
    perform i18n.refresh_routes();
  end if;
  perform i18n.refresh_entries(stale.text_set, array[changed.context], array[changed.orig])
  from (values (old.lang, old.context, old.orig), (new.lang, new.context, new.orig)) as changed (lang, context, orig)
  join (select distinct text_set from i18n.language_routes) as stale
    on changed.lang = any (string_to_array(stale.text_set, ' '));
  perform i18n.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', 1);
  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n.after_replication_or_truncate() is
  'pg-gettext: The same for truncate, and for logical replication, which fires no statement trigger.';

create or replace trigger resolve_truncated after truncate on i18n.i18n_translations
  for each statement execute function i18n.after_replication_or_truncate();
create or replace trigger resolve_replicated after insert or update or delete on i18n.i18n_translations
  for each row execute function i18n.after_replication_or_truncate();
alter table i18n.i18n_translations
  enable always trigger resolve_truncated,
  enable replica trigger resolve_replicated;
