select reported.lang, known.orig, known.context,
  i18n.pgettext(known.context, known.orig, reported.lang) as fallback, known.plural,
  case when own.fuzzy and own.trans <> '' then 'fuzzy' else 'missing' end as state, null::text as row_ref
from i18n.reported_languages() as reported (lang)
cross join i18n.v_sources as known
left join i18n.i18n_translations as own
  on (own.lang, own.context, own.orig) = (reported.lang, known.context, known.orig)
where own.id is null or own.trans = '' or own.fuzzy
