-- release_table() makes way for a migration. tests/large/ runs the install that follows.
begin;
select plan(18);

create role tap_clerk;
call become_owner();
grant select on v_plain to tap_clerk with grant option;
create temporary table modes as select unnest(array['plain', 'subquery', 'per_row', 'indexed', 'writable', 'every_mode']) as name;
select i18n.upd_row_tx(i18n.row_ref('public', 'per_row', 'name', '1'), 'de', 'Ufer');

select throws_ok('alter table plain alter name type varchar(20)', '0A000', null, 'a view keeps a column from changing its type');
call i18n.release_table('plain');
select throws_like('table v_plain', '%run the install%', 'a released view says what to do');
select lives_ok('table v_subquery', 'the views of other tables stay');
select ok(has_table_privilege('tap_clerk', 'v_plain', 'select with grant option'), 'and so do the grants');

select lives_ok(format('call i18n.release_table(%1$L); alter table %1$I alter name type varchar(20), alter id type bigint, drop price', name),
  name || ' can then be altered') from modes;
select lives_ok(format($$insert into %1$I values (4, 'new'); update %1$I set note = 'x'; delete from %1$I where id = 2$$, name),
  name || ' still takes writes') from modes;
select results_eq('select trans from i18n.i18n_row_translations', array['Ufer'], 'no text of a row is lost');

set local role tap_translator;
select throws_ok($$call i18n.release_table('plain')$$, '42501', null, 'it is for the owner alone');

select * from finish();
rollback;
