call i18n.install_view('i18n_internal', 'partitions',
  'pg-gettext (config): Where each indexed view keeps each language. The source comes first.', $view$
  select view_name, table_name, store, part, lang
  from (values
    {{partitions}}
  ) as listed (view_name, table_name, store, part, lang)
$view$);

create or replace function i18n.outdated_stores() returns setof text
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  select distinct view_name from i18n_internal.partitions
  where case when lang = '' and row_security_active(table_name) then false
    else i18n_internal.is_outdated(store, part, lang) end
$$;

comment on function i18n.outdated_stores() is
  'pg-gettext (config): The indexed views whose stored texts differ from a fresh computation.';

create or replace procedure i18n.refresh_indexed()
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  listed record;
begin
  for listed in select * from i18n_internal.partitions order by store, lang loop
    call i18n_internal.refresh_partition(listed.store, listed.part, listed.lang, listed.table_name::regclass);
  end loop;
end
$$;

comment on procedure i18n.refresh_indexed() is
  'pg-gettext (config): Corrects the stored texts after changes that fire no trigger, such as attach partition.';

create or replace function i18n_internal.after_translations_change() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  changed_rows constant text := case
    when tg_level = 'ROW' then '(values (($1).lang, ($1).orig), (($2).lang, ($2).orig))'
    when tg_op = 'INSERT' then '(select lang, orig from new_rows)'
    when tg_op = 'DELETE' then '(select lang, orig from old_rows)'
    else '(select lang, orig from old_rows union all select lang, orig from new_rows)'
  end;
  listed record;
  langs text[];
  origs text[];
begin
  if not i18n_internal.indexes_here() then
    return null;
  end if;
  perform i18n.lock_indexes();
  if tg_op = 'TRUNCATE' then
    for listed in select * from i18n_internal.partitions where lang <> '' loop
      call i18n_internal.refresh_partition(listed.store, listed.part, listed.lang, listed.table_name::regclass);
    end loop;
    return null;
  end if;

  for langs, origs in execute format('
    select array_agg(distinct lang), array_agg(orig)
    from (
      select *, row_number() over (order by lang) / 10000 as batch
      from %s as changed (lang, orig) where lang = any ($3)
    ) as numbered
    group by batch', changed_rows)
    using old, new, {{chainLanguages}}
  loop
    {{retranslate}}
  end loop;
  return null;
end
$$;

comment on function i18n_internal.after_translations_change() is
  'pg-gettext (config): Carries a change of translations into the stored texts.';

-- By their names, these run after the triggers that keep resolved_texts.
create or replace trigger store_inserted after insert on i18n.i18n_translations
  referencing new table as new_rows
  for each statement execute function i18n_internal.after_translations_change();
create or replace trigger store_updated after update on i18n.i18n_translations
  referencing old table as old_rows new table as new_rows
  for each statement execute function i18n_internal.after_translations_change();
create or replace trigger store_deleted after delete on i18n.i18n_translations
  referencing old table as old_rows
  for each statement execute function i18n_internal.after_translations_change();
create or replace trigger store_truncated after truncate on i18n.i18n_translations
  for each statement execute function i18n_internal.after_translations_change();
create or replace trigger store_replicated after insert or update or delete on i18n.i18n_translations
  for each row execute function i18n_internal.after_translations_change();
alter table i18n.i18n_translations
  enable always trigger store_truncated,
  enable replica trigger store_replicated;
create or replace trigger store_truncated after truncate on i18n.i18n_row_translations
  for each statement execute function i18n_internal.after_translations_change();
alter table i18n.i18n_row_translations enable always trigger store_truncated;
