-- A migration may go on in this transaction, and should find its own settings again.
do $$
begin
  perform set_config(name, current_setting('i18n.outer_' || name), true)
  from unnest('{search_path,lock_timeout,role,jit,quote_all_identifiers}'::pg_catalog.text[]) as name
  where current_setting('i18n.outer_' || name, true) <> '';
end
$$;
