-- langAs, allAs and perRow for one column, in each mode of a view.
begin;
select plan(14);

create role tap_reader;
create function pg_temp.plan_of(query text) returns text language plpgsql as $$
declare
  plan text;
begin
  execute 'explain (format json, costs off) ' || query into plan;
  return plan;
end $$;
create function pg_temp.title(id integer) returns text language sql return i18n.row_ref('public', 'film', 'title', id::text);

call become_owner();
insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values
  ('de', 'Bank', 'Bank!', false), ('fr', 'Bank', 'Banque', false), ('de', 'adults', 'ab 18', false),
  ('fr', 'adults', 'adultes', true), ('de_AT', 'adults', '', false);
select i18n.upd_row_tx(pg_temp.title(1), 'de', 'Ufer'), i18n.upd_row_tx(pg_temp.title(1), 'de_AT', 'Gestade'),
  i18n.upd_row_tx(pg_temp.title(1), 'it', 'Riva', fuzzy => true);
select results_eq($$select column_name, per_row from i18n.v_declared_columns$$, $$values ('title', true), ('rating', false)$$,
  'only the title is per row');
select is(i18n.row_source(i18n.row_ref('public', 'film', 'rating', '1')), null, 'so a rating has no row text');

set local role tap_reader;
set local i18n.lang = 'de_AT';
select results_eq($$select concat_ws(' ', l10n_title, title_lang, l10n_rating, rating_lang) collate "default" from v_film order by id$$,
  array['Gestade de_AT ab 18 de', 'Bank! de ab 18 de', 'Chair en', ''], 'langAs names the language that each text came from');
select is((select count(*) from v_film where title_lang = i18n.source_language()), 1::bigint, 'and finds the untranslated rows');
set local i18n.lang = 'fr';
select results_eq($$select concat_ws(' ', title_lang, rating_lang) collate "default" from v_film where id = 1$$, array['fr en'],
  'a draft is not served');
select results_eq('select titles, ratings from v_film order by id', $$values
  ('{"de": "Ufer", "de_AT": "Gestade", "fr": "Banque"}'::jsonb, '{"de": "ab 18"}'::jsonb),
  ('{"de": "Bank!", "fr": "Banque"}', '{"de": "ab 18"}'), ('{}', '{}'), ('{}', '{}')$$,
  'allAs has the finished translations, the row''s own first, and no fallback');

select alike(pg_temp.plan_of('select ratings from v_film'), '%"i18n_translations"%', 'allAs reads the catalog');
select unalike(pg_temp.plan_of('select l10n_title, l10n_rating from v_film'), '%"i18n_translations"%', 'only if it is selected');
reset role;
select unalike(pg_temp.plan_of('select id from v_film'), '%SubPlan%', 'nor is anything looked up for langAs');

call become_owner();
select is(i18n.copy_row_texts(null::v_film, 1, 2), 3::bigint, 'one call copies a row''s texts, drafts too');
select is((select titles from v_film where id = 2), (select titles from v_film where id = 1), 'and the copy reads the same');
select is(i18n.copy_row_texts(null::v_film, 1, 99), 0::bigint, 'nothing is copied to a row that is not there');
select i18n.copy_row_texts(pg_temp.title(1), pg_temp.title(3));
select is((select titles from v_film where id = 3), '{}', 'a copy for another source text is stale');
select throws_like('select i18n.copy_row_texts(null::film, 1, 2)', '%is no view with perRow columns', 'a table is refused');

select * from finish();
rollback;
