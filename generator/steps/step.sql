do $step$
begin
  if i18n.schema_version() >= {{version}} then
    return;
  end if;

  {{statements}}

  create or replace function i18n.schema_version() returns integer
    language sql stable parallel safe return {{version}};
end
$step$;
