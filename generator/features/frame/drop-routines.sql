execute (select 'drop routine ' || string_agg(oid::regprocedure::text, ', ')
  from pg_proc where pronamespace = 'i18n_install'::regnamespace);
