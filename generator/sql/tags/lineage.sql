create or replace function i18n.lineage(tag text) returns text[]
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  script constant text := i18n.script_of(tag);
  modifier constant text := '@' || nullif(split_part(tag, '@', 2), '');
  plain text := split_part(tag, '@', 1);
  subtags text[];
  modified_parents text[] := array[]::text[];
  plain_parents text[] := array[]::text[];
begin
  while plain <> '' loop
    if i18n.script_of(plain || modifier) = script then
      modified_parents := modified_parents || (plain || modifier);
    end if;
    if i18n.script_of(plain) = script then
      plain_parents := plain_parents || plain;
    end if;
    -- de_AT leads to de, and zh_Hant_TW to zh_TW, zh_Hant and zh.
    subtags := string_to_array(plain, '_');
    plain := case
      when i18n.regional_scripts() ->> plain is not null
        then subtags[1] || '_' || (i18n.regional_scripts() ->> plain)
      when cardinality(subtags) = 3 and i18n.regional_scripts() ->> (subtags[1] || '_' || subtags[3]) = subtags[2]
        then subtags[1] || '_' || subtags[3]
      else array_to_string(trim_array(subtags, 1), '_')
    end;
  end loop;
  return modified_parents || plain_parents;
end
$$;

comment on function i18n.lineage(text) is
  'pg-gettext: A normalized tag and its parents in the same script, nearest first.';
