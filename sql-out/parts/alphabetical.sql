-- Feature alphabetical: pages of a translated view in the reader's order.
--
-- Creates  alphabetical(), collation_for() and their helpers.
-- Trusts   nothing. They run with the caller's rights, and values enter their query as quoted literals.

create or replace function i18n.collation_for(tag text) returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  step text collate "C";
  name text;
begin
  foreach step in array coalesce(i18n.lineage(i18n.normalize_tag(coalesce(tag, i18n.source_language()))), '{}') loop
    name := format('pg_catalog.%I', left(replace(step, '_', '-'), 50) || '-x-icu');
    if to_regcollation(name) is not null then
      return name;
    end if;
  end loop;
  return 'pg_catalog."default"';
end
$$;

comment on function i18n.collation_for(text) is
  'pg-gettext: The ICU collation of a language or its parent, else the default one. Quoted, to follow "collate".';

create or replace function i18n_lib.sort_text(expression text, sort_collation text) returns text
  language sql stable parallel safe
  return format('(coalesce(pg_catalog.left(%s, 200), '''') collate %s)', expression, sort_collation);

comment on function i18n_lib.sort_text(text, text) is
  'pg-gettext: SQL for what a text is sorted by: as much of it as always fits a B-tree.';

create or replace function i18n_lib.sort_key(expression text, key_type regtype) returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  if key_type in ('integer'::regtype, 'bigint'::regtype, 'uuid'::regtype, 'text'::regtype) then
    return expression;
  end if;
  -- A row comparison names one operator for all columns, so a type with its own is sorted as text.
  perform from pg_type join pg_operator on oprleft = coalesce(nullif(typbasetype, 0), pg_type.oid)
  where pg_type.oid = key_type and oprname = '>' and oprright = oprleft and oprnamespace <> 'pg_catalog'::regnamespace;
  return format(case when found then '(%s::pg_catalog.text collate pg_catalog."C")' else '%s' end, expression);
end
$$;

comment on function i18n_lib.sort_key(text, regtype) is 'pg-gettext: SQL for what a key is sorted by.';

create or replace function i18n_lib.filter_condition(view_id regclass, filter jsonb) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  operators constant jsonb :=
    '{"eq": "=", "neq": "<>", "lt": "<", "lte": "<=", "gt": ">", "gte": ">=", "like": "~~", "ilike": "~~*", "in": "=", "contains": "@>"}'::jsonb;
  hint constant text := 'Write it like {"category_id": 3, "price": {"gte": 5, "lt": 20}, "colour": ["red", "blue"]}.';
  conditions text[] := '{true}'::text[];
  test record;
  comparison text;
begin
  if jsonb_typeof(filter) not in ('object', 'null') then
    raise exception 'the filter % is no JSON object', filter using errcode = 'invalid_parameter_value', hint = hint;
  end if;
  for test in
    select entry.key as name, tests.key as operator, tests.value, pg_type.oid as type, typcategory,
      coalesce(nullif(typbasetype, 0), pg_type.oid) as base_type
    from jsonb_each(nullif(filter, 'null')) as entry
    left join jsonb_each(case jsonb_typeof(entry.value) when 'object' then entry.value
      when 'array' then jsonb_build_object('in', entry.value) else jsonb_build_object('eq', entry.value) end) as tests on true
    left join pg_attribute on attrelid = view_id and attname::text = entry.key collate "C"
    left join pg_type on pg_type.oid = atttypid
  loop
    if test.type is null then
      raise exception 'the filter names a column %, which % does not have', quote_ident(test.name), view_id
        using errcode = 'undefined_column';
    end if;
    continue when test.operator is null;
    if not operators ? test.operator then
      raise exception 'the filter has an unknown operator "%" for column %', test.operator, quote_ident(test.name)
        using errcode = 'invalid_parameter_value',
          hint = format('There are %s.', (select string_agg(name, ', ') from jsonb_object_keys(operators) as name));
    elsif test.operator = 'in' and jsonb_typeof(test.value) <> 'array' then
      raise exception 'the filter''s "in" for column % needs an array', quote_ident(test.name)
        using errcode = 'invalid_parameter_value', hint = hint;
    end if;

    -- A type of an extension, such as citext, has operators of its own.
    comparison := format('shown.%I operator(%s.%s) ', test.name, coalesce((
        select min(oprnamespace::regnamespace::text) from pg_operator join pg_type on (pg_type.oid, typnamespace) = (oprleft, oprnamespace)
        where oprname = (operators ->> test.operator)::name and oprleft = test.base_type), 'pg_catalog'),
      operators ->> test.operator);
    conditions := conditions || case
      when test.value = 'null' and test.operator in ('eq', 'neq') then
        format('shown.%I is %s null', test.name, case test.operator when 'neq' then 'not' end)
      when test.operator = 'in' then format('(%s any (%L) or %L and shown.%I is null)',
        comparison, array(select jsonb_array_elements_text(test.value)), test.value @> '[null]', test.name)
      when test.base_type = 'jsonb'::regtype then comparison || quote_literal(test.value)
      when test.typcategory = 'A' and jsonb_typeof(test.value) = 'array' then
        comparison || quote_literal(array(select jsonb_array_elements_text(test.value)))
      else comparison || quote_nullable(test.value #>> '{}')
    end;
  end loop;
  return array_to_string(conditions, ' and ');
end
$$;

comment on function i18n_lib.filter_condition(regclass, jsonb) is
  'pg-gettext: SQL for a filter on the row "shown" of a view. Names are checked, and values are quoted.';

create or replace function i18n_lib.alphabetical_query(view_type regtype, after jsonb, wanted_column text, filter jsonb default null)
  returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
as $$
declare
  view_id constant regclass := to_regclass(view_type::text);
  view_path constant text[] collate "default" := parse_ident(view_id::text, false);
  listed record;
  relation regclass;
  translated name[];
  source text;
  sorted_text text;
  lang text;
  sort_collation text;
  key_name text;
  key_type regtype;
  names name[];
  types regtype[];
  sorting text[];
  bounds text[];
  complete boolean := true;
begin
  select table_schema, table_name, view_name, translated_name, key_columns, store into listed
  from i18n.v_declared_columns
  where array[table_schema, view_name] = view_path and translated_name = coalesce(wanted_column, translated_name)
  limit 1;
  if not found then
    raise exception '% is no translated view, or has no translated column %', view_type, quote_nullable(wanted_column)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.alphabetical(null::v_product, 80).';
  end if;

  relation := to_regclass(format('%I.%I', listed.table_schema, listed.table_name));
  if listed.key_columns = '{}' then
    listed.key_columns := array(
      select attname::text from pg_constraint, unnest(conkey) with ordinality as part (number, place), pg_attribute
      where conrelid = relation and contype = 'p' and (attrelid, attnum) = (conrelid, part.number)
      order by place);
  end if;

  select array_agg(attname order by attnum), array_agg(atttypid order by attnum) into names, types
  from pg_attribute where attrelid = view_id;
  lang := i18n.current_language();
  source := format('%s as shown where true', view_id);
  sorted_text := format('shown.%I', listed.translated_name);
  if listed.store is not null then
    lang := i18n_lib.current_indexed_language();
    -- With the language as a constant, the planner sees one partition and its order.
    if listed.key_columns <@ names::text[] and i18n_lib.may_read_store(listed.store) then
      translated := array(select translated_name from i18n.v_declared_columns where store = listed.store);
      sorted_text := 'stored.text_' || array_position(translated, listed.translated_name::name);
      source := format('* from %s', view_id);
      -- The table is planned much faster than the view. It serves if the view only adds the texts to its columns.
      if has_table_privilege(view_id, 'select') and array(select name from unnest(names) as name where name <> all (translated)) = array(
        select attname from pg_rewrite join pg_depend on (classid, objid) = (pg_rewrite.tableoid, pg_rewrite.oid)
        join pg_attribute on (attrelid, attnum) = (refobjid, refobjsubid) where (ev_class, refobjid) = (view_id, relation) order by attnum)
      then
        select format('%s from %s', string_agg(
          format('%s as %I', coalesce('stored.text_' || array_position(translated, name), 'shown.' || quote_ident(name)), name), ', '), relation)
        into source from unnest(names) as name;
      end if;
      -- With a filter it may also start from the few rows that pass, and sort them.
      source := format('i18n_lib.%I as stored cross join lateral (select %s as shown where %s %s) as shown
        where stored.lang operator(pg_catalog.=) %L', listed.store, source, i18n_lib.same_row('shown', 'stored', listed.key_columns),
        case when filter is null then 'offset 0' end, lang);
    end if;
  end if;

  sort_collation := i18n.collation_for(nullif(lang, ''));
  sorting := array[i18n_lib.sort_text(sorted_text, sort_collation)];
  bounds := array[i18n_lib.sort_text(quote_nullable(after ->> listed.translated_name), sort_collation)];
  for place in 1 .. cardinality(listed.key_columns) loop
    key_name := listed.key_columns[place];
    key_type := types[array_position(names, key_name::name)];
    complete := complete and key_type is not null and after ->> key_name is not null;
    continue when key_type is null;
    sorting := sorting || i18n_lib.sort_key(
      case when sorted_text like 'stored.%' then 'stored.key_' || place else format('shown.%I', key_name) end, key_type);
    bounds := bounds || quote_nullable(after ->> key_name);
  end loop;

  if after is not null then
    if not complete or listed.key_columns = '{}' or after -> listed.translated_name is null then
      raise exception '"after" needs the last row''s %, and its key (%)',
        listed.translated_name, array_to_string(listed.key_columns, ', ')
        using errcode = 'invalid_parameter_value',
          hint = 'Pass that row as JSON. The view must have the columns of the table''s primary key, or of "key".';
    end if;
    source := format('%s and (%s) operator(pg_catalog.>) (%s)',
      source, array_to_string(sorting, ', '), array_to_string(bounds, ', '));
  end if;
  return format('select shown.* from %s and %s order by %s limit $1',
    source, i18n_lib.filter_condition(view_id, filter), array_to_string(sorting, ', '));
end
$$;

comment on function i18n_lib.alphabetical_query(regtype, jsonb, text, jsonb) is
  'pg-gettext: The query that alphabetical() runs, with $1 for the size of the page.';

create or replace function i18n.alphabetical(view_row anyelement,
  page_size integer default null, after jsonb default null, column_name text default null, filter jsonb default null)
  returns setof anyelement
  language plpgsql stable rows 100
as $$
begin
  return query execute i18n_lib.alphabetical_query(pg_catalog.pg_typeof(view_row), after, column_name, filter) using page_size;
end
$$;

comment on function i18n.alphabetical(anyelement, integer, jsonb, text, jsonb) is
  'pg-gettext: A page of a translated view in the reader''s alphabetical order, from after a given row.';

-- Beside the function without a filter, each call would be ambiguous. It moves, since your views may depend on it.
do $$
begin
  if to_regprocedure('i18n.alphabetical(anyelement, integer, jsonb, text)') is not null then
    alter function i18n.alphabetical(anyelement, integer, jsonb, text) set schema i18n_lib;
  end if;
end
$$;

create or replace function i18n_lib.alphabetical(
  view_row anyelement, page_size integer default null, after jsonb default null, column_name text default null)
  returns setof anyelement
  language sql stable rows 100
as 'select * from i18n.alphabetical(view_row, page_size, after, column_name)';

comment on function i18n_lib.alphabetical(anyelement, integer, jsonb, text) is
  'pg-gettext: For views and functions that were made before alphabetical() had a filter.';
