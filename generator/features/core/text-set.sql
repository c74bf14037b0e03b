create or replace function i18n_lib.text_set(tag text default null) returns text
  language plpgsql stable parallel safe
as $$
declare
  typed pg_catalog.text collate pg_catalog."C" := coalesce(tag, pg_catalog.current_setting('i18n.lang', true));
  found_set pg_catalog.text;
begin
  if tag is null and (typed operator(pg_catalog.<>) '') is not true then
    select chosen.lang into typed from i18n.i18n_curr_lang as chosen
    where chosen.db_user operator(pg_catalog.=) i18n_lib.role_in_effect()::pg_catalog.name;
  end if;
  if typed operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Za-z]{2})?)?$' then
    return (select route.text_set from pg_catalog.unnest(pg_catalog.array_append(i18n.lineage(i18n.normalize_tag(typed)), ''))
      with ordinality as step (lang, place) join i18n.language_routes as route on route.lang operator(pg_catalog.=) step.lang
      order by step.place limit 1);
  end if;
  -- Such a tag has a route unless it reads as its language does. The empty tag's is for all others. One probe finds the best.
  typed := case when pg_catalog.length(typed) operator(pg_catalog.>) 3
    then pg_catalog.concat(pg_catalog.left(typed, -3), '_', pg_catalog.upper(pg_catalog.right(typed, 2))) else coalesce(typed, '') end;
  select route.text_set into found_set from i18n.language_routes as route where route.lang operator(pg_catalog.<=) typed
    and pg_catalog.array_position(array[typed, pg_catalog.split_part(typed, '_', 1), ''], route.lang) is not null
  order by route.lang desc limit 1;
  return found_set;
end
$$;

comment on function i18n_lib.text_set(text) is
  'pg-gettext: The set of resolved_texts for this language, or with null for the reader. A view asks once per statement.';
