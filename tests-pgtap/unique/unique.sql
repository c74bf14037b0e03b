-- In each language, no two rows read the same.
begin;
select plan(26);

create function pg_temp.refused(statement text, description text) returns text
  language sql return throws_ok(statement, '23505', null, description);
create role tap_writer in role tap_translator;

set local role tap_writer;
select i18n.upd_tx('de', 'chair', 'stuhl'), i18n.upd_tx('de', 'gift', 'geschenk');

select throws_ok($$select i18n.upd_tx('de', 'table', 'stuhl')$$, '23505',
  'duplicate text in the unique column public.v_page.l10n_slug: in language de, 2 rows read "stuhl": '
  'row (id)=(1), as the de translation of "chair"; row (id)=(2), as the de translation of "table"',
  'a translation is refused with the language, the text and both rows');
select throws_like($$insert into page values (4, null, 'stuhl')$$, '%in language de,%row (id)=(4), as its source text',
  'a new row must not fall back on another''s translation');
select pg_temp.refused($$insert into page values (4, null, 'x'), (5, null, 'x')$$, 'two new rows');
select pg_temp.refused($$update page set slug = 'chair' where id = 2$$, 'an update');
select pg_temp.refused($$insert into page values (2, null, 'chair') on conflict (id) do update set slug = excluded.slug$$, 'an upsert');
select pg_temp.refused($$select i18n.upd_tx('de_AT', 'table', 'stuhl')$$, 'a region''s text against its parent''s');
select pg_temp.refused($$select i18n.upd_row_tx(i18n.row_ref('public', 'page', 'slug', '2'), 'de', 'stuhl')$$, 'a row''s own text');
select lives_ok($$select i18n.upd_tx('fr', 'table', 'stuhl')$$, 'languages do not count against each other');
select lives_ok($$insert into page values (6, 'same', null), (7, 'same', null)$$, 'nulls and other columns may repeat');
select lives_ok($$update page set id = 8, title = 'other' where id = 1$$, 'a row keeps its text under a new key');
update page set id = 1 where id = 8;

select i18n.upd_tx('de', 'table', 'gift');
select pg_temp.refused($$delete from i18n.i18n_translations where orig = 'gift'$$, 'a delete that uncovers a fallback');
select pg_temp.refused($$update i18n.i18n_translations set fuzzy = true where orig = 'gift'$$, 'a fuzzy mark that does');

insert into page select 10, null, string_agg(md5(n::text), '') from generate_series(1, 400) as n;
select pg_temp.refused($$insert into page select 11, null, slug from page where id = 10$$, 'a long text');
select lives_ok($$insert into page select 11, null, slug || '!' from page where id = 10$$, 'long texts that differ at their end');
delete from page where id > 3;

select lives_ok($$update page set slug = case id when 1 then 'table' else 'chair' end where id < 3$$, 'one statement swaps two sources');
select lives_ok($$update i18n.i18n_translations set trans = case trans when 'gift' then 'stuhl' else 'gift' end
  where lang = 'de' and orig in ('chair', 'table')$$, 'or two translations');
set local i18n.lang = 'de';
select pg_temp.refused($$update v_page set l10n_slug = 'geschenk' where id = 1$$, 'a write through the view');
select lives_ok($$update v_page set l10n_slug = case id when 1 then 'gift' else 'stuhl' end where id < 3$$, 'a swap through the view');
select results_eq('select l10n_slug from v_page order by id', array['gift', 'stuhl', 'geschenk'], 'which took place');

set local i18n.defer_unique = on;
update page set slug = 'gift' where id = 1;
insert into page values (4, null, 'chair');
set local i18n.defer_unique = off;
select throws_like('select i18n.check_unique()', E'%read "chair"%\n%read "gift"%', 'a check that was put off lists all duplicates');
set local i18n.defer_unique = on;
delete from page where id = 4;
update page set slug = 'table' where id = 1;
select lives_ok('select i18n.check_unique()', 'passes once the duplicate is gone');
set local i18n.defer_unique = off;

select throws_ok($$update secret set slug = 'merger'$$, '23505',
  'duplicate text in the unique column public.v_secret.l10n_slug: in language en, two rows read the same',
  'under a policy, the error shows no text and no key');
select throws_like($$select i18n.upd_tx('fr', 'mine', 'merger')$$,
  '%in language fr, two rows read the same: you wrote the fr translation of "mine"', 'but what the writer gave');

call become_owner();
select throws_like($$update secret set slug = 'merger'$$, '%"merger"%(id)=(4711)%', 'the owner is told both');
select pg_temp.refused($$insert into page_low values (4, null, 'gift')$$, 'a write of a partition');

create table page_high (like page);
insert into page_high values (100, null, 'gift');
alter table page attach partition page_high for values from (100) to (200);
select pg_temp.refused('call i18n.refresh_indexed()', 'an attached partition, when it is taken in');

select * from finish();
rollback;
