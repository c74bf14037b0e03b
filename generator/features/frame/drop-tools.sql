do $$
begin
  execute (select 'drop routine ' || string_agg(oid::regprocedure::text, ', ')
    from pg_proc where pronamespace = 'i18n_install'::regnamespace);
  drop view if exists i18n_install.untouched, i18n_install.own_objects;
  {{dropTables}}drop schema i18n_install;
end
$$;
