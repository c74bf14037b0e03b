call i18n_install.install_view('i18n', 'v_missing_translations',
  'pg-gettext: Each string or row without a translation of its own in a reported language, and what readers get instead.', $view$
  {{query}}
$view$);
