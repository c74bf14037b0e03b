do $$
begin
  {{dropRoutines}}
  drop view i18n_install.own_objects;
  drop schema i18n_install;
end
$$;
