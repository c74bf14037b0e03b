create or replace function i18n_internal.store_row_text(
  wanted_ref text, wanted_lang text, new_trans text, made_for text, is_fuzzy boolean, present text) returns boolean
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  ref constant text collate "C" := wanted_ref;
  tag constant text collate "default" := i18n.require_tag(wanted_lang);
  parts constant text[] collate "default" := i18n.row_ref_parts(ref);
  relation constant regclass := format('%I.%I', parts[1], parts[2]);
  is_there boolean := true;
begin
  perform set_config('i18n.following_rows', '', true);  -- Or a caller could keep this out of the history.
  if new_trans is null then
    delete from i18n.i18n_row_translations where (row_ref, lang) = (ref, tag);
    return found;
  end if;
  -- Keeps the row from going or changing its key, as a foreign key would.
  if not row_security_active(relation) then
    execute (
      select format('select true from %s as source where %s for key share', relation, string_agg(
        format('i18n_lib.same_key(source.%1$I, i18n_lib.parse_key($1[%2$s], (null::%3$s).%1$I))', name, place + 3, relation), ' and '))
      from unnest((select min(key_columns) from i18n.v_declared_columns
        where per_row and (table_schema, table_name) = (parts[1], parts[2]))) with ordinality as part (name, place))
    into is_there using parts;
  end if;
  if is_there is not true then
    return false;
  end if;
  perform i18n_internal.claim('rows', array[ref], exclusive => false);

  -- A draft, or a text for another source, does not replace a finished one for the present source.
  -- With no present source, nothing replaces any text.
  insert into i18n.i18n_row_translations as own values (ref, tag, made_for, new_trans, is_fuzzy)
  on conflict (row_ref, lang) do update set orig = excluded.orig, trans = excluded.trans, fuzzy = excluded.fuzzy
  where (own.orig, own.trans, own.fuzzy) <> (excluded.orig, excluded.trans, excluded.fuzzy)
    and (own.trans = '' or own.fuzzy and present is not null or own.orig <> present collate "C"
      or not is_fuzzy and made_for = present collate "C");
  return found or exists (
    select from i18n.i18n_row_translations
    where (row_ref, lang, orig, trans, fuzzy) = (ref, tag, made_for collate "C", new_trans collate "C", is_fuzzy));
end
$$;

comment on function i18n_internal.store_row_text(text, text, text, text, boolean, text) is
  'pg-gettext: Stores, or with null removes, the translation of a row that the caller has been able to read.';

-- Names in these bodies are resolved now, so that callers need no usage on schema i18n_internal.
create or replace function i18n.upd_row_tx(
  row_ref text, lang text, trans text, orig text default null, fuzzy boolean default false) returns boolean
  language sql
begin atomic
  select case when present is not null and trans <> ''
    then i18n_internal.store_row_text(canonical, i18n_lib.writable_language(lang), trans, coalesce(orig, present), fuzzy is true, present)
    else false end
  from i18n.row_ref(variadic i18n.row_ref_parts(row_ref)) as canonical, i18n.row_source(canonical) as present;
end;

comment on function i18n.upd_row_tx(text, text, text, text, boolean) is
  'pg-gettext: Stores one row''s translation, of orig if given. False if nothing was stored.';

create or replace function i18n.delete_row_tx(row_ref text, lang text) returns boolean
  language sql
begin atomic
  select case when present is not null
    then i18n_internal.store_row_text(canonical, i18n_lib.writable_language(lang), null, null, null, present) else false end
  from i18n.row_ref(variadic i18n.row_ref_parts(row_ref)) as canonical, i18n.row_source(canonical) as present;
end;

comment on function i18n.delete_row_tx(text, text) is 'pg-gettext: Removes one row''s translation. False if it had none.';

create or replace function i18n.copy_row_texts(from_ref text, to_ref text) returns bigint
  language sql
begin atomic
  select count(*) filter (where i18n.upd_row_tx(to_ref, own.lang, own.trans, own.translated_orig, own.fuzzy))
  from (select * from i18n.v_row_translations where row_ref = i18n.row_ref(variadic i18n.row_ref_parts(from_ref)) order by lang) as own;
end;

comment on function i18n.copy_row_texts(text, text) is
  'pg-gettext: Gives one row''s text the translations of another''s, and says how many.';

create or replace function i18n.copy_row_texts(view_row anyelement, from_key anycompatiblenonarray, to_key anycompatiblenonarray)
  returns bigint
  language sql
as 'select i18n.copy_row_texts(view_row, array[i18n.key_text(from_key)], array[i18n.key_text(to_key)])';

comment on function i18n.copy_row_texts(anyelement, anycompatiblenonarray, anycompatiblenonarray) is
  'pg-gettext: The same for all perRow columns of a view, from one key to another.';

create or replace function i18n.copy_row_texts(view_row anyelement, from_key text[], to_key text[]) returns bigint
  language plpgsql
as $$
declare
  copied pg_catalog.int8;
begin
  select pg_catalog.sum(i18n.copy_row_texts(
    i18n.row_ref(variadic pg_catalog.array_cat(names, from_key)), i18n.row_ref(variadic pg_catalog.array_cat(names, to_key))))
  into copied
  from (
    select distinct array[table_schema, table_name, column_name] from i18n.v_declared_columns
    where per_row and pg_catalog.to_regtype(pg_catalog.format('%I.%I', table_schema, view_name))::pg_catalog.oid
      operator(pg_catalog.=) pg_catalog.pg_typeof(view_row)::pg_catalog.oid
  ) as declared (names);
  if copied is null then
    raise exception '% is no view with perRow columns', pg_catalog.pg_typeof(view_row)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.copy_row_texts(null::v_product, 17, 18).';
  end if;
  return copied;
end
$$;

comment on function i18n.copy_row_texts(anyelement, text[], text[]) is 'pg-gettext: The same for a key of several columns.';
