create or replace function i18n_lib.matches_query(store text, schema_name text) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  plan constant jsonb := i18n_lib.searched_stores() -> store;
begin
  return format('select %1$s, pg_catalog.max(%2$s) as rank
    from %3$I.%4$I, (select $1, $2, $3) as given (langs, wanted, pattern)
    where lang operator(pg_catalog.=) any (langs) and %5$s operator(pg_catalog.@@) wanted group by %1$s',
    plan ->> 'keys', plan ->> 'rank', schema_name, store, plan ->> 'vector');
end
$$;

comment on function i18n_lib.matches_query(text, text) is
  'pg-gettext: SQL for the keys and ranks of a store''s matches, with $1 for the languages and $2 and $3 for the terms.';

create or replace function i18n_lib.meets_store_policy(store text) returns boolean
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  return i18n_lib.is_guarded(store) and has_schema_privilege(i18n_lib.role_in_effect()::name, 'i18n_internal', 'usage');
end
$$;

comment on function i18n_lib.meets_store_policy(text) is
  'pg-gettext: True for a role that could call all_matches() by name, and so has to read the store itself.';

create or replace function i18n_internal.all_matches(store text, langs text[], query text)
  returns table (row_key text[], rank double precision)
  language plpgsql stable security definer set search_path = pg_catalog, pg_temp
as $$
declare
  plan constant jsonb := i18n_lib.searched_stores() -> store;
  terms constant record := i18n_lib.search_terms(query, i18n_lib.search_codes(case when cardinality(langs) = 1 then langs[1] end));
begin
  if plan is not null and not i18n_lib.meets_store_policy(store) then
    return query execute format('select %s, rank from (%s) as found order by rank desc, %s',
      i18n_lib.as_texts('found', string_to_array(plan ->> 'keys', ', ')), i18n_lib.matches_query(store, 'i18n_internal'), plan ->> 'keys')
    using langs, terms.wanted, terms.pattern;
  end if;
end
$$;

comment on function i18n_internal.all_matches(text, text[], text) is 'pg-gettext: The matches of a query, best first, hidden rows too.';

-- Its setting keeps it from being inlined, so no condition of the caller's sees a hidden key.
-- The subquery fails for a reader who may not read the view, whether or not anything matches.
create or replace function i18n_lib.visible_matches(store text, langs text[], query text, at_most bigint)
  returns table (row_key text[], rank double precision)
  language sql stable set jit = off
begin atomic
  select found.row_key, found.rank from i18n_internal.all_matches(store, langs, query) as found
  where (select i18n_lib.shows_row(store, '{}') is not null) and i18n_lib.shows_row(store, found.row_key)
  limit at_most;
end;

comment on function i18n_lib.visible_matches(text, text[], text, bigint) is 'pg-gettext: The best matches among the rows that you see.';

create or replace function i18n_lib.search_query(view_type regtype, filter jsonb) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  view_id constant regclass := to_regclass(view_type::text);
  view_path constant text[] collate "default" := parse_ident(view_id::text, false);
  listed record;
  keys text;
  matches text;
begin
  select store, key_columns into listed from i18n.v_declared_columns where array[table_schema, view_name] = view_path and searched;
  if not found then
    raise exception '% is no translated view with a column for search', view_type
      using errcode = 'invalid_parameter_value',
        hint = 'Set "search": true on a column, and call it like i18n.search(null::v_product, ''chair'', 20).';
  end if;

  keys := i18n_lib.searched_stores() -> listed.store ->> 'keys';
  if i18n_lib.may_read_store(listed.store) and (not i18n_lib.is_guarded(listed.store) or i18n_lib.meets_store_policy(listed.store)) then
    matches := i18n_lib.matches_query(listed.store, 'i18n_lib');
  else
    select format('select %s, rank from i18n_lib.visible_matches(%L, $1, $4, %s)',
      string_agg(format('i18n_lib.parse_key(row_key[%s], (null::%s).%I) as key_%1$s', place, view_id, name), ', '), listed.store,
      case when filter is null then '$5::bigint operator(pg_catalog.+) $6' else 'null' end)
    into matches from unnest(listed.key_columns) with ordinality as part (name, place);
  end if;
  return format('select shown.* from (%1$s order by rank desc, %2$s offset 0) as found
    cross join lateral (select * from %3$s as shown where %4$s and %5$s offset 0) as shown
    order by found.rank desc, found.%6$s limit $5 offset $6',
    matches, keys, view_id, i18n_lib.same_row('shown', 'found', listed.key_columns),
    i18n_lib.filter_condition(view_id, filter), replace(keys, ', ', ', found.'));
end
$$;

comment on function i18n_lib.search_query(regtype, jsonb) is
  'pg-gettext: The query that search() runs with a filter, in all languages or under a policy.';
