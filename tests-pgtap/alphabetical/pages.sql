-- Paging through a view in the reader's order.
begin;
select plan(26);

create role tap_reader;
select count(i18n.upd_tx(lang, 'x', 'äpple')) from unnest('{de,sv,klg}'::text[]) as lang;

create function all_pages(sample anyelement, lang text, size integer) returns setof anyelement language plpgsql as $$
declare
  last_row jsonb;
begin
  perform set_config('i18n.lang', lang, true);
  for page in 1 .. 20 loop
    for sample in select * from i18n.alphabetical(sample, size, last_row) loop
      last_row := to_jsonb(sample);
      return next sample;
    end loop;
    exit when not found;
  end loop;
end $$;

set local role tap_reader;
select results_eq(format('select id from all_pages(null::%s, %L, %s)', view_name, lang, size), ids,
  format('%s pages by %s in the order of %s, and equal texts by key', view_name, size, lang))
from unnest(array['v_small', 'v_indexed']) as view_name, unnest(array[1, 4]) as size, (values
  ('de_AT', array[5, 9, 10, 6, 4, 1]), ('sv', array[5, 9, 10, 4, 1, 6]), ('en', array[5, 9, 10, 4, 6, 1])) as wanted (lang, ids);

set local i18n.lang = 'klg';
select results_eq(format($$select * from all_pages(null::%s, 'klg', 2)$$, view_name),
  format('select * from %s order by l10n_name nulls first, id', view_name),
  view_name || ' has the default order in a language with no collation')
from unnest(array['v_small', 'v_indexed']) as view_name;

select results_eq($$select tag::text || n from all_pages(null::v_tagged, 'de', 1)$$, array['B1', 'a1', 'a2', 'c1'],
  'it pages by a composite key with a type of an extension');

select is(i18n.collation_for(tag), format('pg_catalog."%s"', name), format('the collation for %L', tag))
from (values ('de-at', 'de-AT-x-icu'), ('sv_XX', 'sv-x-icu'), ('sr@latin', 'sr-Latn-x-icu'), ('zh_TW', 'zh-Hant-TW-x-icu'),
  (null, 'en-x-icu'), ('"; drop', 'default')) as wanted (tag, name);

select throws_like(format('select * from i18n.alphabetical(%s)', arguments), '%' || message || '%', 'it names what is wrong with ' || arguments)
from (values
  ('null::word', 'is no translated view'),
  ($$null::v_small, column_name => 'name'$$, 'has no translated column'),
  ($$null::v_small, 5, '{"l10n_name": "a"}'$$, 'and its key (id)'),
  ($$null::v_small, 5, '{"id": 1}'$$, 'last row''s l10n_name'),
  ($$null::v_keyless, 5, '{"l10n_name": "a", "id": 1}'$$, 'and its key (id)')
) as wrong (arguments, message);

select * from finish();
rollback;
