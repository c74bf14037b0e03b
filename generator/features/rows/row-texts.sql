create or replace function i18n_lib.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[])
  returns setof record
  language plpgsql stable rows 10000
as $$
begin
  return query execute pg_catalog.format(
    'select i18n.row_ref(variadic pg_catalog.array_cat($1, %s)) collate pg_catalog."default",
      %2$I::pg_catalog.text collate pg_catalog."default"
    from %3$I.%4$I as source where pg_catalog.octet_length(%2$I::pg_catalog.text) operator(pg_catalog.>) 0',
    i18n_lib.as_texts('source', key_columns), column_name, table_schema, table_name)
  using array[table_schema, table_name, column_name];
exception when insufficient_privilege then
  return;
end
$$;

comment on function i18n_lib.read_row_texts(text, text, text, text[]) is
  'pg-gettext: One column''s texts with their row_ref. None if you may not read it.';

call i18n_install.install_view('i18n', 'v_row_texts',
  'pg-gettext: The texts of the perRow columns, as far as you may see them.', $view$
  select present.row_ref, table_schema, table_name, view_name, column_name, context, present.orig
  from (
    select table_schema, table_name, view_name, column_name, key_columns, min(context) as context
    from i18n.v_declared_columns where per_row
    group by table_schema, table_name, view_name, column_name, key_columns
  ) as declared
  cross join i18n_lib.read_row_texts(table_schema, table_name, column_name, key_columns) as present (row_ref text, orig text)
$view$);

-- A barrier, or a function in a reader's where clause would be shown the texts of hidden rows.
call i18n_install.install_view('i18n', 'v_row_translations',
  'pg-gettext: The translations of the rows that you may see. A stale one was made for another source text.', $view$
  select own.row_ref, own.lang, present.orig, own.trans,
    own.orig as translated_orig, own.orig <> present.orig as stale, own.fuzzy
  from i18n_internal.row_translations as own
  cross join i18n.row_source(own.row_ref) as present (orig)
  where present.orig is not null
$view$, options => '{security_invoker=true,security_barrier=true}');
