create or replace function i18n.alphabetical_query(view_type regtype, after jsonb, wanted_column text)
  returns text
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
as $$
declare
  listed record;
  source text;
  lang text;
  sort_collation text;
  key_column record;
  sorting text[];
  bounds text[];
  missing text[] := array[]::text[];
begin
  select declared.*, relation.oid as view_id into listed
  from pg_type
  join pg_class as relation on relation.oid = typrelid
  join pg_namespace on pg_namespace.oid = relnamespace
  join i18n.v_declared_columns as declared on (table_schema, view_name) = (nspname::text, relname::text)
  where pg_type.oid = view_type and translated_name = coalesce(wanted_column, translated_name)
  limit 1;
  if not found then
    raise exception '% is no translated view, or has no translated column %', view_type, quote_nullable(wanted_column)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.alphabetical(null::v_product, 80).';
  end if;

  if listed.indexed then
    lang := i18n.current_indexed_language();
    source := format('i18n.ordered_%s where "pg-gettext lang" operator(pg_catalog.=) %L',
      left(encode(sha256(convert_to(i18n.row_ref(listed.table_schema, listed.view_name), 'UTF8')), 'hex'), 12), lang);
  else
    lang := i18n.current_language();
    source := format('%s where true', listed.view_id::regclass);
  end if;
  if listed.key_columns = '{}' then
    listed.key_columns := array(
      select attname::text from pg_constraint, unnest(conkey) with ordinality as part (number, place), pg_attribute
      where conrelid = format('%I.%I', listed.table_schema, listed.table_name)::regclass and contype = 'p'
        and (attrelid, attnum) = (conrelid, part.number)
      order by place);
  end if;

  sort_collation := i18n.collation_for(nullif(lang, ''));
  sorting := array[i18n.sort_text(quote_ident(listed.translated_name), sort_collation)];
  bounds := array[i18n.sort_text(quote_nullable(after ->> listed.translated_name), sort_collation)];
  for key_column in
    select name, place, atttypid from unnest(listed.key_columns) with ordinality as part (name, place)
    left join pg_attribute on (attrelid, attname) = (listed.view_id, part.name::name)
    order by place
  loop
    if after ->> key_column.name is null or key_column.atttypid is null then
      missing := missing || key_column.name;
    end if;
    continue when key_column.atttypid is null;
    sorting := sorting || i18n.sort_key(
      quote_ident(case when listed.indexed then 'pg-gettext key ' || key_column.place else key_column.name end),
      key_column.atttypid);
    bounds := bounds || quote_nullable(after ->> key_column.name);
  end loop;

  if after is not null then
    if missing <> '{}' or listed.key_columns = '{}' or after -> listed.translated_name is null then
      raise exception '"after" needs the last row''s %, and its key (%)',
        listed.translated_name, array_to_string(listed.key_columns, ', ')
        using errcode = 'invalid_parameter_value',
          hint = 'Pass that row as JSON. The view must have the columns of the table''s primary key, or of "key".';
    end if;
    source := format('%s and (%s) operator(pg_catalog.>) (%s)',
      source, array_to_string(sorting, ', '), array_to_string(bounds, ', '));
  end if;
  return format('select %s from %s order by %s limit $1',
    (select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute where attrelid = listed.view_id),
    source, array_to_string(sorting, ', '));
end
$$;

comment on function i18n.alphabetical_query(regtype, jsonb, text) is
  'pg-gettext: The query that alphabetical() runs, with $1 for the size of the page.';

create or replace function i18n.alphabetical(
  view_row anyelement, page_size integer default null, after jsonb default null, column_name text default null)
  returns setof anyelement
  language plpgsql stable rows 100
as $$
begin
  return query execute i18n.alphabetical_query(pg_catalog.pg_typeof(view_row), after, column_name) using page_size;
end
$$;

comment on function i18n.alphabetical(anyelement, integer, jsonb, text) is
  'pg-gettext: A page of a translated view in the reader''s alphabetical order, from after a given row.';
