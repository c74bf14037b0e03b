-- What a reader may do. tests/rights/ tries every object with every kind of role.
begin;
select plan(15);

create role tap_reader;
create role tap_other;
select ok(i18n.force_curr_lang('fr', 'tap_other'), 'the owner sets the language of another role');
select throws_ok($$select i18n.force_curr_lang('fr', 'tap_nobody')$$, '42704', null, 'which must exist');

alter table relationship enable row level security;
create policy tap_family_only on relationship using (is_family);
revoke select on document_type from public;

set local role tap_reader;
select lives_ok('select * from i18n.v_missing_translations', 'a reader reads the catalog');
select is(i18n.i18n('cousin'), 'cousin', 'registers strings');
select ok(i18n.force_curr_lang('de', 'tap_reader'), 'and sets its own language');
select throws_ok($$select i18n.force_curr_lang('de', 'tap_other')$$, '42501', null, 'but not that of another');
select throws_ok($$select i18n.unset_curr_lang('tap_other')$$, '42501', null, 'nor forgets it');
select throws_ok($$update i18n.i18n_curr_lang set lang = 'de'$$, '42501', null, 'nor writes the table');
select throws_ok($$select i18n.upd_tx('de', 'sister', 'x')$$, '42501', null, 'it cannot translate');
select throws_ok($$insert into i18n.i18n_translations values ('de', 'x', 'y')$$, '42501', null, 'by any way');
select throws_ok('delete from i18n.resolved_texts', '42501', null, 'nor touch what is derived');
select results_eq('select distinct is_family from v_relationships', array[true], 'a view obeys row-level security');
select throws_ok('select * from v_document_types', '42501', null, 'and the grants of its table');
reset role;

select is(i18n.get_curr_lang('tap_other'), 'fr', 'the other role has kept its language');
select is_empty(
  $$select oid::regprocedure from pg_proc
    where pronamespace = 'i18n'::regnamespace and prosecdef
      and not coalesce('search_path=pg_catalog, pg_temp' = any (proconfig), false)$$,
  'every definer function pins its search_path');

select * from finish();
rollback;
