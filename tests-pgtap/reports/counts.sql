-- v_sources, v_missing_translations and v_progress follow the rows, with no call of collect().
begin;
select plan(15);
call become_owner();

create view pg_temp.gaps as select orig, state, row_ref is not null as of_row from i18n.v_missing_translations where lang = 'de';
prepare progress as select total, translated, fuzzy, stale, missing from i18n.v_progress where lang = 'de';
prepare all_progress as select lang, total, fuzzy, stale, missing from i18n.v_progress;
prepare all_gaps as
  select lang, (select count(*) from i18n.v_sources) + (select count(*) from i18n.v_row_texts) as total,
    count(*) filter (where state = 'fuzzy') as fuzzy, count(*) filter (where state = 'stale') as stale,
    count(*) filter (where state = 'missing') as missing
  from i18n.v_missing_translations group by lang;

select bag_eq('select orig from i18n.v_sources', array['Outdor furniture', 'Lamps'],
  'the sources are the shared values: no blank, none of perRow alone, and none that a policy may hide');
select bag_eq($$select orig from gaps where of_row$$, array['chiar', 'chiar', 'Lamps'], 'a perRow text is listed for each row');
select results_eq('progress', 'values (5::bigint, 0::bigint, 0::bigint, 0::bigint, 5::bigint)', 'and counted once');

do $$ begin perform i18n.upd_tx('de', orig, 'x') from unnest('{Outdor furniture,Lamps,chiar}'::text[]) as orig; end $$;
select results_eq('progress', 'values (5::bigint, 5::bigint, 0::bigint, 0::bigint, 0::bigint)', 'the catalog covers rows too');

update category set name = 'Outdoor furniture' where name = 'Outdor furniture';
insert into category values ('Rugs');
insert into note values ('secret');
select bag_eq('select orig from gaps', array['Outdoor furniture', 'Rugs'], 'a corrected and a new row are missing at once');
select is((select key_id from i18n.v_sources where orig = 'Rugs'), null, 'though they are no keys');

insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values
  ('de', 'Rugs', 'Teppiche', true), ('de', 'Outdoor furniture', '', true), ('de', 'no source', 'x', false), ('it', 'Rugs', 'x', false);
do $$ begin perform i18n.upd_row_tx(row_ref, 'de', 'Stuhl', fuzzy => row_ref ~ '2') from i18n.v_row_texts where orig = 'chiar'; end $$;
update product set name = 'chair' where id = 1;
select results_eq('progress', 'values (7::bigint, 3::bigint, 2::bigint, 1::bigint, 1::bigint)',
  'drafts and stale texts count apart, a blank is missing, and a translation without a source is nothing');
select bag_eq('select lang from i18n.v_progress', array['de', 'fr'], 'only reported languages have a row');
select bag_eq('all_progress', 'all_gaps', 'v_progress agrees with v_missing_translations');

update i18n.i18n_keys set locations = '{database:product.name}' where orig = 'chiar';
select is_empty($$select from i18n.v_sources where orig = 'chiar'$$, 'an imported reference to its column does not count a perRow text twice');
select bag_eq('all_progress', 'all_gaps', 'nor in v_progress');

update i18n.i18n_keys set locations = '{app.ts:1}' where orig = 'chiar';
select isnt_empty($$select from i18n.v_sources where orig = 'chiar'$$, 'a perRow text that code uses too is a source');
select bag_eq('all_progress', 'all_gaps', 'for v_progress as well');

insert into category select 'item ' || n from generate_series(1, 20001) as n;
select bag_eq('all_progress', 'all_gaps', 'they agree for many values too');

reset role;
create role tap_reader;
set local role tap_reader;
select is((select total from i18n.v_progress where lang = 'fr'), 20009::bigint, 'a reader reads it');

select * from finish();
rollback;
