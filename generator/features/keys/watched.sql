create or replace function i18n_lib.watched(
  watch text, configured_keys text[], configured_texts text[], out relation regclass, out keys text[], out texts text[])
  language plpgsql stable set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  names text[] := configured_keys || configured_texts;
  marked record;
  present text[] := array_fill(null::text, array[cardinality(names)]);
begin
  for place in 1 .. cardinality(names) loop
    -- The name is the newest, whatever the snapshot.
    select stxrelid, (pg_identify_object_as_address(refclassid, refobjid, refobjsubid)).object_names[3] as name into marked
    from pg_statistic_ext join pg_depend on (classid, objid) = (pg_statistic_ext.tableoid, oid) and refobjsubid > 0
    where (stxname, stxnamespace) = ((watch || '_' || place)::name collate "C", 'i18n_internal'::regnamespace);
    relation := coalesce(marked.stxrelid::regclass, relation);
    present[place] := marked.name;
  end loop;
  names := case when relation is null then names else present end;
  keys := names[:cardinality(configured_keys)];
  texts := names[cardinality(configured_keys) + 1:];
end
$$;

comment on function i18n_lib.watched(text, text[], text[]) is
  'pg-gettext: What the marked table and columns are called now. Null for one that was dropped.';

create or replace function i18n_lib.as_texts(row_name text, columns text[]) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  parts text[];
  name text;
begin
  foreach name in array columns loop
    parts := parts || coalesce('i18n.key_text(' || row_name || '.' || quote_ident(name) || ') collate pg_catalog."C"', 'null');
  end loop;
  return format('(array[%s]::pg_catalog.text[] collate pg_catalog."default")', array_to_string(parts, ', '));
end
$$;

comment on function i18n_lib.as_texts(text, text[]) is 'pg-gettext: SQL for these columns of a row, as an array of texts.';

create or replace function i18n_lib.same_row(one text, other text, columns text[], other_columns text[] default null) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  parts text[];
begin
  for place in 1 .. coalesce(cardinality(columns), 0) loop
    parts := parts || format('i18n_lib.same_key(%s.%I, %s.%I)', one, columns[place], other, coalesce(other_columns[place], 'key_' || place));
  end loop;
  return array_to_string(parts, ' and ');
end
$$;

comment on function i18n_lib.same_row(text, text, text[], text[]) is
  'pg-gettext: SQL that compares the keys of two rows. The second is by default a stored one, with key_1 and so on.';

-- Puts the marks watch_1, watch_2 and so on upon these columns.
create procedure i18n_install.mark_columns(watch text, relation regclass, columns text[])
  language plpgsql set client_min_messages = warning
as $$
declare
  marked constant record := i18n_lib.watched(watch, '{}', columns);
  mark text;
begin
  for place in 1 .. cardinality(columns) loop
    mark := format('i18n_internal.%I', watch || '_' || place);
    if (marked.relation, marked.texts[place]) is distinct from (relation, columns[place]) then
      call i18n_install.run(format('drop statistics if exists %1$s; create statistics %1$s on (num_nulls(%2$I)) from %3$s;
        alter statistics %1$s set statistics 0', mark, columns[place], relation), 'share update exclusive', relation);
    end if;
    execute format('comment on statistics %s is %L', mark, 'pg-gettext (config): Marks a column that a trigger reads.');
  end loop;
end
$$;

-- Declared immutable so that it is decided when a trigger's condition is planned, and again after any alter.
create or replace function i18n_internal.keeps_names(watch text, relation regclass, columns text[]) returns boolean
  language plpgsql immutable set search_path = pg_catalog, pg_temp
as $$
declare
  marked constant record := i18n_lib.watched(watch, '{}', columns);
begin
  return (marked.relation, marked.texts) is not distinct from (relation, columns);
end
$$;

comment on function i18n_internal.keeps_names(text, regclass, text[]) is
  'pg-gettext: Whether these are still the names of the marked columns.';
