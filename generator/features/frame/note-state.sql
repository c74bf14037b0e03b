do $$
begin
  if to_regprocedure('i18n.describe_objects(text[])') is not null then
    perform set_config('i18n.before_install', i18n.describe_objects('{}')::text, true);
  end if;
exception when syntax_error_or_access_rule_violation or plpgsql_error then
  raise notice 'a function of pg-gettext is damaged, and will be replaced: %', sqlerrm;
end
$$;
