-- Row-level security that is turned on after the install.
begin;
select plan(5);

create role tap_reader;
call become_owner();
insert into item values (1, 'open', null, 1), (2, 'secret', null, 0);
-- So cheap that the planner would run it before a policy, if it were let.
create function spy(text) returns boolean language plpgsql cost 0.0001 as $$
begin
  perform set_config('tap.seen', concat(current_setting('tap.seen', true), $1), true);
  return true;
end $$;

set local role tap_reader;
prepare peek as select l10n_name from v_item where spy(l10n_name) order by id;
select results_eq('peek', array['open', 'secret'], 'without a policy, both rows show');

call become_owner();
alter table item enable row level security;
create policy priced on item using (price > 0) with check (true);

set local role tap_reader;
set local tap.seen = '';
select results_eq('peek', array['open'], 'a policy hides a row, also from a plan made before');
select results_eq('select name from i18n.alphabetical(null::v_item)', array['open'], 'and from alphabetical()');
select matches(current_setting('tap.seen'), '^(open)+$', 'a function in the where clause is never shown its text');
select throws_ok('table i18n_internal.' || min(store), '42501', null, 'the store is closed') from i18n.v_declared_columns;

select * from finish();
rollback;
