create or replace function i18n.rename_source(old text, new text, context text default '', fuzzy boolean default false)
  returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
declare
  scope constant text collate "default" := coalesce(rename_source.context, '');
  origs constant text[] collate "default" := array[rename_source.old, rename_source.new];
  given bigint;
begin
  if (origs[1] <> '' and origs[2] <> '') is not true then
    raise exception 'the old or the new source string is null or empty' using errcode = 'invalid_parameter_value';
  end if;
  perform i18n.lock_strings(origs, array[scope, scope]);
  perform i18n.register_key(origs[2], scope, plural) from i18n.i18n_keys
  where i18n.entry_key(context, orig) = i18n.entry_key(scope, origs[1]);
  -- The old source keeps its own: other rows may still have it.
  insert into i18n.i18n_translations as own (lang, context, orig, trans, plurals, fuzzy, comment)
  select lang, context, origs[2], trans, plurals, fuzzy or rename_source.fuzzy is true, comment
  from i18n.i18n_translations where orig = origs[1] and context = scope and trans <> ''
  on conflict (lang, i18n.entry_key(context, orig)) do update
  set (trans, plurals, fuzzy) = (excluded.trans, excluded.plurals, excluded.fuzzy)
  where own.trans = '' or own.fuzzy and not excluded.fuzzy;
  get diagnostics given = row_count;
  if to_regprocedure('i18n_lib.rename_row_source(text, text, text, boolean)') is not null then
    given := given + i18n_lib.rename_row_source(origs[1], origs[2], scope, rename_source.fuzzy is true);
  end if;
  return given;
end
$$;

comment on function i18n.rename_source(text, text, text, boolean) is
  'pg-gettext: Gives a corrected source the old one''s translations, and says how many. It replaces no finished text.';
