-- How a view is planned.
begin;
select plan(6);

create role tap_reader;
create function plan_of(query text) returns text language plpgsql as $$
declare
  step text;
  plan text;
begin
  for step in execute 'explain (costs off) ' || query loop
    plan := concat_ws(E'\n', plan, step);
  end loop;
  return plan;
end $$;

insert into t values (0, 'one');
select i18n.upd_tx('de', 'one', 'eins'), i18n.upd_tx('fr', 'one', 'un');
select i18n.set_curr_lang('fr', 'tap_reader');
set local plan_cache_mode = force_generic_plan;
prepare both_ways as select l10n_a || _(a) from v_t;
select results_eq('both_ways', array['oneone'], 'a prepared statement has the source');
set local i18n.lang = 'de';
select results_eq('both_ways', array['einseins'], 'follows the setting');
set local i18n.lang = '';
set local role tap_reader;
select results_eq('both_ways', array['unun'], 'and the role');

call become_owner();
insert into t select id, 'name ' || id % 5000 from generate_series(1, 50000) as id;
analyze t;
insert into i18n.i18n_translations
select lang, 'name ' || id, lang || id from generate_series(0, 4999) as id, unnest('{de,fr,it}'::text[]) as lang;
select i18n.upd_tx('de_AT', 'name 1', 'eins');
select i18n.set_curr_lang('de_AT');
prepare page as select l10n_a from v_t where id >= $1 order by id limit 50;
select matches(plan_of('select count(l10n_a) from v_t'), 'Hash (Left|Right) Join', 'right after a bulk load, a scan uses a hash join');
select matches(plan_of('execute page(1000)'), 'Nested Loop Left Join.*Index Cond: [^\n]*orig_key', 'a page uses the index');
select doesnt_match(plan_of('select id, a from v_t'), 'Join|resolved_texts', 'and a query without the text joins nothing');

select * from finish();
rollback;
