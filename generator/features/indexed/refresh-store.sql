create or replace function i18n_internal.source_of(wanted_store text, out relation regclass, out keys text[], out query text)
  language sql stable set search_path = pg_catalog, pg_temp
begin atomic
  select watched.relation, watched.keys, format('select %s, wanted.* from %s as source, i18n_internal.%I(%s, %s) as wanted',
    (select string_agg(format('source.%I as key_%s', name, place), ', ') from unnest(watched.keys) with ordinality as part (name, place)),
    watched.relation, wanted_store || '_wanted', i18n_lib.as_texts('source', watched.keys),
    (select string_agg(coalesce('source.' || quote_ident(name), 'null') || '::text collate "default"', ', ') from unnest(watched.texts) as name))
  from (select min(key_columns), array_agg(column_name) from i18n.v_declared_columns where store = wanted_store) as declared (keys, texts),
    i18n_lib.watched(wanted_store, declared.keys, declared.texts) as watched;
end;

comment on function i18n_internal.source_of(text) is 'pg-gettext: A store''s table and key, and the query for what it should hold.';

create or replace function i18n_internal.is_outdated(store text) returns boolean
  language plpgsql stable set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  source constant record := i18n_internal.source_of(store);
  differs boolean;
begin
  -- One statement has one snapshot, so no writer has to wait for this.
  execute format('select (select sum(hashtextextended(wanted::text, 0)) from (%s) as wanted)
    is distinct from (select sum(hashtextextended(stored::text, 0)) from i18n_internal.%I as stored where %s)',
    source.query, store, case when not row_security_active(source.relation) then 'true'
      else format('exists (select from %s as source where %s)', source.relation, i18n_lib.same_row('source', 'stored', source.keys)) end)
  into differs;
  return differs;
end
$$;

comment on function i18n_internal.is_outdated(text) is
  'pg-gettext: Compares a store with a fresh computation by a checksum, as far as the owner sees the table.';

create or replace procedure i18n_internal.refresh_store(store text)
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  source constant record := i18n_internal.source_of(store);
begin
  execute format('lock table %s, i18n.i18n_translations, i18n.i18n_row_translations in share row exclusive mode', source.relation);
  -- A writer of translations whose snapshot lacks the new rows must fail.
  perform i18n_internal.refresh_routes();
  -- In the order of the key, so that a page of rows has its texts side by side.
  call i18n_internal.run_on_all_rows(source.relation, format('
    delete from i18n_internal.%1$I as stored
    where stored::text in (select present::text from i18n_internal.%1$I as present except select wanted::text from (%2$s) as wanted);
    insert into i18n_internal.%1$I select * from (%2$s except table i18n_internal.%1$I) as missing order by key_1', store, source.query));
end
$$;

comment on procedure i18n_internal.refresh_store(text) is 'pg-gettext: Corrects a store. Writes only what differs.';

create or replace function i18n_internal.stores_are_sent() returns boolean
  language sql stable set search_path = pg_catalog, pg_temp
  return exists (
    select from pg_subscription_rel join pg_class on pg_class.oid = srrelid
    where relnamespace = 'i18n_internal'::regnamespace and (relispartition or relkind = 'p'));

comment on function i18n_internal.stores_are_sent() is 'pg-gettext: Whether a publisher fills the stores, new ones too.';

create or replace function i18n.outdated_stores() returns setof text
  language sql stable set search_path = pg_catalog, pg_temp
as $$
  select name from (select distinct format('%I.%I', table_schema, view_name), store from i18n.v_declared_columns where indexed)
    as declared (name, store)
  where case when store is not null then i18n_internal.is_outdated(store) end
$$;

comment on function i18n.outdated_stores() is 'pg-gettext: The indexed views whose stored texts differ from a fresh computation.';

create or replace procedure i18n.refresh_indexed()
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  listed text;
begin
  for listed in select distinct store from i18n.v_declared_columns where indexed and not i18n_internal.stores_are_sent() order by 1 loop
    if row_security_active((i18n_internal.source_of(listed)).relation) or i18n_internal.is_outdated(listed) then
      call i18n_internal.refresh_store(listed);
    end if;
  end loop;
end
$$;

comment on procedure i18n.refresh_indexed() is
  'pg-gettext: Corrects the stored texts after changes that fire no trigger, such as attach partition.';

create or replace function i18n.lock_indexes() returns void
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  execute (
    select format('lock table %s in share row exclusive mode', string_agg(distinct format('only i18n_internal.%I', store), ', '))
    from i18n.v_declared_columns where indexed);
end
$$;

comment on function i18n.lock_indexes() is 'pg-gettext: Waits for those who change stored texts, and keeps them out.';
