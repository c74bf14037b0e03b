-- Looking up a text in a query of your own, and keeping the derived tables right.
begin;
select plan(10);

call become_owner();
insert into t (a) values ('one'), ('two'), ('three'), (null);
insert into i18n.i18n_translations (lang, context, orig, trans, fuzzy) values
  ('de', '', 'one', 'eins', false), ('de_AT', '', 'two', 'zwo', false), ('de', '', 'three', 'drei', true), ('de', 'c', 'one', 'ein', false);

set local i18n.lang = 'de-AT';
select results_eq('select trans, lang collate "default" from t left join i18n.translation_of(a) on true order by id',
  $$values ('eins', 'de'), ('zwo', 'de_AT'), (null, null), (null, null)$$, 'translation_of() has the best text and its language');
select is_empty($$select * from i18n.translation_of('three')$$, 'and no row where only a draft or the source is left');
select results_eq($$select trans from i18n.translation_of('one', 'c')$$, array['ein'], 'it takes a context');
select results_eq($$select trans from i18n.translation_of('one', null)$$, array['eins'], 'of which null is none');
select i18n.upd_tx('de', 'open', 'offen');
select results_eq('select trans from kinds left join i18n.translation_of(g) on true order by id',
  array['offen', null], 'and compares exactly, whatever the collation');
select is(i18n.find_translation('c', 'one', 'de_CH'), 'ein', 'find_translation() does so for any language');
set local i18n.lang = '';
select is_empty($$select * from i18n.translation_of('one')$$, 'a reader with no language gets no row');

insert into i18n.i18n_translations (lang, orig, trans) values ('de', 'one', 'Eins')
on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans;
select is(_('one', 'de'), 'Eins', 'an upsert names the unique index by entry_key()');

select i18n.force_curr_lang('it');
reset role;
set local session_replication_role = replica;
update i18n.i18n_translations set trans = 'EINS';
insert into i18n.i18n_translations values ('fr', 'one', 'un');
update i18n.i18n_curr_lang set lang = 'de';
call become_owner();
select is(_('one') || _('one', 'fr'), 'Einsone', 'writes with the triggers off do not show');
call i18n.rebuild();
select is(_('one') || _('one', 'fr'), 'EINSun', 'until rebuild()');

select * from finish();
rollback;
