create or replace function i18n.alphabetical_query(view_type regtype, after jsonb, wanted_column text)
  returns text
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
as $$
declare
  view_id constant regclass := to_regclass(view_type::text);
  view_path constant text[] collate "default" := parse_ident(view_id::text, false);
  listed record;
  source text;
  lang text;
  sort_collation text;
  key_name text;
  key_type regtype;
  select_list text;
  names name[];
  types regtype[];
  sorting text[];
  bounds text[];
  complete boolean := true;
begin
  select table_schema, table_name, view_name, translated_name, key_columns, indexed into listed
  from i18n.v_declared_columns
  where array[table_schema, view_name] = view_path and translated_name = coalesce(wanted_column, translated_name)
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
    source := format('%s where true', view_id);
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
  select array_agg(attname order by attnum), array_agg(atttypid order by attnum),
    string_agg(quote_ident(attname), ', ' order by attnum)
  into names, types, select_list from pg_attribute where attrelid = view_id;
  for place in 1 .. cardinality(listed.key_columns) loop
    key_name := listed.key_columns[place];
    key_type := types[array_position(names, key_name::name)];
    complete := complete and key_type is not null and after ->> key_name is not null;
    continue when key_type is null;
    sorting := sorting || i18n.sort_key(
      quote_ident(case when listed.indexed then 'pg-gettext key ' || place else key_name end), key_type);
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
  return format('select %s from %s order by %s limit $1', select_list, source, array_to_string(sorting, ', '));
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
