-- rename_source(), in the catalog and on rows.
begin;
select plan(14);
call become_owner();

insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy) values
  ('de', '', 'Outdor furniture', 'Gartenmöbel', '{Gartenmöbel}', false),
  ('fr', '', 'Outdor furniture', 'vieux', null, false), ('fr', '', 'Outdoor furniture', 'fini', null, false),
  ('it', '', 'Outdor furniture', 'finito', null, false), ('it', '', 'Outdoor furniture', 'bozza', null, true),
  ('nl', '', 'Outdor furniture', 'klad', null, true),
  ('de', 'menu', 'Outdor furniture', 'Menü', null, false);
prepare texts (text, text) as
  select lang, trans, fuzzy from i18n.i18n_translations where (context, orig) = ($1, $2) order by lang;

set local role tap_translator;
select is(i18n.rename_source('Outdor furniture', 'Outdoor furniture'), 3::bigint, 'it says how many texts it gave');
select results_eq($$execute texts ('', 'Outdoor furniture')$$,
  $$values ('de', 'Gartenmöbel', false), ('fr', 'fini', false), ('it', 'finito', false), ('nl', 'klad', true)$$,
  'a finished text stays, a draft gives way, and a draft comes along as a draft');
select is((select plurals from i18n.i18n_translations where (lang, orig) = ('de', 'Outdoor furniture')), '{Gartenmöbel}', 'with plurals');
select is(i18n._('Outdor furniture', 'de'), 'Gartenmöbel', 'the old source keeps its own');
select isnt_empty($$select from category where name = 'Outdor furniture'$$, 'the table is not written');
select is(i18n.rename_source('Outdor furniture', 'Outdoor furniture'), 0::bigint, 'a second call gives nothing');
select is_empty($$execute texts ('menu', 'Outdoor furniture')$$, 'another context is apart');
select is(i18n.rename_source('Outdor furniture', 'Outdoor furniture', 'menu', fuzzy => true), 1::bigint, 'until it is named');
select results_eq($$execute texts ('menu', 'Outdoor furniture')$$, $$values ('de', 'Menü', true)$$, 'fuzzy gives drafts');
select is(i18n.rename_source('Outdor furniture', 'Outdor furniture'), 0::bigint, 'a source renamed to itself gets nothing');
select throws_ok($$select i18n.rename_source('Lamps', '')$$, '22023', null, 'a blank is refused');

call become_owner();
do $$ begin perform i18n.upd_row_tx(row_ref, 'de', 'Stuhl') from i18n.v_row_texts where orig = 'chiar'; end $$;
update product set name = 'chair' where id = 1;
select is(i18n.rename_source('chiar', 'chair'), 1::bigint, 'a row that is corrected already gets its text back');
select is_empty('select from i18n.v_row_translations where stale', 'and a row that is not yet keeps it');
update product set name = 'chair' where id = 2;
select bag_eq('select orig collate "default", trans, stale from i18n.v_row_translations',
  $$values ('chair', 'Stuhl', false), ('chair', 'Stuhl', false)$$, 'also once it is corrected');

select * from finish();
rollback;
