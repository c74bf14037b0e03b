do $$
declare
  rules constant jsonb := {{rules}};
  keys constant jsonb := {{keys}};
  translations constant jsonb := {{translations}};
begin
  if pg_catalog.to_regnamespace('i18n') is null then
    raise exception 'pg-gettext is not installed in database %', pg_catalog.current_database()
      using errcode = 'object_not_in_prerequisite_state', hint = 'Run install.sql first.';
  elsif pg_catalog.to_regprocedure('i18n.ship_keys(pg_catalog.jsonb)') is null then
    raise exception 'compiled translations need the feature "catalogs", which is not installed'
      using errcode = 'object_not_in_prerequisite_state', hint = 'Add it to "features" in the config, and run the install.';
  end if;

  set local i18n.defer_unique = 'on';
  perform i18n.ship_keys(keys);
  perform i18n.ship_translations(translations, keys);
  perform i18n.ship_plural_rules(rules);
  if pg_catalog.to_regproc('i18n.check_unique') is not null then
    perform i18n.check_unique();
  end if;
  set local i18n.defer_unique = 'off';
end
$$;
