-- The indexes of a search that has left the config.
do $$
declare
  listed record;
begin
  for listed in
    select indexrelid::regclass as name, indrelid::regclass as relation
    from pg_index join pg_class on oid = indrelid
    where relnamespace = 'i18n_internal'::regnamespace and indexrelid = to_regclass(format('i18n_internal.%I', relname || '_search'))
      and not exists (select from i18n.v_declared_columns where store = relname and searched)
  loop
    call i18n_install.run(format('drop index %s', listed.name), 'access exclusive', listed.relation);
  end loop;
end
$$;
