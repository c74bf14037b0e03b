--
-- PostgreSQL database dump
--



-- Dumped from database version 15.20 (Debian 15.20-0+deb12u1)
-- Dumped by pg_dump version 15.20 (Debian 15.20-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: i18n; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA i18n;


--
-- Name: SCHEMA i18n; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON SCHEMA i18n IS 'pg-gettext: Translations for the data in this database.';


--
-- Name: i18n_internal; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA i18n_internal;


--
-- Name: SCHEMA i18n_internal; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON SCHEMA i18n_internal IS 'pg-gettext: Texts that only the views may read. Grant no usage on it.';


--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;


--
-- Name: EXTENSION pg_trgm; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';


--
-- Name: find_translation(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.find_translation(context text, orig text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
declare
  tag pg_catalog.text := pg_catalog.current_setting('i18n.lang', true);
  reader constant pg_catalog.text collate pg_catalog."C" := i18n.role_in_effect();
  wanted_context constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(coalesce(context, ''));
  wanted_orig constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(orig);
  found_set pg_catalog.text;
  found_text pg_catalog.text;
begin
  -- This runs once per row, so one query finds both the role's language and the text.
  if (tag operator(pg_catalog.<>) '') is not true then
    select stored.lang, stored.text_set, (
      select resolved.trans from i18n.resolved_texts as resolved
      where resolved.text_set operator(pg_catalog.=) stored.text_set
        and resolved.context_key operator(pg_catalog.=) wanted_context
        and resolved.orig_key operator(pg_catalog.=) wanted_orig)
    into tag, found_set, found_text
    from i18n.role_routes as stored
    where i18n.prefer_index(stored.db_user) operator(pg_catalog.=) reader;
  end if;
  return case when found_set is null then i18n.find_translation(context, orig, tag) else found_text end;
end
$$;


--
-- Name: FUNCTION find_translation(context text, orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.find_translation(context text, orig text) IS 'pg-gettext: The best translation for this reader, or null.';


--
-- Name: _(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n._(orig text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(i18n.find_translation(''::text, orig), orig);


--
-- Name: FUNCTION _(orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n._(orig text) IS 'pg-gettext: The text in your language, or the next best.';


--
-- Name: find_translation(text, text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.find_translation(context text, orig text, lang text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
declare
  wanted_set constant pg_catalog.text collate pg_catalog."C" := i18n.text_set_for(lang);
  wanted_context constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(coalesce(context, ''));
  wanted_orig constant pg_catalog.text collate pg_catalog."C" := i18n.lookup_key(orig);
  found_text pg_catalog.text;
begin
  select resolved.trans into found_text
  from i18n.resolved_texts as resolved
  where resolved.text_set operator(pg_catalog.=) wanted_set
    and resolved.context_key operator(pg_catalog.=) wanted_context
    and resolved.orig_key operator(pg_catalog.=) wanted_orig;
  return found_text;
end
$$;


--
-- Name: FUNCTION find_translation(context text, orig text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.find_translation(context text, orig text, lang text) IS 'pg-gettext: The best translation for a reader of this language, or null.';


--
-- Name: _(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n._(orig text, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(i18n.find_translation(''::text, orig, lang), orig);


--
-- Name: FUNCTION _(orig text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n._(orig text, lang text) IS 'pg-gettext: The text in this language, or the next best.';


--
-- Name: after_plural_rule_change(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.after_plural_rule_change() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  notify i18n_catalog;
  return null;
end
$$;


--
-- Name: FUNCTION after_plural_rule_change(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.after_plural_rule_change() IS 'pg-gettext: Notifies channel i18n_catalog.';


--
-- Name: after_replication_or_truncate(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.after_replication_or_truncate() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if not i18n.resolves_here() then
    return null;
  end if;
  perform i18n.lock_catalog();
  if tg_op = 'TRUNCATE' or i18n.routes_outdated(array[old.lang, new.lang]) then
    perform i18n.refresh_routes();
  end if;
  perform i18n.refresh_entries(stale.text_set, array[changed.context], array[changed.orig])
  from (values (old.lang, old.context, old.orig), (new.lang, new.context, new.orig)) as changed (lang, context, orig)
  join (select distinct text_set from i18n.language_routes) as stale
    on changed.lang = any (string_to_array(stale.text_set, ' '));
  perform i18n.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', 1);
  notify i18n_catalog;
  return null;
end
$$;


--
-- Name: FUNCTION after_replication_or_truncate(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.after_replication_or_truncate() IS 'pg-gettext: The same for truncate, and for logical replication, which fires no statement trigger.';


--
-- Name: after_stored_language_change(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.after_stored_language_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  wanted i18n.language_routes;
  held i18n.language_routes;
begin
  if not i18n.resolves_here() then
    return null;
  end if;
  delete from i18n.role_routes where db_user = old.db_user::text or tg_op = 'TRUNCATE';
  if new.db_user is not null then
    wanted := i18n.route_for(new.lang);
    -- While the routes are changing, go without one rather than wait.
    select * into held from i18n.language_routes
    where (lang, text_set) = (wanted.lang, wanted.text_set)
    for key share skip locked;
    insert into i18n.role_routes values (new.db_user, new.lang, held.lang, held.text_set)
    on conflict (db_user) do update
    set (lang, route, text_set) = (excluded.lang, excluded.route, excluded.text_set);
  end if;
  return null;
end
$$;


--
-- Name: FUNCTION after_stored_language_change(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.after_stored_language_change() IS 'pg-gettext: Carries a change of i18n_curr_lang into role_routes.';


--
-- Name: after_translations_change(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.after_translations_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  changed_rows constant text := case tg_op
    when 'INSERT' then 'new_rows'
    when 'DELETE' then 'old_rows'
    else '(table old_rows union all table new_rows)'
  end;
  langs text[];
  changed_count bigint;
  built_sets text[] := array[]::text[];
  stale_sets text[];
  batch_lang text;
  contexts text[];
  origs text[];
begin
  execute format('select array_agg(lang), sum(rows)::bigint from (
      select lang, count(*) as rows from %s as changed group by lang) as counted', changed_rows)
    into langs, changed_count;
  if langs is null then
    return null;
  end if;
  perform i18n.analyze_if_changed('i18n.i18n_translations', 'lang, context, fuzzy', changed_count);

  if i18n.routes_outdated(langs) then
    built_sets := i18n.refresh_routes();
  end if;

  stale_sets := array(
    select distinct text_set from i18n.language_routes
    where string_to_array(text_set, ' ') && langs and text_set <> all (built_sets));
  if stale_sets <> '{}' then
    for batch_lang, contexts, origs in execute format('
      select lang, array_agg(context), array_agg(orig)
      from (select *, row_number() over () / 10000 as batch from %s as changed) as numbered
      group by batch, lang', changed_rows)
    loop
      perform i18n.refresh_entries(stale_set, contexts, origs)
      from unnest(stale_sets) as stale_set
      where batch_lang = any (string_to_array(stale_set, ' '));
    end loop;
    perform i18n.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', changed_count);
  end if;

  notify i18n_catalog;
  return null;
end
$$;


--
-- Name: FUNCTION after_translations_change(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.after_translations_change() IS 'pg-gettext: Carries a change of translations into resolved_texts, and notifies channel i18n_catalog.';


--
-- Name: alphabetical(anyelement, integer, jsonb, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.alphabetical(view_row anyelement, page_size integer DEFAULT NULL::integer, after jsonb DEFAULT NULL::jsonb, column_name text DEFAULT NULL::text) RETURNS SETOF anyelement
    LANGUAGE plpgsql STABLE ROWS 100
    AS $$
begin
  return query execute i18n.alphabetical_query(pg_catalog.pg_typeof(view_row), after, column_name) using page_size;
end
$$;


--
-- Name: FUNCTION alphabetical(view_row anyelement, page_size integer, after jsonb, column_name text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.alphabetical(view_row anyelement, page_size integer, after jsonb, column_name text) IS 'pg-gettext: A page of a translated view in the reader''s alphabetical order, from after a given row.';


--
-- Name: alphabetical_query(regtype, jsonb, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.alphabetical_query(view_type regtype, after jsonb, wanted_column text) RETURNS text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $_$
declare
  view_id constant regclass := to_regclass(view_type::text);
  view_path constant text[] collate "default" := parse_ident(view_id::text, false);
  listed record;
  source text;
  lang text;
  sort_collation text;
  key_name text;
  key_type regtype;
  select_list text;
  names name[];
  types regtype[];
  sorting text[];
  bounds text[];
  complete boolean := true;
begin
  select table_schema, table_name, view_name, translated_name, key_columns, indexed into listed
  from i18n.v_declared_columns
  where array[table_schema, view_name] = view_path and translated_name = coalesce(wanted_column, translated_name)
  limit 1;
  if not found then
    raise exception '% is no translated view, or has no translated column %', view_type, quote_nullable(wanted_column)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.alphabetical(null::v_product, 80).';
  end if;

  if listed.indexed then
    lang := i18n.current_indexed_language();
    source := format('i18n.ordered_%s where "pg-gettext lang" operator(pg_catalog.=) %L',
      left(encode(sha256(convert_to(i18n.row_ref(listed.table_schema, listed.view_name), 'UTF8')), 'hex'), 12), lang);
  else
    lang := i18n.current_language();
    source := format('%s where true', view_id);
  end if;
  if listed.key_columns = '{}' then
    listed.key_columns := array(
      select attname::text from pg_constraint, unnest(conkey) with ordinality as part (number, place), pg_attribute
      where conrelid = format('%I.%I', listed.table_schema, listed.table_name)::regclass and contype = 'p'
        and (attrelid, attnum) = (conrelid, part.number)
      order by place);
  end if;

  sort_collation := i18n.collation_for(nullif(lang, ''));
  sorting := array[i18n.sort_text(quote_ident(listed.translated_name), sort_collation)];
  bounds := array[i18n.sort_text(quote_nullable(after ->> listed.translated_name), sort_collation)];
  select array_agg(attname order by attnum), array_agg(atttypid order by attnum),
    string_agg(quote_ident(attname), ', ' order by attnum)
  into names, types, select_list from pg_attribute where attrelid = view_id;
  for place in 1 .. cardinality(listed.key_columns) loop
    key_name := listed.key_columns[place];
    key_type := types[array_position(names, key_name::name)];
    complete := complete and key_type is not null and after ->> key_name is not null;
    continue when key_type is null;
    sorting := sorting || i18n.sort_key(
      quote_ident(case when listed.indexed then 'pg-gettext key ' || place else key_name end), key_type);
    bounds := bounds || quote_nullable(after ->> key_name);
  end loop;

  if after is not null then
    if not complete or listed.key_columns = '{}' or after -> listed.translated_name is null then
      raise exception '"after" needs the last row''s %, and its key (%)',
        listed.translated_name, array_to_string(listed.key_columns, ', ')
        using errcode = 'invalid_parameter_value',
          hint = 'Pass that row as JSON. The view must have the columns of the table''s primary key, or of "key".';
    end if;
    source := format('%s and (%s) operator(pg_catalog.>) (%s)',
      source, array_to_string(sorting, ', '), array_to_string(bounds, ', '));
  end if;
  return format('select %s from %s order by %s limit $1', select_list, source, array_to_string(sorting, ', '));
end
$_$;


--
-- Name: FUNCTION alphabetical_query(view_type regtype, after jsonb, wanted_column text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.alphabetical_query(view_type regtype, after jsonb, wanted_column text) IS 'pg-gettext: The query that alphabetical() runs, with $1 for the size of the page.';


--
-- Name: analyze_if_changed(regclass, text, bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.analyze_if_changed(relation regclass, column_list text, rows_written bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET client_min_messages TO 'error'
    AS $$
begin
  perform from pg_class
  where oid = relation
    and (rows_written > greatest(500, reltuples / 5)
      or pg_relation_size(relation) / current_setting('block_size')::integer > relpages * 1.5 + 2);
  if found then
    execute format('analyze (skip_locked) %s (%s)', relation, column_list);
  end if;
end
$$;


--
-- Name: FUNCTION analyze_if_changed(relation regclass, column_list text, rows_written bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.analyze_if_changed(relation regclass, column_list text, rows_written bigint) IS 'pg-gettext: Gives the planner statistics right after a bulk load, before autovacuum comes by.';


--
-- Name: available_languages(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.available_languages(prefix text DEFAULT ''::text) RETURNS text[]
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  sources constant text[] collate "C" := i18n.lineage(i18n.source_language());
begin
  return array(
    select lang
    from (
      select unnest(sources || i18n.configured_languages())
      union
      select jsonb_object_keys(i18n.configured_fallbacks())
      union
      select lang from i18n.language_routes where starts_with(lang, prefix collate "C")
    ) as known (lang)
    where case
      when not starts_with(lang, prefix collate "C") then false
      when i18n.configured_fallbacks() -> lang is not null then i18n.is_available(lang)
      else lang = any (sources) or i18n.has_translations(lang)
    end
    order by lang);
end
$$;


--
-- Name: FUNCTION available_languages(prefix text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.available_languages(prefix text) IS 'pg-gettext: The source language, and the languages with translations or with a fallback that has some.';


--
-- Name: before_plural_rule_change(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.before_plural_rule_change() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  parsed i18n.i18n_plural_rules := i18n.parse_plural_forms(new.plural_forms);
begin
  parsed.lang := i18n.require_tag(new.lang);
  return parsed;
end
$$;


--
-- Name: FUNCTION before_plural_rule_change(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.before_plural_rule_change() IS 'pg-gettext: Parses a header when it is written, so that no reader meets a bad one.';


--
-- Name: before_translations_change(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.before_translations_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  perform i18n.lock_catalog();
  return null;
end
$$;


--
-- Name: FUNCTION before_translations_change(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.before_translations_change() IS 'pg-gettext: Queues a writer before it locks any row, so that two writers cannot deadlock.';


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: i18n_plural_rules; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_plural_rules (
    lang text NOT NULL,
    plural_forms text NOT NULL,
    form_count integer NOT NULL,
    postfix text[] NOT NULL
);


--
-- Name: TABLE i18n_plural_rules; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_plural_rules IS 'pg-gettext: Plural-Forms headers, which come before the built-in rules. Write lang and plural_forms.';


--
-- Name: COLUMN i18n_plural_rules.form_count; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_plural_rules.form_count IS 'Derived. The header''s nplurals.';


--
-- Name: COLUMN i18n_plural_rules.postfix; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_plural_rules.postfix IS 'Derived. The header''s expression, parsed.';


--
-- Name: built_in_plural_rule(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.built_in_plural_rule(tag text) RETURNS i18n.i18n_plural_rules
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  -- The headers are constants, so a session parses each at most once.
  case tag collate "C"
    when 'af', 'ast', 'az', 'bg', 'bn', 'ca', 'da', 'de', 'el', 'en', 'eo', 'es', 'et', 'eu',
         'fi', 'fo', 'fur', 'fy', 'gl', 'gsw', 'gu', 'he', 'hi', 'hu', 'ia', 'it', 'ka', 'kn',
         'ku', 'lb', 'ml', 'mn', 'mr', 'nb', 'nds', 'ne', 'nl', 'nn', 'no', 'or', 'pa', 'ps',
         'pt', 'rm', 'si', 'so', 'sq', 'sv', 'sw', 'ta', 'te', 'tk', 'tr', 'ur', 'xh', 'zu' then
      return i18n.parse_plural_forms('nplurals=2; plural=(n != 1);');
    when 'bo', 'id', 'ja', 'jv', 'km', 'ko', 'lo', 'ms', 'my', 'th', 'vi', 'yue', 'zh' then
      return i18n.parse_plural_forms('nplurals=1; plural=0;');
    when 'am', 'br', 'fa', 'fil', 'fr', 'hy', 'kab', 'ln', 'mg', 'oc', 'pt_BR', 'ti', 'tl',
         'wa' then
      return i18n.parse_plural_forms('nplurals=2; plural=(n > 1);');
    when 'is', 'mk' then
      return i18n.parse_plural_forms('nplurals=2; plural=(n%10!=1 || n%100==11);');
    when 'be', 'bs', 'hr', 'ru', 'sr', 'uk' then
      return i18n.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'csb', 'pl' then
      return i18n.parse_plural_forms('nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'cs', 'sk' then
      return i18n.parse_plural_forms('nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;');
    when 'lv' then
      return i18n.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);');
    when 'lt' then
      return i18n.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'ro' then
      return i18n.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;');
    when 'ga' then
      return i18n.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;');
    when 'sl' then
      return i18n.parse_plural_forms('nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);');
    when 'gd' then
      return i18n.parse_plural_forms('nplurals=4; plural=(n==1 || n==11) ? 0 : (n==2 || n==12) ? 1 : (n>2 && n<20) ? 2 : 3;');
    when 'mt' then
      return i18n.parse_plural_forms('nplurals=4; plural=n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3;');
    when 'cy' then
      return i18n.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5;');
    when 'ar' then
      return i18n.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;');
    else
      return null;
  end case;
end
$$;


--
-- Name: FUNCTION built_in_plural_rule(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.built_in_plural_rule(tag text) IS 'pg-gettext: The usual plural rule of this very tag, or null.';


--
-- Name: check_table(text, text, text[], text[], text[]); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.check_table(IN schema_name text, IN table_name text, IN text_columns text[], IN other_columns text[], IN added_columns text[])
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  full_name constant text := format('%I.%I', schema_name, table_name);
  relation constant regclass := to_regclass(full_name);
  names text;
begin
  if relation is null then
    raise exception 'table % does not exist', full_name
      using errcode = 'undefined_table',
        hint = 'Create it first, or correct the config. Names are taken exactly as written.';
  end if;

  select string_agg(distinct quote_ident(name), ', ') into names
  from unnest(text_columns || other_columns) as name
  where not exists (select from pg_attribute where attrelid = relation and attname = name and attnum > 0);
  if names is not null then
    raise exception 'column % of table % does not exist', names, full_name
      using errcode = 'undefined_column',
        hint = 'Correct the config. Names are taken exactly as written.';
  end if;

  select string_agg(format('%I (%s)', attname, format_type(atttypid, atttypmod)), ', ') into names
  from pg_attribute join pg_type on pg_type.oid = atttypid
  where attrelid = relation and attname = any (text_columns) and typcategory not in ('S', 'E');
  if names is not null then
    raise exception 'column % of table % is not text, and cannot be translated', names, full_name
      using errcode = 'datatype_mismatch',
        hint = 'Translated columns are text, varchar, citext, an enum, or a domain over one.';
  end if;

  select string_agg(quote_ident(attname), ', ') into names
  from pg_attribute where attrelid = relation and attname = any (added_columns);
  if names is not null then
    raise exception 'table % already has a column %', full_name, names
      using errcode = 'duplicate_column', hint = 'Give the translated column another name with "as".';
  end if;

  execute format('select from %s limit 0', relation);
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock on table %', current_setting('lock_timeout'), full_name
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;


--
-- Name: PROCEDURE check_table(IN schema_name text, IN table_name text, IN text_columns text[], IN other_columns text[], IN added_columns text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.check_table(IN schema_name text, IN table_name text, IN text_columns text[], IN other_columns text[], IN added_columns text[]) IS 'pg-gettext: Names what keeps a declared table from getting its view.';


--
-- Name: collation_for(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.collation_for(tag text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  step text collate "C";
  name text;
begin
  foreach step in array coalesce(i18n.lineage(i18n.normalize_tag(coalesce(tag, i18n.source_language()))), '{}') loop
    -- ICU says sr-Latn for sr@latin.
    name := format('pg_catalog.%I', case
      when step like '%@%' then concat_ws('-', substring(step from '^[a-z]+'), nullif(i18n.script_of(step), ''))
      else left(replace(step, '_', '-'), 50)
    end || '-x-icu');
    if to_regcollation(name) is not null then
      return name;
    end if;
  end loop;
  return 'pg_catalog."default"';
end
$$;


--
-- Name: FUNCTION collation_for(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.collation_for(tag text) IS 'pg-gettext: The ICU collation of a language or its parent, else the default one. Quoted, to follow "collate".';


--
-- Name: collect(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.collect() RETURNS bigint
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  source record;
  added bigint;
  total bigint := 0;
begin
  for source in
    select distinct relation, declared.column_name, declared.context
    from i18n.v_declared_columns as declared,
      cast(format('%I.%I', table_schema, table_name) as regclass) as relation
    where coalesce(declared.collect, i18n.collects_by_default(relation))
    order by 1, 2, 3
  loop
    execute format($insert$
      insert into i18n.i18n_keys (orig, context)
      select present.orig, $1
      from (select distinct %I::text collate "C" from %s) as present (orig)
      where present.orig <> ''
        and not exists (select from i18n.i18n_keys as known where known.orig = present.orig and known.context = $1)
      order by present.orig
      on conflict do nothing
    $insert$, source.column_name, source.relation) using source.context;
    get diagnostics added = row_count;
    total := total + added;
  end loop;
  perform i18n.analyze_if_changed('i18n.i18n_keys', 'orig, context, id', total);
  return total;
end
$_$;


--
-- Name: FUNCTION collect(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.collect() IS 'pg-gettext: Registers the present values of the declared columns, and returns how many were new.';


--
-- Name: collects_by_default(regclass); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.collects_by_default(relation regclass) RETURNS boolean
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  -- Every reader sees the keys, so they must not give away rows that a policy hides. A view may
  -- stand on a table that has one.
  select not bool_or(relrowsecurity or relkind = 'v') from pg_class
  where oid = relation or oid in (select relid from pg_partition_ancestors(relation))
$$;


--
-- Name: FUNCTION collects_by_default(relation regclass); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.collects_by_default(relation regclass) IS 'pg-gettext: Whether collect() reads a table for which the config does not say.';


--
-- Name: configured_fallbacks(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.configured_fallbacks() RETURNS jsonb
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN '{"gsw": ["de"]}'::jsonb;


--
-- Name: FUNCTION configured_fallbacks(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.configured_fallbacks() IS 'pg-gettext: For each language with fallbacks, all the languages that they lead to.';


--
-- Name: configured_languages(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.configured_languages() RETURNS text[]
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN ARRAY['de'::text, 'pl'::text];


--
-- Name: FUNCTION configured_languages(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.configured_languages() IS 'pg-gettext: The languages of the config.';


--
-- Name: configured_roles(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.configured_roles() RETURNS text[]
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN ARRAY['public'::text, NULL::text];


--
-- Name: FUNCTION configured_roles(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.configured_roles() IS 'pg-gettext: The reader and the translator role.';


--
-- Name: current_indexed_language(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.current_indexed_language() RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $_$
declare
  -- What each tag is served that is not served the same as its parent. The empty tag is all others.
  served constant pg_catalog.jsonb := '{"":"","az_IR":"","de":"de","en":"","gsw":"de","mn_CN":"","pa_PK":"","pl":"pl","uz_AF":"","zh_CN":"","zh_HK":"","zh_MO":"","zh_SG":"","zh_TW":""}'::pg_catalog.jsonb;
  tag pg_catalog.text collate pg_catalog."C" := pg_catalog.current_setting('i18n.lang', true);
begin
  if (tag operator(pg_catalog.<>) '') is not true then
    select stored.lang into tag from i18n.role_routes as stored
    where i18n.prefer_index(stored.db_user) operator(pg_catalog.=) i18n.role_in_effect();
  end if;
  if tag operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Z]{2})?)?$' then
    return coalesce((
      select step.lang from pg_catalog.unnest(i18n.language_chain(tag)) with ordinality as step (lang, place)
      where step.lang operator(pg_catalog.=) any (i18n.configured_languages())
      order by step.place limit 1), '');
  end if;
  return coalesce(
    served operator(pg_catalog.->>) pg_catalog.replace(tag, '-', '_'),
    served operator(pg_catalog.->>) pg_catalog.split_part(pg_catalog.replace(tag, '-', '_'), '_', 1),
    served operator(pg_catalog.->>) '');
end
$_$;


--
-- Name: FUNCTION current_indexed_language(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.current_indexed_language() IS 'pg-gettext: The first language of this reader''s chain that is in the config. Empty for the source.';


--
-- Name: default_language(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.default_language() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN NULL::text;


--
-- Name: FUNCTION default_language(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.default_language() IS 'pg-gettext: The language of users who chose none.';


--
-- Name: get_curr_lang(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.get_curr_lang(db_user text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  return (
    select chosen.lang from i18n.i18n_curr_lang as chosen
    where chosen.db_user = get_curr_lang.db_user collate "C");
end
$$;


--
-- Name: FUNCTION get_curr_lang(db_user text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.get_curr_lang(db_user text) IS 'pg-gettext: A role''s stored language, or null.';


--
-- Name: normalize_tag(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.normalize_tag(tag text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  -- In a Turkish locale, the upper case of i is not I.
  typed constant text collate "C" := tag;
  parts text[] collate "C";
  subtags text[] collate "C";
begin
  if typed ~ '^[a-z]{2,3}(_[A-Z]{2})?$' then
    return typed;
  end if;
  parts := regexp_match(typed,
    '^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$', 'i');
  if parts is null then
    return null;
  end if;
  subtags := string_to_array(replace(parts[1], '-', '_'), '_');
  for place in 1 .. cardinality(subtags) loop
    subtags[place] := case
      when place = 1 then lower(subtags[place])
      when length(subtags[place]) = 2 then upper(subtags[place])
      when place = 2 and initcap(subtags[place]) = any (i18n.known_scripts()) then initcap(subtags[place])
      else subtags[place]
    end;
  end loop;
  return concat(array_to_string(subtags, '_'), lower(parts[2]));
end
$_$;


--
-- Name: FUNCTION normalize_tag(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.normalize_tag(tag text) IS 'pg-gettext: de_AT for de-at or de_AT.UTF-8. Null for text that is no language tag.';


--
-- Name: role_in_effect(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.role_in_effect() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN (COALESCE(NULLIF(current_setting('role'::text), 'none'::text), (SESSION_USER)::text) COLLATE "default");


--
-- Name: FUNCTION role_in_effect(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.role_in_effect() IS 'pg-gettext: The role after set role, else the login. Unlike current_user, never a function''s owner.';


--
-- Name: get_curr_lang(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.get_curr_lang() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE WHEN (current_setting('i18n.lang'::text, true) <> ''::text) THEN i18n.normalize_tag(current_setting('i18n.lang'::text, true)) ELSE i18n.get_curr_lang(i18n.role_in_effect()) END;


--
-- Name: FUNCTION get_curr_lang(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.get_curr_lang() IS 'pg-gettext: The setting i18n.lang, else the stored language of the role in effect, else null.';


--
-- Name: current_language(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.current_language() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(i18n.get_curr_lang(), i18n.default_language());


--
-- Name: FUNCTION current_language(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.current_language() IS 'pg-gettext: The chosen language, else the default language, else null.';


--
-- Name: current_text_set(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.current_text_set() RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
declare
  tag pg_catalog.text := pg_catalog.current_setting('i18n.lang', true);
  found_set pg_catalog.text;
begin
  if (tag operator(pg_catalog.<>) '') is not true then
    select stored.lang, stored.text_set into tag, found_set
    from i18n.role_routes as stored
    where i18n.prefer_index(stored.db_user) operator(pg_catalog.=) i18n.role_in_effect();
  end if;
  return coalesce(found_set, i18n.text_set_for(tag));
end
$$;


--
-- Name: FUNCTION current_text_set(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.current_text_set() IS 'pg-gettext: The set of resolved_texts that this reader gets. A view asks once per statement.';


--
-- Name: require_tag(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.require_tag(tag text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: FUNCTION require_tag(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.require_tag(tag text) IS 'pg-gettext: The normalized tag, or an error.';


--
-- Name: row_ref(text[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.row_ref(VARIADIC parts text[]) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN ('row:'::text || (array_to_json(parts))::text);


--
-- Name: FUNCTION row_ref(VARIADIC parts text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.row_ref(VARIADIC parts text[]) IS 'pg-gettext: The name of one row''s text, from its schema, table, column and key values.';


--
-- Name: row_ref_parts(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.row_ref_parts(row_ref text) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
begin
  if (row_ref collate "C" ~ E'^row:[[] *("([^"\\\\]|\\\\.)*" *, *){3,}"([^"\\\\]|\\\\.)*" *[]]$') is not true then
    raise exception '% does not name a row''s text', quote_nullable(left(row_ref, 200))
      using errcode = 'invalid_parameter_value',
        hint = 'Write one like row:["public","product","name","17"], or call i18n.row_ref().';
  end if;
  return array(select json_array_elements_text(substr(row_ref, 5)::json));
end
$_$;


--
-- Name: FUNCTION row_ref_parts(row_ref text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.row_ref_parts(row_ref text) IS 'pg-gettext: The reverse of row_ref, or an error.';


--
-- Name: row_source(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.row_source(row_ref text) RETURNS text
    LANGUAGE plpgsql STABLE
    AS $$
#variable_conflict use_variable
begin
  if pg_catalog.starts_with(row_ref, 'row:["public","product","name",') then
    return (
      select source.name::pg_catalog.text from public.product as source
      where i18n.same_key(source.id, i18n.parse_key((i18n.row_ref_parts(row_ref))[4], (null::public.product).id))
        and i18n.row_ref('public', 'product', 'name', i18n.key_text(source.id) collate pg_catalog."C") operator(pg_catalog.=) row_ref
        and pg_catalog.octet_length(source.name::pg_catalog.text) operator(pg_catalog.>) 0);
  end if;
  return null;
exception when insufficient_privilege or undefined_table then
  return null;
end
$$;


--
-- Name: FUNCTION row_source(row_ref text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.row_source(row_ref text) IS 'pg-gettext: The source text that a row_ref names. Null if it is empty, gone or hidden from you.';


--
-- Name: i18n_row_translations; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_row_translations (
    row_ref text NOT NULL COLLATE pg_catalog."C",
    lang text NOT NULL,
    orig text NOT NULL,
    trans text NOT NULL,
    fuzzy boolean DEFAULT false NOT NULL
);


--
-- Name: TABLE i18n_row_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_row_translations IS 'pg-gettext: The translations of single rows. Others use v_row_translations and upd_row_tx.';


--
-- Name: COLUMN i18n_row_translations.orig; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_row_translations.orig IS 'The source text that was translated. Once the row has another, the translation is stale.';


--
-- Name: row_translations; Type: VIEW; Schema: i18n_internal; Owner: -
--

CREATE VIEW i18n_internal.row_translations AS
 SELECT i18n_row_translations.row_ref,
    i18n_row_translations.lang,
    i18n_row_translations.orig,
    i18n_row_translations.trans,
    i18n_row_translations.fuzzy
   FROM i18n.i18n_row_translations;


--
-- Name: VIEW row_translations; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.row_translations IS 'pg-gettext: The views'' way to i18n_row_translations.';


--
-- Name: delete_row_tx(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.delete_row_tx(row_ref text, lang text) RETURNS boolean
    LANGUAGE sql
    BEGIN ATOMIC
 WITH deleted AS (
          DELETE FROM i18n_internal.row_translations AS own
           WHERE ((own.row_ref = i18n.row_ref(VARIADIC i18n.row_ref_parts(delete_row_tx.row_ref))) AND (own.lang = i18n.require_tag(delete_row_tx.lang)) AND (i18n.row_source(own.row_ref) IS NOT NULL))
           RETURNING own.lang
         )
  SELECT (EXISTS ( SELECT
            FROM deleted)) AS "exists";
END;


--
-- Name: FUNCTION delete_row_tx(row_ref text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.delete_row_tx(row_ref text, lang text) IS 'pg-gettext: Removes one row''s translation. False if it had none.';


--
-- Name: describe_objects(text[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.describe_objects(also text[]) RETURNS jsonb
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET quote_all_identifiers TO 'off'
    SET standard_conforming_strings TO 'on'
    SET jit TO 'off'
    AS $$
declare
  objects jsonb;
begin
  with own as materialized (
    select object_id from i18n.own_objects()
  ),
  relation as materialized (
    select * from pg_class
    where oid in (table own) or (also <> '{}' and relkind in ('r', 'p', 'v') and oid::regclass::text = any (also))
  ),
  routine as materialized (
    select *, oid::regprocedure::text as name from pg_proc
    where oid in (table own) or (also <> '{}' and oid::regprocedure::text = any (also))
  ),
  stored (id) as (
    select oid from relation where relkind <> 'v'
  ),
  -- What is made once, by a numbered step or with its table, is not put back by a rerun.
  described (kind, name, parent, made_once, attributes, source, definition) as (
    select case prokind when 'p' then 'procedure' else 'function' end, name, null::regclass, made_once,
      array[
        case provolatile when 'i' then 'immutable' when 's' then 'stable' else 'volatile' end,
        case when prosecdef then 'security definer' end,
        case when proisstrict then 'strict' end,
        case proparallel when 's' then 'parallel safe' when 'r' then 'parallel restricted' end,
        'cost ' || nullif(procost, 100), 'rows ' || nullif(prorows, 0)
      ] || proconfig,
      concat(pg_get_function_arguments(oid), pg_get_function_result(oid), prosrc),
      case when made_once then pg_get_functiondef(oid) else pg_get_function_sqlbody(oid) end
    from routine, lateral (select name = any (array['i18n.schema_version()', 'i18n.entry_key(text,text)', 'i18n.lookup_key(text)', 'i18n.prefer_index(text)'])) as step (made_once)
    where name <> 'i18n.install_record()'
    union all
    select 'view', oid::regclass::text, null, false, reloptions,
      (select string_agg(attname, ',' order by attnum) from pg_attribute where attrelid = relation.oid),
      pg_get_viewdef(oid)
    from relation where relkind = 'v'
    union all
    select 'table', oid::regclass::text, null, true,
      array[case when relrowsecurity then 'row level security' end, case relpersistence when 'u' then 'unlogged' end],
      null, null
    from relation where oid in (table stored)
    union all
    select 'column', quote_ident(attname), attrelid, true, null, null,
      concat_ws(' ', format_type(atttypid, atttypmod), case when attnotnull then 'not null' end,
        'default ' || pg_get_expr(adbin, adrelid), case when attidentity <> '' then 'generated as identity' end)
    from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
    where attrelid in (table stored) and attnum > 0 and not attisdropped
    union all
    select 'constraint', quote_ident(conname), conrelid, true, null, null, pg_get_constraintdef(oid)
    from pg_constraint where conrelid in (table stored) and contype <> 'n' and coninhcount = 0
    union all
    select 'index', indexrelid::regclass::text, indrelid, true,
      array[case when not indisvalid then 'invalid' end], null, pg_get_indexdef(indexrelid)
    from pg_index
    where indrelid in (table stored)
      and not exists (select from pg_constraint where (conrelid, conindid) = (indrelid, indexrelid))
      and not exists (select from pg_inherits where inhrelid = indexrelid)
    union all
    select 'policy', quote_ident(polname), polrelid, false, null, concat(polcmd, polpermissive),
      concat(pg_get_expr(polqual, polrelid), ' ', pg_get_expr(polwithcheck, polrelid))
    from pg_policy where polrelid in (table stored)
    union all
    select 'trigger', quote_ident(tgname), tgrelid, false,
      array[
        case tgenabled when 'D' then 'disabled' when 'A' then 'enable always' when 'R' then 'enable replica' end,
        (select 'disabled on a partition' from pg_trigger as clone
          where (clone.tgfoid, clone.tgname, clone.tgenabled) = (main.tgfoid, main.tgname, 'D') and clone.tgparentid <> 0 limit 1)
      ],
      null, pg_get_triggerdef(oid)
    from pg_trigger as main where tgfoid in (select oid from routine) and tgparentid = 0
  )
  select jsonb_object_agg(concat(kind, ' ', name, ' on ' || parent), jsonb_strip_nulls(jsonb_build_object(
    'name', name, 'parent', parent, 'once', nullif(made_once, false),
    'attributes', nullif(array_remove(attributes, null), '{}'),
    'source', left(encode(sha256(convert_to(source, 'UTF8')), 'hex'), 12),
    -- A dump and restore names unnamed columns and flattens nested ands, so aliases and parentheses do not count.
    'definition', case when made_once then definition else left(encode(sha256(convert_to(
      regexp_replace(definition, ' AS ("[^"]*"|\w+)|[()]', '', 'g'), 'UTF8')), 'hex'), 12) end)))
  into objects from described;
  return objects;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock on %', current_setting('lock_timeout'), (
    select coalesce(string_agg(distinct pg_describe_object(pg_class.tableoid, pg_class.oid, 0), ' or '), 'a table')
    from pg_locks join pg_class on pg_class.oid = pg_locks.relation and relkind in ('r', 'p', 'v')
    where mode = 'AccessExclusiveLock' and pid is distinct from pg_backend_pid()
      and database = (select oid from pg_database where datname = current_database()))
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;


--
-- Name: FUNCTION describe_objects(also text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.describe_objects(also text[]) IS 'pg-gettext: The present definitions of its objects and of the named ones, mostly as digests.';


--
-- Name: drop_own_objects(boolean, text[], text[]); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.drop_own_objects(IN including_core boolean, IN kept_relations text[], IN kept_routines text[])
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET client_min_messages TO 'warning'
    AS $$
declare
  doomed record;
  drops text[] := array[]::text[];
  schemas text[] := array[]::text[];
  postponed text[];
  target text;
  obstacle text;
  obstacles text[];
begin
  for doomed in
    select * from i18n.own_objects() as own
    where (own.from_config or including_core)
      and not exists (select from unnest(kept_relations) as name where to_regclass(name) = own.object_id)
      and not exists (select from unnest(kept_routines) as name where to_regprocedure(name) = own.object_id)
    order by own.kind desc, own.identity
  loop
    if doomed.kind = 'schema' then
      schemas := schemas || doomed.identity;
      continue;
    end if;
    obstacle := i18n.user_attachments(doomed.object_id);
    if obstacle is not null then
      raise exception 'cannot drop % %: % would be lost', doomed.kind, doomed.identity, obstacle
        using errcode = 'dependent_objects_still_exist', hint = 'Drop that first, then run this file again.';
    end if;
    drops := drops || array(
      select format('trigger if exists %I on %s', tgname, tgrelid::regclass)
      from pg_trigger where tgfoid = doomed.object_id and tgparentid = 0
    ) || format('%s if exists %s', doomed.kind, doomed.identity);
  end loop;

  -- Our objects depend on each other, so whatever fails is tried again after the rest.
  while drops <> '{}' loop
    postponed := array[]::text[];
    obstacles := array[]::text[];
    foreach target in array drops loop
      begin
        execute format('drop %s', target);
      exception when dependent_objects_still_exist then
        get stacked diagnostics obstacle = pg_exception_detail;
        postponed := postponed || target;
        obstacles := obstacles || string_to_array(obstacle, E'\n');
      end;
    end loop;
    if postponed = drops then
      raise exception E'cannot drop objects of pg-gettext that others depend on:\n%',
        (select string_agg(distinct line, E'\n') from unnest(obstacles) as line)
        using errcode = 'dependent_objects_still_exist',
          hint = 'Change or drop your objects among these, then run this file again.';
    end if;
    drops := postponed;
  end loop;

  foreach target in array schemas loop
    begin
      execute format('drop schema %s', target);
    exception when dependent_objects_still_exist then
      if including_core then
        raise warning 'schema % stays, because it holds objects of yours', target;
      end if;
    end;
  end loop;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock to drop %', current_setting('lock_timeout'), replace(target, ' if exists', '')
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;


--
-- Name: PROCEDURE drop_own_objects(IN including_core boolean, IN kept_relations text[], IN kept_routines text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.drop_own_objects(IN including_core boolean, IN kept_relations text[], IN kept_routines text[]) IS 'pg-gettext: Drops what an earlier config made and is not listed, or everything. Never cascades.';


--
-- Name: entry_key(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.entry_key(context text, orig text) RETURNS bytea
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sha256(decode(((replace((context COLLATE "C"), '\'::text, '\\'::text) || '\000'::text) || replace((orig COLLATE "C"), '\'::text, '\\'::text)), 'escape'::text));


--
-- Name: FUNCTION entry_key(context text, orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.entry_key(context text, orig text) IS 'pg-gettext: A digest of a context and a source string, by which entries are unique.';


--
-- Name: find_plural(text, text, text, text, bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.find_plural(text_set text, context text, singular text, plural text, n bigint) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  wanted_orig constant text collate "default" := singular;
  wanted_key constant bytea := i18n.entry_key(coalesce(context, ''), singular);
  step text collate "default";
  forms text[] collate "C";
  form integer;
  source_rule i18n.i18n_plural_rules;
begin
  if singular is null or n is null then
    return null;
  end if;

  foreach step in array string_to_array(coalesce(text_set, '') collate "C", ' ') loop
    select array[own.trans] || array(select unnest(own.plurals)) into forms
    from i18n.i18n_translations as own
    where own.lang = step and own.orig = wanted_orig and i18n.entry_key(own.context, own.orig) = wanted_key
      and own.trans <> '' and not own.fuzzy;
    continue when not found;
    form := i18n.plural_index(step, n) + 1;
    -- As in gettext, the first form stands in for one that the entry does not have.
    form := case when form <= cardinality(forms) then form else 1 end;
    if forms[form] <> '' then
      return forms[form];
    end if;
  end loop;

  -- A source has two forms, which only a rule for two can choose between.
  source_rule := coalesce(
    i18n.built_in_plural_rule(i18n.source_language()),
    i18n.built_in_plural_rule(substring(i18n.source_language() collate "C" from '^[a-z]+')));
  form := case source_rule.form_count
    when 2 then i18n.select_plural_form(source_rule.postfix, 2, n)
    else (n not in (1, -1))::integer
  end;
  return case form when 0 then singular else coalesce(plural, singular) end;
end
$$;


--
-- Name: FUNCTION find_plural(text_set text, context text, singular text, plural text, n bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.find_plural(text_set text, context text, singular text, plural text, n bigint) IS 'pg-gettext: The form for a number in the first language of a text set that has it, else the source.';


--
-- Name: force_curr_lang(text, name); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.force_curr_lang(lang text, db_user name) RETURNS boolean
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  tag constant text := i18n.require_tag(lang);
begin
  if db_user = i18n.role_in_effect() then
    perform i18n.store_own_language(tag);
    return true;
  end if;
  if not has_table_privilege('i18n.i18n_curr_lang', 'update') then
    raise exception 'permission denied to set the language of role %', db_user
      using errcode = 'insufficient_privilege', hint = 'Only that role and the owner of schema i18n may.';
  end if;
  if not exists (select from pg_roles where rolname = db_user) then
    raise exception 'role % does not exist', quote_nullable(db_user) using errcode = 'undefined_object';
  end if;
  insert into i18n.i18n_curr_lang (db_user, lang) values (force_curr_lang.db_user, tag)
  on conflict on constraint i18n_curr_lang_pkey do update set lang = excluded.lang;
  return true;
end
$$;


--
-- Name: FUNCTION force_curr_lang(lang text, db_user name); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.force_curr_lang(lang text, db_user name) IS 'pg-gettext: Stores a role''s language, whether or not it has translations.';


--
-- Name: force_curr_lang(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.force_curr_lang(lang text) RETURNS boolean
    LANGUAGE sql
    RETURN i18n.force_curr_lang(lang, (i18n.role_in_effect())::name);


--
-- Name: FUNCTION force_curr_lang(lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.force_curr_lang(lang text) IS 'pg-gettext: Stores your language, whether or not it has translations.';


--
-- Name: has_translations(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.has_translations(tag text) RETURNS boolean
    LANGUAGE plpgsql STABLE SECURITY DEFINER PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
begin
  return exists (
      select from i18n.i18n_translations where lang = tag collate "default" and trans <> '' and not fuzzy)
    or exists (
      select from i18n.i18n_row_translations where lang = tag collate "default" and trans <> '' and not fuzzy);
end
$$;


--
-- Name: FUNCTION has_translations(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.has_translations(tag text) IS 'pg-gettext: Whether this very language has a translation, in the catalog or of a row.';


--
-- Name: register_key(text, text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.register_key(orig text, context text DEFAULT ''::text, plural text DEFAULT NULL::text) RETURNS text
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
#variable_conflict use_column
declare
  wanted constant bytea := i18n.entry_key(coalesce(register_key.context, ''), register_key.orig);
begin
  if coalesce(register_key.orig, '') = '' or exists (
    select from i18n.i18n_keys
    where i18n.entry_key(context, orig) = wanted and (plural is not null or register_key.plural is null)
  ) then
    return register_key.orig;
  end if;
  if current_setting('transaction_read_only')::boolean then
    raise notice 'the transaction is read-only, so % was not registered', quote_literal(left(register_key.orig, 100));
    return register_key.orig;
  end if;
  insert into i18n.i18n_keys as known (orig, context, plural)
  values (register_key.orig, coalesce(register_key.context, ''), register_key.plural)
  on conflict (i18n.entry_key(context, orig)) do update set plural = excluded.plural
  where known.plural is null and excluded.plural is not null;
  return register_key.orig;
end
$$;


--
-- Name: FUNCTION register_key(orig text, context text, plural text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.register_key(orig text, context text, plural text) IS 'pg-gettext: Registers a string, with its context and plural, and returns it unchanged.';


--
-- Name: i18n(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.i18n(orig text) RETURNS text
    LANGUAGE sql
    RETURN i18n.register_key(orig);


--
-- Name: FUNCTION i18n(orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.i18n(orig text) IS 'pg-gettext: Registers a string and returns it unchanged.';


--
-- Name: install_record(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.install_record() RETURNS jsonb
    LANGUAGE sql STABLE
    RETURN '{"config": "5cd955b30059f9ec", "server": 150020, "objects": {"table i18n.i18n_keys": {"name": "i18n.i18n_keys", "once": true}, "view public.v_colour": {"name": "public.v_colour", "source": "0e843dd84516", "attributes": ["security_invoker=true"], "definition": "e75cc61bdf40"}, "function i18n._(text)": {"name": "i18n._(text)", "source": "888ddadbd5e6", "attributes": ["stable", "parallel safe"], "definition": "fca6ae32c280"}, "view i18n.v_row_texts": {"name": "i18n.v_row_texts", "source": "a2688758bc70", "attributes": ["security_invoker=true"], "definition": "673d70e8fabc"}, "view public.v_product": {"name": "public.v_product", "source": "6ed9643e20a9", "attributes": ["security_invoker=true"], "definition": "6a0149480a7f"}, "table i18n.role_routes": {"name": "i18n.role_routes", "once": true}, "function i18n.collect()": {"name": "i18n.collect()", "source": "b3b2bfb0c393", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "function public._(text)": {"name": "public._(text)", "source": "888ddadbd5e6", "attributes": ["stable", "parallel safe"], "definition": "9008fec8d5bb"}, "table i18n.catalog_lock": {"name": "i18n.catalog_lock", "once": true}, "function i18n.i18n(text)": {"name": "i18n.i18n(text)", "source": "888ddadbd5e6", "attributes": ["volatile"], "definition": "da88e9d54856"}, "procedure i18n.rebuild()": {"name": "i18n.rebuild()", "source": "7c156a15e4b5", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "jit=off"]}, "table i18n.i18n_curr_lang": {"name": "i18n.i18n_curr_lang", "once": true}, "table i18n.i18n_languages": {"name": "i18n.i18n_languages", "once": true}, "table i18n.resolved_texts": {"name": "i18n.resolved_texts", "once": true}, "function i18n._(text,text)": {"name": "i18n._(text,text)", "source": "08ca296bbce5", "attributes": ["stable", "parallel safe"], "definition": "5cb1a9725540"}, "table i18n.language_routes": {"name": "i18n.language_routes", "once": true}, "column id on i18n.i18n_keys": {"name": "id", "once": true, "parent": "i18n.i18n_keys", "definition": "bigint not null generated as identity"}, "function i18n.lineage(text)": {"name": "i18n.lineage(text)", "source": "e42d88dc3d8a", "attributes": ["immutable", "strict", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.own_objects()": {"name": "i18n.own_objects()", "source": "02a595f6a8d6", "attributes": ["stable", "rows 1000", "search_path=pg_catalog, pg_temp"]}, "function i18n.key_text(text)": {"name": "i18n.key_text(text)", "source": "86976669d77f", "attributes": ["immutable", "parallel safe"], "definition": "bc38ba949170"}, "function i18n.key_text(uuid)": {"name": "i18n.key_text(uuid)", "source": "312a1b17cc0b", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.lock_catalog()": {"name": "i18n.lock_catalog()", "source": "0e919f048841", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.lock_indexes()": {"name": "i18n.lock_indexes()", "source": "90db796c04bf", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "function public._(text,text)": {"name": "public._(text,text)", "source": "08ca296bbce5", "attributes": ["stable", "parallel safe"], "definition": "8db11f3177f1"}, "table i18n.i18n_plural_rules": {"name": "i18n.i18n_plural_rules", "once": true}, "table i18n.i18n_shipped_keys": {"name": "i18n.i18n_shipped_keys", "once": true}, "table i18n.i18n_translations": {"name": "i18n.i18n_translations", "once": true}, "view i18n.v_declared_columns": {"name": "i18n.v_declared_columns", "source": "940cde4b46a7", "attributes": ["security_invoker=true"], "definition": "6bc3c77735c5"}, "view i18n.v_row_translations": {"name": "i18n.v_row_translations", "source": "811ae81ce40c", "attributes": ["security_invoker=true", "security_barrier=true"], "definition": "0790ce51488b"}, "column orig on i18n.i18n_keys": {"name": "orig", "once": true, "parent": "i18n.i18n_keys", "definition": "text not null"}, "function i18n.get_curr_lang()": {"name": "i18n.get_curr_lang()", "source": "982d9e3eb996", "attributes": ["stable", "parallel safe"], "definition": "5d87aab4ecf5"}, "function i18n.known_scripts()": {"name": "i18n.known_scripts()", "source": "f4089dff729c", "attributes": ["immutable", "parallel safe"], "definition": "bc22dbbd9aca"}, "function i18n.negotiate(text)": {"name": "i18n.negotiate(text)", "source": "a1d74d0e87d1", "attributes": ["stable", "strict", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.own_chain(text)": {"name": "i18n.own_chain(text)", "source": "bc69c4a7fead", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.resolves_here()": {"name": "i18n.resolves_here()", "source": "08b5616c1257", "attributes": ["stable", "search_path=pg_catalog, pg_temp"]}, "function i18n.route_for(text)": {"name": "i18n.route_for(text)", "source": "6871d3b0c284", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.row_ref(text[])": {"name": "i18n.row_ref(text[])", "source": "60fd0705c953", "attributes": ["stable", "parallel safe"], "definition": "27ec8ee0bab9"}, "function i18n.script_of(text)": {"name": "i18n.script_of(text)", "source": "979a04d5c3c2", "attributes": ["immutable", "strict", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.wanted_routes()": {"name": "i18n.wanted_routes()", "source": "87550c41cffc", "attributes": ["stable", "rows 1000", "search_path=pg_catalog, pg_temp"]}, "function i18n.write_through()": {"name": "i18n.write_through()", "source": "4b0be1fe1bcc", "attributes": ["volatile"]}, "view i18n_internal.partitions": {"name": "i18n_internal.partitions", "source": "664ceab4adfb", "attributes": ["security_invoker=true"], "definition": "05246e824a61"}, "column flags on i18n.i18n_keys": {"name": "flags", "once": true, "parent": "i18n.i18n_keys", "definition": "text[]"}, "function i18n.key_text(bigint)": {"name": "i18n.key_text(bigint)", "source": "460d7e831b18", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.lookup_key(text)": {"name": "i18n.lookup_key(text)", "once": true, "source": "5c980d685aee", "attributes": ["immutable", "parallel safe"], "definition": "CREATE OR REPLACE FUNCTION i18n.lookup_key(content text)\n RETURNS text\n LANGUAGE sql\n IMMUTABLE PARALLEL SAFE\nRETURN CASE WHEN ((octet_length(content) < 64) OR ((octet_length(content) >= 65) AND (octet_length(content) <= 800))) THEN content ELSE encode(sha256(decode(replace((content COLLATE \"C\"), ''\\''::text, ''\\\\''::text), ''escape''::text)), ''hex''::text) END\n"}, "function i18n.refresh_routes()": {"name": "i18n.refresh_routes()", "source": "678f8d6857ac", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "jit=off"]}, "function i18n.role_in_effect()": {"name": "i18n.role_in_effect()", "source": "982d9e3eb996", "attributes": ["stable", "parallel safe"], "definition": "ec6563935dab"}, "function i18n.row_source(text)": {"name": "i18n.row_source(text)", "source": "8920b88af508", "attributes": ["stable"]}, "function i18n.schema_version()": {"name": "i18n.schema_version()", "once": true, "source": "2dba2454d800", "attributes": ["stable", "parallel safe"], "definition": "CREATE OR REPLACE FUNCTION i18n.schema_version()\n RETURNS integer\n LANGUAGE sql\n STABLE PARALLEL SAFE\nRETURN 1\n"}, "function i18n.ship_keys(jsonb)": {"name": "i18n.ship_keys(jsonb)", "source": "8123d63c5cc0", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "jit=off"]}, "function i18n.tx_or_null(text)": {"name": "i18n.tx_or_null(text)", "source": "888ddadbd5e6", "attributes": ["stable", "parallel safe"], "definition": "5f69b8f69345"}, "view i18n.ordered_5a1052eb24ae": {"name": "i18n.ordered_5a1052eb24ae", "source": "85e420b57c8d", "attributes": ["security_invoker=true"], "definition": "23d2f506b62d"}, "column lang on i18n.role_routes": {"name": "lang", "once": true, "parent": "i18n.role_routes", "definition": "text not null"}, "column plural on i18n.i18n_keys": {"name": "plural", "once": true, "parent": "i18n.i18n_keys", "definition": "text"}, "function i18n.key_text(integer)": {"name": "i18n.key_text(integer)", "source": "852c243162cb", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.outdated_stores()": {"name": "i18n.outdated_stores()", "source": "58cd8b816b72", "attributes": ["stable", "rows 1000", "search_path=pg_catalog, pg_temp"]}, "function i18n.plural_rule(text)": {"name": "i18n.plural_rule(text)", "source": "9360df9ddde1", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.require_tag(text)": {"name": "i18n.require_tag(text)", "source": "209676658b12", "attributes": ["immutable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.source_language()": {"name": "i18n.source_language()", "source": "982d9e3eb996", "attributes": ["stable", "parallel safe"], "definition": "ef6347faa108"}, "function i18n.unset_curr_lang()": {"name": "i18n.unset_curr_lang()", "source": "445be54d48a2", "attributes": ["volatile"], "definition": "b4d616db1302"}, "function i18n.upd_tx(text,text)": {"name": "i18n.upd_tx(text,text)", "source": "a3662ef1e626", "attributes": ["volatile"], "definition": "e086f81aeb96"}, "column comment on i18n.i18n_keys": {"name": "comment", "once": true, "parent": "i18n.i18n_keys", "definition": "text"}, "column context on i18n.i18n_keys": {"name": "context", "once": true, "parent": "i18n.i18n_keys", "definition": "text not null default ''''::text"}, "column route on i18n.role_routes": {"name": "route", "once": true, "parent": "i18n.role_routes", "definition": "text"}, "function i18n.configured_roles()": {"name": "i18n.configured_roles()", "source": "f4089dff729c", "attributes": ["stable", "parallel safe"], "definition": "fc26698559ba"}, "function i18n.current_language()": {"name": "i18n.current_language()", "source": "982d9e3eb996", "attributes": ["stable", "parallel safe"], "definition": "9729f631ff4e"}, "function i18n.current_text_set()": {"name": "i18n.current_text_set()", "source": "4f6cc73fb615", "attributes": ["stable", "parallel safe"]}, "function i18n.default_language()": {"name": "i18n.default_language()", "source": "982d9e3eb996", "attributes": ["stable", "parallel safe"], "definition": "7793c5c0c4db"}, "function i18n.is_available(text)": {"name": "i18n.is_available(text)", "source": "844a9fd57640", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.key_text(smallint)": {"name": "i18n.key_text(smallint)", "source": "a68e50ccb6f8", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.plural_count(text)": {"name": "i18n.plural_count(text)", "source": "da05ec1ff6f6", "attributes": ["stable", "parallel safe"], "definition": "357ee28e6bb0"}, "function i18n.plural_forms(text)": {"name": "i18n.plural_forms(text)", "source": "667e734490c4", "attributes": ["stable", "parallel safe"], "definition": "5b42d745987e"}, "function i18n.prefer_index(text)": {"name": "i18n.prefer_index(text)", "once": true, "source": "3810531cf62a", "attributes": ["immutable", "parallel safe", "cost 10000"], "definition": "CREATE OR REPLACE FUNCTION i18n.prefer_index(content text)\n RETURNS text\n LANGUAGE plpgsql\n IMMUTABLE PARALLEL SAFE COST 10000\nAS $function$begin return content; end$function$\n"}, "function i18n.regional_scripts()": {"name": "i18n.regional_scripts()", "source": "a1bebb5410c4", "attributes": ["immutable", "parallel safe"], "definition": "a5570ac0d70d"}, "function i18n.stored_languages()": {"name": "i18n.stored_languages()", "source": "2f3854a9359a", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.text_set_for(text)": {"name": "i18n.text_set_for(text)", "source": "82926decb1f7", "attributes": ["stable", "parallel safe"]}, "procedure i18n.refresh_indexed()": {"name": "i18n.refresh_indexed()", "source": "7dbceab74fc7", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "table i18n.i18n_row_translations": {"name": "i18n.i18n_row_translations", "once": true}, "table i18n_internal.index_epochs": {"name": "i18n_internal.index_epochs", "once": true}, "view i18n.v_missing_translations": {"name": "i18n.v_missing_translations", "source": "699acd5a8af9", "attributes": ["security_invoker=true"], "definition": "8b6154494149"}, "function i18n.collation_for(text)": {"name": "i18n.collation_for(text)", "source": "d66acb95afe6", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.get_curr_lang(text)": {"name": "i18n.get_curr_lang(text)", "source": "3f8317f83127", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.normalize_tag(text)": {"name": "i18n.normalize_tag(text)", "source": "c688c41b6b5d", "attributes": ["immutable", "strict", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.pgettext(text,text)": {"name": "i18n.pgettext(text,text)", "source": "d6f53b4f0673", "attributes": ["stable", "parallel safe"], "definition": "ace224de202f"}, "function i18n.row_ref_parts(text)": {"name": "i18n.row_ref_parts(text)", "source": "e71f8c80394c", "attributes": ["immutable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.set_curr_lang(text)": {"name": "i18n.set_curr_lang(text)", "source": "9167f474ac63", "attributes": ["volatile"], "definition": "972a4f511300"}, "table i18n_internal.index_writers": {"name": "i18n_internal.index_writers", "once": true}, "column db_user on i18n.role_routes": {"name": "db_user", "once": true, "parent": "i18n.role_routes", "definition": "text not null"}, "column lang on i18n.i18n_curr_lang": {"name": "lang", "once": true, "parent": "i18n.i18n_curr_lang", "definition": "text not null"}, "column lang on i18n.i18n_languages": {"name": "lang", "once": true, "parent": "i18n.i18n_languages", "definition": "text not null"}, "column lang on i18n.resolved_texts": {"name": "lang", "once": true, "parent": "i18n.resolved_texts", "definition": "text not null"}, "column locations on i18n.i18n_keys": {"name": "locations", "once": true, "parent": "i18n.i18n_keys", "definition": "text[]"}, "column writer on i18n.catalog_lock": {"name": "writer", "once": true, "parent": "i18n.catalog_lock", "definition": "xid8 not null"}, "function i18n.entry_key(text,text)": {"name": "i18n.entry_key(text,text)", "once": true, "source": "aeb8adce6d9c", "attributes": ["immutable", "parallel safe"], "definition": "CREATE OR REPLACE FUNCTION i18n.entry_key(context text, orig text)\n RETURNS bytea\n LANGUAGE sql\n IMMUTABLE PARALLEL SAFE\nRETURN sha256(decode(((replace((context COLLATE \"C\"), ''\\''::text, ''\\\\''::text) || ''\\000''::text) || replace((orig COLLATE \"C\"), ''\\''::text, ''\\\\''::text)), ''escape''::text))\n"}, "function i18n.key_text(anyelement)": {"name": "i18n.key_text(anyelement)", "source": "4cd43562ca78", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp", "DateStyle=ISO, YMD", "TimeZone=UTC", "IntervalStyle=iso_8601", "extra_float_digits=1", "bytea_output=hex", "lc_monetary=C"]}, "function i18n.language_chain(text)": {"name": "i18n.language_chain(text)", "source": "258a8318b4b7", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.normalize_language()": {"name": "i18n.normalize_language()", "source": "7bd9c7ab2e5e", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.plural_postfix(text)": {"name": "i18n.plural_postfix(text)", "source": "f9fdf85d90ac", "attributes": ["immutable", "strict", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.reported_languages()": {"name": "i18n.reported_languages()", "source": "9cb61f07027c", "attributes": ["stable", "parallel safe", "rows 5", "search_path=pg_catalog, pg_temp"]}, "function i18n.sort_text(text,text)": {"name": "i18n.sort_text(text,text)", "source": "8b24b31d67a1", "attributes": ["stable", "parallel safe"], "definition": "ddd863486aaa"}, "column id on i18n.i18n_translations": {"name": "id", "once": true, "parent": "i18n.i18n_translations", "definition": "bigint not null generated as identity"}, "column lang on i18n.language_routes": {"name": "lang", "once": true, "parent": "i18n.language_routes", "definition": "text not null"}, "column text_set on i18n.role_routes": {"name": "text_set", "once": true, "parent": "i18n.role_routes", "definition": "text"}, "column trans on i18n.resolved_texts": {"name": "trans", "once": true, "parent": "i18n.resolved_texts", "definition": "text not null"}, "function i18n.force_curr_lang(text)": {"name": "i18n.force_curr_lang(text)", "source": "9167f474ac63", "attributes": ["volatile"], "definition": "b19a64ac67ad"}, "function i18n.tx_or_null(text,text)": {"name": "i18n.tx_or_null(text,text)", "source": "08ca296bbce5", "attributes": ["stable", "parallel safe"], "definition": "3b204f22e72c"}, "function i18n.unset_curr_lang(name)": {"name": "i18n.unset_curr_lang(name)", "source": "3fba40d64d1b", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "view i18n_internal.row_translations": {"name": "i18n_internal.row_translations", "source": "37ae740faa3e", "definition": "6074095c1be7"}, "column only_row on i18n.catalog_lock": {"name": "only_row", "once": true, "parent": "i18n.catalog_lock", "definition": "boolean not null default true"}, "function i18n.configured_fallbacks()": {"name": "i18n.configured_fallbacks()", "source": "a1bebb5410c4", "attributes": ["stable", "parallel safe"], "definition": "a4d6ee88f599"}, "function i18n.configured_languages()": {"name": "i18n.configured_languages()", "source": "f4089dff729c", "attributes": ["stable", "parallel safe"], "definition": "e77b3efd452e"}, "function i18n.has_translations(text)": {"name": "i18n.has_translations(text)", "source": "9e8984aafd48", "attributes": ["stable", "security definer", "parallel safe", "search_path=pg_catalog, pg_temp", "enable_seqscan=off", "jit=off"]}, "function i18n.resolve_text_set(text)": {"name": "i18n.resolve_text_set(text)", "source": "15fffdcc58b9", "attributes": ["stable", "rows 1000", "search_path=pg_catalog, pg_temp"]}, "function i18n.sort_key(text,regtype)": {"name": "i18n.sort_key(text,regtype)", "source": "654c94f96460", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.untranslate(text,text)": {"name": "i18n.untranslate(text,text)", "source": "54b73efd35a3", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.upd_tx(text,text,text)": {"name": "i18n.upd_tx(text,text,text)", "source": "bdca0a17f6f1", "attributes": ["volatile"], "definition": "57e21fa641a9"}, "table i18n.i18n_shipped_plural_rules": {"name": "i18n.i18n_shipped_plural_rules", "once": true}, "table i18n.i18n_shipped_translations": {"name": "i18n.i18n_shipped_translations", "once": true}, "trigger route on i18n.i18n_curr_lang": {"name": "route", "parent": "i18n.i18n_curr_lang", "attributes": ["enable always"], "definition": "d3df00cf3bf5"}, "column db_user on i18n.i18n_curr_lang": {"name": "db_user", "once": true, "parent": "i18n.i18n_curr_lang", "definition": "name not null default CURRENT_USER"}, "column lang on i18n.i18n_plural_rules": {"name": "lang", "once": true, "parent": "i18n.i18n_plural_rules", "definition": "text not null"}, "column lang on i18n.i18n_translations": {"name": "lang", "once": true, "parent": "i18n.i18n_translations", "definition": "text not null"}, "column orig on i18n.i18n_translations": {"name": "orig", "once": true, "parent": "i18n.i18n_translations", "definition": "text not null"}, "function i18n.is_subscribed(regclass)": {"name": "i18n.is_subscribed(regclass)", "source": "7f7b57508b8f", "attributes": ["stable"], "definition": "2e245c569e59"}, "function i18n.normalize_translation()": {"name": "i18n.normalize_translation()", "source": "7fb671970f1c", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.routes_outdated(text[])": {"name": "i18n.routes_outdated(text[])", "source": "eaa05dd76fd7", "attributes": ["stable", "search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off"]}, "function i18n_internal.hold_row(text)": {"name": "i18n_internal.hold_row(text)", "source": "811322c6544b", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "function i18n_internal.indexes_here()": {"name": "i18n_internal.indexes_here()", "source": "086e5c704cf0", "attributes": ["stable", "search_path=pg_catalog, pg_temp"]}, "column entry on i18n.i18n_shipped_keys": {"name": "entry", "once": true, "parent": "i18n.i18n_shipped_keys", "definition": "bytea not null"}, "column flags on i18n.i18n_shipped_keys": {"name": "flags", "once": true, "parent": "i18n.i18n_shipped_keys", "definition": "text[]"}, "column fuzzy on i18n.i18n_translations": {"name": "fuzzy", "once": true, "parent": "i18n.i18n_translations", "definition": "boolean not null default false"}, "column orig_key on i18n.resolved_texts": {"name": "orig_key", "once": true, "parent": "i18n.resolved_texts", "definition": "text not null"}, "column owned on i18n.i18n_shipped_keys": {"name": "owned", "once": true, "parent": "i18n.i18n_shipped_keys", "definition": "boolean not null"}, "column text_set on i18n.resolved_texts": {"name": "text_set", "once": true, "parent": "i18n.resolved_texts", "definition": "text not null"}, "column trans on i18n.i18n_translations": {"name": "trans", "once": true, "parent": "i18n.i18n_translations", "definition": "text not null default ''''::text"}, "column written_at on i18n.catalog_lock": {"name": "written_at", "once": true, "parent": "i18n.catalog_lock", "definition": "timestamp with time zone not null"}, "function i18n.delete_row_tx(text,text)": {"name": "i18n.delete_row_tx(text,text)", "source": "629c880ca107", "attributes": ["volatile"], "definition": "33befed8dab6"}, "function i18n.describe_objects(text[])": {"name": "i18n.describe_objects(text[])", "source": "2d8b4b87483a", "attributes": ["stable", "search_path=pg_catalog, pg_temp", "quote_all_identifiers=off", "standard_conforming_strings=on", "jit=off"]}, "function i18n.parse_plural_forms(text)": {"name": "i18n.parse_plural_forms(text)", "source": "c6325da21066", "attributes": ["immutable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.pgettext(text,text,text)": {"name": "i18n.pgettext(text,text,text)", "source": "f4450c9dd33b", "attributes": ["stable", "parallel safe"], "definition": "075b388734ca"}, "function i18n.set_curr_lang(text,name)": {"name": "i18n.set_curr_lang(text,name)", "source": "f594ce80f7a3", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.ship_plural_rules(jsonb)": {"name": "i18n.ship_plural_rules(jsonb)", "source": "692da427d059", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.store_own_language(text)": {"name": "i18n.store_own_language(text)", "source": "d1b008972d79", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "function i18n_internal.share_indexes()": {"name": "i18n_internal.share_indexes()", "source": "ffd8b83ca561", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "enable_seqscan=off", "jit=off"]}, "table i18n_internal.v_product_f11ba096": {"name": "i18n_internal.v_product_f11ba096", "once": true, "attributes": ["row level security"]}, "trigger i18n_row_key on public.product": {"name": "i18n_row_key", "parent": "public.product", "definition": "4df1a6478a0f"}, "trigger i18n_write on public.v_product": {"name": "i18n_write", "parent": "public.v_product", "definition": "cc81657f6bed"}, "column id on i18n_internal.index_epochs": {"name": "id", "once": true, "parent": "i18n_internal.index_epochs", "definition": "uuid not null default gen_random_uuid()"}, "column plural on i18n.i18n_shipped_keys": {"name": "plural", "once": true, "parent": "i18n.i18n_shipped_keys", "definition": "text"}, "column text_set on i18n.language_routes": {"name": "text_set", "once": true, "parent": "i18n.language_routes", "definition": "text not null"}, "function i18n.available_languages(text)": {"name": "i18n.available_languages(text)", "source": "b8cbaf210a94", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.plural_index(text,bigint)": {"name": "i18n.plural_index(text,bigint)", "source": "13ba4505cbfe", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "trigger parse on i18n.i18n_plural_rules": {"name": "parse", "parent": "i18n.i18n_plural_rules", "attributes": ["enable always"], "definition": "1664004a59ed"}, "column comment on i18n.i18n_shipped_keys": {"name": "comment", "once": true, "parent": "i18n.i18n_shipped_keys", "definition": "text"}, "column comment on i18n.i18n_translations": {"name": "comment", "once": true, "parent": "i18n.i18n_translations", "definition": "text"}, "column context on i18n.i18n_translations": {"name": "context", "once": true, "parent": "i18n.i18n_translations", "definition": "text not null default ''''::text"}, "column id on i18n_internal.index_writers": {"name": "id", "once": true, "parent": "i18n_internal.index_writers", "definition": "uuid not null default gen_random_uuid()"}, "column plurals on i18n.i18n_translations": {"name": "plurals", "once": true, "parent": "i18n.i18n_translations", "definition": "text[]"}, "column postfix on i18n.i18n_plural_rules": {"name": "postfix", "once": true, "parent": "i18n.i18n_plural_rules", "definition": "text[] not null"}, "function i18n.after_plural_rule_change()": {"name": "i18n.after_plural_rule_change()", "source": "ed474ba41d02", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.built_in_plural_rule(text)": {"name": "i18n.built_in_plural_rule(text)", "source": "b4f02ed33490", "attributes": ["immutable", "strict", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.current_indexed_language()": {"name": "i18n.current_indexed_language()", "source": "435c4d1c0214", "attributes": ["stable", "parallel safe"]}, "function i18n.force_curr_lang(text,name)": {"name": "i18n.force_curr_lang(text,name)", "source": "3d88e31389ee", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.ngettext(text,text,bigint)": {"name": "i18n.ngettext(text,text,bigint)", "source": "13fb91f9d37d", "attributes": ["stable", "parallel safe"], "definition": "7a59f778eddc"}, "function i18n.parse_key(text,anyelement)": {"name": "i18n.parse_key(text,anyelement)", "source": "7671b8810129", "attributes": ["stable", "search_path=pg_catalog, pg_temp", "lc_monetary=C"]}, "function i18n.user_attachments(regclass)": {"name": "i18n.user_attachments(regclass)", "source": "62a5275178ee", "attributes": ["stable", "search_path=pg_catalog, pg_temp"]}, "function i18n_internal.retranslate_all()": {"name": "i18n_internal.retranslate_all()", "source": "c2423095b906", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "column context_key on i18n.resolved_texts": {"name": "context_key", "once": true, "parent": "i18n.resolved_texts", "definition": "text not null"}, "column lang on i18n.i18n_row_translations": {"name": "lang", "once": true, "parent": "i18n.i18n_row_translations", "definition": "text not null"}, "column orig on i18n.i18n_row_translations": {"name": "orig", "once": true, "parent": "i18n.i18n_row_translations", "definition": "text not null"}, "column pid on i18n_internal.index_writers": {"name": "pid", "once": true, "parent": "i18n_internal.index_writers", "definition": "integer not null"}, "function i18n.after_translations_change()": {"name": "i18n.after_translations_change()", "source": "6aa97d8819f5", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp", "jit=off"]}, "function i18n.before_plural_rule_change()": {"name": "i18n.before_plural_rule_change()", "source": "37af96f3d48b", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.find_translation(text,text)": {"name": "i18n.find_translation(text,text)", "source": "784e1556bab8", "attributes": ["stable", "parallel safe"]}, "function i18n.normalize_row_translation()": {"name": "i18n.normalize_row_translation()", "source": "83fb3443a9c2", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n.upd_tx(text,text,text,text)": {"name": "i18n.upd_tx(text,text,text,text)", "source": "0ccf9acb3708", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "procedure i18n.lock_out_writers(regclass)": {"name": "i18n.lock_out_writers(regclass)", "source": "b3fffc97e565", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "column fuzzy on i18n.i18n_row_translations": {"name": "fuzzy", "once": true, "parent": "i18n.i18n_row_translations", "definition": "boolean not null default false"}, "column locations on i18n.i18n_shipped_keys": {"name": "locations", "once": true, "parent": "i18n.i18n_shipped_keys", "definition": "text[]"}, "column trans on i18n.i18n_row_translations": {"name": "trans", "once": true, "parent": "i18n.i18n_row_translations", "definition": "text not null"}, "function i18n.before_translations_change()": {"name": "i18n.before_translations_change()", "source": "c230aec598b8", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "function i18n.register_key(text,text,text)": {"name": "i18n.register_key(text,text,text)", "source": "d4d9b2ae99a7", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "procedure i18n.revoke_default_privileges()": {"name": "i18n.revoke_default_privileges()", "source": "9a14fd0b92cd", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "trigger \"normalize\" on i18n.i18n_curr_lang": {"name": "\"normalize\"", "parent": "i18n.i18n_curr_lang", "definition": "adeaa4b133ab"}, "trigger \"normalize\" on i18n.i18n_languages": {"name": "\"normalize\"", "parent": "i18n.i18n_languages", "definition": "e5d38c67c160"}, "trigger announce on i18n.i18n_plural_rules": {"name": "announce", "parent": "i18n.i18n_plural_rules", "attributes": ["enable always"], "definition": "be36a2e8d892"}, "trigger i18n_row_deleted on public.product": {"name": "i18n_row_deleted", "parent": "public.product", "definition": "7f111cfcfc10"}, "view i18n_internal.v_product_f11ba096_rows": {"name": "i18n_internal.v_product_f11ba096_rows", "source": "b816e907de60", "attributes": ["security_invoker=true"], "definition": "8fc8f6de7066"}, "column epoch on i18n_internal.index_writers": {"name": "epoch", "once": true, "parent": "i18n_internal.index_writers", "definition": "uuid not null"}, "column form_count on i18n.i18n_plural_rules": {"name": "form_count", "once": true, "parent": "i18n.i18n_plural_rules", "definition": "integer not null"}, "column writer on i18n_internal.index_epochs": {"name": "writer", "once": true, "parent": "i18n_internal.index_epochs", "definition": "xid8"}, "constraint i18n_keys_pkey on i18n.i18n_keys": {"name": "i18n_keys_pkey", "once": true, "parent": "i18n.i18n_keys", "definition": "PRIMARY KEY (id)"}, "function i18n.collects_by_default(regclass)": {"name": "i18n.collects_by_default(regclass)", "source": "5005274d33ba", "attributes": ["stable", "search_path=pg_catalog, pg_temp"]}, "procedure i18n.recreate_view(regclass,text)": {"name": "i18n.recreate_view(regclass,text)", "source": "973bdfb70685", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "column row_ref on i18n.i18n_row_translations": {"name": "row_ref", "once": true, "parent": "i18n.i18n_row_translations", "definition": "text not null"}, "column writer on i18n_internal.index_writers": {"name": "writer", "once": true, "parent": "i18n_internal.index_writers", "definition": "xid8 not null"}, "function i18n.after_stored_language_change()": {"name": "i18n.after_stored_language_change()", "source": "30445266ffde", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "function i18n.register_translated(text,text)": {"name": "i18n.register_translated(text,text)", "source": "12b6d53315ff", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "lock_timeout=100ms"]}, "function i18n.ship_translations(jsonb,jsonb)": {"name": "i18n.ship_translations(jsonb,jsonb)", "source": "2e49a5b752a8", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "jit=off"]}, "function i18n_internal.follow_translations()": {"name": "i18n_internal.follow_translations()", "source": "1f0b36644804", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp", "jit=off"]}, "index i18n.i18n_keys_entry on i18n.i18n_keys": {"name": "i18n.i18n_keys_entry", "once": true, "parent": "i18n.i18n_keys", "definition": "CREATE UNIQUE INDEX i18n_keys_entry ON i18n.i18n_keys USING btree (i18n.entry_key(context, orig))"}, "table i18n_internal.v_product_f11ba096_in_de": {"name": "i18n_internal.v_product_f11ba096_in_de", "once": true}, "table i18n_internal.v_product_f11ba096_in_pl": {"name": "i18n_internal.v_product_f11ba096_in_pl", "once": true}, "trigger i18n_row_truncated on public.product": {"name": "i18n_row_truncated", "parent": "public.product", "definition": "e67cc641214c"}, "trigger index_turn on i18n.i18n_translations": {"name": "index_turn", "parent": "i18n.i18n_translations", "definition": "43feeceabb6a"}, "trigger take_turns on i18n.i18n_translations": {"name": "take_turns", "parent": "i18n.i18n_translations", "definition": "e7fbbcd118c0"}, "view i18n_internal.v_product_f11ba096_wanted": {"name": "i18n_internal.v_product_f11ba096_wanted", "source": "f20daed4e97b", "attributes": ["security_invoker=true"], "definition": "0e09e0a059d6"}, "column lang on i18n.i18n_shipped_plural_rules": {"name": "lang", "once": true, "parent": "i18n.i18n_shipped_plural_rules", "definition": "text not null"}, "column lang on i18n.i18n_shipped_translations": {"name": "lang", "once": true, "parent": "i18n.i18n_shipped_translations", "definition": "text not null"}, "column plural_forms on i18n.i18n_plural_rules": {"name": "plural_forms", "once": true, "parent": "i18n.i18n_plural_rules", "definition": "text not null"}, "function i18n.after_replication_or_truncate()": {"name": "i18n.after_replication_or_truncate()", "source": "454c79be8f9b", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "function i18n.ngettext(text,text,bigint,text)": {"name": "i18n.ngettext(text,text,bigint,text)", "source": "231bc6fe4e12", "attributes": ["stable", "parallel safe"], "definition": "609f0be808d5"}, "function i18n.same_key(anyelement,anyelement)": {"name": "i18n.same_key(anyelement,anyelement)", "source": "bdbcb22f42dc", "attributes": ["immutable", "parallel safe"]}, "procedure i18n.revoke_former_roles(text,text)": {"name": "i18n.revoke_former_roles(text,text)", "source": "81f1db7f2a72", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "table i18n_internal.v_product_f11ba096_source": {"name": "i18n_internal.v_product_f11ba096_source", "once": true}, "trigger \"normalize\" on i18n.i18n_translations": {"name": "\"normalize\"", "parent": "i18n.i18n_translations", "definition": "d0e88c9c3205"}, "column entry on i18n.i18n_shipped_translations": {"name": "entry", "once": true, "parent": "i18n.i18n_shipped_translations", "definition": "bytea not null"}, "column fuzzy on i18n.i18n_shipped_translations": {"name": "fuzzy", "once": true, "parent": "i18n.i18n_shipped_translations", "definition": "boolean not null"}, "column trans on i18n.i18n_shipped_translations": {"name": "trans", "once": true, "parent": "i18n.i18n_shipped_translations", "definition": "text not null"}, "function i18n.find_translation(text,text,text)": {"name": "i18n.find_translation(text,text,text)", "source": "ee0008d61e4c", "attributes": ["stable", "parallel safe"]}, "function i18n.npgettext(text,text,text,bigint)": {"name": "i18n.npgettext(text,text,text,bigint)", "source": "5e6f9328525d", "attributes": ["stable", "parallel safe"], "definition": "006d69208e48"}, "function i18n_internal.sees_all_rows(regclass)": {"name": "i18n_internal.sees_all_rows(regclass)", "source": "3c401ad8868e", "attributes": ["immutable", "parallel safe"]}, "function i18n_internal.wanted_query(text,text)": {"name": "i18n_internal.wanted_query(text,text)", "source": "9138bad34cfa", "attributes": ["stable", "search_path=pg_catalog, pg_temp"]}, "index i18n.i18n_keys_context on i18n.i18n_keys": {"name": "i18n.i18n_keys_context", "once": true, "parent": "i18n.i18n_keys", "definition": "CREATE INDEX i18n_keys_context ON i18n.i18n_keys USING btree (i18n.lookup_key(context), id) WHERE (context <> ''''::text)"}, "trigger route_truncated on i18n.i18n_curr_lang": {"name": "route_truncated", "parent": "i18n.i18n_curr_lang", "attributes": ["enable always"], "definition": "8fe7d4fb3ec6"}, "column lang on i18n_internal.v_product_f11ba096": {"name": "lang", "once": true, "parent": "i18n_internal.v_product_f11ba096", "definition": "text not null"}, "constraint role_routes_pkey on i18n.role_routes": {"name": "role_routes_pkey", "once": true, "parent": "i18n.role_routes", "definition": "PRIMARY KEY (db_user)"}, "function i18n_internal.retranslate(text,text[])": {"name": "i18n_internal.retranslate(text,text[])", "source": "f7231ed22b10", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "trigger store_deleted on i18n.i18n_translations": {"name": "store_deleted", "parent": "i18n.i18n_translations", "definition": "80aea1d735e6"}, "trigger store_updated on i18n.i18n_translations": {"name": "store_updated", "parent": "i18n.i18n_translations", "definition": "65824cd86804"}, "column key_1 on i18n_internal.v_product_f11ba096": {"name": "key_1", "once": true, "parent": "i18n_internal.v_product_f11ba096", "definition": "integer not null"}, "column plurals on i18n.i18n_shipped_translations": {"name": "plurals", "once": true, "parent": "i18n.i18n_shipped_translations", "definition": "text[]"}, "procedure i18n.install_view(text,text,text,text)": {"name": "i18n.install_view(text,text,text,text)", "source": "7ce690742589", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "trigger index_turn on i18n.i18n_row_translations": {"name": "index_turn", "parent": "i18n.i18n_row_translations", "definition": "ab0269d5c887"}, "trigger store_inserted on i18n.i18n_translations": {"name": "store_inserted", "parent": "i18n.i18n_translations", "definition": "610f705b5f99"}, "column text_1 on i18n_internal.v_product_f11ba096": {"name": "text_1", "once": true, "parent": "i18n_internal.v_product_f11ba096", "definition": "text"}, "constraint catalog_lock_pkey on i18n.catalog_lock": {"name": "catalog_lock_pkey", "once": true, "parent": "i18n.catalog_lock", "definition": "PRIMARY KEY (only_row)"}, "function i18n.refresh_entries(text,text[],text[])": {"name": "i18n.refresh_entries(text,text[],text[])", "source": "3bc60da40e6f", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off"]}, "index i18n.role_routes_lookup on i18n.role_routes": {"name": "i18n.role_routes_lookup", "once": true, "parent": "i18n.role_routes", "definition": "CREATE INDEX role_routes_lookup ON i18n.role_routes USING btree (i18n.prefer_index(db_user))"}, "trigger \"normalize\" on i18n.i18n_row_translations": {"name": "\"normalize\"", "parent": "i18n.i18n_row_translations", "definition": "572bb01af7ec"}, "trigger resolve_deleted on i18n.i18n_translations": {"name": "resolve_deleted", "parent": "i18n.i18n_translations", "definition": "46e3b344a83b"}, "trigger resolve_updated on i18n.i18n_translations": {"name": "resolve_updated", "parent": "i18n.i18n_translations", "definition": "f6e771dfd8c8"}, "trigger store_truncated on i18n.i18n_translations": {"name": "store_truncated", "parent": "i18n.i18n_translations", "attributes": ["enable always"], "definition": "f87391890019"}, "function i18n_internal.is_outdated(text,text,text)": {"name": "i18n_internal.is_outdated(text,text,text)", "source": "bece2c1f2056", "attributes": ["stable", "search_path=pg_catalog, pg_temp", "jit=off"]}, "function i18n_internal.retranslate_rows(text,text)": {"name": "i18n_internal.retranslate_rows(text,text)", "source": "83ed00783014", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "function i18n_internal.v_product_f11ba096_follow()": {"name": "i18n_internal.v_product_f11ba096_follow()", "source": "4432d6c80cdf", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off"]}, "policy visible on i18n_internal.v_product_f11ba096": {"name": "visible", "parent": "i18n_internal.v_product_f11ba096", "source": "cdffd5dd8ca8", "definition": "adc9fea0fba0"}, "trigger resolve_inserted on i18n.i18n_translations": {"name": "resolve_inserted", "parent": "i18n.i18n_translations", "definition": "efd4719a5431"}, "trigger store_replicated on i18n.i18n_translations": {"name": "store_replicated", "parent": "i18n.i18n_translations", "attributes": ["enable replica"], "definition": "bfbc1f7faf1b"}, "function i18n.npgettext(text,text,text,bigint,text)": {"name": "i18n.npgettext(text,text,text,bigint,text)", "source": "891fbfeccd47", "attributes": ["stable", "parallel safe"], "definition": "a158ec1b1fc8"}, "function i18n.read_row_texts(text,text,text,text[])": {"name": "i18n.read_row_texts(text,text,text,text[])", "source": "dc7bf3acafa7", "attributes": ["stable", "rows 10000"]}, "procedure i18n.prepare_key(regclass,text[],boolean)": {"name": "i18n.prepare_key(regclass,text[],boolean)", "source": "ffbd7766e8f7", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "trigger resolve_truncated on i18n.i18n_translations": {"name": "resolve_truncated", "parent": "i18n.i18n_translations", "attributes": ["enable always"], "definition": "0893fec1ee25"}, "trigger store_changed on i18n.i18n_row_translations": {"name": "store_changed", "parent": "i18n.i18n_row_translations", "attributes": ["enable always"], "definition": "87113ce3a3ba"}, "function i18n.alphabetical_query(regtype,jsonb,text)": {"name": "i18n.alphabetical_query(regtype,jsonb,text)", "source": "889c94e4f29d", "attributes": ["stable", "search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan"]}, "function i18n_internal.product_2f090276_follow_row()": {"name": "i18n_internal.product_2f090276_follow_row()", "source": "710a5d3a4d3d", "attributes": ["volatile", "security definer", "search_path=pg_catalog, pg_temp"]}, "procedure i18n_internal.install_store(text,regclass)": {"name": "i18n_internal.install_store(text,regclass)", "source": "d90ffcd78f0c", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "trigger announce_truncated on i18n.i18n_plural_rules": {"name": "announce_truncated", "parent": "i18n.i18n_plural_rules", "attributes": ["enable always"], "definition": "9471ec83fa84"}, "trigger resolve_replicated on i18n.i18n_translations": {"name": "resolve_replicated", "parent": "i18n.i18n_translations", "attributes": ["enable replica"], "definition": "0116e8d53414"}, "column lang on i18n_internal.v_product_f11ba096_in_de": {"name": "lang", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_de", "definition": "text not null"}, "column lang on i18n_internal.v_product_f11ba096_in_pl": {"name": "lang", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_pl", "definition": "text not null"}, "column plural_forms on i18n.i18n_shipped_plural_rules": {"name": "plural_forms", "once": true, "parent": "i18n.i18n_shipped_plural_rules", "definition": "text not null"}, "constraint i18n_curr_lang_pkey on i18n.i18n_curr_lang": {"name": "i18n_curr_lang_pkey", "once": true, "parent": "i18n.i18n_curr_lang", "definition": "PRIMARY KEY (db_user)"}, "constraint i18n_languages_pkey on i18n.i18n_languages": {"name": "i18n_languages_pkey", "once": true, "parent": "i18n.i18n_languages", "definition": "PRIMARY KEY (lang)"}, "constraint resolved_texts_pkey on i18n.resolved_texts": {"name": "resolved_texts_pkey", "once": true, "parent": "i18n.resolved_texts", "definition": "PRIMARY KEY (text_set, context_key, orig_key)"}, "function i18n.find_plural(text,text,text,text,bigint)": {"name": "i18n.find_plural(text,text,text,text,bigint)", "source": "24ebe90550af", "attributes": ["stable", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "function i18n.upd_row_tx(text,text,text,text,boolean)": {"name": "i18n.upd_row_tx(text,text,text,text,boolean)", "source": "e272414d4dfe", "attributes": ["volatile"], "definition": "cba9428cbdff"}, "trigger store_truncated on i18n.i18n_row_translations": {"name": "store_truncated", "parent": "i18n.i18n_row_translations", "attributes": ["enable always"], "definition": "5594660cbd4f"}, "column key_1 on i18n_internal.v_product_f11ba096_in_de": {"name": "key_1", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_de", "definition": "integer not null"}, "column key_1 on i18n_internal.v_product_f11ba096_in_pl": {"name": "key_1", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_pl", "definition": "integer not null"}, "column lang on i18n_internal.v_product_f11ba096_source": {"name": "lang", "once": true, "parent": "i18n_internal.v_product_f11ba096_source", "definition": "text not null"}, "function i18n.analyze_if_changed(regclass,text,bigint)": {"name": "i18n.analyze_if_changed(regclass,text,bigint)", "source": "4febac938b8e", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "client_min_messages=error"]}, "procedure i18n.drop_own_objects(boolean,text[],text[])": {"name": "i18n.drop_own_objects(boolean,text[],text[])", "source": "1887325cf405", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "client_min_messages=warning"]}, "column key_1 on i18n_internal.v_product_f11ba096_source": {"name": "key_1", "once": true, "parent": "i18n_internal.v_product_f11ba096_source", "definition": "integer not null"}, "column text_1 on i18n_internal.v_product_f11ba096_in_de": {"name": "text_1", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_de", "definition": "text"}, "column text_1 on i18n_internal.v_product_f11ba096_in_pl": {"name": "text_1", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_pl", "definition": "text"}, "constraint language_routes_pkey on i18n.language_routes": {"name": "language_routes_pkey", "once": true, "parent": "i18n.language_routes", "definition": "PRIMARY KEY (lang)"}, "function i18n.select_plural_form(text[],integer,bigint)": {"name": "i18n.select_plural_form(text[],integer,bigint)", "source": "1f23b80e5c5d", "attributes": ["immutable", "strict", "parallel safe", "search_path=pg_catalog, pg_temp"]}, "column text_1 on i18n_internal.v_product_f11ba096_source": {"name": "text_1", "once": true, "parent": "i18n_internal.v_product_f11ba096_source", "definition": "text"}, "function i18n.alphabetical(anyelement,integer,jsonb,text)": {"name": "i18n.alphabetical(anyelement,integer,jsonb,text)", "source": "2fcf837295ee", "attributes": ["stable", "rows 100"]}, "index i18n.language_routes_lookup on i18n.language_routes": {"name": "i18n.language_routes_lookup", "once": true, "parent": "i18n.language_routes", "definition": "CREATE INDEX language_routes_lookup ON i18n.language_routes USING btree (i18n.prefer_index(lang))"}, "constraint index_epochs_pkey on i18n_internal.index_epochs": {"name": "index_epochs_pkey", "once": true, "parent": "i18n_internal.index_epochs", "definition": "PRIMARY KEY (id)"}, "function i18n_internal.analyze_if_grown(regclass,regclass)": {"name": "i18n_internal.analyze_if_grown(regclass,regclass)", "source": "0e4128c83fe7", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "client_min_messages=error"]}, "procedure i18n.check_table(text,text,text[],text[],text[])": {"name": "i18n.check_table(text,text,text[],text[],text[])", "source": "e30369dfd115", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "constraint catalog_lock_only_row_check on i18n.catalog_lock": {"name": "catalog_lock_only_row_check", "once": true, "parent": "i18n.catalog_lock", "definition": "CHECK (only_row)"}, "constraint i18n_plural_rules_pkey on i18n.i18n_plural_rules": {"name": "i18n_plural_rules_pkey", "once": true, "parent": "i18n.i18n_plural_rules", "definition": "PRIMARY KEY (lang)"}, "constraint i18n_shipped_keys_pkey on i18n.i18n_shipped_keys": {"name": "i18n_shipped_keys_pkey", "once": true, "parent": "i18n.i18n_shipped_keys", "definition": "PRIMARY KEY (entry)"}, "constraint i18n_translations_pkey on i18n.i18n_translations": {"name": "i18n_translations_pkey", "once": true, "parent": "i18n.i18n_translations", "definition": "PRIMARY KEY (id)"}, "index i18n.i18n_translations_orig on i18n.i18n_translations": {"name": "i18n.i18n_translations_orig", "once": true, "parent": "i18n.i18n_translations", "definition": "CREATE INDEX i18n_translations_orig ON i18n.i18n_translations USING hash (orig)"}, "procedure i18n_internal.install_writable(regclass,regclass)": {"name": "i18n_internal.install_writable(regclass,regclass)", "source": "90981c803e23", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "trigger i18n_store_v_product_f11ba096_row on public.product": {"name": "i18n_store_v_product_f11ba096_row", "parent": "public.product", "attributes": ["enable always"], "definition": "420720a110d6"}, "constraint index_writers_pkey on i18n_internal.index_writers": {"name": "index_writers_pkey", "once": true, "parent": "i18n_internal.index_writers", "definition": "PRIMARY KEY (pid, id)"}, "index i18n.i18n_translations_entry on i18n.i18n_translations": {"name": "i18n.i18n_translations_entry", "once": true, "parent": "i18n.i18n_translations", "definition": "CREATE UNIQUE INDEX i18n_translations_entry ON i18n.i18n_translations USING btree (lang, i18n.entry_key(context, orig))"}, "index i18n.i18n_translations_fuzzy on i18n.i18n_translations": {"name": "i18n.i18n_translations_fuzzy", "once": true, "parent": "i18n.i18n_translations", "definition": "CREATE INDEX i18n_translations_fuzzy ON i18n.i18n_translations USING btree (lang) WHERE fuzzy"}, "procedure i18n.watch_truncate(regclass,text,regproc,boolean)": {"name": "i18n.watch_truncate(regclass,text,regproc,boolean)", "source": "185fb92501d3", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "trigger i18n_store_v_product_f11ba096_turn on public.product": {"name": "i18n_store_v_product_f11ba096_turn", "parent": "public.product", "definition": "19b2de106e09"}, "function i18n.write_plan(regclass,text,anyelement,anyelement)": {"name": "i18n.write_plan(regclass,text,anyelement,anyelement)", "source": "895da563c096", "attributes": ["stable", "search_path=pg_catalog, pg_temp"]}, "constraint role_routes_route_text_set_fkey on i18n.role_routes": {"name": "role_routes_route_text_set_fkey", "once": true, "parent": "i18n.role_routes", "definition": "FOREIGN KEY (route, text_set) REFERENCES i18n.language_routes(lang, text_set) ON DELETE SET NULL"}, "trigger i18n_store_v_product_f11ba096_update on public.product": {"name": "i18n_store_v_product_f11ba096_update", "parent": "public.product", "attributes": ["enable always"], "definition": "709cb48243ea"}, "function i18n_internal.v_product_f11ba096_retranslate_row(text)": {"name": "i18n_internal.v_product_f11ba096_retranslate_row(text)", "source": "31685887f965", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off"]}, "trigger i18n_store_v_product_f11ba096_analyze on public.product": {"name": "i18n_store_v_product_f11ba096_analyze", "parent": "public.product", "definition": "b007e6238703"}, "trigger i18n_store_v_product_f11ba096_truncate on public.product": {"name": "i18n_store_v_product_f11ba096_truncate", "parent": "public.product", "attributes": ["enable always"], "definition": "c138edd4b621"}, "constraint index_writers_epoch_fkey on i18n_internal.index_writers": {"name": "index_writers_epoch_fkey", "once": true, "parent": "i18n_internal.index_writers", "definition": "FOREIGN KEY (epoch) REFERENCES i18n_internal.index_epochs(id) ON DELETE CASCADE"}, "function i18n.store_written_texts(jsonb,text[],text[],jsonb,jsonb)": {"name": "i18n.store_written_texts(jsonb,text[],text[],jsonb,jsonb)", "source": "dfbb7c4fca9f", "attributes": ["volatile"]}, "function i18n_internal.v_product_f11ba096_retranslate(text,text[])": {"name": "i18n_internal.v_product_f11ba096_retranslate(text,text[])", "source": "e1da6a9b9a5a", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off"]}, "procedure i18n_internal.install_partition(text,text,text,regclass)": {"name": "i18n_internal.install_partition(text,text,text,regclass)", "source": "6996ffad75f0", "attributes": ["volatile", "search_path=pg_catalog, pg_temp"]}, "procedure i18n_internal.refresh_partition(text,text,text,regclass)": {"name": "i18n_internal.refresh_partition(text,text,text,regclass)", "source": "647cae7e3def", "attributes": ["volatile", "search_path=pg_catalog, pg_temp", "jit=off"]}, "constraint i18n_row_translations_pkey on i18n.i18n_row_translations": {"name": "i18n_row_translations_pkey", "once": true, "parent": "i18n.i18n_row_translations", "definition": "PRIMARY KEY (row_ref, lang)"}, "index i18n.i18n_row_translations_lang on i18n.i18n_row_translations": {"name": "i18n.i18n_row_translations_lang", "once": true, "parent": "i18n.i18n_row_translations", "definition": "CREATE INDEX i18n_row_translations_lang ON i18n.i18n_row_translations USING btree (lang)"}, "constraint language_routes_lang_text_set_key on i18n.language_routes": {"name": "language_routes_lang_text_set_key", "once": true, "parent": "i18n.language_routes", "definition": "UNIQUE (lang, text_set)"}, "constraint i18n_shipped_plural_rules_pkey on i18n.i18n_shipped_plural_rules": {"name": "i18n_shipped_plural_rules_pkey", "once": true, "parent": "i18n.i18n_shipped_plural_rules", "definition": "PRIMARY KEY (lang)"}, "constraint i18n_shipped_translations_pkey on i18n.i18n_shipped_translations": {"name": "i18n_shipped_translations_pkey", "once": true, "parent": "i18n.i18n_shipped_translations", "definition": "PRIMARY KEY (lang, entry)"}, "index i18n_internal.v_product_f11ba096_key on i18n_internal.v_product_f11ba096": {"name": "i18n_internal.v_product_f11ba096_key", "once": true, "parent": "i18n_internal.v_product_f11ba096", "definition": "CREATE UNIQUE INDEX v_product_f11ba096_key ON ONLY i18n_internal.v_product_f11ba096 USING btree (key_1 NULLS FIRST, lang)"}, "index i18n_internal.v_product_f11ba096_in_de_1_like on i18n_internal.v_product_f11ba096_in_de": {"name": "i18n_internal.v_product_f11ba096_in_de_1_like", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_de", "definition": "CREATE INDEX v_product_f11ba096_in_de_1_like ON i18n_internal.v_product_f11ba096_in_de USING gin (text_1 public.gin_trgm_ops)"}, "index i18n_internal.v_product_f11ba096_in_pl_1_like on i18n_internal.v_product_f11ba096_in_pl": {"name": "i18n_internal.v_product_f11ba096_in_pl_1_like", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_pl", "definition": "CREATE INDEX v_product_f11ba096_in_pl_1_like ON i18n_internal.v_product_f11ba096_in_pl USING gin (text_1 public.gin_trgm_ops)"}, "index i18n_internal.v_product_f11ba096_in_de_1_equal on i18n_internal.v_product_f11ba096_in_de": {"name": "i18n_internal.v_product_f11ba096_in_de_1_equal", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_de", "definition": "CREATE INDEX v_product_f11ba096_in_de_1_equal ON i18n_internal.v_product_f11ba096_in_de USING spgist (text_1)"}, "index i18n_internal.v_product_f11ba096_in_de_1_order on i18n_internal.v_product_f11ba096_in_de": {"name": "i18n_internal.v_product_f11ba096_in_de_1_order", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_de", "definition": "CREATE INDEX v_product_f11ba096_in_de_1_order ON i18n_internal.v_product_f11ba096_in_de USING btree (COALESCE(\"left\"(text_1, 200), ''''::text) COLLATE \"de-x-icu\", key_1) WHERE (lang = ''de''::text)"}, "index i18n_internal.v_product_f11ba096_in_pl_1_equal on i18n_internal.v_product_f11ba096_in_pl": {"name": "i18n_internal.v_product_f11ba096_in_pl_1_equal", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_pl", "definition": "CREATE INDEX v_product_f11ba096_in_pl_1_equal ON i18n_internal.v_product_f11ba096_in_pl USING spgist (text_1)"}, "index i18n_internal.v_product_f11ba096_in_pl_1_order on i18n_internal.v_product_f11ba096_in_pl": {"name": "i18n_internal.v_product_f11ba096_in_pl_1_order", "once": true, "parent": "i18n_internal.v_product_f11ba096_in_pl", "definition": "CREATE INDEX v_product_f11ba096_in_pl_1_order ON i18n_internal.v_product_f11ba096_in_pl USING btree (COALESCE(\"left\"(text_1, 200), ''''::text) COLLATE \"pl-x-icu\", key_1) WHERE (lang = ''pl''::text)"}, "index i18n_internal.v_product_f11ba096_source_1_like on i18n_internal.v_product_f11ba096_source": {"name": "i18n_internal.v_product_f11ba096_source_1_like", "once": true, "parent": "i18n_internal.v_product_f11ba096_source", "definition": "CREATE INDEX v_product_f11ba096_source_1_like ON i18n_internal.v_product_f11ba096_source USING gin (text_1 public.gin_trgm_ops)"}, "index i18n_internal.v_product_f11ba096_source_1_equal on i18n_internal.v_product_f11ba096_source": {"name": "i18n_internal.v_product_f11ba096_source_1_equal", "once": true, "parent": "i18n_internal.v_product_f11ba096_source", "definition": "CREATE INDEX v_product_f11ba096_source_1_equal ON i18n_internal.v_product_f11ba096_source USING spgist (text_1)"}, "index i18n_internal.v_product_f11ba096_source_1_order on i18n_internal.v_product_f11ba096_source": {"name": "i18n_internal.v_product_f11ba096_source_1_order", "once": true, "parent": "i18n_internal.v_product_f11ba096_source", "definition": "CREATE INDEX v_product_f11ba096_source_1_order ON i18n_internal.v_product_f11ba096_source USING btree (COALESCE(\"left\"(text_1, 200), ''''::text) COLLATE \"en-x-icu\", key_1) WHERE (lang = ''''::text)"}}, "package": "0.1.0", "collected": ["public.colour", "public.product"]}'::jsonb;


--
-- Name: FUNCTION install_record(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.install_record() IS 'pg-gettext: What the last install left, for pg-gettext doctor.';


--
-- Name: install_view(text, text, text, text); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.install_view(IN schema_name text, IN view_name text, IN description text, IN query text)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  full_name constant text := format('%I.%I', schema_name, view_name);
  existing constant regclass := to_regclass(full_name);
  draft_name constant text := 'i18n."pg-gettext draft"';
  keeps_columns boolean;
  wanted_order text;
  kept_order text;
  unchanged boolean;
begin
  if existing is null then
    execute format('create view %s with (security_invoker = true) as %s', full_name, query);
  else
    -- PostgreSQL replaces a view in place only if its columns stay and new ones come last.
    execute format('create view %s as %s', draft_name, query);
    select
      bool_and((present.atttypid, present.atttypmod, present.attcollation)
        is not distinct from (wanted.atttypid, wanted.atttypmod, wanted.attcollation))
        filter (where present.attnum is not null),
      string_agg(quote_ident(attname), ', ' order by wanted.attnum),
      string_agg(quote_ident(attname), ', ' order by present.attnum, wanted.attnum)
    into keeps_columns, wanted_order, kept_order
    from (select * from pg_attribute where attrelid = existing) as present
    full join (select * from pg_attribute where attrelid = draft_name::regclass) as wanted using (attname);

    if keeps_columns and kept_order <> wanted_order then
      query := format('select %s from (%s) as translated', kept_order, query);
      execute format('drop view %1$s; create view %1$s as %2$s', draft_name, query);
    end if;
    -- Leaving an unchanged view alone spares its readers the lock.
    unchanged := pg_get_viewdef(existing) = pg_get_viewdef(draft_name::regclass)
      and exists (select from pg_class where oid = existing and 'security_invoker=true' = any (reloptions));
    execute format('drop view %s', draft_name);

    if not keeps_columns then
      call i18n.recreate_view(existing, query);
    elsif not unchanged then
      execute format('create or replace view %s with (security_invoker = true) as %s', full_name, query);
    end if;
  end if;

  if coalesce(obj_description(full_name::regclass, 'pg_class'), '') !~ E'\npg-gettext[ :]' then
    execute format('comment on view %s is %L', full_name, description);
  end if;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock on view %', current_setting('lock_timeout'), full_name
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$_$;


--
-- Name: PROCEDURE install_view(IN schema_name text, IN view_name text, IN description text, IN query text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.install_view(IN schema_name text, IN view_name text, IN description text, IN query text) IS 'pg-gettext: Creates a security_invoker view, or updates it and keeps its grants and the views on it.';


--
-- Name: is_available(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.is_available(tag text) RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  return exists (
    select from unnest(i18n.own_chain(tag)) as lang
    where lang = any (i18n.lineage(i18n.source_language())) or i18n.has_translations(lang));
end
$$;


--
-- Name: FUNCTION is_available(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.is_available(tag text) IS 'pg-gettext: Whether a language, a parent or a fallback of it has translations or is the source language.';


--
-- Name: is_subscribed(regclass); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.is_subscribed(relation regclass) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN (EXISTS (SELECT FROM pg_subscription_rel WHERE (pg_subscription_rel.srrelid = (is_subscribed.relation)::oid)));


--
-- Name: FUNCTION is_subscribed(relation regclass); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.is_subscribed(relation regclass) IS 'pg-gettext: Whether logical replication fills this table, so that a local write would collide with it.';


--
-- Name: key_text(anyelement); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.key_text(value anyelement) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET "DateStyle" TO 'ISO, YMD'
    SET "TimeZone" TO 'UTC'
    SET "IntervalStyle" TO 'iso_8601'
    SET extra_float_digits TO '1'
    SET bytea_output TO 'hex'
    SET lc_monetary TO 'C'
    AS $$select value::text$$;


--
-- Name: FUNCTION key_text(value anyelement); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.key_text(value anyelement) IS 'pg-gettext: A key as text, whatever the session''s settings.';


--
-- Name: key_text(smallint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.key_text(value smallint) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION key_text(value smallint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.key_text(value smallint) IS 'pg-gettext: A key as text.';


--
-- Name: key_text(integer); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.key_text(value integer) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION key_text(value integer); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.key_text(value integer) IS 'pg-gettext: A key as text.';


--
-- Name: key_text(bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.key_text(value bigint) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION key_text(value bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.key_text(value bigint) IS 'pg-gettext: A key as text.';


--
-- Name: key_text(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.key_text(value text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN value;


--
-- Name: FUNCTION key_text(value text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.key_text(value text) IS 'pg-gettext: A key as text.';


--
-- Name: key_text(uuid); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.key_text(value uuid) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION key_text(value uuid); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.key_text(value uuid) IS 'pg-gettext: A key as text.';


--
-- Name: known_scripts(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.known_scripts() RETURNS text[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ARRAY['Adlm'::text, 'Arab'::text, 'Aran'::text, 'Armn'::text, 'Beng'::text, 'Bopo'::text, 'Brai'::text, 'Cans'::text, 'Cher'::text, 'Cyrl'::text, 'Deva'::text, 'Ethi'::text, 'Geor'::text, 'Grek'::text, 'Gujr'::text, 'Guru'::text, 'Hang'::text, 'Hani'::text, 'Hans'::text, 'Hant'::text, 'Hebr'::text, 'Hira'::text, 'Jpan'::text, 'Kana'::text, 'Khmr'::text, 'Knda'::text, 'Kore'::text, 'Laoo'::text, 'Latn'::text, 'Mlym'::text, 'Mong'::text, 'Mtei'::text, 'Mymr'::text, 'Nkoo'::text, 'Olck'::text, 'Orya'::text, 'Piqd'::text, 'Shaw'::text, 'Sinh'::text, 'Syrc'::text, 'Taml'::text, 'Telu'::text, 'Tfng'::text, 'Thaa'::text, 'Thai'::text, 'Tibt'::text, 'Vaii'::text];


--
-- Name: FUNCTION known_scripts(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.known_scripts() IS 'pg-gettext: The subtags that name a script.';


--
-- Name: language_chain(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.language_chain(tag text) RETURNS text[]
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  candidates text[] collate "C" := i18n.own_chain(tag);
  chain text[] collate "C" := array[]::text[];
  lang text collate "C";
begin
  if i18n.default_language() is not null and not candidates && i18n.lineage(i18n.source_language()) then
    candidates := candidates || i18n.own_chain(i18n.default_language());
  end if;
  foreach lang in array candidates loop
    if lang <> all (chain) then
      chain := chain || lang;
    end if;
    exit when lang = i18n.source_language();
  end loop;
  return chain;
end
$$;


--
-- Name: FUNCTION language_chain(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.language_chain(tag text) IS 'pg-gettext: The languages to try for a reader who chose this one, best first.';


--
-- Name: lineage(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lineage(tag text) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  script constant text := i18n.script_of(tag);
  modifier constant text := '@' || nullif(split_part(tag, '@', 2), '');
  plain text := split_part(tag, '@', 1);
  subtags text[];
  modified_parents text[] := array[]::text[];
  plain_parents text[] := array[]::text[];
begin
  while plain <> '' loop
    if i18n.script_of(plain || modifier) = script then
      modified_parents := modified_parents || (plain || modifier);
    end if;
    if i18n.script_of(plain) = script then
      plain_parents := plain_parents || plain;
    end if;
    -- de_AT leads to de, and zh_Hant_TW to zh_TW, zh_Hant and zh.
    subtags := string_to_array(plain, '_');
    plain := case
      when i18n.regional_scripts() ->> plain is not null
        then subtags[1] || '_' || (i18n.regional_scripts() ->> plain)
      when cardinality(subtags) = 3 and i18n.regional_scripts() ->> (subtags[1] || '_' || subtags[3]) = subtags[2]
        then subtags[1] || '_' || subtags[3]
      else array_to_string(trim_array(subtags, 1), '_')
    end;
  end loop;
  return modified_parents || plain_parents;
end
$$;


--
-- Name: FUNCTION lineage(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lineage(tag text) IS 'pg-gettext: A normalized tag and its parents in the same script, nearest first.';


--
-- Name: lock_catalog(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lock_catalog() RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
  insert into i18n.catalog_lock as held (writer, written_at)
  values (pg_current_xact_id(), transaction_timestamp())
  on conflict (only_row) do update set writer = excluded.writer, written_at = excluded.written_at
  where (held.writer, held.written_at) <> (excluded.writer, excluded.written_at);
end
$$;


--
-- Name: FUNCTION lock_catalog(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lock_catalog() IS 'pg-gettext: Waits for other writers of translations, and keeps them out until the transaction ends.';


--
-- Name: lock_indexes(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lock_indexes() RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  lock table i18n_internal.index_writers in share row exclusive mode;
  if not exists (select from i18n_internal.index_epochs where writer = pg_current_xact_id()) then
    delete from i18n_internal.index_epochs where true;
    insert into i18n_internal.index_epochs (writer) values (pg_current_xact_id());
  end if;
end
$$;


--
-- Name: FUNCTION lock_indexes(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lock_indexes() IS 'pg-gettext (config): Waits for writers of indexed tables, and keeps them out. Call it first to write rows, then translations.';


--
-- Name: lock_out_writers(regclass); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.lock_out_writers(IN relation regclass)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  execute format('lock table %s in share row exclusive mode', relation);
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock held by a transaction that writes table %',
    current_setting('lock_timeout'), relation
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;


--
-- Name: PROCEDURE lock_out_writers(IN relation regclass); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.lock_out_writers(IN relation regclass) IS 'pg-gettext: Takes the lock that a new trigger needs, or says on which table it gave up.';


--
-- Name: lookup_key(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lookup_key(content text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((octet_length(content) < 64) OR ((octet_length(content) >= 65) AND (octet_length(content) <= 800))) THEN content ELSE encode(sha256(decode(replace((content COLLATE "C"), '\'::text, '\\'::text), 'escape'::text)), 'hex'::text) END;


--
-- Name: FUNCTION lookup_key(content text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lookup_key(content text) IS 'pg-gettext: A short text itself, or the digest of a long one.';


--
-- Name: negotiate(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.negotiate(accept_language text) RETURNS text
    LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  accepted text[] collate "C";
  refused text[] collate "C";
  asked text collate "C";
  parents text[] collate "C";
  best text;
begin
  select
    coalesce(array_agg(tag order by weight desc, place) filter (where weight > 0), '{}'),
    coalesce(array_agg(tag) filter (where weight = 0), '{}')
  into accepted, refused
  from unnest((string_to_array(accept_language collate "C", ','))[:50]) with ordinality as item (content, place),
    regexp_match(content,
      '^[[:space:]]*([^;[:space:]]+)[[:space:]]*(?:;[[:space:]]*[qQ]=([01](?:[.][0-9]{0,9})?)[[:space:]]*)?$') as parts,
    lateral (select i18n.normalize_tag(parts[1]), coalesce(parts[2], '1')::numeric) as parsed (tag, weight)
  where tag is not null;

  -- The asked tag or its nearest parent, else one of its children: pt finds pt_BR.
  foreach asked in array accepted loop
    parents := i18n.lineage(asked);
    select offered into best
    from unnest(i18n.available_languages(substring(asked from '^[a-z]+'))) as offered
    where offered <> all (refused) and (offered = any (parents) or asked = any (i18n.lineage(offered)))
    order by array_position(parents, offered), offered
    limit 1;
    exit when found;
  end loop;
  return best;
end
$_$;


--
-- Name: FUNCTION negotiate(accept_language text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.negotiate(accept_language text) IS 'pg-gettext: The best available language for an Accept-Language header, or null.';


--
-- Name: npgettext(text, text, text, bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.npgettext(context text, singular text, plural text, n bigint) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n.find_plural(i18n.current_text_set(), context, singular, plural, n);


--
-- Name: FUNCTION npgettext(context text, singular text, plural text, n bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.npgettext(context text, singular text, plural text, n bigint) IS 'pg-gettext: ngettext() within a context.';


--
-- Name: ngettext(text, text, bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.ngettext(singular text, plural text, n bigint) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n.npgettext(''::text, singular, plural, n);


--
-- Name: FUNCTION ngettext(singular text, plural text, n bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.ngettext(singular text, plural text, n bigint) IS 'pg-gettext: The form for a number in your language, or the next best.';


--
-- Name: text_set_for(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.text_set_for(tag text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $_$
declare
  typed constant pg_catalog.text collate pg_catalog."C" := coalesce(tag, '');
  exact pg_catalog.text collate pg_catalog."C";
  parent pg_catalog.text collate pg_catalog."C";
  found_set pg_catalog.text;
begin
  if typed operator(pg_catalog.!~) '^([a-z]{2,3}([_-][A-Z]{2})?)?$' then
    return (i18n.route_for(typed)).text_set;
  end if;
  -- One query does for tags of the usual shape, whose parents sort before them.
  exact := pg_catalog.replace(typed, '-', '_');
  parent := pg_catalog.split_part(exact, '_', 1);
  select route.text_set into found_set
  from i18n.language_routes as route
  where i18n.prefer_index(route.lang) operator(pg_catalog.=) any (array[exact, parent, ''])
  order by i18n.prefer_index(route.lang) desc;
  return found_set;
end
$_$;


--
-- Name: FUNCTION text_set_for(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.text_set_for(tag text) IS 'pg-gettext: The set of resolved_texts that a reader of this language gets.';


--
-- Name: npgettext(text, text, text, bigint, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.npgettext(context text, singular text, plural text, n bigint, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n.find_plural(i18n.text_set_for(lang), context, singular, plural, n);


--
-- Name: FUNCTION npgettext(context text, singular text, plural text, n bigint, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.npgettext(context text, singular text, plural text, n bigint, lang text) IS 'pg-gettext: ngettext() within a context.';


--
-- Name: ngettext(text, text, bigint, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.ngettext(singular text, plural text, n bigint, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n.npgettext(''::text, singular, plural, n, lang);


--
-- Name: FUNCTION ngettext(singular text, plural text, n bigint, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.ngettext(singular text, plural text, n bigint, lang text) IS 'pg-gettext: The form for a number in this language, or the next best.';


--
-- Name: normalize_language(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.normalize_language() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  new.lang := i18n.require_tag(new.lang);
  return new;
end
$$;


--
-- Name: FUNCTION normalize_language(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.normalize_language() IS 'pg-gettext: Stores de-at as de_AT.';


--
-- Name: normalize_row_translation(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.normalize_row_translation() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  new.lang := i18n.require_tag(new.lang);
  new.row_ref := i18n.row_ref(variadic i18n.row_ref_parts(new.row_ref));
  return new;
end
$$;


--
-- Name: FUNCTION normalize_row_translation(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.normalize_row_translation() IS 'pg-gettext: Stores a tag and a row_ref in their one form.';


--
-- Name: normalize_translation(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.normalize_translation() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  new.lang := i18n.require_tag(new.lang);
  -- copy reads a blank CSV field as null.
  new.trans := coalesce(new.trans, '');
  new.context := coalesce(new.context, '');
  return new;
end
$$;


--
-- Name: FUNCTION normalize_translation(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.normalize_translation() IS 'pg-gettext: Stores de-at as de_AT, and null as empty.';


--
-- Name: outdated_stores(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.outdated_stores() RETURNS SETOF text
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select distinct view_name from i18n_internal.partitions
  where case when lang = '' and row_security_active(table_name) then false
    else i18n_internal.is_outdated(store, part, lang) end
$$;


--
-- Name: FUNCTION outdated_stores(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.outdated_stores() IS 'pg-gettext (config): The indexed views whose stored texts differ from a fresh computation.';


--
-- Name: own_chain(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.own_chain(tag text) RETURNS text[]
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  parents constant text[] := coalesce(i18n.lineage(i18n.normalize_tag(tag) collate "C"), '{}');
  chain text[] := parents;
  parent text;
begin
  foreach parent in array parents loop
    if i18n.configured_fallbacks() -> parent is not null then
      chain := chain || array(select jsonb_array_elements_text(i18n.configured_fallbacks() -> parent));
    end if;
  end loop;
  return chain;
end
$$;


--
-- Name: FUNCTION own_chain(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.own_chain(tag text) IS 'pg-gettext: A tag, its parents and their configured fallbacks. Empty for text that is no tag.';


--
-- Name: own_objects(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.own_objects() RETURNS TABLE(kind text, identity text, object_id oid, from_config boolean)
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select described.type, described.identity, note.objoid,
    note.description ~ '(?n)^pg-gettext [(]config[)]: '
  from pg_description as note
  join (
    select tableoid, oid, relowner from pg_class where relpersistence <> 't'
    union all
    select tableoid, oid, proowner from pg_proc
    union all
    select tableoid, oid, nspowner from pg_namespace
  ) as owned (catalog, id, owner) on (owned.catalog, owned.id) = (note.classoid, note.objoid)
  cross join pg_identify_object(note.classoid, note.objoid, 0) as described
  where note.objsubid = 0
    and note.description ~ '(?n)^pg-gettext( [(]config[)])?: '
    and pg_has_role(owned.owner, 'usage')
$$;


--
-- Name: FUNCTION own_objects(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.own_objects() IS 'pg-gettext: The schemas, relations and routines that the install made, known by their comments.';


--
-- Name: parse_key(text, anyelement); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.parse_key(content text, sample anyelement, OUT value anyelement) RETURNS anyelement
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET lc_monetary TO 'C'
    AS $$
begin
  perform 'PRAGMA:disable:other_warnings';  -- For plpgsql_check: the implicit conversion is meant.
  value := content;
exception when data_exception or integrity_constraint_violation then
  value := sample;
end
$$;


--
-- Name: FUNCTION parse_key(content text, sample anyelement, OUT value anyelement); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.parse_key(content text, sample anyelement, OUT value anyelement) IS 'pg-gettext: The reverse of key_text, in the type of a null sample. Null if the type has no such value.';


--
-- Name: parse_plural_forms(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.parse_plural_forms(header text) RETURNS i18n.i18n_plural_rules
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  form_count constant numeric := substring(left(header, 2000) collate "C" from E'nplurals[ \t]*=[ \t]*([0-9]+)')::numeric;
  expression constant text := substring(header collate "C" from E'plural[ \t]*=([^;\n]*)');
  postfix text[];
  problem text;
begin
  if length(header) > 2000 then
    problem := 'it is longer than 2000 characters';
  elsif (form_count between 1 and 100) is not true then
    problem := 'it needs nplurals= and a number from 1 to 100';
  elsif expression is null then
    problem := 'it needs plural= and an expression';
  else
    select * into postfix, problem from i18n.plural_postfix(expression);
  end if;
  if problem is not null then
    raise exception 'Plural-Forms % is not valid: %', quote_nullable(left(header, 200)), problem
      using errcode = 'invalid_parameter_value', hint = 'Write one like nplurals=2; plural=(n != 1);';
  end if;
  return (null::text, header, form_count::integer, postfix);
end
$$;


--
-- Name: FUNCTION parse_plural_forms(header text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.parse_plural_forms(header text) IS 'pg-gettext: The rule that a Plural-Forms header states, or an error. Nothing of it is run as code.';


--
-- Name: pgettext(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.pgettext(context text, orig text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(i18n.find_translation(context, orig), orig);


--
-- Name: FUNCTION pgettext(context text, orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.pgettext(context text, orig text) IS 'pg-gettext: _() within a context.';


--
-- Name: pgettext(text, text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.pgettext(context text, orig text, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(i18n.find_translation(context, orig, lang), orig);


--
-- Name: FUNCTION pgettext(context text, orig text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.pgettext(context text, orig text, lang text) IS 'pg-gettext: _() within a context.';


--
-- Name: plural_rule(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.plural_rule(lang text) RETURNS i18n.i18n_plural_rules
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  tag constant text collate "C" := i18n.normalize_tag(lang);
  candidate text collate "default";
  rule i18n.i18n_plural_rules;
begin
  -- The bare language comes last even in another script, which does not change the grammar.
  foreach candidate in array case
    when tag ~ '[_@]' then i18n.lineage(tag) || substring(tag from '^[a-z]+')
    else array[tag]
  end loop
    select * into rule from i18n.i18n_plural_rules as stored where stored.lang = candidate;
    if not found then
      rule := i18n.built_in_plural_rule(candidate);
    end if;
    if rule.postfix is not null then
      return rule;
    end if;
  end loop;
  return i18n.built_in_plural_rule('en');
end
$$;


--
-- Name: FUNCTION plural_rule(lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.plural_rule(lang text) IS 'pg-gettext: The stored or built-in rule of a language or its nearest parent, else the rule of English.';


--
-- Name: plural_count(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.plural_count(lang text) RETURNS integer
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN (i18n.plural_rule(lang)).form_count;


--
-- Name: FUNCTION plural_count(lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.plural_count(lang text) IS 'pg-gettext: How many plural forms a language has.';


--
-- Name: plural_forms(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.plural_forms(lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN (i18n.plural_rule(lang)).plural_forms;


--
-- Name: FUNCTION plural_forms(lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.plural_forms(lang text) IS 'pg-gettext: The Plural-Forms header in effect for a language.';


--
-- Name: plural_index(text, bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.plural_index(lang text, n bigint) RETURNS integer
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  rule constant i18n.i18n_plural_rules := i18n.plural_rule(lang);
begin
  return i18n.select_plural_form(rule.postfix, rule.form_count, n);
end
$$;


--
-- Name: FUNCTION plural_index(lang text, n bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.plural_index(lang text, n bigint) IS 'pg-gettext: The plural form, from 0, that a language uses for a number.';


--
-- Name: plural_postfix(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.plural_postfix(expression text, OUT postfix text[], OUT problem text) RETURNS record
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  precedence constant jsonb := '{"?:": 1, "||": 2, "&&": 3, "==": 4, "!=": 4,
    "<": 5, ">": 5, "<=": 5, ">=": 5, "+": 6, "-": 6, "*": 7, "/": 7, "%": 7, "!": 8}'::jsonb;
  -- The whole stands in parentheses of its own, so that its end releases every operator.
  tokens constant text[] collate "C" := array(
    select parts[1]
    from regexp_matches(expression collate "C", E'[0-9]+|[=!<>]=|&&|[|][|]|[^ \t\r]', 'g') as parts
  ) || 'end'::text;
  waiting text[] collate "C" := array['start'];
  wants_operand boolean := true;
  token text collate "C";
  opener text collate "C";
  level integer;
begin
  foreach token in array tokens loop
    if wants_operand then
      exit when token !~ '^([0-9]+|[n!(])$';
      wants_operand := token in ('!', '(');
      if wants_operand then
        waiting := token || waiting;
      else
        postfix := postfix || token;
      end if;
      continue;
    end if;

    opener := case token when ')' then '(' when ':' then '?' when 'end' then 'start' end;
    -- The conditional groups from the right, so it leaves an earlier one waiting.
    level := case when opener is not null then 1 when token = '?' then 2 else (precedence ->> token)::integer end;
    exit when level is null or token = '!';
    while (precedence ->> waiting[1])::integer >= level loop
      postfix := postfix || waiting[1];
      waiting := waiting[2:];
    end loop;

    exit when opener <> waiting[1];
    if token = 'end' then
      return;
    end if;
    wants_operand := token <> ')';
    waiting := case token when ')' then waiting[2:] when ':' then '?:'::text || waiting[2:] else token || waiting end;
  end loop;
  problem := case token
    when 'end' then 'its expression is incomplete'
    else format('its expression has an unexpected "%s"', token)
  end;
end
$_$;


--
-- Name: FUNCTION plural_postfix(expression text, OUT postfix text[], OUT problem text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.plural_postfix(expression text, OUT postfix text[], OUT problem text) IS 'pg-gettext: The tokens of a plural expression with each operator after its operands, or what is wrong with it.';


--
-- Name: prefer_index(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.prefer_index(content text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE COST 10000 PARALLEL SAFE
    AS $$begin return content; end$$;


--
-- Name: FUNCTION prefer_index(content text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.prefer_index(content text) IS 'pg-gettext: Its argument, at a cost that steers the planner to an index on it.';


--
-- Name: prepare_key(regclass, text[], boolean); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.prepare_key(IN relation regclass, IN key_columns text[], IN gets_triggers boolean)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  key_index pg_index;
  nullable text;
  equality record;
begin
  if gets_triggers then
    call i18n.lock_out_writers(relation);
  end if;

  select * into key_index from pg_index
  where indrelid = relation and indisunique and indimmediate and indisvalid and indpred is null
    and indnkeyatts = cardinality(key_columns)
    and key_columns <@ array(
      select attname::text from pg_attribute
      where attrelid = relation and attnum = any (indkey[:indnkeyatts - 1]))
  order by indisprimary desc limit 1;
  if not found then
    raise exception '(%) is not the primary key of table %', array_to_string(key_columns, ', '), relation
      using errcode = 'invalid_column_reference',
        hint = 'Set "key" to the columns of the primary key or of a unique index. It must not be deferrable.';
  end if;

  if exists (select from pg_inherits join pg_class on oid = inhrelid where inhparent = relation and not relispartition) then
    raise exception 'other tables inherit from table %, so its key may name several rows', relation
      using errcode = 'feature_not_supported', hint = 'Use partitions, or turn perRow, indexed and writable off.';
  end if;

  select string_agg(quote_ident(attname), ', ') into nullable
  from pg_attribute where attrelid = relation and attname = any (key_columns) and not attnotnull;
  if nullable is not null then
    raise exception 'key column % of table % may be null', nullable, relation
      using errcode = 'invalid_column_reference', hint = 'Make it not null, or choose another "key".';
  end if;

  -- Without its own operator, a citext key would be compared as text, and without its index.
  for equality in
    select format('i18n.same_key(one %1$s, other %1$s)', oprleft::regtype) as signature,
      format('operator(%s.%s)', oprnamespace::regnamespace, oprname) as operator
    from pg_opclass as class
    join pg_amop on (amopfamily, amoplefttype, amoprighttype, amopstrategy) = (opcfamily, opcintype, opcintype, 3)
    join pg_operator on pg_operator.oid = amopopr
    where class.oid = any (key_index.indclass) and oprnamespace <> 'pg_catalog'::regnamespace
  loop
    execute format($ddl$
      create or replace function %1$s returns boolean language sql immutable parallel safe return one %2$s other;
      comment on function %1$s is 'pg-gettext: The = of a key''s index.';
      grant execute on function %1$s to public
    $ddl$, equality.signature, equality.operator);
  end loop;
end
$_$;


--
-- Name: PROCEDURE prepare_key(IN relation regclass, IN key_columns text[], IN gets_triggers boolean); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.prepare_key(IN relation regclass, IN key_columns text[], IN gets_triggers boolean) IS 'pg-gettext: Checks that these columns name one row, and makes same_key fit their types.';


--
-- Name: read_row_texts(text, text, text, text[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[]) RETURNS SETOF record
    LANGUAGE plpgsql STABLE ROWS 10000
    AS $_$
begin
  return query execute pg_catalog.format(
    'select i18n.row_ref($1, $2, $3, %s) collate pg_catalog."default", %2$I::pg_catalog.text collate pg_catalog."default"
    from %3$I.%4$I where pg_catalog.octet_length(%2$I::pg_catalog.text) operator(pg_catalog.>) 0',
    (select pg_catalog.string_agg(pg_catalog.format('i18n.key_text(%I) collate pg_catalog."C"', name), ', ')
      from pg_catalog.unnest(key_columns) as name),
    column_name, table_schema, table_name)
  using table_schema, table_name, column_name;
exception when insufficient_privilege or undefined_table then
  return;
end
$_$;


--
-- Name: FUNCTION read_row_texts(table_schema text, table_name text, column_name text, key_columns text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[]) IS 'pg-gettext: One column''s texts with their row_ref. None if you may not read it.';


--
-- Name: rebuild(); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.rebuild()
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  built_sets text[];
  checked_set text;
begin
  lock table i18n.i18n_translations, i18n.i18n_curr_lang in share row exclusive mode;
  built_sets := i18n.refresh_routes();

  for checked_set in
    select distinct text_set from i18n.language_routes where text_set <> all (built_sets)
  loop
    perform from i18n.resolve_text_set(checked_set) as wanted
    full join (select * from i18n.resolved_texts where text_set = checked_set) as present
      using (context_key, orig_key)
    where (wanted.lang, wanted.trans) is distinct from (present.lang, present.trans)
    limit 1;
    if found then
      delete from i18n.resolved_texts where text_set = checked_set;
      insert into i18n.resolved_texts select * from i18n.resolve_text_set(checked_set);
    end if;
  end loop;

  delete from i18n.role_routes as stored
  where (stored.db_user, stored.lang) not in (select db_user::text, lang from i18n.i18n_curr_lang)
    or stored.text_set is distinct from (i18n.route_for(stored.lang)).text_set;
  insert into i18n.role_routes
  select chosen.db_user, chosen.lang, route.*
  from i18n.i18n_curr_lang as chosen, i18n.route_for(chosen.lang) as route
  on conflict do nothing;
end
$$;


--
-- Name: PROCEDURE rebuild(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.rebuild() IS 'pg-gettext: Corrects the derived tables after writes that went past the triggers. Writes only what differs.';


--
-- Name: recreate_view(regclass, text); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.recreate_view(IN existing regclass, IN query text)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  full_name constant text := existing::text;
  dependents text := i18n.user_attachments(existing);
  column_names name[];
  statements text[];
  restoration text;
begin
  if dependents is not null then
    raise dependent_objects_still_exist using detail = dependents;
  end if;

  select array_agg(column_name), array_agg(statement) into column_names, statements
  from (
    select null::name, format('alter view %s owner to %s', full_name, relowner::regrole)
    from pg_class where oid = existing
    union all
    select null, format('comment on view %s is %L', full_name, obj_description(existing, 'pg_class'))
    union all
    select attname, format('comment on column %s.%I is %L', full_name, attname, col_description(existing, attnum))
    from pg_attribute where attrelid = existing
    union all
    select column_name, format('grant %s %s on %s to %s %s',
      privilege_type, '(' || quote_ident(column_name) || ')', full_name,
      case grantee when 0 then 'public' else grantee::regrole::text end,
      case when is_grantable then 'with grant option' end)
    from (
      select null, relacl from pg_class where oid = existing
      union all
      select attname, attacl from pg_attribute where attrelid = existing
    ) as granted (column_name, acl), aclexplode(acl)
  ) as kept (column_name, statement);

  execute format('drop view %s', full_name);
  execute format('create view %s with (security_invoker = true) as %s', full_name, query);

  -- Default privileges may have given the new view grants that the old one had lost.
  for restoration in
    select format('revoke all on %s from %s', full_name,
      case grantee when 0 then 'public' else grantee::regrole::text end)
    from pg_class, aclexplode(relacl) where oid = full_name::regclass and grantee <> relowner
    union all
    select statement from unnest(column_names, statements) as kept (column_name, statement)
    where column_name is null
      or column_name in (select attname from pg_attribute where attrelid = full_name::regclass)
  loop
    execute restoration;
  end loop;
exception when dependent_objects_still_exist then
  get stacked diagnostics dependents = pg_exception_detail;
  raise exception E'view % loses or changes a column, and others depend on it:\n%', full_name, dependents
    using errcode = 'dependent_objects_still_exist',
      hint = 'Drop these, run this file, and create them again. Or keep the column in the config.';
end
$$;


--
-- Name: PROCEDURE recreate_view(IN existing regclass, IN query text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.recreate_view(IN existing regclass, IN query text) IS 'pg-gettext: Drops and creates a view, and keeps its owner, grants and comments.';


--
-- Name: refresh_entries(text, text[], text[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.refresh_entries(changed_set text, contexts text[], origs text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  chain constant text[] collate "default" := string_to_array(changed_set, ' ');
begin
  with fresh as (
    select i18n.lookup_key(entry.context collate "C") as context_key,
      i18n.lookup_key(entry.orig collate "C") as orig_key, best.lang, best.trans
    from (select distinct * from unnest(contexts, origs) as changed (context, orig)) as entry
    left join lateral (
      select step.lang, own.trans
      from unnest(chain) with ordinality as step (lang, place),
      lateral (
        select own.trans, own.fuzzy from i18n.i18n_translations as own
        where own.lang = step.lang
          and i18n.entry_key(own.context, own.orig) = i18n.entry_key(entry.context, entry.orig)
        limit 1
      ) as own
      where own.trans <> '' and not own.fuzzy
      order by step.place limit 1
    ) as best on true
  ),
  withdrawn as (
    delete from i18n.resolved_texts
    where ctid = any (array(
      select (
        select resolved.ctid from i18n.resolved_texts as resolved
        where (resolved.text_set, resolved.context_key, resolved.orig_key)
          = (changed_set, fresh.context_key, fresh.orig_key))
      from fresh where fresh.trans is null))
  )
  insert into i18n.resolved_texts as resolved
  select changed_set, * from fresh where trans is not null
  on conflict (text_set, context_key, orig_key) do update set lang = excluded.lang, trans = excluded.trans
  where (resolved.lang, resolved.trans) <> (excluded.lang, excluded.trans);
end
$$;


--
-- Name: FUNCTION refresh_entries(changed_set text, contexts text[], origs text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.refresh_entries(changed_set text, contexts text[], origs text[]) IS 'pg-gettext: Resolves some strings of one text set again.';


--
-- Name: refresh_indexed(); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.refresh_indexed()
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  listed record;
begin
  for listed in select * from i18n_internal.partitions order by store, lang loop
    call i18n_internal.refresh_partition(listed.store, listed.part, listed.lang, listed.table_name::regclass);
  end loop;
end
$$;


--
-- Name: PROCEDURE refresh_indexed(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.refresh_indexed() IS 'pg-gettext (config): Corrects the stored texts after changes that fire no trigger, such as attach partition.';


--
-- Name: refresh_routes(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.refresh_routes() RETURNS text[]
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  wanted constant i18n.language_routes[] := array(select route from i18n.wanted_routes() as route);
  present constant i18n.language_routes[] := array(select route from i18n.language_routes as route);
  wanted_sets constant text[] := array(select distinct text_set from unnest(wanted));
  present_sets constant text[] := array(select distinct text_set from unnest(present));
  new_sets constant text[] := array(select unnest(wanted_sets) except select unnest(present_sets));
  old_sets constant text[] := array(select unnest(present_sets) except select unnest(wanted_sets));
  rows_written bigint;
begin
  if wanted @> present and present @> wanted then
    return array[]::text[];
  end if;

  delete from i18n.resolved_texts where text_set = any (old_sets || new_sets);
  insert into i18n.resolved_texts
  select resolved.* from unnest(new_sets) as new_set, i18n.resolve_text_set(new_set) as resolved;
  get diagnostics rows_written = row_count;
  perform i18n.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', rows_written);

  -- A route that loses children to a new one is deleted too: that clears its copies in role_routes.
  delete from i18n.language_routes as route
  where route <> all (wanted)
    or route.lang in (
      select (i18n.route_for(added.lang)).lang
      from (select * from unnest(wanted) except select * from unnest(present)) as added);
  insert into i18n.language_routes select * from unnest(wanted) on conflict do nothing;
  update i18n.role_routes as stored
  set (route, text_set) = (select * from i18n.route_for(stored.lang))
  where (stored.route, stored.text_set)::i18n.language_routes is distinct from i18n.route_for(stored.lang);
  return new_sets;
end
$$;


--
-- Name: FUNCTION refresh_routes(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.refresh_routes() IS 'pg-gettext: Follows a language''s first or last translation, or a new config. Returns the text sets that it built.';


--
-- Name: regional_scripts(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.regional_scripts() RETURNS jsonb
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN '{"az_IR": "Arab", "mn_CN": "Mong", "pa_PK": "Arab", "uz_AF": "Arab", "zh_CN": "Hans", "zh_HK": "Hant", "zh_MO": "Hant", "zh_SG": "Hans", "zh_TW": "Hant"}'::jsonb;


--
-- Name: FUNCTION regional_scripts(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.regional_scripts() IS 'pg-gettext: The tags whose region says the script.';


--
-- Name: register_translated(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.register_translated(orig text, context text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET lock_timeout TO '100ms'
    AS $$
begin
  -- The caller has the writers' turn. Another transaction that is registering this key may want
  -- that turn next, so the key is left to it as soon as anybody waits for us.
  for attempt in 1 .. 100 loop
    begin
      perform i18n.register_key(orig, context);
      return;
    exception when lock_not_available then
      exit when exists (select from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid)));
    end;
  end loop;
end
$$;


--
-- Name: FUNCTION register_translated(orig text, context text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.register_translated(orig text, context text) IS 'pg-gettext: Registers the key of a translation that was just written, without risking a deadlock.';


--
-- Name: reported_languages(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.reported_languages() RETURNS SETOF text
    LANGUAGE sql STABLE ROWS 5 PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select unnest(i18n.configured_languages() || i18n.default_language())
  union
  select lang from i18n.i18n_languages
  union
  select lang from i18n.i18n_curr_lang
  except
  values (i18n.source_language()), (null)
$$;


--
-- Name: FUNCTION reported_languages(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.reported_languages() IS 'pg-gettext: The languages that are configured, added or stored for a role, but for the source language.';


--
-- Name: resolved_texts; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.resolved_texts (
    text_set text NOT NULL COLLATE pg_catalog."C",
    context_key text NOT NULL COLLATE pg_catalog."C",
    orig_key text NOT NULL COLLATE pg_catalog."C",
    lang text NOT NULL,
    trans text NOT NULL
);
ALTER TABLE ONLY i18n.resolved_texts ALTER COLUMN text_set SET (n_distinct=1);
ALTER TABLE ONLY i18n.resolved_texts ALTER COLUMN context_key SET (n_distinct=1);
ALTER TABLE ONLY i18n.resolved_texts ALTER COLUMN orig_key SET (n_distinct=-1);


--
-- Name: TABLE resolved_texts; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.resolved_texts IS 'pg-gettext: Derived. The best translation of each string in each text set, which is a fallback chain less its languages without translations.';


--
-- Name: resolve_text_set(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.resolve_text_set(text_set text) RETURNS SETOF i18n.resolved_texts
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select distinct on (2, 3)
    text_set, i18n.lookup_key(context collate "C"), i18n.lookup_key(orig collate "C"), lang, trans
  from i18n.i18n_translations
  where lang = any (string_to_array(text_set collate "default", ' ')) and trans <> '' and not fuzzy
  order by 2, 3, array_position(string_to_array(text_set collate "default", ' '), lang)
$$;


--
-- Name: FUNCTION resolve_text_set(text_set text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.resolve_text_set(text_set text) IS 'pg-gettext: What resolved_texts should hold for one text set.';


--
-- Name: resolves_here(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.resolves_here() RETURNS boolean
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return not i18n.is_subscribed('i18n.resolved_texts')
    and (i18n.is_subscribed('i18n.i18n_translations') or i18n.is_subscribed('i18n.i18n_curr_lang'));
end
$$;


--
-- Name: FUNCTION resolves_here(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.resolves_here() IS 'pg-gettext: False where a subscription or a restore brings the derived tables along.';


--
-- Name: revoke_default_privileges(); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.revoke_default_privileges()
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  revocation text;
begin
  for revocation in
    with favoured (object_type, grantee) as (
      select defaclobjtype, grantee from pg_default_acl, aclexplode(defaclacl)
      where pg_get_userbyid(defaclrole) = current_user and grantee <> defaclrole
        and (defaclnamespace = 0 or defaclnamespace in (select object_id from i18n.own_objects()))
      union
      -- Granted again right after this, which keeps the order of each list of grants.
      select 'f', to_regrole(quote_ident(name)) from unnest(i18n.configured_roles()) as name
      where name <> current_user and exists (select from pg_default_acl where defaclobjtype = 'f')
    )
    select format('revoke %s %s from %s', rule.rights, own.identity,
      case grantee when 0 then 'public' else grantee::regrole::text end)
    from i18n.own_objects() as own
    join (values
      ('{schema}'::text[], 'n'::"char", 'create on schema'),
      ('{table,view}', 'r', 'insert, update, delete, truncate, references, trigger on'),
      ('{function,procedure}', 'f', 'execute on routine')
    ) as rule (kinds, object_type, rights) on own.kind = any (rule.kinds)
    join favoured using (object_type)
    where grantee is not null and own.identity ~ '^"?i18n(_internal)?"?([.]|$)'
  loop
    execute revocation;
  end loop;
end
$_$;


--
-- Name: PROCEDURE revoke_default_privileges(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.revoke_default_privileges() IS 'pg-gettext: Takes back all but reading that default privileges gave on our objects. The config says who writes.';


--
-- Name: revoke_former_roles(text, text); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.revoke_former_roles(IN reader text, IN translator text)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  revocation text;
begin
  if to_regprocedure('i18n.configured_roles()') is null then
    return;
  end if;
  for revocation in
    select format('revoke all on %s %s from %I',
      replace(own.kind, 'view', 'table'), own.identity, roles.former)
    from unnest(i18n.configured_roles(), array[reader, translator]) as roles (former, present)
    cross join i18n.own_objects() as own
    where roles.former is distinct from roles.present
      and roles.former <> current_user
      and (roles.former = 'public' or roles.former in (select rolname from pg_roles))
  loop
    execute revocation;
  end loop;
end
$$;


--
-- Name: PROCEDURE revoke_former_roles(IN reader text, IN translator text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.revoke_former_roles(IN reader text, IN translator text) IS 'pg-gettext: Takes its rights from a role that the config has replaced.';


--
-- Name: language_routes; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.language_routes (
    lang text NOT NULL COLLATE pg_catalog."C",
    text_set text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: TABLE language_routes; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.language_routes IS 'pg-gettext: Derived. The text set of a language, and of its children that have no row here.';


--
-- Name: route_for(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.route_for(tag text) RETURNS i18n.language_routes
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  candidate text collate "C";
  route i18n.language_routes;
begin
  -- The empty tag has the route of readers who chose no language.
  foreach candidate in array i18n.lineage(i18n.normalize_tag(tag) collate "C") || ''::text loop
    select * into route from i18n.language_routes where i18n.prefer_index(lang) = candidate;
    exit when found;
  end loop;
  return route;
end
$$;


--
-- Name: FUNCTION route_for(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.route_for(tag text) IS 'pg-gettext: The route of a tag or of its nearest parent.';


--
-- Name: routes_outdated(text[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.routes_outdated(langs text[]) RETURNS boolean
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
begin
  -- A language heads its own text set for as long as it has a translation.
  return exists (
    select from unnest(langs) as changed (lang)
    where (select true from i18n.i18n_translations as own where own.lang = changed.lang order by own.lang limit 1)
      is distinct from (
        select true from i18n.language_routes as route
        where route.lang = changed.lang and split_part(route.text_set, ' ', 1) = changed.lang));
end
$$;


--
-- Name: FUNCTION routes_outdated(langs text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.routes_outdated(langs text[]) IS 'pg-gettext: Whether one of these languages has got its first translation or lost its last.';


--
-- Name: same_key(anyelement, anyelement); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.same_key(one anyelement, other anyelement) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$select one operator(pg_catalog.=) other$$;


--
-- Name: FUNCTION same_key(one anyelement, other anyelement); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.same_key(one anyelement, other anyelement) IS 'pg-gettext: The = of a key''s index. The install adds a variant for each key type of an extension.';


--
-- Name: schema_version(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.schema_version() RETURNS integer
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN 1;


--
-- Name: FUNCTION schema_version(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.schema_version() IS 'pg-gettext: The format of the stored data.';


--
-- Name: script_of(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.script_of(tag text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  subtags constant text[] := string_to_array(split_part(tag, '@', 1), '_');
  by_modifier constant jsonb := '{
    "@arab": "Arab", "@arabic": "Arab", "@bengali": "Beng", "@cyrillic": "Cyrl",
    "@cyrl": "Cyrl", "@deva": "Deva", "@devanagari": "Deva", "@ijekavianlatin": "Latn",
    "@iqtelif": "Latn", "@latin": "Latn", "@latn": "Latn", "@roman": "Latn",
    "@shaw": "Shaw"
  }'::jsonb;
  by_language constant jsonb := '{
    "ar": "Arab", "ckb": "Arab", "fa": "Arab", "ks": "Arab", "ps": "Arab", "sd": "Arab",
    "ug": "Arab", "ur": "Arab", "hy": "Armn", "as": "Beng", "bn": "Beng", "mni": "Beng",
    "cr": "Cans", "iu": "Cans", "chr": "Cher", "ab": "Cyrl", "ba": "Cyrl", "be": "Cyrl",
    "bg": "Cyrl", "ce": "Cyrl", "cv": "Cyrl", "kk": "Cyrl", "ky": "Cyrl", "mk": "Cyrl",
    "mn": "Cyrl", "os": "Cyrl", "ru": "Cyrl", "sah": "Cyrl", "sr": "Cyrl", "tg": "Cyrl",
    "tt": "Cyrl", "uk": "Cyrl", "brx": "Deva", "doi": "Deva", "hi": "Deva",
    "kok": "Deva", "mai": "Deva", "mr": "Deva", "ne": "Deva", "sa": "Deva", "am": "Ethi",
    "ti": "Ethi", "ka": "Geor", "el": "Grek", "gu": "Gujr", "pa": "Guru", "zh": "Hans",
    "lzh": "Hant", "yue": "Hant", "he": "Hebr", "yi": "Hebr", "ja": "Jpan", "km": "Khmr",
    "kn": "Knda", "ko": "Kore", "lo": "Laoo", "ml": "Mlym", "my": "Mymr", "sat": "Olck",
    "or": "Orya", "si": "Sinh", "ta": "Taml", "te": "Telu", "zgh": "Tfng", "dv": "Thaa",
    "th": "Thai", "bo": "Tibt", "dz": "Tibt"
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


--
-- Name: FUNCTION script_of(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.script_of(tag text) IS 'pg-gettext: The ISO 15924 script of a normalized tag.';


--
-- Name: select_plural_form(text[], integer, bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.select_plural_form(postfix text[], form_count integer, n bigint) RETURNS integer
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  -- gettext computes in unsigned 64-bit integers.
  modulus constant numeric := 18446744073709551616;
  stack numeric[] := array[]::numeric[];
  top integer := 0;
  token text collate "C";
  a numeric;
  b numeric;
begin
  -- A division by zero gives null, which spreads unless C would have skipped it.
  foreach token in array postfix loop
    if token = 'n' or ascii(token) between ascii('0') and ascii('9') then
      top := top + 1;
      stack[top] := case token when 'n' then abs(n::numeric) else token::numeric % modulus end;
    elsif token = '!' then
      stack[top] := (stack[top] = 0)::integer::numeric;
    elsif token = '?:' then
      top := top - 2;
      stack[top] := case sign(stack[top]) when 1 then stack[top + 1] when 0 then stack[top + 2] end;
    else
      b := stack[top];
      top := top - 1;
      a := stack[top];
      stack[top] := case token
        when '%' then a % nullif(b, 0)
        when '==' then (a = b)::integer
        when '!=' then (a <> b)::integer
        when '&&' then case sign(a) when 1 then sign(b) when 0 then 0 end
        when '||' then case sign(a) when 1 then 1 when 0 then sign(b) end
        when '<' then (a < b)::integer
        when '>' then (a > b)::integer
        when '<=' then (a <= b)::integer
        when '>=' then (a >= b)::integer
        when '+' then (a + b) % modulus
        when '-' then (a - b + modulus) % modulus
        when '*' then a * b % modulus
        when '/' then div(a, nullif(b, 0))
      end;
    end if;
  end loop;
  return case when stack[1] < form_count then stack[1]::integer else 0 end;
end
$$;


--
-- Name: FUNCTION select_plural_form(postfix text[], form_count integer, n bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.select_plural_form(postfix text[], form_count integer, n bigint) IS 'pg-gettext: The form for a number, from 0. It is 0 where the rule divides by zero or exceeds nplurals.';


--
-- Name: set_curr_lang(text, name); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.set_curr_lang(lang text, db_user name) RETURNS boolean
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if i18n.is_available(i18n.require_tag(lang)) then
    return i18n.force_curr_lang(lang, db_user);
  end if;
  raise notice 'language % has no translations, and was not set', i18n.require_tag(lang)
    using hint = 'i18n.force_curr_lang() sets it regardless.';
  return false;
end
$$;


--
-- Name: FUNCTION set_curr_lang(lang text, db_user name); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.set_curr_lang(lang text, db_user name) IS 'pg-gettext: Stores a role''s language if it, a parent or a fallback has translations.';


--
-- Name: set_curr_lang(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.set_curr_lang(lang text) RETURNS boolean
    LANGUAGE sql
    RETURN i18n.set_curr_lang(lang, (i18n.role_in_effect())::name);


--
-- Name: FUNCTION set_curr_lang(lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.set_curr_lang(lang text) IS 'pg-gettext: Stores your language if it, a parent or a fallback has translations.';


--
-- Name: ship_keys(jsonb); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.ship_keys(keys jsonb) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
begin
  if i18n.is_subscribed('i18n.i18n_keys') or i18n.is_subscribed('i18n.i18n_shipped_keys') then
    raise notice 'i18n.i18n_keys was left to the publisher of this subscription';
    return;
  end if;

  -- The values of declared columns are left to collect(), as each database has its own rows.
  with compared as materialized (
    select given.*, keyed.entry, known.id, shipped as former, shipped.entry is null as is_new,
      given.origin = 'source' and coalesce(shipped.owned, known.id is null) as owned,
      case when known.plural is distinct from shipped.plural then known.plural else given.plural end as next_plural,
      case when known.comment is distinct from shipped.comment then known.comment else given.comment end as next_comment,
      case when known.flags is distinct from shipped.flags then known.flags else given.flags end as next_flags,
      case when known.locations is distinct from shipped.locations then known.locations else given.locations end
        as next_locations
    from jsonb_to_recordset(keys)
      as given (origin text, context text, orig text, plural text, comment text, locations text[], flags text[])
    cross join i18n.entry_key(given.context, given.orig) as keyed (entry)
    left join i18n.i18n_keys as known on i18n.entry_key(known.context, known.orig) = keyed.entry
    left join i18n.i18n_shipped_keys as shipped on shipped.entry = keyed.entry
    where given.origin <> 'column'
  ), added as (
    insert into i18n.i18n_keys (context, orig, plural, comment, locations, flags)
    select context, orig, plural, comment, locations, flags from compared where id is null and is_new
    on conflict do nothing
  ), described as (
    update i18n.i18n_keys as known
    set plural = next_plural, comment = next_comment, locations = next_locations, flags = next_flags
    from compared
    where known.id = compared.id
      and (known.plural, known.comment, known.locations, known.flags)
        is distinct from (next_plural, next_comment, next_locations, next_flags)
  )
  insert into i18n.i18n_shipped_keys (entry, owned, plural, comment, locations, flags)
  select entry, owned, plural, comment, locations, flags from compared
  where former is distinct from (entry, owned, plural, comment, locations, flags)
  on conflict (entry) do update
    set (owned, plural, comment, locations, flags)
      = (excluded.owned, excluded.plural, excluded.comment, excluded.locations, excluded.flags);

  with withdrawn as (
    delete from i18n.i18n_shipped_keys
    where entry in (
      select entry from i18n.i18n_shipped_keys
      except
      select i18n.entry_key(context, orig)
      from jsonb_to_recordset(keys) as given (origin text, context text, orig text)
      where origin <> 'column')
    returning entry, owned
  )
  delete from i18n.i18n_keys where i18n.entry_key(context, orig) in (select entry from withdrawn where owned);

  if found then
    -- A string that is no longer marked may be in a declared column as well.
    perform i18n.collect();
  end if;
end
$$;


--
-- Name: FUNCTION ship_keys(keys jsonb); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.ship_keys(keys jsonb) IS 'pg-gettext: Registers the strings of a compiled catalog, and removes those that only an earlier one marked.';


--
-- Name: ship_plural_rules(jsonb); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.ship_plural_rules(rules jsonb) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if i18n.is_subscribed('i18n.i18n_plural_rules') or i18n.is_subscribed('i18n.i18n_shipped_plural_rules') then
    raise notice 'i18n.i18n_plural_rules was left to the publisher of this subscription';
    return;
  end if;

  insert into i18n.i18n_plural_rules (lang, plural_forms)
  select lang, given.plural_forms
  from jsonb_to_recordset(rules) as given (lang text, plural_forms text)
  left join i18n.i18n_plural_rules as own using (lang)
  left join i18n.i18n_shipped_plural_rules as shipped using (lang)
  where own.plural_forms is not distinct from shipped.plural_forms
    and own.plural_forms is distinct from given.plural_forms
  on conflict (lang) do update set plural_forms = excluded.plural_forms;

  insert into i18n.i18n_shipped_plural_rules as shipped (lang, plural_forms)
  select * from jsonb_to_recordset(rules) as given (lang text, plural_forms text)
  on conflict (lang) do update set plural_forms = excluded.plural_forms
  where shipped.plural_forms <> excluded.plural_forms;
end
$$;


--
-- Name: FUNCTION ship_plural_rules(rules jsonb); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.ship_plural_rules(rules jsonb) IS 'pg-gettext: Stores the plural rules of a compiled catalog, but for those that were edited here.';


--
-- Name: ship_translations(jsonb, jsonb); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.ship_translations(entries jsonb, keys jsonb) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  kept bigint;
begin
  if i18n.is_subscribed('i18n.i18n_translations') or i18n.is_subscribed('i18n.i18n_shipped_translations') then
    raise notice 'i18n.i18n_translations was left to the publisher of this subscription';
    return;
  end if;

  -- Takes the writers' turn before it reads, so that no edit slips in after the comparison.
  delete from i18n.i18n_translations where false;

  with compared as materialized (
    select given.*, keyed.entry,
      (own.trans, own.plurals, own.fuzzy) is distinct from (given.trans, given.plurals, given.fuzzy) as differs,
      (shipped.trans, shipped.plurals, shipped.fuzzy) is distinct from (given.trans, given.plurals, given.fuzzy)
        as is_news,
      case
        when shipped.entry is not null
          then (own.trans, own.plurals, own.fuzzy) is distinct from (shipped.trans, shipped.plurals, shipped.fuzzy)
        -- A text that was there first stays too, but a draft gives way to a finished one.
        else coalesce(own.trans <> '' and (given.fuzzy or not own.fuzzy), false)
      end as edited
    from jsonb_to_recordset(entries)
      as given (lang text, context text, orig text, trans text, plurals text[], fuzzy boolean)
    cross join i18n.entry_key(given.context, given.orig) as keyed (entry)
    left join i18n.i18n_translations as own
      on own.lang = given.lang and i18n.entry_key(own.context, own.orig) = keyed.entry
    left join i18n.i18n_shipped_translations as shipped
      on shipped.lang = given.lang and shipped.entry = keyed.entry
  ), stored as (
    insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy)
    select lang, context, orig, trans, plurals, fuzzy from compared where differs and not edited
    on conflict (lang, i18n.entry_key(context, orig))
      do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = excluded.fuzzy
  ), remembered as (
    insert into i18n.i18n_shipped_translations (lang, entry, trans, plurals, fuzzy)
    select lang, entry, trans, plurals, fuzzy from compared where is_news
    on conflict (lang, entry)
      do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = excluded.fuzzy
  )
  select count(*) into kept from compared where differs and edited;

  if kept > 0 then
    raise notice 'translations left as they were edited or deleted in this database: %', kept
      using hint = 'To replace them with those of the files, use pg-gettext import.';
  end if;

  -- A string that has left the catalog keeps its translations: this database may still use it.
  with blanked as materialized (
    select lang, entry from i18n.i18n_shipped_translations
    where entry in (
      select i18n.entry_key(context, orig) from jsonb_to_recordset(keys) as used (context text, orig text))
    except
    select lang, i18n.entry_key(context, orig)
    from jsonb_to_recordset(entries) as given (lang text, context text, orig text)
  ), withdrawn as (
    delete from i18n.i18n_translations as own
    using blanked join i18n.i18n_shipped_translations as shipped using (lang, entry)
    where own.lang = shipped.lang and i18n.entry_key(own.context, own.orig) = shipped.entry
      and (own.trans, own.plurals, own.fuzzy) is not distinct from (shipped.trans, shipped.plurals, shipped.fuzzy)
    returning shipped.lang, shipped.entry
  )
  delete from i18n.i18n_shipped_translations where (lang, entry) in (table withdrawn);
end
$$;


--
-- Name: FUNCTION ship_translations(entries jsonb, keys jsonb); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.ship_translations(entries jsonb, keys jsonb) IS 'pg-gettext: Brings the translations that nobody edited here in line with a compiled catalog.';


--
-- Name: sort_key(text, regtype); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.sort_key(expression text, key_type regtype) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: FUNCTION sort_key(expression text, key_type regtype); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.sort_key(expression text, key_type regtype) IS 'pg-gettext: SQL for what a key is sorted by.';


--
-- Name: sort_text(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.sort_text(expression text, sort_collation text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN format('(coalesce(pg_catalog.left(%s, 200), '''') collate %s)'::text, expression, sort_collation);


--
-- Name: FUNCTION sort_text(expression text, sort_collation text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.sort_text(expression text, sort_collation text) IS 'pg-gettext: SQL for what a text is sorted by: as much of it as always fits a B-tree.';


--
-- Name: source_language(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.source_language() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN 'en'::text;


--
-- Name: FUNCTION source_language(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.source_language() IS 'pg-gettext: The language that the data is written in.';


--
-- Name: store_own_language(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.store_own_language(tag text) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if tag is null then
    delete from i18n.i18n_curr_lang where db_user = i18n.role_in_effect();
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (i18n.role_in_effect(), tag)
    on conflict (db_user) do update set lang = excluded.lang;
  end if;
end
$$;


--
-- Name: FUNCTION store_own_language(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.store_own_language(tag text) IS 'pg-gettext: Stores, or with null forgets, the language of the role in effect and of no other.';


--
-- Name: store_written_texts(jsonb, text[], text[], jsonb, jsonb); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.store_written_texts(texts jsonb, row_key text[], origs text[], written jsonb, shown jsonb) RETURNS void
    LANGUAGE plpgsql
    AS $$
declare
  item record;
  tag constant pg_catalog.text := i18n.current_language();
  row_ref pg_catalog.text;
begin
  for item in
    select declared.*, origs[declared.place] as source_text,
      written operator(pg_catalog.->>) declared.translated_name as given
    from rows from (pg_catalog.jsonb_to_recordset(texts) as (table_schema pg_catalog.text, table_name pg_catalog.text,
        column_name pg_catalog.text, translated_name pg_catalog.text, context pg_catalog.text,
        per_row boolean, source_is_new boolean))
      with ordinality as declared (table_schema, table_name, column_name, translated_name, context,
        per_row, source_is_new, place)
  loop
    -- What the reader gets anyway, a fallback perhaps, is not a new translation.
    continue when item.given operator(pg_catalog.=) (shown operator(pg_catalog.->>) item.translated_name);
    -- Beside a new source text, a blank says "not translated yet", and must not remove what others made.
    continue when (item.given operator(pg_catalog.<>) '') is not true and item.source_is_new;
    if (item.source_text operator(pg_catalog.<>) '') is not true then
      raise exception 'column % has no source text that % could translate', item.column_name, item.translated_name
        using errcode = 'null_value_not_allowed', hint = 'Write both columns.';
    elsif not pg_catalog.has_table_privilege('i18n.i18n_translations', 'insert') then
      raise exception 'permission denied to write the translated column %', item.translated_name
        using errcode = 'insufficient_privilege', hint = 'Only translators may. Leave it as it was.';
    elsif tag is null then
      raise exception 'no language is chosen for the translated column %', item.translated_name
        using errcode = 'null_value_not_allowed', hint = 'Set i18n.lang, or call i18n.force_curr_lang().';
    end if;

    if item.per_row then
      row_ref := i18n.row_ref(variadic pg_catalog.array_cat(
        array[item.table_schema, item.table_name, item.column_name], row_key));
      if not i18n.upd_row_tx(row_ref, tag, item.given) then
        perform i18n.delete_row_tx(row_ref, tag);
      end if;
    elsif not i18n.upd_tx(tag, item.source_text, item.given, item.context) then
      delete from i18n.i18n_translations as own
      where own.lang operator(pg_catalog.=) tag
        and i18n.entry_key(own.context, own.orig) operator(pg_catalog.=) i18n.entry_key(item.context, item.source_text);
    end if;
  end loop;
end
$$;


--
-- Name: FUNCTION store_written_texts(texts jsonb, row_key text[], origs text[], written jsonb, shown jsonb); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.store_written_texts(texts jsonb, row_key text[], origs text[], written jsonb, shown jsonb) IS 'pg-gettext (config): Stores what was written to translated columns. A blank removes the translation.';


--
-- Name: stored_languages(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.stored_languages() RETURNS text[]
    LANGUAGE sql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  -- One index probe for each language, however many rows it has.
  with recursive stored (lang) as (
    select min(lang) from i18n.i18n_translations
    union all
    select (select min(lang) from i18n.i18n_translations where lang > stored.lang)
    from stored where lang is not null
  )
  select array(select lang from stored where lang is not null)
$$;


--
-- Name: FUNCTION stored_languages(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.stored_languages() IS 'pg-gettext: The languages that have a row in i18n_translations.';


--
-- Name: tx_or_null(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.tx_or_null(orig text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n.find_translation(''::text, orig);


--
-- Name: FUNCTION tx_or_null(orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.tx_or_null(orig text) IS 'pg-gettext: Like _(), but null where only the source is left.';


--
-- Name: tx_or_null(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.tx_or_null(orig text, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n.find_translation(''::text, orig, lang);


--
-- Name: FUNCTION tx_or_null(orig text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.tx_or_null(orig text, lang text) IS 'pg-gettext: Like _(), but null where only the source is left.';


--
-- Name: unset_curr_lang(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.unset_curr_lang() RETURNS void
    LANGUAGE sql
    RETURN i18n.store_own_language(NULL::text);


--
-- Name: FUNCTION unset_curr_lang(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.unset_curr_lang() IS 'pg-gettext: Forgets your stored language.';


--
-- Name: unset_curr_lang(name); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.unset_curr_lang(db_user name) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if db_user = i18n.role_in_effect() then
    perform i18n.store_own_language(null);
  elsif has_table_privilege('i18n.i18n_curr_lang', 'delete') then
    delete from i18n.i18n_curr_lang as chosen where chosen.db_user = unset_curr_lang.db_user;
  else
    raise exception 'permission denied to unset the language of role %', db_user
      using errcode = 'insufficient_privilege', hint = 'Only that role and the owner of schema i18n may.';
  end if;
end
$$;


--
-- Name: FUNCTION unset_curr_lang(db_user name); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.unset_curr_lang(db_user name) IS 'pg-gettext: Forgets a role''s stored language.';


--
-- Name: untranslate(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.untranslate(trans text, lang text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  chain constant text[] collate "default" := i18n.language_chain(lang);
  wanted constant text collate "default" := nullif(trans, '');
begin
  return (
    select own.orig from i18n.i18n_translations as own
    where own.lang = any (chain) and own.trans = wanted and not own.fuzzy
    order by array_position(chain, own.lang), own.context, own.orig collate "C"
    limit 1);
end
$$;


--
-- Name: FUNCTION untranslate(trans text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.untranslate(trans text, lang text) IS 'pg-gettext: The source string of a translation in this language''s chain, or null.';


--
-- Name: hold_row(text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.hold_row(row_ref text) RETURNS boolean
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
#variable_conflict use_variable
begin
  if starts_with(row_ref, 'row:["public","product",') then
    if row_security_active('public.product'::regclass) then
      return true;
    end if;
    perform from public.product as source
    where i18n.same_key(source.id, i18n.parse_key((i18n.row_ref_parts(row_ref))[4], (null::public.product).id))
    for key share;
    return found;
  end if;
  return false;
end
$$;


--
-- Name: FUNCTION hold_row(row_ref text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.hold_row(row_ref text) IS 'pg-gettext: Keeps a row from going or changing its key, as a foreign key would. False if it has.';


--
-- Name: upd_row_tx(text, text, text, text, boolean); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.upd_row_tx(row_ref text, lang text, trans text, orig text DEFAULT NULL::text, fuzzy boolean DEFAULT false) RETURNS boolean
    LANGUAGE sql
    BEGIN ATOMIC
 WITH present(row_ref, orig) AS MATERIALIZED (
          SELECT canonical.canonical,
             source_text.source_text
            FROM i18n.row_ref(VARIADIC i18n.row_ref_parts(upd_row_tx.row_ref)) canonical(canonical),
             LATERAL i18n.row_source(canonical.canonical) source_text(source_text)
           WHERE
                 CASE
                     WHEN ((source_text.source_text IS NOT NULL) AND (upd_row_tx.trans <> ''::text)) THEN i18n_internal.hold_row(canonical.canonical)
                     ELSE NULL::boolean
                 END
         ), stored AS (
          INSERT INTO i18n_internal.row_translations AS own (row_ref, lang, orig, trans, fuzzy)  SELECT present.row_ref,
                     upd_row_tx.lang AS lang,
                     COALESCE(upd_row_tx.orig, present.orig) AS "coalesce",
                     upd_row_tx.trans AS trans,
                     (upd_row_tx.fuzzy IS TRUE)
                    FROM present ON CONFLICT(row_ref, lang) DO UPDATE SET orig = excluded.orig, trans = excluded.trans, fuzzy = excluded.fuzzy
           WHERE ((own.orig <> excluded.orig) OR (own.trans <> excluded.trans) OR (own.fuzzy <> excluded.fuzzy))
         )
  SELECT (EXISTS ( SELECT
            FROM present)) AS "exists";
END;


--
-- Name: FUNCTION upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean) IS 'pg-gettext: Stores one row''s translation, of orig if given. False for a blank, or a row that is gone.';


--
-- Name: upd_tx(text, text, text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.upd_tx(lang text, orig text, trans text, context text) RETURNS boolean
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
#variable_conflict use_column
begin
  if upd_tx.lang is null then
    raise exception 'no language was given or chosen for the translation of %', quote_nullable(left(upd_tx.orig, 100))
      using errcode = 'null_value_not_allowed',
        hint = 'Pass one as the first argument, or call i18n.force_curr_lang() first.';
  end if;
  if coalesce(upd_tx.orig, '') = '' then
    raise exception 'the source string of a translation is null or empty'
      using errcode = 'invalid_parameter_value';
  end if;
  if coalesce(upd_tx.trans, '') = '' then
    return false;
  end if;
  insert into i18n.i18n_translations as own (lang, orig, trans, context)
  values (upd_tx.lang, upd_tx.orig, upd_tx.trans, upd_tx.context)
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = false
  where own.trans <> excluded.trans or own.fuzzy;
  perform i18n.register_translated(upd_tx.orig, upd_tx.context);
  return true;
end
$$;


--
-- Name: FUNCTION upd_tx(lang text, orig text, trans text, context text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.upd_tx(lang text, orig text, trans text, context text) IS 'pg-gettext: Registers a string in a context and stores its translation. A blank stores nothing, and gives false.';


--
-- Name: upd_tx(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.upd_tx(orig text, trans text) RETURNS boolean
    LANGUAGE sql
    RETURN i18n.upd_tx(i18n.current_language(), orig, trans, ''::text);


--
-- Name: FUNCTION upd_tx(orig text, trans text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.upd_tx(orig text, trans text) IS 'pg-gettext: Registers a string and stores its translation in your language.';


--
-- Name: upd_tx(text, text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.upd_tx(lang text, orig text, trans text) RETURNS boolean
    LANGUAGE sql
    RETURN i18n.upd_tx(lang, orig, trans, ''::text);


--
-- Name: FUNCTION upd_tx(lang text, orig text, trans text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.upd_tx(lang text, orig text, trans text) IS 'pg-gettext: Registers a string and stores its translation.';


--
-- Name: user_attachments(regclass); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.user_attachments(relation regclass) RETURNS text
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select string_agg(pg_describe_object(catalog, id, 0), ', ')
  from (
    select tableoid, oid from pg_trigger
    where tgrelid = relation and not tgisinternal
      and tgfoid not in (select object_id from i18n.own_objects() where kind = 'function')
    union all
    select tableoid, oid from pg_rewrite where ev_class = relation and rulename <> '_RETURN'
  ) as attached (catalog, id)
$$;


--
-- Name: FUNCTION user_attachments(relation regclass); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.user_attachments(relation regclass) IS 'pg-gettext: Names the triggers and rules of others that a drop of the relation would take along.';


--
-- Name: wanted_routes(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.wanted_routes() RETURNS SETOF i18n.language_routes
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  with stored (langs) as materialized (
    select i18n.stored_languages()
  ),
  -- Every tag whose texts can differ from its parent's.
  special (lang) as (
    select unnest(langs || i18n.lineage(i18n.source_language()) || ''::text) from stored
    union
    select jsonb_object_keys(i18n.configured_fallbacks() || i18n.regional_scripts())
  ),
  routed (lang) as (
    select lang from special
    union
    -- de_AT@formal draws on both de@formal and de_AT.
    select split_part(plain.lang, '@', 1) || substring(modified.lang from '@.*')
    from special as plain
    join special as modified
      on substring(modified.lang from '^[a-z]+') = substring(plain.lang from '^[a-z]+')
    where modified.lang like '%@%'
  )
  select routed.lang, array_to_string(array(
    select step.lang from unnest(i18n.language_chain(routed.lang)) with ordinality as step (lang, place)
    where step.lang = any (stored.langs) order by step.place
  ), ' ')
  from routed, stored
  where stored.langs <> '{}'
$$;


--
-- Name: FUNCTION wanted_routes(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.wanted_routes() IS 'pg-gettext: What language_routes should hold.';


--
-- Name: watch_truncate(regclass, text, regproc, boolean); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.watch_truncate(IN relation regclass, IN trigger_name text, IN handler regproc, IN replicated boolean DEFAULT false)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  watched regclass;
begin
  -- A partition inherits the row triggers of its table, but not this one. A detached one keeps it.
  for watched in
    select tgrelid from pg_trigger
    where tgfoid = handler and tgname = trigger_name and tgrelid <> relation
      and pg_partition_root(tgrelid) is distinct from coalesce(pg_partition_root(relation), relation)
  loop
    execute format('drop trigger %I on %s', trigger_name, watched);
  end loop;
  for watched in
    select relation
    union
    select relid from pg_partition_tree(relation) join pg_class on oid = relid where relkind = 'r'
  loop
    execute format('create or replace trigger %I before truncate on %s execute function %s()',
      trigger_name, watched, handler);
    if replicated then
      execute format('alter table %s enable always trigger %I', watched, trigger_name);
    end if;
  end loop;
end
$$;


--
-- Name: PROCEDURE watch_truncate(IN relation regclass, IN trigger_name text, IN handler regproc, IN replicated boolean); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.watch_truncate(IN relation regclass, IN trigger_name text, IN handler regproc, IN replicated boolean) IS 'pg-gettext: Puts a truncate trigger on a table and on each of its partitions.';


--
-- Name: write_plan(regclass, text, anyelement, anyelement); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.write_plan(target regclass, operation text, old_row anyelement, new_row anyelement, OUT write_sql text, OUT overtaken_sql text, OUT read_sql text, OUT texts jsonb) RETURNS record
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  listed record;
  relation regclass;
  given text[];
  written text[];
  same_row text;
  outcome text;
begin
  select min(table_schema) as table_schema, min(table_name) as table_name, min(key_columns) as key_columns,
    jsonb_agg(to_jsonb(declared)) as texts
  into listed
  from pg_class join pg_namespace on pg_namespace.oid = relnamespace
  join i18n.v_declared_columns as declared on (table_schema, view_name) = (nspname::text, relname::text)
  where pg_class.oid = target;
  if listed.texts is null then
    raise exception 'view % is not in the config of pg-gettext', target
      using errcode = 'object_not_in_prerequisite_state', hint = 'Give it back its name.';
  end if;
  relation := format('%I.%I', listed.table_schema, listed.table_name);

  -- What the statement set: what it changed, or in an insert what is not null or has a default.
  execute format('select array_remove(array[%s], null)', (
    select string_agg(format(case operation
      when 'UPDATE' then 'case when record_image_ne(row(($1).%1$I), row(($2).%1$I)) then %1$L end'
      else 'case when num_nonnulls(($2).%1$I) = 1 or %2$L then %1$L end'
    end, attname, atthasdef), ', ')
    from pg_attribute where attrelid = target))
  into given using old_row, new_row;
  written := array(select quote_ident(attname) from pg_attribute where attrelid = relation and attname = any (given));
  select coalesce(jsonb_agg(
    item || jsonb_build_object('source_is_new', operation = 'INSERT' or item ->> 'column_name' = any (given))), '[]')
  into texts from jsonb_array_elements(listed.texts) as item where item ->> 'translated_name' = any (given);

  select
    string_agg(format('i18n.same_key(source.%1$I, ($1).%1$I)', name), ' and '),
    format('array[%s], array[%s]::pg_catalog.text[]',
      string_agg(format('i18n.key_text(source.%I) collate pg_catalog."C"', name), ', ' order by place),
      (select string_agg(format('source.%I::pg_catalog.text collate pg_catalog."C"', item ->> 'column_name'), ', ')
        from jsonb_array_elements(texts) as item)),
    format('select * from %s as shown where ', target) || string_agg(
      format('i18n.same_key(shown.%1$I, i18n.parse_key($1[%2$s], (null::%3$s).%1$I))', name, place, target), ' and ')
  into same_row, outcome, read_sql
  from unnest(listed.key_columns) with ordinality as part (name, place);

  if operation = 'DELETE' then
    write_sql := format('delete from %s as source where %s returning %s', relation, same_row, outcome);
  elsif operation = 'INSERT' then
    write_sql := format('insert into %s as source %s returning %s', relation, coalesce((
      select '(' || string_agg(name, ', ') || ') values (' || string_agg('($2).' || name, ', ') || ')'
      from unnest(written) as name), 'default values'), outcome);
  elsif written = '{}' then
    write_sql := format('select %s from %s as source where %s', outcome, relation, same_row);
  else
    -- The new values were computed from the old ones, so those must still stand.
    select
      format('update %s as source set %s where %s and %s returning %s',
        relation, string_agg(format('%1$s = ($2).%1$s', name), ', '), same_row, unchanged, outcome),
      format('select true from %s as source where %s and not %s', relation, same_row, unchanged)
    into write_sql, overtaken_sql
    from unnest(written) as name, (
      select format('pg_catalog.record_image_eq(row(%s), row(%s))',
        string_agg('source.' || old_name, ', '), string_agg('($1).' || old_name, ', '))
      from unnest(written) as old_name
    ) as compared (unchanged)
    group by unchanged;
  end if;
end
$_$;


--
-- Name: FUNCTION write_plan(target regclass, operation text, old_row anyelement, new_row anyelement, OUT write_sql text, OUT overtaken_sql text, OUT read_sql text, OUT texts jsonb); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.write_plan(target regclass, operation text, old_row anyelement, new_row anyelement, OUT write_sql text, OUT overtaken_sql text, OUT read_sql text, OUT texts jsonb) IS 'pg-gettext (config): The statements for one write to a view, and the translated columns that it set.';


--
-- Name: write_through(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.write_through() RETURNS trigger
    LANGUAGE plpgsql
    AS $_$
declare
  plan record := i18n.write_plan(tg_relid::pg_catalog.regclass, tg_op, old, new);
  row_key pg_catalog.text[];
  origs pg_catalog.text[];
  overtaken boolean;
  shown pg_catalog.jsonb;
begin
  -- Two writers that both held rows of an indexed table and then wanted this would deadlock.
  if pg_catalog.jsonb_path_exists(plan.texts, '$[*] ? (@.per_row == false)')
    and pg_catalog.has_table_privilege('i18n.i18n_translations', 'insert')
  then
    perform i18n.lock_indexes();
  end if;
  execute plan.write_sql into row_key, origs using old, new;
  if row_key is null then
    if plan.overtaken_sql is not null then
      execute plan.overtaken_sql into overtaken using old;
    end if;
    if overtaken then
      raise exception 'could not update view %, because the same columns of the row were changed meanwhile', tg_table_name
        using errcode = 'serialization_failure', hint = 'Try again, or update the table itself.';
    end if;
    return null;
  elsif tg_op operator(pg_catalog.=) 'DELETE' then
    return old;
  end if;

  if pg_catalog.cardinality(origs) operator(pg_catalog.>) 0 then
    execute pg_catalog.format('select pg_catalog.to_jsonb(shown.*) from (%s) as shown', plan.read_sql)
      into shown using row_key;
    perform i18n.store_written_texts(plan.texts, row_key, origs, pg_catalog.to_jsonb(new), shown);
  end if;
  perform 'PRAGMA:disable:other_warnings';  -- plpgsql_check cannot know the row's type.
  execute plan.read_sql into new using row_key;
  return new;
end
$_$;


--
-- Name: FUNCTION write_through(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.write_through() IS 'pg-gettext (config): Passes a write of a view to its table, and a translated column to the translations.';


--
-- Name: analyze_if_grown(regclass, regclass); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.analyze_if_grown(store regclass, source_part regclass) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET client_min_messages TO 'error'
    AS $$
begin
  perform from pg_class
  where oid = source_part and pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 2 + 1;
  if found then
    execute format('analyze (skip_locked) %s', store);
  end if;
end
$$;


--
-- Name: FUNCTION analyze_if_grown(store regclass, source_part regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.analyze_if_grown(store regclass, source_part regclass) IS 'pg-gettext (config): Without statistics after a bulk load, the planner would read a whole language for each row.';


--
-- Name: follow_translations(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.follow_translations() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $_$
declare
  writers constant regclass := to_regclass('i18n_internal.index_writers');
begin
  if writers is null then
    return null;
  end if;
  -- A restore adds the foreign key once the data is in.
  if not (i18n_internal.indexes_here() and exists (select from pg_constraint where conrelid = writers and contype = 'f')) then
    return null;
  end if;

  if tg_op = 'TRUNCATE' then
    execute 'select i18n_internal.retranslate_all()';
  elsif tg_table_name = 'i18n_row_translations' then
    execute 'select i18n_internal.retranslate_rows($1, $2)'
      using to_jsonb(old) ->> 'row_ref', to_jsonb(new) ->> 'row_ref';
  elsif tg_when = 'BEFORE' then
    execute 'select i18n.lock_indexes()';
  else
    execute format('
      select i18n_internal.retranslate(lang, array_agg(distinct orig collate "C") collate "default")
      from (select *, row_number() over () / 10000 as batch from (%s) as changed (lang, orig)) as numbered
      group by lang, batch',
      case
        when tg_level = 'ROW' then 'values (($1).lang, ($1).orig), (($2).lang, ($2).orig)'
        when tg_op = 'INSERT' then 'select lang, orig from new_rows'
        when tg_op = 'DELETE' then 'select lang, orig from old_rows'
        else 'select lang, orig from old_rows union all select lang, orig from new_rows'
      end)
    using old, new;
  end if;
  return null;
end
$_$;


--
-- Name: FUNCTION follow_translations(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.follow_translations() IS 'pg-gettext: Carries a change of translations into the stored texts of indexed tables.';


--
-- Name: indexes_here(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.indexes_here() RETURNS boolean
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return (
    select coalesce(bool_and(relnamespace <> 'i18n_internal'::regnamespace), false)
    from pg_subscription_rel join pg_class on pg_class.oid = srrelid);
end
$$;


--
-- Name: FUNCTION indexes_here(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.indexes_here() IS 'pg-gettext: False where a subscription or a restore brings the stored texts of indexed tables along.';


--
-- Name: install_partition(text, text, text, regclass); Type: PROCEDURE; Schema: i18n_internal; Owner: -
--

CREATE PROCEDURE i18n_internal.install_partition(IN store text, IN part text, IN lang text, IN relation regclass)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  parent constant regclass := format('i18n_internal.%I', store);
  full_name constant text := format('i18n_internal.%I', part);
  is_new constant boolean := to_regclass(full_name) is null;
  sort_collation constant text := i18n.collation_for(nullif(lang, ''));
  key_index name;
  wanted record;
begin
  -- Filled first and indexed then, which is several times as fast, and keeps no reader waiting.
  if is_new then
    execute format('create table %s (like %s)', full_name, parent);
  end if;
  call i18n_internal.refresh_partition(store, part, lang, relation);
  if is_new then
    execute format('alter table %s attach partition %s for values in (%L)', parent, full_name, lang);
  end if;
  -- Else a publication for all tables would make each write fail.
  select relname into key_index from pg_index join pg_class on oid = indexrelid
  where indrelid = full_name::regclass and indisunique and not indisreplident;
  if found then
    execute format('alter table %s replica identity using index %I', full_name, key_index);
  end if;
  execute format('comment on table %s is %L', full_name,
    format('pg-gettext (config): Derived. The texts of %s in %s.', relation, coalesce(nullif(lang, ''), 'their source')));

  -- A B-tree refuses long texts. SP-GiST finds whole texts and prefixes at any length. The last index
  -- is partial so that a plan made on an empty table does not read all of it to find a key.
  for wanted in
    select concat_ws('_', part, substr(attname, 6), kind) as name, definition
    from pg_attribute,
    lateral (values
      ('equal', format('using spgist (%I)', attname)),
      ('like', (
        select format('using gin (%I %s.gin_trgm_ops)', attname, extnamespace::regnamespace)
        from pg_extension where extname = 'pg_trgm')),
      ('order', format('(%s, %s) where lang = %L', i18n.sort_text(attname, sort_collation), (
        select string_agg(i18n.sort_key(key.attname, key.atttypid), ', ' order by key.attnum)
        from pg_attribute as key where key.attrelid = parent and starts_with(key.attname, 'key_')), lang))
    ) as kinds (kind, definition)
    where attrelid = parent and starts_with(attname, 'text_') and definition is not null
  loop
    -- The comment tells when a new source language or collation calls for another index.
    continue when obj_description(to_regclass(format('i18n_internal.%I', wanted.name)), 'pg_class') = wanted.definition;
    if to_regclass(format('i18n_internal.%I', wanted.name)) is not null then
      execute format('drop index i18n_internal.%I', wanted.name);
    end if;
    execute format('create index %I on %s %s', wanted.name, full_name, wanted.definition);
    execute format('comment on index i18n_internal.%I is %L', wanted.name, wanted.definition);
  end loop;
  if is_new then
    execute format('analyze %s', full_name);
  end if;
end
$$;


--
-- Name: PROCEDURE install_partition(IN store text, IN part text, IN lang text, IN relation regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON PROCEDURE i18n_internal.install_partition(IN store text, IN part text, IN lang text, IN relation regclass) IS 'pg-gettext (config): Creates, fills and indexes the stored texts of one language, as far as needed.';


--
-- Name: install_store(text, regclass); Type: PROCEDURE; Schema: i18n_internal; Owner: -
--

CREATE PROCEDURE i18n_internal.install_store(IN store text, IN source_rows regclass)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  full_name constant text := format('i18n_internal.%I', store);
  key_index regclass;
  keys constant name[] := array(
    select attname from pg_attribute where attrelid = source_rows and starts_with(attname, 'key_') order by attnum);
begin
  -- The table may have been made anew, with a key of another type.
  if exists (
    select attname, atttypid, atttypmod, attcollation from pg_attribute
    where attrelid = to_regclass(full_name) and attnum > 0
    except
    select attname, atttypid, atttypmod, attcollation from pg_attribute where attrelid = source_rows
  ) then
    execute format('drop view if exists i18n_internal.%I; drop table %s', store || '_wanted', full_name);
  end if;

  if to_regclass(full_name) is null then
    execute format('create table %s (like %s) partition by list (lang)', full_name, source_rows);
    execute format('alter table %s alter lang set not null, alter %s set not null',
      full_name, array_to_string(keys, ' set not null, alter '));
  end if;
  key_index := to_regclass(format('i18n_internal.%I', store || '_key'));
  -- Nulls first: with the order of the table's own index, the planner would merge the two from
  -- their first rows on, even for a page from the middle.
  if not exists (select from pg_index where indexrelid = key_index and indisvalid) then
    if key_index is not null then
      execute format('drop index %s', key_index);
    end if;
    execute format('create unique index %I on %s (%s nulls first, lang)',
      store || '_key', full_name, array_to_string(keys, ' nulls first, '));
  end if;
  if not (select relrowsecurity from pg_class where oid = full_name::regclass) then
    execute format('alter table %s enable row level security', full_name);
  end if;
  execute format('comment on table %s is %L', full_name,
    'pg-gettext (config): Derived. Each row''s texts as readers of each language get them.');

  if not exists (select from pg_extension where extname = 'pg_trgm') then
    begin
      create extension pg_trgm with schema public;
    exception when feature_not_supported or undefined_file or insufficient_privilege or invalid_schema_name then
      raise notice 'substring search gets no index: %', sqlerrm
        using hint = 'Create extension pg_trgm in any schema, and run this file again.';
    end;
  end if;
end
$$;


--
-- Name: PROCEDURE install_store(IN store text, IN source_rows regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON PROCEDURE i18n_internal.install_store(IN store text, IN source_rows regclass) IS 'pg-gettext (config): Creates the table for the stored texts of an indexed view.';


--
-- Name: install_writable(regclass, regclass); Type: PROCEDURE; Schema: i18n_internal; Owner: -
--

CREATE PROCEDURE i18n_internal.install_writable(IN target regclass, IN relation regclass)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  change text;
begin
  -- A trigger cannot tell an omitted column from a null, so the view needs the table's defaults.
  for change in
    select format('alter view %s alter %I %s', target, shown.attname, coalesce('set default ' || wanted, 'drop default'))
    from pg_attribute as shown
    left join pg_attrdef as present on (present.adrelid, present.adnum) = (target, shown.attnum)
    left join lateral (
      select pg_get_expr(adbin, adrelid) from pg_attribute join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
      where attrelid = relation and attname = shown.attname and attgenerated = ''
    ) as original (wanted) on true
    where shown.attrelid = target and wanted is distinct from pg_get_expr(present.adbin, target)
  loop
    execute change;
  end loop;
  execute format('create or replace trigger i18n_write instead of insert or update or delete on %s
    for each row execute function i18n.write_through()', target);
end
$$;


--
-- Name: PROCEDURE install_writable(IN target regclass, IN relation regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON PROCEDURE i18n_internal.install_writable(IN target regclass, IN relation regclass) IS 'pg-gettext (config): Gives a view its table''s defaults, and the trigger that takes its writes.';


--
-- Name: is_outdated(text, text, text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.is_outdated(store text, part text, lang text) RETURNS boolean
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  differs boolean;
begin
  execute format('select (select sum(hashtextextended(wanted::text, 0)) from (%s) as wanted)
    is distinct from (select sum(hashtextextended(stored::text, 0)) from i18n_internal.%I as stored)',
    i18n_internal.wanted_query(store, lang), part)
  into differs;
  return differs;
end
$$;


--
-- Name: FUNCTION is_outdated(store text, part text, lang text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.is_outdated(store text, part text, lang text) IS 'pg-gettext (config): Compares a partition with a fresh computation, by a checksum.';


--
-- Name: product_2f090276_follow_row(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.product_2f090276_follow_row() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
#variable_conflict use_variable
begin
  if tg_op = 'UPDATE' then
    delete from i18n.i18n_row_translations as own
    where own.row_ref = any (array[i18n.row_ref('public', 'product', 'name', i18n.key_text(new.id) collate pg_catalog."C")]);
    update i18n.i18n_row_translations as own set row_ref = moved.new_ref
    from unnest(
      array[i18n.row_ref('public', 'product', 'name', i18n.key_text(old.id) collate pg_catalog."C")],
      array[i18n.row_ref('public', 'product', 'name', i18n.key_text(new.id) collate pg_catalog."C")]) as moved (old_ref, new_ref)
    where own.row_ref = moved.old_ref;
  elsif tg_op = 'DELETE' then
    -- A move to another partition counts as a delete, and another row may have the key by now.
    if tg_relid <> 'public.product'::regclass and not row_security_active('public.product'::regclass) then
      perform from public.product as source where i18n.same_key(source.id, old.id);
      if found then
        return null;
      end if;
    end if;
    delete from i18n.i18n_row_translations as own
    where own.row_ref = any (array[i18n.row_ref('public', 'product', 'name', i18n.key_text(old.id) collate pg_catalog."C")]);
  elsif tg_relid = 'public.product'::regclass then
    delete from i18n.i18n_row_translations as own where starts_with(own.row_ref, 'row:["public","product",');
  elsif 'public.product'::regclass in (select pg_partition_ancestors(tg_relid)) then
    execute format('delete from i18n.i18n_row_translations where row_ref in (select unnest(%s) from %s as source)',
      'array[i18n.row_ref(''public'', ''product'', ''name'', i18n.key_text(source.id) collate pg_catalog."C")]', tg_relid::regclass);
  end if;
  return new;
end
$$;


--
-- Name: FUNCTION product_2f090276_follow_row(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.product_2f090276_follow_row() IS 'pg-gettext (config): Lets a row''s translations follow its key, and go with it.';


--
-- Name: refresh_partition(text, text, text, regclass); Type: PROCEDURE; Schema: i18n_internal; Owner: -
--

CREATE PROCEDURE i18n_internal.refresh_partition(IN store text, IN part text, IN lang text, IN relation regclass)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  forced constant boolean := lang = '' and row_security_active(relation);
  wanted constant text := i18n_internal.wanted_query(store, lang);
  full_name constant text := format('i18n_internal.%I', part);
  is_empty boolean;
  rows_written bigint;
begin
  -- The publisher sends the rows, also of a partition that the subscription has yet to learn of.
  perform from pg_subscription_rel join pg_class on pg_class.oid = srrelid
  where relnamespace = 'i18n_internal'::regnamespace;
  if found then
    return;
  end if;
  -- The source comes first, and these locks last for the other languages.
  if lang = '' then
    execute format('lock table i18n.i18n_translations, i18n.i18n_row_translations, %s in share mode', relation);
  end if;
  -- Rows that a policy hides from the owner need their texts too. No one else sees this change.
  if forced then
    execute format('alter table %s no force row level security', relation);
  end if;

  execute format('select not exists (select from %s)', full_name) into is_empty;
  if is_empty or i18n_internal.is_outdated(store, part, lang) then
    if not is_empty then
      execute format('delete from %s as stored
        where not exists (select from (%s) as wanted where wanted::text = stored::text)', full_name, wanted);
    end if;
    -- In the order of the key, so that a page of rows has its texts side by side.
    execute format('insert into %s select * from (%s) as wanted %s order by key_1', full_name, wanted, case when not is_empty then
      format('where not exists (select from %s as stored where wanted::text = stored::text)', full_name) end);
    get diagnostics rows_written = row_count;
    if rows_written > 0 then
      perform i18n.lock_indexes();
    end if;
  end if;

  if forced then
    execute format('alter table %s force row level security', relation);
  end if;
end
$$;


--
-- Name: PROCEDURE refresh_partition(IN store text, IN part text, IN lang text, IN relation regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON PROCEDURE i18n_internal.refresh_partition(IN store text, IN part text, IN lang text, IN relation regclass) IS 'pg-gettext (config): Corrects a partition. Writes only what differs.';


--
-- Name: retranslate(text, text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.retranslate(changed_lang text, origs text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if changed_lang = any (array['de', 'pl']) then
    perform i18n.lock_indexes();
    perform i18n_internal.v_product_f11ba096_retranslate(changed_lang, origs);
  end if;
end
$$;


--
-- Name: FUNCTION retranslate(changed_lang text, origs text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.retranslate(changed_lang text, origs text[]) IS 'pg-gettext (config): Follows a change of these strings'' translations in one language.';


--
-- Name: retranslate_all(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.retranslate_all() RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  listed record;
begin
  perform i18n.lock_indexes();
  for listed in select * from i18n_internal.partitions where lang <> '' loop
    call i18n_internal.refresh_partition(listed.store, listed.part, listed.lang, listed.table_name::regclass);
  end loop;
end
$$;


--
-- Name: FUNCTION retranslate_all(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.retranslate_all() IS 'pg-gettext (config): Follows a truncate of translations.';


--
-- Name: retranslate_rows(text, text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.retranslate_rows(old_ref text, new_ref text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  perform i18n_internal.share_indexes();
  perform i18n_internal.v_product_f11ba096_retranslate_row(row_ref)
  from unnest(array[old_ref, nullif(new_ref, old_ref)]) as row_ref
  where starts_with(row_ref, 'row:["public","product",');
end
$$;


--
-- Name: FUNCTION retranslate_rows(old_ref text, new_ref text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.retranslate_rows(old_ref text, new_ref text) IS 'pg-gettext (config): Follows a change of these rows'' own translations.';


--
-- Name: sees_all_rows(regclass); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.sees_all_rows(relation regclass) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    AS $$begin return not pg_catalog.row_security_active(relation); end$$;


--
-- Name: FUNCTION sees_all_rows(relation regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.sees_all_rows(relation regclass) IS 'pg-gettext (config): Whether no row-level security applies to this reader of the table.';


--
-- Name: share_indexes(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.share_indexes() RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  mine i18n_internal.index_writers;
begin
  lock table i18n_internal.index_writers in row exclusive mode;
  -- A prepared transaction of this session may still hold its earlier row.
  select * into mine from i18n_internal.index_writers where pid = pg_backend_pid()
  limit 1 for no key update skip locked;
  if not found then
    if current_setting('transaction_isolation') = 'read committed' then
      delete from i18n_internal.index_writers where (pid, id) in (
        select pid, id from i18n_internal.index_writers
        where pid not in (select pg_stat_get_backend_pid(pg_stat_get_backend_idset()))
        for update skip locked);
    end if;
    insert into i18n_internal.index_writers (pid, epoch, writer)
    select pg_backend_pid(), id, pg_current_xact_id() from i18n_internal.index_epochs order by id limit 1;
  elsif mine.writer <> pg_current_xact_id() then
    update i18n_internal.index_writers set writer = pg_current_xact_id() where (pid, id) = (mine.pid, mine.id);
  end if;
end
$$;


--
-- Name: FUNCTION share_indexes(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.share_indexes() IS 'pg-gettext (config): Waits for a writer of translations, and never for a writer of rows.';


--
-- Name: v_product_f11ba096_follow(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_f11ba096_follow() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
begin
  if not i18n_internal.indexes_here() then
    return null;
  end if;
  if tg_level = 'STATEMENT' and tg_when = 'AFTER' then
    perform i18n_internal.analyze_if_grown('i18n_internal.v_product_f11ba096', 'i18n_internal.v_product_f11ba096_source');
    return null;
  end if;
  perform i18n_internal.share_indexes();

  if tg_level = 'STATEMENT' then
    if tg_op = 'TRUNCATE' and tg_relid = 'public.product'::regclass then
      truncate i18n_internal.v_product_f11ba096;
    elsif tg_op = 'TRUNCATE' and 'public.product'::regclass in (select pg_partition_ancestors(tg_relid)) then
      execute 'delete from i18n_internal.v_product_f11ba096 as stored using ' || tg_relid::regclass
        || ' as source where i18n.same_key(source.id, stored.key_1)';
    end if;
    return null;
  end if;

  -- In repeatable read, this fails if the key belonged to a row that has gone since the snapshot.
  perform from i18n_internal.v_product_f11ba096_source as stored where i18n.same_key(stored.key_1, new.id) for update;

  if row_security_active('public.product'::regclass) then
    delete from i18n_internal.v_product_f11ba096 as stored where i18n.same_key(stored.key_1, old.id);
    insert into i18n_internal.v_product_f11ba096_source select '', new.id, new.name::text where tg_op <> 'DELETE'
    on conflict (key_1, lang) do update set key_1 = excluded.key_1, text_1 = excluded.text_1;
  else
    -- The row is read again, because another trigger may have changed it since.
    if tg_op <> 'INSERT' then
      delete from i18n_internal.v_product_f11ba096 as stored where i18n.same_key(stored.key_1, old.id)
        and not exists (select from i18n_internal.v_product_f11ba096_rows as present where i18n.same_key(present.key_1, old.id));
    end if;
    insert into i18n_internal.v_product_f11ba096_source select * from i18n_internal.v_product_f11ba096_rows as present where i18n.same_key(present.key_1, new.id)
    on conflict (key_1, lang) do update set key_1 = excluded.key_1, text_1 = excluded.text_1;
  end if;
  if found then
    insert into i18n_internal.v_product_f11ba096 as stored
    select lang, key_1, text_1 from i18n_internal.v_product_f11ba096_wanted as wanted where i18n.same_key(wanted.key_1, new.id)
    on conflict (key_1, lang) do update set key_1 = excluded.key_1, text_1 = excluded.text_1;
  end if;
  return null;
end
$$;


--
-- Name: FUNCTION v_product_f11ba096_follow(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_f11ba096_follow() IS 'pg-gettext (config): Carries a change of the table into its stored texts.';


--
-- Name: v_product_f11ba096_retranslate(text, text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_f11ba096_retranslate(changed_lang text, origs text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
begin
  update i18n_internal.v_product_f11ba096 as stored set text_1 = wanted.text_1
  from (
    select key_1 from i18n_internal.v_product_f11ba096_source where text_1 = any (origs)
  ) as changed
  cross join lateral (
    select * from i18n_internal.v_product_f11ba096_wanted as wanted
    where i18n.same_key(wanted.key_1, changed.key_1) and changed_lang = any (wanted.chain) offset 0
  ) as wanted
  where stored.lang = wanted.lang and i18n.same_key(stored.key_1, wanted.key_1)
    and (stored.text_1) is distinct from (wanted.text_1);
end
$$;


--
-- Name: FUNCTION v_product_f11ba096_retranslate(changed_lang text, origs text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_f11ba096_retranslate(changed_lang text, origs text[]) IS 'pg-gettext (config): Resolves the rows with these source texts again, for readers of this language.';


--
-- Name: v_product_f11ba096_retranslate_row(text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_f11ba096_retranslate_row(changed_ref text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
#variable_conflict use_variable
declare
  changed i18n_internal.v_product_f11ba096_source;
begin
  -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
  update i18n_internal.v_product_f11ba096_source as stored set lang = ''
  where i18n.same_key(stored.key_1, i18n.parse_key((i18n.row_ref_parts(changed_ref))[4], (null::public.product).id))
  returning * into changed;
  update i18n_internal.v_product_f11ba096 as stored set text_1 = wanted.text_1
  from i18n_internal.v_product_f11ba096_wanted as wanted
  where i18n.same_key(wanted.key_1, changed.key_1) and stored.lang = wanted.lang and i18n.same_key(stored.key_1, wanted.key_1)
    and (stored.text_1) is distinct from (wanted.text_1);
end
$$;


--
-- Name: FUNCTION v_product_f11ba096_retranslate_row(changed_ref text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_f11ba096_retranslate_row(changed_ref text) IS 'pg-gettext (config): Resolves one row again, after a change of its own translations.';


--
-- Name: wanted_query(text, text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.wanted_query(store text, lang text) RETURNS text
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select format('select %s from i18n_internal.%I where lang = %L',
    string_agg(quote_ident(attname), ', ' order by attnum),
    store || case lang when '' then '_rows' else '_wanted' end, lang)
  from pg_attribute where attrelid = format('i18n_internal.%I', store)::regclass and attnum > 0
$$;


--
-- Name: FUNCTION wanted_query(store text, lang text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.wanted_query(store text, lang text) IS 'pg-gettext (config): The query for what one language''s partition should hold.';


--
-- Name: _(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public._(orig text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n._(orig);


--
-- Name: FUNCTION _(orig text); Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON FUNCTION public._(orig text) IS 'pg-gettext (config): The text in your language, or the next best.';


--
-- Name: _(text, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public._(orig text, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n._(orig, lang);


--
-- Name: FUNCTION _(orig text, lang text); Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON FUNCTION public._(orig text, lang text) IS 'pg-gettext (config): The text in this language, or the next best.';


--
-- Name: catalog_lock; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.catalog_lock (
    only_row boolean DEFAULT true NOT NULL,
    writer xid8 NOT NULL,
    written_at timestamp with time zone NOT NULL,
    CONSTRAINT catalog_lock_only_row_check CHECK (only_row)
);


--
-- Name: TABLE catalog_lock; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.catalog_lock IS 'pg-gettext: The row on which writers of translations take turns.';


--
-- Name: i18n_curr_lang; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_curr_lang (
    db_user name DEFAULT CURRENT_USER NOT NULL,
    lang text NOT NULL
);


--
-- Name: TABLE i18n_curr_lang; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_curr_lang IS 'pg-gettext: Each role''s stored language.';


--
-- Name: i18n_keys; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_keys (
    orig text NOT NULL,
    context text DEFAULT ''::text NOT NULL,
    plural text,
    comment text,
    locations text[],
    flags text[],
    id bigint NOT NULL
);


--
-- Name: TABLE i18n_keys; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_keys IS 'pg-gettext: The source strings to translate.';


--
-- Name: COLUMN i18n_keys.context; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_keys.context IS 'Empty for no context.';


--
-- Name: COLUMN i18n_keys.plural; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_keys.plural IS 'The plural of the source string, if it has one.';


--
-- Name: COLUMN i18n_keys.comment; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_keys.comment IS 'A note from the developers to the translators.';


--
-- Name: COLUMN i18n_keys.locations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_keys.locations IS 'Where the string is used.';


--
-- Name: COLUMN i18n_keys.flags; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_keys.flags IS 'gettext flags such as c-format.';


--
-- Name: i18n_keys_id_seq; Type: SEQUENCE; Schema: i18n; Owner: -
--

ALTER TABLE i18n.i18n_keys ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME i18n.i18n_keys_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: i18n_languages; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_languages (
    lang text NOT NULL
);


--
-- Name: TABLE i18n_languages; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_languages IS 'pg-gettext: Languages to report on, beside those of the config.';


--
-- Name: i18n_shipped_keys; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_shipped_keys (
    entry bytea NOT NULL,
    owned boolean NOT NULL,
    plural text,
    comment text,
    locations text[],
    flags text[]
);


--
-- Name: TABLE i18n_shipped_keys; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_shipped_keys IS 'pg-gettext: The keys as last shipped.';


--
-- Name: COLUMN i18n_shipped_keys.entry; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_shipped_keys.entry IS 'i18n.entry_key(context, orig).';


--
-- Name: COLUMN i18n_shipped_keys.owned; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_shipped_keys.owned IS 'The key is here only because a source file marks it, and goes when the mark does.';


--
-- Name: i18n_shipped_plural_rules; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_shipped_plural_rules (
    lang text NOT NULL,
    plural_forms text NOT NULL
);


--
-- Name: TABLE i18n_shipped_plural_rules; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_shipped_plural_rules IS 'pg-gettext: The plural rules as last shipped.';


--
-- Name: i18n_shipped_translations; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_shipped_translations (
    lang text NOT NULL,
    entry bytea NOT NULL,
    trans text NOT NULL,
    plurals text[],
    fuzzy boolean NOT NULL
);


--
-- Name: TABLE i18n_shipped_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_shipped_translations IS 'pg-gettext: The translations as last shipped. A row of i18n_translations that differs, or is gone, was edited.';


--
-- Name: COLUMN i18n_shipped_translations.entry; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_shipped_translations.entry IS 'i18n.entry_key(context, orig).';


--
-- Name: i18n_translations; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_translations (
    lang text NOT NULL,
    orig text NOT NULL,
    trans text DEFAULT ''::text NOT NULL,
    context text DEFAULT ''::text NOT NULL,
    plurals text[],
    fuzzy boolean DEFAULT false NOT NULL,
    comment text,
    id bigint NOT NULL
);


--
-- Name: TABLE i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_translations IS 'pg-gettext: One translation for each language, context and source string.';


--
-- Name: COLUMN i18n_translations.trans; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_translations.trans IS 'The text, or its first plural form. Empty counts as none.';


--
-- Name: COLUMN i18n_translations.plurals; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_translations.plurals IS 'The plural forms after the first.';


--
-- Name: COLUMN i18n_translations.fuzzy; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_translations.fuzzy IS 'A draft, which readers do not get.';


--
-- Name: COLUMN i18n_translations.comment; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_translations.comment IS 'The translator''s note.';


--
-- Name: i18n_translations_id_seq; Type: SEQUENCE; Schema: i18n; Owner: -
--

ALTER TABLE i18n.i18n_translations ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME i18n.i18n_translations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: v_product_f11ba096; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_f11ba096 (
    lang text NOT NULL COLLATE pg_catalog."C",
    key_1 integer NOT NULL,
    text_1 text
)
PARTITION BY LIST (lang);


--
-- Name: TABLE v_product_f11ba096; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_f11ba096 IS 'pg-gettext (config): Derived. Each row''s texts as readers of each language get them.';


--
-- Name: product; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.product (
    id integer NOT NULL,
    name text
);


--
-- Name: ordered_5a1052eb24ae; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.ordered_5a1052eb24ae WITH (security_invoker='true') AS
 SELECT source.id,
    source.name,
    stored.text_1 AS l10n_name,
    stored.lang AS "pg-gettext lang",
    stored.key_1 AS "pg-gettext key 1"
   FROM (i18n_internal.v_product_f11ba096 stored
     CROSS JOIN LATERAL ( SELECT source_1.id,
            source_1.name
           FROM public.product source_1
          WHERE i18n.same_key(stored.key_1, source_1.id)
         OFFSET 0) source);


--
-- Name: VIEW ordered_5a1052eb24ae; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.ordered_5a1052eb24ae IS 'pg-gettext (config): v_product in all languages.';


--
-- Name: role_routes; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.role_routes (
    db_user text NOT NULL COLLATE pg_catalog."C",
    lang text NOT NULL,
    route text COLLATE pg_catalog."C",
    text_set text COLLATE pg_catalog."C"
);


--
-- Name: TABLE role_routes; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.role_routes IS 'pg-gettext: Derived. i18n_curr_lang with each text set at hand; where that is null, it is looked up.';


--
-- Name: v_declared_columns; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_declared_columns WITH (security_invoker='true') AS
 SELECT declared.table_schema,
    declared.table_name,
    declared.view_name,
    declared.column_name,
    declared.translated_name,
    declared.context,
    declared.key_columns,
    declared.per_row,
    declared.indexed,
    declared.writable,
    (declared.collect)::boolean AS collect
   FROM ( VALUES ('public'::text,'colour'::text,'v_colour'::text,'name'::text,'l10n_name'::text,''::text,'{}'::text[],false,false,false,NULL::text), ('public'::text,'colour'::text,'v_colour'::text,'name'::text,'wine'::text,'wine'::text,'{}'::text[],false,false,false,NULL::text), ('public'::text,'product'::text,'v_product'::text,'name'::text,'l10n_name'::text,''::text,ARRAY['id'::text],true,true,true,NULL::text)) declared(table_schema, table_name, view_name, column_name, translated_name, context, key_columns, per_row, indexed, writable, collect);


--
-- Name: VIEW v_declared_columns; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_declared_columns IS 'pg-gettext: The translated columns of the config.';


--
-- Name: v_row_texts; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_row_texts WITH (security_invoker='true') AS
 SELECT present.row_ref,
    declared.table_schema,
    declared.table_name,
    declared.view_name,
    declared.column_name,
    declared.context,
    present.orig
   FROM (( SELECT v_declared_columns.table_schema,
            v_declared_columns.table_name,
            v_declared_columns.view_name,
            v_declared_columns.column_name,
            v_declared_columns.key_columns,
            min(v_declared_columns.context) AS context
           FROM i18n.v_declared_columns
          WHERE v_declared_columns.per_row
          GROUP BY v_declared_columns.table_schema, v_declared_columns.table_name, v_declared_columns.view_name, v_declared_columns.column_name, v_declared_columns.key_columns) declared
     CROSS JOIN LATERAL i18n.read_row_texts(declared.table_schema, declared.table_name, declared.column_name, declared.key_columns) present(row_ref text, orig text));


--
-- Name: VIEW v_row_texts; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_row_texts IS 'pg-gettext: The texts of the perRow tables, as far as you may see them.';


--
-- Name: v_missing_translations; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_missing_translations WITH (security_invoker='true') AS
 SELECT gap.lang,
    gap.orig,
    gap.context,
    gap.fallback,
    gap.plural,
    gap.state,
    gap.row_ref
   FROM ( SELECT reported.lang,
            known.orig,
            known.context,
            i18n.pgettext(known.context, known.orig, reported.lang) AS fallback,
            known.plural,
                CASE
                    WHEN (own.fuzzy AND (own.trans <> ''::text)) THEN 'fuzzy'::text
                    ELSE 'missing'::text
                END AS state,
            NULL::text AS row_ref
           FROM ((i18n.reported_languages() reported(lang)
             CROSS JOIN i18n.i18n_keys known)
             LEFT JOIN i18n.i18n_translations own ON (((own.lang = reported.lang) AND (own.context = known.context) AND (own.orig = known.orig))))
          WHERE ((own.id IS NULL) OR (own.trans = ''::text) OR own.fuzzy)
        UNION ALL
         SELECT reported.lang,
            present.orig,
            present.context,
            COALESCE(( SELECT step.trans
                   FROM ( SELECT row_translations.lang,
                            row_translations.trans,
                            1 AS "?column?"
                           FROM i18n_internal.row_translations
                          WHERE ((row_translations.row_ref = present.row_ref) AND (row_translations.orig = present.orig) AND (NOT row_translations.fuzzy))
                        UNION ALL
                         SELECT i18n_translations.lang,
                            i18n_translations.trans,
                            2
                           FROM i18n.i18n_translations
                          WHERE ((i18n_translations.orig = present.orig) AND (i18n_translations.context = present.context) AND (NOT i18n_translations.fuzzy))) step(lang, trans, layer)
                  WHERE ((step.trans <> ''::text) AND (step.lang = ANY (i18n.language_chain(reported.lang))))
                  ORDER BY (array_position(i18n.language_chain(reported.lang), step.lang)), step.layer
                 LIMIT 1), present.orig) AS "coalesce",
            NULL::text,
                CASE
                    WHEN (own.orig <> present.orig) THEN 'stale'::text
                    WHEN own.fuzzy THEN 'fuzzy'::text
                    ELSE 'missing'::text
                END AS "case",
            present.row_ref
           FROM (((i18n.reported_languages() reported(lang)
             CROSS JOIN i18n.v_row_texts present)
             LEFT JOIN i18n_internal.row_translations own ON ((((own.row_ref = present.row_ref) AND (own.lang = reported.lang)) AND (own.trans <> ''::text))))
             LEFT JOIN i18n.i18n_translations shared ON ((((shared.lang = reported.lang) AND (shared.context = present.context) AND (shared.orig = present.orig)) AND (shared.trans <> ''::text) AND (NOT shared.fuzzy))))
          WHERE ((own.orig <> present.orig) OR own.fuzzy OR ((own.lang IS NULL) AND (shared.id IS NULL)))) gap;


--
-- Name: VIEW v_missing_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_missing_translations IS 'pg-gettext: Each key or row without a translation of its own in a reported language, and what readers get instead.';


--
-- Name: v_row_translations; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_row_translations WITH (security_invoker='true', security_barrier='true') AS
 SELECT own.row_ref,
    own.lang,
    present.orig,
    own.trans,
    own.orig AS translated_orig,
    (own.orig <> present.orig) AS stale,
    own.fuzzy
   FROM (i18n_internal.row_translations own
     CROSS JOIN LATERAL i18n.row_source(own.row_ref) present(orig))
  WHERE (present.orig IS NOT NULL);


--
-- Name: VIEW v_row_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_row_translations IS 'pg-gettext: The translations of the rows that you may see. A stale one was made for another source text.';


--
-- Name: index_epochs; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.index_epochs (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    writer xid8
);


--
-- Name: TABLE index_epochs; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.index_epochs IS 'pg-gettext (config): One row, which each transaction that writes translations replaces.';


--
-- Name: index_writers; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.index_writers (
    pid integer NOT NULL,
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    epoch uuid NOT NULL,
    writer xid8 NOT NULL
)
WITH (fillfactor='30');


--
-- Name: TABLE index_writers; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.index_writers IS 'pg-gettext (config): The sessions that have written an indexed table in this epoch.';


--
-- Name: partitions; Type: VIEW; Schema: i18n_internal; Owner: -
--

CREATE VIEW i18n_internal.partitions WITH (security_invoker='true') AS
 SELECT listed.view_name,
    listed.table_name,
    listed.store,
    listed.part,
    listed.lang
   FROM ( VALUES ('public.v_product'::text,'public.product'::text,'v_product_f11ba096'::text,'v_product_f11ba096_source'::text,''::text), ('public.v_product'::text,'public.product'::text,'v_product_f11ba096'::text,'v_product_f11ba096_in_de'::text,'de'::text), ('public.v_product'::text,'public.product'::text,'v_product_f11ba096'::text,'v_product_f11ba096_in_pl'::text,'pl'::text)) listed(view_name, table_name, store, part, lang);


--
-- Name: VIEW partitions; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.partitions IS 'pg-gettext (config): Where each indexed view keeps each language. The source comes first.';


--
-- Name: v_product_f11ba096_in_de; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_f11ba096_in_de (
    lang text NOT NULL COLLATE pg_catalog."C",
    key_1 integer NOT NULL,
    text_1 text
);


--
-- Name: TABLE v_product_f11ba096_in_de; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_f11ba096_in_de IS 'pg-gettext (config): Derived. The texts of public.product in de.';


--
-- Name: v_product_f11ba096_in_pl; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_f11ba096_in_pl (
    lang text NOT NULL COLLATE pg_catalog."C",
    key_1 integer NOT NULL,
    text_1 text
);


--
-- Name: TABLE v_product_f11ba096_in_pl; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_f11ba096_in_pl IS 'pg-gettext (config): Derived. The texts of public.product in pl.';


--
-- Name: v_product_f11ba096_rows; Type: VIEW; Schema: i18n_internal; Owner: -
--

CREATE VIEW i18n_internal.v_product_f11ba096_rows WITH (security_invoker='true') AS
 SELECT (''::text COLLATE "C") AS lang,
    source.id AS key_1,
    (source.name COLLATE "default") AS text_1
   FROM public.product source;


--
-- Name: VIEW v_product_f11ba096_rows; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.v_product_f11ba096_rows IS 'pg-gettext (config): The source texts to store.';


--
-- Name: v_product_f11ba096_source; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_f11ba096_source (
    lang text NOT NULL COLLATE pg_catalog."C",
    key_1 integer NOT NULL,
    text_1 text
);


--
-- Name: TABLE v_product_f11ba096_source; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_f11ba096_source IS 'pg-gettext (config): Derived. The texts of public.product in their source.';


--
-- Name: v_product_f11ba096_wanted; Type: VIEW; Schema: i18n_internal; Owner: -
--

CREATE VIEW i18n_internal.v_product_f11ba096_wanted WITH (security_invoker='true') AS
 SELECT served.lang,
    served.chain,
    source.key_1,
    COALESCE(( SELECT own.trans
           FROM i18n_internal.row_translations own
          WHERE ((own.row_ref = i18n.row_ref(VARIADIC ARRAY['public'::text, 'product'::text, 'name'::text, (i18n.key_text(source.key_1) COLLATE "C")])) AND (own.orig = (source.text_1 COLLATE "default")) AND (own.trans <> ''::text) AND (NOT own.fuzzy) AND (array_position(served.chain, own.lang) <= COALESCE(array_position(served.chain, resolved_1.lang), 32767)))
          ORDER BY (array_position(served.chain, own.lang))
         LIMIT 1), resolved_1.trans, (source.text_1 COLLATE "default")) AS text_1
   FROM ((i18n_internal.v_product_f11ba096_source source
     CROSS JOIN ( SELECT (configured.lang COLLATE "C") AS lang,
            configured.chain,
            i18n.text_set_for(configured.lang) AS text_set
           FROM ( VALUES ('de'::text,ARRAY['de'::text]), ('pl'::text,ARRAY['pl'::text])) configured(lang, chain)
         OFFSET 0) served)
     LEFT JOIN i18n.resolved_texts resolved_1 ON (((resolved_1.text_set = served.text_set) AND (resolved_1.context_key = ( SELECT i18n.lookup_key(''::text) AS lookup_key)) AND (resolved_1.orig_key = i18n.lookup_key((source.text_1 COLLATE "C"))))));


--
-- Name: VIEW v_product_f11ba096_wanted; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.v_product_f11ba096_wanted IS 'pg-gettext (config): The texts to store.';


--
-- Name: colour; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.colour (
    id integer NOT NULL,
    name text
);


--
-- Name: v_colour; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_colour WITH (security_invoker='true') AS
 SELECT source.id,
    source.name,
    COALESCE(text_1.trans, (source.name COLLATE "default")) AS l10n_name,
    COALESCE(text_2.trans, (source.name COLLATE "default")) AS wine
   FROM ((public.colour source
     LEFT JOIN i18n.resolved_texts text_1 ON (((text_1.text_set = ( SELECT i18n.current_text_set() AS current_text_set)) AND (text_1.context_key = ( SELECT i18n.lookup_key(''::text) AS lookup_key)) AND (text_1.orig_key = i18n.lookup_key((source.name COLLATE "C"))))))
     LEFT JOIN i18n.resolved_texts text_2 ON (((text_2.text_set = ( SELECT i18n.current_text_set() AS current_text_set)) AND (text_2.context_key = ( SELECT i18n.lookup_key('wine'::text) AS lookup_key)) AND (text_2.orig_key = i18n.lookup_key((source.name COLLATE "C"))))));


--
-- Name: VIEW v_colour; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON VIEW public.v_colour IS 'pg-gettext (config): The rows of colour, with texts in the reader''s language.';


--
-- Name: v_product; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_product WITH (security_invoker='true') AS
 SELECT source.id,
    source.name,
    stored.text_1 AS l10n_name
   FROM (public.product source
     LEFT JOIN i18n_internal.v_product_f11ba096 stored ON (((stored.lang = ( SELECT i18n.current_indexed_language() AS current_indexed_language)) AND i18n.same_key(stored.key_1, source.id))));


--
-- Name: VIEW v_product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON VIEW public.v_product IS 'pg-gettext (config): The rows of product, with texts in the reader''s language.';


--
-- Name: v_product_f11ba096_in_de; Type: TABLE ATTACH; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.v_product_f11ba096 ATTACH PARTITION i18n_internal.v_product_f11ba096_in_de FOR VALUES IN ('de');


--
-- Name: v_product_f11ba096_in_pl; Type: TABLE ATTACH; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.v_product_f11ba096 ATTACH PARTITION i18n_internal.v_product_f11ba096_in_pl FOR VALUES IN ('pl');


--
-- Name: v_product_f11ba096_source; Type: TABLE ATTACH; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.v_product_f11ba096 ATTACH PARTITION i18n_internal.v_product_f11ba096_source FOR VALUES IN ('');


--
-- Data for Name: catalog_lock; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.catalog_lock VALUES (true, '740', '2026-12-19 19:38:25.592871+00');


--
-- Data for Name: i18n_curr_lang; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_curr_lang VALUES ('pg_monitor', 'de_AT');
INSERT INTO i18n.i18n_curr_lang VALUES ('pg_read_all_data', 'gsw');


--
-- Data for Name: i18n_keys; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_keys VALUES ('purple', '', NULL, NULL, NULL, NULL, 1);
INSERT INTO i18n.i18n_keys VALUES ('red', '', NULL, NULL, NULL, NULL, 2);
INSERT INTO i18n.i18n_keys VALUES ('teal', '', NULL, NULL, NULL, NULL, 3);
INSERT INTO i18n.i18n_keys VALUES ('purple', 'wine', NULL, NULL, NULL, NULL, 4);
INSERT INTO i18n.i18n_keys VALUES ('red', 'wine', NULL, NULL, NULL, NULL, 5);
INSERT INTO i18n.i18n_keys VALUES ('teal', 'wine', NULL, NULL, NULL, NULL, 6);
INSERT INTO i18n.i18n_keys VALUES ('chair', '', NULL, NULL, NULL, NULL, 7);
INSERT INTO i18n.i18n_keys VALUES ('desk', '', NULL, NULL, NULL, NULL, 8);
INSERT INTO i18n.i18n_keys VALUES ('file', '', 'files', 'On a disk', '{app.ts:1}', '{c-format}', 9);


--
-- Data for Name: i18n_languages; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_languages VALUES ('it');


--
-- Data for Name: i18n_plural_rules; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_plural_rules VALUES ('klg_PLUTO', 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;', 3, '{n,1,==,0,n,2,==,1,2,?:,?:}');


--
-- Data for Name: i18n_row_translations; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_row_translations VALUES ('row:["public","product","name","2"]', 'de', 'chair', 'Sessel', false);
INSERT INTO i18n.i18n_row_translations VALUES ('row:["public","product","name","3"]', 'de', 'desk', 'Pult', false);


--
-- Data for Name: i18n_shipped_keys; Type: TABLE DATA; Schema: i18n; Owner: -
--



--
-- Data for Name: i18n_shipped_plural_rules; Type: TABLE DATA; Schema: i18n; Owner: -
--



--
-- Data for Name: i18n_shipped_translations; Type: TABLE DATA; Schema: i18n; Owner: -
--



--
-- Data for Name: i18n_translations; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_translations VALUES ('de', 'red', 'rot', '', NULL, false, 'A colour', 1);
INSERT INTO i18n.i18n_translations VALUES ('de', 'red', 'Rotwein', 'wine', NULL, false, NULL, 2);
INSERT INTO i18n.i18n_translations VALUES ('de', 'teal', 'blaugrün', '', NULL, true, NULL, 3);
INSERT INTO i18n.i18n_translations VALUES ('de', 'chair', 'Stuhl', '', NULL, false, NULL, 4);
INSERT INTO i18n.i18n_translations VALUES ('de', 'long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long ', 'lang', '', NULL, false, NULL, 5);
INSERT INTO i18n.i18n_translations VALUES ('de_AT', 'purple', 'violett', '', NULL, false, NULL, 6);
INSERT INTO i18n.i18n_translations VALUES ('pl', 'file', 'plik', '', '{pliki,plików}', false, NULL, 7);
INSERT INTO i18n.i18n_translations VALUES ('klg_PLUTO', 'file', 'one', '', '{two,many}', false, NULL, 8);


--
-- Data for Name: language_routes; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.language_routes VALUES ('pa_PK', '');
INSERT INTO i18n.language_routes VALUES ('uz_AF', '');
INSERT INTO i18n.language_routes VALUES ('gsw', 'de');
INSERT INTO i18n.language_routes VALUES ('az_IR', '');
INSERT INTO i18n.language_routes VALUES ('de_AT', 'de_AT de');
INSERT INTO i18n.language_routes VALUES ('', '');
INSERT INTO i18n.language_routes VALUES ('zh_CN', '');
INSERT INTO i18n.language_routes VALUES ('zh_SG', '');
INSERT INTO i18n.language_routes VALUES ('en', '');
INSERT INTO i18n.language_routes VALUES ('zh_TW', '');
INSERT INTO i18n.language_routes VALUES ('pl', 'pl');
INSERT INTO i18n.language_routes VALUES ('zh_MO', '');
INSERT INTO i18n.language_routes VALUES ('mn_CN', '');
INSERT INTO i18n.language_routes VALUES ('de', 'de');
INSERT INTO i18n.language_routes VALUES ('zh_HK', '');
INSERT INTO i18n.language_routes VALUES ('klg_PLUTO', 'klg_PLUTO');


--
-- Data for Name: resolved_texts; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.resolved_texts VALUES ('de', '', 'cc46d821046b510efe8f921dbe57f5c051b591651ade0454242f04edc287d91d', 'de', 'lang');
INSERT INTO i18n.resolved_texts VALUES ('de', '', 'chair', 'de', 'Stuhl');
INSERT INTO i18n.resolved_texts VALUES ('de', '', 'red', 'de', 'rot');
INSERT INTO i18n.resolved_texts VALUES ('de', 'wine', 'red', 'de', 'Rotwein');
INSERT INTO i18n.resolved_texts VALUES ('klg_PLUTO', '', 'file', 'klg_PLUTO', 'one');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'cc46d821046b510efe8f921dbe57f5c051b591651ade0454242f04edc287d91d', 'de', 'lang');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'chair', 'de', 'Stuhl');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'purple', 'de_AT', 'violett');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'red', 'de', 'rot');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', 'wine', 'red', 'de', 'Rotwein');
INSERT INTO i18n.resolved_texts VALUES ('pl', '', 'file', 'pl', 'plik');


--
-- Data for Name: role_routes; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.role_routes VALUES ('pg_monitor', 'de_AT', 'de_AT', 'de_AT de');
INSERT INTO i18n.role_routes VALUES ('pg_read_all_data', 'gsw', 'gsw', 'de');


--
-- Data for Name: index_epochs; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.index_epochs VALUES ('9d2ebef8-92c7-4a70-b123-fd5e1b119d9c', '740');


--
-- Data for Name: index_writers; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.index_writers VALUES (30288, '37a0a805-b064-44c6-98ac-b190c36c0343', '9d2ebef8-92c7-4a70-b123-fd5e1b119d9c', '740');


--
-- Data for Name: v_product_f11ba096_in_de; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.v_product_f11ba096_in_de VALUES ('de', 1, 'Stuhl');
INSERT INTO i18n_internal.v_product_f11ba096_in_de VALUES ('de', 2, 'Sessel');
INSERT INTO i18n_internal.v_product_f11ba096_in_de VALUES ('de', 3, 'table');


--
-- Data for Name: v_product_f11ba096_in_pl; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.v_product_f11ba096_in_pl VALUES ('pl', 1, 'chair');
INSERT INTO i18n_internal.v_product_f11ba096_in_pl VALUES ('pl', 2, 'chair');
INSERT INTO i18n_internal.v_product_f11ba096_in_pl VALUES ('pl', 3, 'table');


--
-- Data for Name: v_product_f11ba096_source; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.v_product_f11ba096_source VALUES ('', 1, 'chair');
INSERT INTO i18n_internal.v_product_f11ba096_source VALUES ('', 2, 'chair');
INSERT INTO i18n_internal.v_product_f11ba096_source VALUES ('', 3, 'table');


--
-- Data for Name: colour; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.colour VALUES (1, 'red');
INSERT INTO public.colour VALUES (2, 'purple');
INSERT INTO public.colour VALUES (3, 'teal');


--
-- Data for Name: product; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.product VALUES (1, 'chair');
INSERT INTO public.product VALUES (2, 'chair');
INSERT INTO public.product VALUES (3, 'table');


--
-- Name: i18n_keys_id_seq; Type: SEQUENCE SET; Schema: i18n; Owner: -
--

SELECT pg_catalog.setval('i18n.i18n_keys_id_seq', 9, true);


--
-- Name: i18n_translations_id_seq; Type: SEQUENCE SET; Schema: i18n; Owner: -
--

SELECT pg_catalog.setval('i18n.i18n_translations_id_seq', 8, true);


--
-- Name: catalog_lock catalog_lock_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.catalog_lock
    ADD CONSTRAINT catalog_lock_pkey PRIMARY KEY (only_row);


--
-- Name: i18n_curr_lang i18n_curr_lang_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_curr_lang
    ADD CONSTRAINT i18n_curr_lang_pkey PRIMARY KEY (db_user);


--
-- Name: i18n_keys i18n_keys_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_keys
    ADD CONSTRAINT i18n_keys_pkey PRIMARY KEY (id);


--
-- Name: i18n_languages i18n_languages_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_languages
    ADD CONSTRAINT i18n_languages_pkey PRIMARY KEY (lang);


--
-- Name: i18n_plural_rules i18n_plural_rules_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_plural_rules
    ADD CONSTRAINT i18n_plural_rules_pkey PRIMARY KEY (lang);


--
-- Name: i18n_row_translations i18n_row_translations_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_row_translations
    ADD CONSTRAINT i18n_row_translations_pkey PRIMARY KEY (row_ref, lang);


--
-- Name: i18n_shipped_keys i18n_shipped_keys_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_shipped_keys
    ADD CONSTRAINT i18n_shipped_keys_pkey PRIMARY KEY (entry);


--
-- Name: i18n_shipped_plural_rules i18n_shipped_plural_rules_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_shipped_plural_rules
    ADD CONSTRAINT i18n_shipped_plural_rules_pkey PRIMARY KEY (lang);


--
-- Name: i18n_shipped_translations i18n_shipped_translations_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_shipped_translations
    ADD CONSTRAINT i18n_shipped_translations_pkey PRIMARY KEY (lang, entry);


--
-- Name: i18n_translations i18n_translations_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_translations
    ADD CONSTRAINT i18n_translations_pkey PRIMARY KEY (id);


--
-- Name: language_routes language_routes_lang_text_set_key; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.language_routes
    ADD CONSTRAINT language_routes_lang_text_set_key UNIQUE (lang, text_set);


--
-- Name: language_routes language_routes_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.language_routes
    ADD CONSTRAINT language_routes_pkey PRIMARY KEY (lang);


--
-- Name: resolved_texts resolved_texts_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.resolved_texts
    ADD CONSTRAINT resolved_texts_pkey PRIMARY KEY (text_set, context_key, orig_key);


--
-- Name: role_routes role_routes_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.role_routes
    ADD CONSTRAINT role_routes_pkey PRIMARY KEY (db_user);


--
-- Name: index_epochs index_epochs_pkey; Type: CONSTRAINT; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.index_epochs
    ADD CONSTRAINT index_epochs_pkey PRIMARY KEY (id);


--
-- Name: index_writers index_writers_pkey; Type: CONSTRAINT; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.index_writers
    ADD CONSTRAINT index_writers_pkey PRIMARY KEY (pid, id);


--
-- Name: colour colour_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.colour
    ADD CONSTRAINT colour_pkey PRIMARY KEY (id);


--
-- Name: product product_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_pkey PRIMARY KEY (id);


--
-- Name: i18n_keys_context; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_keys_context ON i18n.i18n_keys USING btree (i18n.lookup_key(context), id) WHERE (context <> ''::text);


--
-- Name: i18n_keys_entry; Type: INDEX; Schema: i18n; Owner: -
--

CREATE UNIQUE INDEX i18n_keys_entry ON i18n.i18n_keys USING btree (i18n.entry_key(context, orig));


--
-- Name: i18n_row_translations_lang; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_row_translations_lang ON i18n.i18n_row_translations USING btree (lang);


--
-- Name: i18n_translations_entry; Type: INDEX; Schema: i18n; Owner: -
--

CREATE UNIQUE INDEX i18n_translations_entry ON i18n.i18n_translations USING btree (lang, i18n.entry_key(context, orig));


--
-- Name: i18n_translations_fuzzy; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_translations_fuzzy ON i18n.i18n_translations USING btree (lang) WHERE fuzzy;


--
-- Name: i18n_translations_orig; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_translations_orig ON i18n.i18n_translations USING hash (orig);


--
-- Name: language_routes_lookup; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX language_routes_lookup ON i18n.language_routes USING btree (i18n.prefer_index(lang));


--
-- Name: role_routes_lookup; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX role_routes_lookup ON i18n.role_routes USING btree (i18n.prefer_index(db_user));


--
-- Name: v_product_f11ba096_in_de_1_equal; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_in_de_1_equal ON i18n_internal.v_product_f11ba096_in_de USING spgist (text_1);


--
-- Name: INDEX v_product_f11ba096_in_de_1_equal; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_in_de_1_equal IS 'using spgist (text_1)';


--
-- Name: v_product_f11ba096_in_de_1_like; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_in_de_1_like ON i18n_internal.v_product_f11ba096_in_de USING gin (text_1 public.gin_trgm_ops);


--
-- Name: INDEX v_product_f11ba096_in_de_1_like; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_in_de_1_like IS 'using gin (text_1 public.gin_trgm_ops)';


--
-- Name: v_product_f11ba096_in_de_1_order; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_in_de_1_order ON i18n_internal.v_product_f11ba096_in_de USING btree (COALESCE("left"(text_1, 200), ''::text) COLLATE "de-x-icu", key_1) WHERE (lang = 'de'::text);


--
-- Name: INDEX v_product_f11ba096_in_de_1_order; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_in_de_1_order IS '((coalesce(pg_catalog.left(text_1, 200), '''') collate pg_catalog."de-x-icu"), key_1) where lang = ''de''';


--
-- Name: v_product_f11ba096_key; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_f11ba096_key ON ONLY i18n_internal.v_product_f11ba096 USING btree (key_1 NULLS FIRST, lang);


--
-- Name: v_product_f11ba096_in_de_key_1_lang_idx; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_f11ba096_in_de_key_1_lang_idx ON i18n_internal.v_product_f11ba096_in_de USING btree (key_1 NULLS FIRST, lang);

ALTER TABLE ONLY i18n_internal.v_product_f11ba096_in_de REPLICA IDENTITY USING INDEX v_product_f11ba096_in_de_key_1_lang_idx;


--
-- Name: v_product_f11ba096_in_pl_1_equal; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_in_pl_1_equal ON i18n_internal.v_product_f11ba096_in_pl USING spgist (text_1);


--
-- Name: INDEX v_product_f11ba096_in_pl_1_equal; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_in_pl_1_equal IS 'using spgist (text_1)';


--
-- Name: v_product_f11ba096_in_pl_1_like; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_in_pl_1_like ON i18n_internal.v_product_f11ba096_in_pl USING gin (text_1 public.gin_trgm_ops);


--
-- Name: INDEX v_product_f11ba096_in_pl_1_like; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_in_pl_1_like IS 'using gin (text_1 public.gin_trgm_ops)';


--
-- Name: v_product_f11ba096_in_pl_1_order; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_in_pl_1_order ON i18n_internal.v_product_f11ba096_in_pl USING btree (COALESCE("left"(text_1, 200), ''::text) COLLATE "pl-x-icu", key_1) WHERE (lang = 'pl'::text);


--
-- Name: INDEX v_product_f11ba096_in_pl_1_order; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_in_pl_1_order IS '((coalesce(pg_catalog.left(text_1, 200), '''') collate pg_catalog."pl-x-icu"), key_1) where lang = ''pl''';


--
-- Name: v_product_f11ba096_in_pl_key_1_lang_idx; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_f11ba096_in_pl_key_1_lang_idx ON i18n_internal.v_product_f11ba096_in_pl USING btree (key_1 NULLS FIRST, lang);

ALTER TABLE ONLY i18n_internal.v_product_f11ba096_in_pl REPLICA IDENTITY USING INDEX v_product_f11ba096_in_pl_key_1_lang_idx;


--
-- Name: v_product_f11ba096_source_1_equal; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_source_1_equal ON i18n_internal.v_product_f11ba096_source USING spgist (text_1);


--
-- Name: INDEX v_product_f11ba096_source_1_equal; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_source_1_equal IS 'using spgist (text_1)';


--
-- Name: v_product_f11ba096_source_1_like; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_source_1_like ON i18n_internal.v_product_f11ba096_source USING gin (text_1 public.gin_trgm_ops);


--
-- Name: INDEX v_product_f11ba096_source_1_like; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_source_1_like IS 'using gin (text_1 public.gin_trgm_ops)';


--
-- Name: v_product_f11ba096_source_1_order; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_f11ba096_source_1_order ON i18n_internal.v_product_f11ba096_source USING btree (COALESCE("left"(text_1, 200), ''::text) COLLATE "en-x-icu", key_1) WHERE (lang = ''::text);


--
-- Name: INDEX v_product_f11ba096_source_1_order; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_f11ba096_source_1_order IS '((coalesce(pg_catalog.left(text_1, 200), '''') collate pg_catalog."en-x-icu"), key_1) where lang = ''''';


--
-- Name: v_product_f11ba096_source_key_1_lang_idx; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_f11ba096_source_key_1_lang_idx ON i18n_internal.v_product_f11ba096_source USING btree (key_1 NULLS FIRST, lang);

ALTER TABLE ONLY i18n_internal.v_product_f11ba096_source REPLICA IDENTITY USING INDEX v_product_f11ba096_source_key_1_lang_idx;


--
-- Name: v_product_f11ba096_in_de_key_1_lang_idx; Type: INDEX ATTACH; Schema: i18n_internal; Owner: -
--

ALTER INDEX i18n_internal.v_product_f11ba096_key ATTACH PARTITION i18n_internal.v_product_f11ba096_in_de_key_1_lang_idx;


--
-- Name: v_product_f11ba096_in_pl_key_1_lang_idx; Type: INDEX ATTACH; Schema: i18n_internal; Owner: -
--

ALTER INDEX i18n_internal.v_product_f11ba096_key ATTACH PARTITION i18n_internal.v_product_f11ba096_in_pl_key_1_lang_idx;


--
-- Name: v_product_f11ba096_source_key_1_lang_idx; Type: INDEX ATTACH; Schema: i18n_internal; Owner: -
--

ALTER INDEX i18n_internal.v_product_f11ba096_key ATTACH PARTITION i18n_internal.v_product_f11ba096_source_key_1_lang_idx;


--
-- Name: i18n_plural_rules announce; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_plural_rules FOR EACH ROW EXECUTE FUNCTION i18n.after_plural_rule_change();

ALTER TABLE i18n.i18n_plural_rules ENABLE ALWAYS TRIGGER announce;


--
-- Name: i18n_plural_rules announce_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER announce_truncated AFTER TRUNCATE ON i18n.i18n_plural_rules FOR EACH STATEMENT EXECUTE FUNCTION i18n.after_plural_rule_change();

ALTER TABLE i18n.i18n_plural_rules ENABLE ALWAYS TRIGGER announce_truncated;


--
-- Name: i18n_row_translations index_turn; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER index_turn BEFORE INSERT OR DELETE OR UPDATE ON i18n.i18n_row_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.follow_translations();


--
-- Name: i18n_translations index_turn; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER index_turn BEFORE INSERT OR DELETE OR UPDATE ON i18n.i18n_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.follow_translations();


--
-- Name: i18n_curr_lang normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE ON i18n.i18n_curr_lang FOR EACH ROW EXECUTE FUNCTION i18n.normalize_language();


--
-- Name: i18n_languages normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE ON i18n.i18n_languages FOR EACH ROW EXECUTE FUNCTION i18n.normalize_language();


--
-- Name: i18n_row_translations normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE OF row_ref, lang ON i18n.i18n_row_translations FOR EACH ROW EXECUTE FUNCTION i18n.normalize_row_translation();


--
-- Name: i18n_translations normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE ON i18n.i18n_translations FOR EACH ROW WHEN ((((new.lang COLLATE "C") !~ '^[a-z]{2,3}(_[A-Z]{2})?$'::text) OR (new.trans IS NULL) OR (new.context IS NULL))) EXECUTE FUNCTION i18n.normalize_translation();


--
-- Name: i18n_plural_rules parse; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER parse BEFORE INSERT OR UPDATE ON i18n.i18n_plural_rules FOR EACH ROW EXECUTE FUNCTION i18n.before_plural_rule_change();

ALTER TABLE i18n.i18n_plural_rules ENABLE ALWAYS TRIGGER parse;


--
-- Name: i18n_translations resolve_deleted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_deleted AFTER DELETE ON i18n.i18n_translations REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n.after_translations_change();


--
-- Name: i18n_translations resolve_inserted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_inserted AFTER INSERT ON i18n.i18n_translations REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n.after_translations_change();


--
-- Name: i18n_translations resolve_replicated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_replicated AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_translations FOR EACH ROW EXECUTE FUNCTION i18n.after_replication_or_truncate();

ALTER TABLE i18n.i18n_translations ENABLE REPLICA TRIGGER resolve_replicated;


--
-- Name: i18n_translations resolve_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_truncated AFTER TRUNCATE ON i18n.i18n_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n.after_replication_or_truncate();

ALTER TABLE i18n.i18n_translations ENABLE ALWAYS TRIGGER resolve_truncated;


--
-- Name: i18n_translations resolve_updated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_updated AFTER UPDATE ON i18n.i18n_translations REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n.after_translations_change();


--
-- Name: i18n_curr_lang route; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER route AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_curr_lang FOR EACH ROW EXECUTE FUNCTION i18n.after_stored_language_change();

ALTER TABLE i18n.i18n_curr_lang ENABLE ALWAYS TRIGGER route;


--
-- Name: i18n_curr_lang route_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER route_truncated AFTER TRUNCATE ON i18n.i18n_curr_lang FOR EACH STATEMENT EXECUTE FUNCTION i18n.after_stored_language_change();

ALTER TABLE i18n.i18n_curr_lang ENABLE ALWAYS TRIGGER route_truncated;


--
-- Name: i18n_row_translations store_changed; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER store_changed AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_row_translations FOR EACH ROW EXECUTE FUNCTION i18n_internal.follow_translations();

ALTER TABLE i18n.i18n_row_translations ENABLE ALWAYS TRIGGER store_changed;


--
-- Name: i18n_translations store_deleted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER store_deleted AFTER DELETE ON i18n.i18n_translations REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.follow_translations();


--
-- Name: i18n_translations store_inserted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER store_inserted AFTER INSERT ON i18n.i18n_translations REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.follow_translations();


--
-- Name: i18n_translations store_replicated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER store_replicated AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_translations FOR EACH ROW EXECUTE FUNCTION i18n_internal.follow_translations();

ALTER TABLE i18n.i18n_translations ENABLE REPLICA TRIGGER store_replicated;


--
-- Name: i18n_row_translations store_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER store_truncated AFTER TRUNCATE ON i18n.i18n_row_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.follow_translations();

ALTER TABLE i18n.i18n_row_translations ENABLE ALWAYS TRIGGER store_truncated;


--
-- Name: i18n_translations store_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER store_truncated AFTER TRUNCATE ON i18n.i18n_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.follow_translations();

ALTER TABLE i18n.i18n_translations ENABLE ALWAYS TRIGGER store_truncated;


--
-- Name: i18n_translations store_updated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER store_updated AFTER UPDATE ON i18n.i18n_translations REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.follow_translations();


--
-- Name: i18n_translations take_turns; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER take_turns BEFORE INSERT OR DELETE OR UPDATE ON i18n.i18n_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n.before_translations_change();


--
-- Name: product i18n_row_deleted; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_row_deleted AFTER DELETE ON public.product FOR EACH ROW EXECUTE FUNCTION i18n_internal.product_2f090276_follow_row();


--
-- Name: product i18n_row_key; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_row_key AFTER UPDATE ON public.product FOR EACH ROW WHEN (record_image_ne(ROW(old.id), ROW(new.id))) EXECUTE FUNCTION i18n_internal.product_2f090276_follow_row();


--
-- Name: product i18n_row_truncated; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_row_truncated BEFORE TRUNCATE ON public.product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.product_2f090276_follow_row();


--
-- Name: product i18n_store_v_product_f11ba096_analyze; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_f11ba096_analyze AFTER INSERT ON public.product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.v_product_f11ba096_follow();


--
-- Name: product i18n_store_v_product_f11ba096_row; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_f11ba096_row AFTER INSERT OR DELETE ON public.product FOR EACH ROW EXECUTE FUNCTION i18n_internal.v_product_f11ba096_follow();

ALTER TABLE public.product ENABLE ALWAYS TRIGGER i18n_store_v_product_f11ba096_row;


--
-- Name: product i18n_store_v_product_f11ba096_truncate; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_f11ba096_truncate BEFORE TRUNCATE ON public.product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.v_product_f11ba096_follow();

ALTER TABLE public.product ENABLE ALWAYS TRIGGER i18n_store_v_product_f11ba096_truncate;


--
-- Name: product i18n_store_v_product_f11ba096_turn; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_f11ba096_turn BEFORE INSERT OR DELETE OR UPDATE OF id, name ON public.product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.v_product_f11ba096_follow();


--
-- Name: product i18n_store_v_product_f11ba096_update; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_f11ba096_update AFTER UPDATE ON public.product FOR EACH ROW WHEN (record_image_ne(ROW(old.id, old.name), ROW(new.id, new.name))) EXECUTE FUNCTION i18n_internal.v_product_f11ba096_follow();

ALTER TABLE public.product ENABLE ALWAYS TRIGGER i18n_store_v_product_f11ba096_update;


--
-- Name: v_product i18n_write; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_write INSTEAD OF INSERT OR DELETE OR UPDATE ON public.v_product FOR EACH ROW EXECUTE FUNCTION i18n.write_through();


--
-- Name: role_routes role_routes_route_text_set_fkey; Type: FK CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.role_routes
    ADD CONSTRAINT role_routes_route_text_set_fkey FOREIGN KEY (route, text_set) REFERENCES i18n.language_routes(lang, text_set) ON DELETE SET NULL;


--
-- Name: index_writers index_writers_epoch_fkey; Type: FK CONSTRAINT; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.index_writers
    ADD CONSTRAINT index_writers_epoch_fkey FOREIGN KEY (epoch) REFERENCES i18n_internal.index_epochs(id) ON DELETE CASCADE;


--
-- Name: v_product_f11ba096; Type: ROW SECURITY; Schema: i18n_internal; Owner: -
--

ALTER TABLE i18n_internal.v_product_f11ba096 ENABLE ROW LEVEL SECURITY;

--
-- Name: v_product_f11ba096 visible; Type: POLICY; Schema: i18n_internal; Owner: -
--

CREATE POLICY visible ON i18n_internal.v_product_f11ba096 FOR SELECT USING ((i18n_internal.sees_all_rows('public.product'::regclass) OR (EXISTS ( SELECT
   FROM public.product source
  WHERE i18n.same_key(source.id, v_product_f11ba096.key_1)))));


--
-- Name: POLICY visible ON v_product_f11ba096; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON POLICY visible ON i18n_internal.v_product_f11ba096 IS '(i18n_internal.sees_all_rows(''public.product''::regclass) OR (EXISTS ( SELECT
   FROM public.product source
  WHERE i18n.same_key(source.id, v_product_f11ba096.key_1))))';


--
-- Name: SCHEMA i18n; Type: ACL; Schema: -; Owner: -
--

GRANT USAGE ON SCHEMA i18n TO PUBLIC;


--
-- Name: FUNCTION after_plural_rule_change(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.after_plural_rule_change() FROM PUBLIC;


--
-- Name: FUNCTION after_replication_or_truncate(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.after_replication_or_truncate() FROM PUBLIC;


--
-- Name: FUNCTION after_stored_language_change(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.after_stored_language_change() FROM PUBLIC;


--
-- Name: FUNCTION after_translations_change(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.after_translations_change() FROM PUBLIC;


--
-- Name: FUNCTION analyze_if_changed(relation regclass, column_list text, rows_written bigint); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.analyze_if_changed(relation regclass, column_list text, rows_written bigint) FROM PUBLIC;


--
-- Name: FUNCTION before_plural_rule_change(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.before_plural_rule_change() FROM PUBLIC;


--
-- Name: FUNCTION before_translations_change(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.before_translations_change() FROM PUBLIC;


--
-- Name: TABLE i18n_plural_rules; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_plural_rules TO PUBLIC;


--
-- Name: PROCEDURE check_table(IN schema_name text, IN table_name text, IN text_columns text[], IN other_columns text[], IN added_columns text[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.check_table(IN schema_name text, IN table_name text, IN text_columns text[], IN other_columns text[], IN added_columns text[]) FROM PUBLIC;


--
-- Name: FUNCTION collect(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.collect() FROM PUBLIC;


--
-- Name: TABLE row_translations; Type: ACL; Schema: i18n_internal; Owner: -
--

GRANT SELECT ON TABLE i18n_internal.row_translations TO PUBLIC;


--
-- Name: FUNCTION delete_row_tx(row_ref text, lang text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.delete_row_tx(row_ref text, lang text) FROM PUBLIC;


--
-- Name: FUNCTION describe_objects(also text[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.describe_objects(also text[]) FROM PUBLIC;


--
-- Name: PROCEDURE drop_own_objects(IN including_core boolean, IN kept_relations text[], IN kept_routines text[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.drop_own_objects(IN including_core boolean, IN kept_relations text[], IN kept_routines text[]) FROM PUBLIC;


--
-- Name: FUNCTION install_record(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.install_record() FROM PUBLIC;


--
-- Name: PROCEDURE install_view(IN schema_name text, IN view_name text, IN description text, IN query text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.install_view(IN schema_name text, IN view_name text, IN description text, IN query text) FROM PUBLIC;


--
-- Name: FUNCTION lock_catalog(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.lock_catalog() FROM PUBLIC;


--
-- Name: FUNCTION lock_indexes(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.lock_indexes() FROM PUBLIC;


--
-- Name: PROCEDURE lock_out_writers(IN relation regclass); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.lock_out_writers(IN relation regclass) FROM PUBLIC;


--
-- Name: FUNCTION normalize_language(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.normalize_language() FROM PUBLIC;


--
-- Name: FUNCTION normalize_row_translation(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.normalize_row_translation() FROM PUBLIC;


--
-- Name: FUNCTION normalize_translation(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.normalize_translation() FROM PUBLIC;


--
-- Name: FUNCTION outdated_stores(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.outdated_stores() FROM PUBLIC;


--
-- Name: FUNCTION own_objects(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.own_objects() FROM PUBLIC;


--
-- Name: PROCEDURE prepare_key(IN relation regclass, IN key_columns text[], IN gets_triggers boolean); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.prepare_key(IN relation regclass, IN key_columns text[], IN gets_triggers boolean) FROM PUBLIC;


--
-- Name: PROCEDURE rebuild(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.rebuild() FROM PUBLIC;


--
-- Name: PROCEDURE recreate_view(IN existing regclass, IN query text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.recreate_view(IN existing regclass, IN query text) FROM PUBLIC;


--
-- Name: FUNCTION refresh_entries(changed_set text, contexts text[], origs text[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.refresh_entries(changed_set text, contexts text[], origs text[]) FROM PUBLIC;


--
-- Name: PROCEDURE refresh_indexed(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.refresh_indexed() FROM PUBLIC;


--
-- Name: FUNCTION refresh_routes(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.refresh_routes() FROM PUBLIC;


--
-- Name: FUNCTION register_translated(orig text, context text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.register_translated(orig text, context text) FROM PUBLIC;


--
-- Name: TABLE resolved_texts; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.resolved_texts TO PUBLIC;


--
-- Name: FUNCTION resolve_text_set(text_set text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.resolve_text_set(text_set text) FROM PUBLIC;


--
-- Name: FUNCTION resolves_here(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.resolves_here() FROM PUBLIC;


--
-- Name: PROCEDURE revoke_default_privileges(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.revoke_default_privileges() FROM PUBLIC;


--
-- Name: PROCEDURE revoke_former_roles(IN reader text, IN translator text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.revoke_former_roles(IN reader text, IN translator text) FROM PUBLIC;


--
-- Name: TABLE language_routes; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.language_routes TO PUBLIC;


--
-- Name: FUNCTION routes_outdated(langs text[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.routes_outdated(langs text[]) FROM PUBLIC;


--
-- Name: FUNCTION ship_keys(keys jsonb); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.ship_keys(keys jsonb) FROM PUBLIC;


--
-- Name: FUNCTION ship_plural_rules(rules jsonb); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.ship_plural_rules(rules jsonb) FROM PUBLIC;


--
-- Name: FUNCTION ship_translations(entries jsonb, keys jsonb); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.ship_translations(entries jsonb, keys jsonb) FROM PUBLIC;


--
-- Name: FUNCTION hold_row(row_ref text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.hold_row(row_ref text) FROM PUBLIC;


--
-- Name: FUNCTION upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean) FROM PUBLIC;


--
-- Name: FUNCTION upd_tx(lang text, orig text, trans text, context text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.upd_tx(lang text, orig text, trans text, context text) FROM PUBLIC;


--
-- Name: FUNCTION upd_tx(orig text, trans text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.upd_tx(orig text, trans text) FROM PUBLIC;


--
-- Name: FUNCTION upd_tx(lang text, orig text, trans text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.upd_tx(lang text, orig text, trans text) FROM PUBLIC;


--
-- Name: FUNCTION user_attachments(relation regclass); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.user_attachments(relation regclass) FROM PUBLIC;


--
-- Name: FUNCTION wanted_routes(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.wanted_routes() FROM PUBLIC;


--
-- Name: PROCEDURE watch_truncate(IN relation regclass, IN trigger_name text, IN handler regproc, IN replicated boolean); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.watch_truncate(IN relation regclass, IN trigger_name text, IN handler regproc, IN replicated boolean) FROM PUBLIC;


--
-- Name: FUNCTION write_through(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.write_through() FROM PUBLIC;


--
-- Name: FUNCTION analyze_if_grown(store regclass, source_part regclass); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.analyze_if_grown(store regclass, source_part regclass) FROM PUBLIC;


--
-- Name: FUNCTION follow_translations(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.follow_translations() FROM PUBLIC;


--
-- Name: FUNCTION indexes_here(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.indexes_here() FROM PUBLIC;


--
-- Name: PROCEDURE install_partition(IN store text, IN part text, IN lang text, IN relation regclass); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON PROCEDURE i18n_internal.install_partition(IN store text, IN part text, IN lang text, IN relation regclass) FROM PUBLIC;


--
-- Name: PROCEDURE install_store(IN store text, IN source_rows regclass); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON PROCEDURE i18n_internal.install_store(IN store text, IN source_rows regclass) FROM PUBLIC;


--
-- Name: PROCEDURE install_writable(IN target regclass, IN relation regclass); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON PROCEDURE i18n_internal.install_writable(IN target regclass, IN relation regclass) FROM PUBLIC;


--
-- Name: FUNCTION is_outdated(store text, part text, lang text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.is_outdated(store text, part text, lang text) FROM PUBLIC;


--
-- Name: FUNCTION product_2f090276_follow_row(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.product_2f090276_follow_row() FROM PUBLIC;


--
-- Name: PROCEDURE refresh_partition(IN store text, IN part text, IN lang text, IN relation regclass); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON PROCEDURE i18n_internal.refresh_partition(IN store text, IN part text, IN lang text, IN relation regclass) FROM PUBLIC;


--
-- Name: FUNCTION retranslate(changed_lang text, origs text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.retranslate(changed_lang text, origs text[]) FROM PUBLIC;


--
-- Name: FUNCTION retranslate_all(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.retranslate_all() FROM PUBLIC;


--
-- Name: FUNCTION retranslate_rows(old_ref text, new_ref text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.retranslate_rows(old_ref text, new_ref text) FROM PUBLIC;


--
-- Name: FUNCTION share_indexes(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.share_indexes() FROM PUBLIC;


--
-- Name: FUNCTION v_product_f11ba096_follow(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_f11ba096_follow() FROM PUBLIC;


--
-- Name: FUNCTION v_product_f11ba096_retranslate(changed_lang text, origs text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_f11ba096_retranslate(changed_lang text, origs text[]) FROM PUBLIC;


--
-- Name: FUNCTION v_product_f11ba096_retranslate_row(changed_ref text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_f11ba096_retranslate_row(changed_ref text) FROM PUBLIC;


--
-- Name: FUNCTION wanted_query(store text, lang text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.wanted_query(store text, lang text) FROM PUBLIC;


--
-- Name: TABLE i18n_curr_lang; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_curr_lang TO PUBLIC;


--
-- Name: TABLE i18n_keys; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_keys TO PUBLIC;


--
-- Name: TABLE i18n_languages; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_languages TO PUBLIC;


--
-- Name: TABLE i18n_shipped_keys; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_shipped_keys TO PUBLIC;


--
-- Name: TABLE i18n_shipped_plural_rules; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_shipped_plural_rules TO PUBLIC;


--
-- Name: TABLE i18n_shipped_translations; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_shipped_translations TO PUBLIC;


--
-- Name: TABLE i18n_translations; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_translations TO PUBLIC;


--
-- Name: TABLE v_product_f11ba096; Type: ACL; Schema: i18n_internal; Owner: -
--

GRANT SELECT ON TABLE i18n_internal.v_product_f11ba096 TO PUBLIC;


--
-- Name: TABLE ordered_5a1052eb24ae; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.ordered_5a1052eb24ae TO PUBLIC;


--
-- Name: TABLE role_routes; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.role_routes TO PUBLIC;


--
-- Name: TABLE v_declared_columns; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_declared_columns TO PUBLIC;


--
-- Name: TABLE v_row_texts; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_row_texts TO PUBLIC;


--
-- Name: TABLE v_missing_translations; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_missing_translations TO PUBLIC;


--
-- Name: TABLE v_row_translations; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_row_translations TO PUBLIC;


--
-- Name: TABLE v_colour; Type: ACL; Schema: public; Owner: -
--

GRANT SELECT ON TABLE public.v_colour TO PUBLIC;


--
-- Name: TABLE v_product; Type: ACL; Schema: public; Owner: -
--

GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.v_product TO PUBLIC;


--
-- PostgreSQL database dump complete
--



