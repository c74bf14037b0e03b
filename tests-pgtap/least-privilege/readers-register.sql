-- With readersRegister: false, a role with no grant writes and locks nothing through our functions.
begin;
select plan(17);

create role tap_stranger;
set local role tap_stranger;
select is(i18n.i18n('nuit'), 'nuit', 'i18n() returns its text');
select is(count(i18n.i18n('junk ' || n)), 3000::bigint, 'any number of times') from generate_series(1, 3000) as n;
select is(i18n.register_key('nuit', 'c', 'nuits'), 'nuit', 'and so does register_key()');
select is(i18n.register_key('jour', '', 'junk'), 'jour', 'also for a key that is there');
select is(array(select i18n.ngettext('jour', 'jours', generate_series(0, 2))), '{jour,jour,jours}',
  'ngettext() works, and a French source takes its singular for zero');
select results_eq('select l10n_name from v_item', array['jour'], 'the view can be read');
select results_eq('select orig from i18n.v_missing_translations', array['jour'], 'and the report');
select throws_ok(statement, '42501', null, 'refused: ' || statement) from unnest(array[
  $$select i18n.collect()$$,
  $$select i18n.lock_strings('{jour}')$$,
  $$select i18n.upd_tx('de', 'nuit', 'Nacht')$$,
  $$insert into i18n.i18n_keys values ('nuit')$$,
  $$select from i18n.i18n_keys for update$$,
  $$lock table i18n.i18n_translations in row exclusive mode$$
]) as statement;

select results_eq('select orig, plural from i18n.i18n_keys', $$values ('jour', null)$$, 'no key was added, and no plural set');
select results_eq(
  $$select distinct mode from pg_locks join pg_class on oid = relation
    where pid = pg_backend_pid() and relnamespace::regnamespace::text like 'i18n%'$$,
  array['AccessShareLock'], 'it holds only the locks of a reader');
select ok(i18n.force_curr_lang('de'), 'it can still choose its language');

set local role tap_translator;
select i18n.i18n('nuit'), i18n.register_key('jour', '', 'jours');
select bag_eq('select orig, plural from i18n.i18n_keys', $$values ('jour', 'jours'), ('nuit', null)$$, 'a translator registers both');

select * from finish();
rollback;
