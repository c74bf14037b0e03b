-- currval() serves as the session's memory. A caller could forge a setting, and reading a table would
-- make serializable writers fail.
create or replace function i18n_internal.current_change(out change_id bigint, out changed_at timestamptz, out db_user text, out author text)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
begin
  begin
    if currval('i18n.i18n_history_transaction_seq') = me then
      change_id := currval('i18n.i18n_history_change_seq');
    end if;
  exception when object_not_in_prerequisite_state then null;  -- The session's first change.
  end;
  if change_id is null then
    change_id := nextval('i18n.i18n_history_change_seq');
    perform setval('i18n.i18n_history_transaction_seq', me);
  end if;
  changed_at := now();
  db_user := i18n_lib.role_in_effect();
  author := nullif(current_setting('i18n.author', true), '');
end
$$;

comment on function i18n_internal.current_change() is 'pg-gettext: The number of this transaction''s change, its time, and who makes it.';
