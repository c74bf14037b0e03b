create or replace function i18n.known_scripts() returns text[]
  language sql immutable parallel safe
  return array[
    {{known}}
  ];
comment on function i18n.known_scripts() is 'pg-gettext: The subtags that name a script.';

create or replace function i18n.regional_scripts() returns jsonb
  language sql immutable parallel safe
  return '{
    {{regional}}
  }'::jsonb;
comment on function i18n.regional_scripts() is 'pg-gettext: The tags whose region says the script.';

create or replace function i18n.script_of(tag text) returns text
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  subtags constant text[] := string_to_array(split_part(tag, '@', 1), '_');
  by_modifier constant jsonb := '{
    {{modifiers}}
  }'::jsonb;
  by_language constant jsonb := '{
    {{usual}}
  }'::jsonb;
begin
  return coalesce(
    by_modifier ->> ('@' || split_part(tag, '@', 2)),
    case when subtags[2] = any (i18n.known_scripts()) then subtags[2] end,
    i18n.regional_scripts() ->> (subtags[1] || '_' || subtags[2]),
    by_language ->> subtags[1],
    'Latn');
end
$$;

comment on function i18n.script_of(text) is 'pg-gettext: The ISO 15924 script of a normalized tag.';
