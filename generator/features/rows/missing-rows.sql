union all
select reported.lang, present.orig, present.context,
  coalesce((
    select step.trans
    from (
      select lang, trans, 1 from i18n_internal.row_translations
      where row_ref = present.row_ref and orig = present.orig and not fuzzy
      union all
      select lang, trans, 2 from i18n.i18n_translations
      where orig = present.orig and context = present.context and not fuzzy
    ) as step (lang, trans, layer)
    where step.trans <> '' and step.lang = any (i18n.language_chain(reported.lang))
    order by array_position(i18n.language_chain(reported.lang), step.lang), step.layer limit 1
  ), present.orig),
  null,
  case when own.orig <> present.orig then 'stale' when own.fuzzy then 'fuzzy' else 'missing' end,
  present.row_ref
from i18n.reported_languages() as reported (lang)
cross join i18n.v_row_texts as present
left join i18n_internal.row_translations as own
  on (own.row_ref, own.lang) = (present.row_ref, reported.lang) and own.trans <> ''
-- A probe by source text for each row. A join would read a large catalog whole for a small table.
where own.orig <> present.orig or own.fuzzy or own.lang is null and not exists (
  select from i18n.i18n_translations
  where orig = present.orig and ((lang, context) = (reported.lang, present.context) and trans <> '' and not fuzzy) is true offset 0)
