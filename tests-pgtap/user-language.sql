-- Which language a reader gets.
begin;
select plan(22);

create role tap_german;
create role tap_french;
delete from i18n.i18n_translations;
delete from i18n.i18n_curr_lang;
insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values
  ('de', 'sister', 'Schwester', false), ('fr', 'sister', 'sœur', false), ('it', 'sister', 'sorella', true);

create function public.tap_as_definer() returns text
  language sql security definer return _('sister');
alter function public.tap_as_definer() owner to tap_french;

set local role tap_german;
select is(i18n.get_curr_lang(), null, 'no language is chosen at first');
select is(_('sister'), 'sister', 'so the source shows');
select is(i18n.set_curr_lang('pl'), false, 'a language without translations is refused');
select is(i18n.set_curr_lang('it'), false, 'and so is one with drafts alone');
select is(i18n.get_curr_lang(), null, 'and is not stored');
select ok(i18n.set_curr_lang('en_GB'), 'the source language needs no translations');
select ok(i18n.set_curr_lang('gsw'), 'a fallback with translations is enough');
select ok(i18n.force_curr_lang('klg_PLUTO'), 'any language can be forced');
select is(i18n.get_curr_lang(), 'klg_PLUTO', 'a made-up tag reads back as typed');
select throws_ok($$select i18n.force_curr_lang('d e')$$, '22023', '''d e'' is not a language tag', 'a bad tag is named');
select ok(i18n.set_curr_lang('de-at'), 'a parent with translations is enough');
select is(i18n.get_curr_lang(), 'de_AT', 'the tag is stored in its normal form');

set local role tap_french;
select ok(i18n.set_curr_lang('fr'), 'another role picks another language');
select is((select l10n_description from v_relationships where description = 'sister'), 'sœur', 'and reads it');

set local role tap_german;
select is((select l10n_description from v_relationships where description = 'sister'), 'Schwester',
  'the first role keeps its own');
select is(public.tap_as_definer(), 'Schwester', 'also inside a definer function of the other');

set local i18n.lang = 'fr';
select is(_('sister'), 'sœur', 'the setting beats the stored language');
select is(i18n.get_curr_lang(), 'fr', 'and is the chosen language');
select is(i18n.get_curr_lang('tap_german'), 'de_AT', 'while the stored one stays');
set local i18n.lang = '';
select is(_('sister'), 'Schwester', 'an empty setting counts as unset');

select lives_ok('select i18n.unset_curr_lang()', 'a role can forget its language');
select is(_('sister'), 'sister', 'and reads the source again');

reset role;
select * from finish();
rollback;
