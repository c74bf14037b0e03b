create or replace function i18n.wanted_routes() returns setof i18n.language_routes
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  with stored (langs) as materialized (
    select i18n.stored_languages()
  ),
  -- Every tag whose texts can differ from its parent's.
  special (lang) as (
    select unnest(langs || i18n.lineage(i18n.source_language()) || ''::text) from stored
    union
    select jsonb_object_keys(i18n.configured_fallbacks())
    union
    select irregular from stored, unnest(langs || i18n.source_language()) as lang,
      jsonb_object_keys(i18n.language_table('parents') || i18n.language_table('scripts')) as irregular
    where split_part(irregular, '_', 1) = substring(lang from '^[a-z]+') and irregular ~ '_[A-Z]{2}$'
    union
    select key from jsonb_each_text(i18n.language_table('aliases') || i18n.language_table('foreign parents')), stored
    where split_part(value, '_', 1) = any (array(select substring(unnest(langs || i18n.source_language()) from '^[a-z]+')))
    union
    select step from stored, unnest(langs) as lang, unnest(i18n.lineage(lang)) as step
  ),
  routed (lang) as (
    select lang from special
    union
    -- de_AT@formal draws on both de@formal and de_AT.
    select split_part(plain.lang, '@', 1) || substring(modified.lang from '@.*')
    from special as plain
    join special as modified
      on substring(modified.lang from '^[a-z]+') = substring(plain.lang from '^[a-z]+')
    where modified.lang like '%@%'
  )
  select routed.lang, array_to_string(array(
    select step.lang from unnest(i18n.language_chain(routed.lang)) with ordinality as step (lang, place)
    where step.lang = any (stored.langs) order by step.place
  ), ' ')
  from routed, stored
  where stored.langs <> '{}'
$$;

comment on function i18n.wanted_routes() is 'pg-gettext: What language_routes should hold.';

create or replace function i18n.resolve_text_set(text_set text) returns setof i18n.resolved_texts
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  select distinct on (2, 3)
    text_set, i18n.lookup_key(context collate "C"), i18n.lookup_key(orig collate "C"), lang, trans
  from i18n.i18n_translations
  where lang = any (string_to_array(text_set collate "default", ' ')) and trans <> '' and not fuzzy
  order by 2, 3, array_position(string_to_array(text_set collate "default", ' '), lang)
$$;

comment on function i18n.resolve_text_set(text) is
  'pg-gettext: What resolved_texts should hold for one text set.';
