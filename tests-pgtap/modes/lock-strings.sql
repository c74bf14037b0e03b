-- lock_strings() within one session. tests/sql/concurrency.test.ts has writers wait for each other.
begin;
select plan(8);

create role tap_reader;
create temporary view held as select count(*)::integer from i18n_internal.string_locks where writer = pg_current_xact_id();
grant select on held to public;

set local role tap_reader;
select throws_ok($$select i18n.lock_strings('{bank}')$$, '42501', null, 'a reader locks no string');

set local role tap_translator;
select i18n.lock_strings(array['bank', 'chair', 'bank', null]);
select is((table held), 2, 'a translator locks each string once');
select i18n.lock_strings('{bank,bank}', array['', null]);
select is((table held), 2, 'an empty or null context is none');
select i18n.lock_strings('{bank}', '{note}');
select is((table held), 3, 'a string in a context is another');
select is_empty($$select mode from pg_locks where pid = pg_backend_pid() and relation = 'i18n.i18n_translations'::regclass$$,
  'the table of translations is not locked');
select i18n.lock_strings('{bank}', null, '{de}');
select is_empty('table i18n.i18n_translations', 'it stores nothing');
select ok(i18n.upd_tx('de', 'bank', 'Ufer'), 'and its holder can write');

select is(i18n.features(), '{plurals,catalogs,alphabetical,rows,history}', 'features() has all by default');

select * from finish();
rollback;
