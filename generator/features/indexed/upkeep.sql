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

create or replace function i18n_internal.retranslate(changed_lang text, origs text[]) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  if changed_lang = any ({{chainLanguages}}) then
    perform i18n.lock_indexes();
    {{retranslate}}
  end if;
end
$$;

comment on function i18n_internal.retranslate(text, text[]) is
  'pg-gettext (config): Follows a change of these strings'' translations in one language.';

create or replace function i18n_internal.retranslate_rows(old_ref text, new_ref text) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  perform i18n_internal.share_indexes();
  {{retranslateRows}}
end
$$;

comment on function i18n_internal.retranslate_rows(text, text) is
  'pg-gettext (config): Follows a change of these rows'' own translations.';

create or replace function i18n_internal.retranslate_all() returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  listed record;
begin
  perform i18n.lock_indexes();
  for listed in select * from i18n_internal.partitions where lang <> '' loop
    call i18n_internal.refresh_partition(listed.store, listed.part, listed.lang, listed.table_name::regclass);
  end loop;
end
$$;

comment on function i18n_internal.retranslate_all() is 'pg-gettext (config): Follows a truncate of translations.';
