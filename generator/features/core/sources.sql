create or replace function i18n.reported_languages() returns setof text
  language sql stable parallel safe rows 5 set search_path = pg_catalog, pg_temp
as $$
  select unnest(i18n.configured_languages() || i18n.default_language())
  union select lang from i18n.i18n_languages
  union select lang from i18n.i18n_curr_lang
  except values (i18n.source_language()), (null)
$$;

comment on function i18n.reported_languages() is
  'pg-gettext: The languages that are configured, added or stored for a role, but for the source language.';

call i18n_install.install_view('i18n', 'v_sources',
  'pg-gettext: The strings to translate in the catalog: the keys, and the present values that are no keys yet.', $view$
  select context, orig, known.plural, known.id as key_id
  from i18n.i18n_keys as known full join i18n_lib.column_values() as present using (context, orig)
  where present.per_row is not true or known.plural is not null  -- What only perRow columns have is counted by row.
    or exists (select from unnest(known.locations) as place where place !~ '^database:')
$view$);
