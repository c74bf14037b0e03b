-- From the Unicode CLDR. Copyright (c) Unicode, Inc., under the license at unicode.org/license.txt.
create or replace function i18n_lib.language_table(name text) returns jsonb
  language sql immutable strict parallel safe set search_path = pg_catalog, pg_temp
  return (select jsonb_object_agg(key, btrim(split_part(entry, ':', 1)))
  from string_to_table(translate(case name
    {{tables}}
  end, chr(10) || chr(13), '  '), ',') as entry, string_to_table(split_part(entry, ':', 2), ' ') as key
  where key <> '');

comment on function i18n_lib.language_table(text) is 'pg-gettext: Facts about tags: entries "value: key key", as a map.';
