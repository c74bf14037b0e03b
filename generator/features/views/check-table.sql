-- Names what keeps a declared table from getting its view.
create procedure i18n_install.check_table(
  schema_name text, table_name text, text_columns text[], other_columns text[], added_columns text[])
  language plpgsql
as $$
declare
  full_name constant text := format('%I.%I', schema_name, table_name);
  relation constant regclass := to_regclass(full_name);
  names text;
begin
  if relation is null then
    raise exception 'table % does not exist', full_name
      using errcode = 'undefined_table',
        hint = 'Create it first, or correct the config. Names are taken exactly as written.';
  end if;

  select string_agg(distinct quote_ident(name), ', ') into names
  from unnest(text_columns || other_columns) as name
  where not exists (select from pg_attribute where attrelid = relation and attname = name and attnum > 0);
  if names is not null then
    raise exception 'column % of table % does not exist', names, full_name
      using errcode = 'undefined_column',
        hint = 'Correct the config. Names are taken exactly as written.';
  end if;

  select string_agg(format('%I (%s)', attname, format_type(atttypid, atttypmod)), ', ') into names
  from pg_attribute join pg_type on pg_type.oid = atttypid
  where attrelid = relation and attname = any (text_columns) and typcategory not in ('S', 'E');
  if names is not null then
    raise exception 'column % of table % is not text, and cannot be translated', names, full_name
      using errcode = 'datatype_mismatch',
        hint = 'Translated columns are text, varchar, citext, an enum, or a domain over one.';
  end if;

  select string_agg(quote_ident(attname), ', ') into names
  from pg_attribute where attrelid = relation and attname = any (added_columns);
  if names is not null then
    raise exception 'table % already has a column %', full_name, names
      using errcode = 'duplicate_column', hint = 'Give the translated column another name with "as".';
  end if;

  call i18n_install.run(format('select from %s limit 0', relation), 'access share', relation);
end
$$;
