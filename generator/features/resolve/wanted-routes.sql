call i18n_install.install_view('i18n_internal', 'wanted_routes', 'pg-gettext: What language_routes should hold.', $view$
  with active (langs) as materialized (
    select stored || i18n.configured_languages() from i18n.stored_languages() as stored where stored <> '{}'
  ),
  -- Every tag whose texts can differ from its parent's.
  special (lang) as (
    select step from active, unnest(langs || i18n.source_language()) as lang, unnest(i18n.lineage(lang) || ''::text) as step
    union
    select jsonb_object_keys(i18n.configured_fallbacks())
    union
    select irregular from active, unnest(langs || i18n.source_language()) as lang,
      jsonb_object_keys(i18n_lib.language_table('parents') || i18n_lib.language_table('scripts')) as irregular
    where split_part(irregular, '_', 1) = substring(lang from '^[a-z]+') and irregular ~ '_[A-Z]{2}$'
    union
    select key from active, jsonb_each_text(i18n_lib.language_table('aliases') || i18n_lib.language_table('foreign parents'))
    where split_part(value, '_', 1) = any (array(select substring(unnest(langs || i18n.source_language()) from '^[a-z]+')))
  ),
  routed (lang) as (
    select lang from special
    union
    -- de_AT@formal draws on both de@formal and de_AT.
    select split_part(plain.lang, '@', 1) || substring(modified.lang from '@.*')
    from special as plain
    join special as modified on substring(modified.lang from '^[a-z]+') = substring(plain.lang from '^[a-z]+')
    where modified.lang like '%@%'
  )
  select routed.lang collate "C" as lang, array_to_string(array(
    select step.lang from unnest(i18n.language_chain(routed.lang)) with ordinality as step (lang, place)
    where step.lang = any (active.langs) order by step.place
  ), ' ') collate "C" as text_set
  from routed, active
$view$);

call i18n_install.install_view('i18n_internal', 'wanted_texts', 'pg-gettext: What resolved_texts should hold.', $view$
  select distinct on (1, 2, 3) sets.text_set, i18n.lookup_key(own.context collate "C") as context_key,
    i18n.lookup_key(own.orig collate "C") as orig_key, own.lang, own.trans
  from (select distinct text_set from i18n.language_routes) as sets
  cross join string_to_table(sets.text_set collate "default", ' ') with ordinality as step (lang, place)
  join i18n.i18n_translations as own using (lang)
  where own.trans <> '' and not own.fuzzy
  order by 1, 2, 3, step.place
$view$);
