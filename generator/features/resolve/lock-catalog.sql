create or replace function i18n.lock_catalog() returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
  insert into i18n.catalog_lock as held (writer, written_at)
  values (pg_current_xact_id(), transaction_timestamp())
  on conflict (only_row) do update set writer = excluded.writer, written_at = excluded.written_at
  where (held.writer, held.written_at) <> (excluded.writer, excluded.written_at);
end
$$;

comment on function i18n.lock_catalog() is
  'pg-gettext: Waits for other writers of translations, and keeps them out until the transaction ends.';
