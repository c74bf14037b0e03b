-- A "union all" has no statistics, so the planner expects far too many rows from a join of such views.
-- A subquery for each of those would cost enough to start JIT, and a call of this does not.
create or replace function i18n_lib.resolved_text(wanted_orig text, wanted_set text, wanted_context text) returns text
  language plpgsql stable strict parallel safe cost 20
as $$
declare
  found_text pg_catalog.text;
begin
  select trans into found_text from i18n.resolved_texts
  where orig_key operator(pg_catalog.=) wanted_orig and text_set operator(pg_catalog.=) wanted_set
    and context_key operator(pg_catalog.=) wanted_context;
  return found_text;
end
$$;

comment on function i18n_lib.resolved_text(text, text, text) is 'pg-gettext: The text under a key of resolved_texts, or null.';
