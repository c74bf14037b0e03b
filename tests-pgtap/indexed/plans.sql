-- With many rows, a query reads no more than it returns.
begin;
select plan(15);

create role tap_reader;
call become_owner();
insert into item select n, 'item ' || md5(n::text) from generate_series(1, 3000) as n;
select i18n.upd_tx('de', 'item ' || md5('7'), 'Quittengelee');

-- The most rows that any step of the plan handled.
create function most_rows(query text) returns numeric language plpgsql as $$
declare
  plan text;
begin
  execute 'explain (analyze, format json) ' || query into plan;
  return (select max(hit[1]::numeric) from regexp_matches(plan, '"(?:Actual Rows|Rows Removed by [A-Za-z ]+)": ([\d.]+)', 'g') as hit);
end $$;

create function probe(mode text, condition text, value text) returns numeric[] language plpgsql as $$
declare
  counts numeric[] := '{0}';
  item record;
begin
  perform set_config('plan_cache_mode', mode, true);
  execute 'prepare probe as select * from v_item where ' || condition;
  for item in execute format('execute probe (%s)', value) loop
    counts[1] := counts[1] + 1;
  end loop;
  counts := counts || most_rows(format('execute probe (%s)', value));
  deallocate probe;
  return counts;
end $$;

set local role tap_reader;
set local i18n.lang = 'de';
select is(probe(mode, condition, value), array[wanted, wanted], format('%s for %s, with %s and no analyze', condition, value, mode))
from unnest(array['force_custom_plan', 'force_generic_plan']) as mode, (values
  ('l10n_name = $1', $$'Quittengelee'$$, 1.0),
  ('l10n_name = $1', $$'item ' || md5('8')$$, 1),
  ('id = $1', '7', 1),
  ('id >= $1 order by id limit 50', '2000', 50),
  ('id <= $1 order by id desc limit 50', '1000', 50)
) as query (condition, value, wanted);

-- What autovacuum would do.
reset role;
select count(gin_clean_pending_list(pg_class.oid)) from pg_class join pg_am on pg_am.oid = relam where amname = 'gin' and relkind = 'i';
do $$ begin
  execute (select 'analyze item, i18n_internal.' || min(store) from i18n.v_declared_columns);
end $$;
set local role tap_reader;
select results_eq('select id from v_item where l10n_name ' || condition, array[7], condition || ' finds the row')
from unnest(array[$$ilike '%QUITTEN%'$$, $$like 'Quitten%'$$]) as condition;
select is(most_rows('select id from v_item where l10n_name ' || condition), 1.0, condition || ' uses an index')
from unnest(array[$$ilike '%QUITTEN%'$$, $$like 'Quitten%'$$]) as condition;
select is(most_rows(replace(i18n_lib.alphabetical_query('v_item', '{"l10n_name": "item 8", "id": 1}', null), '$1', '80')), 80.0,
  'an alphabetical page from the middle reads only itself');

select * from finish();
rollback;
