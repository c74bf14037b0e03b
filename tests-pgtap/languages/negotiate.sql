-- The best language for an Accept-Language header.
begin;
select plan(16);

select count(i18n.upd_tx(lang, 'a', 'b')) from unnest('{de,de_AT,fr,pt_BR,zh}'::text[]) as lang;
insert into i18n.i18n_translations (lang, orig, trans, fuzzy) values ('it', 'a', 'b', true);

select is(i18n.available_languages(), '{de,de_AT,en,fr,gsw,pt_BR,zh}',
  'available are the source, what has a finished text, and what falls back to one');
select is(i18n.stored_languages(), '{de,de_AT,fr,it,pt_BR,zh}', 'stored_languages() also counts drafts');

select is(i18n.negotiate(header), wanted, format('%L gets %L', header, wanted))
from (values
  ('de-AT,de;q=0.9', 'de_AT'),
  ('de-CH', 'de'),
  ('fr;q=0.5, de ; q=0.8', 'de'),
  ('fr, de', 'fr'),
  ('it, en-US;q=0.8, de;q=0.5', 'en'),
  ('pl, fr;q=0.1', 'fr'),
  ('gsw-CH', 'gsw'),
  ('pt, en;q=0.5', 'pt_BR'),
  ('zh-TW', null),
  ('de-CH, de;q=0', null),
  ('*', null),
  (';;,q=,de;q=x,fr', 'fr'),
  ('', null),
  (null, null)
) as wish (header, wanted);

select * from finish();
rollback;
