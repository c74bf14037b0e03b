-- A language's rule: built in, or stored.
begin;
select plan(15);

create role tap_reader;
set local role tap_translator;
select is(i18n.plural_forms('ja'), 'nplurals=1; plural=0;', 'plural_forms() has the built-in rule');
select is(i18n.plural_forms('klg'), i18n.plural_forms('en'), 'and that of English for an unknown language');
select is(i18n.plural_count('pl_PL'), 3, 'plural_count() has the number of forms');
select is(array(select i18n.plural_index('pl', n) from unnest('{1,2,5,12,22,-1}'::integer[]) as n), '{0,1,2,2,1,0}',
  'plural_index() has the form for a number');

insert into i18n.i18n_translations (lang, orig, trans, plurals) values ('klg', 'day', 'a', '[5:6]={b,c}');
insert into i18n.i18n_plural_rules values ('KLG', 'nplurals=3; plural=6/n-1');
select is(forms('day', 'klg', 0, 1, 2, 3, 6, 7), '{a,a,c,b,a,a}',
  'a plain insert stores a rule, and a division by zero or a form out of range gives the first');
select is(i18n.plural_count('klg_PLUTO'), 3, 'a child inherits it');
update i18n.i18n_plural_rules set plural_forms = 'nplurals=2; plural=1';
select is(forms('day', 'klg', 2), '{b}', 'an update shows at once');
update i18n.i18n_plural_rules set postfix = '{x}', form_count = 9;
select is(forms('day', 'klg', 2), '{b}', 'the parsed rule cannot be written');

select throws_ok(statement, '22023', null, 'refused: ' || rule) || E'\n' || throws_like(statement, '%' || message || '%', 'with its cause')
from (values
  ($$'xx', 'nplurals=2; plural=n >'$$, $$'nplurals=2; plural=n >' is not valid$$),
  ($$'xx', null$$, 'Plural-Forms NULL is not valid'),
  ($$'x!', 'nplurals=1; plural=0'$$, 'is not a language tag')
) as wrong (rule, message), format('insert into i18n.i18n_plural_rules values (%s)', rule) as statement;

set local role tap_reader;
select throws_ok('delete from i18n.i18n_plural_rules', '42501', null, 'a reader cannot write a rule');

select * from finish();
rollback;
