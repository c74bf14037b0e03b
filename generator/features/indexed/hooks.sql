create or replace function i18n_internal.indexes_here() returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
as $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return (
    select coalesce(bool_and(relnamespace <> 'i18n_internal'::regnamespace), false)
    from pg_subscription_rel join pg_class on pg_class.oid = srrelid);
end
$$;

comment on function i18n_internal.indexes_here() is
  'pg-gettext: False where a subscription or a restore brings the stored texts of indexed tables along.';

-- These triggers are always there, because pg_dump leaves out any that are added to an extension's
-- tables. What they call exists only while a table is indexed.
create or replace function i18n_internal.follow_translations() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  writers constant regclass := to_regclass('i18n_internal.index_writers');
begin
  if writers is null then
    return null;
  end if;
  -- A restore adds the foreign key once the data is in.
  if not (i18n_internal.indexes_here() and exists (select from pg_constraint where conrelid = writers and contype = 'f')) then
    return null;
  end if;

  if tg_op = 'TRUNCATE' then
    execute 'select i18n_internal.retranslate_all()';
  elsif tg_table_name = 'i18n_row_translations' then
    execute 'select i18n_internal.retranslate_rows($1, $2)'
      using to_jsonb(old) ->> 'row_ref', to_jsonb(new) ->> 'row_ref';
  elsif tg_when = 'BEFORE' then
    execute 'select i18n.lock_indexes()';
  else
    execute format('
      select i18n_internal.retranslate(lang, array_agg(distinct orig collate "C") collate "default")
      from (select *, row_number() over () / 10000 as batch from (%s) as changed (lang, orig)) as numbered
      group by lang, batch',
      case
        when tg_level = 'ROW' then 'values (($1).lang, ($1).orig), (($2).lang, ($2).orig)'
        when tg_op = 'INSERT' then 'select lang, orig from new_rows'
        when tg_op = 'DELETE' then 'select lang, orig from old_rows'
        else 'select lang, orig from old_rows union all select lang, orig from new_rows'
      end)
    using old, new;
  end if;
  return null;
end
$$;

comment on function i18n_internal.follow_translations() is
  'pg-gettext: Carries a change of translations into the stored texts of indexed tables.';

-- By their names, index_turn runs before take_turns, and store_* after resolve_*.
create or replace trigger index_turn before insert or update or delete on i18n.i18n_translations
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_inserted after insert on i18n.i18n_translations
  referencing new table as new_rows
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_updated after update on i18n.i18n_translations
  referencing old table as old_rows new table as new_rows
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_deleted after delete on i18n.i18n_translations
  referencing old table as old_rows
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_truncated after truncate on i18n.i18n_translations
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_replicated after insert or update or delete on i18n.i18n_translations
  for each row execute function i18n_internal.follow_translations();
alter table i18n.i18n_translations
  enable always trigger store_truncated,
  enable replica trigger store_replicated;

create or replace trigger index_turn before insert or update or delete on i18n.i18n_row_translations
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_changed after insert or update or delete on i18n.i18n_row_translations
  for each row execute function i18n_internal.follow_translations();
create or replace trigger store_truncated after truncate on i18n.i18n_row_translations
  for each statement execute function i18n_internal.follow_translations();
alter table i18n.i18n_row_translations
  enable always trigger store_changed,
  enable always trigger store_truncated;
