-- GNUmed's client refuses a database whose list of tables and columns has an unknown hash. The list
-- covers schema i18n, so there it gets the three views in place of our tables. The rest is untouched.
create or replace function i18n.gnumed_table_structure(stored text) returns text
  language sql stable strict set search_path = pg_catalog, pg_temp
as $$
  with listed (name, description) as (
    select substring(description from E'^TABLE:([^\n]*)'), description
    from regexp_split_to_table(stored, E'(?<=\n)(?=TABLE:)') as description
  ),
  shown (name, description) as (
    select * from listed
    where name not in (
      select 'i18n.' || relname from pg_class
      where relnamespace = 'i18n'::regnamespace and obj_description(oid, 'pg_class') ~ '(?n)^pg-gettext[ :]')
    union all
    select name, format(E'TABLE:%1$s\nPK:%1$s.pk::integer\n', name) || string_agg(
      format(E'COL:%s.%s::%s\n', name, attname, typname), ''
      order by md5(attname || format_type(atttypid, null)) collate "C")
    from unnest(array['i18n.keys', 'i18n.translations', 'i18n.curr_lang']) as name
    join pg_attribute on attrelid = to_regclass(name) and attnum > 0
    join pg_type on pg_type.oid = atttypid
    group by name
  )
  select string_agg(description, '' order by md5(regexp_replace(name, '[.]', '')) collate "C") from shown
$$;

comment on function i18n.gnumed_table_structure(text) is
  'pg-gettext: GNUmed''s list of tables, with its three old names in place of the tables of pg-gettext.';

-- A fixup of GNUmed's may have put its own function back since the last install.
do $$
declare
  checked constant regprocedure := to_regprocedure('gm.concat_table_structure_v19_and_up()');
begin
  if pg_get_functiondef(checked) not like '%i18n.gnumed_table_structure%' then
    if to_regprocedure('gm.concat_table_structure_as_stored()') is not null then
      drop function gm.concat_table_structure_as_stored();
    end if;
    alter function gm.concat_table_structure_v19_and_up() rename to concat_table_structure_as_stored;
    create function gm.concat_table_structure_v19_and_up() returns text
      language sql return i18n.gnumed_table_structure(gm.concat_table_structure_as_stored());
  end if;
end
$$;
