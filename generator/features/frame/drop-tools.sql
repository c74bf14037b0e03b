do $$
begin
  execute (select 'drop routine ' || string_agg(oid::regprocedure::text, ', ')
    from pg_proc where pronamespace = 'i18n_install'::regnamespace);
  {{dropMarks}}
  drop view i18n_install.own_objects;
  drop schema i18n_install;
end
$$;
