-- Which form a reader gets.
begin;
select plan(19);

create role tap_reader;
set local role tap_translator;
insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy) values
  ('pl', '', 'file', 'plik', '{pliki,plików}', false),
  ('pl', 'tool', 'file', 'pilnik', '{pilniki,pilników}', false),
  ('ja', '', 'file', '下書き', null, true),
  ('pl', '', 'day', 'dzień', '{dni,""}', false),
  ('fr', '', 'day', 'jour', '{jours}', false),
  ('de', '', 'day', 'Tag', '{NULL}', false),
  ('de', '', 'file', 'Datei', null, false);

set local role tap_reader;
select is(forms('file', 'pl-PL', 1, 2, 5, 22, -1), '{plik,pliki,plików,pliki,plik}', 'a language has its built-in rule');
select is(forms('file', 'ja', 1, 2, 5), '{plik,pliki,plików}', 'a fallback uses its own rule, and a fuzzy entry counts as none');
select is(forms('day', 'pl', 0, 1, 2, 5), '{jour,dzień,dni,jours}', 'an empty form goes on along the chain');
select is(forms('day', 'de', 1, 2), '{Tag,days}', 'and so does a null one');
select is(forms('file', 'de', 1, 2), '{Datei,Datei}', 'the first form stands in for one that the entry lacks, as in gettext');
select is(forms('file', lang, 0, 1, 2), '{files,file,files}', format('%L gets the source', lang))
from unnest(array['en', 'sv', 'no tag', null]) as lang;

select is(i18n.ngettext('file', 'other', 2, 'pl'), 'pliki', 'an entry is found by its singular');
select is(_('file', 'pl'), 'plik', 'also by _()');
select is(i18n.npgettext('tool', 'file', 'files', 2, 'pl'), 'pilniki', 'a context has its own forms');
select is(i18n.npgettext('none', 'file', 'files', 2, 'pl'), 'files', 'and does not fall back to no context');
select is(i18n.npgettext(null, 'file', 'files', 2, 'pl'), 'pliki', 'a null context is none');
select is(array[i18n.ngettext(null, 'files', 2), i18n.ngettext('file', 'files', null), i18n.ngettext('file', null, 2)],
  array[null, null, 'file'], 'null gives null, but for a null plural');

select i18n.set_curr_lang('pl');
savepoint writable;
set local transaction_read_only = on;
select is(array[i18n.ngettext('file', 'files', count(*)), i18n.ngettext('file' collate "C", 'files', 2::smallint),
    i18n.npgettext('tool', 'file', 'files', 1)]::text collate "default",
  '{plików,pliki,pilnik}', 'it follows the reader, takes any integer type and collation, and writes nothing')
from generate_series(1, 5);
set local i18n.lang = 'fr';
select is(i18n.ngettext('day', 'days', 0), 'jour', 'the setting beats the stored language');
rollback to writable;

select count(set_config(name, 'on', true)) from pg_settings where name in ('force_parallel_mode', 'debug_parallel_query');
create temporary table in_worker as select i18n.ngettext('file', 'files', 5) as form;
create function pg_temp.first_step(query text, out step text) language plpgsql as $$ begin execute 'explain ' || query into step; end $$;
select alike(pg_temp.first_step($$select i18n.ngettext('file', 'files', 5)$$), 'Gather%', 'it may run in a parallel worker');
select is(form, 'plików', 'and gives the same there') from in_worker;

select * from finish();
rollback;
