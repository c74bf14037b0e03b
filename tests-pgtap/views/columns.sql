-- Every kind of text column is translated, at any length, and only by its exact text.
begin;
select plan(19);

call become_owner();
select i18n.upd_tx('de', 'open', 'geöffnet');
select i18n.set_curr_lang('de');
select results_eq(format('select l10n_%1$s, _(%1$s::text) collate "default" from v_kinds order by id', name),
  $$values ('geöffnet', 'geöffnet'), ('Open', 'Open')$$, format('column %s, by the view and by _()', name))
from unnest('{a,b,c,d,e,f,g}'::text[]) as name;
select results_eq(format($$select id from v_kinds where l10n_%s ilike 'GEÖ%%'$$, name), array[1], format('column %s takes ilike', name))
from unnest('{a,b,c,d,e,f,g}'::text[]) as name;
select is_empty($$select tgname from pg_trigger where tgrelid in ('kinds'::regclass, 'kinds_all'::regclass)$$, 'the table has no trigger');

create temporary table long as select string_agg(md5(n::text), '') as text from generate_series(1, 3125) as n;
insert into t (a)
select i18n.i18n(unnest(array[text, text || '!', i18n.lookup_key(text) collate "default", '\x41' || text,
  left(text, 63), left(text, 65), left(text, 800), left(text, 801)])) from long;
select count(i18n.upd_tx('de', a, text || id)), count(i18n.upd_tx('de', text, 'in context', text)) from t, long;
insert into t (a) values (null), ('');
select is_empty($$select id from v_t, long where l10n_a is distinct from case when a <> '' then text || id else a end$$,
  'no long text is mistaken for another, or for its digest');
select is(count(*) filter (where _(a) is not distinct from l10n_a), 10::bigint, '_() agrees') from v_t;
select is(i18n.pgettext(text, text), 'in context', 'a context may be as long') from long;
select ok(i18n.untranslate(text || (select min(id) from t), 'de') = text, 'untranslate() finds a long text') from long;

select * from finish();
rollback;
