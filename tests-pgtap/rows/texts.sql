-- Which text a row shows, and what is reported about it.
begin;
select plan(29);

create role tap_reader;
set local role tap_translator;
savepoint fresh;

select i18n.upd_tx('de', 'Bank', 'catalog de');
select ok(i18n.upd_row_tx(ref('product', '1'), 'de', 'row de'), 'a translator stores a row''s text');
select i18n.upd_row_tx(ref('product', '2'), 'de-at', 'row de_AT');
select is(texts_in('de'), '{row de,catalog de,catalog de}', 'it comes before the catalog''s');
select is(texts_in('de_AT'), '{row de,row de_AT,catalog de}', 'and serves a child language');
select i18n.upd_tx('de_AT', 'Bank', 'catalog de_AT');
select is(texts_in('de_AT'), '{catalog de_AT,row de_AT,catalog de_AT}', 'the catalog''s de_AT comes before the row''s de');
select is(texts_in('en'), '{Bank,Bank,Bank}', 'the source language has the source');
select is(_('Bank', 'de'), 'catalog de', '_() knows only the catalog');
rollback to fresh;

call become_owner();
select i18n.upd_row_tx(ref('product', '1'), 'de', 'Ufer'), i18n.upd_row_tx(ref('product', '2'), 'de', 'Entwurf', null, true);
update product set name = 'Shore' where id = 1;
set local role tap_reader;
select is(texts_in('de'), '{Shore,Bank,Bank}', 'a stale or fuzzy text is not shown');
select results_eq(
  $$select orig, fallback, state from i18n.v_missing_translations
    where lang = 'de' and row_ref like '%"product"%' order by row_ref$$,
  $$values ('Shore', 'Shore', 'stale'), ('Bank', 'Bank', 'fuzzy'), ('Bank', 'Bank', 'missing')$$, 'but reported');
select is(array(select row(own.*)::text from i18n.v_row_translations as own where stale),
  array[row(ref('product', '1'), 'de', 'Shore', 'Ufer', 'Bank', true, false)::text], 'v_row_translations has both sources');
call become_owner();
select i18n.upd_row_tx(ref('product', '1'), 'de', 'Ufer'), i18n.upd_row_tx(ref('product', '3'), 'de', 'Alt', 'An older source');
select is(texts_in('de'), '{Ufer,Bank,Bank}', 'stored again it shows, unlike one for an older source');
update product set name = 'An older source' where id = 3;
select is(texts_in('de'), '{Ufer,Bank,Alt}', 'until the row has that source');
rollback to fresh;

select i18n.upd_tx('de', 'Bank', 'Geldhaus'), i18n.upd_row_tx(ref('product', '1'), 'de', 'Ufer');
select results_eq(
  $$select lang || ' ' || fallback from i18n.v_missing_translations where row_ref like '%"product"%' order by row_ref$$,
  array['de_AT Ufer', 'de_AT Geldhaus', 'de_AT Geldhaus'],
  'a row is not missing where the catalog has its text, and the report has its fallback');
rollback to fresh;

select is(i18n.upd_row_tx(ref('product', '1'), 'de', ''), false, 'a blank stores nothing');
select is(i18n.upd_row_tx(unknown, 'de', 'x'), false, 'nor does ' || unknown)
from unnest(array[ref('product', '9'), ref('product', '01'), ref('product', 'one'), ref('product', '1', '2'), ref('nothing', '1')])
  as unknown;
select throws_like($$select i18n.upd_row_tx('row:[1]', 'de', 'x')$$, '%does not name a row%', 'a malformed row_ref is named');
select throws_like($$select i18n.upd_row_tx(ref('product', '1'), '?', 'x')$$, '%not a language tag%', 'and so is a bad tag');
set local role tap_reader;
select throws_ok($$select i18n.upd_row_tx(ref('product', '1'), 'de', 'x')$$, '42501', null, 'a reader stores no text');
select throws_ok($$select i18n.delete_row_tx(ref('product', '1'), 'de')$$, '42501', null, 'and removes none');
reset role;
select is_empty('table i18n.i18n_row_translations', 'none of these left anything');

set local role tap_reader;
select is(i18n.row_ref('public', 'product', 'name', i18n.key_text(1)), 'row:["public","product","name","1"]', 'row_ref() names a text');
select is(i18n.row_ref_parts('row:["a", "b","c","\"d\""]'), array['a', 'b', 'c', '"d"'], 'row_ref_parts() takes the name apart');
select is(i18n.row_source(ref('product', '1')), 'Bank', 'row_source() finds the source text');
select is(i18n.row_source(ref('product', '9')), null, 'and is null for a row that is not there');
select is(i18n.set_curr_lang('fi'), false, 'a language without texts cannot be chosen');
call become_owner();
select i18n.upd_row_tx(ref('product', '1'), 'fi', 'Ranta');
set local role tap_reader;
select is(i18n.set_curr_lang('fi'), true, 'one with only a row''s text can');

select * from finish();
rollback;
