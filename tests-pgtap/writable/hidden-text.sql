-- A write never puts a hidden source text into the catalog, which every reader sees.
begin;
select plan(12);

create role tap_clerk;
call become_owner();
set local i18n.lang = 'de';

select case when is_declared('per_row') then lives_ok(statement, 'with perRow it works: ' || statement)
  else throws_like(statement, '%needs perRow%', 'the error names perRow: ' || statement) end
from unnest(array[
  $$update v_diary set l10n_name = 'geheim' where id = 2$$,
  $$update v_diary set l10n_name = 'offen' where id = 1$$,
  $$update v_diary set name = 'secret too', l10n_name = 'auch geheim' where id = 1$$,
  $$insert into v_diary (id, name, hidden, l10n_name) values (3, 'new secret', true, 'neu')$$,
  $$update v_closed set l10n_name = 'geheim'$$
]) as statement;
select throws_like($$update v_narrow set l10n_name = 'x'$$, '%needs perRow%', 'also through a second view of a closed table');

select lives_ok($$insert into v_diary (id, name, l10n_name) values (4, 'secret four', 'secret four')$$,
  'a form can still save a whole row');
select lives_ok($$update v_diary set name = 'secret 4' where id = 4$$, 'and change its source');
select is_empty($$select orig from i18n.i18n_translations union select orig from i18n.i18n_keys where orig <> 'Apple'$$,
  'the catalog has none of these texts');
grant select (id, name) on closed to tap_clerk;
select i18n.upd_tx('de', 'secret', 'Geheimnis');

set local role tap_clerk;
select results_eq('select l10n_name from v_narrow', array['Geheimnis'],
  'a role with a grant on some columns reads a view whose "columns" are those');
select throws_ok('select price from v_closed', '42501', null, 'and gets no other column through another');
select is_empty($$select orig from i18n.v_row_translations where orig = 'new secret'$$, 'a hidden row''s own text stays hidden');

select * from finish();
rollback;
