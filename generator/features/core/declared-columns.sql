call i18n_install.install_view('i18n', 'v_declared_columns', 'pg-gettext: The translated columns of the config.', $view$
  select table_schema::text, table_name::text, view_name::text, column_name::text, translated_name::text,
    context::text, key_columns::text[], per_row::boolean, indexed::boolean, writable::boolean, collect::boolean,
    max_length::integer, searched::boolean, is_unique::boolean, store::text
  from (
    {{rows}}
  ) as declared (table_schema, table_name, view_name, column_name, translated_name, context, key_columns,
    per_row, indexed, writable, collect, max_length, searched, is_unique, store)
$view$);
