create or replace function i18n_lib.own_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  parents constant text[] := coalesce(i18n.lineage(i18n.normalize_tag(tag) collate "C"), '{}');
  chain text[] := parents;
  foreign_parents text[];
  parent text;
begin
  foreach parent in array parents loop
    foreign_parents := foreign_parents || i18n.lineage(i18n_lib.language_table('foreign parents') ->> parent);
    if i18n.configured_fallbacks() -> parent is not null then
      chain := chain || array(select jsonb_array_elements_text(i18n.configured_fallbacks() -> parent));
    end if;
  end loop;
  return chain || foreign_parents;
end
$$;

comment on function i18n_lib.own_chain(text) is 'pg-gettext: A tag''s lineage and its fallbacks. Empty for no tag.';

create or replace function i18n.language_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  candidates text[] collate "C" := i18n_lib.own_chain(tag);
  chain text[] collate "C" := array[]::text[];
  lang text collate "C";
begin
  if i18n.default_language() is not null and not candidates && i18n.lineage(i18n.source_language()) then
    candidates := candidates || i18n_lib.own_chain(i18n.default_language());
  end if;
  foreach lang in array candidates loop
    if lang <> all (chain) then
      chain := chain || lang;
    end if;
    exit when lang = i18n.source_language();
  end loop;
  return chain;
end
$$;

comment on function i18n.language_chain(text) is 'pg-gettext: The languages that serve a reader of this one, best first.';
