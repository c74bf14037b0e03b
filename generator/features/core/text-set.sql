create or replace function i18n_lib.text_set(tag text default null) returns text
  language plpgsql stable parallel safe
as $$
declare
  typed pg_catalog.text collate pg_catalog."C" := coalesce(tag, pg_catalog.current_setting('i18n.lang', true));
  candidates pg_catalog.text[] collate pg_catalog."C";
  candidate pg_catalog.text collate pg_catalog."C";
  found_set pg_catalog.text;
begin
  if tag is null and (typed operator(pg_catalog.<>) '') is not true then
    select chosen.lang into typed from i18n.i18n_curr_lang as chosen
    where chosen.db_user operator(pg_catalog.=) i18n_lib.role_in_effect()::pg_catalog.name;
  end if;
  -- A tag of the usual shape has a route of its own unless it reads as its language does.
  candidates := case
    when typed operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Z]{2})?)?$' then i18n.lineage(i18n.normalize_tag(typed))
    else array[pg_catalog.replace(typed, '-', '_'), pg_catalog.split_part(pg_catalog.replace(typed, '-', '_'), '_', 1)]
  end;
  -- The empty tag has the route of readers who chose no language.
  foreach candidate in array pg_catalog.array_append(candidates, '') loop
    select route.text_set into found_set from i18n.language_routes as route where route.lang operator(pg_catalog.=) candidate;
    exit when found;
  end loop;
  return found_set;
end
$$;

comment on function i18n_lib.text_set(text) is
  'pg-gettext: The set of resolved_texts for this language, or with null for the reader. A view asks once per statement.';
