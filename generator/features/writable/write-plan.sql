create or replace function i18n_lib.columns_read(target regclass, relation regclass) returns text[]
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  return array(
    select attname::text from pg_attribute
    where attrelid = relation and attnum in (
      select refobjsubid from pg_rewrite join pg_depend on (classid, objid) = (pg_rewrite.tableoid, oid)
      where (ev_class, rulename, refobjid) = (target, '_RETURN', relation))
    order by attnum);
end
$$;

comment on function i18n_lib.columns_read(regclass, regclass) is 'pg-gettext: What the columns that a view reads are called in its table now.';

create or replace function i18n_lib.write_plan(
  target regclass, installed_columns text[], operation text, state jsonb, old_row anyelement, new_row anyelement,
  out lock_sql text, out write_sql text, out read_sql text, out texts jsonb)
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  listed record;
  relation regclass;
  item jsonb;
  source_name text;
  added text[];
  given text[];
  was jsonb;
  now jsonb;
  shown text[];
  written text[];
  new_values text[];
  same_row text;
  outcome text;
begin
  select min(table_schema) as table_schema, min(table_name) as table_name, min(key_columns) as key_columns,
    jsonb_agg(to_jsonb(declared)) as texts, array_agg(translated_name) as translated
  into listed
  from pg_class join pg_namespace on pg_namespace.oid = relnamespace
  join i18n.v_declared_columns as declared on (table_schema, view_name) = (nspname::text, relname::text)
  where pg_class.oid = target;
  relation := to_regclass(quote_ident(listed.table_schema) || '.' || quote_ident(listed.table_name));
  if i18n_lib.columns_read(target, relation) <> installed_columns then
    raise exception 'view % takes no writes, because it, its table or a column has got another name', target
      using errcode = 'object_not_in_prerequisite_state', hint = 'Bring the config of pg-gettext in line, and run the install.';
  end if;

  -- What the statement set: what it changed, or in an insert what is not null or has a default.
  select array_agg(attname::text) filter (where attname = any (installed_columns)),
    array_agg(attname::text) filter (where attname <> all (installed_columns)),
    string_agg(format(case operation
      when 'UPDATE' then 'case when record_image_ne(row(($1).%1$I), row(($2).%1$I)) then %1$L end'
      else 'case when num_nonnulls(($2).%1$I) = 1 or %2$L then %1$L end'
    end, attname, atthasdef), ', ')
  into shown, added, outcome from pg_attribute where attrelid = target;
  execute format('select array_remove(array[%s], null)', outcome) into given using old_row, new_row;
  written := array(select unnest(given) intersect select unnest(shown));
  new_values := array(select format('($2).%I', name) from unnest(written) as name);
  for source_name in select unnest(given) intersect select unnest(added) except select unnest(listed.translated) loop
    raise exception 'column % of view % is computed, and takes no writes', quote_ident(source_name), target
      using errcode = 'generated_always', hint = 'Write the translated column.';
  end loop;

  texts := '[]';
  for item in select jsonb_array_elements(listed.texts) loop
    source_name := item ->> 'column_name';
    continue when item ->> 'translated_name' <> all (given)
      and not (source_name = any (given) and state ? ('sets ' || (item ->> 'translated_name')));
    was := coalesce(was, to_jsonb(old_row), '{}');
    now := coalesce(now, to_jsonb(new_row));
    item := item || jsonb_build_object('was', was -> (item ->> 'translated_name'), 'given', now -> (item ->> 'translated_name'),
      'old_source', was -> source_name, 'source_is_new', operation = 'INSERT' or source_name = any (given), 'relation', relation::oid);

    -- Who reads the source language edits the source text.
    if i18n.current_language() = i18n.source_language() and item ->> 'given' <> '' then
      continue when item -> 'given' in (item -> 'was', now -> source_name);
      if source_name = any (written) and now ->> source_name is not null and (operation = 'UPDATE' or not exists (
        select from pg_attribute where (attrelid, attname) = (target, source_name) and atthasdef))
      then
        raise exception 'in the source language, % and % are one text, and were given two', item ->> 'column_name', item ->> 'translated_name'
          using errcode = 'invalid_parameter_value', hint = 'Write one of them, or set i18n.lang to the language of the translation.';
      end if;
      written := array_remove(written, source_name) || source_name;
      new_values := array_remove(new_values, format('($2).%I', source_name)) || (
        select format('($2).%I::%s', item ->> 'translated_name', case typtype when 'b' then format_type(atttypid, -1) else atttypid::regtype::text end)
        from pg_attribute join pg_type on pg_type.oid = atttypid where (attrelid, attname) = (relation, source_name));
    else
      texts := texts || item;
    end if;
  end loop;

  same_row := i18n_lib.same_row('source', '($1)', listed.key_columns, listed.key_columns);
  outcome := i18n_lib.as_texts('source', listed.key_columns) || ', '
    || i18n_lib.as_texts('source', array(select jsonb_array_elements(texts) ->> 'column_name'));
  select format('select * from %s as shown where ', target) || string_agg(
    format('i18n_lib.same_key(shown.%1$I, i18n_lib.parse_key($1[%2$s], (null::%3$s).%1$I))', name, place, target), ' and ')
  into read_sql from unnest(listed.key_columns) with ordinality as part (name, place);

  if operation = 'DELETE' then
    write_sql := format('delete from %s as source where %s returning %s', relation, same_row, outcome);
  elsif operation = 'INSERT' then
    write_sql := format('insert into %s as source %s returning %s', relation, coalesce((
      select '(' || string_agg(quote_ident(name), ', ') || ') values (' || string_agg(value, ', ') || ')'
      from unnest(written, new_values) as pair (name, value)), 'default values'), outcome);
  elsif written = '{}' then
    write_sql := format('select %s from %s as source where %s', outcome, relation, same_row);
  else
    select format('update %s as source set %s where %s returning %s',
      relation, string_agg(format('%I = %s', name, value), ', '), same_row, outcome)
    into write_sql from unnest(written, new_values) as pair (name, value);
    -- The new values were computed from the old ones. Have any changed, and have the written ones?
    select format('select pg_catalog.record_image_ne(row(%s), row(%s)), pg_catalog.record_image_ne(row(%s), row(%s)),
        row(%s)::pg_catalog.text from %s as source where %s for no key update',
      string_agg('source.' || name, ', ') filter (where attname = any (shown)), string_agg('($1).' || name, ', ') filter (where attname = any (shown)),
      string_agg('source.' || name, ', ') filter (where attname = any (shown) and attname = any (written)),
      string_agg('($1).' || name, ', ') filter (where attname = any (shown) and attname = any (written)),
      string_agg(case when attname = any (installed_columns) or has_column_privilege(relation, attnum, 'select')
        then 'source.' || name else 'null' end, ', ' order by attnum), relation, same_row)
    into lock_sql from pg_attribute, quote_ident(attname) as name where attrelid = relation and attnum > 0 and not attisdropped;
  end if;
end
$$;

comment on function i18n_lib.write_plan(regclass, text[], text, jsonb, anyelement, anyelement) is
  'pg-gettext: The statements for one write to a view, and the translated columns that it set.';
