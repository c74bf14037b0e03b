-- A text that is written to the view shows, waits as a draft, or is refused.
begin;
select plan(22);

call become_owner();
set local i18n.lang = 'de';
update v_item set l10n_name = 'Apfel';
savepoint fresh;

update v_item set name = 'Green apple', l10n_name = 'Apfel';
select is(translations(),
  case when is_declared('per_row') then '{de Green apple Apfel}' else '{de Apple Apfel,de Green apple Apfel (fuzzy)}' end::text[],
  'the old text beside a new source is that source''s: finished with perRow, else a draft');
select is(l10n_name, case when is_declared('per_row') then 'Apfel' else 'Green apple' end, 'and shows if it is finished') from v_item;
rollback to fresh;

update v_item set stock = 1, l10n_name = l10n_name, name = 'apple';
select ok(translations() && '{de apple Apfel,de apple Apfel (fuzzy)}', 'also where only the case changes, beside other columns');
rollback to fresh;

update v_item set name = 'Pear';
select is(translations(), '{de Apple Apfel}', 'a new source alone takes no text along');
select is(l10n_name, 'Pear', 'and shows untranslated') from v_item;
rollback to fresh;

update v_item set name = 'Pear', l10n_name = 'Birne';
select is(l10n_name, 'Birne', 'a new text beside a new source is finished') from v_item;
rollback to fresh;

select i18n.upd_tx('de', 'Pear', 'Birne');
update v_item set name = 'Pear', l10n_name = 'Apfel';
select is(_('Pear'), 'Birne', 'the old text does not replace what the catalog has for the new source');
rollback to fresh;

set local i18n.lang = 'en';
select results_eq($$update v_item set l10n_name = 'Red apple' returning name, l10n_name$$, $$values ('Red apple', 'Red apple')$$,
  'a write in the source language edits the source column');
select results_eq($$insert into v_item (l10n_name) values ('Plum') returning name$$, array['Plum'], 'also in an insert');
select results_eq($$update v_item set name = 'Fig', l10n_name = 'Fig' where name = 'Plum' returning name$$, array['Fig'],
  'both columns may get the same text');
select results_eq($$update v_item set name = 'Date', l10n_name = 'Fig' where name = 'Fig' returning l10n_name$$, array['Date'],
  'or the translated one its old text, as a form sends it');
select throws_ok($$update v_item set name = 'a', l10n_name = 'b'$$, '22023', null, 'but not two texts');
select throws_ok($$update v_diary set l10n_name = repeat('x', 21)$$, '22001', null, 'a text that is too long is not cut');
select i18n.force_curr_lang('EN');
set local i18n.lang = '';
update v_item set l10n_name = 'Lime' where name = 'Date';
select bag_eq('select name from item', array['Red apple', 'Lime'], 'a stored source language counts too');
select is(translations(), '{de Apple Apfel}', 'none of these stores a translation');
set local role tap_translator;
set local i18n.lang = 'en';
select throws_like($$update v_item set l10n_name = 'x'$$, '%for table item', 'and it takes the right to update the table');
rollback to fresh;

create function write_in(lang text, statement text) returns text language plpgsql as $$
declare
  shown text;
begin
  perform set_config('i18n.lang', lang, true);
  execute statement || ' returning l10n_name' into shown;
  return shown;
exception when invalid_parameter_value then
  return sqlerrm;
end $$;
select is(write_in(lang, statement),
  case when is_declared('indexed') then 'the indexed column l10n_name cannot show a text in language ' || lang else lang end,
  format('in %s, which is not in languages, an %s shows or fails', lang, left(statement, 6)))
from unnest(array['fr', 'de_CH', 'en_GB']) as lang, unnest(array[
  format('update v_item set l10n_name = %L where id = 1', lang),
  format('insert into v_item (name, l10n_name) values (%L, %L)', 'new in ' || lang, lang)]) as statement;

select * from finish();
rollback;
