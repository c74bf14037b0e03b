create or replace function i18n.upd_tx(lang text, orig text, trans text, context text) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
begin
  if upd_tx.lang is null then
    raise exception 'no language was given or chosen for the translation of %', quote_nullable(left(upd_tx.orig, 100))
      using errcode = 'null_value_not_allowed', hint = 'Pass one as the first argument, or call i18n.force_curr_lang() first.';
  elsif coalesce(upd_tx.orig, '') = '' then
    raise exception 'the source string of a translation is null or empty' using errcode = 'invalid_parameter_value';
  elsif coalesce(upd_tx.trans, '') = '' then
    return false;
  end if;
  -- The string before any row, so that two writers of one string cannot deadlock.
  perform i18n.lock_strings(array[upd_tx.orig], array[upd_tx.context], array[i18n.require_tag(upd_tx.lang)]);
  insert into i18n.i18n_keys (orig, context) select upd_tx.orig, coalesce(upd_tx.context, '')
  where not exists (select from i18n.i18n_keys where i18n.entry_key(context, orig) = i18n.entry_key(coalesce(upd_tx.context, ''), upd_tx.orig))
  on conflict do nothing;
  insert into i18n.i18n_translations as own (lang, orig, trans, context)
  values (upd_tx.lang, upd_tx.orig, upd_tx.trans, upd_tx.context)
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = false
  where own.trans <> excluded.trans or own.fuzzy;
  return true;
end
$$;

comment on function i18n.upd_tx(text, text, text, text) is
  'pg-gettext: Registers a string in a context and stores its translation. A blank stores nothing, and gives false.';

create or replace function i18n.upd_tx(lang text, orig text, trans text) returns boolean
  language sql return i18n.upd_tx(lang, orig, trans, '');
comment on function i18n.upd_tx(text, text, text) is 'pg-gettext: Registers a string and stores its translation.';

create or replace function i18n.upd_tx(orig text, trans text) returns boolean
  language sql set search_path = pg_catalog, pg_temp return i18n.upd_tx(i18n.current_language(), orig, trans, '');
comment on function i18n.upd_tx(text, text) is 'pg-gettext: The same in your language.';
