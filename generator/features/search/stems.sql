create or replace function i18n_lib.stemmer(code text) returns regdictionary
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  name constant text := '{
    "ar": "arabic", "ca": "catalan", "da": "danish", "de": "german", "el": "greek", "en": "english", "es": "spanish",
    "eu": "basque", "fi": "finnish", "fr": "french", "ga": "irish", "hi": "hindi", "hu": "hungarian", "hy": "armenian",
    "id": "indonesian", "in": "indonesian", "it": "italian", "ji": "yiddish", "lt": "lithuanian", "mo": "romanian",
    "nb": "norwegian", "ne": "nepali", "nl": "dutch", "nn": "norwegian", "no": "norwegian", "pt": "portuguese",
    "ro": "romanian", "ru": "russian", "sr": "serbian", "sv": "swedish", "ta": "tamil", "tr": "turkish", "yi": "yiddish"
  }'::jsonb ->> code;
  -- Only newer servers have these.
  newer constant text := '{"eo": "esperanto", "et": "estonian", "pl": "polish"}'::jsonb ->> code;
begin
  if newer is not null then
    return (select oid from pg_ts_dict where dictname = (newer || '_stem')::name and dictnamespace = 'pg_catalog'::regnamespace);
  end if;
  return (name || '_stem')::regdictionary;
end
$$;

comment on function i18n_lib.stemmer(text) is 'pg-gettext: The Snowball dictionary for a language code, or null.';

-- A stemmer needs the accents to know an ending, and a reader may leave them out. So there may be two stems.
create or replace function i18n_lib.stems(word text, stemmer regdictionary) returns text[]
  language sql immutable parallel safe
  return case when octet_length(word) = length(word) then array[coalesce((ts_lexize(stemmer, word))[1], word)]
    else array[
      i18n_lib.unaccented(coalesce((ts_lexize(stemmer, word))[1], word)),
      i18n_lib.unaccented(coalesce((ts_lexize(stemmer, i18n_lib.unaccented(word)))[1], word))] end;

comment on function i18n_lib.stems(text, regdictionary) is 'pg-gettext: What a word is found by. A stop word stays as it is.';

create or replace function i18n_lib.search_vector(texts text[], langs text[]) returns tsvector
  language plpgsql immutable parallel safe cost 5000 set search_path = pg_catalog, pg_temp
as $$
declare
  lexemes text[] := '{}'::text[];
  code text;
  stemmer regdictionary;
  word text;
  stem text;
begin
  for place in 1 .. cardinality(texts) loop
    continue when texts[place] is null;
    code := split_part(split_part(langs[place], '@', 1), '_', 1);
    stemmer := i18n_lib.stemmer(code);
    foreach word in array i18n_lib.words(texts[place], is_query => false) loop
      foreach stem in array i18n_lib.stems(word, stemmer) loop
        lexemes := lexemes || (code || ':' || stem);
      end loop;
    end loop;
  end loop;
  -- A tsvector holds one megabyte, and a longer text must not make its write fail.
  if cardinality(lexemes) > 1000 then
    lexemes := array(
      select lexeme from (
        select lexeme, sum(octet_length(lexeme)) over (order by min(place)) as bytes
        from unnest(lexemes collate "C") with ordinality as listed (lexeme, place) group by lexeme) as counted
      where bytes < 1000000);
  end if;
  return array_to_tsvector(lexemes);
end
$$;

comment on function i18n_lib.search_vector(text[], text[]) is
  'pg-gettext: The stems of some texts, each marked with its text''s language, as in de:haus.';
