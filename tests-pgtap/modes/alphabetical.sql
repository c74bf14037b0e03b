-- alphabetical() may read an indexed view's table in its place, and must still answer as the view does.
begin;
select plan(5);

create role tap_reader;
call become_owner();
select i18n.upd_tx('de', 'bank', 'Ufer'), i18n.upd_tx('de', 'old', 'alt', 'note');
set local i18n.lang = 'de';
create function pg_temp.as_the_view(description text) returns text language sql as $$
  select results_eq('select * from i18n.alphabetical(null::v_indexed)', 'select * from v_indexed order by l10n_name, id', description)
$$;

select pg_temp.as_the_view('it gives the rows of the view');
alter table indexed rename price to cost;
select pg_temp.as_the_view('also after a column is renamed');
alter table indexed add price integer default 7;
select pg_temp.as_the_view('and after a new one has taken its name');
alter table indexed drop price;
alter table indexed rename cost to price;
alter table indexed rename name to swapped;
alter table indexed rename note to name;
alter table indexed rename swapped to note;
select pg_temp.as_the_view('and after two have swapped theirs');

revoke select on v_every_mode from public;
set local role tap_reader;
select throws_ok('select * from i18n.alphabetical(null::v_every_mode)', '42501', null, 'it needs the right to read the view');

select * from finish();
rollback;
