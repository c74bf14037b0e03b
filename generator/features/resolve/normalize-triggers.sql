create or replace function i18n.normalize_language() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  return new;
end
$$;

comment on function i18n.normalize_language() is 'pg-gettext: Stores de-at as de_AT.';

create or replace trigger normalize before insert or update on i18n.i18n_curr_lang
  for each row execute function i18n.normalize_language();
create or replace trigger normalize before insert or update on i18n.i18n_languages
  for each row execute function i18n.normalize_language();

create or replace function i18n.normalize_translation() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  -- copy reads a blank CSV field as null.
  new.trans := coalesce(new.trans, '');
  new.context := coalesce(new.context, '');
  return new;
end
$$;

comment on function i18n.normalize_translation() is 'pg-gettext: Stores de-at as de_AT, and null as empty.';

create or replace trigger normalize before insert or update on i18n.i18n_translations
  for each row
  when (new.lang collate "C" !~ '^[a-z]{2,3}(_[A-Z]{2})?$' or new.trans is null or new.context is null)
  execute function i18n.normalize_translation();
