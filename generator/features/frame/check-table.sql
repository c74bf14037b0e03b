-- Names what keeps a declared table from getting its view.
create procedure i18n_install.check_table(
  schema_name text, table_name text, text_columns text[], other_columns text[], added_columns text[])
  language plpgsql
as $$
declare
  full_name constant text := format('%I.%I', schema_name, table_name);
  relation constant regclass := to_regclass(full_name);
  faults record;
begin
  select string_agg(distinct quote_ident(name), ', ') filter (where attname is null and name <> all (added_columns)) as missing,
    string_agg(distinct format('%I (%s)', name, format_type(atttypid, atttypmod)), ', ')
      filter (where name = any (text_columns) and typcategory not in ('S', 'E')) as no_text,
    string_agg(distinct quote_ident(attname), ', ') filter (where name = any (added_columns)) as taken
  into faults from unnest(text_columns || other_columns || added_columns) as name
  left join (pg_attribute join pg_type on pg_type.oid = atttypid) on attrelid = relation and attname = name and attnum > 0;

  if relation is null then
    raise exception 'table % does not exist', full_name
      using errcode = 'undefined_table', hint = 'Create it first, or correct the config. Names are taken exactly as written.';
  elsif faults.missing is not null then
    raise exception 'column % of table % does not exist', faults.missing, full_name
      using errcode = 'undefined_column', hint = 'Correct the config. Names are taken exactly as written.';
  elsif faults.no_text is not null then
    raise exception 'column % of table % is not text, and cannot be translated', faults.no_text, full_name
      using errcode = 'datatype_mismatch', hint = 'Translated columns are text, varchar, citext, an enum, or a domain over one.';
  elsif faults.taken is not null then
    raise exception 'table % already has a column %', full_name, faults.taken
      using errcode = 'duplicate_column', hint = 'Give the translated column another name with "as".';
  end if;
  call i18n_install.run(format('select from %s limit 0', relation), 'access share', relation);
end
$$;
