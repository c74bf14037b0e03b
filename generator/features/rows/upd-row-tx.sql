-- Names in these bodies are resolved now, so that callers need no usage on schema i18n_internal.
create or replace function i18n.upd_row_tx(
  row_ref text, lang text, trans text, orig text default null, fuzzy boolean default false)
  returns boolean
  language sql
begin atomic
  with present (row_ref, orig) as materialized (
    select canonical, source_text
    from i18n.row_ref(variadic i18n.row_ref_parts(upd_row_tx.row_ref)) as canonical,
      i18n.row_source(canonical) as source_text
    where case when source_text is not null and upd_row_tx.trans <> '' then i18n_internal.hold_row(canonical) end
  ),
  stored as (
    insert into i18n_internal.row_translations as own (row_ref, lang, orig, trans, fuzzy)
    select present.row_ref, upd_row_tx.lang, coalesce(upd_row_tx.orig, present.orig), upd_row_tx.trans,
      upd_row_tx.fuzzy is true
    from present
    on conflict (row_ref, lang) do update set orig = excluded.orig, trans = excluded.trans, fuzzy = excluded.fuzzy
    where (own.orig, own.trans, own.fuzzy) <> (excluded.orig, excluded.trans, excluded.fuzzy)
  )
  select exists (select from present);
end;

comment on function i18n.upd_row_tx(text, text, text, text, boolean) is
  'pg-gettext: Stores one row''s translation, of orig if given. False for a blank, or a row that is gone.';

create or replace function i18n.delete_row_tx(row_ref text, lang text) returns boolean
  language sql
begin atomic
  with deleted as (
    delete from i18n_internal.row_translations as own
    where own.row_ref = i18n.row_ref(variadic i18n.row_ref_parts(delete_row_tx.row_ref))
      and own.lang = i18n.require_tag(delete_row_tx.lang)
      and i18n.row_source(own.row_ref) is not null
    returning own.lang
  )
  select exists (select from deleted);
end;

comment on function i18n.delete_row_tx(text, text) is
  'pg-gettext: Removes one row''s translation. False if it had none.';
