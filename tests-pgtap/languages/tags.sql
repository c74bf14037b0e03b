-- Tags and their chains. tests/sql/tags.test.ts holds these functions and the client's together.
begin;
select plan(14);

select is(i18n.normalize_tag('DE-ch.utf8'), 'de_CH', 'normalize_tag() gives the normal form');
select is(i18n.normalize_tag('d e'), null, 'and null for no tag');
select is(i18n.require_tag('sr@LATIN'), 'sr@latin', 'require_tag() does the same');
select throws_ok($$select i18n.require_tag('d e')$$, '22023', null, 'but fails for no tag');
select is(i18n.lineage('gsw_CH'), '{gsw_CH,gsw}', 'lineage() has a tag and its parents');
select is(i18n.language_chain('gsw-ch'), '{gsw_CH,gsw,de}', 'language_chain() adds the configured fallbacks');
select is(i18n.language_chain(null), '{}', 'and is empty for a reader with no language');

create temporary table pairs (stored, reader) as values
  ('sr@latin', 'sr-Latn'), ('sr_Latn', 'sr_RS@latin'), ('es_419', 'es-MX'), ('no', 'nb-NO'), ('he', 'iw'), ('zh_TW', 'zh-HK');
select count(i18n.upd_tx(stored, stored, 'found')) from pairs;
select is(_(stored, reader), 'found', format('a text stored as %s is read in %s', stored, reader)) from pairs;
select bag_eq('select lang, orig from i18n.i18n_translations', 'select stored, stored as orig from pairs', 'each keeps its tag as typed');

select * from finish();
rollback;
