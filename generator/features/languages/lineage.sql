create or replace function i18n.lineage(tag text) returns text[]
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  aliases constant jsonb := i18n_lib.language_table('aliases');
  parents constant jsonb := i18n_lib.language_table('parents');
  scripts constant jsonb := i18n_lib.language_table('scripts');
  spellings constant jsonb := i18n_lib.language_table('spellings');
  parts constant text[] := string_to_array(regexp_replace(tag, '_valencia$', '@valencia'), '@');
  modifier constant text := '@' || parts[2];
  subtags text[] collate "C" := string_to_array(parts[1], '_');
  names constant text[] := array[tag, subtags[1], subtags[1] || '_Latn'];
  named_script text;
  script text;
  typed text;
  modern text;
  step text;
  name text;
  rest text;
  usual text;
  modified text[];
  plain text[];
begin
  -- Most tags stand in no table.
  if tag ~ '^[a-z]{2,3}(_[A-Z]{2})?$' and not (aliases ?| names or parents ?| names or scripts ?| names or spellings ?| names) then
    return array_remove(array[tag, nullif(subtags[1], tag)], null);
  end if;
  -- Take the script out, and put today's code for an alias: sh_RS is sr_RS in Latin letters.
  step := array_to_string(subtags[:2], '_');
  subtags := string_to_array(coalesce(aliases ->> nullif(step, subtags[1]), step), '_') || subtags[3:];
  named_script := scripts ->> initcap(subtags[2]);
  if named_script is not null then
    subtags := subtags[:1] || subtags[3:];
  end if;
  typed := subtags[1];
  modern := split_part(coalesce(aliases ->> typed, typed), '_', 1);
  subtags := coalesce(string_to_array(aliases ->> array_to_string(subtags, '_'), '_'), modern || subtags[2:]);
  script := coalesce(scripts ->> modifier, named_script,
    scripts ->> (modern || '_' || subtags[2]), scripts ->> typed, scripts ->> modern, 'Latn');

  -- Go from es_MX to es_419 and es. Spell each step in all ways that mean this script.
  while subtags <> '{}' loop
    rest := array_to_string(''::text || subtags[2:], '_');
    foreach name in array array[case subtags[1] when modern then typed end, subtags[1], spellings ->> subtags[1]] loop
      usual := coalesce(scripts ->> name, scripts ->> subtags[1], 'Latn');
      modified := modified || (name || rest || modifier);
      if named_script is not null or script <> usual or scripts ? (name || '_' || script) then
        plain := plain || (name || '_' || script || rest);
      end if;
      plain := plain || array[
        case when script <> usual then name || rest || (spellings ->> script) end,
        case when script = coalesce(scripts ->> (subtags[1] || '_' || subtags[2]), usual) then name || rest end];
    end loop;
    subtags := coalesce(string_to_array(parents ->> (subtags[1] || rest), '_'), trim_array(subtags, 1));
  end loop;

  if not scripts ? modifier then
    modified := array(select parent || modifier from unnest(plain) as parent where parent not like '%@%');
  end if;
  plain := array_remove(tag || modified || plain || (spellings ->> (modern || '_' || script)), null);
  return array(select lang from unnest(plain) with ordinality as listed (lang, place) where place = array_position(plain, lang));
end
$$;

comment on function i18n.lineage(text) is 'pg-gettext: A normalized tag, its aliases and its parents, nearest first.';
