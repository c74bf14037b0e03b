create or replace function i18n.reported_languages() returns setof text
  language sql stable parallel safe rows 5
  set search_path = pg_catalog, pg_temp
as $$
  select unnest(i18n.configured_languages() || i18n.default_language())
  union
  select lang from i18n.i18n_languages
  union
  select lang from i18n.i18n_curr_lang
  except
  values (i18n.source_language()), (null)
$$;

comment on function i18n.reported_languages() is
  'pg-gettext: The languages that are configured, added or stored for a role, but for the source language.';

call i18n.install_view('i18n', 'v_missing_translations',
  'pg-gettext: Each key or row without a translation of its own in a reported language, and what readers get instead.', $view$
  select gap.lang, gap.orig,{{compatColumns}}
    gap.context, gap.fallback, gap.plural, gap.state, gap.row_ref
  from (
    select reported.lang, known.orig, known.context,
      i18n.pgettext(known.context, known.orig, reported.lang) as fallback, known.plural,
      case when own.fuzzy and own.trans <> '' then 'fuzzy' else 'missing' end as state,
      null::text as row_ref
    from i18n.reported_languages() as reported (lang)
    cross join i18n.i18n_keys as known
    left join i18n.i18n_translations as own
      on (own.lang, own.context, own.orig) = (reported.lang, known.context, known.orig)
    where own.id is null or own.trans = '' or own.fuzzy{{rowGaps}}
  ) as gap
$view$);
