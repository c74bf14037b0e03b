do $$
begin
  if to_regprocedure('i18n.schema_version()') is null then
    create function i18n.schema_version() returns integer language sql stable parallel safe return 0;
  end if;
end
$$;
