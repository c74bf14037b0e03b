create or replace function i18n.write_plan(
  target regclass, operation text, old_row anyelement, new_row anyelement,
  out write_sql text, out overtaken_sql text, out read_sql text, out texts jsonb)
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
as $$
declare
  listed record;
  relation regclass;
  given text[];
  written text[];
  same_row text;
  outcome text;
begin
  select min(table_schema) as table_schema, min(table_name) as table_name, min(key_columns) as key_columns,
    jsonb_agg(to_jsonb(declared)) as texts
  into listed
  from pg_class join pg_namespace on pg_namespace.oid = relnamespace
  join i18n.v_declared_columns as declared on (table_schema, view_name) = (nspname::text, relname::text)
  where pg_class.oid = target;
  if listed.texts is null then
    raise exception 'view % is not in the config of pg-gettext', target
      using errcode = 'object_not_in_prerequisite_state', hint = 'Give it back its name.';
  end if;
  relation := format('%I.%I', listed.table_schema, listed.table_name);

  -- What the statement set: what it changed, or in an insert what is not null or has a default.
  execute format('select array_remove(array[%s], null)', (
    select string_agg(format(case operation
      when 'UPDATE' then 'case when record_image_ne(row(($1).%1$I), row(($2).%1$I)) then %1$L end'
      else 'case when num_nonnulls(($2).%1$I) = 1 or %2$L then %1$L end'
    end, attname, atthasdef), ', ')
    from pg_attribute where attrelid = target))
  into given using old_row, new_row;
  written := array(select quote_ident(attname) from pg_attribute where attrelid = relation and attname = any (given));
  select coalesce(jsonb_agg(
    item || jsonb_build_object('source_is_new', operation = 'INSERT' or item ->> 'column_name' = any (given))), '[]')
  into texts from jsonb_array_elements(listed.texts) as item where item ->> 'translated_name' = any (given);

  select
    string_agg(format('i18n.same_key(source.%1$I, ($1).%1$I)', name), ' and '),
    format('array[%s], array[%s]::pg_catalog.text[]',
      string_agg(format('i18n.key_text(source.%I) collate pg_catalog."C"', name), ', ' order by place),
      (select string_agg(format('source.%I::pg_catalog.text collate pg_catalog."C"', item ->> 'column_name'), ', ')
        from jsonb_array_elements(texts) as item)),
    format('select * from %s as shown where ', target) || string_agg(
      format('i18n.same_key(shown.%1$I, i18n.parse_key($1[%2$s], (null::%3$s).%1$I))', name, place, target), ' and ')
  into same_row, outcome, read_sql
  from unnest(listed.key_columns) with ordinality as part (name, place);

  if operation = 'DELETE' then
    write_sql := format('delete from %s as source where %s returning %s', relation, same_row, outcome);
  elsif operation = 'INSERT' then
    write_sql := format('insert into %s as source %s returning %s', relation, coalesce((
      select '(' || string_agg(name, ', ') || ') values (' || string_agg('($2).' || name, ', ') || ')'
      from unnest(written) as name), 'default values'), outcome);
  elsif written = '{}' then
    write_sql := format('select %s from %s as source where %s', outcome, relation, same_row);
  else
    -- The new values were computed from the old ones, so those must still stand.
    select
      format('update %s as source set %s where %s and %s returning %s',
        relation, string_agg(format('%1$s = ($2).%1$s', name), ', '), same_row, unchanged, outcome),
      format('select true from %s as source where %s and not %s', relation, same_row, unchanged)
    into write_sql, overtaken_sql
    from unnest(written) as name, (
      select format('pg_catalog.record_image_eq(row(%s), row(%s))',
        string_agg('source.' || old_name, ', '), string_agg('($1).' || old_name, ', '))
      from unnest(written) as old_name
    ) as compared (unchanged)
    group by unchanged;
  end if;
end
$$;

comment on function i18n.write_plan(regclass, text, anyelement, anyelement) is
  'pg-gettext (config): The statements for one write to a view, and the translated columns that it set.';
