-- Registering strings, and the report of what is missing.
begin;
select plan(16);

delete from i18n.i18n_translations;
delete from i18n.i18n_curr_lang;
delete from i18n.i18n_languages;
delete from i18n.i18n_keys;

select is(i18n.i18n('aunt'), 'aunt', 'i18n() returns its argument');
select is(i18n.i18n(null), null, 'also null');
select is(_('uncle', 'de') || i18n.i18n('aunt'), 'uncleaunt', '_() runs, and i18n() may run twice');
select results_eq('select orig from i18n.i18n_keys', array['aunt'], 'only i18n() registers, and once');

prepare missing as select lang, state, fallback from i18n.v_missing_translations where orig = 'aunt' order by lang;
select results_eq('missing', $$values ('de', 'missing', 'aunt'), ('fr', 'missing', 'aunt')$$,
  'the configured languages are reported');

select is(i18n.upd_tx('de', 'aunt', ''), false, 'a blank stores nothing');
select ok(i18n.upd_tx('de', 'aunt', 'Tante'), 'a text is stored');
insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values ('fr', 'aunt', 'tante', true);
select results_eq('missing', $$values ('fr', 'fuzzy', 'aunt')$$, 'a draft is still missing');
select ok(i18n.upd_tx('fr', 'aunt', 'tante'), 'upd_tx confirms it');

insert into i18n.i18n_curr_lang values ('tap_austrian', 'de_AT'), ('tap_english', 'en');
insert into i18n.i18n_languages values ('PL');
select results_eq('missing', $$values ('de_AT', 'missing', 'Tante'), ('pl', 'missing', 'aunt')$$,
  'stored and added languages are reported with their fallback text, the source language is not');

select throws_ok($$select i18n.upd_tx('aunt', 'Tante')$$, '22004', null, 'upd_tx needs a language');
set local i18n.lang = 'de';
select ok(i18n.upd_tx('niece', 'Nichte'), 'which may be the current one');
select is(i18n.i18n('niece') || _('niece'), 'nieceNichte', 'i18n() never translates');

select cmp_ok(i18n.collect(), '>=', 10::bigint, 'collect() registers the values of the declared columns');
select is(i18n.collect(), 0::bigint, 'once');
select results_eq($$select context from i18n.v_missing_translations where (lang, orig) = ('de', 'sick note')$$,
  array['document type'], 'in their context');

select * from finish();
rollback;
