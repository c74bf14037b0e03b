-- pg-gettext, schema version 2. Generated: change the config, not this file.
--
-- Run it with psql -f, as the database's owner. It is one transaction.
-- It needs PostgreSQL 15 or later and no superuser. A second run changes nothing.
--
-- Creates    the schemas i18n, i18n_lib and i18n_internal
--            public._(text) and public._(text, text)
--            the view public.v_relationships on relationship
--            the view public.v_document_types on document_type
-- Features   plurals, catalogs, alphabetical, rows, history
-- Locks      A second run holds up no writer. After a change of the config, writers of translations
--            wait until it commits, and so do the readers of a view that changes.
--            Your tables are only read, and get no trigger.
--            It gives up after waiting 10s for a lock.
-- Grants     read the catalog and the views, register strings, set their own language: public
--            write translations: the owner alone
-- Drops      only its own objects that have left the config, and never with cascade. Its own
--            are those whose comment starts with "pg-gettext".

\set ON_ERROR_STOP on
\encoding UTF8

begin isolation level read committed, read write;

set local i18n.lock_timeout = '10s';

\ir frame.sql

-- Check the roles, make the schemas, and take the locks
call i18n_install.prepare(package => '0.2.0', config => 'caeffaa1bb35f111', roles => array['public']);

\ir storage.sql

-- Settings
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
comment on function i18n.configured_fallbacks() is 'pg-gettext: For a language, all that its fallbacks lead to.';

create or replace function i18n.features() returns text[]
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return array['plurals', 'catalogs', 'alphabetical', 'rows', 'history'];
comment on function i18n.features() is 'pg-gettext: The optional features that are installed.';

call i18n_install.install_view('i18n', 'v_declared_columns', 'pg-gettext: The translated columns of the config.', $view$
  select * from (
    values
      ('public', 'relationship', 'v_relationships', 'description', 'l10n_description', '', '{}'::text[], false, false, false, null::boolean, null::integer, false, false, null),
      ('public', 'document_type', 'v_document_types', 'name', 'l10n_name', 'document type', '{}'::text[], false, false, false, null::boolean, null::integer, false, false, null)
  ) as declared (table_schema, table_name, view_name, column_name, translated_name, context, key_columns,
    per_row, indexed, writable, collect, max_length, searched, is_unique, store)
$view$);

\ir languages.sql
\ir resolve.sql
\ir core.sql

-- Readers may register strings
alter function i18n.register_key(text, text, text) security definer;

\ir plurals.sql
\ir catalogs.sql
\ir keys.sql
\ir alphabetical.sql
\ir no-rows.sql
\ir rows.sql
\ir missing.sql
\ir history.sql
\ir wrappers.sql

-- Check the declared tables
call i18n_install.check_table('public', 'relationship',
  text_columns => array['description'],
  other_columns => '{}'::text[],
  added_columns => array['l10n_description']);

call i18n_install.check_table('public', 'document_type',
  text_columns => array['name'],
  other_columns => '{}'::text[],
  added_columns => array['l10n_name']);

\ir views.sql

-- The translations of single rows follow their rows
call i18n_install.move_row_texts();

-- The view public.v_relationships
call i18n_install.install_view('public', 'v_relationships',
  'pg-gettext (config): The rows of relationship, with texts in the reader''s language.', $view$
  select
    source.*,
    coalesce(text_1.trans, source.description::text collate "default") as l10n_description
  from public.relationship as source
  left join i18n.resolved_texts as text_1
    on text_1.orig_key = i18n.lookup_key(source.description::text collate "C")
    and text_1.text_set = (select i18n_lib.text_set())
    and text_1.context_key = (select '')
$view$);

-- The view public.v_document_types
call i18n_install.install_view('public', 'v_document_types',
  'pg-gettext (config): The rows of document_type, with texts in the reader''s language.', $view$
  select
    source.*,
    coalesce(text_1.trans, source.name::text collate "default") as l10n_name
  from public.document_type as source
  left join i18n.resolved_texts as text_1
    on text_1.orig_key = i18n.lookup_key(source.name::text collate "C")
    and text_1.text_set = (select i18n_lib.text_set())
    and text_1.context_key = (select 'document type')
$view$);

-- Rights. Readers may use all else that stands outside i18n_internal
call i18n_install.grant_rights(
  readers => array['public'],
  readers_use => array['i18n_internal.row_translations', 'i18n_internal.needs_no_filter',
    'i18n_internal.best_row_text'],
  translators_use => array['i18n.lock_strings', 'i18n.upd_tx', 'i18n.collect', 'i18n.ship_translations',
    'i18n.ship_keys', 'i18n.ship_plural_rules', 'i18n.rename_source', 'i18n.retire_keys',
    'i18n.upd_row_tx', 'i18n.delete_row_tx', 'i18n.copy_row_texts',
    'i18n_lib.rename_row_source', 'i18n_lib.swap_row_text', 'i18n_lib.writable_language',
    'i18n_lib.writes_all_languages', 'i18n_internal.replace_row_text',
    'i18n_internal.store_row_text', 'i18n_internal.note_renamed_source',
    'i18n.v_history', 'i18n.v_plural_rule_history', 'i18n.revert', 'i18n_lib.edits',
    'i18n_lib.net_edits', 'i18n_lib.edited_row_texts', 'i18n_lib.revert_catalog',
    'i18n_lib.revert_plural_rules', 'i18n_lib.text_state'],
  translators_write => array['i18n.i18n_keys', 'i18n.i18n_translations', 'i18n.i18n_languages',
    'i18n.i18n_plural_rules', 'i18n.i18n_shipped_keys', 'i18n.i18n_shipped_translations',
    'i18n.i18n_shipped_plural_rules'],
  owner_uses => array['i18n.i18n_row_translations', 'i18n.rebuild', 'i18n.release_table',
    'i18n.i18n_history', 'i18n.i18n_row_history', 'i18n.prune_history',
    'i18n.install_record']);

\ir finish.sql

commit;
