-- No word holds a character that means something to tsquery or to a regular expression.
create or replace function i18n_lib.search_terms(query text, codes text[], out wanted tsquery, out pattern text)
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  words constant text[] := (i18n_lib.words(left(query, 1000), is_query => true))[:64];
  in_any_language text[];
  without_stop_words text[];
  needed text[];
  beginnings text[] := '{}'::text[];
  stemmer regdictionary;
  code text;
  stem text;
  choice text;
begin
  if (words <> '{}') is not true then
    return;
  end if;
  foreach code in array codes loop
    stemmer := i18n_lib.stemmer(code);
    needed := '{}'::text[];
    for place in 1 .. cardinality(words) loop
      choice := null;
      foreach stem in array i18n_lib.stems(words[place], stemmer) loop
        choice := concat_ws('|', choice, '''' || code || ':' || stem || '''');
        -- The stem of "berry" is "berri".
        stem := case when ascii(stem) < 128 then E'\\m' else '' end
          || case when stem like '___%i' and words[place] not like stem then left(stem, -1) else stem end;
        if stem <> '' and stem <> all (beginnings) then
          beginnings := beginnings || stem;
        end if;
      end loop;
      in_any_language[place] := concat_ws('|', in_any_language[place], choice);
      if ts_lexize(stemmer, words[place]) is distinct from '{}' then
        needed := needed || choice;
      end if;
    end loop;
    if cardinality(needed) between 1 and cardinality(words) - 1 then
      without_stop_words := without_stop_words || ('|(' || array_to_string(needed, ')&(') || ')');
    end if;
  end loop;
  wanted := concat('(', array_to_string(in_any_language, ')&('), ')', array_to_string(without_stop_words, ''))::tsquery;
  pattern := array_to_string(beginnings, '|');
end
$$;

comment on function i18n_lib.search_terms(text, text[]) is
  'pg-gettext: For a typed text, what a row must hold in these languages, and a pattern that counts its hits.';

-- ts_rank would have to stem each matching text again, which takes several times as long.
create or replace function i18n_lib.search_rank(content text, pattern text) returns double precision
  language sql immutable parallel safe
  return coalesce(sqrt(regexp_count(case when octet_length(content) = length(content) then lower(content collate "C")
    else i18n_lib.unaccented(i18n_lib.lower_case(content)) end, pattern)) / ln(length(content) + 8.0::double precision), 0);

comment on function i18n_lib.search_rank(text, text) is 'pg-gettext: Grows with the hits in a text, and falls with its length.';
