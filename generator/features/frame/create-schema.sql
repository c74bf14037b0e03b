do $$
begin
  if to_regnamespace('i18n') is null then
    create schema i18n;
    comment on schema i18n is 'pg-gettext: Translations for the data in this database.';
  end if;
  if to_regprocedure('i18n.schema_version()') is null then
    create function i18n.schema_version() returns integer language sql stable parallel safe return 0;
  end if;
end
$$;

comment on function i18n.schema_version() is 'pg-gettext: The format of the stored data.';
