-- Texts are as visible as their rows.
begin;
select plan(13);

create role tap_clerk;
create role tap_auditor in role pg_read_all_data;
call become_owner();
insert into parted values (1, 'a');
select i18n.upd_row_tx(ref('parted', '1'), 'de', 'secret'), i18n.upd_row_tx(ref('product', '1'), 'de', 'open'),
  i18n.upd_row_tx(ref('product', '2'), 'de', 'secret');
update product set hidden = id = 2;
alter table product enable row level security;
create policy shown on product using (not hidden);

set local role tap_translator;
set local i18n.lang = 'de';
select results_eq('select trans from i18n.v_row_translations where spy(trans)', array['open'],
  'a policy made after the install hides a text, and so does a missing grant');
select results_eq('select l10n_name from v_product where spy(l10n_name) order by 1', array['Bank', 'open'], 'in the view');
select is(count(*), 2::bigint, 'in v_row_texts') from i18n.v_row_texts where spy(row_ref) and table_name <> 'diary';
select is_empty($$select from i18n.v_missing_translations where spy(fallback) and fallback = 'secret'$$, 'and in the report');
select alike(current_setting('tap.seen'), '%open%', 'a function in the where clause is shown the open text');
select unalike(current_setting('tap.seen'), '%secret%', 'and never a hidden one');
select is(i18n.upd_row_tx(ref('product', '2'), 'de', 'x'), false, 'a hidden row takes no text');
select is(i18n.delete_row_tx(ref('product', '2'), 'de'), false, 'and loses none');
select throws_ok('table ' || name, '42501', null, name || ' is closed')
from unnest(array['i18n.i18n_row_translations', 'i18n_internal.row_translations']) as name;

call become_owner();
select i18n.upd_row_tx(ref('diary', '1'), 'de', 'offen'), i18n.upd_row_tx(ref('diary', '2'), 'de', 'geheim');
set local role tap_auditor;
select results_eq($$select trans from i18n.i18n_row_translations where row_ref like '%diary%'$$, array['offen'],
  'a member of pg_read_all_data sees only the texts of rows that the policy shows');
select results_eq($$select trans from i18n_internal.row_translations where row_ref like '%diary%'$$, array['offen'],
  'also in i18n_internal');

call become_owner();
grant select (id, name) on parted to tap_clerk;
set local role tap_clerk;
select is(texts_in('de', 'v_parted'), '{secret}', 'a grant on the columns that the view reads is enough');

select * from finish();
rollback;
