-- Creates  v_missing_translations. With perRow or compat, project.sql has its own in place of this.
-- Trusts   nothing.

call i18n_install.install_view('i18n', 'v_missing_translations',
  'pg-gettext: Each string or row without a translation of its own in a reported language, and what readers get instead.', $view$
  select reported.lang, known.orig, known.context,
    i18n.pgettext(known.context, known.orig, reported.lang) as fallback, known.plural,
    case when own.fuzzy and own.trans <> '' then 'fuzzy' else 'missing' end as state, null::text as row_ref
  from i18n.reported_languages() as reported (lang)
  cross join i18n.v_sources as known
  left join i18n.i18n_translations as own
    on (own.lang, own.context, own.orig) = (reported.lang, known.context, known.orig)
  where own.id is null or own.trans = '' or own.fuzzy
$view$);
