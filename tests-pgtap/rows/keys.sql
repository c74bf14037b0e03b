-- A row's texts follow its key, of any type, and go with the row.
begin;
select plan(28);

call become_owner();
create temporary view stored as select array(select row_ref collate "default" from i18n.i18n_row_translations order by 1) as refs;

select i18n.upd_row_tx(ref('product', id::text), 'de', 'de ' || id) from product;
update product set id = id - 1;
select is(texts_in('de'), '{de 1,de 2,de 3}', 'texts follow keys that take each other''s place');
delete from product where id = 0;
set local role tap_translator;
select is(i18n.delete_row_tx(ref('product', '1'), 'de'), true, 'delete_row_tx removes a text');
select is(i18n.delete_row_tx(ref('product', '1'), 'de'), false, 'once');
call become_owner();
select is(texts_in('de'), '{Bank,de 3}', 'which leaves the source');
select is(refs, array[ref('product', '2')], 'a deleted row takes its texts along') from stored;
truncate product;
select is(refs, '{}', 'and so does truncate') from stored;

insert into parted_low values (1, 'a'), (2, 'b'), (3, 'c'), (4, 'd');
select i18n.upd_row_tx(ref('parted', id::text), 'de', 'de ' || id) from parted;
update parted set id = case id when 1 then 101 else 1 end where id < 3;
select is(texts_in('de', 'v_parted'), '{de 2,de 3,de 4,de 1}', 'texts follow a row into another partition');
delete from parted_low where id = 3;
select is(cardinality(refs), 3, 'they go when a partition is written directly') from stored;
truncate parted_low;
select is(refs, array[ref('parted', '101')], 'or truncated') from stored;
set constraints all immediate;
select is(texts_in('de', 'v_parted'), '{de 1}', 'and those of other partitions stay');
delete from parted;

create temporary table keyed (name, wanted) as values
  ('by_uuid', ref('by_uuid', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11')),
  ('by_text', ref('by_text', E'a "b", \\ ü\n')),
  ('by_citext', ref('by_citext', 'MiXed')),
  ('by_time', ref('by_time', '2020-02-03 04:00:00+00', '2020-02-03'));
set local datestyle = 'German';
set local timezone = 'Asia/Tokyo';
insert into by_uuid values ('A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', 'Bank');
insert into by_text values (E'a "b", \\ ü\n', 'Bank');
insert into by_citext values ('MiXed', 'Bank');
insert into by_time values ('2020-02-03 05:00+01', '2020-02-03', 'Bank');
select is(array(select row_ref from i18n.v_row_texts where table_name = name), array[wanted],
  name || ' has a row_ref that no setting changes') from keyed;
select ok(i18n.upd_row_tx(wanted, 'de', 'Ufer'), name || ' takes a text') from keyed;
select is(texts_in('de', 'v_' || name), '{Ufer}', name || ' shows it') from keyed;
set local datestyle = 'ISO';
set local timezone = 'America/Lima';
select is(texts_in('de', 'v_' || name), '{Ufer}', name || ' shows it under other settings') from keyed;
update by_citext set id = 'mixed';
select is(texts_in('de', 'v_by_citext'), '{Ufer}', 'a text follows a key that changes only its case');
set local datestyle = 'German';
delete from by_uuid;
delete from by_text;
delete from by_citext;
delete from by_time;
select is(refs, '{}', 'with every type of key, the texts go with the row') from stored;

select * from finish();
rollback;
