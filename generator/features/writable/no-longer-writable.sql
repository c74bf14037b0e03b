do $$
declare
  target regclass;
  defaulted name;
begin
  for target in
    select tgrelid from pg_trigger where tgfoid = to_regprocedure('i18n.write_through()')
    except
    select to_regclass(format('%I.%I', table_schema, view_name)) from i18n.v_declared_columns where writable
  loop
    execute format('drop trigger i18n_write on %s', target);
    execute format('revoke insert, update, delete on %s from %s', target, {{readers}});
    for defaulted in select attname from pg_attribute where attrelid = target and atthasdef loop
      execute format('alter view %s alter %I drop default', target, defaulted);
    end loop;
  end loop;
end
$$;
