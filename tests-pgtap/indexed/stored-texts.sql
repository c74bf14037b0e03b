-- The stored texts equal those that a plain view of the same table looks up.
begin;
select plan(20);

create role tap_reader;
call become_owner();
insert into item values (1, 'Apple', 'Apple'), (2, 'Pear', null), (3, null, '');
select i18n.upd_tx('de', 'Apple', 'Apfel'), i18n.upd_tx('de', 'Apple', 'Notiz', 'n');

create function differences() returns setof text language plpgsql as $$
declare
  lang text;
begin
  foreach lang in array '{de,de_AT,sv,en}'::text[] loop
    perform set_config('i18n.lang', lang, true);
    return query select lang || ' ' || odd::text
      from ((table v_item except all table v_plain) union all (table v_plain except all table v_item)) as odd;
  end loop;
  return query select i18n.outdated_stores()::text;
end $$;

-- It undoes the statement.
create function differences_after(statement text) returns text[] language plpgsql as $$
declare
  found_ones text[];
begin
  execute statement;
  found_ones := array(select differences());
  raise sqlstate 'TAP00';
exception when sqlstate 'TAP00' then
  return found_ones;
end $$;

set local role tap_reader;
set local i18n.lang = 'de-at';
select results_eq('select l10n_name, l10n_note from v_item order by id',
  $$values ('Apfel', 'Notiz'), ('Pear', null), (null, '')$$, 'the reader gets the stored texts, fallback included');
select throws_ok('select i18n.lock_indexes()', '42501', null, 'and cannot lock them');
select throws_ok('call i18n.refresh_indexed()', '42501', null, 'or refresh them');

call become_owner();
select is(differences_after(statement), '{}', 'right within the transaction after ' || regexp_replace(statement, '\s+', ' ', 'g'))
from unnest(array[
  $$insert into item values (4, 'Apple')$$,
  $$insert into item values (1, 'Pear'), (5, 'Apple') on conflict (id) do update set name = excluded.name$$,
  $$update item set name = 'Apple', note = 'Apple'$$,
  $$update item set id = id - 1$$,
  $$delete from item where id = 1$$,
  $$merge into item using (values (1), (7)) as s (id) on s.id = item.id
    when matched then delete when not matched then insert values (s.id, 'Apple')$$,
  $$truncate item$$,
  $$select i18n.upd_tx('de_AT', 'Apple', 'Apfl'), i18n.upd_tx('sv', 'Pear', 'Päron')$$,
  $$update i18n.i18n_translations set fuzzy = true$$,
  $$update i18n.i18n_translations set orig = 'Pear', lang = 'sv'$$,
  $$delete from i18n.i18n_translations where context = 'n'$$,
  $$truncate i18n.i18n_translations$$,
  $$with added as (insert into item values (4, 'Plum'))
    insert into i18n.i18n_translations (lang, orig, trans) values ('de', 'Plum', 'Pflaume')$$,
  $$select i18n.lock_indexes(); insert into item values (4, 'Plum'); select i18n.upd_tx('sv', 'Plum', 'Plommon')$$
]) as statement;

create function fix() returns trigger language plpgsql
  as $$ begin update item set name = 'Apple' where id = new.id; return null; end $$;
select is(differences_after($$
  create trigger a_fix after insert on item for each row execute function fix();
  insert into item values (4, 'Pear')$$), '{}', 'they follow a change that the table''s own trigger makes first');

set constraints all immediate;
reset role;
set local session_replication_role = replica;
update item set name = 'Apple';
delete from item where id = 1;
insert into item values (9, 'Apple');
set local session_replication_role = default;
call become_owner();
select results_eq('select i18n.outdated_stores()', array['public.v_item'], 'outdated_stores() finds writes that went past the triggers');
call i18n.refresh_indexed();
select is_empty('select differences()', 'and refresh_indexed() repairs them');

select * from finish();
rollback;
