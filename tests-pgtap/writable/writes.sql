-- What a write to the view does to the table, and to the translations.
begin;
select plan(20);

create role tap_clerk;
call become_owner();
grant all on item, log to tap_clerk;
set local i18n.lang = 'de';
update v_item set l10n_name = 'Apfel';
set local i18n.lang = 'de_AT';
alter table item alter id restart 2;
set local role tap_clerk;
savepoint fresh;

select results_eq($$insert into v_item (name) values (' Pear ') returning id, name, stock, twice, extra::text, l10n_name$$,
  $$values (2, 'Pear', 5, 10, null, 'Pear')$$, 'an insert has the table''s defaults and triggers, and returns the row');
select results_eq('insert into v_item (stock) values (null) returning stock', array[null::integer], 'a null is not a default');
select results_eq($$update v_item set stock = stock + 1, extra = '[]' where id = 1 returning twice, extra::text, l10n_name$$,
  $$values (12, '[]', 'Apfel')$$, 'an update returns the new row');
select bag_eq('select l10n_name from v_item where id < 3', array['Apfel', 'Pear'], 'the view shows the writes');
select results_eq('with gone as (delete from v_item where id < 3 returning l10n_name) select * from gone order by 1',
  array['Apfel', 'Pear'], 'a delete returns the old rows');
select results_eq('select id from item', array[3], 'and reaches the table');
select throws_like('insert into v_item (id) values (9)', '%non-DEFAULT%', 'an identity column takes no value');
rollback to fresh;

set local role tap_translator;
select results_eq($$update v_item set l10n_name = 'Apfl' returning l10n_name$$, array['Apfl'], 'a translator writes the translated column');
select is(translations(), '{de Apple Apfel,de_AT Apple Apfl}', 'which is stored in the current language');
select results_eq('update v_item set l10n_name = null returning l10n_name', array['Apfel'], 'a null brings the fallback back');
select is(translations(), '{de Apple Apfel}', 'and removes that translation');
call become_owner();
select is_empty('table log', 'neither touches the row');
rollback to fresh;

set local role tap_translator;
update v_item set l10n_name = 'Apfel';
set local role tap_clerk;
update v_item set name = 'Pear', l10n_name = 'Apfel';
insert into v_item (name, l10n_name) values ('Plum', 'Plum');
select is(translations(), '{de Apple Apfel}', 'fallback text that is written back stores nothing');
rollback to fresh;

call become_owner();
set local i18n.lang = 'de';
insert into v_item (name, l10n_name) values ('Apple', ''), ('Pear', 'Birne');
update v_item set name = 'Apple', l10n_name = null where name = 'Pear';
select is(translations(), '{de Apple Apfel,de Pear Birne}', 'an insert stores its text, and a blank beside a new source removes nothing');
rollback to fresh;

select throws_like($$update v_item set stock = 0, l10n_name = 'x'$$, 'permission denied to write the translated column l10n_name',
  'a clerk cannot translate');
set local role tap_translator;
select throws_like('update v_item set stock = 0', '%for table item', 'a translator cannot update the table');
select throws_like('delete from v_item', '%for table item', 'nor delete from it');
call become_owner();
select throws_like($$insert into v_item (l10n_name) values ('x')$$, '%no source text%', 'a translation needs a source');
set local role tap_translator;
set local i18n.lang = '';
select throws_like($$update v_item set l10n_name = 'x'$$, '%no language%', 'and a language');
select results_eq('select stock from item', array[5], 'none of these changed the table');

select * from finish();
rollback;
