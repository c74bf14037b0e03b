-- roles.byLanguage on every way in. tests/history/ has copy, import and revert.
begin;
select no_plan();

create function ref(id integer) returns text return i18n.row_ref('public', 'product', 'name', id::text);
create role tap_reader;
create role tap_member in role tap_french;
create role tap_both in role tap_french, tap_translator;
grant all on v_product, v_colour to public;
do $$
begin
  perform i18n.upd_tx('de', 'red', 'rot'), i18n.upd_tx('fr', 'red', 'rouge');
  perform i18n.upd_row_tx(ref(id), 'de', 'Ding') from product;
  insert into i18n.i18n_languages values ('de');
  insert into i18n.i18n_plural_rules values ('de', 'nplurals=1; plural=0;');
end
$$;

set local role tap_member;
select results_eq($$select lang from unnest('{fr,fr-ca,de,fry,zh_CN,zh_TW,"not a tag"}'::text[]) as lang where i18n.may_translate(lang)$$,
  array['fr', 'fr-ca', 'zh_CN'], 'a role has its languages and their children');

select lives_ok(format(statement, 'fr-CA'), 'it may: ' || statement) || E'\n' || throws_ok(format(statement, 'DE'), '42501',
  'permission denied to translate into de', 'but not in another language')
from unnest(array[
  $$select i18n.upd_tx(%L, 'blue', 'x')$$,
  $$select i18n.upd_tx(%L, 'red', 'rot', '')$$,
  $$insert into i18n.i18n_translations values (%L, 'green', 'x')$$,
  $$update i18n.i18n_translations set trans = 'y' where lang = i18n.normalize_tag(%L)$$,
  $$update i18n.i18n_translations set lang = %L where (lang, orig) = ('fr_CA', 'green')$$,
  $$delete from i18n.i18n_translations where lang = i18n.normalize_tag(%L)$$,
  $$select i18n.upd_row_tx(ref(1), %L, 'x')$$,
  $$select i18n.delete_row_tx(ref(1), %L)$$,
  $$select set_config('i18n.lang', %L, true); update v_product set l10n_name = 'z' where id = 1$$,
  $$select set_config('i18n.lang', %L, true); update v_product set l10n_name = '' where id = 1$$,
  $$select set_config('i18n.lang', %L, true); update v_colour set l10n_name = 'z'$$,
  $$insert into i18n.i18n_languages values (%L)$$,
  $$delete from i18n.i18n_languages where lang = i18n.normalize_tag(%L)$$,
  $$insert into i18n.i18n_plural_rules values (%L, 'nplurals=1; plural=0;')$$,
  $$delete from i18n.i18n_plural_rules where lang = i18n.normalize_tag(%L)$$,
  $$insert into i18n.i18n_shipped_translations values (%L, 'x', 'x', null, false)$$,
  $$insert into i18n.i18n_shipped_plural_rules values (%L, 'x')$$,
  $$select i18n.ship_translations(jsonb_build_array('{"context": "", "orig": "pink", "trans": "x", "fuzzy": false}'
    || jsonb_build_object('lang', i18n.normalize_tag(%L))), '[]')$$
]) as statement;

select throws_ok($$update i18n.i18n_translations set (lang, orig) = ('fr', 'taken') where lang = 'de'$$, '42501', null,
  'it cannot take a text out of another language');
select throws_ok($$select i18n.rename_source('red', 'Red')$$, '42501', null, 'nor rename a source that others have translated');
select is(i18n.rename_source('pink', 'Pink'), 1::bigint, 'but one that only it has');
select throws_ok('select i18n.copy_row_texts(ref(2), ref(1))', '42501', null, 'nor copy the texts of others');
select lives_ok($$select i18n.rename_source('lamp', 'Lamp'); update product set name = 'Lamp' where id = 3$$, 'a source is corrected later');
select is((select stale from i18n.v_row_translations where row_ref = ref(3)), true, 'and that approves no text of another language');

select lives_ok('update product set id = 20 where id = 2', 'it changes the key of a row that has a German text');
select is((select trans from i18n.v_row_translations where row_ref = ref(20)), 'Ding', 'which follows');
select lives_ok('delete from product where id = 20', 'it deletes that row');
select lives_ok('truncate product', 'and all others');
set local i18n.lang = 'de';
select lives_ok($$update v_colour set name = 'crimson', l10n_name = 'rot'$$, 'it changes a source beside the German text that it read');
reset role;
select is_empty($$select from i18n.i18n_translations where orig = 'crimson'$$, 'which does not come along');

grant truncate on i18n.i18n_translations to tap_french;
set local role tap_french;
select throws_ok('truncate i18n.i18n_translations', '42501', null, 'a grant of truncate does not help it');

set local role tap_reader;
select is(i18n.may_translate('fr'), false, 'a reader translates nothing');
set local role tap_both;
select ok(i18n.may_translate('de') and i18n.upd_tx('de', 'a', 'b'), 'a full translator keeps all languages');
reset role;
call become_owner();
select ok(i18n.may_translate('de') and i18n.upd_tx('de', 'a', 'c'), 'and so does the owner');
reset role;

alter role tap_french rename to tap_renamed;
set local role tap_member;
select throws_ok($$select i18n.upd_tx('de', 'a', 'd')$$, '42501', null, 'a renamed role gains no language');
reset role;

select * from finish();
rollback;
