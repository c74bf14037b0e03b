create or replace function i18n_internal.retranslate_strings(changed_lang text, contexts text[], origs text[]) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if changed_lang = any ({{chainLanguages}}) then
    {{calls}}
  end if;
end
$$;

comment on function i18n_internal.retranslate_strings(text, text[], text[]) is
  'pg-gettext (config): Follows a change of these strings'' translations in one language.';
