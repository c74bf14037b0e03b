-- pg-gettext, schema version 1. Generated: change the config, not this file.
--
-- Run it with psql -f, as the database's owner. It is one transaction.
-- It needs PostgreSQL 15 or later and no superuser. A second run changes nothing.
--
-- Creates    the schema i18n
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
  perform
    pg_catalog.set_config('i18n.outer_search_path', pg_catalog.current_setting('search_path'), true),
    pg_catalog.set_config('i18n.outer_lock_timeout', pg_catalog.current_setting('lock_timeout'), true);
  set local search_path = pg_catalog, pg_temp;
  set local lock_timeout = '10s';
end
$$;

do $$
declare
  holder text := 'another install of pg-gettext';
  found_version integer := 0;
begin
  if current_setting('server_version_num')::integer < 150000 then
    raise exception 'pg-gettext needs PostgreSQL 15 or later, and this is %',
      current_setting('server_version')
      using errcode = 'feature_not_supported';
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

  if found_version > 0 then
    holder := 'a transaction that writes i18n.i18n_translations, i18n_keys or i18n_curr_lang';
    lock table i18n.i18n_translations, i18n.i18n_keys, i18n.i18n_curr_lang
      in share row exclusive mode;
  end if;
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
    'i18n.role_routes', 'i18n.catalog_lock', 'i18n.v_declared_columns',
    'i18n.v_missing_translations', 'public.v_relationships', 'public.v_document_types'
  ];
  routines constant text[] := array[
    'i18n.schema_version()', 'i18n.entry_key(text, text)', 'i18n.lookup_key(text)',
    'i18n.prefer_index(text)', 'i18n.own_objects()', 'i18n.user_attachments(regclass)',
    'i18n.drop_own_objects(boolean, text[], text[])',
    'i18n.revoke_former_roles(text, text)',
    'i18n.check_table(text, text, text[], text[], text[])',
    'i18n.recreate_view(regclass, text)', 'i18n.install_view(text, text, text, text)',
    'i18n.configured_roles()', 'i18n.source_language()', 'i18n.default_language()',
    'i18n.configured_languages()', 'i18n.configured_fallbacks()', 'i18n.known_scripts()',
    'i18n.regional_scripts()', 'i18n.script_of(text)', 'i18n.normalize_tag(text)',
    'i18n.require_tag(text)', 'i18n.lineage(text)', 'i18n.own_chain(text)',
    'i18n.language_chain(text)', 'i18n.stored_languages()', 'i18n.route_for(text)',
    'i18n.text_set_for(text)', 'i18n.wanted_routes()', 'i18n.resolve_text_set(text)',
    'i18n.analyze_if_changed(regclass, text, bigint)', 'i18n.lock_catalog()',
    'i18n.resolves_here()', 'i18n.routes_outdated(text[])', 'i18n.refresh_routes()',
    'i18n.refresh_entries(text, text[], text[])', 'i18n.normalize_language()',
    'i18n.normalize_translation()', 'i18n.before_translations_change()',
    'i18n.after_translations_change()', 'i18n.after_replication_or_truncate()',
    'i18n.after_stored_language_change()', 'i18n.rebuild()', 'i18n.role_in_effect()',
    'i18n.get_curr_lang()', 'i18n.get_curr_lang(text)', 'i18n.current_language()',
    'i18n.current_text_set()', 'i18n.has_translations(text)', 'i18n.is_available(text)',
    'i18n.available_languages(text)', 'i18n.store_own_language(text)',
    'i18n.force_curr_lang(text)', 'i18n.force_curr_lang(text, name)',
    'i18n.set_curr_lang(text)', 'i18n.set_curr_lang(text, name)',
    'i18n.unset_curr_lang()', 'i18n.unset_curr_lang(name)', 'i18n.negotiate(text)',
    'i18n.find_translation(text, text)', 'i18n.find_translation(text, text, text)',
    'i18n._(text)', 'i18n._(text, text)', 'i18n.tx_or_null(text)',
    'i18n.tx_or_null(text, text)', 'i18n.pgettext(text, text)',
    'i18n.pgettext(text, text, text)', 'i18n.untranslate(text, text)',
    'i18n.register_key(text, text, text)', 'i18n.i18n(text)', 'i18n.upd_tx(text, text)',
    'i18n.upd_tx(text, text, text)', 'i18n.upd_tx(text, text, text, text)',
    'i18n.collect()', 'i18n.reported_languages()', 'public._(text)',
    'public._(text, text)'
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
    and not (installed and starts_with(name, 'i18n.'))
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

create or replace function i18n.known_scripts() returns text[]
  language sql immutable parallel safe
  return array[
    'Adlm', 'Arab', 'Aran', 'Armn', 'Beng', 'Bopo', 'Brai', 'Cans', 'Cher', 'Cyrl',
    'Deva', 'Ethi', 'Geor', 'Grek', 'Gujr', 'Guru', 'Hang', 'Hani', 'Hans', 'Hant',
    'Hebr', 'Hira', 'Jpan', 'Kana', 'Khmr', 'Knda', 'Kore', 'Laoo', 'Latn', 'Mlym',
    'Mong', 'Mtei', 'Mymr', 'Nkoo', 'Olck', 'Orya', 'Piqd', 'Shaw', 'Sinh', 'Syrc',
    'Taml', 'Telu', 'Tfng', 'Thaa', 'Thai', 'Tibt', 'Vaii'
  ];
comment on function i18n.known_scripts() is 'pg-gettext: The subtags that name a script.';

create or replace function i18n.regional_scripts() returns jsonb
  language sql immutable parallel safe
  return '{
    "az_IR": "Arab", "pa_PK": "Arab", "uz_AF": "Arab", "zh_CN": "Hans", "zh_SG": "Hans",
    "zh_HK": "Hant", "zh_MO": "Hant", "zh_TW": "Hant", "mn_CN": "Mong"
  }'::jsonb;
comment on function i18n.regional_scripts() is 'pg-gettext: The tags whose region says the script.';

create or replace function i18n.script_of(tag text) returns text
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.script_of(text) is 'pg-gettext: The ISO 15924 script of a normalized tag.';

create or replace function i18n.normalize_tag(tag text) returns text
  language plpgsql immutable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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
$$;

comment on function i18n.normalize_tag(text) is
  'pg-gettext: de_AT for de-at or de_AT.UTF-8. Null for text that is no language tag.';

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

comment on function i18n.lineage(text) is
  'pg-gettext: A normalized tag and its parents in the same script, nearest first.';

create or replace function i18n.own_chain(tag text) returns text[]
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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

comment on function i18n.own_chain(text) is
  'pg-gettext: A tag, its parents and their configured fallbacks. Empty for text that is no tag.';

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

comment on function i18n.language_chain(text) is
  'pg-gettext: The languages to try for a reader who chose this one, best first.';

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

create or replace function i18n.resolves_here() returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
as $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return (
    select coalesce(bool_and(srrelid <> 'i18n.resolved_texts'::regclass), false)
    from pg_subscription_rel join pg_class on pg_class.oid = srrelid
    where relnamespace = 'i18n'::regnamespace);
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

  delete from i18n.language_routes where true;
  insert into i18n.language_routes select * from unnest(wanted);
  update i18n.role_routes as stored
  set (route, text_set) = (select * from i18n.route_for(stored.lang))
  where true;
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
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
  set enable_seqscan = off
  set jit = off
as $$
begin
  return exists (
    select from i18n.i18n_translations where lang = tag collate "default" and trans <> '' and not fuzzy);
end
$$;

comment on function i18n.has_translations(text) is
  'pg-gettext: Whether this very language has a translation that readers get.';

create or replace function i18n.is_available(tag text) returns boolean
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
begin
  return exists (
    select from unnest(i18n.own_chain(tag)) as lang
    where lang = any (i18n.lineage(i18n.source_language())) or i18n.has_translations(lang));
end
$$;

comment on function i18n.is_available(text) is
  'pg-gettext: Whether a language, a parent or a fallback of it has translations or is the source language.';

create or replace function i18n.available_languages(prefix text default '') returns text[]
  language plpgsql stable parallel safe
  set search_path = pg_catalog, pg_temp
as $$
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
  if i18n.is_available(i18n.require_tag(lang)) then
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
$$;

comment on function i18n.negotiate(text) is
  'pg-gettext: The best available language for an Accept-Language header, or null.';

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
  -- Key before translation, as with i18n() before upd_tx(): one order of locks, no deadlock.
  perform i18n.register_key(upd_tx.orig, upd_tx.context);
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
  language sql return i18n.upd_tx(i18n.current_language(), orig, trans, '');

comment on function i18n.upd_tx(text, text) is
  'pg-gettext: Registers a string and stores its translation in your language.';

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
    select distinct relation.oid::regclass as relation, declared.column_name, declared.context
    from i18n.v_declared_columns as declared
    join pg_class as relation on relation.oid = format('%I.%I', table_schema, table_name)::regclass
    -- Every reader sees the keys, so they must not give away rows that a policy hides.
    where coalesce(declared.collect, not relation.relrowsecurity)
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
  'pg-gettext: Each key without a translation of its own in a reported language, and what readers get instead.', $view$
  select gap.lang, gap.orig,
    gap.context, i18n.pgettext(gap.context, gap.orig, gap.lang) as fallback, gap.plural, gap.state, gap.row_ref
  from (
    select reported.lang, known.orig, known.context, known.plural,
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
-- Rights in schema i18n
-- ---------------------------------------------------------------------------------------------

grant usage on schema i18n to public;

revoke execute on routine
  i18n.own_objects(),
  i18n.user_attachments(regclass),
  i18n.drop_own_objects(boolean, text[], text[]),
  i18n.revoke_former_roles(text, text),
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
  i18n.upd_tx(text, text),
  i18n.upd_tx(text, text, text),
  i18n.upd_tx(text, text, text, text),
  i18n.collect()
  from public;

grant select on
  i18n.i18n_keys,
  i18n.i18n_translations,
  i18n.i18n_languages,
  i18n.i18n_curr_lang,
  i18n.resolved_texts,
  i18n.language_routes,
  i18n.role_routes,
  i18n.v_declared_columns,
  i18n.v_missing_translations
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
  i18n.known_scripts(),
  i18n.regional_scripts(),
  i18n.script_of(text),
  i18n.normalize_tag(text),
  i18n.require_tag(text),
  i18n.lineage(text),
  i18n.own_chain(text),
  i18n.language_chain(text),
  i18n.stored_languages(),
  i18n.route_for(text),
  i18n.text_set_for(text),
  i18n.role_in_effect(),
  i18n.get_curr_lang(),
  i18n.get_curr_lang(text),
  i18n.current_language(),
  i18n.current_text_set(),
  i18n.has_translations(text),
  i18n.is_available(text),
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
  i18n.reported_languages()
  to public;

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

call i18n.drop_own_objects(
  including_core => false,
  kept_relations => array['public.v_relationships', 'public.v_document_types'],
  kept_routines => array['public._(text)', 'public._(text, text)']);

call i18n.rebuild();

do $$ begin perform i18n.collect(); end $$;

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
-- Rights on the views and wrappers
-- ---------------------------------------------------------------------------------------------

grant select on
  public.v_relationships,
  public.v_document_types
  to public;

grant execute on routine
  public._(text),
  public._(text, text)
  to public;

-- ---------------------------------------------------------------------------------------------
-- Done
-- ---------------------------------------------------------------------------------------------

-- A migration may go on in this transaction, and should find its own settings again.
do $$
begin
  perform set_config(name, current_setting('i18n.outer_' || name), true)
  from unnest(array['search_path', 'lock_timeout']) as name
  where current_setting('i18n.outer_' || name, true) <> '';
end
$$;

commit;
