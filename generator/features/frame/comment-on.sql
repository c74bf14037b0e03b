-- "comment on" waits for a writer whose trigger has analyzed the table, so an unchanged one is left alone.
create procedure i18n_install.comment_on(relation regclass, note text, column_name name default null)
  language plpgsql
as $$
begin
  delete from i18n_install.earlier where id = relation;
  if note is distinct from col_description(relation,
    coalesce((select attnum from pg_attribute where attrelid = relation and attname = column_name), 0))
  then
    call i18n_install.run(format('comment on %s is %L',
      coalesce('column ' || relation || '.' || column_name, 'table ' || relation), note), 'share update exclusive', relation);
  end if;
end
$$;
