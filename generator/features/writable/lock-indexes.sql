-- Two writers that both held rows of an indexed table and then wanted this would deadlock.
if pg_catalog.jsonb_path_exists(plan.texts, '$[*] ? (@.per_row == false)')
  and pg_catalog.has_table_privilege('i18n.i18n_translations', 'insert')
then
  perform i18n.lock_indexes();
end if;
