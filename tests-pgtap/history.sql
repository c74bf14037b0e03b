-- What the history records of the catalog, and revert(). The file is one transaction, and so one
-- change: tests/history/ has all that needs several.
begin;
select plan(17);

create view pg_temp.mine as
  select * from i18n.v_history where changed_at = now() order by id;
create temporary table first_state as select lang, context, orig, trans, plurals, fuzzy, comment from i18n.i18n_translations;

set local i18n.author = 'translator@example.org';
select ok(i18n.upd_tx('nl', 'tap', 'kraan'), 'a text is stored');
select results_eq('select db_user, author, lang, context, orig, row_ref, old_trans, new_trans from mine',
  $$values (current_user::text collate "default", 'translator@example.org', 'nl', '', 'tap', null::text collate "C", null::text, 'kraan')$$,
  'and recorded with its role and author');

update i18n.i18n_translations set trans = trans where lang = 'nl';
insert into i18n.i18n_translations (lang, orig) values ('nl', 'blank');
select is((select count(*) from mine), 1::bigint, 'an update to the same text and a blank are no edits');

update i18n.i18n_translations set plurals = '{kranen}', fuzzy = true where (lang, orig) = ('nl', 'tap');
select results_eq('select old_plurals, new_plurals, old_fuzzy, new_fuzzy from mine offset 1',
  $$values (null::text[], '{kranen}'::text[], false, true)$$, 'plural forms and the fuzzy mark are recorded');

update i18n.i18n_translations set lang = 'af' where (lang, orig) = ('nl', 'tap');
select bag_eq('select lang, old_trans, new_trans from (table mine offset 2) as moved',
  $$values ('nl', 'kraan', null), ('af', null, 'kraan')$$, 'a move to another language removes one text and adds one');

insert into i18n.i18n_plural_rules values ('af', 'nplurals=1; plural=0;');
truncate i18n.i18n_plural_rules;
select results_eq($$select old_plural_forms, new_plural_forms from i18n.v_plural_rule_history where lang = 'af' order by id$$,
  $$values (null, 'nplurals=1; plural=0;'), ('nplurals=1; plural=0;', null)$$, 'plural rules have a history, truncate too');

truncate i18n.i18n_translations;
select bag_has('select lang, orig, old_trans from mine where new_trans is null',
  $$select lang, orig, trans from first_state where trans <> '' union all values ('af', 'tap', 'kraan')$$, 'truncate records each text');
select is((select count(distinct change_id) from mine), 1::bigint, 'one transaction is one change');

select ok(i18n.upd_tx('nl', 'sink', 'gootsteen'), 'one more text');
select is((select spared from i18n.revert((select max(change_id) from mine))), 0::bigint, 'revert spares nothing of the newest change');
select bag_eq('select lang, context, orig, trans, plurals, fuzzy, comment from i18n.i18n_translations', 'table first_state',
  'and brings back the first state');
select is((select new_trans is null from mine where orig = 'sink' order by id desc limit 1), true, 'it is itself recorded');
select throws_ok('select i18n.revert(-1)', 'P0002', 'the history has no change -1', 'an unknown change is an error');

select throws_ok('select i18n.prune_history(null)', '22023', null, 'pruning needs an age');
select is(i18n.prune_history('1 day'), 0::bigint, 'it keeps younger changes');
update i18n.i18n_history set changed_at = now() - interval '2 days' where orig = 'sink';
select is(i18n.prune_history('1 day'), 2::bigint, 'and deletes older ones');
select is_empty($$select from i18n.v_history where orig = 'sink'$$, 'which are gone then');

select * from finish();
rollback;
