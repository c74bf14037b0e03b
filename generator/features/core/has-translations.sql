create or replace function i18n_lib.has_translations(tag text) returns boolean
  language plpgsql stable parallel safe security definer set search_path = pg_catalog, pg_temp
  set enable_seqscan = off set jit = off
as $$
begin
  return exists (select from i18n.i18n_translations where lang = tag collate "default" and trans <> '' and not fuzzy)
    or exists (select from i18n.i18n_row_translations where lang = tag collate "default" and trans <> '' and not fuzzy);
end
$$;

comment on function i18n_lib.has_translations(text) is
  'pg-gettext: Whether this very language has a translation, in the catalog or of a row.';
