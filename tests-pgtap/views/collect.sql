-- Which values become keys, which every reader sees.
begin;
select plan(6);

select bag_eq('select orig from i18n.i18n_keys', array['open', 'Open', 'asked'],
  'the install registers no value under row-level security unless asked, not through a partition or a view, and none with collect: false');
select results_eq($$select i18n.collects_by_default(unnest('{t,guarded,part,seen}'::regclass[]))$$, array[true, false, false, false],
  'collects_by_default() says which');
select results_eq($$select view_name, translated_name, context, collect, max_length from i18n.v_declared_columns where table_name = 'asked'$$,
  $$values ('v_asked', 'l10n_a', 'c', true, 9)$$, 'v_declared_columns has the config');

insert into t (a) values ('new'), (''), (null);
select bag_eq('select orig, key_id is null from i18n.v_sources',
  $$values ('open', false), ('Open', false), ('asked', false), ('new', true)$$, 'v_sources also has a value that is no key yet');

select is(i18n.register_key('file', 'tool'), 'file', 'register_key() returns its text');
select i18n.register_key('file', 'tool', 'files');
select i18n.register_key('file', 'tool', 'other');
select results_eq($$select context, plural from i18n.i18n_keys where orig = 'file'$$, $$values ('tool', 'files')$$,
  'it adds a plural to a key, and replaces none');

select * from finish();
rollback;
