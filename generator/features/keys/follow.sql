create or replace function {{handler}}() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin{{shortcut}}
  -- Most updates change other columns. A "when" clause would keep you from altering these.
  if tg_op = 'UPDATE' then
    begin
      if i18n_internal.keeps_names({{marked}})
        and record_image_eq({{oldColumns}}, {{newColumns}})
      then
        return new;
      end if;
    exception when syntax_error_or_access_rule_violation or invalid_schema_name then null;
    end;
  end if;
  perform {{follow}},
    concat_ws(' ', tg_when, tg_op, tg_level), tg_relid::regclass, old, new);
  return new;
end
$$;

comment on function {{handler}}() is 'pg-gettext (config): Follows a change of the table.';
