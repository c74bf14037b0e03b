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

COMMENT ON SCHEMA i18n_internal IS 'pg-gettext: What only triggers and views may reach. Grant no usage on it.';


--
-- Name: i18n_lib; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA i18n_lib;


--
-- Name: SCHEMA i18n_lib; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON SCHEMA i18n_lib IS 'pg-gettext: What the functions and views of schema i18n call. Not for direct use.';


--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;


--
-- Name: EXTENSION pg_trgm; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';


--
-- Name: find_translation(text, text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.find_translation(context text, orig text, lang text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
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


--
-- Name: FUNCTION find_translation(context text, orig text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.find_translation(context text, orig text, lang text) IS 'pg-gettext: The best translation for a reader of this language, or null.';


--
-- Name: get_curr_lang(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.get_curr_lang(db_user text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
declare
  stored pg_catalog.text;
begin
  select chosen.lang into stored from i18n.i18n_curr_lang as chosen
  where chosen.db_user operator(pg_catalog.=) get_curr_lang.db_user collate pg_catalog."C";
  return stored;
end
$$;


--
-- Name: FUNCTION get_curr_lang(db_user text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.get_curr_lang(db_user text) IS 'pg-gettext: A role''s stored language, or null.';


--
-- Name: role_in_effect(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.role_in_effect() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN (COALESCE(NULLIF(current_setting('role'::text), 'none'::text), (SESSION_USER)::text) COLLATE "default");


--
-- Name: FUNCTION role_in_effect(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.role_in_effect() IS 'pg-gettext: The role after set role, else the login. Unlike current_user, never a function''s owner.';


--
-- Name: tx_or_null(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.tx_or_null(orig text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n.find_translation(''::text, orig, COALESCE(NULLIF(current_setting('i18n.lang'::text, true), ''::text), i18n.get_curr_lang(i18n_lib.role_in_effect())));


--
-- Name: FUNCTION tx_or_null(orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.tx_or_null(orig text) IS 'pg-gettext: Like _(), but null where only the source is left.';


--
-- Name: _(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n._(orig text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(i18n.tx_or_null(orig), orig);


--
-- Name: FUNCTION _(orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n._(orig text) IS 'pg-gettext: The text in your language, or the next best.';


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
-- Name: alphabetical(anyelement, integer, jsonb, text, jsonb); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.alphabetical(view_row anyelement, page_size integer DEFAULT NULL::integer, after jsonb DEFAULT NULL::jsonb, column_name text DEFAULT NULL::text, filter jsonb DEFAULT NULL::jsonb) RETURNS SETOF anyelement
    LANGUAGE plpgsql STABLE ROWS 100
    AS $$
begin
  return query execute i18n_lib.alphabetical_query(pg_catalog.pg_typeof(view_row), after, column_name, filter) using page_size;
end
$$;


--
-- Name: FUNCTION alphabetical(view_row anyelement, page_size integer, after jsonb, column_name text, filter jsonb); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.alphabetical(view_row anyelement, page_size integer, after jsonb, column_name text, filter jsonb) IS 'pg-gettext: A page of a translated view in the reader''s alphabetical order, from after a given row.';


--
-- Name: available_languages(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.available_languages(prefix text DEFAULT ''::text) RETURNS text[]
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  -- The prefix he also finds iw, and no finds nn.
  families constant jsonb := i18n_lib.language_table('parents') || i18n_lib.language_table('aliases');
  sources constant text[] collate "C" := i18n.lineage(i18n.source_language());
begin
  return array(
    select lang
    from (
      select unnest(sources || i18n.configured_languages() || i18n.stored_languages())
      union select jsonb_object_keys(i18n.configured_fallbacks())
    ) as known (lang)
    where case
      when not starts_with(lang, prefix collate "C")
        and starts_with(families ->> substring(lang from '^[a-z]+'), prefix collate "C") is not true then false
      when i18n.configured_fallbacks() ? lang then exists (
        select from unnest(i18n_lib.own_chain(lang)) as step where step = any (sources) or i18n_lib.has_translations(step))
      -- The source's other spellings would stand twice in a menu.
      else lang = any (sources) and starts_with(i18n.source_language(), lang) or i18n_lib.has_translations(lang)
    end
    order by lang);
end
$$;


--
-- Name: FUNCTION available_languages(prefix text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.available_languages(prefix text) IS 'pg-gettext: The source language, and the languages with translations or with a fallback that has some.';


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
    name := format('pg_catalog.%I', left(replace(step, '_', '-'), 50) || '-x-icu');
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
    AS $$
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
    RETURN (SELECT (NOT bool_or((pg_class.relrowsecurity OR (pg_class.relkind = 'v'::"char")))) FROM pg_class WHERE ((pg_class.oid = (collects_by_default.relation)::oid) OR (pg_class.oid IN (SELECT pg_partition_ancestors.relid FROM pg_partition_ancestors(collects_by_default.relation) pg_partition_ancestors(relid)))));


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

COMMENT ON FUNCTION i18n.configured_fallbacks() IS 'pg-gettext: For a language, all that its fallbacks lead to.';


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
      where i18n_lib.same_key(source.id, i18n_lib.parse_key((i18n.row_ref_parts(row_ref))[4], (null::public.product).id))
        and i18n.row_ref('public', 'product', 'name', i18n.key_text(source.id) collate pg_catalog."C") operator(pg_catalog.=) row_ref
        and pg_catalog.octet_length(source.name::pg_catalog.text) operator(pg_catalog.>) 0);
  end if;
  return null;
exception when insufficient_privilege or undefined_table or undefined_column or invalid_schema_name then
  return null;
end
$$;


--
-- Name: FUNCTION row_source(row_ref text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.row_source(row_ref text) IS 'pg-gettext: The source text that a row_ref names. Null if it is empty, gone or hidden from you.';


--
-- Name: store_row_text(text, text, text, text, boolean, text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.store_row_text(wanted_ref text, wanted_lang text, new_trans text, made_for text, is_fuzzy boolean, present text) RETURNS boolean
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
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
$_$;


--
-- Name: FUNCTION store_row_text(wanted_ref text, wanted_lang text, new_trans text, made_for text, is_fuzzy boolean, present text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.store_row_text(wanted_ref text, wanted_lang text, new_trans text, made_for text, is_fuzzy boolean, present text) IS 'pg-gettext: Stores, or with null removes, the translation of a row that the caller has been able to read.';


--
-- Name: writable_language(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.writable_language(lang text) RETURNS text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
begin
  if to_regprocedure('i18n_lib.require_language(text, name)') is not null then
    execute 'select i18n_lib.require_language($1)' using lang;
  end if;
  return lang;
end
$_$;


--
-- Name: FUNCTION writable_language(lang text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.writable_language(lang text) IS 'pg-gettext: The language itself, or an error if roles.byLanguage keeps you from it.';


--
-- Name: upd_row_tx(text, text, text, text, boolean); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.upd_row_tx(row_ref text, lang text, trans text, orig text DEFAULT NULL::text, fuzzy boolean DEFAULT false) RETURNS boolean
    LANGUAGE sql
    BEGIN ATOMIC
 SELECT
         CASE
             WHEN ((present.present IS NOT NULL) AND (upd_row_tx.trans <> ''::text)) THEN i18n_internal.store_row_text(canonical.canonical, i18n_lib.writable_language(upd_row_tx.lang), upd_row_tx.trans, COALESCE(upd_row_tx.orig, present.present), (upd_row_tx.fuzzy IS TRUE), present.present)
             ELSE false
         END AS "case"
    FROM i18n.row_ref(VARIADIC i18n.row_ref_parts(upd_row_tx.row_ref)) canonical(canonical),
     LATERAL i18n.row_source(canonical.canonical) present(present);
END;


--
-- Name: FUNCTION upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean) IS 'pg-gettext: Stores one row''s translation, of orig if given. False if nothing was stored.';


--
-- Name: needs_no_filter(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.needs_no_filter() RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  -- Who has no usage on the schema came through a view of ours, beside a row that they may see.
  if not has_schema_privilege('i18n_internal', 'usage') or has_table_privilege('i18n.i18n_row_translations', 'trigger') then
    return true;
  end if;
  return not row_security_active('i18n.i18n_row_translations') and not exists (
    select from pg_statistic_ext where stxnamespace = 'i18n_internal'::regnamespace and row_security_active(stxrelid));
end
$$;


--
-- Name: FUNCTION needs_no_filter(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.needs_no_filter() IS 'pg-gettext: False for a role that could name the texts of rows that a policy hides from it.';


SET default_tablespace = '';

SET default_table_access_method = heap;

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

COMMENT ON TABLE i18n.i18n_row_translations IS 'pg-gettext: The translations of single rows. Use upd_row_tx().';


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
        CASE
            WHEN (( SELECT i18n_internal.needs_no_filter() AS needs_no_filter) OR (i18n.row_source(i18n_row_translations.row_ref) IS NOT NULL)) THEN i18n_row_translations.orig
            ELSE NULL::text
        END AS orig,
        CASE
            WHEN (( SELECT i18n_internal.needs_no_filter() AS needs_no_filter) OR (i18n.row_source(i18n_row_translations.row_ref) IS NOT NULL)) THEN i18n_row_translations.trans
            ELSE NULL::text
        END AS trans,
    i18n_row_translations.fuzzy
   FROM i18n.i18n_row_translations
  WHERE (( SELECT i18n_internal.needs_no_filter() AS needs_no_filter) OR (i18n.row_source(i18n_row_translations.row_ref) IS NOT NULL));


--
-- Name: VIEW row_translations; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.row_translations IS 'pg-gettext: The views'' way to i18n_row_translations.';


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
-- Name: copy_row_texts(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.copy_row_texts(from_ref text, to_ref text) RETURNS bigint
    LANGUAGE sql
    BEGIN ATOMIC
 SELECT count(*) FILTER (WHERE i18n.upd_row_tx(copy_row_texts.to_ref, own.lang, own.trans, own.translated_orig, own.fuzzy)) AS count
    FROM ( SELECT v_row_translations.row_ref,
             v_row_translations.lang,
             v_row_translations.orig,
             v_row_translations.trans,
             v_row_translations.translated_orig,
             v_row_translations.stale,
             v_row_translations.fuzzy
            FROM i18n.v_row_translations
           WHERE (v_row_translations.row_ref = i18n.row_ref(VARIADIC i18n.row_ref_parts(copy_row_texts.from_ref)))
           ORDER BY v_row_translations.lang) own;
END;


--
-- Name: FUNCTION copy_row_texts(from_ref text, to_ref text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.copy_row_texts(from_ref text, to_ref text) IS 'pg-gettext: Gives one row''s text the translations of another''s, and says how many.';


--
-- Name: copy_row_texts(anyelement, text[], text[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.copy_row_texts(view_row anyelement, from_key text[], to_key text[]) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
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


--
-- Name: FUNCTION copy_row_texts(view_row anyelement, from_key text[], to_key text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.copy_row_texts(view_row anyelement, from_key text[], to_key text[]) IS 'pg-gettext: The same for a key of several columns.';


--
-- Name: copy_row_texts(anyelement, anycompatiblenonarray, anycompatiblenonarray); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.copy_row_texts(view_row anyelement, from_key anycompatiblenonarray, to_key anycompatiblenonarray) RETURNS bigint
    LANGUAGE sql
    AS $$select i18n.copy_row_texts(view_row, array[i18n.key_text(from_key)], array[i18n.key_text(to_key)])$$;


--
-- Name: FUNCTION copy_row_texts(view_row anyelement, from_key anycompatiblenonarray, to_key anycompatiblenonarray); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.copy_row_texts(view_row anyelement, from_key anycompatiblenonarray, to_key anycompatiblenonarray) IS 'pg-gettext: The same for all perRow columns of a view, from one key to another.';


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
-- Name: normalize_tag(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.normalize_tag(tag text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  -- In a Turkish locale, the upper case of i is not I.
  typed constant text collate "C" := tag;
  shape constant text := '^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$';
  extensions constant text :=
    '^( *[a-z]{2,8}(?:[_-][a-z0-9]{2,16})*)(?:[_-][a-wyz0-9](?:[_-][a-z0-9]{2,8})+)+(?![a-z0-9])';
  scripts constant text[] := '{
    Adlm, Arab, Aran, Armn, Beng, Bopo, Brai, Cans, Cher, Cyrl, Deva, Ethi, Geor, Grek, Gujr, Guru, Hang, Hani,
    Hans, Hant, Hebr, Hira, Jpan, Kana, Khmr, Knda, Kore, Laoo, Latn, Mlym, Mong, Mtei, Mymr, Nkoo, Olck, Orya,
    Piqd, Shaw, Sinh, Syrc, Taml, Telu, Tfng, Thaa, Thai, Tibt, Vaii}'::text[];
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
$_$;


--
-- Name: FUNCTION normalize_tag(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.normalize_tag(tag text) IS 'pg-gettext: de_AT for de-at or de_AT.UTF-8. Null for no tag.';


--
-- Name: get_curr_lang(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.get_curr_lang() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE WHEN (current_setting('i18n.lang'::text, true) <> ''::text) THEN i18n.normalize_tag(current_setting('i18n.lang'::text, true)) ELSE i18n.get_curr_lang(i18n_lib.role_in_effect()) END;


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
-- Name: delete_row_tx(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.delete_row_tx(row_ref text, lang text) RETURNS boolean
    LANGUAGE sql
    BEGIN ATOMIC
 SELECT
         CASE
             WHEN (present.present IS NOT NULL) THEN i18n_internal.store_row_text(canonical.canonical, i18n_lib.writable_language(delete_row_tx.lang), NULL::text, NULL::text, NULL::boolean, present.present)
             ELSE false
         END AS "case"
    FROM i18n.row_ref(VARIADIC i18n.row_ref_parts(delete_row_tx.row_ref)) canonical(canonical),
     LATERAL i18n.row_source(canonical.canonical) present(present);
END;


--
-- Name: FUNCTION delete_row_tx(row_ref text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.delete_row_tx(row_ref text, lang text) IS 'pg-gettext: Removes one row''s translation. False if it had none.';


--
-- Name: entry_key(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.entry_key(context text, orig text) RETURNS bytea
    LANGUAGE plpgsql IMMUTABLE STRICT COST 20 PARALLEL SAFE
    AS $$
  declare
    target constant pg_catalog.name := case
      when pg_catalog.getdatabaseencoding() operator(pg_catalog.=) 'SQL_ASCII' then 'SQL_ASCII' else 'UTF8' end;
  begin
    return pg_catalog.sha256(pg_catalog.convert_to(context, target)
      operator(pg_catalog.||) pg_catalog.decode('00', 'hex') operator(pg_catalog.||) pg_catalog.convert_to(orig, target));
  end
  $$;


--
-- Name: FUNCTION entry_key(context text, orig text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.entry_key(context text, orig text) IS 'pg-gettext: A digest of a context and a source string, by which entries are unique.';


--
-- Name: features(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.features() RETURNS text[]
    LANGUAGE sql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN ARRAY['plurals'::text, 'catalogs'::text, 'alphabetical'::text, 'rows'::text, 'history'::text];


--
-- Name: FUNCTION features(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.features() IS 'pg-gettext: The optional features that are installed.';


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
-- Name: store_language(text, name); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.store_language(tag text, role name) RETURNS boolean
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: FUNCTION store_language(tag text, role name); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.store_language(tag text, role name) IS 'pg-gettext: Stores, or with null forgets, a role''s language.';


--
-- Name: force_curr_lang(text, name); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.force_curr_lang(lang text, db_user name) RETURNS boolean
    LANGUAGE sql
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN i18n_lib.store_language(i18n.require_tag(lang), db_user);


--
-- Name: FUNCTION force_curr_lang(lang text, db_user name); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.force_curr_lang(lang text, db_user name) IS 'pg-gettext: Stores a role''s language, whether or not it has translations.';


--
-- Name: force_curr_lang(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.force_curr_lang(lang text) RETURNS boolean
    LANGUAGE sql
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN i18n.force_curr_lang(lang, (i18n_lib.role_in_effect())::name);


--
-- Name: FUNCTION force_curr_lang(lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.force_curr_lang(lang text) IS 'pg-gettext: Stores your language, whether or not it has translations.';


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
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN '{"rows": [{"place": 1, "watch": "product_3df0b079", "key_types": ["integer"], "table_name": "product", "column_name": "name", "key_columns": ["id"], "table_schema": "public"}], "roles": ["public"], "config": "158240e3b1d68313", "server": 150020, "objects": {"view i18n.v_history": {"source": "5595f3a2a842", "attributes": ["security_invoker=true"], "definition": "c4aa8b7a4f58"}, "view i18n.v_sources": {"source": "084c10fe1403", "attributes": ["security_invoker=true"], "definition": "6452012c04f3"}, "view i18n_lib.edits": {"source": "5595f3a2a842", "definition": "f5ea749c68c9"}, "table i18n.i18n_keys": {"source": "48fcd3125325", "definition": "e3b0c44298fc"}, "view i18n.v_progress": {"source": "07bb5053f92a", "attributes": ["security_invoker=true"], "definition": "72d02e442a27"}, "view public.v_colour": {"source": "4b5f68316a39", "attributes": ["security_invoker=true"], "definition": "0f73631a6426"}, "function i18n._(text)": {"source": "c36b47914bc2", "attributes": ["stable", "parallel safe"], "definition": "c29bedd11685"}, "view i18n.v_row_texts": {"source": "9c47ae75fd66", "attributes": ["security_invoker=true"], "definition": "ca516dbbbb55"}, "view public.v_product": {"source": "483f0865ff90", "attributes": ["security_invoker=true"], "definition": "f0eadb1ab705"}, "function i18n.collect()": {"source": "951e9b9076ab", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function public._(text)": {"source": "c36b47914bc2", "attributes": ["stable", "parallel safe"], "definition": "9008fec8d5bb"}, "table i18n.i18n_history": {"source": "3b4c2912a7a0", "definition": "e3b0c44298fc"}, "view i18n.v_unused_keys": {"source": "fc167e7ef462", "attributes": ["security_invoker=true"], "definition": "bb9db6947efc"}, "function i18n.features()": {"source": "44136fa355b3", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "8e97353537d2"}, "function i18n.i18n(text)": {"source": "c36b47914bc2", "attributes": ["volatile"], "definition": "da88e9d54856"}, "procedure i18n.rebuild()": {"source": "a5299fe701e1", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "table i18n.i18n_curr_lang": {"source": "f6ef88bb7a67", "definition": "e3b0c44298fc"}, "table i18n.i18n_languages": {"source": "d83be2e30987", "definition": "e3b0c44298fc"}, "table i18n.resolved_texts": {"source": "3ef09cdd387a", "definition": "e3b0c44298fc"}, "function i18n._(text,text)": {"source": "ed0d9c67dbcb", "attributes": ["stable", "parallel safe"], "definition": "5cb1a9725540"}, "function i18n_lib.blanks()": {"source": "55fbc03624e9", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "table i18n.language_routes": {"source": "6391f496b6d9", "definition": "e3b0c44298fc"}, "table i18n_internal.claims": {"source": "99e68b5627fa", "definition": "e3b0c44298fc"}, "function i18n.lineage(text)": {"source": "b1a6dbdf086d", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "strict", "parallel safe"], "definition": "e3b0c44298fc"}, "table i18n.i18n_row_history": {"source": "758bc7fcfbcf", "definition": "e3b0c44298fc"}, "view i18n.v_similar_sources": {"source": "a80e04945540", "attributes": ["security_invoker=true"], "definition": "0e93346db4b7"}, "function i18n.key_text(text)": {"source": "95a10a8b8531", "attributes": ["immutable", "parallel safe"], "definition": "bc38ba949170"}, "function i18n.key_text(uuid)": {"source": "cb4618be9f65", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.lock_indexes()": {"source": "6ace5881f0e7", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n.revert(bigint)": {"source": "66d2b18ac98a", "attributes": ["volatile"], "definition": "e3b0c44298fc"}, "function public._(text,text)": {"source": "ed0d9c67dbcb", "attributes": ["stable", "parallel safe"], "definition": "8db11f3177f1"}, "table i18n.i18n_plural_rules": {"source": "dcabf7e64e32", "definition": "e3b0c44298fc"}, "table i18n.i18n_shipped_keys": {"source": "9fbb9df746de", "definition": "e3b0c44298fc"}, "table i18n.i18n_translations": {"source": "34016f9f427d", "definition": "e3b0c44298fc"}, "view i18n.v_declared_columns": {"source": "aac1c83ad8df", "attributes": ["security_invoker=true"], "definition": "cf10f74bfb1d"}, "view i18n.v_row_translations": {"source": "a0c98a487406", "attributes": ["security_invoker=true", "security_barrier=true"], "definition": "0790ce51488b"}, "function i18n.get_curr_lang()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "9056caee623b"}, "function i18n.negotiate(text)": {"source": "474821f47a88", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "strict", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.row_ref(text[])": {"source": "d262ab90e4c8", "attributes": ["stable", "parallel safe"], "definition": "27ec8ee0bab9"}, "function i18n.key_text(bigint)": {"source": "fa8babebdfff", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.lookup_key(text)": {"source": "3b7842f2046b", "attributes": ["immutable", "parallel safe"], "definition": "2528315e9340"}, "function i18n.row_source(text)": {"source": "2645d362cc9d", "attributes": ["stable"], "definition": "e3b0c44298fc"}, "function i18n.schema_version()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "3890cb7c7ece"}, "function i18n.ship_keys(jsonb)": {"source": "1fd9fb538f2e", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n.tx_or_null(text)": {"source": "c36b47914bc2", "attributes": ["stable", "parallel safe"], "definition": "cbbcd4bdcf5a"}, "function i18n.key_text(integer)": {"source": "16a05e60f4a7", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.outdated_stores()": {"source": "456a03786bb1", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "function i18n.require_tag(text)": {"source": "697fb7024e8f", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.source_language()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "ef6347faa108"}, "function i18n.unset_curr_lang()": {"source": "44136fa355b3", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "906141703f04"}, "function i18n.upd_tx(text,text)": {"source": "6661d9bc0e81", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e086f81aeb96"}, "view i18n.v_plural_rule_history": {"source": "408e207cdd23", "attributes": ["security_invoker=true"], "definition": "0e56bea408c8"}, "view i18n_internal.wanted_texts": {"source": "3ef09cdd387a", "attributes": ["security_invoker=true"], "definition": "b10ea334635a"}, "function i18n.current_language()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "9729f631ff4e"}, "function i18n.default_language()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "7793c5c0c4db"}, "function i18n.key_text(smallint)": {"source": "eac61d56a680", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n.plural_count(text)": {"source": "8117bb4d99e7", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "9a922665df84"}, "function i18n.plural_forms(text)": {"source": "8117bb4d99e7", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "753edb40e5db"}, "function i18n.stored_languages()": {"source": "44136fa355b3", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "d3d2e15ce03e"}, "function i18n_internal.resolve()": {"source": "a5152633d4ea", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.ref_part(uuid)": {"source": "cb4618be9f65", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n_lib.row_language()": {"source": "055c1ade7ea8", "attributes": ["search_path=pg_catalog, pg_temp", "enable_seqscan=off", "jit=off", "stable", "security definer", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.sees_row(text)": {"source": "53198b15279f", "attributes": ["stable", "cost 1e-45"], "definition": "e3b0c44298fc"}, "function i18n_lib.text_set(text)": {"source": "dca61bf71413", "attributes": ["stable", "parallel safe"], "definition": "e3b0c44298fc"}, "procedure i18n.refresh_indexed()": {"source": "c946611b8586", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "table i18n.i18n_row_translations": {"source": "af96f80aca73", "definition": "e3b0c44298fc"}, "table i18n_internal.string_locks": {"source": "cae974585082", "attributes": ["fillfactor=70"], "definition": "e3b0c44298fc"}, "view i18n.v_missing_translations": {"source": "63d11b080219", "attributes": ["security_invoker=true"], "definition": "d1f534b63311"}, "view i18n_internal.wanted_routes": {"source": "6391f496b6d9", "attributes": ["security_invoker=true"], "definition": "603ce9862eaa"}, "view i18n_lib.v_product_c4f4e28d": {"source": "1450893a0003", "attributes": ["security_invoker=true"], "definition": "ecdeac2f4e4f"}, "function i18n.collation_for(text)": {"source": "9a417407c425", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.get_curr_lang(text)": {"source": "615a8c9c2878", "attributes": ["stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.normalize_tag(text)": {"source": "c2b71da41a0f", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "strict", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.pgettext(text,text)": {"source": "70b997d81303", "attributes": ["stable", "parallel safe"], "definition": "8079f77f77bd"}, "function i18n.row_ref_parts(text)": {"source": "d3d6201dda80", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.set_curr_lang(text)": {"source": "8117bb4d99e7", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "6151d9de04a5"}, "function i18n_lib.column_values()": {"source": "7488c5b75c96", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.own_chain(text)": {"source": "d678ccb15adf", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.readers_chain()": {"source": "856d744e58c4", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.entry_key(text,text)": {"source": "46d1f2c3d101", "attributes": ["immutable", "strict", "parallel safe", "cost 20"], "definition": "e3b0c44298fc"}, "function i18n.key_text(anyelement)": {"source": "6ef64caabd0d", "attributes": ["search_path=pg_catalog, pg_temp", "DateStyle=ISO, YMD", "TimeZone=UTC", "IntervalStyle=iso_8601", "extra_float_digits=1", "bytea_output=hex", "lc_monetary=C", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.language_chain(text)": {"source": "2f412bd20205", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.reported_languages()": {"source": "bee1a8fc2e2e", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.is_guarded(text)": {"source": "e9ba557ae255", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.ref_part(bigint)": {"source": "fa8babebdfff", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "function i18n_lib.role_in_effect()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "ec6563935dab"}, "function i18n.force_curr_lang(text)": {"source": "8117bb4d99e7", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "141c43411352"}, "function i18n.retire_keys(bigint[])": {"source": "a6805c8da65b", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n.tx_or_null(text,text)": {"source": "ed0d9c67dbcb", "attributes": ["stable", "parallel safe"], "definition": "3b204f22e72c"}, "function i18n.unset_curr_lang(name)": {"source": "9c275cdbfa55", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.net_edits(bigint)": {"source": "6bae649fe751", "attributes": ["stable"], "definition": "d552a68a61e8"}, "function i18n_lib.plural_rule(text)": {"source": "89acecc014bb", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.progress_counts()": {"source": "111f7f3d6223", "attributes": ["search_path=pg_catalog, pg_temp", "work_mem=64MB", "enable_mergejoin=off", "jit=off", "stable"], "definition": "e3b0c44298fc"}, "function i18n_lib.ref_part(integer)": {"source": "16a05e60f4a7", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "table i18n_internal.renamed_sources": {"source": "6393191c9c80", "definition": "e3b0c44298fc"}, "view i18n_internal.row_translations": {"source": "af96f80aca73", "definition": "e12a4dc45e58"}, "function i18n.configured_fallbacks()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "a4d6ee88f599"}, "function i18n.configured_languages()": {"source": "44136fa355b3", "attributes": ["stable", "parallel safe"], "definition": "e77b3efd452e"}, "function i18n.untranslate(text,text)": {"source": "b9425d85bd13", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "73ef4cc0456d"}, "function i18n.upd_tx(text,text,text)": {"source": "d2e83d926877", "attributes": ["volatile"], "definition": "57e21fa641a9"}, "function i18n_internal.\"normalize\"()": {"source": "e1c3d34c0ad5", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.ref_part(smallint)": {"source": "eac61d56a680", "attributes": ["immutable", "parallel safe"], "definition": "4d017abed1a9"}, "table i18n.i18n_shipped_plural_rules": {"source": "29d4ca47965a", "definition": "e3b0c44298fc"}, "table i18n.i18n_shipped_translations": {"source": "c07b05527a5e", "definition": "e3b0c44298fc"}, "trigger i18n_end on public.v_product": {"source": "44136fa355b3", "definition": "d61061caee89"}, "trigger keep_up on i18n.i18n_history": {"source": "44136fa355b3", "attributes": ["enable replica"], "definition": "da7d7d0092f3"}, "function i18n.prune_history(interval)": {"source": "9f351389cb54", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.indexes_here()": {"source": "449bcd746c03", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "function i18n_internal.row_refs(text)": {"source": "c32490ea25d4", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "function i18n_internal.track_update()": {"source": "4e045dfc0575", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n.delete_row_tx(text,text)": {"source": "538e1171fafe", "attributes": ["volatile"], "definition": "90ebc4270e63"}, "function i18n.pgettext(text,text,text)": {"source": "bc617f3196cd", "attributes": ["stable", "parallel safe"], "definition": "075b388734ca"}, "function i18n.set_curr_lang(text,name)": {"source": "334b6527a299", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n.ship_plural_rules(jsonb)": {"source": "aac0d9042a92", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.source_of(text)": {"source": "2eb3948ef956", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "d9395e18f5d3"}, "function i18n_internal.write_through()": {"source": "448923093d66", "attributes": ["volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.language_table(text)": {"source": "096f068a3d3e", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "strict", "parallel safe"], "definition": "0ab6a1b77d0f"}, "function i18n_lib.may_read_store(text)": {"source": "ed361ef204fe", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.plural_postfix(text)": {"source": "7f68356a22f4", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "strict", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.ref_part(anyelement)": {"source": "506f2069d33f", "attributes": ["stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.sort_text(text,text)": {"source": "b5b753c0e4c3", "attributes": ["stable", "parallel safe"], "definition": "ddd863486aaa"}, "function i18n_lib.uncollected_values()": {"source": "6c315a3a4c5e", "attributes": ["search_path=pg_catalog, pg_temp", "row_security=off", "stable"], "definition": "e3b0c44298fc"}, "procedure i18n.release_table(regclass)": {"source": "ce4bda7642c6", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "table i18n_internal.v_product_c4f4e28d": {"source": "1450893a0003", "definition": "e3b0c44298fc"}, "trigger i18n_begin on public.v_product": {"source": "44136fa355b3", "definition": "120d3f01e9b7"}, "trigger i18n_set_1 on public.v_product": {"source": "44136fa355b3", "definition": "27b3175956bf"}, "trigger i18n_write on public.v_product": {"source": "44136fa355b3", "definition": "1c7c960c2f5d"}, "function i18n.available_languages(text)": {"source": "f0b5143d6c01", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.copy_row_texts(text,text)": {"source": "a1721bd1e4f5", "attributes": ["volatile"], "definition": "51a23148b5ef"}, "function i18n.plural_index(text,bigint)": {"source": "246a510b5f25", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.translation_of(text,text)": {"source": "f3b5525d5105", "attributes": ["stable", "parallel safe"], "definition": "d52b460bc8b9"}, "function i18n_internal.current_change()": {"source": "e34daacdc6ea", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.refresh_routes()": {"source": "c172d3da96f5", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.as_texts(text,text[])": {"source": "52af4b70a2ed", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "trigger parse on i18n.i18n_plural_rules": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "581689ddf339"}, "function i18n.force_curr_lang(text,name)": {"source": "5ccede5498ba", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "6ab9700b05ae"}, "function i18n.ngettext(text,text,bigint)": {"source": "3d36914f1a51", "attributes": ["stable", "parallel safe"], "definition": "7a59f778eddc"}, "function i18n_internal.is_outdated(text)": {"source": "7d6a28b33fe0", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "stable"], "definition": "e3b0c44298fc"}, "function i18n_internal.needs_no_filter()": {"source": "75cc2e85ac82", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_internal.record_row_text()": {"source": "716fa225ff5f", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_internal.stores_are_sent()": {"source": "44136fa355b3", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "12ecec7fbb83"}, "function i18n_lib.has_translations(text)": {"source": "173786d223b0", "attributes": ["search_path=pg_catalog, pg_temp", "enable_seqscan=off", "jit=off", "stable", "security definer", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.revert_catalog(bigint)": {"source": "5f03e416fa3d", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "plan_cache_mode=force_custom_plan", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.sort_key(text,regtype)": {"source": "0426c8dcbcaa", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.writes_all_languages()": {"source": "5ca0277288c4", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "trigger keep_up on i18n.i18n_row_history": {"source": "44136fa355b3", "attributes": ["enable replica"], "definition": "1d462968ee4a"}, "trigger record on i18n.i18n_plural_rules": {"source": "44136fa355b3", "definition": "8b236431b5c0"}, "function i18n.upd_tx(text,text,text,text)": {"source": "a470f13f3fec", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.writable_language(text)": {"source": "476ea0c17134", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "function i18n.register_key(text,text,text)": {"source": "33be4c5d9ed1", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_internal.analyze_row_texts()": {"source": "99974e92f5d5", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_internal.announce_row_text()": {"source": "5eb9b9256e1b", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.edited_row_texts(bigint)": {"source": "6bae649fe751", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "security definer"], "definition": "afe34172d862"}, "function i18n_lib.parse_plural_forms(text)": {"source": "a6e15a0989c0", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.store_own_language(text)": {"source": "1a168c3a4a8b", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "index i18n_internal.v_product_c4f4e28d_key": {"source": "204bcfa731ce", "definition": "32116ca86704"}, "trigger \"normalize\" on i18n.i18n_curr_lang": {"source": "44136fa355b3", "definition": "7c8f377f2e1c"}, "trigger \"normalize\" on i18n.i18n_languages": {"source": "44136fa355b3", "definition": "95d2f54b7a60"}, "trigger announce on i18n.i18n_plural_rules": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "15ef89e9e6fa"}, "trigger i18n_row_changed on public.product": {"source": "44136fa355b3", "definition": "e8d60880f28a"}, "function i18n.collects_by_default(regclass)": {"source": "47d6268d8176", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "f55c61e62beb"}, "function i18n_internal.normalize_row_text()": {"source": "af2f3ccbfdf7", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.record_plural_rule()": {"source": "ab8b48fff48f", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.store_language(text,name)": {"source": "045caf56eb85", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "procedure i18n_internal.refresh_store(text)": {"source": "cc1d1188fea3", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "statistics i18n_internal.product_3df0b079_1": {"source": "44136fa355b3", "definition": "72da5bbfca08"}, "statistics i18n_internal.product_3df0b079_2": {"source": "44136fa355b3", "definition": "b21c8ed38187"}, "view i18n_internal.v_product_c4f4e28d_texts": {"source": "1450893a0003", "definition": "bb9dbe016fc8"}, "function i18n.ship_translations(jsonb,jsonb)": {"source": "6bcccaba83a6", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.record_translations()": {"source": "41fffc7c6e9c", "attributes": ["search_path=pg_catalog, pg_temp", "jit=off", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_internal.retranslate_row(text)": {"source": "da87d3989c53", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.built_in_plural_rule(text)": {"source": "691dcf166c87", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "strict", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.current_indexed_language()": {"source": "b36b3fee2da6", "attributes": ["stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_lib.parse_key(text,anyelement)": {"source": "1f5a28e887ef", "attributes": ["search_path=pg_catalog, pg_temp", "lc_monetary=C", "stable"], "definition": "e3b0c44298fc"}, "table i18n_internal.v_product_c4f4e28d_in_de": {"source": "1450893a0003", "definition": "e3b0c44298fc"}, "table i18n_internal.v_product_c4f4e28d_in_pl": {"source": "1450893a0003", "definition": "e3b0c44298fc"}, "trigger i18n_row_truncated on public.product": {"source": "44136fa355b3", "definition": "8cecf28e08c1"}, "trigger record on i18n.i18n_row_translations": {"source": "44136fa355b3", "definition": "e8263eeae5e0"}, "function i18n.ngettext(text,text,bigint,text)": {"source": "83f7bc70c0eb", "attributes": ["stable", "parallel safe"], "definition": "609f0be808d5"}, "function i18n_internal.keep_up_with_history()": {"source": "079bf3f13d54", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.revert_plural_rules(bigint)": {"source": "79b783f28036", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.watched(text,text[],text[])": {"source": "1d7cf2bbfa54", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "stable"], "definition": "e3b0c44298fc"}, "statistics i18n_internal.v_product_c4f4e28d_1": {"source": "44136fa355b3", "definition": "556e1b585252"}, "statistics i18n_internal.v_product_c4f4e28d_2": {"source": "44136fa355b3", "definition": "6c0e202eba1c"}, "table i18n_internal.v_product_c4f4e28d_source": {"source": "1450893a0003", "definition": "e3b0c44298fc"}, "trigger \"normalize\" on i18n.i18n_translations": {"source": "44136fa355b3", "definition": "fd3881fec323"}, "function i18n.find_translation(text,text,text)": {"source": "3c5a55b71fb8", "attributes": ["stable", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n.npgettext(text,text,text,bigint)": {"source": "e120e574e1b8", "attributes": ["stable", "parallel safe"], "definition": "f91e57bbe268"}, "function i18n_internal.sees_all_rows(regclass)": {"source": "693e2b6ad20f", "attributes": ["immutable", "parallel safe"], "definition": "e3b0c44298fc"}, "trigger announce on i18n.i18n_row_translations": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "a4ea37d99816"}, "function i18n_internal.move_rows(text[],text[])": {"source": "c29f6e329063", "attributes": ["search_path=pg_catalog, pg_temp", "enable_seqscan=off", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.reads_all_rows(regclass)": {"source": "47d6268d8176", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "eea617fde59d"}, "function i18n_lib.resolved_text(text,text,text)": {"source": "38b7a4663596", "attributes": ["stable", "strict", "parallel safe", "cost 20"], "definition": "e3b0c44298fc"}, "function i18n.lock_strings(text[],text[],text[])": {"source": "82d49aee5aa1", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_internal.product_3df0b079_follow()": {"source": "778f48b8a66a", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "trigger record_deleted on i18n.i18n_translations": {"source": "44136fa355b3", "definition": "738f06b60660"}, "trigger record_updated on i18n.i18n_translations": {"source": "44136fa355b3", "definition": "4d43d8d240f2"}, "function i18n_internal.after_plural_rule_change()": {"source": "a4b6f5f208fb", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.claim(text,text[],boolean)": {"source": "2977f762b705", "attributes": ["search_path=pg_catalog, pg_temp", "enable_seqscan=off", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.columns_read(regclass,regclass)": {"source": "478e99a2b78d", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "function i18n_lib.overtaken_rows(anyelement,text)": {"source": "b7a01d2e89e1", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe", "cost 1"], "definition": "e3b0c44298fc"}, "function i18n_lib.same_key(anyelement,anyelement)": {"source": "1d81c5ffbc40", "attributes": ["immutable", "parallel safe"], "definition": "e3b0c44298fc"}, "trigger \"normalize\" on i18n.i18n_row_translations": {"source": "44136fa355b3", "definition": "3794889d2efa"}, "trigger record_inserted on i18n.i18n_translations": {"source": "44136fa355b3", "definition": "840064ec8ab5"}, "trigger resolve_deleted on i18n.i18n_translations": {"source": "44136fa355b3", "definition": "e79864a0ac52"}, "trigger resolve_updated on i18n.i18n_translations": {"source": "44136fa355b3", "definition": "0425ce824893"}, "function i18n_internal.before_plural_rule_change()": {"source": "4fb7b1228618", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.v_product_c4f4e28d_follow()": {"source": "e4fc21349f1f", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_internal.v_product_c4f4e28d_settle()": {"source": "94c28410983b", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.filter_condition(regclass,jsonb)": {"source": "8267a97a3508", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "stable"], "definition": "e3b0c44298fc"}, "function i18n_lib.update_state(text,integer,jsonb)": {"source": "aedf74fffe23", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "trigger record_truncated on i18n.i18n_plural_rules": {"source": "44136fa355b3", "definition": "5250c7075bf1"}, "trigger resolve_inserted on i18n.i18n_translations": {"source": "44136fa355b3", "definition": "c8f090fd4343"}, "function i18n.npgettext(text,text,text,bigint,text)": {"source": "c542cbd7eb34", "attributes": ["stable", "parallel safe"], "definition": "53594e8c7bad"}, "function i18n.rename_source(text,text,text,boolean)": {"source": "951fa60d8678", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.same_row(text,text,text[],text[])": {"source": "f751cb45bce2", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "index i18n_internal.v_product_c4f4e28d_in_de_1_like": {"source": "689abdb8a61b", "definition": "fd5fa409e6ef"}, "index i18n_internal.v_product_c4f4e28d_in_pl_1_like": {"source": "689abdb8a61b", "definition": "fdd28d0167c6"}, "trigger resolve_truncated on i18n.i18n_translations": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "de0b8cfd3c12"}, "index i18n_internal.v_product_c4f4e28d_in_de_1_equal": {"source": "689abdb8a61b", "definition": "bb6a4a66eb06"}, "index i18n_internal.v_product_c4f4e28d_in_de_1_order": {"source": "be48ec9046f5", "definition": "ec862dacee5c"}, "index i18n_internal.v_product_c4f4e28d_in_pl_1_equal": {"source": "689abdb8a61b", "definition": "f4d7964b3710"}, "index i18n_internal.v_product_c4f4e28d_in_pl_1_order": {"source": "be48ec9046f5", "definition": "4aedbae20d85"}, "index i18n_internal.v_product_c4f4e28d_source_1_like": {"source": "689abdb8a61b", "definition": "294f57b2e62d"}, "trigger analyze_loaded on i18n.i18n_row_translations": {"source": "44136fa355b3", "definition": "6dad46f89384"}, "trigger announce_truncated on i18n.i18n_plural_rules": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "57492c489961"}, "trigger resolve_replicated on i18n.i18n_translations": {"source": "44136fa355b3", "attributes": ["enable replica"], "definition": "7e062b68530d"}, "function i18n.upd_row_tx(text,text,text,text,boolean)": {"source": "a86bfc1497c8", "attributes": ["volatile"], "definition": "9b985450bc90"}, "function i18n_internal.follows_translations(regclass)": {"source": "10a76c394bed", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "function i18n_lib.check_written_text(jsonb,text,text)": {"source": "f9223362a815", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "index i18n_internal.v_product_c4f4e28d_source_1_equal": {"source": "689abdb8a61b", "definition": "e2c43ac54086"}, "index i18n_internal.v_product_c4f4e28d_source_1_order": {"source": "be48ec9046f5", "definition": "c1c74407c717"}, "function i18n.copy_row_texts(anyelement,text[],text[])": {"source": "9a6dc1ddaa2d", "attributes": ["volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.text_state(text,text[],boolean,text)": {"source": "530e32607cca", "attributes": ["stable", "parallel safe"], "definition": "8df1515092b4"}, "procedure i18n_internal.run_on_all_rows(regclass,text)": {"source": "b7454b90fed5", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.read_row_texts(text,text,text,text[])": {"source": "aaf568924dd8", "attributes": ["stable"], "definition": "e3b0c44298fc"}, "trigger i18n_store_v_product_c4f4e28d on public.product": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "ea1f07575d8e"}, "function i18n_internal.keeps_names(text,regclass,text[])": {"source": "651be967357e", "attributes": ["search_path=pg_catalog, pg_temp", "immutable"], "definition": "e3b0c44298fc"}, "trigger announce_truncated on i18n.i18n_row_translations": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "eeec19862df0"}, "function i18n_internal.v_product_c4f4e28d_refresh(text[])": {"source": "aca3e0935407", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.find_plural(text,text,text,text,bigint)": {"source": "20b501969935", "attributes": ["search_path=pg_catalog, pg_temp", "stable", "parallel safe"], "definition": "e3b0c44298fc"}, "trigger settle on i18n_internal.v_product_c4f4e28d_source": {"source": "44136fa355b3", "definition": "f73c467e94dd"}, "function i18n_lib.rename_row_source(text,text,text,boolean)": {"source": "d45ca63d6aff", "attributes": ["volatile"], "definition": "90580a61296e"}, "function i18n_lib.select_plural_form(text[],integer,bigint)": {"source": "e722c4537a17", "attributes": ["search_path=pg_catalog, pg_temp", "immutable", "strict", "parallel safe"], "definition": "e3b0c44298fc"}, "function i18n_internal.note_renamed_source(text[],text,text)": {"source": "0c86b961eee2", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "9cb8afe7995a"}, "function i18n_internal.v_product_c4f4e28d_wanted(text[],text)": {"source": "0d3652a22732", "attributes": ["stable"], "definition": "3292f03e807c"}, "function i18n_lib.alphabetical(anyelement,integer,jsonb,text)": {"source": "1889a879e379", "attributes": ["stable"], "definition": "e3b0c44298fc"}, "function i18n_internal.retranslate_strings(text,text[],text[])": {"source": "ff221a79d89d", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.v_product_c4f4e28d_store(text[],text[])": {"source": "8a0a950d16c2", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.alphabetical_query(regtype,jsonb,text,jsonb)": {"source": "a7d5249a13e9", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "stable"], "definition": "e3b0c44298fc"}, "function i18n.alphabetical(anyelement,integer,jsonb,text,jsonb)": {"source": "d6fe2e5e1bca", "attributes": ["stable"], "definition": "e3b0c44298fc"}, "function i18n_internal.analyze_if_changed(regclass,text,bigint)": {"source": "bbb63cfc3959", "attributes": ["search_path=pg_catalog, pg_temp", "client_min_messages=error", "volatile"], "definition": "e3b0c44298fc"}, "trigger i18n_store_v_product_c4f4e28d_analyze on public.product": {"source": "44136fa355b3", "definition": "96a4728c17d1"}, "function i18n_internal.best_row_text(text,text,text,text[],text)": {"source": "ce2c5af198eb", "attributes": ["stable", "cost 1"], "definition": "23f3d5e4e9b9"}, "function i18n_internal.replace_row_text(text,text,text[],text[])": {"source": "b72e5909d1b7", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.store_shared_text(text,text,text,text,boolean)": {"source": "111d3633e0c2", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_lib.store_written_texts(jsonb,text[],text[],jsonb)": {"source": "b2ae58386de5", "attributes": ["volatile"], "definition": "e3b0c44298fc"}, "trigger i18n_store_v_product_c4f4e28d_truncate on public.product": {"source": "44136fa355b3", "attributes": ["enable always"], "definition": "9759710ff8ab"}, "function i18n_internal.v_product_c4f4e28d_retranslate(text[],text[])": {"source": "6df79049ce41", "attributes": ["search_path=pg_catalog, pg_temp", "plan_cache_mode=force_generic_plan", "enable_seqscan=off", "jit=off", "volatile"], "definition": "e3b0c44298fc"}, "trigger settle_replicated on i18n_internal.v_product_c4f4e28d_source": {"source": "44136fa355b3", "attributes": ["enable replica"], "definition": "2c66b30aa013"}, "function i18n_internal.store_row_text(text,text,text,text,boolean,text)": {"source": "e6566d6064d1", "attributes": ["search_path=pg_catalog, pg_temp", "volatile", "security definer"], "definition": "e3b0c44298fc"}, "function i18n_lib.swap_row_text(text,text,text,text,boolean,text,text,boolean)": {"source": "32b3d8dce72f", "attributes": ["volatile"], "definition": "c7efb1290993"}, "function i18n_lib.write_plan(regclass,text[],text,jsonb,anyelement,anyelement)": {"source": "5a2b45a50a92", "attributes": ["search_path=pg_catalog, pg_temp", "stable"], "definition": "e3b0c44298fc"}, "function i18n.copy_row_texts(anyelement,anycompatiblenonarray,anycompatiblenonarray)": {"source": "0bb7671eb4a1", "attributes": ["volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.follow_store(text,text[],text[],text,regclass,anyelement,anyelement)": {"source": "f8c18b0df7b0", "attributes": ["search_path=pg_catalog, pg_temp", "client_min_messages=error", "volatile"], "definition": "e3b0c44298fc"}, "function i18n_internal.follow_row_texts(text,text[],text[],text[],text,regclass,anyelement,anyelement)": {"source": "86a560cf646f", "attributes": ["search_path=pg_catalog, pg_temp", "volatile"], "definition": "e3b0c44298fc"}}, "package": "0.2.0", "version": 2, "collected": ["public.colour", "public.product"]}'::jsonb;


--
-- Name: FUNCTION install_record(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.install_record() IS 'pg-gettext: What the last install left, for pg-gettext doctor.';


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
-- Name: language_chain(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.language_chain(tag text) RETURNS text[]
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  candidates text[] collate "C" := i18n_lib.own_chain(tag);
begin
  if i18n.default_language() is not null and not candidates && i18n.lineage(i18n.source_language()) then
    candidates := candidates || i18n_lib.own_chain(i18n.default_language());
  end if;
  candidates := coalesce(candidates[:array_position(candidates, i18n.source_language())], candidates);
  return array(select lang from unnest(candidates) with ordinality as step (lang, place) where place = array_position(candidates, lang));
end
$$;


--
-- Name: FUNCTION language_chain(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.language_chain(tag text) IS 'pg-gettext: The languages that serve a reader of this one, best first.';


--
-- Name: lineage(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lineage(tag text) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  aliases constant jsonb := i18n_lib.language_table('aliases');
  parents constant jsonb := i18n_lib.language_table('parents');
  scripts constant jsonb := i18n_lib.language_table('scripts');
  spellings constant jsonb := i18n_lib.language_table('spellings');
  parts constant text[] := string_to_array(regexp_replace(tag, '_valencia$', '@valencia'), '@');
  modifier constant text := '@' || parts[2];
  subtags text[] collate "C" := string_to_array(parts[1], '_');
  names constant text[] := array[tag, subtags[1], subtags[1] || '_Latn'];
  named_script text;
  script text;
  typed text;
  modern text;
  step text;
  name text;
  rest text;
  usual text;
  modified text[];
  plain text[];
begin
  -- Most tags stand in no table.
  if tag ~ '^[a-z]{2,3}(_[A-Z]{2})?$' and not (aliases ?| names or parents ?| names or scripts ?| names or spellings ?| names) then
    return array_remove(array[tag, nullif(subtags[1], tag)], null);
  end if;
  -- Take the script out, and put today's code for an alias: sh_RS is sr_RS in Latin letters.
  step := array_to_string(subtags[:2], '_');
  subtags := string_to_array(coalesce(aliases ->> nullif(step, subtags[1]), step), '_') || subtags[3:];
  named_script := scripts ->> initcap(subtags[2]);
  if named_script is not null then
    subtags := subtags[:1] || subtags[3:];
  end if;
  typed := subtags[1];
  modern := split_part(coalesce(aliases ->> typed, typed), '_', 1);
  subtags := coalesce(string_to_array(aliases ->> array_to_string(subtags, '_'), '_'), modern || subtags[2:]);
  script := coalesce(scripts ->> modifier, named_script,
    scripts ->> (modern || '_' || subtags[2]), scripts ->> typed, scripts ->> modern, 'Latn');

  -- Go from es_MX to es_419 and es. Spell each step in all ways that mean this script.
  while subtags <> '{}' loop
    rest := array_to_string(''::text || subtags[2:], '_');
    foreach name in array array[case subtags[1] when modern then typed end, subtags[1], spellings ->> subtags[1]] loop
      usual := coalesce(scripts ->> name, scripts ->> subtags[1], 'Latn');
      modified := modified || (name || rest || modifier);
      if named_script is not null or script <> usual or scripts ? (name || '_' || script) then
        plain := plain || (name || '_' || script || rest);
      end if;
      plain := plain || array[
        case when script <> usual then name || rest || (spellings ->> script) end,
        case when script = coalesce(scripts ->> (subtags[1] || '_' || subtags[2]), usual) then name || rest end];
    end loop;
    subtags := coalesce(string_to_array(parents ->> (subtags[1] || rest), '_'), trim_array(subtags, 1));
  end loop;

  if not scripts ? modifier then
    modified := array(select parent || modifier from unnest(plain) as parent where parent not like '%@%');
  end if;
  plain := array_remove(tag || modified || plain || (spellings ->> (modern || '_' || script)), null);
  return array(select lang from unnest(plain) with ordinality as listed (lang, place) where place = array_position(plain, lang));
end
$_$;


--
-- Name: FUNCTION lineage(tag text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lineage(tag text) IS 'pg-gettext: A normalized tag, its aliases and its parents, nearest first.';


--
-- Name: lock_indexes(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lock_indexes() RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  execute (
    select format('lock table %s in share row exclusive mode', string_agg(distinct format('only i18n_internal.%I', store), ', '))
    from i18n.v_declared_columns where indexed);
end
$$;


--
-- Name: FUNCTION lock_indexes(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lock_indexes() IS 'pg-gettext: Waits for those who change stored texts, and keeps them out.';


--
-- Name: lock_strings(text[], text[], text[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lock_strings(origs text[], contexts text[] DEFAULT NULL::text[], langs text[] DEFAULT NULL::text[]) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
declare
  turn constant text := coalesce(current_setting('i18n.turn', true), '');
begin
  if origs <> '{}' and turn <> 'alone' then
    -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
    insert into i18n_internal.string_locks as held
    select distinct hashtextextended(orig collate "C", hashtext(coalesce(context, '') collate "C")), pg_current_xact_id()
    from unnest(origs, contexts) as wanted (orig, context) where orig is not null order by 1
    on conflict (string) do update set writer = excluded.writer where held.writer <> excluded.writer;
  end if;

  -- Writers share the routes. One whose language has none yet needs them for itself, and must not
  -- share them first: two that did would deadlock.
  if langs is null then
    return;
  elsif exists (select from unnest(langs) as wanted where not exists (
    select from i18n.language_routes where lang = wanted and split_part(text_set, ' ', 1) = wanted offset 0))
  then
    perform i18n_internal.refresh_routes();
  elsif turn = '' then
    lock table i18n.i18n_translations in row exclusive mode;
    lock table i18n.language_routes in row share mode;
    perform i18n_internal.claim('catalog', '{all}', false), set_config('i18n.turn', 'shared', true);
  end if;
end
$$;


--
-- Name: FUNCTION lock_strings(origs text[], contexts text[], langs text[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lock_strings(origs text[], contexts text[], langs text[]) IS 'pg-gettext: Waits for others who have locked these strings, as upd_tx() does, and keeps them out.';


--
-- Name: lookup_key(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.lookup_key(content text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((octet_length(content) <= 256) OR (length(content) <= 256)) THEN content ELSE ("left"(content, 200) || encode(i18n.entry_key(''::text, content), 'hex'::text)) END;


--
-- Name: FUNCTION lookup_key(content text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.lookup_key(content text) IS 'pg-gettext: A short text itself, or the start and digest of a long one.';


--
-- Name: negotiate(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.negotiate(accept_language text) RETURNS text
    LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  likely constant jsonb := i18n_lib.language_table('likely');
  accepted text[] collate "C";
  refused text[] collate "C";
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

  -- The asked tag or its nearest parent, else a child, else a sibling. No private variant is either.
  return (select best.offered from unnest(accepted) with ordinality as asked (tag, turn), i18n.lineage(asked.tag) as parents, lateral (
    select offered
    from (select distinct substring(unnest(parents) from '^[a-z]+')) as related (prefix),
      unnest(i18n.available_languages(prefix) collate "C") as offered,
      i18n.lineage(offered) as own,
      lateral (select min(array_position(parents, step)) from unnest(own) as step) as shared (place)
    where offered <> all (refused)
      and (offered = any (parents) or place > 0 and parents[place] <> all (refused) and offered !~* '_x_')
    order by array_position(parents, offered), place > 1, array_position(accepted, offered), place,
      likely ->> regexp_replace(offered, '_[A-Z][a-z]{3}|@.*', '', 'g'), cardinality(own), offered
    limit 1
  ) as best order by turn limit 1);
end
$_$;


--
-- Name: FUNCTION negotiate(accept_language text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.negotiate(accept_language text) IS 'pg-gettext: The best language for an Accept-Language header, or null.';


--
-- Name: find_plural(text, text, text, text, bigint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.find_plural(text_set text, context text, singular text, plural text, n bigint) RETURNS text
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
    i18n_lib.built_in_plural_rule(i18n.source_language()),
    i18n_lib.built_in_plural_rule(substring(i18n.source_language() collate "C" from '^[a-z]+')));
  form := case source_rule.form_count
    when 2 then i18n_lib.select_plural_form(source_rule.postfix, 2, n)
    else (n not in (1, -1))::integer
  end;
  return case form when 0 then singular else coalesce(plural, singular) end;
end
$$;


--
-- Name: FUNCTION find_plural(text_set text, context text, singular text, plural text, n bigint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.find_plural(text_set text, context text, singular text, plural text, n bigint) IS 'pg-gettext: The form for a number in the first language of a text set that has it, else the source.';


--
-- Name: text_set(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.text_set(tag text DEFAULT NULL::text) RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $_$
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
$_$;


--
-- Name: FUNCTION text_set(tag text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.text_set(tag text) IS 'pg-gettext: The set of resolved_texts for this language, or with null for the reader. A view asks once per statement.';


--
-- Name: npgettext(text, text, text, bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.npgettext(context text, singular text, plural text, n bigint) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n_lib.find_plural(i18n_lib.text_set(), context, singular, plural, n);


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
-- Name: npgettext(text, text, text, bigint, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.npgettext(context text, singular text, plural text, n bigint, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN i18n_lib.find_plural(i18n_lib.text_set(COALESCE(lang, ''::text)), context, singular, plural, n);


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
-- Name: outdated_stores(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.outdated_stores() RETURNS SETOF text
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select name from (select distinct format('%I.%I', table_schema, view_name), store from i18n.v_declared_columns where indexed)
    as declared (name, store)
  where case when store is not null then i18n_internal.is_outdated(store) end
$$;


--
-- Name: FUNCTION outdated_stores(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.outdated_stores() IS 'pg-gettext: The indexed views whose stored texts differ from a fresh computation.';


--
-- Name: pgettext(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.pgettext(context text, orig text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN COALESCE(i18n.find_translation(context, orig, COALESCE(NULLIF(current_setting('i18n.lang'::text, true), ''::text), i18n.get_curr_lang(i18n_lib.role_in_effect()))), orig);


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

COMMENT ON TABLE i18n.i18n_plural_rules IS 'pg-gettext: Plural-Forms headers. Write lang and plural_forms.';


--
-- Name: COLUMN i18n_plural_rules.form_count; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_plural_rules.form_count IS 'Derived. The header''s nplurals.';


--
-- Name: COLUMN i18n_plural_rules.postfix; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_plural_rules.postfix IS 'Derived. The header''s expression, parsed.';


--
-- Name: plural_rule(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.plural_rule(lang text) RETURNS i18n.i18n_plural_rules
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
      rule := i18n_lib.built_in_plural_rule(candidate);
    end if;
    if rule.postfix is not null then
      return rule;
    end if;
  end loop;
  return i18n_lib.built_in_plural_rule('en');
end
$$;


--
-- Name: FUNCTION plural_rule(lang text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.plural_rule(lang text) IS 'pg-gettext: The stored or built-in rule of a language or its nearest parent, else the rule of English.';


--
-- Name: plural_count(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.plural_count(lang text) RETURNS integer
    LANGUAGE sql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN (i18n_lib.plural_rule(lang)).form_count;


--
-- Name: FUNCTION plural_count(lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.plural_count(lang text) IS 'pg-gettext: How many plural forms a language has.';


--
-- Name: plural_forms(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.plural_forms(lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN (i18n_lib.plural_rule(lang)).plural_forms;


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
  rule constant i18n.i18n_plural_rules := i18n_lib.plural_rule(lang);
begin
  return i18n_lib.select_plural_form(rule.postfix, rule.form_count, n);
end
$$;


--
-- Name: FUNCTION plural_index(lang text, n bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.plural_index(lang text, n bigint) IS 'pg-gettext: The plural form, from 0, that a language uses for a number.';


--
-- Name: prune_history(interval); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.prune_history(older_than interval) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  pruned bigint;
begin
  if (older_than >= '0') is not true then
    raise exception '% is no age', quote_nullable(older_than)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.prune_history(''1 year'').';
  end if;
  -- Rows last, and none that is being followed: the application's deletes need the same ones.
  delete from i18n.i18n_history where changed_at <= now() - older_than;
  get diagnostics pruned = row_count;
  with gone as (
    delete from i18n.i18n_row_history where id in (
      select id from i18n.i18n_row_history where changed_at <= now() - older_than for update skip locked)
    returning id)
  select pruned + count(*) into pruned from gone;
  return pruned;
end
$$;


--
-- Name: FUNCTION prune_history(older_than interval); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.prune_history(older_than interval) IS 'pg-gettext: Deletes the changes of this age or more, and says how many edits they had.';


--
-- Name: rebuild(); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.rebuild()
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
begin
  perform i18n_internal.refresh_routes()
  from i18n_internal.wanted_routes as wanted full join i18n.language_routes as present using (lang, text_set)
  having bool_or(wanted.lang is null or present.lang is null);

  perform from i18n_internal.wanted_texts as wanted full join i18n.resolved_texts as present using (text_set, context_key, orig_key)
  where (wanted.lang, wanted.trans) is distinct from (present.lang, present.trans) limit 1;
  if found then
    perform i18n_internal.refresh_routes();
    delete from i18n.resolved_texts where ctid in (
      select present.ctid from i18n.resolved_texts as present
      left join i18n_internal.wanted_texts as wanted using (text_set, context_key, orig_key, lang, trans) where wanted.lang is null);
    insert into i18n.resolved_texts select * from i18n_internal.wanted_texts on conflict do nothing;
  end if;
end
$$;


--
-- Name: PROCEDURE rebuild(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.rebuild() IS 'pg-gettext: Corrects the derived tables after writes that went past the triggers. Locks only if they differ.';


--
-- Name: refresh_indexed(); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.refresh_indexed()
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  listed text;
begin
  for listed in select distinct store from i18n.v_declared_columns where indexed and not i18n_internal.stores_are_sent() order by 1 loop
    if row_security_active((i18n_internal.source_of(listed)).relation) or i18n_internal.is_outdated(listed) then
      call i18n_internal.refresh_store(listed);
    end if;
  end loop;
end
$$;


--
-- Name: PROCEDURE refresh_indexed(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.refresh_indexed() IS 'pg-gettext: Corrects the stored texts after changes that fire no trigger, such as attach partition.';


--
-- Name: release_table(regclass); Type: PROCEDURE; Schema: i18n; Owner: -
--

CREATE PROCEDURE i18n.release_table(IN relation regclass)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: PROCEDURE release_table(IN relation regclass); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON PROCEDURE i18n.release_table(IN relation regclass) IS 'pg-gettext: Lets you drop or retype any column until the next install. The views keep their grants.';


--
-- Name: rename_source(text, text, text, boolean); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.rename_source(old text, new text, context text DEFAULT ''::text, fuzzy boolean DEFAULT false) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
#variable_conflict use_column
declare
  scope constant text collate "default" := coalesce(rename_source.context, '');
  origs constant text[] collate "default" := array[rename_source.old, rename_source.new];
  given bigint;
begin
  if (origs[1] <> '' and origs[2] <> '') is not true then
    raise exception 'the old or the new source string is null or empty' using errcode = 'invalid_parameter_value';
  end if;
  perform i18n.lock_strings(origs, array[scope, scope]);
  perform i18n.register_key(origs[2], scope, plural) from i18n.i18n_keys
  where i18n.entry_key(context, orig) = i18n.entry_key(scope, origs[1]);
  -- The old source keeps its own: other rows may still have it.
  insert into i18n.i18n_translations as own (lang, context, orig, trans, plurals, fuzzy, comment)
  select lang, context, origs[2], trans, plurals, fuzzy or rename_source.fuzzy is true, comment
  from i18n.i18n_translations where orig = origs[1] and context = scope and trans <> ''
  on conflict (lang, i18n.entry_key(context, orig)) do update
  set (trans, plurals, fuzzy) = (excluded.trans, excluded.plurals, excluded.fuzzy)
  where own.trans = '' or own.fuzzy and not excluded.fuzzy;
  get diagnostics given = row_count;
  if to_regprocedure('i18n_lib.rename_row_source(text, text, text, boolean)') is not null then
    given := given + i18n_lib.rename_row_source(origs[1], origs[2], scope, rename_source.fuzzy is true);
  end if;
  return given;
end
$$;


--
-- Name: FUNCTION rename_source(old text, new text, context text, fuzzy boolean); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.rename_source(old text, new text, context text, fuzzy boolean) IS 'pg-gettext: Gives a corrected source the old one''s translations, and says how many. It replaces no finished text.';


--
-- Name: reported_languages(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.reported_languages() RETURNS SETOF text
    LANGUAGE sql STABLE ROWS 5 PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
  select unnest(i18n.configured_languages() || i18n.default_language())
  union select lang from i18n.i18n_languages
  union select lang from i18n.i18n_curr_lang
  except values (i18n.source_language()), (null)
$$;


--
-- Name: FUNCTION reported_languages(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.reported_languages() IS 'pg-gettext: The languages that are configured, added or stored for a role, but for the source language.';


--
-- Name: retire_keys(bigint[]); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.retire_keys(key_ids bigint[] DEFAULT NULL::bigint[]) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  locked bigint[];
  retired bigint;
begin
  select ids into locked
  from (
    select array_agg(key_id), array_agg(orig), array_agg(context) from i18n.v_unused_keys
    where key_ids is null or key_id in (select unnest(key_ids))
  ) as unused (ids, origs, contexts), i18n.lock_strings(origs, contexts);
  -- Looks again, as a string may have come into use while we waited.
  delete from i18n.i18n_keys where id in (select unnest(locked) intersect select key_id from i18n.v_unused_keys);
  get diagnostics retired = row_count;
  return retired;
end
$$;


--
-- Name: FUNCTION retire_keys(key_ids bigint[]); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.retire_keys(key_ids bigint[]) IS 'pg-gettext: Removes the keys of v_unused_keys, or those among key_ids, and says how many. Their translations stay.';


--
-- Name: revert(bigint); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.revert(change_id bigint, OUT reverted bigint, OUT spared bigint) RETURNS record
    LANGUAGE plpgsql
    AS $$
declare
  change constant bigint := change_id;
  seen constant bigint := (
    select pg_catalog.count(distinct (edit.row_ref, edit.lang)) from i18n_lib.edits as edit
    where edit.change_id operator(pg_catalog.=) change and edit.row_ref is not null);
  hidden constant bigint := i18n_lib.edited_row_texts(change) operator(pg_catalog.-) seen;
begin
  if hidden operator(pg_catalog.=) 0 and not exists (select from i18n_lib.edits as edit where edit.change_id operator(pg_catalog.=) change) then
    raise exception 'the history has no change %', change
      using errcode = 'no_data_found', hint = 'Take a change_id from i18n.v_history. Pruned changes cannot be reverted.';
  end if;
  select * into reverted, spared from i18n_lib.revert_catalog(change);
  perform i18n_lib.revert_plural_rules(change);
  spared := spared operator(pg_catalog.+) hidden;

  if seen operator(pg_catalog.>) 0 then
    select reverted operator(pg_catalog.+) pg_catalog.count(*) filter (where is_done),
      spared operator(pg_catalog.+) pg_catalog.count(*) filter (where not is_done)
    into reverted, spared
    from (
      select i18n_lib.swap_row_text(row_ref, lang, orig, new_trans, new_fuzzy, old_orig, old_trans, old_fuzzy)
      from i18n_lib.net_edits(change) where row_ref is not null offset 0
    ) as swapped (is_done);
  end if;
end
$$;


--
-- Name: FUNCTION revert(change_id bigint, OUT reverted bigint, OUT spared bigint); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.revert(change_id bigint, OUT reverted bigint, OUT spared bigint) IS 'pg-gettext: Undoes a change of v_history, but for the texts that were changed since.';


--
-- Name: schema_version(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.schema_version() RETURNS integer
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN 2;


--
-- Name: FUNCTION schema_version(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.schema_version() IS 'pg-gettext: The format of the stored data.';


--
-- Name: set_curr_lang(text, name); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.set_curr_lang(lang text, db_user name) RETURNS boolean
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: FUNCTION set_curr_lang(lang text, db_user name); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.set_curr_lang(lang text, db_user name) IS 'pg-gettext: Stores a role''s language if it, a parent or a fallback has translations.';


--
-- Name: set_curr_lang(text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.set_curr_lang(lang text) RETURNS boolean
    LANGUAGE sql
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN i18n.set_curr_lang(lang, (i18n_lib.role_in_effect())::name);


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
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_keys'::regclass, 'i18n.i18n_shipped_keys'::regclass)) then
    raise notice 'i18n.i18n_keys was left to the publisher of this subscription';
    return;
  end if;

  perform i18n.lock_strings(array_agg(orig), array_agg(context)) from jsonb_to_recordset(keys) as given (context text, orig text);

  -- The values of declared columns are left to collect(), as each database has its own rows.
  with compared as materialized (
    select given.*, keyed.entry, known.id, shipped as former, shipped.entry is null as is_new,
      given.origin = 'source' and coalesce(shipped.owned, known.id is null) as owned,
      case when known.plural is distinct from shipped.plural then known.plural else given.plural end as next_plural,
      case when known.comment is distinct from shipped.comment then known.comment else given.comment end as next_comment,
      case when known.flags is distinct from shipped.flags then known.flags else given.flags end as next_flags,
      case when known.locations is distinct from shipped.locations then known.locations else given.locations end
        as next_locations
    from (
      -- A string of a source file always has locations, if only none: v_unused_keys tells it by that.
      select origin, context, orig, plural, comment, flags,
        coalesce(locations, case when origin = 'source' then '{}'::text[] end) as locations
      from jsonb_to_recordset(keys)
        as listed (origin text, context text, orig text, plural text, comment text, locations text[], flags text[])
    ) as given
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
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_plural_rules'::regclass, 'i18n.i18n_shipped_plural_rules'::regclass)) then
    raise notice 'i18n.i18n_plural_rules was left to the publisher of this subscription';
    return;
  elsif 'plurals' <> all (i18n.features()) and not rules -> 0 ? 'postfix' then
    -- A file of an earlier version has only the headers, and nothing here can parse them.
    return;
  end if;

  insert into i18n.i18n_plural_rules (lang, plural_forms, form_count, postfix)
  select given.*
  from jsonb_to_recordset(rules) as given (lang text, plural_forms text, form_count integer, postfix text[])
  left join i18n.i18n_plural_rules as own using (lang)
  left join i18n.i18n_shipped_plural_rules as shipped using (lang)
  where own.plural_forms is not distinct from shipped.plural_forms
    and own.plural_forms is distinct from given.plural_forms
  on conflict (lang) do update
  set (plural_forms, form_count, postfix) = (excluded.plural_forms, excluded.form_count, excluded.postfix);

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
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_translations'::regclass, 'i18n.i18n_shipped_translations'::regclass)) then
    raise notice 'i18n.i18n_translations was left to the publisher of this subscription';
    return;
  end if;

  -- Locks before it reads, so that no edit slips in after the comparison.
  perform i18n.lock_strings(array_agg(orig), array_agg(context), array_remove(array_agg(distinct lang), null))
  from jsonb_to_recordset(entries || keys) as given (lang text, context text, orig text);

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
    select lang, entry, trans, plurals, fuzzy from compared where is_news and not (differs and edited)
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
-- Name: stored_languages(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.stored_languages() RETURNS text[]
    LANGUAGE sql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN ARRAY(WITH RECURSIVE stored(lang) AS (SELECT min(i18n_translations.lang) AS min FROM i18n.i18n_translations UNION ALL SELECT (SELECT min(i18n_translations.lang) AS min FROM i18n.i18n_translations WHERE (i18n_translations.lang > stored_1.lang)) AS min FROM stored stored_1 WHERE (stored_1.lang IS NOT NULL)) SELECT stored.lang FROM stored WHERE (stored.lang IS NOT NULL));


--
-- Name: FUNCTION stored_languages(); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.stored_languages() IS 'pg-gettext: The languages that have a row in i18n_translations.';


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

COMMENT ON TABLE i18n.resolved_texts IS 'pg-gettext: Derived. The best translation of each string in each text set.';


--
-- Name: translation_of(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.translation_of(orig text, context text DEFAULT ''::text) RETURNS TABLE(trans text, lang text)
    LANGUAGE sql STABLE ROWS 1 PARALLEL SAFE
    BEGIN ATOMIC
 SELECT resolved.trans,
     resolved.lang
    FROM i18n.resolved_texts resolved
   WHERE ((resolved.orig_key = i18n.lookup_key((translation_of.orig COLLATE "C"))) AND (resolved.text_set = ( SELECT i18n_lib.text_set() AS text_set)) AND (resolved.context_key = ( SELECT i18n.lookup_key((COALESCE(translation_of.context, ''::text) COLLATE "C")) AS lookup_key)));
END;


--
-- Name: FUNCTION translation_of(orig text, context text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.translation_of(orig text, context text) IS 'pg-gettext: Your best translation and its language, or no row. For "left join ... on true".';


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
-- Name: store_own_language(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.store_own_language(tag text) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if tag is null then
    delete from i18n.i18n_curr_lang where db_user = i18n_lib.role_in_effect();
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (i18n_lib.role_in_effect(), tag)
    on conflict (db_user) do update set lang = excluded.lang;
  end if;
end
$$;


--
-- Name: FUNCTION store_own_language(tag text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.store_own_language(tag text) IS 'pg-gettext: Stores, or with null forgets, the language of the role in effect and of no other.';


--
-- Name: unset_curr_lang(); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.unset_curr_lang() RETURNS void
    LANGUAGE sql
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN i18n_lib.store_own_language(NULL::text);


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
    AS $$begin perform i18n_lib.store_language(null, db_user); end$$;


--
-- Name: FUNCTION unset_curr_lang(db_user name); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.unset_curr_lang(db_user name) IS 'pg-gettext: Forgets a role''s stored language.';


--
-- Name: untranslate(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.untranslate(trans text, lang text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN (SELECT own.orig FROM (unnest((i18n.language_chain(untranslate.lang) COLLATE "default")) WITH ORDINALITY step(lang, place) JOIN i18n.i18n_translations own USING (lang)) WHERE ((own.trans = (NULLIF(untranslate.trans, ''::text) COLLATE "default")) AND (NOT own.fuzzy)) ORDER BY step.place, own.context, (own.orig COLLATE "C") LIMIT 1);


--
-- Name: FUNCTION untranslate(trans text, lang text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.untranslate(trans text, lang text) IS 'pg-gettext: The source string of a translation in this language''s chain, or null.';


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


--
-- Name: FUNCTION upd_tx(lang text, orig text, trans text, context text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.upd_tx(lang text, orig text, trans text, context text) IS 'pg-gettext: Registers a string in a context and stores its translation. A blank stores nothing, and gives false.';


--
-- Name: upd_tx(text, text); Type: FUNCTION; Schema: i18n; Owner: -
--

CREATE FUNCTION i18n.upd_tx(orig text, trans text) RETURNS boolean
    LANGUAGE sql
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN i18n.upd_tx(i18n.current_language(), orig, trans, ''::text);


--
-- Name: FUNCTION upd_tx(orig text, trans text); Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON FUNCTION i18n.upd_tx(orig text, trans text) IS 'pg-gettext: The same in your language.';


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
-- Name: after_plural_rule_change(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.after_plural_rule_change() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  notify i18n_catalog;
  return null;
end
$$;


--
-- Name: FUNCTION after_plural_rule_change(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.after_plural_rule_change() IS 'pg-gettext: Notifies channel i18n_catalog.';


--
-- Name: analyze_if_changed(regclass, text, bigint); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.analyze_if_changed(relation regclass, column_list text, rows_written bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET client_min_messages TO 'error'
    AS $$
begin
  if (select rows_written > greatest(500, reltuples / 5)
      or pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 1.5 + 2
    from pg_class where oid = relation)
  then
    execute format('analyze (skip_locked) %s (%s)', relation, column_list);
  end if;
end
$$;


--
-- Name: FUNCTION analyze_if_changed(relation regclass, column_list text, rows_written bigint); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.analyze_if_changed(relation regclass, column_list text, rows_written bigint) IS 'pg-gettext: Gives the planner statistics right after a bulk load, before autovacuum comes by.';


--
-- Name: analyze_row_texts(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.analyze_row_texts() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  perform i18n_internal.analyze_if_changed('i18n.i18n_row_translations', 'lang', 0);
  return null;
end
$$;


--
-- Name: FUNCTION analyze_row_texts(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.analyze_row_texts() IS 'pg-gettext: After a bulk load, keeps a view from reading all texts of a language for each of its rows.';


--
-- Name: announce_row_text(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.announce_row_text() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: FUNCTION announce_row_text(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.announce_row_text() IS 'pg-gettext: Carries a change of a row''s translation into its stored texts, and notifies channel i18n_catalog.';


--
-- Name: before_plural_rule_change(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.before_plural_rule_change() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  parsed i18n.i18n_plural_rules := i18n_lib.parse_plural_forms(new.plural_forms);
begin
  parsed.lang := i18n.require_tag(new.lang);
  return parsed;
end
$$;


--
-- Name: FUNCTION before_plural_rule_change(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.before_plural_rule_change() IS 'pg-gettext: Parses a header when it is written, so that no reader meets a bad one.';


--
-- Name: best_row_text(text, text, text, text[], text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.best_row_text(wanted_ref text, context text, source text, chain text[], wanted_set text, OUT trans text, OUT lang text) RETURNS record
    LANGUAGE sql STABLE COST 1
    BEGIN ATOMIC
 SELECT found.trans,
     found.lang
    FROM ( SELECT own.trans,
             own.lang,
             false AS "?column?"
            FROM i18n_internal.row_translations own
           WHERE ((own.row_ref = (best_row_text.wanted_ref COLLATE "C")) AND (own.orig = best_row_text.source) AND (own.trans <> ''::text) AND (NOT own.fuzzy))
         UNION ALL
          SELECT shared.trans,
             shared.lang,
             true
            FROM i18n.resolved_texts shared
           WHERE ((shared.orig_key = i18n.lookup_key((best_row_text.source COLLATE "C"))) AND (shared.text_set = best_row_text.wanted_set) AND (shared.context_key = i18n.lookup_key((best_row_text.context COLLATE "C"))))) found(trans, lang, is_shared)
   WHERE (found.lang = ANY (best_row_text.chain))
   ORDER BY (array_position(best_row_text.chain, found.lang)), found.is_shared
  LIMIT 1;
END;


--
-- Name: FUNCTION best_row_text(wanted_ref text, context text, source text, chain text[], wanted_set text, OUT trans text, OUT lang text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.best_row_text(wanted_ref text, context text, source text, chain text[], wanted_set text, OUT trans text, OUT lang text) IS 'pg-gettext: The best text of one row. In each language of the chain, its own comes before the catalog''s.';


--
-- Name: claim(text, text[], boolean); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.claim(scope text, names text[], exclusive boolean) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
  mine constant int8multirange := int8multirange(int8range(me, me + 1));
  isolation constant text := current_setting('transaction_isolation');
  -- Claims that a dump brings from elsewhere name other subjects.
  seed constant bigint := hashtextextended(scope || current_database(), date_part('epoch', pg_postmaster_start_time())::bigint);
  made_before constant integer := coalesce(nullif(current_setting('i18n.claims', true), ''), '0')::integer;
  made constant integer := set_config('i18n.claims', (made_before + cardinality(names))::text, true)::integer;
  name text collate "C";
  wanted bigint;
  unseen int8multirange;
begin
  -- Now and then, and as a transaction's claims double, those go that every snapshot can see.
  -- In serializable seldom, because two that did so at once would fail.
  if made_before = 0 and me % (case isolation when 'serializable' then 4999 else 251 end) = 0
    or isolation <> 'serializable' and made > 255 and (made # made_before) > made_before
  then
    begin
      delete from i18n_internal.claims where ctid = any (array(
        select ctid from i18n_internal.claims
        where age(xmin) > (select max(age(backend_xmin)) from pg_stat_activity where datname = current_database())
        limit 2 * made + 50000 for update skip locked));
    exception when serialization_failure then null;
    end;
  end if;

  foreach name in array array_remove(names, null) loop
    wanted := hashtextextended(name, seed) >> 1;
    loop
      -- The snapshot 5:9:5,7 does not see {[9,),[5,5],[7,7]}.
      unseen := concat('{[', split_part(pg_current_snapshot()::text, ':', 2), ',)',
        regexp_replace(split_part(pg_current_snapshot()::text, ':', 3), ',?([0-9]+)', E',[\\1,\\1]', 'g'), '}')::int8multirange - mine;
      insert into i18n_internal.claims values (int8range(wanted, wanted + 1),
        case when exclusive then unseen else mine end, case when exclusive then mine else unseen end)
      on conflict do nothing;
      -- In read committed, one that had to wait is tried again. One that we hold already is not.
      exit when found or isolation not like 'read %';
      exit when exists (
        select from i18n_internal.claims where subject @> wanted and case when exclusive then holders else sharers end = mine);
    end loop;
  end loop;
end
$$;


--
-- Name: FUNCTION claim(scope text, names text[], exclusive boolean); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.claim(scope text, names text[], exclusive boolean) IS 'pg-gettext: Locks names, and looks past the snapshot.';


--
-- Name: current_change(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.current_change(OUT change_id bigint, OUT changed_at timestamp with time zone, OUT db_user text, OUT author text) RETURNS record
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
begin
  begin
    if currval('i18n.i18n_history_transaction_seq') = me then
      change_id := currval('i18n.i18n_history_change_seq');
    end if;
  exception when object_not_in_prerequisite_state then null;  -- The session's first change.
  end;
  if change_id is null then
    change_id := nextval('i18n.i18n_history_change_seq');
    perform setval('i18n.i18n_history_transaction_seq', me);
  end if;
  changed_at := now();
  db_user := i18n_lib.role_in_effect();
  author := nullif(current_setting('i18n.author', true), '');
end
$$;


--
-- Name: FUNCTION current_change(OUT change_id bigint, OUT changed_at timestamp with time zone, OUT db_user text, OUT author text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.current_change(OUT change_id bigint, OUT changed_at timestamp with time zone, OUT db_user text, OUT author text) IS 'pg-gettext: The number of this transaction''s change, its time, and who makes it.';


--
-- Name: follow_row_texts(text, text[], text[], text[], text, regclass, anyelement, anyelement); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.follow_row_texts(watch text, table_path text[], keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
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
$_$;


--
-- Name: FUNCTION follow_row_texts(watch text, table_path text[], keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.follow_row_texts(watch text, table_path text[], keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement) IS 'pg-gettext: Lets a row''s translations follow its key and a corrected source, and go with the row.';


--
-- Name: follow_store(text, text[], text[], text, regclass, anyelement, anyelement); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.follow_store(store text, keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET client_min_messages TO 'error'
    AS $_$
declare
  watched record;
  reads_again boolean;
  row_name text;
  old_key text;
  new_key text;
begin
  if not i18n_internal.indexes_here() then
    return;
  elsif event = 'AFTER INSERT STATEMENT' then
    -- Without statistics after a bulk load, the planner would read a whole language for each row.
    perform from pg_class where oid = ('i18n_internal.' || store || '_source')::regclass
      and pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 2 + 1;
    if found then
      -- With a list of columns, the indexes' expressions get no statistics, which pg_stats would show.
      execute (
        select format('analyze (skip_locked) i18n_internal.%I (%s)', store, string_agg(quote_ident(attname), ', '))
        from pg_attribute where attrelid = format('i18n_internal.%I', store)::regclass and attnum > 0 and not attisdropped);
    end if;
    return;
  end if;

  watched := i18n_lib.watched(store, keys, texts);
  if event = 'BEFORE TRUNCATE STATEMENT' and fired_on = coalesce(watched.relation, fired_on) then
    set constraints i18n_internal.settle immediate;
    execute format('truncate i18n_internal.%I', store);
    set constraints i18n_internal.settle deferred;
    return;
  elsif array_position(watched.keys, null) is not null then
    return;
  elsif event = 'BEFORE TRUNCATE STATEMENT' then
    if watched.relation in (select pg_partition_ancestors(fired_on)) and has_table_privilege(fired_on, 'select') then
      execute format('select i18n_internal.%I(%s, null) from %s as source',
        store || '_store', i18n_lib.as_texts('source', watched.keys), fired_on);
    end if;
    return;
  end if;

  -- Another trigger may have changed the row since, so it is read again. The lock refuses a former row
  -- of that key, which an old snapshot still shows. A transaction that only inserts is spared all that:
  -- in serializable, the read would make such transactions fail each other.
  if event <> 'AFTER INSERT ROW' then
    perform set_config('i18n.rows_changed', 'on', true);
  end if;
  reads_again := case when current_setting('i18n.rows_changed', true) = 'on' then i18n_internal.reads_all_rows(watched.relation) end;
  old_key := i18n_lib.as_texts('($1)', watched.keys);
  new_key := i18n_lib.as_texts('($2)', watched.keys);
  foreach row_name in array case event when 'AFTER INSERT ROW' then '{($2)}' when 'AFTER DELETE ROW' then '{($1)}' else '{($1),($2)}' end::text[]
  loop
    execute format('select i18n_internal.%I(%s, %s) where %s', store || '_store',
      case row_name when '($1)' then old_key else new_key end,
      case
        when reads_again then format('(select %s from %s as source where %s limit 1 for key share)', i18n_lib.as_texts('source', watched.texts),
          watched.relation, i18n_lib.same_row('source', row_name, watched.keys, watched.keys))
        when row_name = '($2)' then i18n_lib.as_texts(row_name, watched.texts)
        else 'null'
      end,
      case row_name when '($1)' then old_key || ' <> ' || new_key else 'true' end)
    using old_row, new_row;
  end loop;
end
$_$;


--
-- Name: FUNCTION follow_store(store text, keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.follow_store(store text, keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement) IS 'pg-gettext: Carries a change of an indexed table into its stored texts.';


--
-- Name: follows_translations(regclass); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.follows_translations(store regclass) RETURNS boolean
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  -- A restore of the extension loads the translations with their triggers on, before the stores are whole.
  if current_setting('check_function_bodies')::boolean then
    return i18n_internal.indexes_here();
  end if;
  return i18n_internal.indexes_here() and exists (select from pg_index where indrelid = store and indisreplident and indisvalid);
end
$$;


--
-- Name: FUNCTION follows_translations(store regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.follows_translations(store regclass) IS 'pg-gettext: Whether a store is to be kept up to date here.';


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
    select coalesce(bool_and(relnamespace <> 'i18n_internal'::regnamespace or not (relispartition or relkind = 'p')), false)
    from pg_subscription_rel join pg_class on pg_class.oid = srrelid);
end
$$;


--
-- Name: FUNCTION indexes_here(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.indexes_here() IS 'pg-gettext: False where a subscription or a restore brings the stored texts of indexed tables along.';


--
-- Name: is_outdated(text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.is_outdated(store text) RETURNS boolean
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  source constant record := i18n_internal.source_of(store);
  differs boolean;
begin
  -- One statement has one snapshot, so no writer has to wait for this.
  execute format('select (select sum(hashtextextended(wanted::text, 0)) from (%s) as wanted)
    is distinct from (select sum(hashtextextended(stored::text, 0)) from i18n_internal.%I as stored where %s)',
    source.query, store, case when not row_security_active(source.relation) then 'true'
      else format('exists (select from %s as source where %s)', source.relation, i18n_lib.same_row('source', 'stored', source.keys)) end)
  into differs;
  return differs;
end
$$;


--
-- Name: FUNCTION is_outdated(store text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.is_outdated(store text) IS 'pg-gettext: Compares a store with a fresh computation by a checksum, as far as the owner sees the table.';


--
-- Name: keep_up_with_history(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.keep_up_with_history() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  perform setval('i18n.i18n_history_id_seq', new.id) from i18n.i18n_history_id_seq where last_value <= new.id;
  perform setval('i18n.i18n_history_change_seq', new.change_id) from i18n.i18n_history_change_seq where last_value <= new.change_id;
  return null;
end
$$;


--
-- Name: FUNCTION keep_up_with_history(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.keep_up_with_history() IS 'pg-gettext: Moves a subscriber''s sequences, which replication leaves behind, past the edits that it receives.';


--
-- Name: keeps_names(text, regclass, text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.keeps_names(watch text, relation regclass, columns text[]) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  marked constant record := i18n_lib.watched(watch, '{}', columns);
begin
  return (marked.relation, marked.texts) is not distinct from (relation, columns);
end
$$;


--
-- Name: FUNCTION keeps_names(watch text, relation regclass, columns text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.keeps_names(watch text, relation regclass, columns text[]) IS 'pg-gettext: Whether these are still the names of the marked columns.';


--
-- Name: move_rows(text[], text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.move_rows(old_refs text[], new_refs text[] DEFAULT NULL::text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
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


--
-- Name: FUNCTION move_rows(old_refs text[], new_refs text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.move_rows(old_refs text[], new_refs text[]) IS 'pg-gettext: Gives translations and their history other row_refs, or with none deletes them. That is no edit.';


--
-- Name: normalize(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal."normalize"() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  new.lang := i18n.require_tag(new.lang);
  if tg_table_name = 'i18n_translations' then
    -- copy reads a blank CSV field as null.
    new.trans := coalesce(new.trans, '');
    new.context := coalesce(new.context, '');
  end if;
  return new;
end
$$;


--
-- Name: FUNCTION "normalize"(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal."normalize"() IS 'pg-gettext: Stores de-at as de_AT, and null as empty.';


--
-- Name: normalize_row_text(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.normalize_row_text() RETURNS trigger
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
-- Name: FUNCTION normalize_row_text(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.normalize_row_text() IS 'pg-gettext: Stores a tag and a row_ref in their one form.';


--
-- Name: renamed_sources; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE UNLOGGED TABLE i18n_internal.renamed_sources (
    names text[] NOT NULL,
    digest bytea NOT NULL
);


--
-- Name: TABLE renamed_sources; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.renamed_sources IS 'pg-gettext (config): Digests of corrected sources, for rows that get the correction after rename_source().';


--
-- Name: note_renamed_source(text[], text, text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.note_renamed_source(names text[], old text, new text) RETURNS void
    LANGUAGE sql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    BEGIN ATOMIC
 INSERT INTO i18n_internal.renamed_sources (names, digest)
   VALUES (note_renamed_source.names, i18n.entry_key(note_renamed_source.old, note_renamed_source.new)) ON CONFLICT DO NOTHING;
END;


--
-- Name: FUNCTION note_renamed_source(names text[], old text, new text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.note_renamed_source(names text[], old text, new text) IS 'pg-gettext: Fills renamed_sources.';


--
-- Name: product_3df0b079_follow(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.product_3df0b079_follow() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  -- Most updates change other columns. A "when" clause would keep you from altering these.
  if tg_op = 'UPDATE' then
    begin
      if i18n_internal.keeps_names('product_3df0b079', 'public.product', array['id', 'name'])
        and record_image_eq(row(old.id, old.name), row(new.id, new.name))
      then
        return new;
      end if;
    exception when syntax_error_or_access_rule_violation or invalid_schema_name then null;
    end;
  end if;
  perform i18n_internal.follow_row_texts('product_3df0b079', array['public', 'product'], array['id'], array['name'],
    concat_ws(' ', tg_when, tg_op, tg_level), tg_relid::regclass, old, new);
  return new;
end
$$;


--
-- Name: FUNCTION product_3df0b079_follow(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.product_3df0b079_follow() IS 'pg-gettext (config): Follows a change of the table.';


--
-- Name: reads_all_rows(regclass); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.reads_all_rows(relation regclass) RETURNS boolean
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN (EXISTS (SELECT FROM pg_class WHERE ((pg_class.oid = (reads_all_rows.relation)::oid) AND (NOT row_security_active(pg_class.oid)) AND has_table_privilege(pg_class.oid, 'select'::text) AND has_table_privilege(pg_class.oid, 'update'::text) AND has_schema_privilege(pg_class.relnamespace, 'usage'::text))));


--
-- Name: FUNCTION reads_all_rows(relation regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.reads_all_rows(relation regclass) IS 'pg-gettext: Whether a trigger of ours may read and lock the whole table.';


--
-- Name: record_plural_rule(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.record_plural_rule() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if tg_op = 'TRUNCATE' then
    delete from i18n.i18n_plural_rules where true;
    return null;
  end if;
  insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, old_trans, new_trans)
  select change.*, lang, was.plural_forms, now.plural_forms
  from (select old.lang, old.plural_forms) as was full join (select new.lang, new.plural_forms) as now using (lang),
    i18n_internal.current_change() as change
  where was.plural_forms is distinct from now.plural_forms;
  return null;
end
$$;


--
-- Name: FUNCTION record_plural_rule(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.record_plural_rule() IS 'pg-gettext: Records an edit of a plural rule.';


--
-- Name: record_row_text(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.record_row_text() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  insert into i18n.i18n_row_history (change_id, changed_at, db_user, author, lang, row_ref,
    old_orig, old_trans, old_fuzzy, new_orig, new_trans, new_fuzzy)
  select change.*, lang, row_ref, was.orig, was.trans, was.fuzzy, now.orig, now.trans, now.fuzzy
  from (select old.* where old.trans <> '') as was full join (select new.* where new.trans <> '') as now using (row_ref, lang),
    i18n_internal.current_change() as change
  where (was.orig, was.trans, was.fuzzy) is distinct from (now.orig, now.trans, now.fuzzy);
  return null;
end
$$;


--
-- Name: FUNCTION record_row_text(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.record_row_text() IS 'pg-gettext: Records an edit of one row''s translation.';


--
-- Name: record_translations(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.record_translations() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  change record;
begin
  if not exists (select from changed_rows) then
    return null;
  end if;
  change := i18n_internal.current_change();
  if tg_op = 'INSERT' then
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig, new_trans, new_plurals, new_fuzzy, new_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig, trans, plurals, fuzzy, comment
    from changed_rows;
  elsif tg_op = 'DELETE' then
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig, old_trans, old_plurals, old_fuzzy, old_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig, trans, plurals, fuzzy, comment
    from changed_rows;
  else
    -- A text that moves to another language or source is one removed and one added.
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig,
      old_trans, old_plurals, old_fuzzy, old_comment, new_trans, new_plurals, new_fuzzy, new_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig,
      was.trans, was.plurals, was.fuzzy, was.comment, now.trans, now.plurals, now.fuzzy, now.comment
    from old_rows as was full join changed_rows as now using (lang, context, orig)
    where (was.trans, was.plurals, was.fuzzy, was.comment) is distinct from (now.trans, now.plurals, now.fuzzy, now.comment);
  end if;
  return null;
end
$$;


--
-- Name: FUNCTION record_translations(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.record_translations() IS 'pg-gettext: Records a statement''s edits of the catalog.';


--
-- Name: refresh_routes(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.refresh_routes() RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $$
declare
  former_sets text[];
  rows_written bigint;
begin
  lock table i18n.i18n_translations in row exclusive mode;
  lock table i18n.language_routes in exclusive mode;
  perform i18n_internal.claim('catalog', '{all}', exclusive) from unnest('{t,f}'::boolean[]) as exclusive;
  perform set_config('i18n.turn', 'alone', true);

  former_sets := array(select distinct text_set from i18n.language_routes order by 1);
  with wanted as materialized (table i18n_internal.wanted_routes),
  gone as (delete from i18n.language_routes where lang not in (select lang from wanted))
  insert into i18n.language_routes as route select * from wanted
  on conflict (lang) do update set text_set = excluded.text_set where route.text_set <> excluded.text_set;

  if former_sets <> array(select distinct text_set from i18n.language_routes order by 1) then
    delete from i18n.resolved_texts where text_set <> all (former_sets) or text_set not in (select text_set from i18n.language_routes);
    insert into i18n.resolved_texts select * from i18n_internal.wanted_texts where text_set <> all (former_sets);
    get diagnostics rows_written = row_count;
    perform i18n_internal.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', rows_written);
  end if;
end
$$;


--
-- Name: FUNCTION refresh_routes(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.refresh_routes() IS 'pg-gettext: Keeps all other writers of translations out, and follows a new language or config.';


--
-- Name: refresh_store(text); Type: PROCEDURE; Schema: i18n_internal; Owner: -
--

CREATE PROCEDURE i18n_internal.refresh_store(IN store text)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    AS $_$
declare
  source constant record := i18n_internal.source_of(store);
begin
  execute format('lock table %s, i18n.i18n_translations, i18n.i18n_row_translations in share row exclusive mode', source.relation);
  -- A writer of translations whose snapshot lacks the new rows must fail.
  perform i18n_internal.refresh_routes();
  -- In the order of the key, so that a page of rows has its texts side by side.
  call i18n_internal.run_on_all_rows(source.relation, format('
    delete from i18n_internal.%1$I as stored
    where stored::text in (select present::text from i18n_internal.%1$I as present except select wanted::text from (%2$s) as wanted);
    insert into i18n_internal.%1$I select * from (%2$s except table i18n_internal.%1$I) as missing order by key_1', store, source.query));
end
$_$;


--
-- Name: PROCEDURE refresh_store(IN store text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON PROCEDURE i18n_internal.refresh_store(IN store text) IS 'pg-gettext: Corrects a store. Writes only what differs.';


--
-- Name: replace_row_text(text, text, text[], text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]) RETURNS boolean
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: FUNCTION replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]) IS 'pg-gettext: Replaces or removes the translation of a row that the caller has been able to read, if it is the expected one.';


--
-- Name: resolve(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.resolve() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  batches refcursor;
  batch record;
  text_sets text[] collate "C";
  rows_written bigint := 0;
begin
  -- A subscription or a restore may bring the derived tables along.
  if current_setting('session_replication_role') = 'replica' and array(
    select relname from pg_subscription_rel join pg_class on oid = srrelid
    where relnamespace = 'i18n'::regnamespace and relname in ('i18n_translations', 'resolved_texts')) <> '{i18n_translations}'
  then
    return null;
  elsif tg_op = 'TRUNCATE' then
    perform i18n_internal.refresh_routes();
    delete from i18n.i18n_translations where true;
    perform i18n_internal.refresh_routes();
    return null;
  elsif tg_level = 'ROW' then
    open batches for select lang, array[context] as contexts, array[orig] as origs
      from (select old.* union select new.*) as changed where lang is not null;
  elsif not exists (select from changed_rows) then
    return null;
  elsif tg_op = 'UPDATE' then
    open batches for select lang, array_agg(context) as contexts, array_agg(orig) as origs
      from (select *, row_number() over () / 10000 as number
        from (select lang, context, orig from changed_rows union select lang, context, orig from old_rows) as both_rows) as changed
      group by lang, number;
  else
    open batches for select lang, array_agg(context) as contexts, array_agg(orig) as origs
      from (select *, row_number() over () / 10000 as number from changed_rows) as changed group by lang, number;
  end if;

  loop
    fetch batches into batch;
    exit when not found;
    -- Until the routes are ours to share, they may change, and a new language has none.
    for attempt in 1 .. 3 loop
      text_sets := array(select distinct text_set from i18n.language_routes where batch.lang = any (string_to_array(text_set, ' ')));
      exit when text_sets <> '{}' and current_setting('i18n.turn', true) <> '' or attempt = 3;
      perform i18n.lock_strings(null, null, array[batch.lang]);
    end loop;
    -- The statement holds its rows already, so it must not ask for the lock that upd_tx() takes before
    -- a row. It locks each string within each text set, which also keeps unrelated languages apart.
    perform i18n.lock_strings(array_agg(orig), array_agg(text_set || chr(4) || context))
    from unnest(text_sets) as text_set, unnest(batch.contexts, batch.origs) as entry (context, orig);

    with fresh as (
      select sets.text_set, i18n.lookup_key(entry.context collate "C") as context_key,
        i18n.lookup_key(entry.orig collate "C") as orig_key, best.lang, best.trans
      from unnest(text_sets) as sets (text_set)
      cross join unnest(batch.contexts, batch.origs) as entry (context, orig)
      left join lateral (
        select step.lang, own.trans
        from string_to_table(sets.text_set collate "default", ' ') with ordinality as step (lang, place),
        lateral (
          select own.trans, own.fuzzy from i18n.i18n_translations as own
          where own.lang = step.lang and i18n.entry_key(own.context, own.orig) = i18n.entry_key(entry.context, entry.orig)
          limit 1
        ) as own
        where own.trans <> '' and not own.fuzzy
        order by step.place limit 1
      ) as best on true
    ),
    withdrawn as (
      delete from i18n.resolved_texts where ctid = any (array(
        select (
          select resolved.ctid from i18n.resolved_texts as resolved
          where (resolved.text_set, resolved.context_key, resolved.orig_key) = (fresh.text_set, fresh.context_key, fresh.orig_key))
        from fresh where fresh.trans is null))
    )
    insert into i18n.resolved_texts as resolved select * from fresh where trans is not null
    on conflict (orig_key, text_set, context_key) do update set lang = excluded.lang, trans = excluded.trans
    where (resolved.lang, resolved.trans) <> (excluded.lang, excluded.trans);

    if to_regproc('i18n_internal.retranslate_strings') is not null then
      perform i18n_internal.retranslate_strings(batch.lang, batch.contexts, batch.origs);
    end if;
    rows_written := rows_written + cardinality(batch.origs);
  end loop;
  close batches;

  -- After a single write, only now and then.
  if rows_written > 1 or date_part('microseconds', clock_timestamp())::integer % 13 = 0 then
    perform i18n_internal.analyze_if_changed('i18n.i18n_translations', 'lang, context, fuzzy', rows_written);
    perform i18n_internal.analyze_if_changed('i18n.resolved_texts', 'text_set, context_key, orig_key', rows_written);
  end if;
  notify i18n_catalog;
  return null;
end
$$;


--
-- Name: FUNCTION resolve(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.resolve() IS 'pg-gettext: Carries a change of translations into the derived tables, and notifies channel i18n_catalog.';


--
-- Name: retranslate_row(text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.retranslate_row(row_ref text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  perform i18n_internal.v_product_c4f4e28d_refresh((i18n.row_ref_parts(row_ref))[4:])
  where starts_with(row_ref, 'row:["public","product",') and i18n_internal.follows_translations('i18n_internal.v_product_c4f4e28d');
end
$$;


--
-- Name: FUNCTION retranslate_row(row_ref text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.retranslate_row(row_ref text) IS 'pg-gettext (config): Follows a change of a row''s own translations.';


--
-- Name: retranslate_strings(text, text[], text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.retranslate_strings(changed_lang text, contexts text[], origs text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if changed_lang = any (array['de', 'pl']) then
    perform i18n_internal.v_product_c4f4e28d_retranslate(contexts, origs)
    where i18n_internal.follows_translations('i18n_internal.v_product_c4f4e28d');
  end if;
end
$$;


--
-- Name: FUNCTION retranslate_strings(changed_lang text, contexts text[], origs text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.retranslate_strings(changed_lang text, contexts text[], origs text[]) IS 'pg-gettext (config): Follows a change of these strings'' translations in one language.';


--
-- Name: row_refs(text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.row_refs(prefix text) RETURNS SETOF text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  if to_regclass('i18n.i18n_row_history') is null then
    return query select distinct row_ref from i18n.i18n_row_translations where row_ref ^@ prefix;
  else
    return query select row_ref from i18n.i18n_row_translations where row_ref ^@ prefix
      union select row_ref from i18n.i18n_row_history where row_ref ^@ prefix;
  end if;
end
$$;


--
-- Name: FUNCTION row_refs(prefix text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.row_refs(prefix text) IS 'pg-gettext: The row_refs with this start that have a translation or a history.';


--
-- Name: run_on_all_rows(regclass, text); Type: PROCEDURE; Schema: i18n_internal; Owner: -
--

CREATE PROCEDURE i18n_internal.run_on_all_rows(IN relation regclass, IN statement text)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
begin
  -- Rows that a policy hides from the owner have texts too. No one else sees this change.
  if row_security_active(relation) then
    statement := format('alter table %1$s no force row level security; %2$s; alter table %1$s force row level security',
      relation, statement);
  end if;
  execute statement;
end
$_$;


--
-- Name: PROCEDURE run_on_all_rows(IN relation regclass, IN statement text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON PROCEDURE i18n_internal.run_on_all_rows(IN relation regclass, IN statement text) IS 'pg-gettext: Runs a statement of the owner''s past "force row level security".';


--
-- Name: sees_all_rows(regclass); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.sees_all_rows(relation regclass) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    AS $$begin return not pg_catalog.row_security_active(relation); end$$;


--
-- Name: FUNCTION sees_all_rows(relation regclass); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.sees_all_rows(relation regclass) IS 'pg-gettext: Whether no row-level security applies to this reader of the table.';


--
-- Name: as_texts(text, text[]); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.as_texts(row_name text, columns text[]) RETURNS text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  parts text[];
  name text;
begin
  foreach name in array columns loop
    parts := parts || coalesce('i18n.key_text(' || row_name || '.' || quote_ident(name) || ') collate pg_catalog."C"', 'null');
  end loop;
  return format('(array[%s]::pg_catalog.text[] collate pg_catalog."default")', array_to_string(parts, ', '));
end
$$;


--
-- Name: FUNCTION as_texts(row_name text, columns text[]); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.as_texts(row_name text, columns text[]) IS 'pg-gettext: SQL for these columns of a row, as an array of texts.';


--
-- Name: watched(text, text[], text[]); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.watched(watch text, configured_keys text[], configured_texts text[], OUT relation regclass, OUT keys text[], OUT texts text[]) RETURNS record
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
declare
  names text[] := configured_keys || configured_texts;
  marked record;
  present text[] := array_fill(null::text, array[cardinality(names)]);
begin
  for place in 1 .. cardinality(names) loop
    -- The name is the newest, whatever the snapshot.
    select stxrelid, (pg_identify_object_as_address(refclassid, refobjid, refobjsubid)).object_names[3] as name into marked
    from pg_statistic_ext join pg_depend on (classid, objid) = (pg_statistic_ext.tableoid, oid) and refobjsubid > 0
    where (stxname, stxnamespace) = ((watch || '_' || place)::name collate "C", 'i18n_internal'::regnamespace);
    relation := coalesce(marked.stxrelid::regclass, relation);
    present[place] := marked.name;
  end loop;
  names := case when relation is null then names else present end;
  keys := names[:cardinality(configured_keys)];
  texts := names[cardinality(configured_keys) + 1:];
end
$$;


--
-- Name: FUNCTION watched(watch text, configured_keys text[], configured_texts text[], OUT relation regclass, OUT keys text[], OUT texts text[]); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.watched(watch text, configured_keys text[], configured_texts text[], OUT relation regclass, OUT keys text[], OUT texts text[]) IS 'pg-gettext: What the marked table and columns are called now. Null for one that was dropped.';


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
    declared.collect,
    declared.max_length,
    declared.searched,
    declared.is_unique,
    declared.store
   FROM ( VALUES ('public'::text,'colour'::text,'v_colour'::text,'name'::text,'l10n_name'::text,''::text,'{}'::text[],false,false,false,NULL::boolean,NULL::integer,false,false,NULL::text), ('public'::text,'colour'::text,'v_colour'::text,'name'::text,'wine'::text,'wine'::text,'{}'::text[],false,false,false,NULL::boolean,NULL::integer,false,false,NULL::text), ('public'::text,'product'::text,'v_product'::text,'name'::text,'l10n_name'::text,''::text,ARRAY['id'::text],true,true,true,NULL::boolean,NULL::integer,false,false,'v_product_c4f4e28d'::text)) declared(table_schema, table_name, view_name, column_name, translated_name, context, key_columns, per_row, indexed, writable, collect, max_length, searched, is_unique, store);


--
-- Name: VIEW v_declared_columns; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_declared_columns IS 'pg-gettext: The translated columns of the config.';


--
-- Name: source_of(text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.source_of(wanted_store text, OUT relation regclass, OUT keys text[], OUT query text) RETURNS record
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    BEGIN ATOMIC
 SELECT watched.relation,
     watched.keys,
     format('select %s, wanted.* from %s as source, i18n_internal.%I(%s, %s) as wanted'::text, ( SELECT string_agg(format('source.%I as key_%s'::text, part.name, part.place), ', '::text) AS string_agg
            FROM unnest(watched.keys) WITH ORDINALITY part(name, place)), watched.relation, (source_of.wanted_store || '_wanted'::text), i18n_lib.as_texts('source'::text, watched.keys), ( SELECT string_agg((COALESCE(('source.'::text || quote_ident(name.name)), 'null'::text) || '::text collate "default"'::text), ', '::text) AS string_agg
            FROM unnest(watched.texts) name(name))) AS format
    FROM ( SELECT min(v_declared_columns.key_columns) AS min,
             array_agg(v_declared_columns.column_name) AS array_agg
            FROM i18n.v_declared_columns
           WHERE (v_declared_columns.store = source_of.wanted_store)) declared(keys, texts),
     LATERAL i18n_lib.watched(source_of.wanted_store, declared.keys, declared.texts) watched(relation, keys, texts);
END;


--
-- Name: FUNCTION source_of(wanted_store text, OUT relation regclass, OUT keys text[], OUT query text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.source_of(wanted_store text, OUT relation regclass, OUT keys text[], OUT query text) IS 'pg-gettext: A store''s table and key, and the query for what it should hold.';


--
-- Name: stores_are_sent(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.stores_are_sent() RETURNS boolean
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN (EXISTS (SELECT FROM (pg_subscription_rel JOIN pg_class ON ((pg_class.oid = pg_subscription_rel.srrelid))) WHERE ((pg_class.relnamespace = ('i18n_internal'::regnamespace)::oid) AND (pg_class.relispartition OR (pg_class.relkind = 'p'::"char")))));


--
-- Name: FUNCTION stores_are_sent(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.stores_are_sent() IS 'pg-gettext: Whether a publisher fills the stores, new ones too.';


--
-- Name: track_update(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.track_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  state constant jsonb := i18n_lib.update_state(tg_argv[0], pg_trigger_depth(), case when tg_when = 'BEFORE' then tg_argv[1]::jsonb end);
begin
  -- With a second scan of the view, the rows may have gone to the wrong one.
  if tg_when = 'AFTER' and state ? 'rows' and state -> 'scans' <> '1' then
    raise exception 'could not update view %, because a row was changed meanwhile', tg_table_name
      using errcode = 'serialization_failure', hint = 'Try again, or update the table itself.';
  end if;
  return null;
end
$$;


--
-- Name: FUNCTION track_update(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.track_update() IS 'pg-gettext: Starts and ends the state of an update, and notes the translated columns that it sets.';


--
-- Name: v_product_c4f4e28d_follow(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_c4f4e28d_follow() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  -- While the columns have the names of the config, a transaction that only inserts needs no dynamic SQL.
  if tg_op = 'INSERT' and tg_level = 'ROW' and current_setting('i18n.rows_changed', true) is distinct from 'on' then
    declare
      row_key text[];
      sources text[];
    begin
      begin
        row_key := case when i18n_internal.keeps_names('v_product_c4f4e28d', 'public.product', array['id', 'name']) then array[i18n.key_text(new.id) collate pg_catalog."C"] end;
        sources := array[i18n.key_text(new.name) collate pg_catalog."C"];
      exception when syntax_error_or_access_rule_violation or invalid_schema_name then row_key := null;
      end;
      if row_key is not null and i18n_internal.indexes_here() then
        perform i18n_internal.v_product_c4f4e28d_store(row_key, sources);
        return new;
      end if;
    end;
  end if;

  -- Most updates change other columns. A "when" clause would keep you from altering these.
  if tg_op = 'UPDATE' then
    begin
      if i18n_internal.keeps_names('v_product_c4f4e28d', 'public.product', array['id', 'name'])
        and record_image_eq(row(old.id, old.name), row(new.id, new.name))
      then
        return new;
      end if;
    exception when syntax_error_or_access_rule_violation or invalid_schema_name then null;
    end;
  end if;
  perform i18n_internal.follow_store('v_product_c4f4e28d', array['id'], array['name'],
    concat_ws(' ', tg_when, tg_op, tg_level), tg_relid::regclass, old, new);
  return new;
end
$$;


--
-- Name: FUNCTION v_product_c4f4e28d_follow(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_c4f4e28d_follow() IS 'pg-gettext (config): Follows a change of the table.';


--
-- Name: v_product_c4f4e28d_refresh(text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_c4f4e28d_refresh(row_key text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  changed i18n_internal.v_product_c4f4e28d;
begin
  changed.key_1 := i18n_lib.parse_key(row_key[1], changed.key_1);
  select * into changed from i18n_internal.v_product_c4f4e28d as stored where lang = '' and i18n_lib.same_key(stored.key_1, changed.key_1) for no key update;
  perform i18n_internal.v_product_c4f4e28d_store(array[i18n.key_text(changed.key_1) collate pg_catalog."C"], array[changed.text_1]);
end
$$;


--
-- Name: FUNCTION v_product_c4f4e28d_refresh(row_key text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_c4f4e28d_refresh(row_key text[]) IS 'pg-gettext (config): Resolves one row again.';


--
-- Name: v_product_c4f4e28d_retranslate(text[], text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_c4f4e28d_retranslate(contexts text[], origs text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  origs_1 constant text[] collate "default" := array(
    select orig from unnest(contexts, origs) as entry (context, orig) where context = '');
  changed i18n_internal.v_product_c4f4e28d;
begin
  -- The rows before the claim: a writer who holds one of them will want the claim next.
  perform from i18n_internal.v_product_c4f4e28d as stored where lang = '' and (text_1 = any (origs_1))
  order by array[i18n.key_text(stored.key_1) collate pg_catalog."C"] for no key update;
  perform i18n_internal.claim('v_product_c4f4e28d', array(
    select context || ' ' || orig from unnest(contexts, origs) as entry (context, orig) where context = any (array[''])), exclusive => true);
  for changed in select * from i18n_internal.v_product_c4f4e28d where lang = '' and (text_1 = any (origs_1)) for no key update loop
    perform i18n_internal.v_product_c4f4e28d_store(array[i18n.key_text(changed.key_1) collate pg_catalog."C"], array[changed.text_1]);
  end loop;
end
$$;


--
-- Name: FUNCTION v_product_c4f4e28d_retranslate(contexts text[], origs text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_c4f4e28d_retranslate(contexts text[], origs text[]) IS 'pg-gettext (config): Resolves the rows with these source texts again.';


--
-- Name: v_product_c4f4e28d_settle(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_c4f4e28d_settle() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  strings constant text[] := array_remove(array[' ' || nullif(new.text_1, old.text_1)], null);
begin
  if strings <> '{}' then
    perform i18n_internal.claim('v_product_c4f4e28d', strings, exclusive => false);
    -- In repeatable read, the claim has failed if there is anything new to see.
    if current_setting('transaction_isolation') like 'read %' then
      perform from i18n_internal.v_product_c4f4e28d_wanted(array[i18n.key_text(new.key_1) collate pg_catalog."C"] collate "default", new.text_1) as wanted
      where (select row(stored.text_1, stored.lang_1) is distinct from row(wanted.text_1, wanted.lang_1)
        from i18n_internal.v_product_c4f4e28d as stored where stored.lang = wanted.lang and i18n_lib.same_key(stored.key_1, new.key_1));
      if found then
        perform i18n_internal.v_product_c4f4e28d_refresh(array[i18n.key_text(new.key_1) collate pg_catalog."C"]);
      end if;
    end if;
    perform from i18n.i18n_row_translations
    where row_ref in (i18n.row_ref('public', 'product', 'name', i18n.key_text(new.key_1) collate pg_catalog."C")) and tg_op = 'INSERT' for key share;
  end if;
  return null;
end
$$;


--
-- Name: FUNCTION v_product_c4f4e28d_settle(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_c4f4e28d_settle() IS 'pg-gettext (config): At commit, takes in the translations that a row''s new source texts have got meanwhile.';


--
-- Name: v_product_c4f4e28d_store(text[], text[]); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_c4f4e28d_store(row_key text[], sources text[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  changed i18n_internal.v_product_c4f4e28d;
begin
  changed.key_1 := i18n_lib.parse_key(row_key[1], changed.key_1);
  if num_nulls(changed.key_1) > 0 then
    return;
  elsif sources is null then
    delete from i18n_internal.v_product_c4f4e28d as stored where i18n_lib.same_key(stored.key_1, changed.key_1);
  else
    -- The source comes first and is always written, so that the writers of this row take turns on it.
    insert into i18n_internal.v_product_c4f4e28d as stored
    select changed.key_1, wanted.* from i18n_internal.v_product_c4f4e28d_wanted(row_key, sources[1] collate "default") as wanted
    on conflict (key_1, lang) do update set key_1 = excluded.key_1, text_1 = excluded.text_1, lang_1 = excluded.lang_1
    where stored.lang = '' or record_image_ne(row(stored.*), row(excluded.*));
  end if;
end
$$;


--
-- Name: FUNCTION v_product_c4f4e28d_store(row_key text[], sources text[]); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_c4f4e28d_store(row_key text[], sources text[]) IS 'pg-gettext (config): Stores the texts of one row, or with null removes them.';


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

COMMENT ON TABLE i18n.language_routes IS 'pg-gettext: Derived. The text set of a language and its children.';


--
-- Name: v_product_c4f4e28d_wanted(text[], text); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.v_product_c4f4e28d_wanted(row_key text[], source_1 text) RETURNS TABLE(lang text, text_1 text, lang_1 text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT (served.lang COLLATE "C") AS lang,
     COALESCE(best_1.trans, v_product_c4f4e28d_wanted.source_1) AS "coalesce",
     best_1.lang
    FROM (( VALUES (''::text,NULL::text,NULL::text[]), ('de'::text,( SELECT language_routes.text_set
                    FROM i18n.language_routes
                   WHERE (language_routes.lang = 'de'::text)),ARRAY['de'::text]), ('pl'::text,( SELECT language_routes.text_set
                    FROM i18n.language_routes
                   WHERE (language_routes.lang = 'pl'::text)),ARRAY['pl'::text])) served(lang, text_set, chain)
      LEFT JOIN LATERAL ( SELECT best.trans,
             best.lang
            FROM ( SELECT found.trans,
                     found.lang,
                     array_position(served.chain, found.lang) AS place
                    FROM ( SELECT own.trans,
                             own.lang,
                             false AS "?column?"
                            FROM i18n.i18n_row_translations own
                           WHERE ((own.row_ref = i18n.row_ref(VARIADIC ARRAY['public'::text, 'product'::text, 'name'::text, (v_product_c4f4e28d_wanted.row_key)[1]])) AND (own.orig = (v_product_c4f4e28d_wanted.source_1 COLLATE "default")) AND (own.trans <> ''::text) AND (NOT own.fuzzy))
                         UNION ALL
                          SELECT shared.trans,
                             shared.lang,
                             true
                            FROM i18n.resolved_texts shared
                           WHERE ((shared.orig_key = i18n.lookup_key((v_product_c4f4e28d_wanted.source_1 COLLATE "C"))) AND (shared.text_set = served.text_set) AND (shared.context_key = ''::text))) found(trans, lang, is_shared)
                   ORDER BY (array_position(served.chain, found.lang)), found.is_shared
                  LIMIT 1) best
           WHERE (best.place IS NOT NULL)) best_1 ON (true));
END;


--
-- Name: FUNCTION v_product_c4f4e28d_wanted(row_key text[], source_1 text); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.v_product_c4f4e28d_wanted(row_key text[], source_1 text) IS 'pg-gettext (config): What is to be stored for a row. The empty language has the source texts.';


--
-- Name: write_through(); Type: FUNCTION; Schema: i18n_internal; Owner: -
--

CREATE FUNCTION i18n_internal.write_through() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
declare
  state constant pg_catalog.jsonb := i18n_lib.update_state(tg_argv[0], pg_catalog.pg_trigger_depth());
  plan record := i18n_lib.write_plan(tg_relid::pg_catalog.regclass, tg_argv[1]::pg_catalog.text[], tg_op, state, old, new);
  is_overtaken boolean;
  loses_update boolean;
  latest pg_catalog.text;
  row_key pg_catalog.text[];
  origs pg_catalog.text[];
  shown pg_catalog.jsonb;
begin
  if plan.lock_sql is not null then
    execute plan.lock_sql into is_overtaken, loses_update, latest using old;
    if is_overtaken and (state operator(pg_catalog.->>) 'scans') operator(pg_catalog.=) '0' then
      perform i18n_lib.update_state(tg_argv[0], pg_catalog.pg_trigger_depth(), pg_catalog.jsonb_build_object('rows',
        coalesce(state operator(pg_catalog.->) 'rows', '[]') operator(pg_catalog.||) pg_catalog.to_jsonb(latest)));
      return null;
    elsif loses_update then
      raise exception 'could not update view %, because the same columns of the row were changed meanwhile', tg_table_name
        using errcode = 'serialization_failure', hint = 'Try again, or update the table itself.';
    end if;
  end if;

  execute plan.write_sql into row_key, origs using old, new;
  if row_key is null then
    return null;
  elsif tg_op operator(pg_catalog.=) 'DELETE' then
    return old;
  end if;

  if pg_catalog.cardinality(origs) operator(pg_catalog.>) 0 then
    execute pg_catalog.format('select pg_catalog.to_jsonb(shown.*) from (%s) as shown', plan.read_sql) into shown using row_key;
    perform i18n_lib.store_written_texts(plan.texts, row_key, origs, shown);
  end if;
  perform 'PRAGMA:disable:other_warnings';  -- plpgsql_check cannot know the row's type.
  execute plan.read_sql into new using row_key;
  return new;
end
$$;


--
-- Name: FUNCTION write_through(); Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON FUNCTION i18n_internal.write_through() IS 'pg-gettext: Passes a write of a view to its table, and a translated column to the translations.';


--
-- Name: alphabetical(anyelement, integer, jsonb, text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.alphabetical(view_row anyelement, page_size integer DEFAULT NULL::integer, after jsonb DEFAULT NULL::jsonb, column_name text DEFAULT NULL::text) RETURNS SETOF anyelement
    LANGUAGE sql STABLE ROWS 100
    AS $$select * from i18n.alphabetical(view_row, page_size, after, column_name)$$;


--
-- Name: FUNCTION alphabetical(view_row anyelement, page_size integer, after jsonb, column_name text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.alphabetical(view_row anyelement, page_size integer, after jsonb, column_name text) IS 'pg-gettext: For views and functions that were made before alphabetical() had a filter.';


--
-- Name: alphabetical_query(regtype, jsonb, text, jsonb); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.alphabetical_query(view_type regtype, after jsonb, wanted_column text, filter jsonb DEFAULT NULL::jsonb) RETURNS text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $_$
declare
  view_id constant regclass := to_regclass(view_type::text);
  view_path constant text[] collate "default" := parse_ident(view_id::text, false);
  listed record;
  relation regclass;
  translated name[];
  source text;
  sorted_text text;
  lang text;
  sort_collation text;
  key_name text;
  key_type regtype;
  names name[];
  types regtype[];
  sorting text[];
  bounds text[];
  complete boolean := true;
begin
  select table_schema, table_name, view_name, translated_name, key_columns, store into listed
  from i18n.v_declared_columns
  where array[table_schema, view_name] = view_path and translated_name = coalesce(wanted_column, translated_name)
  limit 1;
  if not found then
    raise exception '% is no translated view, or has no translated column %', view_type, quote_nullable(wanted_column)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.alphabetical(null::v_product, 80).';
  end if;

  relation := to_regclass(format('%I.%I', listed.table_schema, listed.table_name));
  if listed.key_columns = '{}' then
    listed.key_columns := array(
      select attname::text from pg_constraint, unnest(conkey) with ordinality as part (number, place), pg_attribute
      where conrelid = relation and contype = 'p' and (attrelid, attnum) = (conrelid, part.number)
      order by place);
  end if;

  select array_agg(attname order by attnum), array_agg(atttypid order by attnum) into names, types
  from pg_attribute where attrelid = view_id;
  lang := i18n.current_language();
  source := format('%s as shown where true', view_id);
  sorted_text := format('shown.%I', listed.translated_name);
  if listed.store is not null then
    lang := i18n_lib.current_indexed_language();
    -- With the language as a constant, the planner sees one partition and its order.
    if listed.key_columns <@ names::text[] and i18n_lib.may_read_store(listed.store) then
      translated := array(select translated_name from i18n.v_declared_columns where store = listed.store);
      sorted_text := 'stored.text_' || array_position(translated, listed.translated_name::name);
      source := format('* from %s', view_id);
      -- The table is planned much faster than the view. It serves if the view only adds the texts to its columns.
      if has_table_privilege(view_id, 'select') and array(select name from unnest(names) as name where name <> all (translated)) = array(
        select attname from pg_rewrite join pg_depend on (classid, objid) = (pg_rewrite.tableoid, pg_rewrite.oid)
        join pg_attribute on (attrelid, attnum) = (refobjid, refobjsubid) where (ev_class, refobjid) = (view_id, relation) order by attnum)
      then
        select format('%s from %s', string_agg(
          format('%s as %I', coalesce('stored.text_' || array_position(translated, name), 'shown.' || quote_ident(name)), name), ', '), relation)
        into source from unnest(names) as name;
      end if;
      -- With a filter it may also start from the few rows that pass, and sort them.
      source := format('i18n_lib.%I as stored cross join lateral (select %s as shown where %s %s) as shown
        where stored.lang operator(pg_catalog.=) %L', listed.store, source, i18n_lib.same_row('shown', 'stored', listed.key_columns),
        case when filter is null then 'offset 0' end, lang);
    end if;
  end if;

  sort_collation := i18n.collation_for(nullif(lang, ''));
  sorting := array[i18n_lib.sort_text(sorted_text, sort_collation)];
  bounds := array[i18n_lib.sort_text(quote_nullable(after ->> listed.translated_name), sort_collation)];
  for place in 1 .. cardinality(listed.key_columns) loop
    key_name := listed.key_columns[place];
    key_type := types[array_position(names, key_name::name)];
    complete := complete and key_type is not null and after ->> key_name is not null;
    continue when key_type is null;
    sorting := sorting || i18n_lib.sort_key(
      case when sorted_text like 'stored.%' then 'stored.key_' || place else format('shown.%I', key_name) end, key_type);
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
  return format('select shown.* from %s and %s order by %s limit $1',
    source, i18n_lib.filter_condition(view_id, filter), array_to_string(sorting, ', '));
end
$_$;


--
-- Name: FUNCTION alphabetical_query(view_type regtype, after jsonb, wanted_column text, filter jsonb); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.alphabetical_query(view_type regtype, after jsonb, wanted_column text, filter jsonb) IS 'pg-gettext: The query that alphabetical() runs, with $1 for the size of the page.';


--
-- Name: blanks(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.blanks() RETURNS text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  blanks text := E' \t\n\r\f' || chr(11);
  blank text;
begin
  -- In UTF-8: U+0085, U+00A0, U+1680, U+2000 to U+200B, U+2028, U+2029, U+202F, U+205F, U+2060, U+3000, U+FEFF.
  foreach blank in array '{c285, c2a0, e19a80, e28080, e28081, e28082, e28083, e28084, e28085, e28086, e28087, e28088,
    e28089, e2808a, e2808b, e280a8, e280a9, e280af, e2819f, e281a0, e38080, efbbbf}'::text[]
  loop
    -- There, a byte of a blank may as well be part of a letter.
    exit when getdatabaseencoding() = 'SQL_ASCII';
    begin
      blanks := blanks || convert_from(decode(blank, 'hex'), 'UTF8');
    exception when untranslatable_character or undefined_function then null;
    end;
  end loop;
  return blanks;
end
$$;


--
-- Name: FUNCTION blanks(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.blanks() IS 'pg-gettext: The white space that this database''s encoding has.';


--
-- Name: built_in_plural_rule(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.built_in_plural_rule(tag text) RETURNS i18n.i18n_plural_rules
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  -- The headers are constants, so a session parses each at most once.
  case coalesce(split_part(i18n_lib.language_table('aliases') ->> tag, '_', 1), tag) collate "C"
    when 'af', 'ast', 'az', 'bg', 'bn', 'ca', 'da', 'de', 'el', 'en', 'eo', 'es', 'et', 'eu',
         'fi', 'fo', 'fur', 'fy', 'gl', 'gsw', 'gu', 'he', 'hi', 'hu', 'ia', 'it', 'ka', 'kn',
         'ku', 'lb', 'ml', 'mn', 'mr', 'nb', 'nds', 'ne', 'nl', 'nn', 'no', 'or', 'pa', 'ps',
         'pt', 'rm', 'si', 'so', 'sq', 'sv', 'sw', 'ta', 'te', 'tk', 'tr', 'ur', 'xh', 'zu',
         'an', 'asa', 'bal', 'bem', 'bez', 'brx', 'ce', 'cgg', 'chr', 'ckb', 'dv', 'ee', 'ha',
         'haw', 'ie', 'io', 'jgo', 'jmc', 'kaj', 'kcg', 'kk', 'kkj', 'kl', 'ks', 'ksb', 'ky',
         'lg', 'lij', 'lld', 'mas', 'mgo', 'nah', 'nd', 'nnh', 'nr', 'ny', 'nyn', 'om', 'os',
         'pap', 'rof', 'rwk', 'saq', 'sc', 'scn', 'sd', 'sdh', 'seh', 'sn', 'ss', 'ssy', 'st',
         'syr', 'teo', 'tig', 'tn', 'ts', 'ug', 'uz', 've', 'vec', 'vo', 'vun', 'wae', 'xog',
         'yi' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n != 1);');
    when 'bo', 'id', 'ja', 'jv', 'km', 'ko', 'lo', 'ms', 'my', 'th', 'vi', 'yue', 'zh', 'bm',
         'dz', 'hnj', 'ig', 'ii', 'jbo', 'kde', 'kea', 'lkt', 'nqo', 'osa', 'sah', 'ses',
         'sg', 'su', 'to', 'tpi', 'wo', 'yo' then
      return i18n_lib.parse_plural_forms('nplurals=1; plural=0;');
    when 'am', 'br', 'fa', 'fil', 'fr', 'hy', 'kab', 'ln', 'mg', 'oc', 'pt_BR', 'ti', 'tl',
         'wa', 'ak', 'as', 'bho', 'csw', 'doi', 'ff', 'guw', 'kok', 'nso', 'pcm' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n > 1);');
    when 'is', 'mk' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n%10!=1 || n%100==11);');
    when 'be', 'bs', 'hr', 'ru', 'sr', 'uk' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'csb', 'pl' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'cs', 'sk' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;');
    when 'lv' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);');
    when 'lt' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'ro' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;');
    when 'ga', 'iu', 'naq', 'sat', 'se', 'sma', 'smi', 'smj', 'smn', 'sms' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;');
    when 'sl', 'dsb', 'hsb' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);');
    when 'gd' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=(n==1 || n==11) ? 0 : (n==2 || n==12) ? 1 : (n>2 && n<20) ? 2 : 3;');
    when 'mt' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3;');
    when 'cy' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5;');
    when 'ar', 'ars' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;');
    when 'ceb' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n==1 || n==2 || n==3) || n%10!=4 && n%10!=6 && n%10!=9 ? 0 : 1;');
    when 'tzm' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=n<=1 || n>=11 && n<=99 ? 0 : 1;');
    when 'prg' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n%10==0 || n%100>=11 && n%100<=19 ? 0 : n%10==1 && n%100!=11 ? 1 : 2;');
    when 'lag' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : (n==0 || n==1) && n!=0 ? 1 : 2;');
    when 'blo', 'cv', 'ksh' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;');
    when 'shi' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 || n==1 ? 0 : n>=2 && n<=10 ? 1 : 2;');
    when 'sgs' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n!=2 && n%10>=2 && n%10<=9 && !(n%100>=11 && n%100<=19) ? 2 : 3;');
    when 'gv' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n%10==1 ? 0 : n%10==2 ? 1 : (n%100==0 || n%100==20 || n%100==40 || n%100==60 || n%100==80) ? 2 : 3;');
    when 'kw' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : (n%100==2 || n%100==22 || n%100==42 || n%100==62 || n%100==82) || n%1000==0 && (n%100000>=1000 && n%100000<=20000 || n%100000==40000 || n%100000==60000 || n%100000==80000) || n!=0 && n%1000000==100000 ? 2 : (n%100==3 || n%100==23 || n%100==43 || n%100==63 || n%100==83) ? 3 : n!=1 && (n%100==1 || n%100==21 || n%100==41 || n%100==61 || n%100==81) ? 4 : 5;');
    else
      return null;
  end case;
end
$$;


--
-- Name: FUNCTION built_in_plural_rule(tag text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.built_in_plural_rule(tag text) IS 'pg-gettext: The usual plural rule of this very tag, or of the language that it is an alias of. Else null.';


--
-- Name: check_written_text(jsonb, text, text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.check_written_text(item jsonb, source_text text, tag text) RETURNS void
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  name constant text := quote_ident(item ->> 'translated_name');
  relation constant regclass := (item ->> 'relation')::oid;
begin
  if coalesce(source_text, '') = '' then
    raise exception 'column % has no source text that % could translate', quote_ident(item ->> 'column_name'), name
      using errcode = 'null_value_not_allowed', hint = 'Write both columns.';
  elsif not has_table_privilege('i18n.i18n_translations', 'insert') then
    raise exception 'permission denied to write the translated column %', name
      using errcode = 'insufficient_privilege', hint = 'Only translators may. Leave it as it was.';
  elsif tag is null then
    raise exception 'no language is chosen for the translated column %', name
      using errcode = 'null_value_not_allowed', hint = 'Set i18n.lang, or call i18n.force_curr_lang().';
  elsif item -> 'per_row' = 'false' and item -> 'collect' <> 'true' and (not i18n.collects_by_default(relation)
    or item -> 'collect' = 'false' and not has_column_privilege('public', relation, item ->> 'column_name', 'select')
      and not exists (select from i18n.i18n_translations where orig = source_text collate "default" and context = item ->> 'context'))
  then
    raise exception 'column % needs perRow: its texts would enter the catalog, which every reader sees', name
      using errcode = 'object_not_in_prerequisite_state', hint = 'Set "perRow": true, or "collect": true if they are no secret.';
  end if;
end
$$;


--
-- Name: FUNCTION check_written_text(item jsonb, source_text text, tag text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.check_written_text(item jsonb, source_text text, tag text) IS 'pg-gettext: Names what keeps a written text from being stored.';


--
-- Name: column_values(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.column_values() RETURNS TABLE(context text, orig text, per_row boolean)
    LANGUAGE plpgsql STABLE SECURITY DEFINER ROWS 10000
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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


--
-- Name: FUNCTION column_values(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.column_values() IS 'pg-gettext: The present values of the columns that collect() reads, and whether only perRow columns have them.';


--
-- Name: columns_read(regclass, regclass); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.columns_read(target regclass, relation regclass) RETURNS text[]
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  return array(
    select attname::text from pg_attribute
    where attrelid = relation and attnum in (
      select refobjsubid from pg_rewrite join pg_depend on (classid, objid) = (pg_rewrite.tableoid, oid)
      where (ev_class, rulename, refobjid) = (target, '_RETURN', relation))
    order by attnum);
end
$$;


--
-- Name: FUNCTION columns_read(target regclass, relation regclass); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.columns_read(target regclass, relation regclass) IS 'pg-gettext: What the columns that a view reads are called in its table now.';


--
-- Name: current_indexed_language(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.current_indexed_language() RETURNS text
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $_$
declare
  -- What each tag is served that is not served the same as its parent. The empty tag is all others.
  served constant pg_catalog.jsonb := '{"":"","de":"de","deu":"de","ger":"de","gsw":"de","pl":"pl","pol":"pl"}'::pg_catalog.jsonb;
  tag pg_catalog.text collate pg_catalog."C" := pg_catalog.current_setting('i18n.lang', true);
begin
  if (tag operator(pg_catalog.<>) '') is not true then
    select chosen.lang into tag from i18n.i18n_curr_lang as chosen
    where chosen.db_user operator(pg_catalog.=) i18n_lib.role_in_effect()::pg_catalog.name;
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
-- Name: FUNCTION current_indexed_language(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.current_indexed_language() IS 'pg-gettext (config): The first language of this reader''s chain that is in the config. Empty for the source.';


--
-- Name: i18n_history; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_history (
    id bigint NOT NULL,
    change_id bigint NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    db_user text NOT NULL,
    author text,
    lang text NOT NULL,
    context text,
    orig text,
    old_trans text,
    new_trans text,
    old_plurals text[],
    new_plurals text[],
    old_fuzzy boolean,
    new_fuzzy boolean,
    old_comment text,
    new_comment text
);


--
-- Name: TABLE i18n_history; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_history IS 'pg-gettext: The edits of the catalog and of the plural rules. Read v_history.';


--
-- Name: COLUMN i18n_history.orig; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_history.orig IS 'Null for a plural rule, whose header stands in old_trans and new_trans.';


--
-- Name: i18n_history_id_seq; Type: SEQUENCE; Schema: i18n; Owner: -
--

CREATE SEQUENCE i18n.i18n_history_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: i18n_history_id_seq; Type: SEQUENCE OWNED BY; Schema: i18n; Owner: -
--

ALTER SEQUENCE i18n.i18n_history_id_seq OWNED BY i18n.i18n_history.id;


--
-- Name: i18n_row_history; Type: TABLE; Schema: i18n; Owner: -
--

CREATE TABLE i18n.i18n_row_history (
    id bigint DEFAULT nextval('i18n.i18n_history_id_seq'::regclass) NOT NULL,
    change_id bigint NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    db_user text NOT NULL,
    author text,
    lang text NOT NULL,
    row_ref text NOT NULL COLLATE pg_catalog."C",
    old_orig text,
    new_orig text,
    old_trans text,
    new_trans text,
    old_fuzzy boolean,
    new_fuzzy boolean
);


--
-- Name: TABLE i18n_row_history; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TABLE i18n.i18n_row_history IS 'pg-gettext: The edits of the translations of single rows. Read v_history.';


--
-- Name: edited_row_texts(bigint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.edited_row_texts(change bigint) RETURNS bigint
    LANGUAGE sql STABLE SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN (SELECT count(DISTINCT ROW(i18n_row_history.row_ref, i18n_row_history.lang)) AS count FROM i18n.i18n_row_history WHERE (i18n_row_history.change_id = edited_row_texts.change));


--
-- Name: FUNCTION edited_row_texts(change bigint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.edited_row_texts(change bigint) IS 'pg-gettext: How many texts of rows a change has, hidden ones too.';


--
-- Name: filter_condition(regclass, jsonb); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.filter_condition(view_id regclass, filter jsonb) RETURNS text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
declare
  operators constant jsonb :=
    '{"eq": "=", "neq": "<>", "lt": "<", "lte": "<=", "gt": ">", "gte": ">=", "like": "~~", "ilike": "~~*", "in": "=", "contains": "@>"}'::jsonb;
  hint constant text := 'Write it like {"category_id": 3, "price": {"gte": 5, "lt": 20}, "colour": ["red", "blue"]}.';
  conditions text[] := '{true}'::text[];
  test record;
  comparison text;
begin
  if jsonb_typeof(filter) not in ('object', 'null') then
    raise exception 'the filter % is no JSON object', filter using errcode = 'invalid_parameter_value', hint = hint;
  end if;
  for test in
    select entry.key as name, tests.key as operator, tests.value, pg_type.oid as type, typcategory,
      coalesce(nullif(typbasetype, 0), pg_type.oid) as base_type
    from jsonb_each(nullif(filter, 'null')) as entry
    left join jsonb_each(case jsonb_typeof(entry.value) when 'object' then entry.value
      when 'array' then jsonb_build_object('in', entry.value) else jsonb_build_object('eq', entry.value) end) as tests on true
    left join pg_attribute on attrelid = view_id and attname::text = entry.key collate "C"
    left join pg_type on pg_type.oid = atttypid
  loop
    if test.type is null then
      raise exception 'the filter names a column %, which % does not have', quote_ident(test.name), view_id
        using errcode = 'undefined_column';
    end if;
    continue when test.operator is null;
    if not operators ? test.operator then
      raise exception 'the filter has an unknown operator "%" for column %', test.operator, quote_ident(test.name)
        using errcode = 'invalid_parameter_value',
          hint = format('There are %s.', (select string_agg(name, ', ') from jsonb_object_keys(operators) as name));
    elsif test.operator = 'in' and jsonb_typeof(test.value) <> 'array' then
      raise exception 'the filter''s "in" for column % needs an array', quote_ident(test.name)
        using errcode = 'invalid_parameter_value', hint = hint;
    end if;

    -- A type of an extension, such as citext, has operators of its own.
    comparison := format('shown.%I operator(%s.%s) ', test.name, coalesce((
        select min(oprnamespace::regnamespace::text) from pg_operator join pg_type on (pg_type.oid, typnamespace) = (oprleft, oprnamespace)
        where oprname = (operators ->> test.operator)::name and oprleft = test.base_type), 'pg_catalog'),
      operators ->> test.operator);
    conditions := conditions || case
      when test.value = 'null' and test.operator in ('eq', 'neq') then
        format('shown.%I is %s null', test.name, case test.operator when 'neq' then 'not' end)
      when test.operator = 'in' then format('(%s any (%L) or %L and shown.%I is null)',
        comparison, array(select jsonb_array_elements_text(test.value)), test.value @> '[null]', test.name)
      when test.base_type = 'jsonb'::regtype then comparison || quote_literal(test.value)
      when test.typcategory = 'A' and jsonb_typeof(test.value) = 'array' then
        comparison || quote_literal(array(select jsonb_array_elements_text(test.value)))
      else comparison || quote_nullable(test.value #>> '{}')
    end;
  end loop;
  return array_to_string(conditions, ' and ');
end
$$;


--
-- Name: FUNCTION filter_condition(view_id regclass, filter jsonb); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.filter_condition(view_id regclass, filter jsonb) IS 'pg-gettext: SQL for a filter on the row "shown" of a view. Names are checked, and values are quoted.';


--
-- Name: has_translations(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.has_translations(tag text) RETURNS boolean
    LANGUAGE plpgsql STABLE SECURITY DEFINER PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
begin
  return exists (select from i18n.i18n_translations where lang = tag collate "default" and trans <> '' and not fuzzy)
    or exists (select from i18n.i18n_row_translations where lang = tag collate "default" and trans <> '' and not fuzzy);
end
$$;


--
-- Name: FUNCTION has_translations(tag text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.has_translations(tag text) IS 'pg-gettext: Whether this very language has a translation, in the catalog or of a row.';


--
-- Name: is_guarded(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.is_guarded(store text) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  return exists (
    select from pg_class
    where (relname, relnamespace) = ((store || '_texts')::name, 'i18n_internal'::regnamespace) and reloptions is not null);
end
$$;


--
-- Name: FUNCTION is_guarded(store text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.is_guarded(store text) IS 'pg-gettext: Whether a policy on the store follows that of its table.';


--
-- Name: language_table(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.language_table(name text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    RETURN (SELECT jsonb_object_agg(key.key, btrim(split_part(entry.entry, ':'::text, 1))) AS jsonb_object_agg FROM string_to_table(translate(CASE language_table.name WHEN 'aliases'::text THEN 'af: afr, ak: aka fat tw twi, am: amh, ar: ara arb, as: asm, az: aze azj, ba: bak, be:
      bel, bg: bul, bho: bh bih, bn: ben, br: bre, bs: bos, bua: bxr, ca: cat, cs: ces cze, cv: chv, cy: cym wel,
      da: dan, de: deu ger, doi: dgo, ee: ewe, el: ell gre, en: eng, eo: epo, es: spa, et: ekk est, eu: baq eus, fa:
      fas per pes, fa_AF: drw prs tnf, fi: fin, fil: tgl tl, fo: fao, fr: fra fre, fy: fry, ga: gle, gd: gla, gl:
      glg, gu: guj prp, ha: hau, he: heb iw, hi: hin, hr: hrv scr, hu: hun, hy: arm hye, ia: ina, id: in ind, ie:
      ile, ig: ibo, ii: iii, is: ice isl, it: ita, ja: jpn, jv: jav jw, ka: geo kat, kk: kaz, km: khm, kn: kan, ko:
      kor, kok: gom, ks: kas, ku: kmr kur, ky: kir, lb: ltz, lo: lao, lt: lit, lv: lav lvs, mi: mao mri, mk: mac
      mkd, ml: mal, mn: drh khk mon, mr: mar, ms: may msa zsm, mt: mlt, my: bur mya, ne: nep npi, nl: dut nld, nn:
      nno no_nyn no_nynorsk, no: nor, oc: oci, om: gaz orm, or: ori ory, pa: pan, pl: pol, ps: pbu pus, pt: por, qu:
      que quz, raj: mup, rm: roh, ro: mo mol ron rum, ru: rus, rw: kin, sa: cls san, sc: src srd, sd: snd, si: sin,
      sk: slk slo, sl: slv, so: som, sq: alb als sqi, sr: hbs scc sh srp, sr_ME: cnr, st: sot, su: sun, sv: swe, sw:
      swa swh, sw_CD: swc, syr: cld, ta: tam, te: tel, tg: tgk, th: tha, ti: tir, tk: tuk, tn: tsn, to: ton, tr:
      tur, tt: tat, ug: uig, uk: ukr, ur: urd, uz: uzb uzn, vi: vie, wo: wol, xh: xho, yi: ji, yo: yor, yue: zh_yue,
      za: zha zyb, zh: chi cmn zh_cmn zh_guoyu zho, zu: zul, en_GB: en_UK'::text WHEN 'parents'::text THEN 'en_001: en_150 en_AG en_AI en_AU en_BB en_BM en_BS en_BW en_BZ en_CC en_CK en_CM en_CX
      en_CY en_DG en_DM en_ER en_FJ en_FK en_FM en_GB en_GD en_GG en_GH en_GI en_GM en_GS en_GY en_HK en_ID en_IE
      en_IL en_IM en_IN en_IO en_JE en_JM en_KE en_KI en_KN en_KY en_LC en_LR en_LS en_MG en_MO en_MS en_MT en_MU
      en_MV en_MW en_MY en_NA en_NF en_NG en_NR en_NU en_NZ en_PG en_PK en_PN en_PW en_RW en_SB en_SC en_SD en_SG
      en_SH en_SL en_SS en_SX en_SZ en_TC en_TK en_TO en_TT en_TV en_TZ en_UG en_VC en_VG en_VU en_WS en_ZA en_ZM
      en_ZW, en_150: en_AT en_BE en_CH en_CZ en_DE en_DK en_EE en_ES en_FI en_FR en_GE en_HU en_IT en_LT en_LV en_NL
      en_NO en_PL en_PT en_RO en_SE en_SI en_SK en_UA, es_419: es_AR es_BO es_BR es_BZ es_CL es_CO es_CR es_CU es_DO
      es_EC es_GT es_HN es_JP es_MX es_NI es_PA es_PE es_PR es_PY es_SV es_US es_UY es_VE, no: nb nn, pt_PT: pt_AO
      pt_CH pt_CV pt_FR pt_GQ pt_GW pt_LU pt_MO pt_MZ pt_ST pt_TL, zh_HK: zh_MO'::text WHEN 'foreign parents'::text THEN 'en_IN: hi_Latn, fr_HT: ht'::text WHEN 'scripts'::text THEN 'Adlm: Adlm, Arab: Arab apc ar ars az_IQ az_IR bal bal_Arab bgn bqi ckb fa ha_CM ha_SD
      kk_AF kk_CN kk_IR kk_MN ks ks_Arab ku_IQ ku_IR ku_LB ky_CN lrc ms_CC mzn pa_PK ps sd sd_Arab sdh skr tg_PK trw
      ug ur uz_AF @arab @arabic, Armn: Armn hy, Avst: Avst ae, Beng: Beng as bn mni mni_Beng @bengali, Cakm: Cakm
      ccp, Cans: Cans cr csw iu oj, Cher: Cher chr, Copt: Copt cop, Cyrl: Cyrl ab av az_RU ba be bg bua ce cu cv kaa
      kaa_Cyrl kk kk_Cyrl ku_AM ku_AZ ku_GE ku_TM kv ky mdf mk mn myv os ru sah sr sr_Cyrl tg tt tyv ug_KZ ug_MN uk
      uz_CN @cyrillic @cyrl, Deva: Deva bgc bho brx doi hi kok kok_Deva mai mr ne pi_IN raj sa sd_IN suz suz_Deva
      xnr @deva @devanagari, Dsrt: Dsrt, Ethi: Ethi am byn gez ti tig wal, Geor: Geor ka lzz_GE, Glag: Glag, Grek:
      Grek el, Gujr: Gujr gu, Guru: Guru pa pa_Guru, Hans: Hans yue_CN zh zh_Hans, Hant: Hant lzh yue yue_Hant zh_AU
      zh_BN zh_GB zh_GF zh_HK zh_ID zh_MO zh_PA zh_PF zh_PH zh_SR zh_TH zh_TW zh_US zh_VN, Hebr: Hebr he yi, Hmnp:
      Hmnp hnj hnj_Hmnp mww mww_Hmnp, Jpan: Jpan ja, Khmr: Khmr km, Khoj: Khoj, Knda: Knda kn, Kore: Kore ko, Laoo:
      Laoo lo, Latn: Latn az_Latn bs_Latn cnr ff_Latn hbs ku_Latn kxv_Latn ky_TR pi_Latn sh sr_ME sr_RO sr_TR
      su_Latn uz_Latn @ijekavianlatin @iqtelif @latin @latn @roman, Mlym: Mlym ml, Mong: Mong mn_CN, Mtei: Mtei,
      Mymr: Mymr my pi_MM shn, Nkoo: Nkoo nqo, Olck: Olck sat sat_Olck, Orya: Orya or, Osge: Osge osa, Rohg: Rohg
      rhg rhg_Rohg, Shaw: Shaw @shaw, Sind: Sind, Sinh: Sinh pi_LK si, Sunu: Sunu, Syrc: Syrc syr, Taml: Taml ta,
      Tavt: Tavt blt, Telu: Telu te, Tfng: Tfng shi shi_Tfng zgh, Thaa: Thaa dv, Thai: Thai pi_TH th, Tibt: Tibt bo
      dz, Vaii: Vaii vai vai_Vaii, Yiii: Yiii ii, Aran: Aran, Bopo: Bopo, Brai: Brai, Hang: Hang, Hani: Hani, Hira:
      Hira, Kana: Kana, Piqd: Piqd'::text WHEN 'spellings'::text THEN 'bh: bho, in: id, iw: he, ji: yi, jw: jv, mo: ro, tl: fil, tw: ak, nb: no, no: nb,
      @arabic: Arab, @bengali: Beng, @cyrillic: Cyrl, @devanagari: Deva, @latin: Latn, @shaw: Shaw, sr@latn:
      sr_Latn, tt@iqtelif: tt_Latn, zh_CN: zh_Hans, zh_TW: zh_Hant'::text WHEN 'likely'::text THEN '1: af_ZA ar_EG az_AZ be_BY bn_BD ca_ES da_DK de_DE ee_GH el_GR en_US es_ES fa_IR fi_FI
      fo_FO fr_FR ga_IE ha_NG hr_HR hu_HU it_IT ko_KR ku_TR lt_LT ms_MY ne_NP nl_NL ps_AF pt_BR qu_PE ro_RO ru_RU
      sk_SK sl_SI so_SO sq_AL sr_RS st_ZA sv_SE sw_TZ ta_IN tk_TM tn_ZA tr_TR uk_UA ur_PK vec_IT yo_NG yrl_BR yue_HK
      zh_CN, 2: en_GB es_MX'::text ELSE NULL::text END, (chr(10) || chr(13)), '  '::text), ','::text) entry(entry), LATERAL string_to_table(split_part(entry.entry, ':'::text, 2), ' '::text) key(key) WHERE (key.key <> ''::text));


--
-- Name: FUNCTION language_table(name text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.language_table(name text) IS 'pg-gettext: Facts about tags: entries "value: key key", as a map.';


--
-- Name: may_read_store(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.may_read_store(store text) RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
declare
  first_mark constant name collate "C" := store || '_0';
  last_mark constant name collate "C" := store || '_:';
begin
  return coalesce((
    select bool_and(has_column_privilege(stxrelid, refobjsubid::smallint, 'select') and has_schema_privilege(relnamespace, 'usage')
      and (not row_security_active(stxrelid) or i18n_lib.is_guarded(store)))
    from pg_statistic_ext as mark
    join pg_depend on (classid, objid) = (mark.tableoid, mark.oid) and refobjsubid > 0
    join pg_class on pg_class.oid = stxrelid
    where stxnamespace = 'i18n_internal'::regnamespace and stxname between first_mark and last_mark), false);
end
$$;


--
-- Name: FUNCTION may_read_store(store text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.may_read_store(store text) IS 'pg-gettext: Whether the stored texts show you no more than their table does.';


--
-- Name: sees_row(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.sees_row(row_ref text) RETURNS boolean
    LANGUAGE plpgsql STABLE COST 1e-45
    AS $$
begin
  if pg_catalog.to_regprocedure('i18n.row_source(pg_catalog.text)') is null then
    return false;
  end if;
  return i18n.row_source(row_ref) is not null;
end
$$;


--
-- Name: FUNCTION sees_row(row_ref text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.sees_row(row_ref text) IS 'pg-gettext: Whether you may see the text that a row_ref names.';


--
-- Name: edits; Type: VIEW; Schema: i18n_lib; Owner: -
--

CREATE VIEW i18n_lib.edits AS
 SELECT edit.id,
    edit.change_id,
    edit.changed_at,
    edit.db_user,
    edit.author,
    edit.lang,
    edit.context,
    edit.orig,
    edit.row_ref,
    edit.old_trans,
    edit.new_trans,
    edit.old_plurals,
    edit.new_plurals,
    edit.old_fuzzy,
    edit.new_fuzzy,
    edit.old_comment,
    edit.new_comment,
    edit.old_orig
   FROM ( SELECT i18n_history.id,
            i18n_history.change_id,
            i18n_history.changed_at,
            i18n_history.db_user,
            i18n_history.author,
            i18n_history.lang,
            i18n_history.context,
            i18n_history.orig,
            (NULL::text COLLATE "C") AS row_ref,
            i18n_history.old_trans,
            i18n_history.new_trans,
            i18n_history.old_plurals,
            i18n_history.new_plurals,
            i18n_history.old_fuzzy,
            i18n_history.new_fuzzy,
            i18n_history.old_comment,
            i18n_history.new_comment,
            NULL::text AS old_orig
           FROM i18n.i18n_history
        UNION ALL
         SELECT i18n_row_history.id,
            i18n_row_history.change_id,
            i18n_row_history.changed_at,
            i18n_row_history.db_user,
            i18n_row_history.author,
            i18n_row_history.lang,
            NULL::text,
                CASE
                    WHEN i18n_lib.sees_row(i18n_row_history.row_ref) THEN COALESCE(i18n_row_history.new_orig, i18n_row_history.old_orig)
                    ELSE NULL::text
                END AS "case",
            i18n_row_history.row_ref,
                CASE
                    WHEN i18n_lib.sees_row(i18n_row_history.row_ref) THEN i18n_row_history.old_trans
                    ELSE NULL::text
                END AS "case",
                CASE
                    WHEN i18n_lib.sees_row(i18n_row_history.row_ref) THEN i18n_row_history.new_trans
                    ELSE NULL::text
                END AS "case",
            NULL::text[],
            NULL::text[],
            i18n_row_history.old_fuzzy,
            i18n_row_history.new_fuzzy,
            NULL::text,
            NULL::text,
                CASE
                    WHEN i18n_lib.sees_row(i18n_row_history.row_ref) THEN i18n_row_history.old_orig
                    ELSE NULL::text
                END AS "case"
           FROM i18n.i18n_row_history) edit
  WHERE ((edit.row_ref IS NULL) OR i18n_lib.sees_row(edit.row_ref));


--
-- Name: VIEW edits; Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON VIEW i18n_lib.edits IS 'pg-gettext: The history as it is stored, as far as you may see it.';


--
-- Name: net_edits(bigint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.net_edits(change bigint) RETURNS SETOF i18n_lib.edits
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT DISTINCT ON (edits.lang, edits.context, named.entry, edits.row_ref) edits.id,
     edits.change_id,
     edits.changed_at,
     edits.db_user,
     edits.author,
     edits.lang,
     edits.context,
     last_value(edits.orig) OVER life AS last_value,
     edits.row_ref,
     edits.old_trans,
     last_value(edits.new_trans) OVER life AS last_value,
     edits.old_plurals,
     last_value(edits.new_plurals) OVER life AS last_value,
     edits.old_fuzzy,
     last_value(edits.new_fuzzy) OVER life AS last_value,
     edits.old_comment,
     last_value(edits.new_comment) OVER life AS last_value,
     edits.old_orig
    FROM i18n_lib.edits,
     LATERAL ( SELECT (
                 CASE
                     WHEN (edits.row_ref IS NULL) THEN edits.orig
                     ELSE NULL::text
                 END COLLATE "C") AS "case") named(entry)
   WHERE (edits.change_id = net_edits.change)
   WINDOW life AS (PARTITION BY edits.lang, edits.context, named.entry, edits.row_ref ORDER BY edits.id ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
   ORDER BY edits.lang, edits.context, named.entry, edits.row_ref, edits.id;
END;


--
-- Name: FUNCTION net_edits(change bigint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.net_edits(change bigint) IS 'pg-gettext: Each text of a change once, as it was before and after.';


--
-- Name: overtaken_rows(anyelement, text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.overtaken_rows(sample anyelement, view_key text) RETURNS SETOF anyelement
    LANGUAGE plpgsql STABLE COST 1 ROWS 1 PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  state constant jsonb := i18n_lib.update_state(view_key, pg_trigger_depth() + 1);
begin
  if state ? 'scans' then
    perform i18n_lib.update_state(view_key, pg_trigger_depth() + 1, jsonb_build_object('scans', (state -> 'scans')::integer + 1));
    if state -> 'scans' = '0' and state ? 'rows' then
      return query execute format('select * from unnest($1::%s[])', pg_typeof(sample))
      using array(select jsonb_array_elements_text(state -> 'rows'));
    end if;
  end if;
end
$_$;


--
-- Name: FUNCTION overtaken_rows(sample anyelement, view_key text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.overtaken_rows(sample anyelement, view_key text) IS 'pg-gettext: The rows that the running update of a view has to compute again. For a reader, none.';


--
-- Name: own_chain(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.own_chain(tag text) RETURNS text[]
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  parents constant text[] := coalesce(i18n.lineage(i18n.normalize_tag(tag) collate "C"), '{}');
begin
  return parents || array(select jsonb_array_elements_text(i18n.configured_fallbacks() -> unnest(parents)))
    || array(select unnest(i18n.lineage(i18n_lib.language_table('foreign parents') ->> unnest(parents))));
end
$$;


--
-- Name: FUNCTION own_chain(tag text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.own_chain(tag text) IS 'pg-gettext: A tag''s lineage and its fallbacks. Empty for no tag.';


--
-- Name: parse_key(text, anyelement); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.parse_key(content text, sample anyelement, OUT value anyelement) RETURNS anyelement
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
-- Name: FUNCTION parse_key(content text, sample anyelement, OUT value anyelement); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.parse_key(content text, sample anyelement, OUT value anyelement) IS 'pg-gettext: The reverse of key_text, in the type of a null sample. Null if the type has no such value.';


--
-- Name: parse_plural_forms(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.parse_plural_forms(header text) RETURNS i18n.i18n_plural_rules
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
    select * into postfix, problem from i18n_lib.plural_postfix(expression);
  end if;
  if problem is not null then
    raise exception 'Plural-Forms % is not valid: %', quote_nullable(left(header, 200)), problem
      using errcode = 'invalid_parameter_value', hint = 'Write one like nplurals=2; plural=(n != 1);';
  end if;
  return (null::text, header, form_count::integer, postfix);
end
$$;


--
-- Name: FUNCTION parse_plural_forms(header text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.parse_plural_forms(header text) IS 'pg-gettext: The rule that a Plural-Forms header states, or an error. Nothing of it is run as code.';


--
-- Name: plural_postfix(text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.plural_postfix(expression text, OUT postfix text[], OUT problem text) RETURNS record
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
-- Name: FUNCTION plural_postfix(expression text, OUT postfix text[], OUT problem text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.plural_postfix(expression text, OUT postfix text[], OUT problem text) IS 'pg-gettext: The tokens of a plural expression with each operator after its operands, or what is wrong with it.';


--
-- Name: progress_counts(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.progress_counts() RETURNS TABLE(lang text, state text, texts bigint)
    LANGUAGE plpgsql STABLE ROWS 20
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET work_mem TO '64MB'
    SET enable_mergejoin TO 'off'
    SET jit TO 'off'
    AS $_$
#variable_conflict use_column
declare
  langs constant text[] := array(select i18n.reported_languages());
  contexts text[];
  origs text[];
  weights integer[];
begin
  -- How v_sources differs from the keys. With that apart, the large join can run in parallel.
  with present as materialized (select * from i18n_lib.column_values()),
  known as (
    -- A few values are looked up. Many are joined with all keys.
    select found.* from present, lateral (
      select * from i18n.i18n_keys where i18n.entry_key(context, orig) = i18n.entry_key(present.context, present.orig) limit 1
    ) as found
    where (select count(*) from present) <= 20000
    union all
    select * from i18n.i18n_keys where (select count(*) from present) > 20000
  )
  select array_agg(context), array_agg(orig), array_agg(case when per_row then -1 else 1 end) into contexts, origs, weights
  from present left join known using (context, orig)
  where case when per_row then known.id is not null and known.plural is null
      and not exists (select from unnest(known.locations) as place where place !~ '^database:')
    else known.id is null end;

  return query
  select lang, 'total', (select count(*) from i18n.i18n_keys) + (select coalesce(sum(weight), 0) from unnest(weights) as weight)
  from unnest(langs) as lang;
  return query
  select lang, case when fuzzy then 'fuzzy' else 'translated' end, count(*)
  from i18n.i18n_translations join i18n.i18n_keys using (context, orig) where trans <> '' group by lang, fuzzy;
  return query
  select lang, case when fuzzy then 'fuzzy' else 'translated' end, sum(weight)
  from i18n.i18n_translations join unnest(contexts, origs, weights) as differing (context, orig, weight) using (context, orig)
  where trans <> '' and weights is not null group by lang, fuzzy;

  if exists (select from i18n.v_declared_columns where per_row) then
    -- Each row's text counts as translated, and each gap takes that back.
    return query execute $rows$
      select lang, state, texts
      from unnest($1) as lang, unnest('{total,translated}'::text[]) as state, (select count(*) from i18n.v_row_texts) as counted (texts)
      union all
      select lang, moved.*
      from (select lang, state, count(*) from i18n.v_missing_translations where row_ref is not null group by 1, 2) as gaps,
        lateral (values (state, count), ('translated', -count)) as moved
    $rows$ using langs;
  end if;
end
$_$;


--
-- Name: FUNCTION progress_counts(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.progress_counts() IS 'pg-gettext: The numbers that v_progress adds up.';


--
-- Name: read_row_texts(text, text, text, text[]); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[]) RETURNS SETOF record
    LANGUAGE plpgsql STABLE ROWS 10000
    AS $_$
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
$_$;


--
-- Name: FUNCTION read_row_texts(table_schema text, table_name text, column_name text, key_columns text[]); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[]) IS 'pg-gettext: One column''s texts with their row_ref. None if you may not read it.';


--
-- Name: readers_chain(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.readers_chain() RETURNS text[]
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$begin return i18n.language_chain(i18n.current_language()); end$$;


--
-- Name: FUNCTION readers_chain(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.readers_chain() IS 'pg-gettext: The languages that serve you, best first.';


--
-- Name: ref_part(anyelement); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.ref_part(value anyelement) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$select pg_catalog.left(pg_catalog.substr(pg_catalog.to_json(i18n.key_text(value))::pg_catalog.text, 2), -1)$$;


--
-- Name: FUNCTION ref_part(value anyelement); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.ref_part(value anyelement) IS 'pg-gettext: A key''s value as it stands between the quotes of a row_ref.';


--
-- Name: ref_part(smallint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.ref_part(value smallint) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION ref_part(value smallint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.ref_part(value smallint) IS 'pg-gettext: The same for a type that needs no escapes.';


--
-- Name: ref_part(integer); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.ref_part(value integer) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION ref_part(value integer); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.ref_part(value integer) IS 'pg-gettext: The same for a type that needs no escapes.';


--
-- Name: ref_part(bigint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.ref_part(value bigint) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION ref_part(value bigint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.ref_part(value bigint) IS 'pg-gettext: The same for a type that needs no escapes.';


--
-- Name: ref_part(uuid); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.ref_part(value uuid) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (value)::text;


--
-- Name: FUNCTION ref_part(value uuid); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.ref_part(value uuid) IS 'pg-gettext: The same for a type that needs no escapes.';


--
-- Name: writes_all_languages(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.writes_all_languages(OUT is_free boolean) RETURNS boolean
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  is_free := to_regprocedure('i18n_lib.own_languages(name)') is null;
  if not is_free then
    execute 'select i18n_lib.own_languages() is null' into is_free;
  end if;
end
$$;


--
-- Name: FUNCTION writes_all_languages(OUT is_free boolean); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.writes_all_languages(OUT is_free boolean) IS 'pg-gettext: False if roles.byLanguage limits you.';


--
-- Name: rename_row_source(text, text, text, boolean); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.rename_row_source(old text, new text, scope text, as_draft boolean) RETURNS bigint
    LANGUAGE sql
    BEGIN ATOMIC
 SELECT i18n_internal.note_renamed_source(ARRAY[v_declared_columns.table_schema, v_declared_columns.table_name, v_declared_columns.column_name], rename_row_source.old, rename_row_source.new) AS note_renamed_source
    FROM i18n.v_declared_columns
   WHERE (v_declared_columns.per_row AND (v_declared_columns.context = rename_row_source.scope) AND (NOT rename_row_source.as_draft) AND i18n_lib.writes_all_languages());
 SELECT count(*) FILTER (WHERE i18n.upd_row_tx(own.row_ref, own.lang, own.trans, rename_row_source.new, (own.fuzzy OR rename_row_source.as_draft))) AS count
    FROM i18n.v_row_translations own
   WHERE ((own.translated_orig = rename_row_source.old) AND (own.orig = rename_row_source.new) AND own.stale AND ((i18n.row_ref_parts(own.row_ref))[:3] IN ( SELECT ARRAY[v_declared_columns.table_schema, v_declared_columns.table_name, v_declared_columns.column_name] AS "array"
            FROM i18n.v_declared_columns
           WHERE (v_declared_columns.per_row AND (v_declared_columns.context = rename_row_source.scope)))));
END;


--
-- Name: FUNCTION rename_row_source(old text, new text, scope text, as_draft boolean); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.rename_row_source(old text, new text, scope text, as_draft boolean) IS 'pg-gettext: The share of rename_source() for the rows that you may see.';


--
-- Name: resolved_text(text, text, text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.resolved_text(wanted_orig text, wanted_set text, wanted_context text) RETURNS text
    LANGUAGE plpgsql STABLE STRICT COST 20 PARALLEL SAFE
    AS $$
declare
  found_text pg_catalog.text;
begin
  select trans into found_text from i18n.resolved_texts
  where orig_key operator(pg_catalog.=) wanted_orig and text_set operator(pg_catalog.=) wanted_set
    and context_key operator(pg_catalog.=) wanted_context;
  return found_text;
end
$$;


--
-- Name: FUNCTION resolved_text(wanted_orig text, wanted_set text, wanted_context text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.resolved_text(wanted_orig text, wanted_set text, wanted_context text) IS 'pg-gettext: The text under a key of resolved_texts, or null.';


--
-- Name: revert_catalog(bigint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.revert_catalog(change bigint, OUT reverted bigint, OUT spared bigint) RETURNS record
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    SET plan_cache_mode TO 'force_custom_plan'
    AS $$
begin
  perform i18n.lock_strings(array_agg(orig), array_agg(context), array_agg(distinct lang))
  from i18n_lib.edits where change_id = change and row_ref is null and orig is not null having count(*) > 0;

  -- Each write compares for itself, and so also spares what plain SQL changes while it waits.
  with edit as materialized (
    select net.*, own.id as own_id,
      i18n_lib.text_state(old_trans, old_plurals, old_fuzzy, old_comment) as before,
      i18n_lib.text_state(new_trans, new_plurals, new_fuzzy, new_comment) as after
    from i18n_lib.net_edits(change) as net
    left join lateral (
      select id from i18n.i18n_translations as own
      where own.lang = net.lang and i18n.entry_key(own.context, own.orig) = i18n.entry_key(net.context, net.orig) limit 1
    ) as own on true
    where row_ref is null and net.orig is not null
      and (old_trans, old_plurals, old_fuzzy, old_comment) is distinct from (new_trans, new_plurals, new_fuzzy, new_comment)
  ),
  removed as (
    delete from i18n.i18n_translations as own using edit
    where own.id = own_id and old_trans is null and (own.lang, own.context, own.orig) = (edit.lang, edit.context, edit.orig)
      and i18n_lib.text_state(trans, plurals, fuzzy, comment) is not distinct from after
    returning before, after
  ),
  replaced as (
    update i18n.i18n_translations as own set (trans, plurals, fuzzy, comment) = (old_trans, old_plurals, old_fuzzy, old_comment) from edit
    where own.id = own_id and old_trans is not null and (own.lang, own.context, own.orig) = (edit.lang, edit.context, edit.orig)
      and i18n_lib.text_state(trans, plurals, fuzzy, comment) is not distinct from after
    returning before, after
  ),
  restored as (
    insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment)
    select lang, context, orig, old_trans, old_plurals, old_fuzzy, old_comment from edit
    where own_id is null and old_trans is not null and after is null
    on conflict do nothing
    returning i18n_lib.text_state(trans, plurals, fuzzy, comment), null::text[]
  )
  select count(*), (select count(*) from edit where before is distinct from after) - count(*) into reverted, spared
  from (table removed union all table replaced union all table restored) as done where before is distinct from after;
end
$$;


--
-- Name: FUNCTION revert_catalog(change bigint, OUT reverted bigint, OUT spared bigint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.revert_catalog(change bigint, OUT reverted bigint, OUT spared bigint) IS 'pg-gettext: The share of revert() for the catalog.';


--
-- Name: revert_plural_rules(bigint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.revert_plural_rules(change bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  edit record;
begin
  for edit in
    select lang, (array_agg(old_plural_forms order by id))[1] as before, (array_agg(new_plural_forms order by id desc))[1] as after
    from i18n.v_plural_rule_history where change_id = change and 'plurals' = any (i18n.features()) group by lang order by lang
  loop
    if edit.before is null then
      delete from i18n.i18n_plural_rules where (lang, plural_forms) = (edit.lang, edit.after);
    elsif edit.after is null then
      insert into i18n.i18n_plural_rules (lang, plural_forms) values (edit.lang, edit.before) on conflict do nothing;
    else
      update i18n.i18n_plural_rules set plural_forms = edit.before where (lang, plural_forms) = (edit.lang, edit.after);
    end if;
  end loop;
end
$$;


--
-- Name: FUNCTION revert_plural_rules(change bigint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.revert_plural_rules(change bigint) IS 'pg-gettext: The share of revert() for the plural rules.';


--
-- Name: row_language(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.row_language() RETURNS text
    LANGUAGE plpgsql STABLE SECURITY DEFINER PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
declare
  used constant text[] := array(
    select step from unnest(i18n_lib.readers_chain() collate "default") as step
    where (select true from i18n.i18n_row_translations where lang = step limit 1));
begin
  return case when cardinality(used) < 2 then coalesce(used[1], '') end;
end
$$;


--
-- Name: FUNCTION row_language(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.row_language() IS 'pg-gettext: The one language of the reader''s chain in which rows have texts. Empty for none, null for several.';


--
-- Name: same_key(anyelement, anyelement); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.same_key(one anyelement, other anyelement) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$select one operator(pg_catalog.=) other$$;


--
-- Name: FUNCTION same_key(one anyelement, other anyelement); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.same_key(one anyelement, other anyelement) IS 'pg-gettext: The = of a key''s index. The install adds a variant for each key type of an extension.';


--
-- Name: same_row(text, text, text[], text[]); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.same_row(one text, other text, columns text[], other_columns text[] DEFAULT NULL::text[]) RETURNS text
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  parts text[];
begin
  for place in 1 .. coalesce(cardinality(columns), 0) loop
    parts := parts || format('i18n_lib.same_key(%s.%I, %s.%I)', one, columns[place], other, coalesce(other_columns[place], 'key_' || place));
  end loop;
  return array_to_string(parts, ' and ');
end
$$;


--
-- Name: FUNCTION same_row(one text, other text, columns text[], other_columns text[]); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.same_row(one text, other text, columns text[], other_columns text[]) IS 'pg-gettext: SQL that compares the keys of two rows. The second is by default a stored one, with key_1 and so on.';


--
-- Name: select_plural_form(text[], integer, bigint); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.select_plural_form(postfix text[], form_count integer, n bigint) RETURNS integer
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
-- Name: FUNCTION select_plural_form(postfix text[], form_count integer, n bigint); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.select_plural_form(postfix text[], form_count integer, n bigint) IS 'pg-gettext: The form for a number, from 0. It is 0 where the rule divides by zero or exceeds nplurals.';


--
-- Name: sort_key(text, regtype); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.sort_key(expression text, key_type regtype) RETURNS text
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
-- Name: FUNCTION sort_key(expression text, key_type regtype); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.sort_key(expression text, key_type regtype) IS 'pg-gettext: SQL for what a key is sorted by.';


--
-- Name: sort_text(text, text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.sort_text(expression text, sort_collation text) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN format('(coalesce(pg_catalog.left(%s, 200), '''') collate %s)'::text, expression, sort_collation);


--
-- Name: FUNCTION sort_text(expression text, sort_collation text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.sort_text(expression text, sort_collation text) IS 'pg-gettext: SQL for what a text is sorted by: as much of it as always fits a B-tree.';


--
-- Name: store_shared_text(text, text, text, text, boolean); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.store_shared_text(tag text, scope text, source_text text, given text, as_draft boolean) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
  perform i18n.lock_strings(array[source_text], array[scope], array[tag]);
  if coalesce(given, '') = '' then
    delete from i18n.i18n_translations where lang = tag collate "default" and i18n.entry_key(context, orig) = i18n.entry_key(scope, source_text);
    return;
  end if;
  perform i18n.register_key(source_text, scope);
  insert into i18n.i18n_translations as own (lang, context, orig, trans, fuzzy) values (tag, scope, source_text, given, as_draft)
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = excluded.fuzzy
  where not as_draft or own.trans = '';
end
$$;


--
-- Name: FUNCTION store_shared_text(tag text, scope text, source_text text, given text, as_draft boolean); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.store_shared_text(tag text, scope text, source_text text, given text, as_draft boolean) IS 'pg-gettext: Stores a text in the catalog, or with a blank removes it. A draft replaces no text.';


--
-- Name: store_written_texts(jsonb, text[], text[], jsonb); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.store_written_texts(texts jsonb, row_key text[], origs text[], shown jsonb) RETURNS void
    LANGUAGE plpgsql
    AS $_$
declare
  tag constant pg_catalog.text := i18n.current_language();
  item record;
  is_carried boolean;
  may_carry boolean;
  ref pg_catalog.text;
begin
  for item in
    select declared.*, origs[place] as source_text, texts operator(pg_catalog.->) (place::integer operator(pg_catalog.-) 1) as whole
    from rows from (pg_catalog.jsonb_to_recordset(texts) as (table_schema pg_catalog.text, table_name pg_catalog.text,
        column_name pg_catalog.text, translated_name pg_catalog.text, context pg_catalog.text, per_row boolean, indexed boolean,
        source_is_new boolean, old_source pg_catalog.text, was pg_catalog.text, given pg_catalog.text))
      with ordinality as declared (table_schema, table_name, column_name, translated_name, context, per_row, indexed,
        source_is_new, old_source, was, given, place)
  loop
    -- What the reader gets anyway, a fallback perhaps, is not a new translation.
    continue when item.given operator(pg_catalog.=) (shown operator(pg_catalog.->>) item.translated_name);
    -- Beside a new source text, a blank says "not translated yet", and must not remove what others made.
    continue when (item.given operator(pg_catalog.<>) '') is not true and item.source_is_new;
    if item.per_row then
      ref := i18n.row_ref(variadic pg_catalog.array_cat(array[item.table_schema, item.table_name, item.column_name], row_key));
    end if;

    -- The old source's text, written beside a new source, comes along if it was this language's own.
    is_carried := coalesce(item.given operator(pg_catalog.=) item.was, false);
    if is_carried then
      continue when not pg_catalog.has_table_privilege('i18n.i18n_translations', 'insert');
      if pg_catalog.to_regprocedure('i18n.may_translate(pg_catalog.text)') is not null then
        execute 'select i18n.may_translate($1)' into may_carry using tag;
        continue when not may_carry;
      end if;
      perform from i18n.i18n_translations as own
      where own.lang operator(pg_catalog.=) tag and own.trans operator(pg_catalog.=) item.given and not own.fuzzy
        and i18n.entry_key(own.context, own.orig) operator(pg_catalog.=) i18n.entry_key(item.context, item.old_source);
      if item.per_row and not found then
        perform from i18n.v_row_translations as own
        where own.row_ref operator(pg_catalog.=) ref and own.lang operator(pg_catalog.=) tag and own.trans operator(pg_catalog.=) item.given;
      end if;
      continue when not found;
    end if;

    perform i18n_lib.check_written_text(item.whole, item.source_text, tag);
    if item.indexed and item.given operator(pg_catalog.<>) '' then
      if tag operator(pg_catalog.<>) all (i18n.configured_languages()) then
        raise exception 'the indexed column % cannot show a text in language %', item.translated_name, tag
          using errcode = 'invalid_parameter_value', hint = 'Add it to "languages" in the config, and run the install.';
      end if;
    end if;
    if not item.per_row then
      perform i18n_lib.store_shared_text(tag, item.context, item.source_text, item.given, as_draft => is_carried);
    elsif not i18n.upd_row_tx(ref, tag, item.given) then
      perform i18n.delete_row_tx(ref, tag);
    end if;
  end loop;
end
$_$;


--
-- Name: FUNCTION store_written_texts(texts jsonb, row_key text[], origs text[], shown jsonb); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.store_written_texts(texts jsonb, row_key text[], origs text[], shown jsonb) IS 'pg-gettext: Stores what was written to translated columns. A blank removes the translation.';


--
-- Name: swap_row_text(text, text, text, text, boolean, text, text, boolean); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.swap_row_text(wanted_ref text, wanted_lang text, expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean) RETURNS boolean
    LANGUAGE sql
    BEGIN ATOMIC
 SELECT
         CASE
             WHEN ((COALESCE(expected_trans, trans) IS NULL) OR ((expected_orig = orig) AND (expected_trans = trans) AND (expected_fuzzy = fuzzy))) THEN NULL::boolean
             WHEN (i18n.row_source(wanted_ref) IS NULL) THEN false
             WHEN (expected_trans IS NOT NULL) THEN i18n_internal.replace_row_text(wanted_ref, i18n_lib.writable_language(wanted_lang), ARRAY[expected_orig, expected_trans, (expected_fuzzy)::text], ARRAY[orig, trans, (fuzzy)::text])
             ELSE i18n_internal.store_row_text(i18n.row_ref(VARIADIC i18n.row_ref_parts(wanted_ref)), i18n_lib.writable_language(wanted_lang), trans, orig, (fuzzy IS TRUE), present => NULL::text)
         END AS store_row_text;
END;


--
-- Name: FUNCTION swap_row_text(wanted_ref text, wanted_lang text, expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.swap_row_text(wanted_ref text, wanted_lang text, expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean) IS 'pg-gettext: Gives a row this translation, or none, if it has the expected one. Null if the two are the same.';


--
-- Name: text_state(text, text[], boolean, text); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.text_state(trans text, plurals text[], fuzzy boolean, comment text) RETURNS text[]
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE WHEN ((trans <> ''::text) OR (plurals IS NOT NULL) OR (comment IS NOT NULL)) THEN ARRAY[trans, (plurals)::text, (fuzzy)::text, comment] ELSE NULL::text[] END;


--
-- Name: FUNCTION text_state(trans text, plurals text[], fuzzy boolean, comment text); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.text_state(trans text, plurals text[], fuzzy boolean, comment text) IS 'pg-gettext: A translation as one value to compare. Null for none, and for a blank one.';


--
-- Name: uncollected_values(); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.uncollected_values() RETURNS TABLE(context text, orig text)
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    AS $_$
declare
  declared record;
begin
  for declared in select * from i18n.v_declared_columns where collect is not true loop
    begin
      continue when declared.collect is null
        and i18n.collects_by_default(format('%I.%I', declared.table_schema, declared.table_name)::regclass);
      return query execute format('select distinct $1, %1$I::text collate "default" from %2$I.%3$I where %1$I is not null',
        declared.column_name, declared.table_schema, declared.table_name) using declared.context;
    exception when insufficient_privilege then
      -- With row_security off, a policy that would hide a row ends here too.
      return query select declared.context, null::text;
    end;
  end loop;
end
$_$;


--
-- Name: FUNCTION uncollected_values(); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.uncollected_values() IS 'pg-gettext: The values of the declared columns that collect() skips. Null for a column that you cannot read whole.';


--
-- Name: update_state(text, integer, jsonb); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.update_state(view_key text, depth integer, changes jsonb DEFAULT '{}'::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
  setting constant text := concat('i18n.update_', view_key, '_', depth);
  state constant jsonb := coalesce(nullif(current_setting(setting, true), ''), '{}')::jsonb;
begin
  if changes is distinct from '{}' then
    perform set_config(setting, coalesce((state || changes)::text, ''), true);
  end if;
  return state;
end
$$;


--
-- Name: FUNCTION update_state(view_key text, depth integer, changes jsonb); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.update_state(view_key text, depth integer, changes jsonb) IS 'pg-gettext: The state of the running update of a view. Then adds the changes to it, or with null ends it.';


--
-- Name: write_plan(regclass, text[], text, jsonb, anyelement, anyelement); Type: FUNCTION; Schema: i18n_lib; Owner: -
--

CREATE FUNCTION i18n_lib.write_plan(target regclass, installed_columns text[], operation text, state jsonb, old_row anyelement, new_row anyelement, OUT lock_sql text, OUT write_sql text, OUT read_sql text, OUT texts jsonb) RETURNS record
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
declare
  listed record;
  relation regclass;
  item jsonb;
  source_name text;
  added text[];
  given text[];
  was jsonb;
  now jsonb;
  shown text[];
  written text[];
  new_values text[];
  same_row text;
  outcome text;
begin
  select min(table_schema) as table_schema, min(table_name) as table_name, min(key_columns) as key_columns,
    jsonb_agg(to_jsonb(declared)) as texts, array_agg(translated_name) as translated
  into listed
  from pg_class join pg_namespace on pg_namespace.oid = relnamespace
  join i18n.v_declared_columns as declared on (table_schema, view_name) = (nspname::text, relname::text)
  where pg_class.oid = target;
  relation := to_regclass(quote_ident(listed.table_schema) || '.' || quote_ident(listed.table_name));
  if i18n_lib.columns_read(target, relation) <> installed_columns then
    raise exception 'view % takes no writes, because it, its table or a column has got another name', target
      using errcode = 'object_not_in_prerequisite_state', hint = 'Bring the config of pg-gettext in line, and run the install.';
  end if;

  -- What the statement set: what it changed, or in an insert what is not null or has a default.
  select array_agg(attname::text) filter (where attname = any (installed_columns)),
    array_agg(attname::text) filter (where attname <> all (installed_columns)),
    string_agg(format(case operation
      when 'UPDATE' then 'case when record_image_ne(row(($1).%1$I), row(($2).%1$I)) then %1$L end'
      else 'case when num_nonnulls(($2).%1$I) = 1 or %2$L then %1$L end'
    end, attname, atthasdef), ', ')
  into shown, added, outcome from pg_attribute where attrelid = target;
  execute format('select array_remove(array[%s], null)', outcome) into given using old_row, new_row;
  written := array(select unnest(given) intersect select unnest(shown));
  new_values := array(select format('($2).%I', name) from unnest(written) as name);
  for source_name in select unnest(given) intersect select unnest(added) except select unnest(listed.translated) loop
    raise exception 'column % of view % is computed, and takes no writes', quote_ident(source_name), target
      using errcode = 'generated_always', hint = 'Write the translated column.';
  end loop;

  texts := '[]';
  for item in select jsonb_array_elements(listed.texts) loop
    source_name := item ->> 'column_name';
    continue when item ->> 'translated_name' <> all (given)
      and not (source_name = any (given) and state ? ('sets ' || (item ->> 'translated_name')));
    was := coalesce(was, to_jsonb(old_row), '{}');
    now := coalesce(now, to_jsonb(new_row));
    item := item || jsonb_build_object('was', was -> (item ->> 'translated_name'), 'given', now -> (item ->> 'translated_name'),
      'old_source', was -> source_name, 'source_is_new', operation = 'INSERT' or source_name = any (given), 'relation', relation::oid);

    -- Who reads the source language edits the source text.
    if i18n.current_language() = i18n.source_language() and item ->> 'given' <> '' then
      continue when item -> 'given' in (item -> 'was', now -> source_name);
      if source_name = any (written) and now ->> source_name is not null and (operation = 'UPDATE' or not exists (
        select from pg_attribute where (attrelid, attname) = (target, source_name) and atthasdef))
      then
        raise exception 'in the source language, % and % are one text, and were given two', item ->> 'column_name', item ->> 'translated_name'
          using errcode = 'invalid_parameter_value', hint = 'Write one of them, or set i18n.lang to the language of the translation.';
      end if;
      written := array_remove(written, source_name) || source_name;
      new_values := array_remove(new_values, format('($2).%I', source_name)) || (
        select format('($2).%I::%s', item ->> 'translated_name', case typtype when 'b' then format_type(atttypid, -1) else atttypid::regtype::text end)
        from pg_attribute join pg_type on pg_type.oid = atttypid where (attrelid, attname) = (relation, source_name));
    else
      texts := texts || item;
    end if;
  end loop;

  same_row := i18n_lib.same_row('source', '($1)', listed.key_columns, listed.key_columns);
  outcome := i18n_lib.as_texts('source', listed.key_columns) || ', '
    || i18n_lib.as_texts('source', array(select jsonb_array_elements(texts) ->> 'column_name'));
  select format('select * from %s as shown where ', target) || string_agg(
    format('i18n_lib.same_key(shown.%1$I, i18n_lib.parse_key($1[%2$s], (null::%3$s).%1$I))', name, place, target), ' and ')
  into read_sql from unnest(listed.key_columns) with ordinality as part (name, place);

  if operation = 'DELETE' then
    write_sql := format('delete from %s as source where %s returning %s', relation, same_row, outcome);
  elsif operation = 'INSERT' then
    write_sql := format('insert into %s as source %s returning %s', relation, coalesce((
      select '(' || string_agg(quote_ident(name), ', ') || ') values (' || string_agg(value, ', ') || ')'
      from unnest(written, new_values) as pair (name, value)), 'default values'), outcome);
  elsif written = '{}' then
    write_sql := format('select %s from %s as source where %s', outcome, relation, same_row);
  else
    select format('update %s as source set %s where %s returning %s',
      relation, string_agg(format('%I = %s', name, value), ', '), same_row, outcome)
    into write_sql from unnest(written, new_values) as pair (name, value);
    -- The new values were computed from the old ones. Have any changed, and have the written ones?
    select format('select pg_catalog.record_image_ne(row(%s), row(%s)), pg_catalog.record_image_ne(row(%s), row(%s)),
        row(%s)::pg_catalog.text from %s as source where %s for no key update',
      string_agg('source.' || name, ', ') filter (where attname = any (shown)), string_agg('($1).' || name, ', ') filter (where attname = any (shown)),
      string_agg('source.' || name, ', ') filter (where attname = any (shown) and attname = any (written)),
      string_agg('($1).' || name, ', ') filter (where attname = any (shown) and attname = any (written)),
      string_agg(case when attname = any (installed_columns) or has_column_privilege(relation, attnum, 'select')
        then 'source.' || name else 'null' end, ', ' order by attnum), relation, same_row)
    into lock_sql from pg_attribute, quote_ident(attname) as name where attrelid = relation and attnum > 0 and not attisdropped;
  end if;
end
$_$;


--
-- Name: FUNCTION write_plan(target regclass, installed_columns text[], operation text, state jsonb, old_row anyelement, new_row anyelement, OUT lock_sql text, OUT write_sql text, OUT read_sql text, OUT texts jsonb); Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON FUNCTION i18n_lib.write_plan(target regclass, installed_columns text[], operation text, state jsonb, old_row anyelement, new_row anyelement, OUT lock_sql text, OUT write_sql text, OUT read_sql text, OUT texts jsonb) IS 'pg-gettext: The statements for one write to a view, and the translated columns that it set.';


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
-- Name: i18n_history_change_seq; Type: SEQUENCE; Schema: i18n; Owner: -
--

CREATE SEQUENCE i18n.i18n_history_change_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: i18n_history_change_seq; Type: SEQUENCE OWNED BY; Schema: i18n; Owner: -
--

ALTER SEQUENCE i18n.i18n_history_change_seq OWNED BY i18n.i18n_history.change_id;


--
-- Name: i18n_history_transaction_seq; Type: SEQUENCE; Schema: i18n; Owner: -
--

CREATE SEQUENCE i18n.i18n_history_transaction_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: i18n_history_transaction_seq; Type: SEQUENCE OWNED BY; Schema: i18n; Owner: -
--

ALTER SEQUENCE i18n.i18n_history_transaction_seq OWNED BY i18n.i18n_history.change_id;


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

COMMENT ON TABLE i18n.i18n_shipped_keys IS 'pg-gettext: The keys as a compiled catalog last loaded them.';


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

COMMENT ON TABLE i18n.i18n_shipped_plural_rules IS 'pg-gettext: The rules as a compiled catalog last loaded them.';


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

COMMENT ON TABLE i18n.i18n_shipped_translations IS 'pg-gettext: The translations as a compiled catalog last loaded them.';


--
-- Name: COLUMN i18n_shipped_translations.entry; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON COLUMN i18n.i18n_shipped_translations.entry IS 'i18n.entry_key(context, orig).';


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
-- Name: v_history; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_history WITH (security_invoker='true') AS
 SELECT edits.id,
    edits.change_id,
    edits.changed_at,
    edits.db_user,
    edits.author,
    edits.lang,
    edits.context,
    edits.orig,
    edits.row_ref,
        CASE
            WHEN (edits.old_plurals IS NULL) THEN NULLIF(edits.old_trans, ''::text)
            ELSE edits.old_trans
        END AS old_trans,
        CASE
            WHEN (edits.new_plurals IS NULL) THEN NULLIF(edits.new_trans, ''::text)
            ELSE edits.new_trans
        END AS new_trans,
    edits.old_plurals,
    edits.new_plurals,
    edits.old_fuzzy,
    edits.new_fuzzy,
    edits.old_comment,
    edits.new_comment,
    edits.old_orig
   FROM i18n_lib.edits
  WHERE ((edits.row_ref IS NOT NULL) OR ((edits.orig IS NOT NULL) AND ((edits.old_trans <> ''::text) OR (edits.new_trans <> ''::text) OR (num_nonnulls(edits.old_plurals, edits.new_plurals, edits.old_comment, edits.new_comment) > 0))));


--
-- Name: VIEW v_history; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_history IS 'pg-gettext: Each edit of a translation that you may see. One transaction is one change. Null stands for no translation.';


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
     CROSS JOIN LATERAL i18n_lib.read_row_texts(declared.table_schema, declared.table_name, declared.column_name, declared.key_columns) present(row_ref text, orig text));


--
-- Name: VIEW v_row_texts; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_row_texts IS 'pg-gettext: The texts of the perRow columns, as far as you may see them.';


--
-- Name: v_sources; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_sources WITH (security_invoker='true') AS
 SELECT context,
    orig,
    known.plural,
    known.id AS key_id
   FROM (i18n.i18n_keys known
     FULL JOIN i18n_lib.column_values() present(context, orig, per_row) USING (context, orig))
  WHERE ((present.per_row IS NOT TRUE) OR (known.plural IS NOT NULL) OR (EXISTS ( SELECT
           FROM unnest(known.locations) place(place)
          WHERE (place.place !~ '^database:'::text))));


--
-- Name: VIEW v_sources; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_sources IS 'pg-gettext: The strings to translate in the catalog: the keys, and the present values that are no keys yet.';


--
-- Name: v_missing_translations; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_missing_translations WITH (security_invoker='true') AS
 SELECT reported.lang,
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
     CROSS JOIN i18n.v_sources known)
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
         LIMIT 1), present.orig) AS fallback,
    NULL::text AS plural,
        CASE
            WHEN (own.orig <> present.orig) THEN 'stale'::text
            WHEN own.fuzzy THEN 'fuzzy'::text
            ELSE 'missing'::text
        END AS state,
    present.row_ref
   FROM ((i18n.reported_languages() reported(lang)
     CROSS JOIN i18n.v_row_texts present)
     LEFT JOIN i18n_internal.row_translations own ON ((((own.row_ref = present.row_ref) AND (own.lang = reported.lang)) AND (own.trans <> ''::text))))
  WHERE ((own.orig <> present.orig) OR own.fuzzy OR ((own.lang IS NULL) AND (NOT (EXISTS ( SELECT
           FROM i18n.i18n_translations
          WHERE ((i18n_translations.orig = present.orig) AND ((((i18n_translations.lang = reported.lang) AND (i18n_translations.context = present.context)) AND (i18n_translations.trans <> ''::text) AND (NOT i18n_translations.fuzzy)) IS TRUE))
         OFFSET 0)))));


--
-- Name: VIEW v_missing_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_missing_translations IS 'pg-gettext: Each string or row without a translation of its own in a reported language, and what readers get instead.';


--
-- Name: v_plural_rule_history; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_plural_rule_history WITH (security_invoker='true') AS
 SELECT edits.id,
    edits.change_id,
    edits.changed_at,
    edits.db_user,
    edits.author,
    edits.lang,
    edits.old_trans AS old_plural_forms,
    edits.new_trans AS new_plural_forms
   FROM i18n_lib.edits
  WHERE ((edits.row_ref IS NULL) AND (edits.orig IS NULL));


--
-- Name: VIEW v_plural_rule_history; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_plural_rule_history IS 'pg-gettext: Each edit of a stored plural rule.';


--
-- Name: v_progress; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_progress WITH (security_invoker='true') AS
 SELECT counted.lang,
    counted.total,
    counted.translated,
    counted.fuzzy,
    counted.stale,
    (((counted.total - counted.translated) - counted.fuzzy) - counted.stale) AS missing
   FROM ( SELECT progress_counts.lang,
            (sum(progress_counts.texts) FILTER (WHERE (progress_counts.state = 'total'::text)))::bigint AS total,
            (COALESCE(sum(progress_counts.texts) FILTER (WHERE (progress_counts.state = 'translated'::text)), (0)::numeric))::bigint AS translated,
            (COALESCE(sum(progress_counts.texts) FILTER (WHERE (progress_counts.state = 'fuzzy'::text)), (0)::numeric))::bigint AS fuzzy,
            (COALESCE(sum(progress_counts.texts) FILTER (WHERE (progress_counts.state = 'stale'::text)), (0)::numeric))::bigint AS stale
           FROM i18n_lib.progress_counts() progress_counts(lang, state, texts)
          GROUP BY progress_counts.lang) counted
  WHERE (counted.total IS NOT NULL);


--
-- Name: VIEW v_progress; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_progress IS 'pg-gettext: For each reported language, how many texts there are, and how many are in each state.';


--
-- Name: v_similar_sources; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_similar_sources WITH (security_invoker='true') AS
 WITH sources AS MATERIALIZED (
         SELECT v_sources.context,
            v_sources.orig,
            v_sources.key_id,
                CASE
                    WHEN ((octet_length(v_sources.orig) > length(v_sources.orig)) AND (getdatabaseencoding() = 'UTF8'::name)) THEN NORMALIZE(trimmed.trimmed, NFC)
                    ELSE trimmed.trimmed
                END AS plain
           FROM i18n.v_sources,
            LATERAL btrim(v_sources.orig, ( SELECT i18n_lib.blanks() AS blanks)) trimmed(trimmed)
        )
 SELECT grouped.context,
    grouped.orig,
    grouped.plain,
    grouped.key_id
   FROM ( SELECT sources.context,
            sources.orig,
            sources.key_id,
            sources.plain,
            count(*) OVER (PARTITION BY sources.context, sources.plain) AS spellings
           FROM sources
          WHERE ((sources.context, sources.plain) IN ( SELECT sources_1.context,
                    sources_1.plain
                   FROM sources sources_1
                  WHERE (sources_1.plain <> sources_1.orig)))) grouped
  WHERE (grouped.spellings > 1);


--
-- Name: VIEW v_similar_sources; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_similar_sources IS 'pg-gettext: The source strings that differ only in Unicode form or outer white space. Those of a group share plain.';


--
-- Name: v_unused_keys; Type: VIEW; Schema: i18n; Owner: -
--

CREATE VIEW i18n.v_unused_keys WITH (security_invoker='true') AS
 WITH uncollected AS (
         SELECT uncollected_values.context,
            uncollected_values.orig
           FROM i18n_lib.uncollected_values() uncollected_values(context, orig)
        )
 SELECT known.context,
    known.orig,
    known.id AS key_id
   FROM i18n.i18n_keys known
  WHERE ((known.plural IS NULL) AND (known.context IN ( SELECT v_declared_columns.context
           FROM i18n.v_declared_columns
        EXCEPT
         SELECT uncollected.context
           FROM uncollected
          WHERE (uncollected.orig IS NULL))) AND ((known.locations IS NULL) OR (NOT (EXISTS ( SELECT
           FROM unnest(known.locations) place(place)
          WHERE (place.place !~ '^database:'::text))))) AND (NOT (EXISTS ( SELECT
           FROM ( SELECT column_values.context,
                    column_values.orig
                   FROM i18n_lib.column_values() column_values(context, orig, per_row)
                UNION ALL
                 SELECT uncollected.context,
                    uncollected.orig
                   FROM uncollected) present
          WHERE ((present.context = known.context) AND (present.orig = known.orig))))) AND (NOT (EXISTS ( SELECT
           FROM i18n.i18n_shipped_keys shipped
          WHERE ((shipped.entry = i18n.entry_key(known.context, known.orig)) AND (shipped.owned OR (shipped.locations IS NOT NULL)))))));


--
-- Name: VIEW v_unused_keys; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON VIEW i18n.v_unused_keys IS 'pg-gettext: The keys that no declared column has, and that no code is known to use. A call of i18n() leaves no trace.';


--
-- Name: claims; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE UNLOGGED TABLE i18n_internal.claims (
    subject int8range NOT NULL,
    sharers int8multirange NOT NULL,
    holders int8multirange NOT NULL
);


--
-- Name: TABLE claims; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.claims IS 'pg-gettext: What recent transactions have claimed. See claim().';


--
-- Name: string_locks; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE UNLOGGED TABLE i18n_internal.string_locks (
    string bigint NOT NULL,
    writer xid8 NOT NULL
)
WITH (fillfactor='70');


--
-- Name: TABLE string_locks; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.string_locks IS 'pg-gettext: A row for each source string, on which its writers take turns.';


--
-- Name: v_product_c4f4e28d; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_c4f4e28d (
    key_1 integer NOT NULL,
    lang text NOT NULL,
    text_1 text,
    lang_1 text
)
PARTITION BY LIST (lang);
ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d ALTER COLUMN key_1 SET (n_distinct_inherited=-1);


--
-- Name: TABLE v_product_c4f4e28d; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_c4f4e28d IS 'pg-gettext (config): Derived. Each row''s texts as readers of each language get them.';


--
-- Name: v_product_c4f4e28d_in_de; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_c4f4e28d_in_de (
    key_1 integer NOT NULL,
    lang text NOT NULL,
    text_1 text,
    lang_1 text
);


--
-- Name: TABLE v_product_c4f4e28d_in_de; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_c4f4e28d_in_de IS 'pg-gettext (config): Derived. The texts of public.product in de.';


--
-- Name: v_product_c4f4e28d_in_pl; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_c4f4e28d_in_pl (
    key_1 integer NOT NULL,
    lang text NOT NULL,
    text_1 text,
    lang_1 text
);


--
-- Name: TABLE v_product_c4f4e28d_in_pl; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_c4f4e28d_in_pl IS 'pg-gettext (config): Derived. The texts of public.product in pl.';


--
-- Name: v_product_c4f4e28d_source; Type: TABLE; Schema: i18n_internal; Owner: -
--

CREATE TABLE i18n_internal.v_product_c4f4e28d_source (
    key_1 integer NOT NULL,
    lang text NOT NULL,
    text_1 text,
    lang_1 text
);


--
-- Name: TABLE v_product_c4f4e28d_source; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TABLE i18n_internal.v_product_c4f4e28d_source IS 'pg-gettext (config): Derived. The texts of public.product in their source.';


--
-- Name: v_product_c4f4e28d_texts; Type: VIEW; Schema: i18n_internal; Owner: -
--

CREATE VIEW i18n_internal.v_product_c4f4e28d_texts AS
 SELECT v_product_c4f4e28d.key_1,
    v_product_c4f4e28d.lang,
    v_product_c4f4e28d.text_1,
    v_product_c4f4e28d.lang_1
   FROM i18n_internal.v_product_c4f4e28d;


--
-- Name: VIEW v_product_c4f4e28d_texts; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.v_product_c4f4e28d_texts IS 'pg-gettext (config): The views'' way to the stored texts.';


--
-- Name: wanted_routes; Type: VIEW; Schema: i18n_internal; Owner: -
--

CREATE VIEW i18n_internal.wanted_routes WITH (security_invoker='true') AS
 WITH active(langs) AS MATERIALIZED (
         SELECT (stored.stored || i18n.configured_languages()) AS "?column?"
           FROM i18n.stored_languages() stored(stored)
          WHERE (stored.stored <> '{}'::text[])
        ), special(lang) AS (
         SELECT step.step
           FROM active active_1,
            LATERAL unnest((active_1.langs || i18n.source_language())) lang(lang),
            LATERAL unnest((i18n.lineage(lang.lang) || ''::text)) step(step)
        UNION
         SELECT jsonb_object_keys(i18n.configured_fallbacks()) AS jsonb_object_keys
        UNION
         SELECT irregular.irregular
           FROM active active_1,
            LATERAL unnest((active_1.langs || i18n.source_language())) lang(lang),
            jsonb_object_keys((i18n_lib.language_table('parents'::text) || i18n_lib.language_table('scripts'::text))) irregular(irregular)
          WHERE ((split_part(irregular.irregular, '_'::text, 1) = "substring"(lang.lang, '^[a-z]+'::text)) AND (irregular.irregular ~ '_[A-Z]{2}$'::text))
        UNION
         SELECT jsonb_each_text.key
           FROM active active_1,
            jsonb_each_text((i18n_lib.language_table('aliases'::text) || i18n_lib.language_table('foreign parents'::text))) jsonb_each_text(key, value)
          WHERE (split_part(jsonb_each_text.value, '_'::text, 1) = ANY (ARRAY( SELECT "substring"(unnest((active_1.langs || i18n.source_language())), '^[a-z]+'::text) AS "substring")))
        ), routed(lang) AS (
         SELECT special.lang
           FROM special
        UNION
         SELECT (split_part(plain.lang, '@'::text, 1) || "substring"(modified.lang, '@.*'::text))
           FROM (special plain
             JOIN special modified ON (("substring"(modified.lang, '^[a-z]+'::text) = "substring"(plain.lang, '^[a-z]+'::text))))
          WHERE (modified.lang ~~ '%@%'::text)
        )
 SELECT (routed.lang COLLATE "C") AS lang,
    (array_to_string(ARRAY( SELECT step.lang
           FROM unnest(i18n.language_chain(routed.lang)) WITH ORDINALITY step(lang, place)
          WHERE (step.lang = ANY (active.langs))
          ORDER BY step.place), ' '::text) COLLATE "C") AS text_set
   FROM routed,
    active;


--
-- Name: VIEW wanted_routes; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.wanted_routes IS 'pg-gettext: What language_routes should hold.';


--
-- Name: wanted_texts; Type: VIEW; Schema: i18n_internal; Owner: -
--

CREATE VIEW i18n_internal.wanted_texts WITH (security_invoker='true') AS
 SELECT DISTINCT ON (sets.text_set, (i18n.lookup_key((own.context COLLATE "C"))), (i18n.lookup_key((own.orig COLLATE "C")))) sets.text_set,
    i18n.lookup_key((own.context COLLATE "C")) AS context_key,
    i18n.lookup_key((own.orig COLLATE "C")) AS orig_key,
    own.lang,
    own.trans
   FROM ((( SELECT DISTINCT language_routes.text_set
           FROM i18n.language_routes) sets
     CROSS JOIN LATERAL string_to_table((sets.text_set COLLATE "default"), ' '::text) WITH ORDINALITY step(lang, place))
     JOIN i18n.i18n_translations own USING (lang))
  WHERE ((own.trans <> ''::text) AND (NOT own.fuzzy))
  ORDER BY sets.text_set, (i18n.lookup_key((own.context COLLATE "C"))), (i18n.lookup_key((own.orig COLLATE "C"))), step.place;


--
-- Name: VIEW wanted_texts; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON VIEW i18n_internal.wanted_texts IS 'pg-gettext: What resolved_texts should hold.';


--
-- Name: v_product_c4f4e28d; Type: VIEW; Schema: i18n_lib; Owner: -
--

CREATE VIEW i18n_lib.v_product_c4f4e28d WITH (security_invoker='true') AS
 SELECT v_product_c4f4e28d_texts.key_1,
    v_product_c4f4e28d_texts.lang,
    v_product_c4f4e28d_texts.text_1,
    v_product_c4f4e28d_texts.lang_1
   FROM i18n_internal.v_product_c4f4e28d_texts
  WHERE ( SELECT i18n_lib.may_read_store('v_product_c4f4e28d'::text) AS may_read_store);


--
-- Name: VIEW v_product_c4f4e28d; Type: COMMENT; Schema: i18n_lib; Owner: -
--

COMMENT ON VIEW i18n_lib.v_product_c4f4e28d IS 'pg-gettext (config): The stored texts, for who may read their table.';


--
-- Name: colour; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.colour (
    id integer NOT NULL,
    name text
);


--
-- Name: product; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.product (
    id integer NOT NULL,
    name text
);


--
-- Name: v_colour; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_colour WITH (security_invoker='true') AS
 SELECT source.id,
    source.name,
    COALESCE(( SELECT shared.trans
           FROM i18n.resolved_texts shared
          WHERE ((shared.orig_key = i18n.lookup_key((source.name COLLATE "C"))) AND (shared.text_set = ( SELECT i18n_lib.text_set() AS text_set)) AND (shared.context_key = ''::text))), (source.name COLLATE "default")) AS l10n_name,
    COALESCE(( SELECT shared.trans
           FROM i18n.resolved_texts shared
          WHERE ((shared.orig_key = i18n.lookup_key((source.name COLLATE "C"))) AND (shared.text_set = ( SELECT i18n_lib.text_set() AS text_set)) AND (shared.context_key = 'wine'::text))), (source.name COLLATE "default")) AS wine
   FROM public.colour source;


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
        CASE
            WHEN (i18n_internal.sees_all_rows('public.product'::regclass) OR i18n_lib.is_guarded('v_product_c4f4e28d'::text) OR (num_nulls(source.name) = 0)) THEN stored.text_1
            ELSE NULL::text
        END AS l10n_name
   FROM (( SELECT product.id,
            product.name
           FROM public.product
        UNION ALL
        ( SELECT overtaken_rows.id,
            overtaken_rows.name
           FROM i18n_lib.overtaken_rows(NULL::public.product, '74071cdd'::text) overtaken_rows(id, name)
         OFFSET 0)) source
     LEFT JOIN i18n_internal.v_product_c4f4e28d_texts stored ON (((stored.lang = COALESCE(( SELECT i18n_lib.current_indexed_language() AS current_indexed_language), (pg_backend_pid())::text)) AND i18n_lib.same_key(stored.key_1, source.id))));


--
-- Name: VIEW v_product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON VIEW public.v_product IS 'pg-gettext (config): The rows of product, with texts in the reader''s language.';


--
-- Name: v_product_c4f4e28d_in_de; Type: TABLE ATTACH; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d ATTACH PARTITION i18n_internal.v_product_c4f4e28d_in_de FOR VALUES IN ('de');


--
-- Name: v_product_c4f4e28d_in_pl; Type: TABLE ATTACH; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d ATTACH PARTITION i18n_internal.v_product_c4f4e28d_in_pl FOR VALUES IN ('pl');


--
-- Name: v_product_c4f4e28d_source; Type: TABLE ATTACH; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d ATTACH PARTITION i18n_internal.v_product_c4f4e28d_source FOR VALUES IN ('');


--
-- Name: i18n_history id; Type: DEFAULT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_history ALTER COLUMN id SET DEFAULT nextval('i18n.i18n_history_id_seq'::regclass);


--
-- Data for Name: i18n_curr_lang; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_curr_lang VALUES ('pg_monitor', 'de_AT');
INSERT INTO i18n.i18n_curr_lang VALUES ('pg_read_all_data', 'gsw');


--
-- Data for Name: i18n_history; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_history VALUES (1, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de', '', 'red', NULL, 'rot', NULL, NULL, NULL, false, NULL, 'A colour');
INSERT INTO i18n.i18n_history VALUES (2, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de', 'wine', 'red', NULL, 'Rotwein', NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO i18n.i18n_history VALUES (3, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de', '', 'teal', NULL, 'blaugrün', NULL, NULL, NULL, true, NULL, NULL);
INSERT INTO i18n.i18n_history VALUES (4, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de', '', 'chair', NULL, 'Stuhl', NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO i18n.i18n_history VALUES (5, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de', '', 'long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long ', NULL, 'lang', NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO i18n.i18n_history VALUES (6, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de_AT', '', 'purple', NULL, 'violett', NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO i18n.i18n_history VALUES (7, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'pl', '', 'file', NULL, 'plik', NULL, '{pliki,plików}', NULL, false, NULL, NULL);
INSERT INTO i18n.i18n_history VALUES (8, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'klg_PLUTO', '', 'file', NULL, 'one', NULL, '{two,many}', NULL, false, NULL, NULL);
INSERT INTO i18n.i18n_history VALUES (9, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'klg_PLUTO', NULL, NULL, NULL, 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;', NULL, NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: i18n_keys; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_keys VALUES ('chair', '', NULL, NULL, NULL, NULL, 1);
INSERT INTO i18n.i18n_keys VALUES ('desk', '', NULL, NULL, NULL, NULL, 2);
INSERT INTO i18n.i18n_keys VALUES ('purple', '', NULL, NULL, NULL, NULL, 3);
INSERT INTO i18n.i18n_keys VALUES ('red', '', NULL, NULL, NULL, NULL, 4);
INSERT INTO i18n.i18n_keys VALUES ('teal', '', NULL, NULL, NULL, NULL, 5);
INSERT INTO i18n.i18n_keys VALUES ('purple', 'wine', NULL, NULL, NULL, NULL, 6);
INSERT INTO i18n.i18n_keys VALUES ('red', 'wine', NULL, NULL, NULL, NULL, 7);
INSERT INTO i18n.i18n_keys VALUES ('teal', 'wine', NULL, NULL, NULL, NULL, 8);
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
-- Data for Name: i18n_row_history; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.i18n_row_history VALUES (10, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de', 'row:["public","product","name","2"]', NULL, 'chair', NULL, 'Sessel', NULL, false);
INSERT INTO i18n.i18n_row_history VALUES (11, 1, '2026-12-20 02:20:56.149769+00', 'owner_9c1c17f7', NULL, 'de', 'row:["public","product","name","3"]', NULL, 'desk', NULL, 'Pult', NULL, false);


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

INSERT INTO i18n.language_routes VALUES ('en_EE', '');
INSERT INTO i18n.language_routes VALUES ('en_PL', '');
INSERT INTO i18n.language_routes VALUES ('en_DG', '');
INSERT INTO i18n.language_routes VALUES ('en_IE', '');
INSERT INTO i18n.language_routes VALUES ('en_PT', '');
INSERT INTO i18n.language_routes VALUES ('en_FJ', '');
INSERT INTO i18n.language_routes VALUES ('en_GS', '');
INSERT INTO i18n.language_routes VALUES ('en_UA', '');
INSERT INTO i18n.language_routes VALUES ('en_SL', '');
INSERT INTO i18n.language_routes VALUES ('en_ER', '');
INSERT INTO i18n.language_routes VALUES ('en_LC', '');
INSERT INTO i18n.language_routes VALUES ('en_TO', '');
INSERT INTO i18n.language_routes VALUES ('en_LS', '');
INSERT INTO i18n.language_routes VALUES ('en_IO', '');
INSERT INTO i18n.language_routes VALUES ('en_GG', '');
INSERT INTO i18n.language_routes VALUES ('en_GY', '');
INSERT INTO i18n.language_routes VALUES ('en_MS', '');
INSERT INTO i18n.language_routes VALUES ('de_AT', 'de_AT de');
INSERT INTO i18n.language_routes VALUES ('en_IL', '');
INSERT INTO i18n.language_routes VALUES ('en_ZW', '');
INSERT INTO i18n.language_routes VALUES ('en_ZA', '');
INSERT INTO i18n.language_routes VALUES ('en_SS', '');
INSERT INTO i18n.language_routes VALUES ('en_SE', '');
INSERT INTO i18n.language_routes VALUES ('en_BE', '');
INSERT INTO i18n.language_routes VALUES ('pol', 'pl');
INSERT INTO i18n.language_routes VALUES ('en_NU', '');
INSERT INTO i18n.language_routes VALUES ('eng', '');
INSERT INTO i18n.language_routes VALUES ('en_UK', '');
INSERT INTO i18n.language_routes VALUES ('en_WS', '');
INSERT INTO i18n.language_routes VALUES ('en_SK', '');
INSERT INTO i18n.language_routes VALUES ('en_NO', '');
INSERT INTO i18n.language_routes VALUES ('en_IM', '');
INSERT INTO i18n.language_routes VALUES ('en', '');
INSERT INTO i18n.language_routes VALUES ('en_SI', '');
INSERT INTO i18n.language_routes VALUES ('en_JM', '');
INSERT INTO i18n.language_routes VALUES ('en_TC', '');
INSERT INTO i18n.language_routes VALUES ('en_GD', '');
INSERT INTO i18n.language_routes VALUES ('en_MG', '');
INSERT INTO i18n.language_routes VALUES ('en_AI', '');
INSERT INTO i18n.language_routes VALUES ('en_KE', '');
INSERT INTO i18n.language_routes VALUES ('en_SD', '');
INSERT INTO i18n.language_routes VALUES ('en_NA', '');
INSERT INTO i18n.language_routes VALUES ('en_ZM', '');
INSERT INTO i18n.language_routes VALUES ('en_AU', '');
INSERT INTO i18n.language_routes VALUES ('pl', 'pl');
INSERT INTO i18n.language_routes VALUES ('en_CC', '');
INSERT INTO i18n.language_routes VALUES ('en_IN', '');
INSERT INTO i18n.language_routes VALUES ('en_ID', '');
INSERT INTO i18n.language_routes VALUES ('en_SZ', '');
INSERT INTO i18n.language_routes VALUES ('en_NZ', '');
INSERT INTO i18n.language_routes VALUES ('en_RW', '');
INSERT INTO i18n.language_routes VALUES ('en_VC', '');
INSERT INTO i18n.language_routes VALUES ('en_GI', '');
INSERT INTO i18n.language_routes VALUES ('en_RO', '');
INSERT INTO i18n.language_routes VALUES ('hi_Latn', '');
INSERT INTO i18n.language_routes VALUES ('en_MO', '');
INSERT INTO i18n.language_routes VALUES ('en_LT', '');
INSERT INTO i18n.language_routes VALUES ('en_TV', '');
INSERT INTO i18n.language_routes VALUES ('en_NF', '');
INSERT INTO i18n.language_routes VALUES ('en_CH', '');
INSERT INTO i18n.language_routes VALUES ('en_MY', '');
INSERT INTO i18n.language_routes VALUES ('en_GH', '');
INSERT INTO i18n.language_routes VALUES ('en_DK', '');
INSERT INTO i18n.language_routes VALUES ('en_MV', '');
INSERT INTO i18n.language_routes VALUES ('en_KI', '');
INSERT INTO i18n.language_routes VALUES ('en_CZ', '');
INSERT INTO i18n.language_routes VALUES ('en_MU', '');
INSERT INTO i18n.language_routes VALUES ('en_DM', '');
INSERT INTO i18n.language_routes VALUES ('en_LV', '');
INSERT INTO i18n.language_routes VALUES ('en_GE', '');
INSERT INTO i18n.language_routes VALUES ('en_AG', '');
INSERT INTO i18n.language_routes VALUES ('en_FM', '');
INSERT INTO i18n.language_routes VALUES ('en_CY', '');
INSERT INTO i18n.language_routes VALUES ('gsw', 'de');
INSERT INTO i18n.language_routes VALUES ('en_ES', '');
INSERT INTO i18n.language_routes VALUES ('en_SX', '');
INSERT INTO i18n.language_routes VALUES ('en_HK', '');
INSERT INTO i18n.language_routes VALUES ('en_MT', '');
INSERT INTO i18n.language_routes VALUES ('en_TK', '');
INSERT INTO i18n.language_routes VALUES ('en_PG', '');
INSERT INTO i18n.language_routes VALUES ('en_KY', '');
INSERT INTO i18n.language_routes VALUES ('en_SB', '');
INSERT INTO i18n.language_routes VALUES ('en_UG', '');
INSERT INTO i18n.language_routes VALUES ('en_FR', '');
INSERT INTO i18n.language_routes VALUES ('en_NR', '');
INSERT INTO i18n.language_routes VALUES ('en_PK', '');
INSERT INTO i18n.language_routes VALUES ('', '');
INSERT INTO i18n.language_routes VALUES ('en_LR', '');
INSERT INTO i18n.language_routes VALUES ('en_SH', '');
INSERT INTO i18n.language_routes VALUES ('en_VG', '');
INSERT INTO i18n.language_routes VALUES ('en_VU', '');
INSERT INTO i18n.language_routes VALUES ('en_TT', '');
INSERT INTO i18n.language_routes VALUES ('en_FK', '');
INSERT INTO i18n.language_routes VALUES ('en_TZ', '');
INSERT INTO i18n.language_routes VALUES ('ger', 'de');
INSERT INTO i18n.language_routes VALUES ('en_KN', '');
INSERT INTO i18n.language_routes VALUES ('en_PW', '');
INSERT INTO i18n.language_routes VALUES ('en_NL', '');
INSERT INTO i18n.language_routes VALUES ('en_CK', '');
INSERT INTO i18n.language_routes VALUES ('en_CM', '');
INSERT INTO i18n.language_routes VALUES ('en_FI', '');
INSERT INTO i18n.language_routes VALUES ('en_MW', '');
INSERT INTO i18n.language_routes VALUES ('en_DE', '');
INSERT INTO i18n.language_routes VALUES ('deu', 'de');
INSERT INTO i18n.language_routes VALUES ('en_BB', '');
INSERT INTO i18n.language_routes VALUES ('en_CX', '');
INSERT INTO i18n.language_routes VALUES ('en_BM', '');
INSERT INTO i18n.language_routes VALUES ('en_SG', '');
INSERT INTO i18n.language_routes VALUES ('en_JE', '');
INSERT INTO i18n.language_routes VALUES ('klg', '');
INSERT INTO i18n.language_routes VALUES ('de', 'de');
INSERT INTO i18n.language_routes VALUES ('en_GM', '');
INSERT INTO i18n.language_routes VALUES ('en_SC', '');
INSERT INTO i18n.language_routes VALUES ('en_GB', '');
INSERT INTO i18n.language_routes VALUES ('en_AT', '');
INSERT INTO i18n.language_routes VALUES ('en_BW', '');
INSERT INTO i18n.language_routes VALUES ('en_PN', '');
INSERT INTO i18n.language_routes VALUES ('en_HU', '');
INSERT INTO i18n.language_routes VALUES ('en_BS', '');
INSERT INTO i18n.language_routes VALUES ('en_NG', '');
INSERT INTO i18n.language_routes VALUES ('klg_PLUTO', 'klg_PLUTO');
INSERT INTO i18n.language_routes VALUES ('en_BZ', '');
INSERT INTO i18n.language_routes VALUES ('en_IT', '');


--
-- Data for Name: resolved_texts; Type: TABLE DATA; Schema: i18n; Owner: -
--

INSERT INTO i18n.resolved_texts VALUES ('de', '', 'chair', 'de', 'Stuhl');
INSERT INTO i18n.resolved_texts VALUES ('de', '', 'long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long 8dccf7618998b55b4be50d0f4864606ba868e11e981e6fc7bfa59598ba27e60c', 'de', 'lang');
INSERT INTO i18n.resolved_texts VALUES ('de', '', 'red', 'de', 'rot');
INSERT INTO i18n.resolved_texts VALUES ('de', 'wine', 'red', 'de', 'Rotwein');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'chair', 'de', 'Stuhl');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long long 8dccf7618998b55b4be50d0f4864606ba868e11e981e6fc7bfa59598ba27e60c', 'de', 'lang');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'purple', 'de_AT', 'violett');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', '', 'red', 'de', 'rot');
INSERT INTO i18n.resolved_texts VALUES ('de_AT de', 'wine', 'red', 'de', 'Rotwein');
INSERT INTO i18n.resolved_texts VALUES ('klg_PLUTO', '', 'file', 'klg_PLUTO', 'one');
INSERT INTO i18n.resolved_texts VALUES ('pl', '', 'file', 'pl', 'plik');


--
-- Data for Name: claims; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.claims VALUES ('[121887084729317524,121887084729317525)', '{[729,)}', '{[728,729)}');
INSERT INTO i18n_internal.claims VALUES ('[121887084729317524,121887084729317525)', '{[728,729)}', '{[729,)}');
INSERT INTO i18n_internal.claims VALUES ('[121887084729317524,121887084729317525)', '{[846,)}', '{[845,846)}');
INSERT INTO i18n_internal.claims VALUES ('[121887084729317524,121887084729317525)', '{[845,846)}', '{[846,)}');
INSERT INTO i18n_internal.claims VALUES ('[4514235163862081008,4514235163862081009)', '{[846,)}', '{[845,846)}');
INSERT INTO i18n_internal.claims VALUES ('[1448365995404512064,1448365995404512065)', '{[846,)}', '{[845,846)}');
INSERT INTO i18n_internal.claims VALUES ('[-550709135790372968,-550709135790372967)', '{[846,)}', '{[845,846)}');
INSERT INTO i18n_internal.claims VALUES ('[-3427722670881312672,-3427722670881312671)', '{[846,)}', '{[845,846)}');
INSERT INTO i18n_internal.claims VALUES ('[-614260002300286752,-614260002300286751)', '{[846,)}', '{[845,846)}');
INSERT INTO i18n_internal.claims VALUES ('[2193137223445778840,2193137223445778841)', '{[845,846)}', '{[846,)}');
INSERT INTO i18n_internal.claims VALUES ('[-3300122267200037230,-3300122267200037229)', '{[845,846)}', '{[846,)}');
INSERT INTO i18n_internal.claims VALUES ('[239522006394704288,239522006394704289)', '{[845,846)}', '{[846,)}');


--
-- Data for Name: renamed_sources; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--



--
-- Data for Name: string_locks; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--



--
-- Data for Name: v_product_c4f4e28d_in_de; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.v_product_c4f4e28d_in_de VALUES (1, 'de', 'Stuhl', 'de');
INSERT INTO i18n_internal.v_product_c4f4e28d_in_de VALUES (2, 'de', 'Sessel', 'de');
INSERT INTO i18n_internal.v_product_c4f4e28d_in_de VALUES (3, 'de', 'table', NULL);


--
-- Data for Name: v_product_c4f4e28d_in_pl; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.v_product_c4f4e28d_in_pl VALUES (1, 'pl', 'chair', NULL);
INSERT INTO i18n_internal.v_product_c4f4e28d_in_pl VALUES (2, 'pl', 'chair', NULL);
INSERT INTO i18n_internal.v_product_c4f4e28d_in_pl VALUES (3, 'pl', 'table', NULL);


--
-- Data for Name: v_product_c4f4e28d_source; Type: TABLE DATA; Schema: i18n_internal; Owner: -
--

INSERT INTO i18n_internal.v_product_c4f4e28d_source VALUES (1, '', 'chair', NULL);
INSERT INTO i18n_internal.v_product_c4f4e28d_source VALUES (2, '', 'chair', NULL);
INSERT INTO i18n_internal.v_product_c4f4e28d_source VALUES (3, '', 'table', NULL);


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
-- Name: i18n_history_change_seq; Type: SEQUENCE SET; Schema: i18n; Owner: -
--

SELECT pg_catalog.setval('i18n.i18n_history_change_seq', 1, true);


--
-- Name: i18n_history_id_seq; Type: SEQUENCE SET; Schema: i18n; Owner: -
--

SELECT pg_catalog.setval('i18n.i18n_history_id_seq', 11, true);


--
-- Name: i18n_history_transaction_seq; Type: SEQUENCE SET; Schema: i18n; Owner: -
--

SELECT pg_catalog.setval('i18n.i18n_history_transaction_seq', 845, true);


--
-- Name: i18n_keys_id_seq; Type: SEQUENCE SET; Schema: i18n; Owner: -
--

SELECT pg_catalog.setval('i18n.i18n_keys_id_seq', 9, true);


--
-- Name: i18n_translations_id_seq; Type: SEQUENCE SET; Schema: i18n; Owner: -
--

SELECT pg_catalog.setval('i18n.i18n_translations_id_seq', 8, true);


--
-- Name: i18n_curr_lang i18n_curr_lang_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_curr_lang
    ADD CONSTRAINT i18n_curr_lang_pkey PRIMARY KEY (db_user);


--
-- Name: i18n_history i18n_history_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_history
    ADD CONSTRAINT i18n_history_pkey PRIMARY KEY (id);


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
-- Name: i18n_row_history i18n_row_history_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.i18n_row_history
    ADD CONSTRAINT i18n_row_history_pkey PRIMARY KEY (id);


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
-- Name: language_routes language_routes_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.language_routes
    ADD CONSTRAINT language_routes_pkey PRIMARY KEY (lang);


--
-- Name: resolved_texts resolved_texts_pkey; Type: CONSTRAINT; Schema: i18n; Owner: -
--

ALTER TABLE ONLY i18n.resolved_texts
    ADD CONSTRAINT resolved_texts_pkey PRIMARY KEY (orig_key, text_set, context_key);


--
-- Name: claims claims_subject_sharers_holders_excl; Type: CONSTRAINT; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.claims
    ADD CONSTRAINT claims_subject_sharers_holders_excl EXCLUDE USING gist (subject WITH &&, sharers WITH &&, holders WITH &&);


--
-- Name: renamed_sources renamed_sources_pkey; Type: CONSTRAINT; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.renamed_sources
    ADD CONSTRAINT renamed_sources_pkey PRIMARY KEY (digest, names);


--
-- Name: string_locks string_locks_pkey; Type: CONSTRAINT; Schema: i18n_internal; Owner: -
--

ALTER TABLE ONLY i18n_internal.string_locks
    ADD CONSTRAINT string_locks_pkey PRIMARY KEY (string);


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
-- Name: i18n_history_change; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_history_change ON i18n.i18n_history USING btree (change_id, id);


--
-- Name: i18n_history_lang; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_history_lang ON i18n.i18n_history USING btree (lang, change_id);


--
-- Name: i18n_history_orig; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_history_orig ON i18n.i18n_history USING hash (orig);


--
-- Name: i18n_keys_context; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_keys_context ON i18n.i18n_keys USING btree (i18n.lookup_key(context), id) WHERE (context <> ''::text);


--
-- Name: i18n_keys_entry; Type: INDEX; Schema: i18n; Owner: -
--

CREATE UNIQUE INDEX i18n_keys_entry ON i18n.i18n_keys USING btree (i18n.entry_key(context, orig));


--
-- Name: i18n_row_history_change; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_row_history_change ON i18n.i18n_row_history USING btree (change_id, id);


--
-- Name: i18n_row_history_lang; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_row_history_lang ON i18n.i18n_row_history USING btree (lang, change_id);


--
-- Name: i18n_row_history_row; Type: INDEX; Schema: i18n; Owner: -
--

CREATE INDEX i18n_row_history_row ON i18n.i18n_row_history USING btree (row_ref);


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
-- Name: v_product_c4f4e28d_in_de_1_equal; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_in_de_1_equal ON i18n_internal.v_product_c4f4e28d_in_de USING spgist (text_1);


--
-- Name: INDEX v_product_c4f4e28d_in_de_1_equal; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_in_de_1_equal IS 'pg-gettext (config): using spgist (text_1)';


--
-- Name: v_product_c4f4e28d_in_de_1_like; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_in_de_1_like ON i18n_internal.v_product_c4f4e28d_in_de USING gin (text_1 public.gin_trgm_ops);


--
-- Name: INDEX v_product_c4f4e28d_in_de_1_like; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_in_de_1_like IS 'pg-gettext (config): using gin (text_1 public.gin_trgm_ops)';


--
-- Name: v_product_c4f4e28d_in_de_1_order; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_in_de_1_order ON i18n_internal.v_product_c4f4e28d_in_de USING btree (COALESCE("left"(text_1, 200), ''::text) COLLATE "de-x-icu", key_1) WHERE (lang = 'de'::text);
ALTER INDEX i18n_internal.v_product_c4f4e28d_in_de_1_order ALTER COLUMN 1 SET STATISTICS 0;


--
-- Name: INDEX v_product_c4f4e28d_in_de_1_order; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_in_de_1_order IS 'pg-gettext (config): ((coalesce(pg_catalog.left(text_1, 200), '''') collate pg_catalog."de-x-icu"), key_1) where lang = ''de''';


--
-- Name: v_product_c4f4e28d_key; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_c4f4e28d_key ON ONLY i18n_internal.v_product_c4f4e28d USING btree (key_1 NULLS FIRST, lang);

ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d REPLICA IDENTITY USING INDEX v_product_c4f4e28d_key;


--
-- Name: INDEX v_product_c4f4e28d_key; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_key IS 'pg-gettext (config): (key_1 nulls first, lang)';


--
-- Name: v_product_c4f4e28d_in_de_key_1_lang_idx; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_c4f4e28d_in_de_key_1_lang_idx ON i18n_internal.v_product_c4f4e28d_in_de USING btree (key_1 NULLS FIRST, lang);

ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d_in_de REPLICA IDENTITY USING INDEX v_product_c4f4e28d_in_de_key_1_lang_idx;


--
-- Name: v_product_c4f4e28d_in_pl_1_equal; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_in_pl_1_equal ON i18n_internal.v_product_c4f4e28d_in_pl USING spgist (text_1);


--
-- Name: INDEX v_product_c4f4e28d_in_pl_1_equal; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_in_pl_1_equal IS 'pg-gettext (config): using spgist (text_1)';


--
-- Name: v_product_c4f4e28d_in_pl_1_like; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_in_pl_1_like ON i18n_internal.v_product_c4f4e28d_in_pl USING gin (text_1 public.gin_trgm_ops);


--
-- Name: INDEX v_product_c4f4e28d_in_pl_1_like; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_in_pl_1_like IS 'pg-gettext (config): using gin (text_1 public.gin_trgm_ops)';


--
-- Name: v_product_c4f4e28d_in_pl_1_order; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_in_pl_1_order ON i18n_internal.v_product_c4f4e28d_in_pl USING btree (COALESCE("left"(text_1, 200), ''::text) COLLATE "pl-x-icu", key_1) WHERE (lang = 'pl'::text);
ALTER INDEX i18n_internal.v_product_c4f4e28d_in_pl_1_order ALTER COLUMN 1 SET STATISTICS 0;


--
-- Name: INDEX v_product_c4f4e28d_in_pl_1_order; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_in_pl_1_order IS 'pg-gettext (config): ((coalesce(pg_catalog.left(text_1, 200), '''') collate pg_catalog."pl-x-icu"), key_1) where lang = ''pl''';


--
-- Name: v_product_c4f4e28d_in_pl_key_1_lang_idx; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_c4f4e28d_in_pl_key_1_lang_idx ON i18n_internal.v_product_c4f4e28d_in_pl USING btree (key_1 NULLS FIRST, lang);

ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d_in_pl REPLICA IDENTITY USING INDEX v_product_c4f4e28d_in_pl_key_1_lang_idx;


--
-- Name: v_product_c4f4e28d_source_1_equal; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_source_1_equal ON i18n_internal.v_product_c4f4e28d_source USING spgist (text_1);


--
-- Name: INDEX v_product_c4f4e28d_source_1_equal; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_source_1_equal IS 'pg-gettext (config): using spgist (text_1)';


--
-- Name: v_product_c4f4e28d_source_1_like; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_source_1_like ON i18n_internal.v_product_c4f4e28d_source USING gin (text_1 public.gin_trgm_ops);


--
-- Name: INDEX v_product_c4f4e28d_source_1_like; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_source_1_like IS 'pg-gettext (config): using gin (text_1 public.gin_trgm_ops)';


--
-- Name: v_product_c4f4e28d_source_1_order; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE INDEX v_product_c4f4e28d_source_1_order ON i18n_internal.v_product_c4f4e28d_source USING btree (COALESCE("left"(text_1, 200), ''::text) COLLATE "en-x-icu", key_1) WHERE (lang = ''::text);
ALTER INDEX i18n_internal.v_product_c4f4e28d_source_1_order ALTER COLUMN 1 SET STATISTICS 0;


--
-- Name: INDEX v_product_c4f4e28d_source_1_order; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON INDEX i18n_internal.v_product_c4f4e28d_source_1_order IS 'pg-gettext (config): ((coalesce(pg_catalog.left(text_1, 200), '''') collate pg_catalog."en-x-icu"), key_1) where lang = ''''';


--
-- Name: v_product_c4f4e28d_source_key_1_lang_idx; Type: INDEX; Schema: i18n_internal; Owner: -
--

CREATE UNIQUE INDEX v_product_c4f4e28d_source_key_1_lang_idx ON i18n_internal.v_product_c4f4e28d_source USING btree (key_1 NULLS FIRST, lang);

ALTER TABLE ONLY i18n_internal.v_product_c4f4e28d_source REPLICA IDENTITY USING INDEX v_product_c4f4e28d_source_key_1_lang_idx;


--
-- Name: v_product_c4f4e28d_in_de_key_1_lang_idx; Type: INDEX ATTACH; Schema: i18n_internal; Owner: -
--

ALTER INDEX i18n_internal.v_product_c4f4e28d_key ATTACH PARTITION i18n_internal.v_product_c4f4e28d_in_de_key_1_lang_idx;


--
-- Name: v_product_c4f4e28d_in_pl_key_1_lang_idx; Type: INDEX ATTACH; Schema: i18n_internal; Owner: -
--

ALTER INDEX i18n_internal.v_product_c4f4e28d_key ATTACH PARTITION i18n_internal.v_product_c4f4e28d_in_pl_key_1_lang_idx;


--
-- Name: v_product_c4f4e28d_source_key_1_lang_idx; Type: INDEX ATTACH; Schema: i18n_internal; Owner: -
--

ALTER INDEX i18n_internal.v_product_c4f4e28d_key ATTACH PARTITION i18n_internal.v_product_c4f4e28d_source_key_1_lang_idx;


--
-- Name: product_3df0b079_1; Type: STATISTICS; Schema: i18n_internal; Owner: -
--

CREATE STATISTICS i18n_internal.product_3df0b079_1 ON num_nulls(id) FROM public.product;
ALTER STATISTICS i18n_internal.product_3df0b079_1 SET STATISTICS 0;


--
-- Name: STATISTICS product_3df0b079_1; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON STATISTICS i18n_internal.product_3df0b079_1 IS 'pg-gettext (config): Marks a column that a trigger reads.';


--
-- Name: product_3df0b079_2; Type: STATISTICS; Schema: i18n_internal; Owner: -
--

CREATE STATISTICS i18n_internal.product_3df0b079_2 ON num_nulls(name) FROM public.product;
ALTER STATISTICS i18n_internal.product_3df0b079_2 SET STATISTICS 0;


--
-- Name: STATISTICS product_3df0b079_2; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON STATISTICS i18n_internal.product_3df0b079_2 IS 'pg-gettext (config): Marks a column that a trigger reads.';


--
-- Name: v_product_c4f4e28d_1; Type: STATISTICS; Schema: i18n_internal; Owner: -
--

CREATE STATISTICS i18n_internal.v_product_c4f4e28d_1 ON num_nulls(id) FROM public.product;
ALTER STATISTICS i18n_internal.v_product_c4f4e28d_1 SET STATISTICS 0;


--
-- Name: STATISTICS v_product_c4f4e28d_1; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON STATISTICS i18n_internal.v_product_c4f4e28d_1 IS 'pg-gettext (config): Marks a column that a trigger reads.';


--
-- Name: v_product_c4f4e28d_2; Type: STATISTICS; Schema: i18n_internal; Owner: -
--

CREATE STATISTICS i18n_internal.v_product_c4f4e28d_2 ON num_nulls(name) FROM public.product;
ALTER STATISTICS i18n_internal.v_product_c4f4e28d_2 SET STATISTICS 0;


--
-- Name: STATISTICS v_product_c4f4e28d_2; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON STATISTICS i18n_internal.v_product_c4f4e28d_2 IS 'pg-gettext (config): Marks a column that a trigger reads.';


--
-- Name: i18n_row_translations analyze_loaded; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER analyze_loaded AFTER INSERT ON i18n.i18n_row_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.analyze_row_texts();


--
-- Name: TRIGGER analyze_loaded ON i18n_row_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER analyze_loaded ON i18n.i18n_row_translations IS 'pg-gettext: ca8d7b01e68f9f4e';


--
-- Name: i18n_plural_rules announce; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_plural_rules FOR EACH ROW EXECUTE FUNCTION i18n_internal.after_plural_rule_change();

ALTER TABLE i18n.i18n_plural_rules ENABLE ALWAYS TRIGGER announce;


--
-- Name: TRIGGER announce ON i18n_plural_rules; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER announce ON i18n.i18n_plural_rules IS 'pg-gettext: 9472b3054f28f715';


--
-- Name: i18n_row_translations announce; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_row_translations FOR EACH ROW EXECUTE FUNCTION i18n_internal.announce_row_text();

ALTER TABLE i18n.i18n_row_translations ENABLE ALWAYS TRIGGER announce;


--
-- Name: TRIGGER announce ON i18n_row_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER announce ON i18n.i18n_row_translations IS 'pg-gettext: 115a897d5ba75f46';


--
-- Name: i18n_plural_rules announce_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER announce_truncated AFTER TRUNCATE ON i18n.i18n_plural_rules FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.after_plural_rule_change();

ALTER TABLE i18n.i18n_plural_rules ENABLE ALWAYS TRIGGER announce_truncated;


--
-- Name: TRIGGER announce_truncated ON i18n_plural_rules; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER announce_truncated ON i18n.i18n_plural_rules IS 'pg-gettext: ad786beaec6cc34b';


--
-- Name: i18n_row_translations announce_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER announce_truncated BEFORE TRUNCATE ON i18n.i18n_row_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.announce_row_text();

ALTER TABLE i18n.i18n_row_translations ENABLE ALWAYS TRIGGER announce_truncated;


--
-- Name: TRIGGER announce_truncated ON i18n_row_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER announce_truncated ON i18n.i18n_row_translations IS 'pg-gettext: 18dd374a8cba381e';


--
-- Name: i18n_history keep_up; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER keep_up AFTER INSERT ON i18n.i18n_history FOR EACH ROW EXECUTE FUNCTION i18n_internal.keep_up_with_history();

ALTER TABLE i18n.i18n_history ENABLE REPLICA TRIGGER keep_up;


--
-- Name: TRIGGER keep_up ON i18n_history; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER keep_up ON i18n.i18n_history IS 'pg-gettext: ddbf1ae8ce490aba';


--
-- Name: i18n_row_history keep_up; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER keep_up AFTER INSERT ON i18n.i18n_row_history FOR EACH ROW EXECUTE FUNCTION i18n_internal.keep_up_with_history();

ALTER TABLE i18n.i18n_row_history ENABLE REPLICA TRIGGER keep_up;


--
-- Name: TRIGGER keep_up ON i18n_row_history; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER keep_up ON i18n.i18n_row_history IS 'pg-gettext: cb35a5d81b998fc2';


--
-- Name: i18n_curr_lang normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE ON i18n.i18n_curr_lang FOR EACH ROW EXECUTE FUNCTION i18n_internal."normalize"();


--
-- Name: TRIGGER "normalize" ON i18n_curr_lang; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER "normalize" ON i18n.i18n_curr_lang IS 'pg-gettext: dcd25d9f9a06b092';


--
-- Name: i18n_languages normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE ON i18n.i18n_languages FOR EACH ROW EXECUTE FUNCTION i18n_internal."normalize"();


--
-- Name: TRIGGER "normalize" ON i18n_languages; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER "normalize" ON i18n.i18n_languages IS 'pg-gettext: 2eb80a6e10eee8ea';


--
-- Name: i18n_row_translations normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE OF row_ref, lang ON i18n.i18n_row_translations FOR EACH ROW EXECUTE FUNCTION i18n_internal.normalize_row_text();


--
-- Name: TRIGGER "normalize" ON i18n_row_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER "normalize" ON i18n.i18n_row_translations IS 'pg-gettext: 770ad0dfb016d9f5';


--
-- Name: i18n_translations normalize; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER "normalize" BEFORE INSERT OR UPDATE ON i18n.i18n_translations FOR EACH ROW WHEN ((((new.lang COLLATE "C") !~ '^[a-z]{2,3}(_[A-Z]{2})?$'::text) OR (new.trans IS NULL) OR (new.context IS NULL))) EXECUTE FUNCTION i18n_internal."normalize"();


--
-- Name: TRIGGER "normalize" ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER "normalize" ON i18n.i18n_translations IS 'pg-gettext: 2169af5690464b4b';


--
-- Name: i18n_plural_rules parse; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER parse BEFORE INSERT OR UPDATE ON i18n.i18n_plural_rules FOR EACH ROW EXECUTE FUNCTION i18n_internal.before_plural_rule_change();

ALTER TABLE i18n.i18n_plural_rules ENABLE ALWAYS TRIGGER parse;


--
-- Name: TRIGGER parse ON i18n_plural_rules; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER parse ON i18n.i18n_plural_rules IS 'pg-gettext: f7db1cf8ab8d3245';


--
-- Name: i18n_plural_rules record; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER record AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_plural_rules FOR EACH ROW WHEN ((NOT ((current_setting('search_path'::text) = ''::text) AND (current_setting('check_function_bodies'::text) = 'off'::text) AND has_table_privilege(('i18n.i18n_history'::regclass)::oid, 'trigger'::text)))) EXECUTE FUNCTION i18n_internal.record_plural_rule();


--
-- Name: TRIGGER record ON i18n_plural_rules; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER record ON i18n.i18n_plural_rules IS 'pg-gettext: cf8edbd938b1e99f';


--
-- Name: i18n_row_translations record; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER record AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_row_translations FOR EACH ROW WHEN ((NOT ((((current_setting('search_path'::text) = ''::text) AND (current_setting('check_function_bodies'::text) = 'off'::text)) OR (COALESCE(current_setting('i18n.following_rows'::text, true), ''::text) = 'on'::text)) AND has_table_privilege(('i18n.i18n_history'::regclass)::oid, 'trigger'::text)))) EXECUTE FUNCTION i18n_internal.record_row_text();


--
-- Name: TRIGGER record ON i18n_row_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER record ON i18n.i18n_row_translations IS 'pg-gettext: 3077b4131342d9db';


--
-- Name: i18n_translations record_deleted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER record_deleted AFTER DELETE ON i18n.i18n_translations REFERENCING OLD TABLE AS changed_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.record_translations();


--
-- Name: TRIGGER record_deleted ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER record_deleted ON i18n.i18n_translations IS 'pg-gettext: 0320acc6084e184d';


--
-- Name: i18n_translations record_inserted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER record_inserted AFTER INSERT ON i18n.i18n_translations REFERENCING NEW TABLE AS changed_rows FOR EACH STATEMENT WHEN ((NOT ((current_setting('search_path'::text) = ''::text) AND (current_setting('check_function_bodies'::text) = 'off'::text) AND has_table_privilege(('i18n.i18n_history'::regclass)::oid, 'trigger'::text)))) EXECUTE FUNCTION i18n_internal.record_translations();


--
-- Name: TRIGGER record_inserted ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER record_inserted ON i18n.i18n_translations IS 'pg-gettext: 9745e319f271a866';


--
-- Name: i18n_plural_rules record_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER record_truncated BEFORE TRUNCATE ON i18n.i18n_plural_rules FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.record_plural_rule();


--
-- Name: TRIGGER record_truncated ON i18n_plural_rules; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER record_truncated ON i18n.i18n_plural_rules IS 'pg-gettext: 7bc4b9823068046c';


--
-- Name: i18n_translations record_updated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER record_updated AFTER UPDATE ON i18n.i18n_translations REFERENCING OLD TABLE AS old_rows NEW TABLE AS changed_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.record_translations();


--
-- Name: TRIGGER record_updated ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER record_updated ON i18n.i18n_translations IS 'pg-gettext: b3bfd904fd862a16';


--
-- Name: i18n_translations resolve_deleted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_deleted AFTER DELETE ON i18n.i18n_translations REFERENCING OLD TABLE AS changed_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.resolve();


--
-- Name: TRIGGER resolve_deleted ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER resolve_deleted ON i18n.i18n_translations IS 'pg-gettext: 3ba150abb312d986';


--
-- Name: i18n_translations resolve_inserted; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_inserted AFTER INSERT ON i18n.i18n_translations REFERENCING NEW TABLE AS changed_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.resolve();


--
-- Name: TRIGGER resolve_inserted ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER resolve_inserted ON i18n.i18n_translations IS 'pg-gettext: e0573a46ef750146';


--
-- Name: i18n_translations resolve_replicated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_replicated AFTER INSERT OR DELETE OR UPDATE ON i18n.i18n_translations FOR EACH ROW EXECUTE FUNCTION i18n_internal.resolve();

ALTER TABLE i18n.i18n_translations ENABLE REPLICA TRIGGER resolve_replicated;


--
-- Name: TRIGGER resolve_replicated ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER resolve_replicated ON i18n.i18n_translations IS 'pg-gettext: 1508f1fa7274949d';


--
-- Name: i18n_translations resolve_truncated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_truncated BEFORE TRUNCATE ON i18n.i18n_translations FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.resolve();

ALTER TABLE i18n.i18n_translations ENABLE ALWAYS TRIGGER resolve_truncated;


--
-- Name: TRIGGER resolve_truncated ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER resolve_truncated ON i18n.i18n_translations IS 'pg-gettext: e5310d8525e25f03';


--
-- Name: i18n_translations resolve_updated; Type: TRIGGER; Schema: i18n; Owner: -
--

CREATE TRIGGER resolve_updated AFTER UPDATE ON i18n.i18n_translations REFERENCING OLD TABLE AS old_rows NEW TABLE AS changed_rows FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.resolve();


--
-- Name: TRIGGER resolve_updated ON i18n_translations; Type: COMMENT; Schema: i18n; Owner: -
--

COMMENT ON TRIGGER resolve_updated ON i18n.i18n_translations IS 'pg-gettext: a97b2e16c3d55ec0';


--
-- Name: v_product_c4f4e28d_source settle; Type: TRIGGER; Schema: i18n_internal; Owner: -
--

CREATE CONSTRAINT TRIGGER settle AFTER INSERT OR UPDATE OF text_1 ON i18n_internal.v_product_c4f4e28d_source DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN ((pg_trigger_depth() > 0)) EXECUTE FUNCTION i18n_internal.v_product_c4f4e28d_settle();


--
-- Name: TRIGGER settle ON v_product_c4f4e28d_source; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TRIGGER settle ON i18n_internal.v_product_c4f4e28d_source IS 'pg-gettext: 9c9a37a6e2d4e082';


--
-- Name: v_product_c4f4e28d_source settle_replicated; Type: TRIGGER; Schema: i18n_internal; Owner: -
--

CREATE TRIGGER settle_replicated AFTER INSERT OR UPDATE OF text_1 ON i18n_internal.v_product_c4f4e28d_source FOR EACH ROW WHEN ((pg_trigger_depth() > 0)) EXECUTE FUNCTION i18n_internal.v_product_c4f4e28d_settle();

ALTER TABLE i18n_internal.v_product_c4f4e28d_source ENABLE REPLICA TRIGGER settle_replicated;


--
-- Name: TRIGGER settle_replicated ON v_product_c4f4e28d_source; Type: COMMENT; Schema: i18n_internal; Owner: -
--

COMMENT ON TRIGGER settle_replicated ON i18n_internal.v_product_c4f4e28d_source IS 'pg-gettext: 549eaf64d6d8badc';


--
-- Name: v_product i18n_begin; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_begin BEFORE UPDATE ON public.v_product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.track_update('74071cdd', '{"scans": 0}');


--
-- Name: TRIGGER i18n_begin ON v_product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_begin ON public.v_product IS 'pg-gettext: 0a3437d99581a4a0';


--
-- Name: v_product i18n_end; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_end AFTER UPDATE ON public.v_product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.track_update('74071cdd', '');


--
-- Name: TRIGGER i18n_end ON v_product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_end ON public.v_product IS 'pg-gettext: e4e5c3b30327a216';


--
-- Name: product i18n_row_changed; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_row_changed AFTER DELETE OR UPDATE ON public.product FOR EACH ROW EXECUTE FUNCTION i18n_internal.product_3df0b079_follow();


--
-- Name: TRIGGER i18n_row_changed ON product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_row_changed ON public.product IS 'pg-gettext: 4be38f39aed89fa0';


--
-- Name: product i18n_row_truncated; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_row_truncated BEFORE TRUNCATE ON public.product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.product_3df0b079_follow();


--
-- Name: TRIGGER i18n_row_truncated ON product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_row_truncated ON public.product IS 'pg-gettext: c6b3996a7710c838';


--
-- Name: v_product i18n_set_1; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_set_1 BEFORE UPDATE OF l10n_name ON public.v_product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.track_update('74071cdd', '{"sets l10n_name": true}');


--
-- Name: TRIGGER i18n_set_1 ON v_product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_set_1 ON public.v_product IS 'pg-gettext: 66d13a820debbbcb';


--
-- Name: product i18n_store_v_product_c4f4e28d; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_c4f4e28d AFTER INSERT OR DELETE OR UPDATE ON public.product FOR EACH ROW EXECUTE FUNCTION i18n_internal.v_product_c4f4e28d_follow();

ALTER TABLE public.product ENABLE ALWAYS TRIGGER i18n_store_v_product_c4f4e28d;


--
-- Name: TRIGGER i18n_store_v_product_c4f4e28d ON product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_store_v_product_c4f4e28d ON public.product IS 'pg-gettext: c329d0ab75282341';


--
-- Name: product i18n_store_v_product_c4f4e28d_analyze; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_c4f4e28d_analyze AFTER INSERT ON public.product FOR EACH STATEMENT WHEN ((((clock_timestamp() - statement_timestamp()) > '00:00:00.005'::interval) OR (mod((date_part('microseconds'::text, clock_timestamp()))::integer, 13) = 0))) EXECUTE FUNCTION i18n_internal.v_product_c4f4e28d_follow();


--
-- Name: TRIGGER i18n_store_v_product_c4f4e28d_analyze ON product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_store_v_product_c4f4e28d_analyze ON public.product IS 'pg-gettext: 58c5363857aba5c6';


--
-- Name: product i18n_store_v_product_c4f4e28d_truncate; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_store_v_product_c4f4e28d_truncate BEFORE TRUNCATE ON public.product FOR EACH STATEMENT EXECUTE FUNCTION i18n_internal.v_product_c4f4e28d_follow();

ALTER TABLE public.product ENABLE ALWAYS TRIGGER i18n_store_v_product_c4f4e28d_truncate;


--
-- Name: TRIGGER i18n_store_v_product_c4f4e28d_truncate ON product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_store_v_product_c4f4e28d_truncate ON public.product IS 'pg-gettext: a1f48a3efc6d0519';


--
-- Name: v_product i18n_write; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER i18n_write INSTEAD OF INSERT OR DELETE OR UPDATE ON public.v_product FOR EACH ROW EXECUTE FUNCTION i18n_internal.write_through('74071cdd', '{id,name}');


--
-- Name: TRIGGER i18n_write ON v_product; Type: COMMENT; Schema: public; Owner: -
--

COMMENT ON TRIGGER i18n_write ON public.v_product IS 'pg-gettext: 2b514366092ba440';


--
-- Name: v_product_c4f4e28d; Type: ROW SECURITY; Schema: i18n_internal; Owner: -
--

ALTER TABLE i18n_internal.v_product_c4f4e28d ENABLE ROW LEVEL SECURITY;

--
-- Name: SCHEMA i18n; Type: ACL; Schema: -; Owner: -
--

GRANT USAGE ON SCHEMA i18n TO PUBLIC;


--
-- Name: SCHEMA i18n_lib; Type: ACL; Schema: -; Owner: -
--

GRANT USAGE ON SCHEMA i18n_lib TO PUBLIC;


--
-- Name: FUNCTION collect(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.collect() FROM PUBLIC;


--
-- Name: FUNCTION store_row_text(wanted_ref text, wanted_lang text, new_trans text, made_for text, is_fuzzy boolean, present text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.store_row_text(wanted_ref text, wanted_lang text, new_trans text, made_for text, is_fuzzy boolean, present text) FROM PUBLIC;


--
-- Name: FUNCTION writable_language(lang text); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.writable_language(lang text) FROM PUBLIC;


--
-- Name: FUNCTION upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.upd_row_tx(row_ref text, lang text, trans text, orig text, fuzzy boolean) FROM PUBLIC;


--
-- Name: TABLE row_translations; Type: ACL; Schema: i18n_internal; Owner: -
--

GRANT SELECT ON TABLE i18n_internal.row_translations TO PUBLIC;


--
-- Name: TABLE v_row_translations; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_row_translations TO PUBLIC;


--
-- Name: FUNCTION copy_row_texts(from_ref text, to_ref text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.copy_row_texts(from_ref text, to_ref text) FROM PUBLIC;


--
-- Name: FUNCTION copy_row_texts(view_row anyelement, from_key text[], to_key text[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.copy_row_texts(view_row anyelement, from_key text[], to_key text[]) FROM PUBLIC;


--
-- Name: FUNCTION copy_row_texts(view_row anyelement, from_key anycompatiblenonarray, to_key anycompatiblenonarray); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.copy_row_texts(view_row anyelement, from_key anycompatiblenonarray, to_key anycompatiblenonarray) FROM PUBLIC;


--
-- Name: FUNCTION delete_row_tx(row_ref text, lang text); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.delete_row_tx(row_ref text, lang text) FROM PUBLIC;


--
-- Name: FUNCTION install_record(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.install_record() FROM PUBLIC;


--
-- Name: FUNCTION lock_indexes(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.lock_indexes() FROM PUBLIC;


--
-- Name: FUNCTION lock_strings(origs text[], contexts text[], langs text[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.lock_strings(origs text[], contexts text[], langs text[]) FROM PUBLIC;


--
-- Name: FUNCTION outdated_stores(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.outdated_stores() FROM PUBLIC;


--
-- Name: TABLE i18n_plural_rules; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_plural_rules TO PUBLIC;


--
-- Name: FUNCTION prune_history(older_than interval); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.prune_history(older_than interval) FROM PUBLIC;


--
-- Name: PROCEDURE rebuild(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.rebuild() FROM PUBLIC;


--
-- Name: PROCEDURE refresh_indexed(); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.refresh_indexed() FROM PUBLIC;


--
-- Name: PROCEDURE release_table(IN relation regclass); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON PROCEDURE i18n.release_table(IN relation regclass) FROM PUBLIC;


--
-- Name: FUNCTION rename_source(old text, new text, context text, fuzzy boolean); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.rename_source(old text, new text, context text, fuzzy boolean) FROM PUBLIC;


--
-- Name: FUNCTION retire_keys(key_ids bigint[]); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.retire_keys(key_ids bigint[]) FROM PUBLIC;


--
-- Name: FUNCTION revert(change_id bigint, OUT reverted bigint, OUT spared bigint); Type: ACL; Schema: i18n; Owner: -
--

REVOKE ALL ON FUNCTION i18n.revert(change_id bigint, OUT reverted bigint, OUT spared bigint) FROM PUBLIC;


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
-- Name: TABLE i18n_translations; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.i18n_translations TO PUBLIC;


--
-- Name: TABLE resolved_texts; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.resolved_texts TO PUBLIC;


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
-- Name: FUNCTION after_plural_rule_change(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.after_plural_rule_change() FROM PUBLIC;


--
-- Name: FUNCTION analyze_if_changed(relation regclass, column_list text, rows_written bigint); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.analyze_if_changed(relation regclass, column_list text, rows_written bigint) FROM PUBLIC;


--
-- Name: FUNCTION analyze_row_texts(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.analyze_row_texts() FROM PUBLIC;


--
-- Name: FUNCTION announce_row_text(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.announce_row_text() FROM PUBLIC;


--
-- Name: FUNCTION before_plural_rule_change(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.before_plural_rule_change() FROM PUBLIC;


--
-- Name: FUNCTION claim(scope text, names text[], exclusive boolean); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.claim(scope text, names text[], exclusive boolean) FROM PUBLIC;


--
-- Name: FUNCTION current_change(OUT change_id bigint, OUT changed_at timestamp with time zone, OUT db_user text, OUT author text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.current_change(OUT change_id bigint, OUT changed_at timestamp with time zone, OUT db_user text, OUT author text) FROM PUBLIC;


--
-- Name: FUNCTION follow_row_texts(watch text, table_path text[], keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.follow_row_texts(watch text, table_path text[], keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement) FROM PUBLIC;


--
-- Name: FUNCTION follow_store(store text, keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.follow_store(store text, keys text[], texts text[], event text, fired_on regclass, old_row anyelement, new_row anyelement) FROM PUBLIC;


--
-- Name: FUNCTION follows_translations(store regclass); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.follows_translations(store regclass) FROM PUBLIC;


--
-- Name: FUNCTION indexes_here(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.indexes_here() FROM PUBLIC;


--
-- Name: FUNCTION is_outdated(store text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.is_outdated(store text) FROM PUBLIC;


--
-- Name: FUNCTION keep_up_with_history(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.keep_up_with_history() FROM PUBLIC;


--
-- Name: FUNCTION keeps_names(watch text, relation regclass, columns text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.keeps_names(watch text, relation regclass, columns text[]) FROM PUBLIC;


--
-- Name: FUNCTION move_rows(old_refs text[], new_refs text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.move_rows(old_refs text[], new_refs text[]) FROM PUBLIC;


--
-- Name: FUNCTION "normalize"(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal."normalize"() FROM PUBLIC;


--
-- Name: FUNCTION normalize_row_text(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.normalize_row_text() FROM PUBLIC;


--
-- Name: FUNCTION note_renamed_source(names text[], old text, new text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.note_renamed_source(names text[], old text, new text) FROM PUBLIC;


--
-- Name: FUNCTION product_3df0b079_follow(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.product_3df0b079_follow() FROM PUBLIC;


--
-- Name: FUNCTION reads_all_rows(relation regclass); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.reads_all_rows(relation regclass) FROM PUBLIC;


--
-- Name: FUNCTION record_plural_rule(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.record_plural_rule() FROM PUBLIC;


--
-- Name: FUNCTION record_row_text(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.record_row_text() FROM PUBLIC;


--
-- Name: FUNCTION record_translations(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.record_translations() FROM PUBLIC;


--
-- Name: FUNCTION refresh_routes(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.refresh_routes() FROM PUBLIC;


--
-- Name: PROCEDURE refresh_store(IN store text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON PROCEDURE i18n_internal.refresh_store(IN store text) FROM PUBLIC;


--
-- Name: FUNCTION replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]) FROM PUBLIC;


--
-- Name: FUNCTION resolve(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.resolve() FROM PUBLIC;


--
-- Name: FUNCTION retranslate_row(row_ref text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.retranslate_row(row_ref text) FROM PUBLIC;


--
-- Name: FUNCTION retranslate_strings(changed_lang text, contexts text[], origs text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.retranslate_strings(changed_lang text, contexts text[], origs text[]) FROM PUBLIC;


--
-- Name: FUNCTION row_refs(prefix text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.row_refs(prefix text) FROM PUBLIC;


--
-- Name: PROCEDURE run_on_all_rows(IN relation regclass, IN statement text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON PROCEDURE i18n_internal.run_on_all_rows(IN relation regclass, IN statement text) FROM PUBLIC;


--
-- Name: TABLE v_declared_columns; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_declared_columns TO PUBLIC;


--
-- Name: FUNCTION source_of(wanted_store text, OUT relation regclass, OUT keys text[], OUT query text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.source_of(wanted_store text, OUT relation regclass, OUT keys text[], OUT query text) FROM PUBLIC;


--
-- Name: FUNCTION stores_are_sent(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.stores_are_sent() FROM PUBLIC;


--
-- Name: FUNCTION track_update(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.track_update() FROM PUBLIC;


--
-- Name: FUNCTION v_product_c4f4e28d_follow(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_c4f4e28d_follow() FROM PUBLIC;


--
-- Name: FUNCTION v_product_c4f4e28d_refresh(row_key text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_c4f4e28d_refresh(row_key text[]) FROM PUBLIC;


--
-- Name: FUNCTION v_product_c4f4e28d_retranslate(contexts text[], origs text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_c4f4e28d_retranslate(contexts text[], origs text[]) FROM PUBLIC;


--
-- Name: FUNCTION v_product_c4f4e28d_settle(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_c4f4e28d_settle() FROM PUBLIC;


--
-- Name: FUNCTION v_product_c4f4e28d_store(row_key text[], sources text[]); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_c4f4e28d_store(row_key text[], sources text[]) FROM PUBLIC;


--
-- Name: TABLE language_routes; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.language_routes TO PUBLIC;


--
-- Name: FUNCTION v_product_c4f4e28d_wanted(row_key text[], source_1 text); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.v_product_c4f4e28d_wanted(row_key text[], source_1 text) FROM PUBLIC;


--
-- Name: FUNCTION write_through(); Type: ACL; Schema: i18n_internal; Owner: -
--

REVOKE ALL ON FUNCTION i18n_internal.write_through() FROM PUBLIC;


--
-- Name: FUNCTION edited_row_texts(change bigint); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.edited_row_texts(change bigint) FROM PUBLIC;


--
-- Name: FUNCTION net_edits(change bigint); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.net_edits(change bigint) FROM PUBLIC;


--
-- Name: FUNCTION writes_all_languages(OUT is_free boolean); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.writes_all_languages(OUT is_free boolean) FROM PUBLIC;


--
-- Name: FUNCTION rename_row_source(old text, new text, scope text, as_draft boolean); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.rename_row_source(old text, new text, scope text, as_draft boolean) FROM PUBLIC;


--
-- Name: FUNCTION revert_catalog(change bigint, OUT reverted bigint, OUT spared bigint); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.revert_catalog(change bigint, OUT reverted bigint, OUT spared bigint) FROM PUBLIC;


--
-- Name: FUNCTION revert_plural_rules(change bigint); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.revert_plural_rules(change bigint) FROM PUBLIC;


--
-- Name: FUNCTION swap_row_text(wanted_ref text, wanted_lang text, expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.swap_row_text(wanted_ref text, wanted_lang text, expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean) FROM PUBLIC;


--
-- Name: FUNCTION text_state(trans text, plurals text[], fuzzy boolean, comment text); Type: ACL; Schema: i18n_lib; Owner: -
--

REVOKE ALL ON FUNCTION i18n_lib.text_state(trans text, plurals text[], fuzzy boolean, comment text) FROM PUBLIC;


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
-- Name: TABLE v_row_texts; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_row_texts TO PUBLIC;


--
-- Name: TABLE v_sources; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_sources TO PUBLIC;


--
-- Name: TABLE v_missing_translations; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_missing_translations TO PUBLIC;


--
-- Name: TABLE v_progress; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_progress TO PUBLIC;


--
-- Name: TABLE v_similar_sources; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_similar_sources TO PUBLIC;


--
-- Name: TABLE v_unused_keys; Type: ACL; Schema: i18n; Owner: -
--

GRANT SELECT ON TABLE i18n.v_unused_keys TO PUBLIC;


--
-- Name: TABLE v_product_c4f4e28d; Type: ACL; Schema: i18n_internal; Owner: -
--

GRANT SELECT ON TABLE i18n_internal.v_product_c4f4e28d TO PUBLIC;


--
-- Name: TABLE v_product_c4f4e28d_texts; Type: ACL; Schema: i18n_internal; Owner: -
--

GRANT SELECT ON TABLE i18n_internal.v_product_c4f4e28d_texts TO PUBLIC;


--
-- Name: TABLE v_product_c4f4e28d; Type: ACL; Schema: i18n_lib; Owner: -
--

GRANT SELECT ON TABLE i18n_lib.v_product_c4f4e28d TO PUBLIC;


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



