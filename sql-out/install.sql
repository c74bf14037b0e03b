-- pg-gettext, schema version 1. Generated: change the config, not this file.
--
-- Run it with psql -f, as the database's owner. It is one transaction.
-- It needs PostgreSQL 15 or later and no superuser. A second run changes nothing.
--
-- Creates    the schemas i18n and i18n_internal
--            public._(text) and public._(text, text)
--            the view public.v_relationships on relationship
--            the view public.v_document_types on document_type
-- Locks      Writers of translations wait until it commits. Readers wait only for a view that
--            changes. Your tables are only read, and get no trigger.
--            It gives up after waiting 10s for a lock.
-- Grants     read the catalog and the views, register strings, set their own language: public
--            write translations: the owner alone
-- Drops      only its own objects that have left the config, and never with cascade. Its own
--            are those whose comment starts with "pg-gettext".

\set ON_ERROR_STOP on
\encoding UTF8

begin isolation level read committed, read write;

-- ---------------------------------------------------------------------------------------------
-- Locks and version
-- ---------------------------------------------------------------------------------------------

-- These settings last for this transaction only.
do $$
begin
  perform pg_catalog.set_config(pg_catalog.concat('i18n.outer_', name), pg_catalog.current_setting(name), true)
  from pg_catalog.unnest(array['search_path', 'lock_timeout', 'role']) as name;
  set local search_path = pg_catalog, pg_temp;
  set local lock_timeout = '10s';
end
$$;

do $$
declare
  holder text := 'another install of pg-gettext';
  found_version integer := 0;
  owner name;
  locked regclass;
  mode text;
begin
  if current_setting('server_version_num')::integer < 150000 then
    raise exception 'pg-gettext needs PostgreSQL 15 or later, and this is %',
      current_setting('server_version')
      using errcode = 'feature_not_supported';
  end if;

  if coalesce(current_setting('i18n.outer_lock_timeout', true), '') = '' then
    raise warning 'this file is not running in one transaction, so a failure would leave it half done';
  end if;

  perform pg_advisory_xact_lock(8099556140292269432);  -- "pggettex" in ASCII

  if to_regprocedure('i18n.schema_version()') is not null and to_regclass('i18n.i18n_keys') is not null then
    found_version := i18n.schema_version();
  end if;
  if found_version > 1 then
    raise exception 'schema i18n has version %, which is newer than this file''s version 1',
      found_version
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Update pg-gettext and generate the file again.';
  end if;

  if found_version = 0 then
    return;
  end if;

  -- Whoever runs this, what is new must belong to the role that owns the rest.
  select pg_get_userbyid(proowner) into owner from pg_proc where oid = 'i18n.schema_version()'::regprocedure;
  if owner <> current_user then
    if not pg_has_role(owner, 'member') then
      raise exception 'pg-gettext was installed by role %, and you are not a member of it', owner
        using errcode = 'insufficient_privilege', hint = 'Run this file as that role.';
    end if;
    perform set_config('role', owner, true);
  end if;

  for locked, mode in
    select oid, case
      when oid in (select tgrelid from pg_trigger where not tgisinternal) then 'share row exclusive'
      else 'row exclusive'
    end
    from pg_class
    where relnamespace = 'i18n'::regnamespace and relkind = 'r'
      and starts_with(obj_description(oid, 'pg_class'), 'pg-gettext: ')
    order by relname
  loop
    holder := format('a transaction that uses %s', locked);
    execute format('lock table %s in %s mode', locked, mode);
  end loop;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock held by %', current_setting('lock_timeout'), holder
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

-- A view of the last install whose comment was replaced gets our mark back, below the new text.
do $$
declare
  unmarked regclass;
  wrapper regprocedure;
begin
  if to_regclass('i18n.v_declared_columns') is null then
    return;
  end if;
  for unmarked in
    select distinct rule.ev_class
    from i18n.v_declared_columns as declared
    join pg_rewrite as rule
      on rule.ev_class = to_regclass(format('%I.%I', declared.table_schema, declared.view_name))
    join pg_depend as used on (used.classid, used.objid) = ('pg_rewrite'::regclass, rule.oid)
    join pg_proc as routine on (used.refclassid, used.refobjid) = ('pg_proc'::regclass, routine.oid)
    where routine.pronamespace = 'i18n'::regnamespace
      and starts_with(routine.proname, 'current_') and routine.proname <> 'current_language'
      and coalesce(obj_description(rule.ev_class, 'pg_class'), '') !~ '(?n)^pg-gettext[ :]'
  loop
    execute format('comment on view %s is %L', unmarked, concat_ws(E'\n',
      obj_description(unmarked, 'pg_class'), 'pg-gettext (config): A translated view.'));
  end loop;

  -- After a restore with --no-comments, so do the wrappers.
  if obj_description('i18n.schema_version()'::regprocedure, 'pg_proc') is null then
    for wrapper in
      select objid from pg_depend
      where (objid, refobjid) in (
        (to_regprocedure('public._(text)'), 'i18n._(text)'::regprocedure),
        (to_regprocedure('public._(text, text)'), 'i18n._(text, text)'::regprocedure))
    loop
      execute format('comment on function %s is %L', wrapper, 'pg-gettext (config): A wrapper.');
    end loop;
  end if;
end
$$;

-- ---------------------------------------------------------------------------------------------
-- What is there already
-- ---------------------------------------------------------------------------------------------

do $$
declare
  found_version constant text := (select extversion from pg_extension where extname = 'pg_gettext');
begin
  if found_version <> '0.1.0' then
    raise exception 'extension pg_gettext has version %, and this file is from version %', found_version, '0.1.0'
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Generate both with one version, and run "alter extension pg_gettext update" first.';
  end if;
end
$$;

do $$
begin
  if to_regprocedure('i18n.describe_objects(text[])') is not null then
    perform set_config('i18n.before_install', i18n.describe_objects('{}')::text, true);
  end if;
exception when syntax_error_or_access_rule_violation or plpgsql_error then
  raise notice 'a function of pg-gettext is damaged, and will be replaced: %', sqlerrm;
end
$$;

-- ---------------------------------------------------------------------------------------------
-- A GNUmed database
-- ---------------------------------------------------------------------------------------------

do $$
begin
  if (
    select count(*) = 3 from pg_class
    where relnamespace = to_regnamespace('i18n') and relkind = 'r' and relname in ('keys', 'translations', 'curr_lang')
  ) then
    raise exception 'this is a GNUmed database: schema i18n has its tables keys, translations and curr_lang'
      using errcode = 'duplicate_object',
        hint = 'To take them over with all their rows, set compat to "gnumed" in the config.';
  end if;
end
$$;

-- ---------------------------------------------------------------------------------------------
-- Roles and names
-- ---------------------------------------------------------------------------------------------

do $$
declare
  relations constant text[] := array[
    'i18n.i18n_keys', 'i18n.i18n_translations', 'i18n.i18n_languages',
    'i18n.i18n_curr_lang', 'i18n.resolved_texts', 'i18n.language_routes',
    'i18n.role_routes', 'i18n.catalog_lock', 'i18n.i18n_plural_rules',
    'i18n.i18n_shipped_translations', 'i18n.i18n_shipped_keys',
    'i18n.i18n_shipped_plural_rules', 'i18n.v_declared_columns',
    'i18n.i18n_row_translations', 'i18n_internal.row_translations', 'i18n.v_row_texts',
    'i18n.v_row_translations', 'i18n.v_missing_translations', 'public.v_relationships',
    'public.v_document_types'
  ];
  routines constant text[] := array[
    'i18n.schema_version()', 'i18n.entry_key(text, text)', 'i18n.lookup_key(text)',
    'i18n.prefer_index(text)', 'i18n.own_objects()', 'i18n.user_attachments(regclass)',
    'i18n.drop_own_objects(boolean, text[], text[])',
    'i18n.revoke_former_roles(text, text)', 'i18n.revoke_default_privileges()',
    'i18n.check_table(text, text, text[], text[], text[])',
    'i18n.recreate_view(regclass, text)', 'i18n.install_view(text, text, text, text)',
    'i18n.configured_roles()', 'i18n.source_language()', 'i18n.default_language()',
    'i18n.configured_languages()', 'i18n.configured_fallbacks()',
    'i18n.language_table(text)', 'i18n.normalize_tag(text)', 'i18n.require_tag(text)',
    'i18n.lineage(text)', 'i18n.own_chain(text)', 'i18n.language_chain(text)',
    'i18n.stored_languages()', 'i18n.route_for(text)', 'i18n.text_set_for(text)',
    'i18n.is_subscribed(regclass)', 'i18n.wanted_routes()',
    'i18n.resolve_text_set(text)', 'i18n.analyze_if_changed(regclass, text, bigint)',
    'i18n.lock_catalog()', 'i18n.resolves_here()', 'i18n.routes_outdated(text[])',
    'i18n.refresh_routes()', 'i18n.refresh_entries(text, text[], text[])',
    'i18n.normalize_language()', 'i18n.normalize_translation()',
    'i18n.before_translations_change()', 'i18n.after_translations_change()',
    'i18n.after_replication_or_truncate()', 'i18n.after_stored_language_change()',
    'i18n.rebuild()', 'i18n.role_in_effect()', 'i18n.get_curr_lang()',
    'i18n.get_curr_lang(text)', 'i18n.current_language()', 'i18n.current_text_set()',
    'i18n.has_translations(text)', 'i18n.available_languages(text)',
    'i18n.store_own_language(text)', 'i18n.force_curr_lang(text)',
    'i18n.force_curr_lang(text, name)', 'i18n.set_curr_lang(text)',
    'i18n.set_curr_lang(text, name)', 'i18n.unset_curr_lang()',
    'i18n.unset_curr_lang(name)', 'i18n.negotiate(text)',
    'i18n.find_translation(text, text)', 'i18n.find_translation(text, text, text)',
    'i18n._(text)', 'i18n._(text, text)', 'i18n.tx_or_null(text)',
    'i18n.tx_or_null(text, text)', 'i18n.pgettext(text, text)',
    'i18n.pgettext(text, text, text)', 'i18n.untranslate(text, text)',
    'i18n.register_key(text, text, text)', 'i18n.i18n(text)',
    'i18n.register_translated(text, text)', 'i18n.upd_tx(text, text)',
    'i18n.upd_tx(text, text, text)', 'i18n.upd_tx(text, text, text, text)',
    'i18n.before_plural_rule_change()', 'i18n.after_plural_rule_change()',
    'i18n.plural_postfix(text)', 'i18n.parse_plural_forms(text)',
    'i18n.select_plural_form(text[], integer, bigint)',
    'i18n.built_in_plural_rule(text)', 'i18n.plural_rule(text)',
    'i18n.plural_forms(text)', 'i18n.plural_count(text)',
    'i18n.plural_index(text, bigint)',
    'i18n.find_plural(text, text, text, text, bigint)',
    'i18n.npgettext(text, text, text, bigint)',
    'i18n.npgettext(text, text, text, bigint, text)',
    'i18n.ngettext(text, text, bigint)', 'i18n.ngettext(text, text, bigint, text)',
    'i18n.ship_translations(jsonb, jsonb)', 'i18n.ship_keys(jsonb)',
    'i18n.ship_plural_rules(jsonb)', 'i18n.collects_by_default(regclass)',
    'i18n.collect()', 'i18n.key_text(anyelement)', 'i18n.key_text(smallint)',
    'i18n.key_text(integer)', 'i18n.key_text(bigint)', 'i18n.key_text(text)',
    'i18n.key_text(uuid)', 'i18n.parse_key(text, anyelement)',
    'i18n.same_key(anyelement, anyelement)', 'i18n.lock_out_writers(regclass)',
    'i18n.prepare_key(regclass, text[], boolean)',
    'i18n.watch_truncate(regclass, text, regproc, boolean)',
    'i18n_internal.hold_row(text)', 'i18n.normalize_row_translation()',
    'i18n.row_ref(text[])', 'i18n.row_ref_parts(text)', 'i18n.row_source(text)',
    'i18n.read_row_texts(text, text, text, text[])',
    'i18n.upd_row_tx(text, text, text, text, boolean)', 'i18n.delete_row_tx(text, text)',
    'i18n.current_indexed_language()', 'i18n.collation_for(text)',
    'i18n.sort_text(text, text)', 'i18n.sort_key(text, regtype)',
    'i18n.alphabetical_query(regtype, jsonb, text)',
    'i18n.alphabetical(anyelement, integer, jsonb, text)',
    'i18n_internal.indexes_here()', 'i18n_internal.follow_translations()',
    'i18n.reported_languages()', 'public._(text)', 'public._(text, text)'
  ];
  installed constant boolean :=
    to_regprocedure('i18n.schema_version()') is not null and to_regclass('i18n.i18n_keys') is not null;
  names text;
begin
  select string_agg(quote_ident(role_name), ', ') into names
  from unnest('{}'::text[]) as role_name
  where not exists (select from pg_roles where rolname = role_name);
  if names is not null then
    raise exception 'role % does not exist', names
      using errcode = 'undefined_object', hint = 'Create it, or change "roles" in the config.';
  end if;

  select string_agg(name, ', ') into names
  from (
    select name, to_regclass(name)::oid, 'pg_class' from unnest(relations) as name
    union all
    select name, to_regprocedure(name)::oid, 'pg_proc' from unnest(routines) as name
  ) as wanted (name, existing, catalog)
  where existing is not null
    and not (installed and name ~ '^i18n(_internal)?[.]')
    and coalesce(obj_description(existing, catalog), '') !~ '(?n)^pg-gettext[ :]';
  if names is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', names
      using errcode = 'duplicate_object',
        hint = 'Rename yours. Or, in the config, give the view another name or turn publicWrappers off.';
  end if;
end
$$;

-- ---------------------------------------------------------------------------------------------
-- The schema
-- ---------------------------------------------------------------------------------------------

do $$
begin
  if to_regnamespace('i18n') is null then
    create schema i18n;
    comment on schema i18n is 'pg-gettext: Translations for the data in this database.';
  end if;
  if to_regprocedure('i18n.schema_version()') is null then
    create function i18n.schema_version() returns integer language sql stable parallel safe return 0;
  end if;
end
$$;

comment on function i18n.schema_version() is 'pg-gettext: The format of the stored data.';

-- ---------------------------------------------------------------------------------------------
-- Tables. A step runs once, on a database that is older than its number
-- ---------------------------------------------------------------------------------------------

do $step$
begin
  if i18n.schema_version() >= 1 then
    return;
  end if;

  -- A B-tree refuses long entries, so texts are indexed through these two.
  create function i18n.entry_key(context text, orig text) returns bytea
    language sql immutable parallel safe
    return sha256(decode(
      replace(context collate "C", E'\\', E'\\\\') || E'\\000' || replace(orig collate "C", E'\\', E'\\\\'),
      'escape'));

  -- A digest has 64 bytes, so no text of that length stands for itself.
  create function i18n.lookup_key(content text) returns text
    language sql immutable parallel safe
    return case
      when octet_length(content) < 64 or octet_length(content) between 65 and 800 then content
      else encode(sha256(decode(replace(content collate "C", E'\\', E'\\\\'), 'escape')), 'hex')
    end;

  -- The planner would scan a table of one page, which takes twice as long as a probe of its index.
  create function i18n.prefer_index(content text) returns text
    language plpgsql immutable parallel safe cost 10000
    as 'begin return content; end';

  create table i18n.i18n_keys (
    orig text not null,
    context text not null default '',
    plural text,
    comment text,
    locations text[],
    flags text[],
    id bigint generated by default as identity primary key
  );
  create unique index i18n_keys_entry on i18n.i18n_keys (i18n.entry_key(context, orig));

  create table i18n.i18n_translations (
    lang text not null,
    orig text not null,
    trans text not null default '',
    context text not null default '',
    plurals text[],
    fuzzy boolean not null default false,
    comment text,
    id bigint generated by default as identity primary key
  );
  create unique index i18n_translations_entry
    on i18n.i18n_translations (lang, i18n.entry_key(context, orig));
  create index i18n_translations_orig on i18n.i18n_translations using hash (orig);

  create table i18n.i18n_languages (
    lang text primary key
  );

  create table i18n.i18n_curr_lang (
    db_user name primary key default current_user,
    lang text not null
  );

  -- The tables below hold nothing of their own: triggers derive them from the ones above.
  create table i18n.resolved_texts (
    text_set text collate "C" not null,
    context_key text collate "C" not null,
    orig_key text collate "C" not null,
    lang text not null,
    trans text not null,
    primary key (text_set, context_key, orig_key)
  );
  -- The planner then expects the largest set. If it expected a tiny one, it would read all of the
  -- set for each row of a view.
  alter table i18n.resolved_texts
    alter text_set set (n_distinct = 1),
    alter context_key set (n_distinct = 1),
    alter orig_key set (n_distinct = -1);

  create table i18n.language_routes (
    lang text collate "C" primary key,
    text_set text collate "C" not null,
    unique (lang, text_set)
  );
  create index language_routes_lookup on i18n.language_routes (i18n.prefer_index(lang));

  -- The foreign key keeps a concurrent change of the routes from leaving a stale copy here.
  create table i18n.role_routes (
    db_user text collate "C" primary key,
    lang text not null,
    route text collate "C",
    text_set text collate "C",
    foreign key (route, text_set) references i18n.language_routes (lang, text_set) on delete set null
  );
  create index role_routes_lookup on i18n.role_routes (i18n.prefer_index(db_user));

  create table i18n.catalog_lock (
    only_row boolean primary key default true check (only_row),
    writer xid8 not null,
    written_at timestamptz not null
  );

  create table i18n.i18n_plural_rules (
    lang text primary key,
    plural_forms text not null,
    form_count integer not null,
    postfix text[] not null
  );

  create table i18n.i18n_shipped_translations (
    lang text,
    entry bytea,
    trans text not null,
    plurals text[],
    fuzzy boolean not null,
    primary key (lang, entry)
  );

  create table i18n.i18n_shipped_keys (
    entry bytea primary key,
    owned boolean not null,
    plural text,
    comment text,
    locations text[],
    flags text[]
  );

  create table i18n.i18n_shipped_plural_rules (
    lang text primary key,
    plural_forms text not null
  );

  create table i18n.i18n_row_translations (
    row_ref text collate "C" not null,
    lang text not null,
    orig text not null,
    trans text not null,
    fuzzy boolean not null default false,
    primary key (row_ref, lang)
  );
  create index i18n_row_translations_lang on i18n.i18n_row_translations (lang);

  -- They let the editor find the few fuzzy entries, or one context's keys, in a large catalog.
  create index i18n_translations_fuzzy on i18n.i18n_translations (lang) where fuzzy;
  create index i18n_keys_context on i18n.i18n_keys (i18n.lookup_key(context), id) where context <> '';

  create or replace function i18n.schema_version() returns integer
    language sql stable parallel safe return 1;
end
$step$;

comment on function i18n.entry_key(text, text) is
  'pg-gettext: A digest of a context and a source string, by which entries are unique.';
comment on function i18n.lookup_key(text) is
  'pg-gettext: A short text itself, or the digest of a long one.';
comment on function i18n.prefer_index(text) is
  'pg-gettext: Its argument, at a cost that steers the planner to an index on it.';

comment on table i18n.i18n_keys is 'pg-gettext: The source strings to translate.';
comment on column i18n.i18n_keys.context is 'Empty for no context.';
comment on column i18n.i18n_keys.plural is 'The plural of the source string, if it has one.';
comment on column i18n.i18n_keys.comment is 'A note from the developers to the translators.';
comment on column i18n.i18n_keys.locations is 'Where the string is used.';
comment on column i18n.i18n_keys.flags is 'gettext flags such as c-format.';
comment on table i18n.i18n_translations is
  'pg-gettext: One translation for each language, context and source string.';
comment on column i18n.i18n_translations.trans is 'The text, or its first plural form. Empty counts as none.';
comment on column i18n.i18n_translations.plurals is 'The plural forms after the first.';
comment on column i18n.i18n_translations.fuzzy is 'A draft, which readers do not get.';
comment on column i18n.i18n_translations.comment is 'The translator''s note.';
comment on table i18n.i18n_languages is
  'pg-gettext: Languages to report on, beside those of the config.';
comment on table i18n.i18n_curr_lang is 'pg-gettext: Each role''s stored language.';
comment on table i18n.resolved_texts is
  'pg-gettext: Derived. The best translation of each string in each text set, which is a fallback chain less its languages without translations.';
comment on table i18n.language_routes is
  'pg-gettext: Derived. The text set of a language, and of its children that have no row here.';
comment on table i18n.role_routes is
  'pg-gettext: Derived. i18n_curr_lang with each text set at hand; where that is null, it is looked up.';
comment on table i18n.catalog_lock is
  'pg-gettext: The row on which writers of translations take turns.';

-- ---------------------------------------------------------------------------------------------
-- The install's own tools, for the owner alone
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.own_objects()
  returns table (kind text, identity text, object_id oid, from_config boolean)
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.own_objects() is
  'pg-gettext: The schemas, relations and routines that the install made, known by their comments.';

create or replace function i18n.user_attachments(relation regclass) returns text
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  select string_agg(pg_describe_object(catalog, id, 0), ', ')
  from (
    select tableoid, oid from pg_trigger
    where tgrelid = relation and not tgisinternal
      and tgfoid not in (select object_id from i18n.own_objects() where kind = 'function')
    union all
    select tableoid, oid from pg_rewrite where ev_class = relation and rulename <> '_RETURN'
  ) as attached (catalog, id)
$$;

comment on function i18n.user_attachments(regclass) is
  'pg-gettext: Names the triggers and rules of others that a drop of the relation would take along.';

create or replace procedure i18n.drop_own_objects(
  including_core boolean, kept_relations text[], kept_routines text[])
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set client_min_messages = warning
as $$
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

comment on procedure i18n.drop_own_objects(boolean, text[], text[]) is
  'pg-gettext: Drops what an earlier config made and is not listed, or everything. Never cascades.';

create or replace procedure i18n.revoke_former_roles(reader text, translator text)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on procedure i18n.revoke_former_roles(text, text) is
  'pg-gettext: Takes its rights from a role that the config has replaced.';

create or replace procedure i18n.revoke_default_privileges()
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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
$$;

comment on procedure i18n.revoke_default_privileges() is
  'pg-gettext: Takes back all but reading that default privileges gave on our objects. The config says who writes.';

create or replace procedure i18n.check_table(
  schema_name text, table_name text, text_columns text[], other_columns text[], added_columns text[])
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on procedure i18n.check_table(text, text, text[], text[], text[]) is
  'pg-gettext: Names what keeps a declared table from getting its view.';

create or replace procedure i18n.recreate_view(existing regclass, query text)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on procedure i18n.recreate_view(regclass, text) is
  'pg-gettext: Drops and creates a view, and keeps its owner, grants and comments.';

create or replace procedure i18n.install_view(schema_name text, view_name text, description text, query text)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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
$$;

comment on procedure i18n.install_view(text, text, text, text) is
  'pg-gettext: Creates a security_invoker view, or updates it and keeps its grants and the views on it.';

-- ---------------------------------------------------------------------------------------------
-- Settings from the config
-- ---------------------------------------------------------------------------------------------

call i18n.revoke_former_roles(reader => 'public', translator => null);

create or replace function i18n.configured_roles() returns text[]
  language sql stable parallel safe return array['public', null];
comment on function i18n.configured_roles() is 'pg-gettext: The reader and the translator role.';

create or replace function i18n.source_language() returns text
  language sql stable parallel safe return 'en';
comment on function i18n.source_language() is 'pg-gettext: The language that the data is written in.';

create or replace function i18n.default_language() returns text
  language sql stable parallel safe return null::text;
comment on function i18n.default_language() is 'pg-gettext: The language of users who chose none.';

create or replace function i18n.configured_languages() returns text[]
  language sql stable parallel safe return array['de', 'fr'];
comment on function i18n.configured_languages() is 'pg-gettext: The languages of the config.';

create or replace function i18n.configured_fallbacks() returns jsonb
  language sql stable parallel safe return '{"gsw":["de"]}'::jsonb;
comment on function i18n.configured_fallbacks() is
  'pg-gettext: For each language with fallbacks, all the languages that they lead to.';

-- ---------------------------------------------------------------------------------------------
-- Language tags and fallback chains
-- ---------------------------------------------------------------------------------------------

drop function if exists i18n.is_available(text), i18n.script_of(text),
  i18n.known_scripts(), i18n.regional_scripts();

-- From the Unicode CLDR. Copyright (c) Unicode, Inc., under the license at unicode.org/license.txt.
create or replace function i18n.language_table(name text) returns jsonb
  language sql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
  select jsonb_object_agg(key, btrim(split_part(entry, ':', 1)))
  from string_to_table(translate(case name
    when 'aliases' then 'af: afr, ak: aka fat tw twi, am: amh, ar: ara arb, as: asm, az: aze azj, ba: bak, be:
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
      za: zha zyb, zh: chi cmn zh_cmn zh_guoyu zho, zu: zul, en_GB: en_UK'
    when 'parents' then 'en_001: en_150 en_AG en_AI en_AU en_BB en_BM en_BS en_BW en_BZ en_CC en_CK en_CM en_CX
      en_CY en_DG en_DM en_ER en_FJ en_FK en_FM en_GB en_GD en_GG en_GH en_GI en_GM en_GS en_GY en_HK en_ID en_IE
      en_IL en_IM en_IN en_IO en_JE en_JM en_KE en_KI en_KN en_KY en_LC en_LR en_LS en_MG en_MO en_MS en_MT en_MU
      en_MV en_MW en_MY en_NA en_NF en_NG en_NR en_NU en_NZ en_PG en_PK en_PN en_PW en_RW en_SB en_SC en_SD en_SG
      en_SH en_SL en_SS en_SX en_SZ en_TC en_TK en_TO en_TT en_TV en_TZ en_UG en_VC en_VG en_VU en_WS en_ZA en_ZM
      en_ZW, en_150: en_AT en_BE en_CH en_CZ en_DE en_DK en_EE en_ES en_FI en_FR en_GE en_HU en_IT en_LT en_LV en_NL
      en_NO en_PL en_PT en_RO en_SE en_SI en_SK en_UA, es_419: es_AR es_BO es_BR es_BZ es_CL es_CO es_CR es_CU es_DO
      es_EC es_GT es_HN es_JP es_MX es_NI es_PA es_PE es_PR es_PY es_SV es_US es_UY es_VE, no: nb nn, pt_PT: pt_AO
      pt_CH pt_CV pt_FR pt_GQ pt_GW pt_LU pt_MO pt_MZ pt_ST pt_TL, zh_HK: zh_MO'
    when 'foreign parents' then 'en_IN: hi_Latn, fr_HT: ht'
    when 'scripts' then 'Adlm: Adlm, Arab: Arab apc ar ars az_IQ az_IR bal bal_Arab bgn bqi ckb fa ha_CM ha_SD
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
      Hira, Kana: Kana, Piqd: Piqd'
    when 'spellings' then 'bh: bho, in: id, iw: he, ji: yi, jw: jv, mo: ro, tl: fil, tw: ak, nb: no, no: nb,
      @arabic: Arab, @bengali: Beng, @cyrillic: Cyrl, @devanagari: Deva, @latin: Latn, @shaw: Shaw, sr@latn:
      sr_Latn, tt@iqtelif: tt_Latn, zh_CN: zh_Hans, zh_TW: zh_Hant'
    when 'likely' then '1: af_ZA ar_EG az_AZ be_BY bn_BD ca_ES da_DK de_DE ee_GH el_GR en_US es_ES fa_IR fi_FI
      fo_FO fr_FR ga_IE ha_NG hr_HR hu_HU it_IT ko_KR ku_TR lt_LT ms_MY ne_NP nl_NL ps_AF pt_BR qu_PE ro_RO ru_RU
      sk_SK sl_SI so_SO sq_AL sr_RS st_ZA sv_SE sw_TZ ta_IN tk_TM tn_ZA tr_TR uk_UA ur_PK vec_IT yo_NG yrl_BR yue_HK
      zh_CN, 2: en_GB es_MX'
  end, chr(10) || chr(13), '  '), ',') as entry, string_to_table(split_part(entry, ':', 2), ' ') as key
  where key <> ''
$$;

comment on function i18n.language_table(text) is 'pg-gettext: Facts about tags: entries "value: key key", as a map.';

create or replace function i18n.normalize_tag(tag text) returns text
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  -- In a Turkish locale, the upper case of i is not I.
  typed constant text collate "C" := tag;
  shape constant text := '^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$';
  extensions constant text :=
    '^( *[a-z]{2,8}(?:[_-][a-z0-9]{2,16})*)(?:[_-][a-wyz0-9](?:[_-][a-z0-9]{2,8})+)+(?![a-z0-9])';
  scripts constant text[] := '{
    Adlm, Arab, Aran, Armn, Beng, Bopo, Brai, Cans, Cher, Cyrl, Deva, Ethi, Geor, Grek, Gujr, Guru, Hang, Hani,
    Hans, Hant, Hebr, Hira, Jpan, Kana, Khmr, Knda, Kore, Laoo, Latn, Mlym, Mong, Mtei, Mymr, Nkoo, Olck, Orya,
    Piqd, Shaw, Sinh, Syrc, Taml, Telu, Tfng, Thaa, Thai, Tibt, Vaii}';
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
$$;

comment on function i18n.normalize_tag(text) is 'pg-gettext: de_AT for de-at or de_AT.UTF-8. Null for no tag.';

create or replace function i18n.require_tag(tag text) returns text
  language plpgsql immutable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.require_tag(text) is 'pg-gettext: The normalized tag, or an error.';

create or replace function i18n.lineage(tag text) returns text[]
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  aliases constant jsonb := i18n.language_table('aliases');
  parents constant jsonb := i18n.language_table('parents');
  scripts constant jsonb := i18n.language_table('scripts');
  spellings constant jsonb := i18n.language_table('spellings');
  parts constant text[] := string_to_array(regexp_replace(tag, '_valencia$', '@valencia'), '@');
  modifier constant text := '@' || parts[2];
  subtags text[] collate "C" := string_to_array(parts[1], '_');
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
  lineage text[] := array[tag];
begin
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
  foreach step in array array_remove(modified || plain || (spellings ->> (modern || '_' || script)), null) loop
    if step <> all (lineage) then
      lineage := lineage || step;
    end if;
  end loop;
  return lineage;
end
$$;

comment on function i18n.lineage(text) is 'pg-gettext: A normalized tag, its aliases and its parents, nearest first.';

create or replace function i18n.own_chain(tag text) returns text[]
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  parents constant text[] := coalesce(i18n.lineage(i18n.normalize_tag(tag) collate "C"), '{}');
  chain text[] := parents;
  foreign_parents text[];
  parent text;
begin
  foreach parent in array parents loop
    foreign_parents := foreign_parents || i18n.lineage(i18n.language_table('foreign parents') ->> parent);
    if i18n.configured_fallbacks() -> parent is not null then
      chain := chain || array(select jsonb_array_elements_text(i18n.configured_fallbacks() -> parent));
    end if;
  end loop;
  return chain || foreign_parents;
end
$$;

comment on function i18n.own_chain(text) is 'pg-gettext: A tag''s lineage and its fallbacks. Empty for no tag.';

create or replace function i18n.language_chain(tag text) returns text[]
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.language_chain(text) is 'pg-gettext: The languages that serve a reader of this one, best first.';

-- ---------------------------------------------------------------------------------------------
-- Resolved texts: each fallback chain is followed on write, so that a read is one join
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.stored_languages() returns text[]
  language sql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
  -- One index probe for each language, however many rows it has.
  with recursive stored (lang) as (
    select min(lang) from i18n.i18n_translations
    union all
    select (select min(lang) from i18n.i18n_translations where lang > stored.lang)
    from stored where lang is not null
  )
  select array(select lang from stored where lang is not null)
$$;

comment on function i18n.stored_languages() is
  'pg-gettext: The languages that have a row in i18n_translations.';

create or replace function i18n.route_for(tag text) returns i18n.language_routes
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.route_for(text) is 'pg-gettext: The route of a tag or of its nearest parent.';

-- Functions on the read path qualify every name, because pinning search_path costs as much as
-- their query. They run with the caller's rights.
create or replace function i18n.text_set_for(tag text) returns text
  language plpgsql stable parallel safe
as $$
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
$$;

comment on function i18n.text_set_for(text) is
  'pg-gettext: The set of resolved_texts that a reader of this language gets.';

create or replace function i18n.wanted_routes() returns setof i18n.language_routes
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  with stored (langs) as materialized (
    select i18n.stored_languages()
  ),
  -- Every tag whose texts can differ from its parent's.
  special (lang) as (
    select unnest(langs || i18n.lineage(i18n.source_language()) || ''::text) from stored
    union
    select jsonb_object_keys(i18n.configured_fallbacks())
    union
    select irregular from stored, unnest(langs || i18n.source_language()) as lang,
      jsonb_object_keys(i18n.language_table('parents') || i18n.language_table('scripts')) as irregular
    where split_part(irregular, '_', 1) = substring(lang from '^[a-z]+') and irregular ~ '_[A-Z]{2}$'
    union
    select key from jsonb_each_text(i18n.language_table('aliases') || i18n.language_table('foreign parents')), stored
    where split_part(value, '_', 1) = any (array(select substring(unnest(langs || i18n.source_language()) from '^[a-z]+')))
    union
    select step from stored, unnest(langs) as lang, unnest(i18n.lineage(lang)) as step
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

comment on function i18n.wanted_routes() is 'pg-gettext: What language_routes should hold.';

create or replace function i18n.resolve_text_set(text_set text) returns setof i18n.resolved_texts
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  select distinct on (2, 3)
    text_set, i18n.lookup_key(context collate "C"), i18n.lookup_key(orig collate "C"), lang, trans
  from i18n.i18n_translations
  where lang = any (string_to_array(text_set collate "default", ' ')) and trans <> '' and not fuzzy
  order by 2, 3, array_position(string_to_array(text_set collate "default", ' '), lang)
$$;

comment on function i18n.resolve_text_set(text) is
  'pg-gettext: What resolved_texts should hold for one text set.';

create or replace function i18n.analyze_if_changed(relation regclass, column_list text, rows_written bigint)
  returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set client_min_messages = error
as $$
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

comment on function i18n.analyze_if_changed(regclass, text, bigint) is
  'pg-gettext: Gives the planner statistics right after a bulk load, before autovacuum comes by.';

create or replace function i18n.lock_catalog() returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
  insert into i18n.catalog_lock as held (writer, written_at)
  values (pg_current_xact_id(), transaction_timestamp())
  on conflict (only_row) do update set writer = excluded.writer, written_at = excluded.written_at
  where (held.writer, held.written_at) <> (excluded.writer, excluded.written_at);
end
$$;

comment on function i18n.lock_catalog() is
  'pg-gettext: Waits for other writers of translations, and keeps them out until the transaction ends.';

create or replace function i18n.is_subscribed(relation regclass) returns boolean
  language sql stable
  return exists (select from pg_catalog.pg_subscription_rel where srrelid = relation);

comment on function i18n.is_subscribed(regclass) is
  'pg-gettext: Whether logical replication fills this table, so that a local write would collide with it.';

create or replace function i18n.resolves_here() returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
as $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return not i18n.is_subscribed('i18n.resolved_texts')
    and (i18n.is_subscribed('i18n.i18n_translations') or i18n.is_subscribed('i18n.i18n_curr_lang'));
end
$$;

comment on function i18n.resolves_here() is
  'pg-gettext: False where a subscription or a restore brings the derived tables along.';

create or replace function i18n.routes_outdated(langs text[]) returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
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

comment on function i18n.routes_outdated(text[]) is
  'pg-gettext: Whether one of these languages has got its first translation or lost its last.';

create or replace function i18n.refresh_routes() returns text[]
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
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

comment on function i18n.refresh_routes() is
  'pg-gettext: Follows a language''s first or last translation, or a new config. Returns the text sets that it built.';

create or replace function i18n.refresh_entries(changed_set text, contexts text[], origs text[]) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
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

comment on function i18n.refresh_entries(text, text[], text[]) is
  'pg-gettext: Resolves some strings of one text set again.';

create or replace procedure i18n.rebuild()
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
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

comment on procedure i18n.rebuild() is
  'pg-gettext: Corrects the derived tables after writes that went past the triggers. Writes only what differs.';

create or replace function i18n.normalize_language() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  return new;
end
$$;

comment on function i18n.normalize_language() is 'pg-gettext: Stores de-at as de_AT.';

create or replace trigger normalize before insert or update on i18n.i18n_curr_lang
  for each row execute function i18n.normalize_language();
create or replace trigger normalize before insert or update on i18n.i18n_languages
  for each row execute function i18n.normalize_language();

create or replace function i18n.normalize_translation() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  -- copy reads a blank CSV field as null.
  new.trans := coalesce(new.trans, '');
  new.context := coalesce(new.context, '');
  return new;
end
$$;

comment on function i18n.normalize_translation() is 'pg-gettext: Stores de-at as de_AT, and null as empty.';

create or replace trigger normalize before insert or update on i18n.i18n_translations
  for each row
  when (new.lang collate "C" !~ '^[a-z]{2,3}(_[A-Z]{2})?$' or new.trans is null or new.context is null)
  execute function i18n.normalize_translation();

create or replace function i18n.before_translations_change() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
begin
  perform i18n.lock_catalog();
  return null;
end
$$;

comment on function i18n.before_translations_change() is
  'pg-gettext: Queues a writer before it locks any row, so that two writers cannot deadlock.';

create or replace trigger take_turns before insert or update or delete on i18n.i18n_translations
  for each statement execute function i18n.before_translations_change();

create or replace function i18n.after_translations_change() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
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

comment on function i18n.after_translations_change() is
  'pg-gettext: Carries a change of translations into resolved_texts, and notifies channel i18n_catalog.';

create or replace trigger resolve_inserted after insert on i18n.i18n_translations
  referencing new table as new_rows
  for each statement execute function i18n.after_translations_change();
create or replace trigger resolve_updated after update on i18n.i18n_translations
  referencing old table as old_rows new table as new_rows
  for each statement execute function i18n.after_translations_change();
create or replace trigger resolve_deleted after delete on i18n.i18n_translations
  referencing old table as old_rows
  for each statement execute function i18n.after_translations_change();

create or replace function i18n.after_replication_or_truncate() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.after_replication_or_truncate() is
  'pg-gettext: The same for truncate, and for logical replication, which fires no statement trigger.';

create or replace trigger resolve_truncated after truncate on i18n.i18n_translations
  for each statement execute function i18n.after_replication_or_truncate();
create or replace trigger resolve_replicated after insert or update or delete on i18n.i18n_translations
  for each row execute function i18n.after_replication_or_truncate();
alter table i18n.i18n_translations
  enable always trigger resolve_truncated,
  enable replica trigger resolve_replicated;

create or replace function i18n.after_stored_language_change() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.after_stored_language_change() is
  'pg-gettext: Carries a change of i18n_curr_lang into role_routes.';

create or replace trigger route after insert or update or delete on i18n.i18n_curr_lang
  for each row execute function i18n.after_stored_language_change();
create or replace trigger route_truncated after truncate on i18n.i18n_curr_lang
  for each statement execute function i18n.after_stored_language_change();
alter table i18n.i18n_curr_lang
  enable always trigger route,
  enable always trigger route_truncated;

-- ---------------------------------------------------------------------------------------------
-- Choosing a language
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.role_in_effect() returns text
  language sql stable parallel safe
  return coalesce(nullif(current_setting('role'), 'none'), session_user::text) collate "default";

comment on function i18n.role_in_effect() is
  'pg-gettext: The role after set role, else the login. Unlike current_user, never a function''s owner.';

create or replace function i18n.get_curr_lang(db_user text) returns text
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
begin
  return (
    select chosen.lang from i18n.i18n_curr_lang as chosen
    where chosen.db_user = get_curr_lang.db_user collate "C");
end
$$;

comment on function i18n.get_curr_lang(text) is 'pg-gettext: A role''s stored language, or null.';

create or replace function i18n.get_curr_lang() returns text
  language sql stable parallel safe
  return case
    when current_setting('i18n.lang', true) <> '' then i18n.normalize_tag(current_setting('i18n.lang', true))
    else i18n.get_curr_lang(i18n.role_in_effect())
  end;

comment on function i18n.get_curr_lang() is
  'pg-gettext: The setting i18n.lang, else the stored language of the role in effect, else null.';

create or replace function i18n.current_language() returns text
  language sql stable parallel safe
  return coalesce(i18n.get_curr_lang(), i18n.default_language());

comment on function i18n.current_language() is
  'pg-gettext: The chosen language, else the default language, else null.';

create or replace function i18n.current_text_set() returns text
  language plpgsql stable parallel safe
as $$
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

comment on function i18n.current_text_set() is
  'pg-gettext: The set of resolved_texts that this reader gets. A view asks once per statement.';

create or replace function i18n.has_translations(tag text) returns boolean
  language plpgsql stable parallel safe security definer
  set search_path = pg_catalog, pg_temp
  set enable_seqscan = off
  set jit = off
as $$
begin
  return exists (
      select from i18n.i18n_translations where lang = tag collate "default" and trans <> '' and not fuzzy)
    or exists (
      select from i18n.i18n_row_translations where lang = tag collate "default" and trans <> '' and not fuzzy);
end
$$;

comment on function i18n.has_translations(text) is
  'pg-gettext: Whether this very language has a translation, in the catalog or of a row.';

create or replace function i18n.available_languages(prefix text default '') returns text[]
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  -- The prefix he also finds iw, and no finds nn.
  families constant jsonb := i18n.language_table('parents') || i18n.language_table('aliases');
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
        select from unnest(i18n.own_chain(lang)) as step where step = any (sources) or i18n.has_translations(step))
      -- The source's other spellings would stand twice in a menu.
      else lang = any (sources) and starts_with(i18n.source_language(), lang) or i18n.has_translations(lang)
    end
    order by lang);
end
$$;

comment on function i18n.available_languages(text) is
  'pg-gettext: The source language, and the languages with translations or with a fallback that has some.';

create or replace function i18n.store_own_language(tag text) returns void
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
begin
  if tag is null then
    delete from i18n.i18n_curr_lang where db_user = i18n.role_in_effect();
  else
    insert into i18n.i18n_curr_lang (db_user, lang) values (i18n.role_in_effect(), tag)
    on conflict (db_user) do update set lang = excluded.lang;
  end if;
end
$$;

comment on function i18n.store_own_language(text) is
  'pg-gettext: Stores, or with null forgets, the language of the role in effect and of no other.';

create or replace function i18n.force_curr_lang(lang text, db_user name) returns boolean
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.force_curr_lang(text, name) is
  'pg-gettext: Stores a role''s language, whether or not it has translations.';

create or replace function i18n.force_curr_lang(lang text) returns boolean
  language sql return i18n.force_curr_lang(lang, i18n.role_in_effect()::name);

comment on function i18n.force_curr_lang(text) is
  'pg-gettext: Stores your language, whether or not it has translations.';

create or replace function i18n.set_curr_lang(lang text, db_user name) returns boolean
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  if exists (
    select from unnest(i18n.own_chain(i18n.require_tag(lang))) as step
    where step = any (i18n.lineage(i18n.source_language())) or i18n.has_translations(step)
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
  language sql return i18n.set_curr_lang(lang, i18n.role_in_effect()::name);

comment on function i18n.set_curr_lang(text) is
  'pg-gettext: Stores your language if it, a parent or a fallback has translations.';

create or replace function i18n.unset_curr_lang(db_user name) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.unset_curr_lang(name) is 'pg-gettext: Forgets a role''s stored language.';

create or replace function i18n.unset_curr_lang() returns void
  language sql return i18n.store_own_language(null);

comment on function i18n.unset_curr_lang() is 'pg-gettext: Forgets your stored language.';

create or replace function i18n.negotiate(accept_language text) returns text
  language plpgsql stable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  likely constant jsonb := i18n.language_table('likely');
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

  -- The asked tag or its nearest parent, else a child, else a sibling. No private variant is either.
  foreach asked in array accepted loop
    parents := i18n.lineage(asked);
    select offered into best
    from (select distinct substring(unnest(parents) from '^[a-z]+')) as related (prefix),
      unnest(i18n.available_languages(prefix) collate "C") as offered,
      i18n.lineage(offered) as own,
      lateral (select min(array_position(parents, step)) from unnest(own) as step) as shared (place)
    where offered <> all (refused)
      and (offered = any (parents) or place > 0 and parents[place] <> all (refused) and offered !~* '_x_')
    order by array_position(parents, offered), place > 1, array_position(accepted, offered), place,
      likely ->> regexp_replace(offered, '_[A-Z][a-z]{3}|@.*', '', 'g'), cardinality(own), offered
    limit 1;
    exit when found;
  end loop;
  return best;
end
$$;

comment on function i18n.negotiate(text) is 'pg-gettext: The best language for an Accept-Language header, or null.';

-- ---------------------------------------------------------------------------------------------
-- Translating
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.find_translation(context text, orig text, lang text) returns text
  language plpgsql stable parallel safe
as $$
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

comment on function i18n.find_translation(text, text, text) is
  'pg-gettext: The best translation for a reader of this language, or null.';

create or replace function i18n.find_translation(context text, orig text) returns text
  language plpgsql stable parallel safe
as $$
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

comment on function i18n.find_translation(text, text) is
  'pg-gettext: The best translation for this reader, or null.';

create or replace function i18n._(orig text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation('', orig), orig);
comment on function i18n._(text) is 'pg-gettext: The text in your language, or the next best.';

create or replace function i18n._(orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation('', orig, lang), orig);
comment on function i18n._(text, text) is 'pg-gettext: The text in this language, or the next best.';

create or replace function i18n.tx_or_null(orig text) returns text
  language sql stable parallel safe return i18n.find_translation('', orig);
comment on function i18n.tx_or_null(text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n.tx_or_null(orig text, lang text) returns text
  language sql stable parallel safe return i18n.find_translation('', orig, lang);
comment on function i18n.tx_or_null(text, text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n.pgettext(context text, orig text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation(context, orig), orig);
comment on function i18n.pgettext(text, text) is 'pg-gettext: _() within a context.';

create or replace function i18n.pgettext(context text, orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation(context, orig, lang), orig);
comment on function i18n.pgettext(text, text, text) is 'pg-gettext: _() within a context.';

create or replace function i18n.untranslate(trans text, lang text) returns text
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.untranslate(text, text) is
  'pg-gettext: The source string of a translation in this language''s chain, or null.';

create or replace function i18n.register_key(orig text, context text default '', plural text default null)
  returns text
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.register_key(text, text, text) is
  'pg-gettext: Registers a string, with its context and plural, and returns it unchanged.';

create or replace function i18n.i18n(orig text) returns text
  language sql return i18n.register_key(orig);

comment on function i18n.i18n(text) is 'pg-gettext: Registers a string and returns it unchanged.';

create or replace function i18n.register_translated(orig text, context text) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set lock_timeout = '100ms'
as $$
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

comment on function i18n.register_translated(text, text) is
  'pg-gettext: Registers the key of a translation that was just written, without risking a deadlock.';

create or replace function i18n.upd_tx(lang text, orig text, trans text, context text) returns boolean
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.upd_tx(text, text, text, text) is
  'pg-gettext: Registers a string in a context and stores its translation. A blank stores nothing, and gives false.';

create or replace function i18n.upd_tx(lang text, orig text, trans text) returns boolean
  language sql return i18n.upd_tx(lang, orig, trans, '');

comment on function i18n.upd_tx(text, text, text) is 'pg-gettext: Registers a string and stores its translation.';

create or replace function i18n.upd_tx(orig text, trans text) returns boolean
  language sql return i18n.upd_tx(i18n.current_language(), orig, trans, '');

comment on function i18n.upd_tx(text, text) is
  'pg-gettext: Registers a string and stores its translation in your language.';

-- ---------------------------------------------------------------------------------------------
-- Plurals
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.plural_postfix(expression text, out postfix text[], out problem text)
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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
$$;

comment on function i18n.plural_postfix(text) is
  'pg-gettext: The tokens of a plural expression with each operator after its operands, or what is wrong with it.';

create or replace function i18n.parse_plural_forms(header text) returns i18n.i18n_plural_rules
  language plpgsql immutable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.parse_plural_forms(text) is
  'pg-gettext: The rule that a Plural-Forms header states, or an error. Nothing of it is run as code.';

create or replace function i18n.select_plural_form(postfix text[], form_count integer, n bigint) returns integer
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.select_plural_form(text[], integer, bigint) is
  'pg-gettext: The form for a number, from 0. It is 0 where the rule divides by zero or exceeds nplurals.';

comment on table i18n.i18n_plural_rules is
  'pg-gettext: Plural-Forms headers, which come before the built-in rules. Write lang and plural_forms.';
comment on column i18n.i18n_plural_rules.form_count is 'Derived. The header''s nplurals.';
comment on column i18n.i18n_plural_rules.postfix is 'Derived. The header''s expression, parsed.';

create or replace function i18n.before_plural_rule_change() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  parsed i18n.i18n_plural_rules := i18n.parse_plural_forms(new.plural_forms);
begin
  parsed.lang := i18n.require_tag(new.lang);
  return parsed;
end
$$;

comment on function i18n.before_plural_rule_change() is
  'pg-gettext: Parses a header when it is written, so that no reader meets a bad one.';

create or replace function i18n.after_plural_rule_change() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n.after_plural_rule_change() is 'pg-gettext: Notifies channel i18n_catalog.';

create or replace trigger parse before insert or update on i18n.i18n_plural_rules
  for each row execute function i18n.before_plural_rule_change();
create or replace trigger announce after insert or update or delete on i18n.i18n_plural_rules
  for each row execute function i18n.after_plural_rule_change();
create or replace trigger announce_truncated after truncate on i18n.i18n_plural_rules
  for each statement execute function i18n.after_plural_rule_change();
alter table i18n.i18n_plural_rules
  enable always trigger parse,
  enable always trigger announce,
  enable always trigger announce_truncated;

create or replace function i18n.built_in_plural_rule(tag text) returns i18n.i18n_plural_rules
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
begin
  -- The headers are constants, so a session parses each at most once.
  case coalesce(split_part(i18n.language_table('aliases') ->> tag, '_', 1), tag) collate "C"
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
      return i18n.parse_plural_forms('nplurals=2; plural=(n != 1);');
    when 'bo', 'id', 'ja', 'jv', 'km', 'ko', 'lo', 'ms', 'my', 'th', 'vi', 'yue', 'zh', 'bm',
         'dz', 'hnj', 'ig', 'ii', 'jbo', 'kde', 'kea', 'lkt', 'nqo', 'osa', 'sah', 'ses',
         'sg', 'su', 'to', 'tpi', 'wo', 'yo' then
      return i18n.parse_plural_forms('nplurals=1; plural=0;');
    when 'am', 'br', 'fa', 'fil', 'fr', 'hy', 'kab', 'ln', 'mg', 'oc', 'pt_BR', 'ti', 'tl',
         'wa', 'ak', 'as', 'bho', 'csw', 'doi', 'ff', 'guw', 'kok', 'nso', 'pcm' then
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
    when 'ga', 'iu', 'naq', 'sat', 'se', 'sma', 'smi', 'smj', 'smn', 'sms' then
      return i18n.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;');
    when 'sl', 'dsb', 'hsb' then
      return i18n.parse_plural_forms('nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);');
    when 'gd' then
      return i18n.parse_plural_forms('nplurals=4; plural=(n==1 || n==11) ? 0 : (n==2 || n==12) ? 1 : (n>2 && n<20) ? 2 : 3;');
    when 'mt' then
      return i18n.parse_plural_forms('nplurals=4; plural=n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3;');
    when 'cy' then
      return i18n.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5;');
    when 'ar', 'ars' then
      return i18n.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;');
    when 'ceb' then
      return i18n.parse_plural_forms('nplurals=2; plural=(n==1 || n==2 || n==3) || n%10!=4 && n%10!=6 && n%10!=9 ? 0 : 1;');
    when 'tzm' then
      return i18n.parse_plural_forms('nplurals=2; plural=n<=1 || n>=11 && n<=99 ? 0 : 1;');
    when 'prg' then
      return i18n.parse_plural_forms('nplurals=3; plural=n%10==0 || n%100>=11 && n%100<=19 ? 0 : n%10==1 && n%100!=11 ? 1 : 2;');
    when 'lag' then
      return i18n.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : (n==0 || n==1) && n!=0 ? 1 : 2;');
    when 'blo', 'cv', 'ksh' then
      return i18n.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;');
    when 'shi' then
      return i18n.parse_plural_forms('nplurals=3; plural=n==0 || n==1 ? 0 : n>=2 && n<=10 ? 1 : 2;');
    when 'sgs' then
      return i18n.parse_plural_forms('nplurals=4; plural=n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n!=2 && n%10>=2 && n%10<=9 && !(n%100>=11 && n%100<=19) ? 2 : 3;');
    when 'gv' then
      return i18n.parse_plural_forms('nplurals=4; plural=n%10==1 ? 0 : n%10==2 ? 1 : (n%100==0 || n%100==20 || n%100==40 || n%100==60 || n%100==80) ? 2 : 3;');
    when 'kw' then
      return i18n.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : (n%100==2 || n%100==22 || n%100==42 || n%100==62 || n%100==82) || n%1000==0 && (n%100000>=1000 && n%100000<=20000 || n%100000==40000 || n%100000==60000 || n%100000==80000) || n!=0 && n%1000000==100000 ? 2 : (n%100==3 || n%100==23 || n%100==43 || n%100==63 || n%100==83) ? 3 : n!=1 && (n%100==1 || n%100==21 || n%100==41 || n%100==61 || n%100==81) ? 4 : 5;');
    else
      return null;
  end case;
end
$$;

comment on function i18n.built_in_plural_rule(text) is
  'pg-gettext: The usual plural rule of this very tag, or of the language that it is an alias of. Else null.';

create or replace function i18n.plural_rule(lang text) returns i18n.i18n_plural_rules
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.plural_rule(text) is
  'pg-gettext: The stored or built-in rule of a language or its nearest parent, else the rule of English.';

create or replace function i18n.plural_forms(lang text) returns text
  language sql stable parallel safe return (i18n.plural_rule(lang)).plural_forms;
comment on function i18n.plural_forms(text) is 'pg-gettext: The Plural-Forms header in effect for a language.';

create or replace function i18n.plural_count(lang text) returns integer
  language sql stable parallel safe return (i18n.plural_rule(lang)).form_count;
comment on function i18n.plural_count(text) is 'pg-gettext: How many plural forms a language has.';

create or replace function i18n.plural_index(lang text, n bigint) returns integer
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  rule constant i18n.i18n_plural_rules := i18n.plural_rule(lang);
begin
  return i18n.select_plural_form(rule.postfix, rule.form_count, n);
end
$$;

comment on function i18n.plural_index(text, bigint) is
  'pg-gettext: The plural form, from 0, that a language uses for a number.';

create or replace function i18n.find_plural(text_set text, context text, singular text, plural text, n bigint)
  returns text
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.find_plural(text, text, text, text, bigint) is
  'pg-gettext: The form for a number in the first language of a text set that has it, else the source.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint) returns text
  language sql stable parallel safe
  return i18n.find_plural(i18n.current_text_set(), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe
  return i18n.find_plural(i18n.text_set_for(lang), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint, text) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.ngettext(singular text, plural text, n bigint) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n);
comment on function i18n.ngettext(text, text, bigint) is
  'pg-gettext: The form for a number in your language, or the next best.';

create or replace function i18n.ngettext(singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n, lang);
comment on function i18n.ngettext(text, text, bigint, text) is
  'pg-gettext: The form for a number in this language, or the next best.';

-- ---------------------------------------------------------------------------------------------
-- Loading compiled catalogs
-- ---------------------------------------------------------------------------------------------

comment on table i18n.i18n_shipped_translations is
  'pg-gettext: The translations as last shipped. A row of i18n_translations that differs, or is gone, was edited.';
comment on column i18n.i18n_shipped_translations.entry is 'i18n.entry_key(context, orig).';
comment on table i18n.i18n_shipped_keys is 'pg-gettext: The keys as last shipped.';
comment on column i18n.i18n_shipped_keys.entry is 'i18n.entry_key(context, orig).';
comment on column i18n.i18n_shipped_keys.owned is
  'The key is here only because a source file marks it, and goes when the mark does.';
comment on table i18n.i18n_shipped_plural_rules is 'pg-gettext: The plural rules as last shipped.';

create or replace function i18n.ship_translations(entries jsonb, keys jsonb) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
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

comment on function i18n.ship_translations(jsonb, jsonb) is
  'pg-gettext: Brings the translations that nobody edited here in line with a compiled catalog.';

create or replace function i18n.ship_keys(keys jsonb) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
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

comment on function i18n.ship_keys(jsonb) is
  'pg-gettext: Registers the strings of a compiled catalog, and removes those that only an earlier one marked.';

create or replace function i18n.ship_plural_rules(rules jsonb) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.ship_plural_rules(jsonb) is
  'pg-gettext: Stores the plural rules of a compiled catalog, but for those that were edited here.';

-- ---------------------------------------------------------------------------------------------
-- The declared columns
-- ---------------------------------------------------------------------------------------------

call i18n.install_view('i18n', 'v_declared_columns',
  'pg-gettext: The translated columns of the config.', $view$
  select table_schema::text, table_name::text, view_name::text, column_name::text,
    translated_name::text, context::text, key_columns::text[],
    per_row::boolean, indexed::boolean, writable::boolean, collect::boolean
  from (
    values
      ('public', 'relationship', 'v_relationships', 'description', 'l10n_description', '', '{}'::text[], false, false, false, null),
      ('public', 'document_type', 'v_document_types', 'name', 'l10n_name', 'document type', '{}'::text[], false, false, false, null)
  ) as declared (table_schema, table_name, view_name, column_name, translated_name, context,
    key_columns, per_row, indexed, writable, collect)
$view$);

create or replace function i18n.collects_by_default(relation regclass) returns boolean
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  -- Every reader sees the keys, so they must not give away rows that a policy hides. A view may
  -- stand on a table that has one.
  select not bool_or(relrowsecurity or relkind = 'v') from pg_class
  where oid = relation or oid in (select relid from pg_partition_ancestors(relation))
$$;

comment on function i18n.collects_by_default(regclass) is
  'pg-gettext: Whether collect() reads a table for which the config does not say.';

create or replace function i18n.collect() returns bigint
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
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
$$;

comment on function i18n.collect() is
  'pg-gettext: Registers the present values of the declared columns, and returns how many were new.';

-- ---------------------------------------------------------------------------------------------
-- Keys of rows, for the options perRow, indexed and writable
-- ---------------------------------------------------------------------------------------------

-- Nobody gets usage on this schema. A view does not check that right, so what stands here can be
-- reached through our views, beside the row that it belongs to, and in no other way.
do $$
begin
  if to_regnamespace('i18n_internal') is null then
    create schema i18n_internal;
  elsif coalesce(obj_description('i18n_internal'::regnamespace, 'pg_namespace'), '') !~ '(?n)^pg-gettext: '
    and to_regprocedure('i18n_internal.hold_row(text)') is null
  then
    raise exception 'pg-gettext did not create schema i18n_internal, and will not use it'
      using errcode = 'duplicate_schema', hint = 'Rename yours.';
  end if;
end
$$;

comment on schema i18n_internal is 'pg-gettext: Texts that only the views may read. Grant no usage on it.';

-- Default privileges may have opened it.
do $$
declare
  grantee_name text;
begin
  for grantee_name in
    select distinct case grantee when 0 then 'public' else grantee::regrole::text end
    from pg_namespace, aclexplode(nspacl) where nspname = 'i18n_internal' and grantee <> nspowner
  loop
    execute format('revoke all on schema i18n_internal from %s', grantee_name);
  end loop;
end
$$;

create or replace function i18n.key_text(value anyelement) returns text
  language sql stable parallel safe
  set search_path = pg_catalog, pg_temp
  set datestyle = 'ISO, YMD'
  set timezone = 'UTC'
  set intervalstyle = 'iso_8601'
  set extra_float_digits = 1
  set bytea_output = 'hex'
  set lc_monetary = 'C'
as 'select value::text';
comment on function i18n.key_text(anyelement) is 'pg-gettext: A key as text, whatever the session''s settings.';

-- The usual key types need no settings, and these are inlined.
create or replace function i18n.key_text(value smallint) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(smallint) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value integer) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(integer) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value bigint) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(bigint) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value text) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(text) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value uuid) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(uuid) is 'pg-gettext: A key as text.';

create or replace function i18n.parse_key(content text, sample anyelement, out value anyelement)
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set lc_monetary = 'C'
as $$
begin
  perform 'PRAGMA:disable:other_warnings';  -- For plpgsql_check: the implicit conversion is meant.
  value := content;
exception when data_exception or integrity_constraint_violation then
  value := sample;
end
$$;

comment on function i18n.parse_key(text, anyelement) is
  'pg-gettext: The reverse of key_text, in the type of a null sample. Null if the type has no such value.';

create or replace function i18n.same_key(one anyelement, other anyelement) returns boolean
  language sql immutable parallel safe
as 'select one operator(pg_catalog.=) other';

comment on function i18n.same_key(anyelement, anyelement) is
  'pg-gettext: The = of a key''s index. The install adds a variant for each key type of an extension.';

create or replace procedure i18n.lock_out_writers(relation regclass)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  execute format('lock table %s in share row exclusive mode', relation);
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock held by a transaction that writes table %',
    current_setting('lock_timeout'), relation
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

comment on procedure i18n.lock_out_writers(regclass) is
  'pg-gettext: Takes the lock that a new trigger needs, or says on which table it gave up.';

create or replace procedure i18n.prepare_key(relation regclass, key_columns text[], gets_triggers boolean)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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
$$;

comment on procedure i18n.prepare_key(regclass, text[], boolean) is
  'pg-gettext: Checks that these columns name one row, and makes same_key fit their types.';

create or replace procedure i18n.watch_truncate(
  relation regclass, trigger_name text, handler regproc, replicated boolean default false)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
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

comment on procedure i18n.watch_truncate(regclass, text, regproc, boolean) is
  'pg-gettext: Puts a truncate trigger on a table and on each of its partitions.';

-- ---------------------------------------------------------------------------------------------
-- Translations of single rows
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.row_ref(variadic parts text[]) returns text
  language sql stable parallel safe return 'row:' || array_to_json(parts)::text;

comment on function i18n.row_ref(text[]) is
  'pg-gettext: The name of one row''s text, from its schema, table, column and key values.';

create or replace function i18n.row_ref_parts(row_ref text) returns text[]
  language plpgsql immutable parallel safe
  set search_path = pg_catalog, pg_temp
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

call i18n.lock_out_writers('i18n.i18n_row_translations');

comment on table i18n.i18n_row_translations is
  'pg-gettext: The translations of single rows. Others use v_row_translations and upd_row_tx.';
comment on column i18n.i18n_row_translations.orig is
  'The source text that was translated. Once the row has another, the translation is stale.';

create or replace function i18n.normalize_row_translation() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  new.row_ref := i18n.row_ref(variadic i18n.row_ref_parts(new.row_ref));
  return new;
end
$$;

comment on function i18n.normalize_row_translation() is 'pg-gettext: Stores a tag and a row_ref in their one form.';

create or replace trigger normalize before insert or update of row_ref, lang on i18n.i18n_row_translations
  for each row execute function i18n.normalize_row_translation();

-- Not security_invoker: readers have no right on the table, which knows nothing of who may see a row.
do $$
begin
  -- Leaving an unchanged view alone spares its readers the lock.
  create view i18n_internal.draft as select row_ref, lang, orig, trans, fuzzy from i18n.i18n_row_translations;
  perform from pg_class
  where oid = to_regclass('i18n_internal.row_translations') and reloptions is null
    and pg_get_viewdef(oid) = pg_get_viewdef('i18n_internal.draft'::regclass);
  if not found then
    execute 'create or replace view i18n_internal.row_translations as ' || pg_get_viewdef('i18n_internal.draft'::regclass);
  end if;
  drop view i18n_internal.draft;
end
$$;

comment on view i18n_internal.row_translations is 'pg-gettext: The views'' way to i18n_row_translations.';

-- Functions that read your tables as the caller leave search_path alone, for your policies' sake,
-- and qualify every name instead.
create or replace function i18n.row_source(row_ref text) returns text
  language plpgsql stable
as $$
#variable_conflict use_variable
begin
  perform i18n.row_ref_parts(row_ref);  -- No table is perRow.
  return null;
exception when insufficient_privilege or undefined_table then
  return null;
end
$$;

comment on function i18n.row_source(text) is
  'pg-gettext: The source text that a row_ref names. Null if it is empty, gone or hidden from you.';

create or replace function i18n_internal.hold_row(row_ref text) returns boolean
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_variable
begin
  perform i18n.row_ref_parts(row_ref);  -- No table is perRow.
  return false;
end
$$;

comment on function i18n_internal.hold_row(text) is
  'pg-gettext: Keeps a row from going or changing its key, as a foreign key would. False if it has.';

create or replace function i18n.read_row_texts(table_schema text, table_name text, column_name text, key_columns text[])
  returns setof record
  language plpgsql stable rows 10000
as $$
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
$$;

comment on function i18n.read_row_texts(text, text, text, text[]) is
  'pg-gettext: One column''s texts with their row_ref. None if you may not read it.';

call i18n.install_view('i18n', 'v_row_texts',
  'pg-gettext: The texts of the perRow tables, as far as you may see them.', $view$
  select present.row_ref, table_schema, table_name, view_name, column_name, context, present.orig
  from (
    select table_schema, table_name, view_name, column_name, key_columns, min(context) as context
    from i18n.v_declared_columns where per_row
    group by table_schema, table_name, view_name, column_name, key_columns
  ) as declared
  cross join i18n.read_row_texts(table_schema, table_name, column_name, key_columns) as present (row_ref text, orig text)
$view$);

call i18n.install_view('i18n', 'v_row_translations',
  'pg-gettext: The translations of the rows that you may see. A stale one was made for another source text.', $view$
  select own.row_ref, own.lang, present.orig, own.trans,
    own.orig as translated_orig, own.orig <> present.orig as stale, own.fuzzy
  from i18n_internal.row_translations as own
  cross join i18n.row_source(own.row_ref) as present (orig)
  where present.orig is not null
$view$);

-- Else a function in a reader's where clause would be shown the texts of hidden rows.
do $$
begin
  perform from pg_class where oid = 'i18n.v_row_translations'::regclass and 'security_barrier=true' = any (reloptions);
  if not found then
    alter view i18n.v_row_translations set (security_barrier = true);
  end if;
end
$$;

-- Names in these bodies are resolved now, so that callers need no usage on schema i18n_internal.
create or replace function i18n.upd_row_tx(
  row_ref text, lang text, trans text, orig text default null, fuzzy boolean default false)
  returns boolean
  language sql
begin atomic
  with present (row_ref, orig) as materialized (
    select canonical, source_text
    from i18n.row_ref(variadic i18n.row_ref_parts(upd_row_tx.row_ref)) as canonical,
      i18n.row_source(canonical) as source_text
    where case when source_text is not null and upd_row_tx.trans <> '' then i18n_internal.hold_row(canonical) end
  ),
  stored as (
    insert into i18n_internal.row_translations as own (row_ref, lang, orig, trans, fuzzy)
    select present.row_ref, upd_row_tx.lang, coalesce(upd_row_tx.orig, present.orig), upd_row_tx.trans,
      upd_row_tx.fuzzy is true
    from present
    on conflict (row_ref, lang) do update set orig = excluded.orig, trans = excluded.trans, fuzzy = excluded.fuzzy
    where (own.orig, own.trans, own.fuzzy) <> (excluded.orig, excluded.trans, excluded.fuzzy)
  )
  select exists (select from present);
end;

comment on function i18n.upd_row_tx(text, text, text, text, boolean) is
  'pg-gettext: Stores one row''s translation, of orig if given. False for a blank, or a row that is gone.';

create or replace function i18n.delete_row_tx(row_ref text, lang text) returns boolean
  language sql
begin atomic
  with deleted as (
    delete from i18n_internal.row_translations as own
    where own.row_ref = i18n.row_ref(variadic i18n.row_ref_parts(delete_row_tx.row_ref))
      and own.lang = i18n.require_tag(delete_row_tx.lang)
      and i18n.row_source(own.row_ref) is not null
    returning own.lang
  )
  select exists (select from deleted);
end;

comment on function i18n.delete_row_tx(text, text) is
  'pg-gettext: Removes one row''s translation. False if it had none.';

-- ---------------------------------------------------------------------------------------------
-- Alphabetical order
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.current_indexed_language() returns text
  language plpgsql stable parallel safe
as $$
declare
  -- What each tag is served that is not served the same as its parent. The empty tag is all others.
  served constant pg_catalog.jsonb := '{"":"","de":"de","deu":"de","fr":"fr","fra":"fr","fre":"fr","ger":"de","gsw":"de","ht":"fr"}'::pg_catalog.jsonb;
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
$$;

comment on function i18n.current_indexed_language() is
  'pg-gettext: The first language of this reader''s chain that is in the config. Empty for the source.';

create or replace function i18n.collation_for(tag text) returns text
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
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

create or replace function i18n.sort_text(expression text, sort_collation text) returns text
  language sql stable parallel safe
  return format('(coalesce(pg_catalog.left(%s, 200), '''') collate %s)', expression, sort_collation);

comment on function i18n.sort_text(text, text) is
  'pg-gettext: SQL for what a text is sorted by: as much of it as always fits a B-tree.';

create or replace function i18n.sort_key(expression text, key_type regtype) returns text
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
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

comment on function i18n.sort_key(text, regtype) is 'pg-gettext: SQL for what a key is sorted by.';

create or replace function i18n.alphabetical_query(view_type regtype, after jsonb, wanted_column text)
  returns text
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
as $$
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
$$;

comment on function i18n.alphabetical_query(regtype, jsonb, text) is
  'pg-gettext: The query that alphabetical() runs, with $1 for the size of the page.';

create or replace function i18n.alphabetical(
  view_row anyelement, page_size integer default null, after jsonb default null, column_name text default null)
  returns setof anyelement
  language plpgsql stable rows 100
as $$
begin
  return query execute i18n.alphabetical_query(pg_catalog.pg_typeof(view_row), after, column_name) using page_size;
end
$$;

comment on function i18n.alphabetical(anyelement, integer, jsonb, text) is
  'pg-gettext: A page of a translated view in the reader''s alphabetical order, from after a given row.';

-- ---------------------------------------------------------------------------------------------
-- Hooks for indexed tables
-- ---------------------------------------------------------------------------------------------

create or replace function i18n_internal.indexes_here() returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
as $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return (
    select coalesce(bool_and(relnamespace <> 'i18n_internal'::regnamespace), false)
    from pg_subscription_rel join pg_class on pg_class.oid = srrelid);
end
$$;

comment on function i18n_internal.indexes_here() is
  'pg-gettext: False where a subscription or a restore brings the stored texts of indexed tables along.';

-- These triggers are always there, because pg_dump leaves out any that are added to an extension's
-- tables. What they call exists only while a table is indexed.
create or replace function i18n_internal.follow_translations() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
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
$$;

comment on function i18n_internal.follow_translations() is
  'pg-gettext: Carries a change of translations into the stored texts of indexed tables.';

-- By their names, index_turn runs before take_turns, and store_* after resolve_*.
create or replace trigger index_turn before insert or update or delete on i18n.i18n_translations
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_inserted after insert on i18n.i18n_translations
  referencing new table as new_rows
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_updated after update on i18n.i18n_translations
  referencing old table as old_rows new table as new_rows
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_deleted after delete on i18n.i18n_translations
  referencing old table as old_rows
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_truncated after truncate on i18n.i18n_translations
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_replicated after insert or update or delete on i18n.i18n_translations
  for each row execute function i18n_internal.follow_translations();
alter table i18n.i18n_translations
  enable always trigger store_truncated,
  enable replica trigger store_replicated;

create or replace trigger index_turn before insert or update or delete on i18n.i18n_row_translations
  for each statement execute function i18n_internal.follow_translations();
create or replace trigger store_changed after insert or update or delete on i18n.i18n_row_translations
  for each row execute function i18n_internal.follow_translations();
create or replace trigger store_truncated after truncate on i18n.i18n_row_translations
  for each statement execute function i18n_internal.follow_translations();
alter table i18n.i18n_row_translations
  enable always trigger store_changed,
  enable always trigger store_truncated;

-- ---------------------------------------------------------------------------------------------
-- What is missing
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.reported_languages() returns setof text
  language sql stable parallel safe rows 5
  set search_path = pg_catalog, pg_temp
as $$
  select unnest(i18n.configured_languages() || i18n.default_language())
  union
  select lang from i18n.i18n_languages
  union
  select lang from i18n.i18n_curr_lang
  except
  values (i18n.source_language()), (null)
$$;

comment on function i18n.reported_languages() is
  'pg-gettext: The languages that are configured, added or stored for a role, but for the source language.';

call i18n.install_view('i18n', 'v_missing_translations',
  'pg-gettext: Each key or row without a translation of its own in a reported language, and what readers get instead.', $view$
  select gap.lang, gap.orig,
    gap.context, gap.fallback, gap.plural, gap.state, gap.row_ref
  from (
    select reported.lang, known.orig, known.context,
      i18n.pgettext(known.context, known.orig, reported.lang) as fallback, known.plural,
      case when own.fuzzy and own.trans <> '' then 'fuzzy' else 'missing' end as state,
      null::text as row_ref
    from i18n.reported_languages() as reported (lang)
    cross join i18n.i18n_keys as known
    left join i18n.i18n_translations as own
      on (own.lang, own.context, own.orig) = (reported.lang, known.context, known.orig)
    where own.id is null or own.trans = '' or own.fuzzy
  ) as gap
$view$);

-- ---------------------------------------------------------------------------------------------
-- Check the declared tables, and bring the catalog up to date
-- ---------------------------------------------------------------------------------------------

call i18n.check_table('public', 'relationship',
  text_columns => array['description'],
  other_columns => '{}'::text[],
  added_columns => array['l10n_description']);

call i18n.check_table('public', 'document_type',
  text_columns => array['name'],
  other_columns => '{}'::text[],
  added_columns => array['l10n_name']);

-- On a logical subscriber, the publisher's install does this for the tables that it sends.
do $$
begin
  if not i18n.is_subscribed('i18n.resolved_texts') then
    call i18n.rebuild();
  end if;
  if not i18n.is_subscribed('i18n.i18n_keys') then
    perform i18n.collect();
  end if;
  notify i18n_catalog;
end
$$;

-- ---------------------------------------------------------------------------------------------
-- _() without a schema name
-- ---------------------------------------------------------------------------------------------

create or replace function public._(orig text) returns text
  language sql stable parallel safe return i18n._(orig);
comment on function public._(text) is 'pg-gettext (config): The text in your language, or the next best.';

create or replace function public._(orig text, lang text) returns text
  language sql stable parallel safe return i18n._(orig, lang);
comment on function public._(text, text) is 'pg-gettext (config): The text in this language, or the next best.';

-- ---------------------------------------------------------------------------------------------
-- The view public.v_relationships
-- ---------------------------------------------------------------------------------------------

call i18n.install_view('public', 'v_relationships',
  'pg-gettext (config): The rows of relationship, with texts in the reader''s language.', $view$
  select
    source.*,
    coalesce(text_1.trans, source.description::text collate "default") as l10n_description
  from public.relationship as source
  left join i18n.resolved_texts as text_1
    on text_1.text_set = (select i18n.current_text_set())
    and text_1.context_key = (select i18n.lookup_key(''))
    and text_1.orig_key = i18n.lookup_key(source.description::text collate "C")
$view$);

-- ---------------------------------------------------------------------------------------------
-- The view public.v_document_types
-- ---------------------------------------------------------------------------------------------

call i18n.install_view('public', 'v_document_types',
  'pg-gettext (config): The rows of document_type, with texts in the reader''s language.', $view$
  select
    source.*,
    coalesce(text_1.trans, source.name::text collate "default") as l10n_name
  from public.document_type as source
  left join i18n.resolved_texts as text_1
    on text_1.text_set = (select i18n.current_text_set())
    and text_1.context_key = (select i18n.lookup_key('document type'))
    and text_1.orig_key = i18n.lookup_key(source.name::text collate "C")
$view$);

-- ---------------------------------------------------------------------------------------------
-- Views that are no longer writable
-- ---------------------------------------------------------------------------------------------

do $$
declare
  target regclass;
  defaulted name;
begin
  for target in
    select tgrelid from pg_trigger where tgfoid = to_regprocedure('i18n.write_through()')
    except
    select to_regclass(format('%I.%I', table_schema, view_name)) from i18n.v_declared_columns where writable
  loop
    execute format('drop trigger i18n_write on %s', target);
    execute format('revoke insert, update, delete on %s from %s', target, 'public');
    for defaulted in select attname from pg_attribute where attrelid = target and atthasdef loop
      execute format('alter view %s alter %I drop default', target, defaulted);
    end loop;
  end loop;
end
$$;

-- ---------------------------------------------------------------------------------------------
-- Drop what has left the config
-- ---------------------------------------------------------------------------------------------

call i18n.drop_own_objects(
  including_core => false,
  kept_relations => array['public.v_relationships', 'public.v_document_types'],
  kept_routines => array['public._(text)', 'public._(text, text)']);

-- ---------------------------------------------------------------------------------------------
-- Rights
-- ---------------------------------------------------------------------------------------------

call i18n.revoke_default_privileges();

revoke execute on routine
  i18n.own_objects(),
  i18n.user_attachments(regclass),
  i18n.drop_own_objects(boolean, text[], text[]),
  i18n.revoke_former_roles(text, text),
  i18n.revoke_default_privileges(),
  i18n.check_table(text, text, text[], text[], text[]),
  i18n.recreate_view(regclass, text),
  i18n.install_view(text, text, text, text),
  i18n.wanted_routes(),
  i18n.resolve_text_set(text),
  i18n.analyze_if_changed(regclass, text, bigint),
  i18n.lock_catalog(),
  i18n.resolves_here(),
  i18n.routes_outdated(text[]),
  i18n.refresh_routes(),
  i18n.refresh_entries(text, text[], text[]),
  i18n.normalize_language(),
  i18n.normalize_translation(),
  i18n.before_translations_change(),
  i18n.after_translations_change(),
  i18n.after_replication_or_truncate(),
  i18n.after_stored_language_change(),
  i18n.rebuild(),
  i18n.register_translated(text, text),
  i18n.upd_tx(text, text),
  i18n.upd_tx(text, text, text),
  i18n.upd_tx(text, text, text, text),
  i18n.before_plural_rule_change(),
  i18n.after_plural_rule_change(),
  i18n.ship_translations(jsonb, jsonb),
  i18n.ship_keys(jsonb),
  i18n.ship_plural_rules(jsonb),
  i18n.collect(),
  i18n.lock_out_writers(regclass),
  i18n.prepare_key(regclass, text[], boolean),
  i18n.watch_truncate(regclass, text, regproc, boolean),
  i18n_internal.hold_row(text),
  i18n.normalize_row_translation(),
  i18n.upd_row_tx(text, text, text, text, boolean),
  i18n.delete_row_tx(text, text),
  i18n_internal.indexes_here(),
  i18n_internal.follow_translations()
  from public;

grant usage on schema i18n to public;

grant select on
  i18n.i18n_keys,
  i18n.i18n_translations,
  i18n.i18n_languages,
  i18n.i18n_curr_lang,
  i18n.resolved_texts,
  i18n.language_routes,
  i18n.role_routes,
  i18n.i18n_plural_rules,
  i18n.i18n_shipped_translations,
  i18n.i18n_shipped_keys,
  i18n.i18n_shipped_plural_rules,
  i18n.v_declared_columns,
  i18n_internal.row_translations,
  i18n.v_row_texts,
  i18n.v_row_translations,
  i18n.v_missing_translations,
  public.v_relationships,
  public.v_document_types
  to public;

grant execute on routine
  i18n.schema_version(),
  i18n.entry_key(text, text),
  i18n.lookup_key(text),
  i18n.prefer_index(text),
  i18n.configured_roles(),
  i18n.source_language(),
  i18n.default_language(),
  i18n.configured_languages(),
  i18n.configured_fallbacks(),
  i18n.language_table(text),
  i18n.normalize_tag(text),
  i18n.require_tag(text),
  i18n.lineage(text),
  i18n.own_chain(text),
  i18n.language_chain(text),
  i18n.stored_languages(),
  i18n.route_for(text),
  i18n.text_set_for(text),
  i18n.is_subscribed(regclass),
  i18n.role_in_effect(),
  i18n.get_curr_lang(),
  i18n.get_curr_lang(text),
  i18n.current_language(),
  i18n.current_text_set(),
  i18n.has_translations(text),
  i18n.available_languages(text),
  i18n.store_own_language(text),
  i18n.force_curr_lang(text),
  i18n.force_curr_lang(text, name),
  i18n.set_curr_lang(text),
  i18n.set_curr_lang(text, name),
  i18n.unset_curr_lang(),
  i18n.unset_curr_lang(name),
  i18n.negotiate(text),
  i18n.find_translation(text, text),
  i18n.find_translation(text, text, text),
  i18n._(text),
  i18n._(text, text),
  i18n.tx_or_null(text),
  i18n.tx_or_null(text, text),
  i18n.pgettext(text, text),
  i18n.pgettext(text, text, text),
  i18n.untranslate(text, text),
  i18n.register_key(text, text, text),
  i18n.i18n(text),
  i18n.plural_postfix(text),
  i18n.parse_plural_forms(text),
  i18n.select_plural_form(text[], integer, bigint),
  i18n.built_in_plural_rule(text),
  i18n.plural_rule(text),
  i18n.plural_forms(text),
  i18n.plural_count(text),
  i18n.plural_index(text, bigint),
  i18n.find_plural(text, text, text, text, bigint),
  i18n.npgettext(text, text, text, bigint),
  i18n.npgettext(text, text, text, bigint, text),
  i18n.ngettext(text, text, bigint),
  i18n.ngettext(text, text, bigint, text),
  i18n.collects_by_default(regclass),
  i18n.key_text(anyelement),
  i18n.key_text(smallint),
  i18n.key_text(integer),
  i18n.key_text(bigint),
  i18n.key_text(text),
  i18n.key_text(uuid),
  i18n.parse_key(text, anyelement),
  i18n.same_key(anyelement, anyelement),
  i18n.row_ref(text[]),
  i18n.row_ref_parts(text),
  i18n.row_source(text),
  i18n.read_row_texts(text, text, text, text[]),
  i18n.current_indexed_language(),
  i18n.collation_for(text),
  i18n.sort_text(text, text),
  i18n.sort_key(text, regtype),
  i18n.alphabetical_query(regtype, jsonb, text),
  i18n.alphabetical(anyelement, integer, jsonb, text),
  i18n.reported_languages(),
  public._(text),
  public._(text, text)
  to public;

-- ---------------------------------------------------------------------------------------------
-- The record for pg-gettext doctor
-- ---------------------------------------------------------------------------------------------

create or replace function i18n.describe_objects(also text[]) returns jsonb
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
  set quote_all_identifiers = off
  set standard_conforming_strings = on
  set jit = off
as $$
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

comment on function i18n.describe_objects(text[]) is
  'pg-gettext: The present definitions of its objects and of the named ones, mostly as digests.';

do $$
declare
  server constant integer := current_setting('server_version_num')::integer;
  present constant jsonb := i18n.describe_objects('{}');
  earlier constant jsonb := coalesce(nullif(current_setting('i18n.before_install', true), '')::jsonb, present);
  former jsonb := '{}';
  objects jsonb;
  collected jsonb;
begin
  if to_regprocedure('i18n.install_record()') is not null then
    former := i18n.install_record();
  end if;

  -- What is made once and was not touched now keeps its record, so that its drift still shows.
  select jsonb_object_agg(key, kept) into objects
  from jsonb_each(present) as is_now
  full join jsonb_each(former -> 'objects') as recorded using (key)
  cross join coalesce(is_now.value, recorded.value) as entry
  cross join coalesce('table ' || (entry ->> 'parent'), key) as whole
  cross join lateral (
    select case
      when not entry ? 'once' or former -> 'objects' -> whole is null then is_now.value
      when earlier -> key is distinct from is_now.value then is_now.value
      -- Another PostgreSQL may print the same definition differently.
      when (former -> 'server')::integer <> server and recorded.value is not null then entry
      when present ? whole then recorded.value
    end
  ) as chosen (kept)
  where kept is not null;

  select jsonb_agg(distinct name order by name) into collected
  from i18n.v_declared_columns as declared
  cross join format('%I.%I', declared.table_schema, declared.table_name) as name
  where former -> 'collected' ? name or coalesce(declared.collect, i18n.collects_by_default(to_regclass(name)));

  execute format('create or replace function i18n.install_record() returns jsonb language sql stable return %L::jsonb',
    jsonb_build_object('package', '0.1.0', 'config', 'e00af1f7f2dedc76', 'server', server,
      'objects', objects, 'collected', coalesce(collected, '[]')));

  if exists (select from pg_extension where extname = 'pg_gettext') then
    alter function i18n.install_record() depends on extension pg_gettext;
    alter function i18n.describe_objects(text[]) depends on extension pg_gettext;
  end if;
end
$$;

comment on function i18n.install_record() is 'pg-gettext: What the last install left, for pg-gettext doctor.';

revoke execute on function i18n.describe_objects(text[]), i18n.install_record() from public;

-- ---------------------------------------------------------------------------------------------
-- Done
-- ---------------------------------------------------------------------------------------------

-- A migration may go on in this transaction, and should find its own settings again.
do $$
begin
  perform set_config(name, current_setting('i18n.outer_' || name), true)
  from unnest(array['search_path', 'lock_timeout', 'role']) as name
  where current_setting('i18n.outer_' || name, true) <> '';
end
$$;

commit;
