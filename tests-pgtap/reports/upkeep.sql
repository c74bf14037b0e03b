-- v_unused_keys, retire_keys() and v_similar_sources.
begin;
select plan(14);
call become_owner();

prepare unused as select orig from i18n.v_unused_keys;
select is_empty('unused', 'the values of shared and perRow columns are in use');

do $$
begin
  perform i18n.upd_tx('de', 'Outdor furniture', 'Gartenmöbel'), i18n.register_key('file', plural => 'files'),
    i18n.register_key('Open', 'menu'), i18n.register_key('private', 'note'), i18n.register_key('deleted', 'note'),
    i18n.i18n('marked'), i18n.i18n('unplaced'), i18n.i18n('only a key');
  perform i18n.ship_keys('[{"origin": "source", "context": "", "orig": "marked", "locations": ["app.ts:1"]},
    {"origin": "source", "context": "", "orig": "unplaced"}, {"origin": "key", "context": "", "orig": "only a key"}]');
end $$;
insert into i18n.i18n_keys (orig, locations) values ('imported', '{app.ts:2}'), ('was a value', '{database:category.name}');
update category set name = 'Outdoor furniture' where name = 'Outdor furniture';
select bag_eq('unused', array['Outdor furniture', 'deleted', 'only a key', 'was a value'],
  'plurals, other contexts, marks in files and the values of an uncollected column are in use');

set local role tap_translator;
select bag_eq('unused', array['Outdor furniture', 'only a key', 'was a value'],
  'a role from which a policy hides rows is told nothing of that context');
select is(i18n.retire_keys(array(select id from i18n.i18n_keys where orig in ('was a value', 'Lamps'))), 1::bigint,
  'of the keys that are named, only an unused one goes');
select is(i18n.retire_keys('{}'), 0::bigint, 'an empty list names none');
select is(i18n.retire_keys(), 2::bigint, 'no list names all');
select is_empty($$select from i18n.v_missing_translations where orig = 'Outdor furniture'$$, 'a retired key is not reported');
select is(i18n._('Outdor furniture', 'de'), 'Gartenmöbel', 'its translation stays');
select is(i18n.rename_source('Outdor furniture', 'Outdoor furniture'), 1::bigint, 'and can be handed on');

call become_owner();
select is_empty('select from i18n.v_similar_sources', 'no sources look alike');
insert into category values ('Lamps '), (U&'\00A0Lamps\000A'), ('lamps'), ('La mps'), (U&'Caf\00E9'), (U&'Cafe\0301'), (' alone');
do $$ begin perform i18n.register_key(' Lamps', 'menu'); end $$;
select bag_eq($$select orig from i18n.v_similar_sources where plain = 'Lamps'$$, array['Lamps', 'Lamps ', U&'\00A0Lamps\000A'],
  'outer white space makes a group, within a context');
select bag_eq($$select orig from i18n.v_similar_sources where plain <> 'Lamps'$$, array[U&'Caf\00E9', U&'Cafe\0301'],
  'so does the Unicode form, and nothing else');

reset role;
create role tap_reader;
set local role tap_reader;
select lives_ok('table i18n.v_similar_sources; table i18n.v_unused_keys', 'a reader reads both');
select throws_ok('select i18n.retire_keys()', '42501', null, 'but retires nothing');

select * from finish();
rollback;
