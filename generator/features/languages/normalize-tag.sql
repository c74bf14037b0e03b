create or replace function i18n.normalize_tag(tag text) returns text
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- In a Turkish locale, the upper case of i is not I.
  typed constant text collate "C" := tag;
  shape constant text := '^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$';
  extensions constant text :=
    '^( *[a-z]{2,8}(?:[_-][a-z0-9]{2,16})*)(?:[_-][a-wyz0-9](?:[_-][a-z0-9]{2,8})+)+(?![a-z0-9])';
  scripts constant text[] := '{
    {{scripts}}}'::text[];
  parts text[] collate "C";
  subtags text[] collate "C";
begin
  if typed ~ '^[a-z]{2,3}(_[A-Z]{2})?$' then
    return typed;
  end if;
  -- A tag that is too long sheds its extensions, such as -u-ca-gregory.
  parts := coalesce(
    regexp_match(typed, shape, 'i'),
    regexp_match(regexp_replace(typed, extensions, E'\\1', 'i'), shape, 'i'));
  subtags := string_to_array(replace(parts[1], '-', '_'), '_');
  for place in 1 .. coalesce(cardinality(subtags), 0) loop
    subtags[place] := case
      when place = 1 then lower(subtags[place])
      when length(subtags[place]) = 2 then upper(subtags[place])
      when place = 2 and initcap(subtags[place]) = any (scripts) then initcap(subtags[place])
      else subtags[place]
    end;
  end loop;
  return array_to_string(subtags, '_') || coalesce(lower(parts[2]), '');
end
$$;

comment on function i18n.normalize_tag(text) is 'pg-gettext: de_AT for de-at or de_AT.UTF-8. Null for no tag.';

create or replace function i18n.require_tag(tag text) returns text
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  normalized constant text := i18n.normalize_tag(tag);
begin
  if normalized is null then
    raise exception '% is not a language tag', quote_nullable(left(tag, 100))
      using errcode = 'invalid_parameter_value', hint = 'Write one like de, de_AT or sr@latin.';
  end if;
  return normalized;
end
$$;

comment on function i18n.require_tag(text) is 'pg-gettext: The normalized tag, or an error.';
