create or replace function i18n.route_for(tag text) returns i18n.language_routes
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  candidate text collate "C";
  route i18n.language_routes;
begin
  -- The empty tag has the route of readers who chose no language.
  foreach candidate in array i18n.lineage(i18n.normalize_tag(tag) collate "C") || ''::text loop
    select * into route from i18n.language_routes where i18n.prefer_index(lang) = candidate;
    exit when found;
  end loop;
  return route;
end
$$;

comment on function i18n.route_for(text) is 'pg-gettext: The route of a tag or of its nearest parent.';

-- Functions on the read path qualify every name, because pinning search_path costs as much as
-- their query. They run with the caller's rights.
create or replace function i18n.text_set_for(tag text) returns text
  language plpgsql stable parallel safe
as $$
declare
  typed constant pg_catalog.text collate pg_catalog."C" := coalesce(tag, '');
  exact pg_catalog.text collate pg_catalog."C";
  parent pg_catalog.text collate pg_catalog."C";
  found_set pg_catalog.text;
begin
  if typed operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Z]{2})?)?$' then
    return (i18n.route_for(typed)).text_set;
  end if;
  -- One query does for tags of the usual shape, whose parents sort before them.
  exact := pg_catalog.replace(typed, '-', '_');
  parent := pg_catalog.split_part(exact, '_', 1);
  select route.text_set into found_set
  from i18n.language_routes as route
  where i18n.prefer_index(route.lang) operator(pg_catalog.=) any (array[exact, parent, ''])
  order by i18n.prefer_index(route.lang) desc;
  return found_set;
end
$$;

comment on function i18n.text_set_for(text) is
  'pg-gettext: The set of resolved_texts that a reader of this language gets.';
