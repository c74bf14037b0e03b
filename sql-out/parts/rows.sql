-- Feature rows: translations of single rows.
--
-- Creates  upd_row_tx(), delete_row_tx(), v_row_texts, v_row_translations and their helpers, and
--          triggers on i18n_row_translations. project.sql puts triggers on the perRow tables.
-- Trusts   row_source(), which reads your table as the caller, to say who may see or write a row's
--          texts. The functions of i18n_internal and row_language() run as the owner.

create or replace function i18n.row_ref(variadic parts text[]) returns text
  language sql stable parallel safe return 'row:' || array_to_json(parts)::text;

comment on function i18n.row_ref(text[]) is
  'pg-gettext: The name of one row''s text, from its schema, table, column and key values.';

create or replace function i18n.row_ref_parts(row_ref text) returns text[]
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  if (row_ref collate "C" ~ E'^row:[[] *("([^"\\\\]|\\\\.)*" *, *){3,}"([^"\\\\]|\\\\.)*" *[]]$') is not true then
    raise exception '% does not name a row''s text', quote_nullable(left(row_ref, 200))
      using errcode = 'invalid_parameter_value',
        hint = 'Write one like row:["public","product","name","17"], or call i18n.row_ref().';
  end if;
  return array(select json_array_elements_text(substr(row_ref, 5)::json));
end
$$;

comment on function i18n.row_ref_parts(text) is 'pg-gettext: The reverse of row_ref, or an error.';

create or replace function i18n_lib.ref_part(value anyelement) returns text
  language sql stable parallel safe
as 'select pg_catalog.left(pg_catalog.substr(pg_catalog.to_json(i18n.key_text(value))::pg_catalog.text, 2), -1)';

comment on function i18n_lib.ref_part(anyelement) is 'pg-gettext: A key''s value as it stands between the quotes of a row_ref.';

create or replace function i18n_lib.ref_part(value smallint) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(smallint) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value integer) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(integer) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value bigint) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(bigint) is 'pg-gettext: The same for a type that needs no escapes.';
create or replace function i18n_lib.ref_part(value uuid) returns text language sql immutable parallel safe return value::text;
comment on function i18n_lib.ref_part(uuid) is 'pg-gettext: The same for a type that needs no escapes.';

call i18n_install.comment_on('i18n.i18n_row_translations', column_name => 'orig',
  note => 'The source text that was translated. Once the row has another, the translation is stale.');

create or replace function i18n_internal.normalize_row_text() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  new.row_ref := i18n.row_ref(variadic i18n.row_ref_parts(new.row_ref));
  return new;
end
$$;

comment on function i18n_internal.normalize_row_text() is 'pg-gettext: Stores a tag and a row_ref in their one form.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'normalize', 'before insert or update of row_ref, lang',
  'for each row execute function i18n_internal.normalize_row_text()');

create or replace function i18n_internal.announce_row_text() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_op = 'TRUNCATE' then
    delete from i18n.i18n_row_translations where true;
  elsif to_regprocedure('i18n_internal.retranslate_row(text)') is not null then
    perform i18n_internal.retranslate_row(row_ref)
    from unnest(array[old.row_ref, nullif(new.row_ref, old.row_ref)]) as row_ref where row_ref is not null;
  end if;
  -- A notify would keep the application from preparing a transaction that deletes a row.
  if pg_trigger_depth() = 1 or current_setting('max_prepared_transactions') = '0' then
    notify i18n_catalog;
  end if;
  return null;
end
$$;

comment on function i18n_internal.announce_row_text() is
  'pg-gettext: Carries a change of a row''s translation into its stored texts, and notifies channel i18n_catalog.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'announce', 'after insert or update or delete',
  'for each row execute function i18n_internal.announce_row_text()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_row_translations', 'announce_truncated', 'before truncate',
  'execute function i18n_internal.announce_row_text()', enabled => 'always');

create or replace function i18n_internal.analyze_row_texts() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  perform i18n_internal.analyze_if_changed('i18n.i18n_row_translations', 'lang', 0);
  return null;
end
$$;

comment on function i18n_internal.analyze_row_texts() is
  'pg-gettext: After a bulk load, keeps a view from reading all texts of a language for each of its rows.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'analyze_loaded', 'after insert',
  'execute function i18n_internal.analyze_row_texts()');

create or replace function i18n_internal.needs_no_filter() returns boolean
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  -- Who has no usage on the schema came through a view of ours, beside a row that they may see.
  if not has_schema_privilege('i18n_internal', 'usage') or has_table_privilege('i18n.i18n_row_translations', 'trigger') then
    return true;
  end if;
  return not row_security_active('i18n.i18n_row_translations') and not exists (
    select from pg_statistic_ext where stxnamespace = 'i18n_internal'::regnamespace and row_security_active(stxrelid));
end
$$;

comment on function i18n_internal.needs_no_filter() is
  'pg-gettext: False for a role that could name the texts of rows that a policy hides from it.';

-- Not security_invoker: readers have no right on the table, which knows nothing of who may see a row.
-- The columns check again, because a function in a where clause may run before ours.
call i18n_install.install_view('i18n_internal', 'row_translations', 'pg-gettext: The views'' way to i18n_row_translations.', $view$
  select row_ref, lang,
    case when (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null then orig end as orig,
    case when (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null then trans end as trans,
    fuzzy
  from i18n.i18n_row_translations
  where (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null
$view$, options => '{}');

-- A view calls this where its joins cannot decide. As a subquery, its cost would make each scan wait for JIT.
create or replace function i18n_internal.best_row_text(
  wanted_ref text, context text, source text, chain text[], wanted_set text, out trans text, out lang text)
  language sql stable cost 1
begin atomic
  select found.trans, found.lang from (
    select own.trans, own.lang, false from i18n_internal.row_translations as own
    where own.row_ref = wanted_ref collate "C" and own.orig = source and own.trans <> '' and not own.fuzzy
    union all
    select shared.trans, shared.lang, true from i18n.resolved_texts as shared
    where shared.orig_key = i18n.lookup_key(source collate "C") and shared.text_set = wanted_set
      and shared.context_key = i18n.lookup_key(context collate "C")
  ) as found (trans, lang, is_shared)
  where found.lang = any (chain) order by array_position(chain, found.lang), found.is_shared limit 1;
end;

comment on function i18n_internal.best_row_text(text, text, text, text[], text) is
  'pg-gettext: The best text of one row. In each language of the chain, its own comes before the catalog''s.';

-- Not inlined, which spares each query on a view the planning.
create or replace function i18n_lib.readers_chain() returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as 'begin return i18n.language_chain(i18n.current_language()); end';

comment on function i18n_lib.readers_chain() is 'pg-gettext: The languages that serve you, best first.';

create or replace function i18n_lib.row_language() returns text
  language plpgsql stable parallel safe security definer set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  used constant text[] := array(
    select step from unnest(i18n_lib.readers_chain() collate "default") as step
    where (select true from i18n.i18n_row_translations where lang = step limit 1));
begin
  return case when cardinality(used) < 2 then coalesce(used[1], '') end;
end
$$;

comment on function i18n_lib.row_language() is
  'pg-gettext: The one language of the reader''s chain in which rows have texts. Empty for none, null for several.';

create or replace function i18n_lib.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[])
  returns setof record
  language plpgsql stable rows 10000
as $$
begin
  return query execute pg_catalog.format(
    'select i18n.row_ref(variadic pg_catalog.array_cat($1, %s)) collate pg_catalog."default",
      %2$I::pg_catalog.text collate pg_catalog."default"
    from %3$I.%4$I as source where pg_catalog.octet_length(%2$I::pg_catalog.text) operator(pg_catalog.>) 0',
    i18n_lib.as_texts('source', key_columns), column_name, table_schema, table_name)
  using array[table_schema, table_name, column_name];
exception when insufficient_privilege then
  return;
end
$$;

comment on function i18n_lib.read_row_texts(text, text, text, text[]) is
  'pg-gettext: One column''s texts with their row_ref. None if you may not read it.';

call i18n_install.install_view('i18n', 'v_row_texts',
  'pg-gettext: The texts of the perRow columns, as far as you may see them.', $view$
  select present.row_ref, table_schema, table_name, view_name, column_name, context, present.orig
  from (
    select table_schema, table_name, view_name, column_name, key_columns, min(context) as context
    from i18n.v_declared_columns where per_row
    group by table_schema, table_name, view_name, column_name, key_columns
  ) as declared
  cross join i18n_lib.read_row_texts(table_schema, table_name, column_name, key_columns) as present (row_ref text, orig text)
$view$);

-- A barrier, or a function in a reader's where clause would be shown the texts of hidden rows.
call i18n_install.install_view('i18n', 'v_row_translations',
  'pg-gettext: The translations of the rows that you may see. A stale one was made for another source text.', $view$
  select own.row_ref, own.lang, present.orig, own.trans,
    own.orig as translated_orig, own.orig <> present.orig as stale, own.fuzzy
  from i18n_internal.row_translations as own
  cross join i18n.row_source(own.row_ref) as present (orig)
  where present.orig is not null
$view$, options => '{security_invoker=true,security_barrier=true}');

create or replace function i18n_lib.writable_language(lang text) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  if to_regprocedure('i18n_lib.require_language(text, name)') is not null then
    execute 'select i18n_lib.require_language($1)' using lang;
  end if;
  return lang;
end
$$;

comment on function i18n_lib.writable_language(text) is 'pg-gettext: The language itself, or an error if roles.byLanguage keeps you from it.';

create or replace function i18n_lib.writes_all_languages(out is_free boolean)
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  is_free := to_regprocedure('i18n_lib.own_languages(name)') is null;
  if not is_free then
    execute 'select i18n_lib.own_languages() is null' into is_free;
  end if;
end
$$;

comment on function i18n_lib.writes_all_languages() is 'pg-gettext: False if roles.byLanguage limits you.';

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

create or replace function i18n_internal.replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]) returns boolean
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  ref constant text collate "C" := wanted_ref;
  tag constant text collate "default" := wanted_lang;
begin
  perform set_config('i18n.following_rows', '', true);
  if wanted[2] is null then
    delete from i18n.i18n_row_translations where (row_ref, lang) = (ref, tag) and array[orig, trans, fuzzy::text] = expected collate "C";
  else
    update i18n.i18n_row_translations set (orig, trans, fuzzy) = (wanted[1], wanted[2], wanted[3]::boolean)
    where (row_ref, lang) = (ref, tag) and array[orig, trans, fuzzy::text] = expected collate "C";
  end if;
  return found;
end
$$;

comment on function i18n_internal.replace_row_text(text, text, text[], text[]) is
  'pg-gettext: Replaces or removes the translation of a row that the caller has been able to read, if it is the expected one.';

create or replace function i18n_lib.swap_row_text(wanted_ref text, wanted_lang text,
  expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean) returns boolean
  language sql
begin atomic
  select case
    when coalesce(expected_trans, trans) is null or (expected_orig, expected_trans, expected_fuzzy) = (orig, trans, fuzzy) then null
    when i18n.row_source(wanted_ref) is null then false
    when expected_trans is not null then i18n_internal.replace_row_text(wanted_ref, i18n_lib.writable_language(wanted_lang),
      array[expected_orig, expected_trans, expected_fuzzy::text], array[orig, trans, fuzzy::text])
    else i18n_internal.store_row_text(i18n.row_ref(variadic i18n.row_ref_parts(wanted_ref)),
      i18n_lib.writable_language(wanted_lang), trans, orig, fuzzy is true, present => null)
  end;
end;

comment on function i18n_lib.swap_row_text(text, text, text, text, boolean, text, text, boolean) is
  'pg-gettext: Gives a row this translation, or none, if it has the expected one. Null if the two are the same.';

do $$
begin
  if to_regclass('i18n_internal.renamed_sources') is null then
    create unlogged table i18n_internal.renamed_sources (names text[], digest bytea, primary key (digest, names));
  end if;
end
$$;

call i18n_install.comment_on('i18n_internal.renamed_sources',
  'pg-gettext (config): Digests of corrected sources, for rows that get the correction after rename_source().');

create or replace function i18n_internal.note_renamed_source(names text[], old text, new text) returns void
  language sql security definer set search_path = pg_catalog, pg_temp
begin atomic
  insert into i18n_internal.renamed_sources values (names, i18n.entry_key(old, new)) on conflict do nothing;
end;

comment on function i18n_internal.note_renamed_source(text[], text, text) is 'pg-gettext: Fills renamed_sources.';

create or replace function i18n_lib.rename_row_source(old text, new text, scope text, as_draft boolean) returns bigint
  language sql
begin atomic
  select i18n_internal.note_renamed_source(array[table_schema, table_name, column_name], old, new)
  from i18n.v_declared_columns where per_row and context = scope and not as_draft and i18n_lib.writes_all_languages();
  select count(*) filter (where i18n.upd_row_tx(own.row_ref, own.lang, own.trans, new, own.fuzzy or as_draft))
  from i18n.v_row_translations as own
  where own.translated_orig = old and own.orig = new and own.stale and (i18n.row_ref_parts(own.row_ref))[:3] in (
    select array[table_schema, table_name, column_name] from i18n.v_declared_columns where per_row and context = scope);
end;

comment on function i18n_lib.rename_row_source(text, text, text, boolean) is
  'pg-gettext: The share of rename_source() for the rows that you may see.';

-- The history of rows is kept in step here, because its table outlasts the feature history.
create or replace function i18n_internal.row_refs(prefix text) returns setof text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  if to_regclass('i18n.i18n_row_history') is null then
    return query select distinct row_ref from i18n.i18n_row_translations where row_ref ^@ prefix;
  else
    return query select row_ref from i18n.i18n_row_translations where row_ref ^@ prefix
      union select row_ref from i18n.i18n_row_history where row_ref ^@ prefix;
  end if;
end
$$;

comment on function i18n_internal.row_refs(text) is 'pg-gettext: The row_refs with this start that have a translation or a history.';

-- With a scan of a small table, a serializable delete would conflict with every translator.
create or replace function i18n_internal.move_rows(old_refs text[], new_refs text[] default null) returns void
  language plpgsql set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  dropped constant text[] collate "C" := coalesce(new_refs, old_refs);
  moved constant text[] collate "C" := old_refs;
begin
  perform set_config('i18n.following_rows', 'on', true);
  delete from i18n.i18n_row_translations where row_ref = any (dropped);
  if new_refs is not null then
    update i18n.i18n_row_translations set row_ref = new_refs[array_position(moved, row_ref)] where row_ref = any (moved);
  end if;
  perform set_config('i18n.following_rows', '', true);

  -- The next row with this key may be someone else's, so nothing stays behind.
  if to_regclass('i18n.i18n_row_history') is not null then
    delete from i18n.i18n_row_history where row_ref = any (dropped);
    if new_refs is not null then
      update i18n.i18n_row_history set row_ref = new_refs[array_position(moved, row_ref)] where row_ref = any (moved);
    end if;
  end if;
end
$$;

comment on function i18n_internal.move_rows(text[], text[]) is
  'pg-gettext: Gives translations and their history other row_refs, or with none deletes them. That is no edit.';

create function i18n_install.types_of(relation regclass, columns text[]) returns text[]
  language sql stable
  return array(
    select format_type(atttypid, atttypmod) from unnest(columns) with ordinality as listed (name, place)
    left join pg_attribute on (attrelid, attname) = (relation, name) order by place);

-- Rewrites the row_refs after a table or column has got another name, or the table another key.
create procedure i18n_install.move_row_texts()
  language plpgsql
as $$
declare
  former_rows constant jsonb := (
    select coalesce(wanted -> 'rows', jsonb_path_query_array(former_columns, '$[*] ? (@.per_row == true)')) from i18n_install.state);
  refs_stay constant boolean := coalesce(nullif(current_setting('i18n.keep_row_refs', true), '')::boolean, false)
    or 'i18n.i18n_row_translations'::regclass in (select srrelid from pg_subscription_rel);
  was record;
  marked record;
  now record;
  old_keys text[];
  prefix text;
  problem text;
  waiting jsonb := '[]';
  mark text;
  statement text;
  condition text;
begin
  create unlogged table i18n_install.moved (old_ref text collate "C" primary key, new_ref text);
  for was in
    select distinct * from jsonb_to_recordset(former_rows)
      as (table_schema text, table_name text, column_name text, key_columns text[], key_types text[], watch text, place integer)
  loop
    prefix := left(i18n.row_ref(was.table_schema, was.table_name, was.column_name), -1) || ',';
    continue when not exists (select from i18n_internal.row_refs(prefix));
    marked := i18n_lib.watched(was.watch, was.key_columns, array_fill(was.column_name, array[coalesce(was.place, 1)]));

    -- The marked column, whatever it is called now. Else the one that has taken its name.
    select declared.*, relation, left(i18n.row_ref(table_schema, table_name, column_name), -1) || ',' as prefix into now
    from i18n.v_declared_columns as declared, cast(format('%I.%I', table_schema, table_name) as regclass) as relation,
      coalesce(relation = marked.relation and column_name = marked.texts[was.place], false) as is_marked
    where per_row and (is_marked or (table_schema, table_name, column_name) = (was.table_schema, was.table_name, was.column_name))
    order by is_marked desc limit 1;

    if not found then
      -- It is no longer perRow. Its texts wait, and its marks stay for them.
      waiting := waiting || to_jsonb(was);
      for mark in select stxname from pg_statistic_ext where stxname ~ ('^' || was.watch || '_[0-9]+$') loop
        execute format('comment on statistics i18n_internal.%I is %L', mark, 'pg-gettext (config): Marks a column for waiting texts.');
      end loop;
      problem := case
        when marked.texts[was.place] is distinct from was.column_name and marked.texts[was.place] is not null then null
        when i18n_install.types_of(to_regclass(format('%I.%I', was.table_schema, was.table_name)), array[was.column_name]) = '{null}'
          and exists (
            select table_schema, table_name, column_name from i18n.v_declared_columns where per_row
            except select * from jsonb_to_recordset(former_rows) as (table_schema text, table_name text, column_name text))
          and (select former_columns from i18n_install.state) @> jsonb_build_array(to_jsonb(was) - '{key_types,watch,place}'::text[])
        then 'that column is gone, and another has become perRow' end;
    else
      old_keys := case when now.relation = marked.relation then marked.keys else was.key_columns end;
      if array_position(i18n_install.types_of(now.relation, old_keys), null) is not null then
        problem := format('their key (%s) is gone', array_to_string(was.key_columns, ', '));
      elsif old_keys <> now.key_columns or was.key_types <> i18n_install.types_of(now.relation, old_keys) then
        statement := format('insert into i18n_install.moved
          select old_ref, (select i18n.row_ref(variadic %L::text[] || %s) from %s as source where %s)
          from i18n_internal.row_refs(%L) as old (old_ref)',
          array[now.table_schema, now.table_name, now.column_name], i18n_lib.as_texts('source', now.key_columns), now.relation,
          (select string_agg(format('i18n_lib.same_key(source.%1$I, i18n_lib.parse_key((i18n.row_ref_parts(old.old_ref))[%2$s], (null::%3$s).%1$I))',
            name, place + 3, now.relation), ' and ') from unnest(old_keys) with ordinality as part (name, place)), prefix);
        call i18n_internal.run_on_all_rows(now.relation, statement);
        select format('no row has the old key of %s', min(old_ref)) into problem from i18n_install.moved
        where new_ref is null and starts_with(old_ref, prefix) and old_ref in (select row_ref from i18n.i18n_row_translations)
        having count(*) > 0;
      end if;
      if problem is not null and refs_stay then
        delete from i18n_install.moved where starts_with(old_ref, prefix);
      end if;
      insert into i18n_install.moved
      select row_ref, now.prefix || substr(row_ref, length(prefix) + 1) from i18n_internal.row_refs(prefix) as row_ref
      where now.prefix <> prefix on conflict do nothing;
    end if;

    if problem is not null and not exists (select from i18n.i18n_row_translations where starts_with(row_ref, prefix)) then
      -- Only a history is left, of rows that nobody can name any more.
      insert into i18n_install.moved select i18n_internal.row_refs(prefix) on conflict (old_ref) do update set new_ref = null;
    elsif problem is not null and not refs_stay then
      raise exception 'cannot tell which rows the translations of %.%.% belong to: %',
        quote_ident(was.table_schema), quote_ident(was.table_name), quote_ident(was.column_name), problem
        using errcode = 'object_not_in_prerequisite_state', hint = format('Nothing was changed. Delete the texts that belong to no row: '
          'they are among "select * from i18n.i18n_row_translations where starts_with(row_ref, %L)". Or update their row_ref to the new '
          'names and key values, and run "set i18n.keep_row_refs = on" and this file in one session.', prefix);
    end if;
    problem := null;
  end loop;

  -- Deleted first and inserted then, because the old and the new row_refs may overlap.
  if 'i18n.i18n_row_translations'::regclass not in (select srrelid from pg_subscription_rel)
    and exists (select from i18n_install.moved where old_ref is distinct from new_ref)
  then
    set local i18n.following_rows = 'on';
    with gone as (
      delete from i18n.i18n_row_translations using i18n_install.moved where row_ref = old_ref and old_ref <> new_ref
      returning new_ref, lang, orig, trans, fuzzy)
    insert into i18n.i18n_row_translations select * from gone order by 1;
    set local i18n.following_rows = '';
    if to_regclass('i18n.i18n_row_history') is not null then
      delete from i18n.i18n_row_history using i18n_install.moved where row_ref = old_ref and new_ref is null;
      update i18n.i18n_row_history set row_ref = new_ref from i18n_install.moved where row_ref = old_ref and old_ref <> new_ref;
    end if;
  end if;
  drop table i18n_install.moved;
  update i18n_install.state set wanted = jsonb_set(wanted, '{rows}', waiting) where true;

  -- Row-level security here follows that of your tables, and stays for texts that wait.
  if exists (
    select from i18n.v_declared_columns join pg_class on oid = to_regclass(format('%I.%I', table_schema, table_name))
    where per_row and relrowsecurity
  ) or waiting <> '[]' and (select relrowsecurity from pg_class where oid = 'i18n.i18n_row_translations'::regclass) then
    condition := 'i18n.row_source(row_ref) is not null';
  end if;
  call i18n_install.guard('i18n.i18n_row_translations', condition);
  if to_regclass('i18n.i18n_row_history') is not null then
    call i18n_install.guard('i18n.i18n_row_history', condition);
  end if;
end
$$;

create or replace function i18n_internal.follow_row_texts(watch text, table_path text[], keys text[], texts text[],
  event text, fired_on regclass, old_row anyelement, new_row anyelement) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  watched constant record := i18n_lib.watched(watch, keys, texts);
  in_partition constant boolean := fired_on <> coalesce(watched.relation, fired_on);
  old_key text[];
  new_key text[];
  old_texts text[];
  new_texts text[];
  old_refs text[];
  new_refs text[];
  is_taken boolean;
begin
  -- A row_ref keeps the names of the config until the next install.
  if event = 'BEFORE TRUNCATE STATEMENT' and not in_partition then
    perform i18n_internal.move_rows(array(
      select i18n_internal.row_refs(left(i18n.row_ref(variadic table_path || name), -1) || ',') from unnest(texts) as name));
    return;
  elsif array_position(watched.keys, null) is not null then
    return;
  elsif event = 'BEFORE TRUNCATE STATEMENT' then
    if watched.relation in (select pg_partition_ancestors(fired_on)) and has_table_privilege(fired_on, 'select') then
      execute format('select i18n_internal.move_rows(array(select i18n_internal.row_refs(''row:'') intersect
        select i18n.row_ref(variadic $1 || listed.name || %s) from %s as source, unnest($2) as listed (name)))',
        i18n_lib.as_texts('source', watched.keys), fired_on) using table_path, texts;
    end if;
    return;
  end if;

  execute format('select %s, %s, %s, %s', i18n_lib.as_texts('($1)', watched.keys), i18n_lib.as_texts('($2)', watched.keys),
    i18n_lib.as_texts('($1)', watched.texts), i18n_lib.as_texts('($2)', watched.texts))
  into old_key, new_key, old_texts, new_texts using old_row, new_row;
  select array_agg(i18n.row_ref(variadic table_path || name || old_key)), array_agg(i18n.row_ref(variadic table_path || name || new_key))
  into old_refs, new_refs from unnest(texts) as name;
  -- An old snapshot would miss a text that the row has got since.
  if old_key <> new_key and current_setting('transaction_isolation') not like 'read %' then
    perform i18n_internal.claim('rows', old_refs, exclusive => true);
  end if;

  if event = 'AFTER DELETE ROW' then
    -- A move to another partition counts as a delete, and another row may have the key by now.
    if in_partition and i18n_internal.reads_all_rows(watched.relation) then
      execute format('select true from %s as source where %s', watched.relation,
        i18n_lib.same_row('source', '($1)', watched.keys, watched.keys)) into is_taken using old_row;
    end if;
    perform i18n_internal.move_rows(old_refs) where is_taken is null;
    return;
  end if;

  -- A row that moves to another partition fires no trigger after update, so there it is done before.
  if old_key <> new_key and (event = 'BEFORE UPDATE ROW' or not in_partition) then
    perform i18n_internal.move_rows(old_refs, new_refs);
  end if;
  for place in 1 .. cardinality(texts) loop
    continue when event <> 'AFTER UPDATE ROW' or not exists (
      select from i18n_internal.renamed_sources
      where (names, digest) = (table_path || texts[place], i18n.entry_key(old_texts[place], new_texts[place])));
    update i18n.i18n_row_translations set orig = new_texts[place] where row_ref = new_refs[place] and orig = old_texts[place];
  end loop;
end
$$;

comment on function i18n_internal.follow_row_texts(text, text[], text[], text[], text, regclass, anyelement, anyelement) is
  'pg-gettext: Lets a row''s translations follow its key and a corrected source, and go with the row.';

create procedure i18n_install.watch_rows(watch text, relation regclass, keys text[], texts text[])
  language plpgsql
as $$
declare
  handler constant regproc := format('i18n_internal.%I', watch || '_follow');
  action constant text := format('for each row execute function %s()', handler);
begin
  call i18n_install.mark_columns(watch, relation, keys || texts);
  call i18n_install.install_trigger(relation, 'i18n_row_changed', 'after update or delete', action);
  if (select relkind from pg_class where oid = relation) = 'p' then
    call i18n_install.install_trigger(relation, 'zz_i18n_row_key', 'before update', action);
  end if;
  call i18n_install.watch_truncate(relation, 'i18n_row_truncated', handler);

  -- For the next install, which has to know what the row_refs mean.
  update i18n_install.state set wanted = jsonb_set(wanted, '{rows}', wanted -> 'rows' || (
    select jsonb_agg(jsonb_build_object('table_schema', path[1], 'table_name', path[2], 'column_name', name,
      'key_columns', keys, 'key_types', i18n_install.types_of(relation, keys), 'watch', watch, 'place', place))
    from unnest(texts) with ordinality as listed (name, place), parse_ident(relation::text) as path)) where true;
end
$$;
