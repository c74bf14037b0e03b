create or replace function i18n.collation_for(tag text) returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  step text collate "C";
  name text;
begin
  foreach step in array coalesce(i18n.lineage(i18n.normalize_tag(coalesce(tag, i18n.source_language()))), '{}') loop
    name := format('pg_catalog.%I', left(replace(step, '_', '-'), 50) || '-x-icu');
    if to_regcollation(name) is not null then
      return name;
    end if;
  end loop;
  return 'pg_catalog."default"';
end
$$;

comment on function i18n.collation_for(text) is
  'pg-gettext: The ICU collation of a language or its parent, else the default one. Quoted, to follow "collate".';

create or replace function i18n_lib.sort_text(expression text, sort_collation text) returns text
  language sql stable parallel safe
  return format('(coalesce(pg_catalog.left(%s, 200), '''') collate %s)', expression, sort_collation);

comment on function i18n_lib.sort_text(text, text) is
  'pg-gettext: SQL for what a text is sorted by: as much of it as always fits a B-tree.';

create or replace function i18n_lib.sort_key(expression text, key_type regtype) returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  if key_type in ('integer'::regtype, 'bigint'::regtype, 'uuid'::regtype, 'text'::regtype) then
    return expression;
  end if;
  -- A row comparison names one operator for all columns, so a type with its own is sorted as text.
  perform from pg_type join pg_operator on oprleft = coalesce(nullif(typbasetype, 0), pg_type.oid)
  where pg_type.oid = key_type and oprname = '>' and oprright = oprleft and oprnamespace <> 'pg_catalog'::regnamespace;
  return format(case when found then '(%s::pg_catalog.text collate pg_catalog."C")' else '%s' end, expression);
end
$$;

comment on function i18n_lib.sort_key(text, regtype) is 'pg-gettext: SQL for what a key is sorted by.';
