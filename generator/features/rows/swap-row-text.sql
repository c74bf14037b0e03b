create or replace function i18n_internal.replace_row_text(wanted_ref text, wanted_lang text, expected text[], wanted text[]) returns boolean
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
declare
  ref constant text collate "C" := wanted_ref;
  tag constant text collate "default" := wanted_lang;
begin
  perform set_config('i18n.following_rows', '', true);
  if wanted[2] is null then
    delete from i18n.i18n_row_translations where (row_ref, lang) = (ref, tag) and array[orig, trans, fuzzy::text] = expected collate "C";
  else
    update i18n.i18n_row_translations set (orig, trans, fuzzy) = (wanted[1], wanted[2], wanted[3]::boolean)
    where (row_ref, lang) = (ref, tag) and array[orig, trans, fuzzy::text] = expected collate "C";
  end if;
  return found;
end
$$;

comment on function i18n_internal.replace_row_text(text, text, text[], text[]) is
  'pg-gettext: Replaces or removes the translation of a row that the caller has been able to read, if it is the expected one.';

create or replace function i18n_lib.swap_row_text(wanted_ref text, wanted_lang text,
  expected_orig text, expected_trans text, expected_fuzzy boolean, orig text, trans text, fuzzy boolean) returns boolean
  language sql
begin atomic
  select case
    when coalesce(expected_trans, trans) is null or (expected_orig, expected_trans, expected_fuzzy) = (orig, trans, fuzzy) then null
    when i18n.row_source(wanted_ref) is null then false
    when expected_trans is not null then i18n_internal.replace_row_text(wanted_ref, i18n_lib.writable_language(wanted_lang),
      array[expected_orig, expected_trans, expected_fuzzy::text], array[orig, trans, fuzzy::text])
    else i18n_internal.store_row_text(i18n.row_ref(variadic i18n.row_ref_parts(wanted_ref)),
      i18n_lib.writable_language(wanted_lang), trans, orig, fuzzy is true, present => null)
  end;
end;

comment on function i18n_lib.swap_row_text(text, text, text, text, boolean, text, text, boolean) is
  'pg-gettext: Gives a row this translation, or none, if it has the expected one. Null if the two are the same.';
