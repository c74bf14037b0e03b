create or replace function i18n_internal.unique_columns(wanted_store text)
  returns table (place integer, name text, context text, key_columns text[])
  language sql stable set search_path = pg_catalog, pg_temp
as $$
  select place::integer, format('%I.%I.%I', table_schema, view_name, translated_name), context, key_columns
  from (select *, row_number() over () as place from i18n.v_declared_columns where store = wanted_store) as declared
  where is_unique
$$;

comment on function i18n_internal.unique_columns(text) is 'pg-gettext: The unique columns of a store. The first is text_1.';

create or replace function i18n_internal.writer_sees_all(relation regclass) returns boolean
  language sql stable set search_path = pg_catalog, pg_temp
  return exists (
    select from pg_class, pg_roles as writer
    where pg_class.oid = relation and rolname = i18n_lib.role_in_effect()::name
      and has_table_privilege(writer.oid, relation, 'select') and has_schema_privilege(writer.oid, relnamespace, 'usage')
      and (not relrowsecurity or rolsuper or rolbypassrls or pg_has_role(writer.oid, relowner, 'usage') and not relforcerowsecurity));

comment on function i18n_internal.writer_sees_all(regclass) is 'pg-gettext: Whether an error may name any row of the table.';

create or replace function i18n_internal.duplicates(store text, names_rows boolean, only_place integer, only_lang text, only_text text)
  returns setof text
  language plpgsql stable set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  listed record;
begin
  for listed in select * from i18n_internal.unique_columns(store) where place = coalesce(only_place, place) loop
    return query execute format($query$
      with repeated as (
        select lang, text_%2$s from i18n_internal.%1$I
        where text_%2$s is not null and ($1 is null or (lang, text_%2$s) = ($1, $2)) group by 1, 2 having count(*) > 1
      ),
      described as (
        select stored.lang, stored.text_%2$s as content, count(*) as row_count, (array_agg(holder order by %3$s) filter (where holder is not null))[:10] as holders
        from repeated
        join i18n_internal.%1$I as stored using (lang, text_%2$s)
        join i18n_internal.%1$I as source on source.lang = '' and %4$s,
        lateral (select format('the %%s translation of "%%s"', stored.lang_%2$s, left(source.text_%2$s, 200))) as origin (entry),
        lateral (select case
          when $3 then format('row (%%s)=(%%s), as %%s', $4, concat_ws(', ', %3$s), case when stored.lang_%2$s is null then 'its source text' else entry end)
          -- What this transaction has put into the catalog is no secret from it.
          when exists (
            select from i18n.i18n_translations as own
            where own.lang = stored.lang_%2$s and i18n.entry_key(own.context, own.orig) = i18n.entry_key($5, source.text_%2$s)
              and own.trans = stored.text_%2$s and age(own.xmin) <= 0) then 'you wrote ' || entry
        end) as named (holder)
        group by 1, 2
      )
      select distinct format('%%s: in language %%s, %%s', $6, string_agg(coalesce(nullif(lang, ''), i18n.source_language()), ', ' order by lang),
          case when $3 then format('%%s rows read "%%s"', row_count, left(content, 200)) else 'two rows read the same' end)
        || coalesce(': ' || array_to_string(holders, '; '), '')
      from described group by content, row_count, holders order by 1
    $query$, store, listed.place,
      (select string_agg('stored.key_' || place, ', ') from generate_subscripts(listed.key_columns, 1) as place),
      i18n_lib.same_row('source', 'stored', array(select 'key_' || generate_subscripts(listed.key_columns, 1))))
    using only_lang, only_text, names_rows, array_to_string(listed.key_columns, ', '), listed.context, listed.name;
  end loop;
end
$$;

comment on function i18n_internal.duplicates(text, boolean, integer, text, text) is
  'pg-gettext: A line for each text that several rows read. With nulls, for all columns and languages.';

create or replace function i18n_internal.refuse_duplicates(lines text[]) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if lines <> '{}' then
    raise exception 'duplicate text in the unique column %', array_to_string(lines[:200], E'\n')
        || coalesce(E'\nand ' || nullif(greatest(cardinality(lines) - 200, 0), 0) || ' more', '')
      using errcode = 'unique_violation', constraint = 'i18n_unique',
        hint = 'Give one of the rows another text. A row without a translation reads its fallback.';
  end if;
end
$$;

comment on function i18n_internal.refuse_duplicates(text[]) is 'pg-gettext: Fails with these lines, if there are any.';

-- One who has put the checks off, as an import does, wants to hear of all duplicates at once.
create or replace function i18n_internal.refuse_text(store text, place integer, lang text, content text) returns void
  language sql set search_path = pg_catalog, pg_temp
as $$
  select i18n_internal.refuse_duplicates(array(
    select i18n_internal.duplicates(store, i18n_internal.writer_sees_all((i18n_internal.source_of(store)).relation),
      case when is_one then place end, case when is_one then lang end, content)
    from (select current_setting('i18n.defer_unique', true) is distinct from 'on') as asked (is_one)))
$$;

comment on function i18n_internal.refuse_text(text, integer, text, text) is 'pg-gettext: Fails for a text that two rows read.';

create or replace function i18n_internal.check_store(store text) returns void
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  place integer;
begin
  perform i18n_internal.refuse_duplicates(array(select i18n_internal.duplicates(store, true, null, null, null)));
  for place in select listed.place from i18n_internal.unique_columns(store) as listed where not i18n_internal.stores_are_sent() loop
    execute format('insert into i18n_internal.unique_texts
      select i18n_internal.unique_digest(%1$L, %2$s, lang, text_%2$s) from i18n_internal.%1$I where text_%2$s is not null
      except select digest from i18n_internal.unique_texts on conflict do nothing', store, place);
  end loop;
end
$$;

comment on function i18n_internal.check_store(text) is 'pg-gettext: Checks and notes the texts that came into a store in bulk.';
