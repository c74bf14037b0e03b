create or replace function i18n_internal.normalize() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  if tg_table_name = 'i18n_translations' then
    -- copy reads a blank CSV field as null.
    new.trans := coalesce(new.trans, '');
    new.context := coalesce(new.context, '');
  end if;
  return new;
end
$$;

comment on function i18n_internal.normalize() is 'pg-gettext: Stores de-at as de_AT, and null as empty.';

call i18n_install.install_trigger('i18n.i18n_curr_lang', 'normalize', 'before insert or update',
  'for each row execute function i18n_internal.normalize()');
call i18n_install.install_trigger('i18n.i18n_languages', 'normalize', 'before insert or update',
  'for each row execute function i18n_internal.normalize()');
call i18n_install.install_trigger('i18n.i18n_translations', 'normalize', 'before insert or update', $$for each row
  when (new.lang collate "C" !~ '^[a-z]{2,3}(_[A-Z]{2})?$' or new.trans is null or new.context is null)
  execute function i18n_internal.normalize()$$);
