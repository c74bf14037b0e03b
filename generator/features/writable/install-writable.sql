create or replace procedure i18n_internal.install_writable(target regclass, relation regclass)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  change text;
begin
  -- A trigger cannot tell an omitted column from a null, so the view needs the table's defaults.
  for change in
    select format('alter view %s alter %I %s', target, shown.attname, coalesce('set default ' || wanted, 'drop default'))
    from pg_attribute as shown
    left join pg_attrdef as present on (present.adrelid, present.adnum) = (target, shown.attnum)
    left join lateral (
      select pg_get_expr(adbin, adrelid) from pg_attribute join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
      where attrelid = relation and attname = shown.attname and attgenerated = ''
    ) as original (wanted) on true
    where shown.attrelid = target and wanted is distinct from pg_get_expr(present.adbin, target)
  loop
    execute change;
  end loop;
  execute format('create or replace trigger i18n_write instead of insert or update or delete on %s
    for each row execute function i18n.write_through()', target);
end
$$;

comment on procedure i18n_internal.install_writable(regclass, regclass) is
  'pg-gettext (config): Gives a view its table''s defaults, and the trigger that takes its writes.';
