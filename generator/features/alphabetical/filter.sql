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
