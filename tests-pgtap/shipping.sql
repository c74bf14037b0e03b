-- The functions that a compiled catalog calls. tests/workflow/shipping.test.ts starts from .po files.
begin;
select plan(6);

create function pg_temp.entries(variadic texts text[]) returns jsonb
  return (
    select jsonb_agg(jsonb_build_object('origin', 'source', 'lang', 'de', 'context', '', 'fuzzy', false,
      'orig', split_part(pair, '=', 1), 'trans', split_part(pair, '=', 2)))
    from unnest(texts) as pair);
prepare shipped_keys as select orig from i18n.i18n_keys where orig in ('Open', 'Save', 'sister');

select i18n.ship_keys(pg_temp.entries('Open', 'Save', 'sister'));
select bag_eq('shipped_keys', array['Open', 'Save', 'sister'], 'ship_keys() registers marked strings');
select i18n.ship_keys(pg_temp.entries('Save'));
select bag_eq('shipped_keys', array['Save', 'sister'], 'and removes one that lost its mark, unless it was there before');

select i18n.ship_translations(pg_temp.entries('Open=Auf', 'Save=Sichern'), '[]');
select is(_('Open', 'de') || _('Save', 'de'), 'AufSichern', 'ship_translations() stores texts');
select i18n.upd_tx('de', 'Save', 'Speichern');
set local client_min_messages = warning;
select i18n.ship_translations(pg_temp.entries('Open=Öffnen', 'Save=Ablegen'), '[]');
select is(_('Open', 'de') || _('Save', 'de'), 'ÖffnenSpeichern', 'and replaces those that nobody edited');

select i18n.ship_plural_rules('[{"lang": "klg", "plural_forms": "nplurals=4; plural=n"}]');
select is(i18n.plural_count('klg'), 4, 'ship_plural_rules() stores a rule');
update i18n.i18n_plural_rules set plural_forms = 'nplurals=5; plural=n';
select i18n.ship_plural_rules('[{"lang": "klg", "plural_forms": "nplurals=6; plural=n"}]');
select is(i18n.plural_count('klg'), 5, 'and keeps an edited one');

select * from finish();
rollback;
