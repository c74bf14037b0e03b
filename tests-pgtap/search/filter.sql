-- search() and alphabetical() filter before they page, and a filter is data.
begin;
select plan(56);

create role tap_reader;
create temporary table calls (call text);
insert into calls values
  ('i18n.search(null::v_product, ''lamp'', filter => %L)'),
  ('i18n.alphabetical(null::v_product, filter => %L)'),
  ('i18n.alphabetical(null::v_plain, filter => %L)');
grant select on calls to public;
call become_owner();
select i18n.upd_tx('de', 'zinc lamp', 'Alte Lamp');
set local role tap_reader;
set local i18n.lang = 'de';

select set_eq('select id from ' || format(call, filter), ids::integer[], format(call, filter))
from calls, (values
  ('{}', '{1,2,3,4}'),
  ('{"colour": "red"}', '{1}'),
  ('{"colour": null}', '{3}'),
  ('{"colour": {"neq": null}, "sold_out": false}', '{1,4}'),
  ('{"colour": ["it''s", "blue", null]}', '{2,3,4}'),
  ('{"id": []}', '{}'),
  ('{"price": {"gte": 20, "lt": 40}}', '{2,3}'),
  ('{"l10n_name": {"ilike": "alte%"}}', '{4}'),
  ('{"tags": {"contains": ["sale"]}}', '{1,2}'),
  ('{"extra": {"contains": {"size": "L"}}}', '{1}'),
  ('{"colour": "x'' or true --"}', '{}'),
  ('{"colour": "$1 %s \\"}', '{}')
) as cases (filter, ids);

select throws_like('select from ' || format(call, filter), message, format(call, filter))
from calls, (values
  ('"price > 1"', '%is no JSON object'),
  ('{"true or id": 1}', '%names a column "true or id"%'),
  ('{"price": {"> 0 or": 1}}', '%unknown operator%'),
  ('{"price": {"in": 1}}', '%needs an array'),
  ('{"price": "cheap"}', '%invalid input syntax%"cheap"'),
  ('{"xmin": 1}', '%names a column xmin%')
) as cases (filter, message);

select results_eq(format($$select id from i18n.alphabetical(null::%s, 2, '{"l10n_name": "Alte Lamp", "id": 4}',
  filter => '{"sold_out": false}')$$, name), array[3, 1], name || ' fills a later page with rows that pass')
from unnest('{v_product,v_plain}'::text[]) as name;

select * from finish();
rollback;
