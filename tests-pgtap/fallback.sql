-- Which text a reader gets. Like its siblings, it runs as a superuser on the clinic example.
begin;
select plan(27);

delete from i18n.i18n_translations;
insert into i18n.i18n_translations (lang, orig, trans, context, fuzzy) values
  ('de', 'sister', 'Schwester', '', false),
  ('de', 'brother', 'Bruder', '', false),
  ('de', 'mother', 'Mutter', '', false),
  ('de', 'father', 'Vater', '', false),
  ('de', 'guardian', 'Vormund', '', false),
  ('de', 'report', 'Befund', 'document type', false),
  ('de', 'sick note', 'Krankschreibung', '', false),
  ('de-at', 'mother', 'Mama', '', false),
  ('de_AT', 'brother', '', '', false),
  ('de_AT', 'father', 'Papa', '', true),
  ('de_AT', 'guardian', 'guardian', '', false),
  ('gsw', 'sister', 'Schwöschter', '', false),
  ('zh', 'sister', '姐妹', '', false),
  ('sr', 'sister', 'сестра', '', false),
  ('sr@latin', 'brother', 'brat', '', false);

select is(i18n._('mother', 'de_AT'), 'Mama', 'the exact tag comes first');
select is(_('sister', 'de_AT'), 'Schwester', 'then its parent');
select is(_('sister', 'de_CH'), 'Schwester', 'also where the tag has no translation at all');
select is(_('mother', 'de'), 'Mutter', 'a parent does not draw on its child');
select is(_('sister', 'gsw'), 'Schwöschter', 'a language comes before its fallback');
select is(_('mother', 'gsw_CH'), 'Mutter', 'a child inherits the configured fallback');
select is(_('sister', 'fr'), 'sister', 'the source text comes last');
select is(_('brother', 'de_AT'), 'Bruder', 'an empty translation counts as none');
select is(_('father', 'de_AT'), 'Vater', 'a fuzzy translation counts as none');
select is(_('guardian', 'de_AT'), 'guardian', 'a translation equal to its source counts');
select is(_('sister', 'zh_CN'), '姐妹', 'zh_CN falls to zh');
select is(_('sister', 'zh-tw'), 'sister', 'zh_TW does not');
select is(_('sister', 'sr@latin'), 'sister', 'sr@latin stays apart from sr');
select is(_('brother', 'sr_RS.UTF-8@latin'), 'brat', 'sr_RS@latin falls to sr@latin');
select is(_('mother', 'de_AT.UTF-8'), 'Mama', 'a code set is ignored');
select is(_('sister', 'no such tag!'), 'sister', 'a bad tag gives a reader no error');
select is(_(null, 'de'), null, 'null stays null');
select is(i18n.tx_or_null('sister', 'de_AT'), 'Schwester', 'tx_or_null follows the chain');
select is(i18n.tx_or_null('sister', 'fr'), null, 'and is null where only the source is left');
select is(i18n.pgettext('document type', 'report', 'de'), 'Befund', 'a context has its own text');
select is(_('report', 'de'), 'report', 'which does not show outside it');
select is(i18n.pgettext('document type', 'sick note', 'de'), 'sick note', 'nor the other way round');
select is(i18n.untranslate('Schwester', 'de_AT'), 'sister', 'untranslate finds the source');
select is(i18n.untranslate('Papa', 'de_AT'), null, 'but not of a fuzzy text');

set local i18n.lang = 'de-AT';
select results_eq(
  'select l10n_description from v_relationships order by id limit 6',
  array['Schwester', 'Bruder', 'Mama', 'Vater', 'guardian', 'family doctor'],
  'the view follows the same rules');

update i18n.i18n_translations set fuzzy = false where trans = 'Papa';
select is((select l10n_description from v_relationships where description = 'father'), 'Papa',
  'an update shows at once');

delete from i18n.i18n_translations where trans = 'Mama';
select is((select l10n_description from v_relationships where description = 'mother'), 'Mutter',
  'and so does a delete');

select * from finish();
rollback;
