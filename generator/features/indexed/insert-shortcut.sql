-- While the columns have the names of the config, a transaction that only inserts needs no dynamic SQL.
if tg_op = 'INSERT' and tg_level = 'ROW' and current_setting('i18n.rows_changed', true) is distinct from 'on' then
  declare
    row_key text[];
    sources text[];
  begin
    begin
      row_key := case when i18n_internal.keeps_names({{marked}}) then array[{{key}}] end;
      sources := array[{{sources}}];
    exception when syntax_error_or_access_rule_violation or invalid_schema_name then row_key := null;
    end;
    if row_key is not null and i18n_internal.indexes_here() then
      perform {{name}}_store(row_key, sources);
      return new;
    end if;
  end;
end if;
