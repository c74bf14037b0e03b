call i18n.lock_out_writers('i18n.i18n_row_translations');

comment on table i18n.i18n_row_translations is
  'pg-gettext: The translations of single rows. Others use v_row_translations and upd_row_tx.';
comment on column i18n.i18n_row_translations.orig is
  'The source text that was translated. Once the row has another, the translation is stale.';

create or replace function i18n.normalize_row_translation() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  new.row_ref := i18n.row_ref(variadic i18n.row_ref_parts(new.row_ref));
  return new;
end
$$;

comment on function i18n.normalize_row_translation() is 'pg-gettext: Stores a tag and a row_ref in their one form.';

create or replace trigger normalize before insert or update of row_ref, lang on i18n.i18n_row_translations
  for each row execute function i18n.normalize_row_translation();

-- Not security_invoker: readers have no right on the table, which knows nothing of who may see a row.
do $$
begin
  -- Leaving an unchanged view alone spares its readers the lock.
  create view i18n_internal.draft as select row_ref, lang, orig, trans, fuzzy from i18n.i18n_row_translations;
  perform from pg_class
  where oid = to_regclass('i18n_internal.row_translations') and reloptions is null
    and pg_get_viewdef(oid) = pg_get_viewdef('i18n_internal.draft'::regclass);
  if not found then
    execute 'create or replace view i18n_internal.row_translations as ' || pg_get_viewdef('i18n_internal.draft'::regclass);
  end if;
  drop view i18n_internal.draft;
end
$$;

comment on view i18n_internal.row_translations is 'pg-gettext: The views'' way to i18n_row_translations.';
