-- A migration may go on in this transaction, and should find its own settings again.
do $$
begin
  perform set_config(name, current_setting('i18n.outer_' || name), true)
  from unnest(array['search_path', 'lock_timeout', 'role']) as name
  where current_setting('i18n.outer_' || name, true) <> '';
end
$$;
