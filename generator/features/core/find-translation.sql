create or replace function i18n.find_translation(context text, orig text, lang text) returns text
  language plpgsql stable parallel safe
as $$
declare
  wanted_set constant pg_catalog.text collate pg_catalog."C" := i18n_lib.text_set(coalesce(lang, ''));
  wanted_context constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(coalesce(context, ''));
  wanted_orig constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(orig);
  found_text pg_catalog.text;
begin
  select resolved.trans into found_text
  from i18n.resolved_texts as resolved
  where resolved.orig_key operator(pg_catalog.=) wanted_orig
    and resolved.text_set operator(pg_catalog.=) wanted_set
    and resolved.context_key operator(pg_catalog.=) wanted_context;
  return found_text;
end
$$;

comment on function i18n.find_translation(text, text, text) is
  'pg-gettext: The best translation for a reader of this language, or null.';

-- The planner makes a join of this. The subqueries keep it from expecting a tiny set or context.
create or replace function i18n.translation_of(orig text, context text default '') returns table (trans text, lang text)
  language sql stable parallel safe rows 1
begin atomic
  select resolved.trans, resolved.lang from i18n.resolved_texts as resolved
  where resolved.orig_key = i18n.lookup_key(orig collate "C") and resolved.text_set = (select i18n_lib.text_set())
    and resolved.context_key = (select i18n.lookup_key(coalesce(context, '') collate "C"));
end;

comment on function i18n.translation_of(text, text) is
  'pg-gettext: Your best translation and its language, or no row. For "left join ... on true".';
