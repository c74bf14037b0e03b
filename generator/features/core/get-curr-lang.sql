create or replace function i18n.get_curr_lang(db_user text) returns text
  language plpgsql stable parallel safe
as $$
declare
  stored pg_catalog.text;
begin
  select chosen.lang into stored from i18n.i18n_curr_lang as chosen
  where chosen.db_user operator(pg_catalog.=) get_curr_lang.db_user collate pg_catalog."C";
  return stored;
end
$$;

comment on function i18n.get_curr_lang(text) is 'pg-gettext: A role''s stored language, or null.';

create or replace function i18n.get_curr_lang() returns text
  language sql stable parallel safe
  return case
    when current_setting('i18n.lang', true) <> '' then i18n.normalize_tag(current_setting('i18n.lang', true))
    else i18n.get_curr_lang(i18n_lib.role_in_effect())
  end;

comment on function i18n.get_curr_lang() is
  'pg-gettext: The setting i18n.lang, else the stored language of the role in effect, else null.';

create or replace function i18n.current_language() returns text
  language sql stable parallel safe
  return coalesce(i18n.get_curr_lang(), i18n.default_language());

comment on function i18n.current_language() is
  'pg-gettext: The chosen language, else the default language, else null.';
