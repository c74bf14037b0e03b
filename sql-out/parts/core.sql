-- The interface: choosing a language, translating, storing translations, and finding gaps.
--
-- Creates  the functions and views of docs/sql.md.
-- Trusts   four functions that run as the owner: has_translations(), store_own_language(),
--          column_values() and collect(). Those that run once per row pin no search_path, for speed.
--          They run with the caller's rights, and qualify every name and operator.

create or replace function i18n_lib.role_in_effect() returns text
  language sql stable parallel safe
  return coalesce(nullif(current_setting('role'), 'none'), session_user::text) collate "default";

comment on function i18n_lib.role_in_effect() is
  'pg-gettext: The role after set role, else the login. Unlike current_user, never a function''s owner.';

create or replace function i18n.get_curr_lang(db_user text) returns text
  language plpgsql stable parallel safe
as $$
declare
  stored pg_catalog.text;
begin
  select chosen.lang into stored from i18n.i18n_curr_lang as chosen
  where chosen.db_user operator(pg_catalog.=) get_curr_lang.db_user collate pg_catalog."C";
  return stored;
end
$$;

comment on function i18n.get_curr_lang(text) is 'pg-gettext: A role''s stored language, or null.';

create or replace function i18n.get_curr_lang() returns text
  language sql stable parallel safe
  return case
    when current_setting('i18n.lang', true) <> '' then i18n.normalize_tag(current_setting('i18n.lang', true))
    else i18n.get_curr_lang(i18n_lib.role_in_effect())
  end;

comment on function i18n.get_curr_lang() is
  'pg-gettext: The setting i18n.lang, else the stored language of the role in effect, else null.';

create or replace function i18n.current_language() returns text
  language sql stable parallel safe
  return coalesce(i18n.get_curr_lang(), i18n.default_language());

comment on function i18n.current_language() is
  'pg-gettext: The chosen language, else the default language, else null.';

create or replace function i18n_lib.text_set(tag text default null) returns text
  language plpgsql stable parallel safe
as $$
declare
  typed pg_catalog.text collate pg_catalog."C" := coalesce(tag, pg_catalog.current_setting('i18n.lang', true));
  found_set pg_catalog.text;
begin
  if tag is null and (typed operator(pg_catalog.<>) '') is not true then
    select chosen.lang into typed from i18n.i18n_curr_lang as chosen
    where chosen.db_user operator(pg_catalog.=) i18n_lib.role_in_effect()::pg_catalog.name;
  end if;
  if typed operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Za-z]{2})?)?$' then
    return (select route.text_set from pg_catalog.unnest(pg_catalog.array_append(i18n.lineage(i18n.normalize_tag(typed)), ''))
      with ordinality as step (lang, place) join i18n.language_routes as route on route.lang operator(pg_catalog.=) step.lang
      order by step.place limit 1);
  end if;
  -- Such a tag has a route unless it reads as its language does. The empty tag's is for all others. One probe finds the best.
  typed := case when pg_catalog.length(typed) operator(pg_catalog.>) 3
    then pg_catalog.concat(pg_catalog.left(typed, -3), '_', pg_catalog.upper(pg_catalog.right(typed, 2))) else coalesce(typed, '') end;
  select route.text_set into found_set from i18n.language_routes as route where route.lang operator(pg_catalog.<=) typed
    and pg_catalog.array_position(array[typed, pg_catalog.split_part(typed, '_', 1), ''], route.lang) is not null
  order by route.lang desc limit 1;
  return found_set;
end
$$;

comment on function i18n_lib.text_set(text) is
  'pg-gettext: The set of resolved_texts for this language, or with null for the reader. A view asks once per statement.';

create or replace function i18n_lib.has_translations(tag text) returns boolean
  language plpgsql stable parallel safe security definer set search_path = pg_catalog, pg_temp
  set enable_seqscan = off set jit = off
as $$
begin
  return exists (select from i18n.i18n_translations where lang = tag collate "default" and trans <> '' and not fuzzy)
    or exists (select from i18n.i18n_row_translations where lang = tag collate "default" and trans <> '' and not fuzzy);
end
$$;

comment on function i18n_lib.has_translations(text) is
  'pg-gettext: Whether this very language has a translation, in the catalog or of a row.';

create or replace function i18n_lib.store_own_language(tag text) returns void
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tag is null then
    delete from i18n.i18n_curr_lang where db_user = i18n_lib.role_in_effect();
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (i18n_lib.role_in_effect(), tag)
    on conflict (db_user) do update set lang = excluded.lang;
  end if;
end
$$;

comment on function i18n_lib.store_own_language(text) is
  'pg-gettext: Stores, or with null forgets, the language of the role in effect and of no other.';

create or replace function i18n_lib.store_language(tag text, role name) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if role = i18n_lib.role_in_effect() then
    perform i18n_lib.store_own_language(tag);
  elsif not has_table_privilege('i18n.i18n_curr_lang', case when tag is null then 'delete' else 'update' end) then
    raise exception 'permission denied to % the language of role %', case when tag is null then 'unset' else 'set' end, role
      using errcode = 'insufficient_privilege', hint = 'Only that role and the owner of schema i18n may.';
  elsif tag is null then
    delete from i18n.i18n_curr_lang where db_user = role;
  elsif not exists (select from pg_roles where rolname = role) then
    raise exception 'role % does not exist', quote_nullable(role) using errcode = 'undefined_object';
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (role, tag) on conflict (db_user) do update set lang = excluded.lang;
  end if;
  return true;
end
$$;

comment on function i18n_lib.store_language(text, name) is 'pg-gettext: Stores, or with null forgets, a role''s language.';

create or replace function i18n.force_curr_lang(lang text, db_user name) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n_lib.store_language(i18n.require_tag(lang), db_user);

comment on function i18n.force_curr_lang(text, name) is
  'pg-gettext: Stores a role''s language, whether or not it has translations.';

create or replace function i18n.force_curr_lang(lang text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.force_curr_lang(lang, i18n_lib.role_in_effect()::name);

comment on function i18n.force_curr_lang(text) is
  'pg-gettext: Stores your language, whether or not it has translations.';

create or replace function i18n.set_curr_lang(lang text, db_user name) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if exists (
    select from unnest(i18n_lib.own_chain(i18n.require_tag(lang))) as step
    where step = any (i18n.lineage(i18n.source_language())) or i18n_lib.has_translations(step)
  ) then
    return i18n.force_curr_lang(lang, db_user);
  end if;
  raise notice 'language % has no translations, and was not set', i18n.require_tag(lang)
    using hint = 'i18n.force_curr_lang() sets it regardless.';
  return false;
end
$$;

comment on function i18n.set_curr_lang(text, name) is
  'pg-gettext: Stores a role''s language if it, a parent or a fallback has translations.';

create or replace function i18n.set_curr_lang(lang text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.set_curr_lang(lang, i18n_lib.role_in_effect()::name);

comment on function i18n.set_curr_lang(text) is
  'pg-gettext: Stores your language if it, a parent or a fallback has translations.';

create or replace function i18n.unset_curr_lang(db_user name) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as 'begin perform i18n_lib.store_language(null, db_user); end';

comment on function i18n.unset_curr_lang(name) is 'pg-gettext: Forgets a role''s stored language.';

create or replace function i18n.unset_curr_lang() returns void
  language sql set search_path = pg_catalog, pg_temp return i18n_lib.store_own_language(null);

comment on function i18n.unset_curr_lang() is 'pg-gettext: Forgets your stored language.';

create or replace function i18n.find_translation(context text, orig text, lang text) returns text
  language plpgsql stable parallel safe
as $$
declare
  wanted_set constant pg_catalog.text collate pg_catalog."C" := i18n_lib.text_set(coalesce(lang, ''));
  wanted_context constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(coalesce(context, ''));
  wanted_orig constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(orig);
  found_text pg_catalog.text;
begin
  select resolved.trans into found_text
  from i18n.resolved_texts as resolved
  where resolved.orig_key operator(pg_catalog.=) wanted_orig
    and resolved.text_set operator(pg_catalog.=) wanted_set
    and resolved.context_key operator(pg_catalog.=) wanted_context;
  return found_text;
end
$$;

comment on function i18n.find_translation(text, text, text) is
  'pg-gettext: The best translation for a reader of this language, or null.';

-- The planner makes a join of this. The subqueries keep it from expecting a tiny set or context.
create or replace function i18n.translation_of(orig text, context text default '') returns table (trans text, lang text)
  language sql stable parallel safe rows 1
begin atomic
  select resolved.trans, resolved.lang from i18n.resolved_texts as resolved
  where resolved.orig_key = i18n.lookup_key(orig collate "C") and resolved.text_set = (select i18n_lib.text_set())
    and resolved.context_key = (select i18n.lookup_key(coalesce(context, '') collate "C"));
end;

comment on function i18n.translation_of(text, text) is
  'pg-gettext: Your best translation and its language, or no row. For "left join ... on true".';

create or replace function i18n.tx_or_null(orig text) returns text
  language sql stable parallel safe
  return i18n.find_translation('', orig,
    coalesce(nullif(current_setting('i18n.lang', true), ''), i18n.get_curr_lang(i18n_lib.role_in_effect())));
comment on function i18n.tx_or_null(text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n.tx_or_null(orig text, lang text) returns text
  language sql stable parallel safe return i18n.find_translation('', orig, lang);
comment on function i18n.tx_or_null(text, text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n._(orig text) returns text
  language sql stable parallel safe return coalesce(i18n.tx_or_null(orig), orig);
comment on function i18n._(text) is 'pg-gettext: The text in your language, or the next best.';

create or replace function i18n._(orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation('', orig, lang), orig);
comment on function i18n._(text, text) is 'pg-gettext: The text in this language, or the next best.';

create or replace function i18n.pgettext(context text, orig text) returns text
  language sql stable parallel safe
  return coalesce(i18n.find_translation(context, orig,
    coalesce(nullif(current_setting('i18n.lang', true), ''), i18n.get_curr_lang(i18n_lib.role_in_effect()))), orig);
comment on function i18n.pgettext(text, text) is 'pg-gettext: _() within a context.';

create or replace function i18n.pgettext(context text, orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation(context, orig, lang), orig);
comment on function i18n.pgettext(text, text, text) is 'pg-gettext: _() within a context.';

create or replace function i18n.untranslate(trans text, lang text) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  return (select best.orig from unnest(i18n.language_chain(untranslate.lang) collate "default") with ordinality as step (lang, place),
    lateral (select own.orig from i18n.i18n_translations as own
      where own.lang = step.lang and own.trans = nullif(untranslate.trans, '') collate "default" and not own.fuzzy
      order by own.context, own.orig collate "C" limit 1) as best order by step.place limit 1);

comment on function i18n.untranslate(text, text) is
  'pg-gettext: The source string of a translation in this language''s chain, or null.';

create or replace function i18n.register_key(orig text, context text default '', plural text default null)
  returns text
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
declare
  wanted constant bytea := i18n.entry_key(coalesce(register_key.context, ''), register_key.orig);
begin
  -- With readersRegister, project.sql makes this function run as the owner.
  if coalesce(register_key.orig, '') = '' or not has_table_privilege('i18n.i18n_keys', 'insert') or exists (
    select from i18n.i18n_keys
    where i18n.entry_key(context, orig) = wanted and (plural is not null or register_key.plural is null)
  ) then
    return register_key.orig;
  elsif current_setting('transaction_read_only')::boolean then
    raise notice 'the transaction is read-only, so % was not registered', quote_literal(left(register_key.orig, 100));
    return register_key.orig;
  end if;
  perform i18n.lock_strings(array[register_key.orig], array[register_key.context]);
  insert into i18n.i18n_keys as known (orig, context, plural)
  values (register_key.orig, coalesce(register_key.context, ''), register_key.plural)
  on conflict (i18n.entry_key(context, orig)) do update set plural = excluded.plural
  where known.plural is null and excluded.plural is not null;
  return register_key.orig;
end
$$;

comment on function i18n.register_key(text, text, text) is
  'pg-gettext: Registers a string, with its context and plural, and returns it unchanged.';

create or replace function i18n.i18n(orig text) returns text
  language sql return i18n.register_key(orig);

comment on function i18n.i18n(text) is 'pg-gettext: Registers a string and returns it unchanged.';

create or replace function i18n.upd_tx(lang text, orig text, trans text, context text) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
begin
  if upd_tx.lang is null then
    raise exception 'no language was given or chosen for the translation of %', quote_nullable(left(upd_tx.orig, 100))
      using errcode = 'null_value_not_allowed', hint = 'Pass one as the first argument, or call i18n.force_curr_lang() first.';
  elsif coalesce(upd_tx.orig, '') = '' then
    raise exception 'the source string of a translation is null or empty' using errcode = 'invalid_parameter_value';
  elsif coalesce(upd_tx.trans, '') = '' then
    return false;
  end if;
  -- The string before any row, so that two writers of one string cannot deadlock.
  perform i18n.lock_strings(array[upd_tx.orig], array[upd_tx.context], array[i18n.require_tag(upd_tx.lang)]);
  insert into i18n.i18n_keys (orig, context) select upd_tx.orig, coalesce(upd_tx.context, '')
  where not exists (select from i18n.i18n_keys where i18n.entry_key(context, orig) = i18n.entry_key(coalesce(upd_tx.context, ''), upd_tx.orig))
  on conflict do nothing;
  insert into i18n.i18n_translations as own (lang, orig, trans, context)
  values (upd_tx.lang, upd_tx.orig, upd_tx.trans, upd_tx.context)
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = false
  where own.trans <> excluded.trans or own.fuzzy;
  return true;
end
$$;

comment on function i18n.upd_tx(text, text, text, text) is
  'pg-gettext: Registers a string in a context and stores its translation. A blank stores nothing, and gives false.';

create or replace function i18n.upd_tx(lang text, orig text, trans text) returns boolean
  language sql return i18n.upd_tx(lang, orig, trans, '');
comment on function i18n.upd_tx(text, text, text) is 'pg-gettext: Registers a string and stores its translation.';

create or replace function i18n.upd_tx(orig text, trans text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.upd_tx(i18n.current_language(), orig, trans, '');
comment on function i18n.upd_tx(text, text) is 'pg-gettext: The same in your language.';

-- Every reader sees the keys, so they must not give away rows that a policy hides, maybe below a view.
create or replace function i18n.collects_by_default(relation regclass) returns boolean
  language sql stable set search_path = pg_catalog, pg_temp
  return (select not bool_or(relrowsecurity or relkind = 'v') from pg_class
    where oid = relation or oid in (select relid from pg_partition_ancestors(relation)));

comment on function i18n.collects_by_default(regclass) is
  'pg-gettext: Whether collect() reads a table for which the config does not say.';

create or replace function i18n_lib.column_values() returns table (context text, orig text, per_row boolean)
  language plpgsql stable security definer rows 10000 set search_path = pg_catalog, pg_temp
as $$
begin
  return query execute (
    select format('select context, orig collate "default", bool_and(per_row) from (%s) as present (context, orig, per_row)
      where orig <> '''' group by context, orig',
      coalesce(string_agg(distinct format('select %L::text, %I::text collate "C", %L::boolean from %s',
        declared.context, column_name, declared.per_row, relation), ' union all '), 'select ''''::text, '''', true'))
    from i18n.v_declared_columns as declared, cast(format('%I.%I', table_schema, table_name) as regclass) as relation
    where coalesce(declared.collect, i18n.collects_by_default(relation)));
end
$$;

comment on function i18n_lib.column_values() is
  'pg-gettext: The present values of the columns that collect() reads, and whether only perRow columns have them.';

create or replace function i18n.collect() returns bigint
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  added bigint;
begin
  insert into i18n.i18n_keys (context, orig)
  select context, orig from i18n_lib.column_values() left join i18n.i18n_keys as known using (context, orig)
  where known.id is null order by context collate "C", orig collate "C"
  on conflict do nothing;
  get diagnostics added = row_count;
  perform i18n_internal.analyze_if_changed('i18n.i18n_keys', 'orig, context, id', added);
  return added;
end
$$;

comment on function i18n.collect() is
  'pg-gettext: Registers the present values of the declared columns, and returns how many were new.';

create or replace function i18n.reported_languages() returns setof text
  language sql stable parallel safe rows 5 set search_path = pg_catalog, pg_temp
as $$
  select unnest(i18n.configured_languages() || i18n.default_language())
  union select lang from i18n.i18n_languages
  union select lang from i18n.i18n_curr_lang
  except values (i18n.source_language()), (null)
$$;

comment on function i18n.reported_languages() is
  'pg-gettext: The languages that are configured, added or stored for a role, but for the source language.';

call i18n_install.install_view('i18n', 'v_sources',
  'pg-gettext: The strings to translate in the catalog: the keys, and the present values that are no keys yet.', $view$
  select context, orig, known.plural, known.id as key_id
  from i18n.i18n_keys as known full join i18n_lib.column_values() as present using (context, orig)
  where present.per_row is not true or known.plural is not null  -- What only perRow columns have is counted by row.
    or exists (select from unnest(known.locations) as place where place !~ '^database:')
$view$);

create or replace procedure i18n.release_table(relation regclass)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  execute array_to_string(array(
    -- Reading such a view fails, and the error says why.
    select format('create or replace view %s with (security_invoker = true) as select %s where %L::text::boolean',
      view_id, string_agg(format('null::%s %s as %I', format_type(atttypid, atttypmod),
        'collate ' || nullif(attcollation, 0)::regcollation, attname), ', ' order by attnum),
      'this view is released: run the install of pg-gettext')
    from (select distinct to_regclass(format('%I.%I', table_schema, view_name)) from i18n.v_declared_columns) as ours (view_id)
    join pg_attribute on attrelid = view_id
    where view_id in (select ev_class from pg_rewrite join pg_depend on objid = oid where refobjid = relation)
    group by view_id
    union
    select format('drop policy %I on %s', polname, polrelid::regclass)
    from pg_policy join pg_depend on objid = oid
    where refobjid = relation and obj_description(oid, 'pg_policy') like 'pg-gettext%'), '; ');
end
$$;

comment on procedure i18n.release_table(regclass) is
  'pg-gettext: Lets you drop or retype any column until the next install. The views keep their grants.';
