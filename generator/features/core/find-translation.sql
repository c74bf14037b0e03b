create or replace function i18n.find_translation(context text, orig text, lang text) returns text
  language plpgsql stable parallel safe
as $$
declare
  wanted_set constant pg_catalog.text collate pg_catalog."C" := i18n.text_set_for(lang);
  wanted_context constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(coalesce(context, ''));
  wanted_orig constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(orig);
  found_text pg_catalog.text;
begin
  select resolved.trans into found_text
  from i18n.resolved_texts as resolved
  where resolved.text_set operator(pg_catalog.=) wanted_set
    and resolved.context_key operator(pg_catalog.=) wanted_context
    and resolved.orig_key operator(pg_catalog.=) wanted_orig;
  return found_text;
end
$$;

comment on function i18n.find_translation(text, text, text) is
  'pg-gettext: The best translation for a reader of this language, or null.';

create or replace function i18n.find_translation(context text, orig text) returns text
  language plpgsql stable parallel safe
as $$
declare
  tag pg_catalog.text := pg_catalog.current_setting('i18n.lang', true);
  reader constant pg_catalog.text collate pg_catalog."C" := i18n.role_in_effect();
  wanted_context constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(coalesce(context, ''));
  wanted_orig constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(orig);
  found_set pg_catalog.text;
  found_text pg_catalog.text;
begin
  -- This runs once per row, so one query finds both the role's language and the text.
  if (tag operator(pg_catalog.<>) '') is not true then
    select stored.lang, stored.text_set, (
      select resolved.trans from i18n.resolved_texts as resolved
      where resolved.text_set operator(pg_catalog.=) stored.text_set
        and resolved.context_key operator(pg_catalog.=) wanted_context
        and resolved.orig_key operator(pg_catalog.=) wanted_orig)
    into tag, found_set, found_text
    from i18n.role_routes as stored
    where i18n.prefer_index(stored.db_user) operator(pg_catalog.=) reader;
  end if;
  return case when found_set is null then i18n.find_translation(context, orig, tag) else found_text end;
end
$$;

comment on function i18n.find_translation(text, text) is
  'pg-gettext: The best translation for this reader, or null.';
