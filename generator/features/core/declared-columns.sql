call i18n_install.install_view('i18n', 'v_declared_columns', 'pg-gettext: The translated columns of the config.', $view$
  select * from (
    {{rows}}
  ) as declared (table_schema, table_name, view_name, column_name, translated_name, context, key_columns,
    per_row, indexed, writable, collect, max_length, searched, is_unique, store)
$view$);
