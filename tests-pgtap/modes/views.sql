-- Every mode shows a reader the same texts.
begin;
select plan(12);

create role tap_reader;
create temporary table views as
  select 'v_' || unnest(array['plain', 'subquery', 'per_row', 'indexed', 'writable', 'every_mode']) as name;
grant select on views to public;

call become_owner();
insert into i18n.i18n_translations (lang, orig, trans) values ('de', 'bank', 'Ufer'), ('fr', 'chair', 'chaise');

set local role tap_reader;
set local i18n.lang = 'de_AT';
select results_eq(format('select l10n_name from %I order by id', name), array['Ufer', 'Ufer', 'chair'],
  name || ' falls back to the parent, and then to the source') from views;
set local i18n.lang = 'fr';
select results_eq(format('select l10n_name from %I order by id', name), array['bank', 'bank', 'chaise'],
  name || ' follows a change of language') from views;

select * from finish();
rollback;
