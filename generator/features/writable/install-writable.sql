create procedure i18n_install.install_writable(target regclass, relation regclass, view_key text, translated text[], retries boolean)
  language plpgsql
as $$
declare
  track constant text := format('execute function i18n_internal.track_update(%L, %%L)', view_key);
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
    call i18n_install.run(change, 'access exclusive', target);
  end loop;

  call i18n_install.install_trigger(target, 'i18n_write', 'instead of insert or update or delete',
    format('for each row execute function i18n_internal.write_through(%L, %L)', view_key, i18n_lib.columns_read(target, relation)));
  call i18n_install.install_trigger(target, 'i18n_begin', 'before update', format(track, jsonb_build_object('scans', (not retries)::integer)));
  for place in 1 .. cardinality(translated) loop
    call i18n_install.install_trigger(target, 'i18n_set_' || place, format('before update of %I', translated[place]),
      format(track, jsonb_build_object('sets ' || translated[place], true)));
  end loop;
  call i18n_install.install_trigger(target, 'i18n_end', 'after update', format(track, ''));
end
$$;
