-- A draft, or a text for another source, never replaces a finished text for the present one.
begin;
select plan(18);

set local role tap_translator;
prepare stored as select trans, translated_orig, fuzzy from i18n.v_row_translations
  where (row_ref, lang) = (ref('product', '1'), 'de');
select i18n.upd_row_tx(ref('product', '1'), 'de', 'Ufer');

select is(i18n.upd_row_tx(ref('product', '1'), lang, trans, orig, fuzzy), false, 'false for ' || title)
from (values
  ('de', 'Entwurf', null, true, 'a draft'),
  ('DE', 'Entwurf', 'Bank', true, 'a draft that names the present source, with the tag in another spelling'),
  ('de', 'Ufer', null, true, 'the same text as a draft'),
  ('de', 'Alt', 'Old bank', false, 'a text for an older source'),
  ('de', 'Alt', 'bank', false, 'a text for a source that differs only in case'),
  ('de', 'Alt', '', false, 'a text for an empty source'),
  ('de', 'Alt', 'Old bank', true, 'a draft for an older source')
) as attempt (lang, trans, orig, fuzzy, title);
select results_eq('stored', $$values ('Ufer', 'Bank', false)$$, 'the finished text is kept');
select is(texts_in('de'), '{Ufer,Bank,Bank}', 'and shown');

select ok(i18n.upd_row_tx(ref('product', '1'), 'de', 'Ufer'), 'true for the same text again');
select ok(i18n.upd_row_tx(ref('product', '1'), 'de_AT', 'Entwurf', fuzzy => true), 'a draft in a child language is stored');
select is(texts_in('de_AT'), '{Ufer,Bank,Bank}', 'and does not hide the parent''s text');
select ok(i18n.upd_row_tx(ref('product', '1'), 'de', 'Böschung', 'Bank', null), 'another finished text replaces it');

call become_owner();
update product set name = 'Shore' where id = 1;
select ok(i18n.upd_row_tx(ref('product', '1'), 'de', 'Küste?', fuzzy => true), 'a draft replaces a stale text');
select ok(i18n.upd_row_tx(ref('product', '1'), 'de', 'Strand?', fuzzy => true), 'and another draft');
select results_eq('stored', $$values ('Strand?', 'Shore', true)$$, 'as a draft for the present source');
select ok(i18n.upd_row_tx(ref('product', '1'), 'de', 'Strand?'), 'it can be confirmed');
select is(texts_in('de'), '{Strand?,Bank,Bank}', 'and then shows');

select * from finish();
rollback;
