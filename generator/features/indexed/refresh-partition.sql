create or replace function i18n_internal.wanted_query(store text, lang text) returns text
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  select format('select %s from i18n_internal.%I where lang = %L',
    string_agg(quote_ident(attname), ', ' order by attnum),
    store || case lang when '' then '_rows' else '_wanted' end, lang)
  from pg_attribute where attrelid = format('i18n_internal.%I', store)::regclass and attnum > 0
$$;

comment on function i18n_internal.wanted_query(text, text) is
  'pg-gettext (config): The query for what one language''s partition should hold.';

create or replace function i18n_internal.is_outdated(store text, part text, lang text) returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  differs boolean;
begin
  execute format('select (select sum(hashtextextended(wanted::text, 0)) from (%s) as wanted)
    is distinct from (select sum(hashtextextended(stored::text, 0)) from i18n_internal.%I as stored)',
    i18n_internal.wanted_query(store, lang), part)
  into differs;
  return differs;
end
$$;

comment on function i18n_internal.is_outdated(text, text, text) is
  'pg-gettext (config): Compares a partition with a fresh computation, by a checksum.';

create or replace procedure i18n_internal.refresh_partition(store text, part text, lang text, relation regclass)
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  forced constant boolean := lang = '' and row_security_active(relation);
  wanted constant text := i18n_internal.wanted_query(store, lang);
  full_name constant text := format('i18n_internal.%I', part);
  is_empty boolean;
  rows_written bigint;
begin
  -- The publisher sends the rows, also of a partition that the subscription has yet to learn of.
  perform from pg_subscription_rel join pg_class on pg_class.oid = srrelid
  where relnamespace = 'i18n_internal'::regnamespace;
  if found then
    return;
  end if;
  -- The source comes first, and these locks last for the other languages.
  if lang = '' then
    execute format('lock table i18n.i18n_translations, i18n.i18n_row_translations, %s in share mode', relation);
  end if;
  -- Rows that a policy hides from the owner need their texts too. No one else sees this change.
  if forced then
    execute format('alter table %s no force row level security', relation);
  end if;

  execute format('select not exists (select from %s)', full_name) into is_empty;
  if is_empty or i18n_internal.is_outdated(store, part, lang) then
    if not is_empty then
      execute format('delete from %s as stored
        where not exists (select from (%s) as wanted where wanted::text = stored::text)', full_name, wanted);
    end if;
    -- In the order of the key, so that a page of rows has its texts side by side.
    execute format('insert into %s select * from (%s) as wanted %s order by key_1', full_name, wanted, case when not is_empty then
      format('where not exists (select from %s as stored where wanted::text = stored::text)', full_name) end);
    get diagnostics rows_written = row_count;
    if rows_written > 0 then
      perform i18n.lock_indexes();
    end if;
  end if;

  if forced then
    execute format('alter table %s force row level security', relation);
  end if;
end
$$;

comment on procedure i18n_internal.refresh_partition(text, text, text, regclass) is
  'pg-gettext (config): Corrects a partition. Writes only what differs.';
