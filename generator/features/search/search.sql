-- A plain search has a query of its own for each view, so that its plan is kept. The planner
-- expects to stem each match again, and would start workers for that.
create or replace function i18n.search(view_row anyelement, query text, page_size integer default null,
  skip integer default 0, filter jsonb default null, all_languages boolean default false)
  returns setof anyelement
  language plpgsql stable rows 100
  set plan_cache_mode = force_generic_plan set jit = off set max_parallel_workers_per_gather = 0
as $$
declare
  view_path constant pg_catalog.text[] := pg_catalog.parse_ident((pg_catalog.pg_identify_object(
    'pg_catalog.pg_type'::pg_catalog.regclass, pg_catalog.pg_typeof(view_row), 0)).identity, false);
  tag constant pg_catalog.text := case when all_languages then null else i18n_lib.current_indexed_language() end;
  terms constant record := i18n_lib.search_terms(query, i18n_lib.search_codes(tag));
  wanted constant pg_catalog.tsquery := terms.wanted;
  pattern constant pg_catalog.text := terms.pattern;
begin
  if filter is null and tag is not null then
    {{plainSearches}}
  end if;
  return query execute i18n_lib.search_query(pg_catalog.pg_typeof(view_row), filter)
  using case when all_languages then {{languages}} else array[tag] end, wanted, pattern, query, page_size, skip;
end
$$;

comment on function i18n.search(anyelement, text, integer, integer, jsonb, boolean) is
  'pg-gettext (config): The rows of a translated view that hold all words of a query, best match first.';

call i18n_install.install_search();
