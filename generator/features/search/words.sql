do $$
begin
  if getdatabaseencoding() <> 'UTF8' then
    raise exception 'the option search needs a database in UTF8, and this one is in %', getdatabaseencoding()
      using errcode = 'feature_not_supported', hint = 'Turn "search" off. An indexed view also has an index for ilike.';
  end if;
  -- ICU knows the case of all letters, whatever the database's locale.
  execute format('create or replace function i18n_lib.lower_case(content text) returns text
    language sql immutable parallel safe return lower(content collate %s) collate "C"',
    coalesce(to_regcollation('"und-x-icu"'), '"default"'));
end
$$;

comment on function i18n_lib.lower_case(text) is 'pg-gettext: A text in small letters.';

-- Takes small letters. The marks are those of Latin, Greek, Cyrillic, Hebrew and Arabic.
create or replace function i18n_lib.unaccented(content text) returns text
  language sql immutable parallel safe
  return replace(replace(replace(translate(
    regexp_replace(normalize(content, nfkd) collate "C", E'[\\u0300-\\u036f\\u0591-\\u05bd\\u05bf-\\u05c7\\u0640\\u064b-\\u065f\\u0670]', '', 'g'),
    E'\u00f8\u0142\u0111\u00f0\u0127\u0131\u03c2', E'olddhi\u03c3'), E'\u00df', 'ss'), E'\u00e6', 'ae'), E'\u0153', 'oe');

comment on function i18n_lib.unaccented(text) is 'pg-gettext: A text without accents and ligatures.';

-- PostgreSQL's own parser depends on the locale, and takes "red/blue" for a file and "<new>" for a tag.
create or replace function i18n_lib.words(content text, is_query boolean) returns text[]
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- Thai, Lao, Burmese, Khmer, kana, Han and Hangul do not set all words apart.
  unspaced constant text := E'[\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005-\\u3007\\u3041-\\u30fa\\u30fc-\\u30ff'
    '\\u3400-\\u9fff\\uac00-\\ud7af\\U00020000-\\U0003ffff]';
  separators constant text := E'[\\u0001-/:-`{-\\u00bf\\u00d7\\u00f7\\u02b9-\\u02bc\\u055a-\\u055f\\u0589\\u05be\\u05f3\\u05f4\\u060c\\u061b\\u061f\\u06d4'
    '\\u0964\\u0965\\u0f0b-\\u0f14\\u1361-\\u1368\\u2000-\\u2bff\\u3000-\\u3004\\u3008-\\u3020\\u30fb\\U0001f000-\\U0001faff]+';
  -- Soft hyphens and joiners go. A trade mark sign would turn into letters of its word.
  plain constant text collate "C" := i18n_lib.lower_case(normalize(translate(content, E'\u2122\u00b4\u00ad\u200c\u200d\ufe0f', '  '), nfkc));
  words text[] := '{}'::text[];
  word text collate "C";
  letters text[];
begin
  foreach word in array regexp_split_to_array(regexp_replace(plain, unspaced || '+', E' \\& ', 'g'), separators) loop
    if word ~ unspaced then
      -- There, each character and each pair counts as a word.
      letters := string_to_array(word, null);
      for place in 1 .. cardinality(letters) loop
        if not is_query or cardinality(letters) = 1 then
          words := words || letters[place];
        end if;
        if place > 1 then
          words := words || (letters[place - 1] || letters[place]);
        end if;
      end loop;
    elsif word <> '' then
      words := words || left(word, 64);
    end if;
  end loop;
  return words;
end
$$;

comment on function i18n_lib.words(text, boolean) is 'pg-gettext: The words of a text or a query, in small letters.';
