do $$
begin
  if to_regclass('i18n_internal.renamed_sources') is null then
    create unlogged table i18n_internal.renamed_sources (names text[], digest bytea, primary key (digest, names));
  end if;
end
$$;

call i18n_install.comment_on('i18n_internal.renamed_sources',
  'pg-gettext (config): Digests of corrected sources, for rows that get the correction after rename_source().');

create or replace function i18n_internal.note_renamed_source(names text[], old text, new text) returns void
  language sql security definer set search_path = pg_catalog, pg_temp
begin atomic
  insert into i18n_internal.renamed_sources values (names, i18n.entry_key(old, new)) on conflict do nothing;
end;

comment on function i18n_internal.note_renamed_source(text[], text, text) is 'pg-gettext: Fills renamed_sources.';

create or replace function i18n_lib.rename_row_source(old text, new text, scope text, as_draft boolean) returns bigint
  language sql
begin atomic
  select i18n_internal.note_renamed_source(array[table_schema, table_name, column_name], old, new)
  from i18n.v_declared_columns where per_row and context = scope and not as_draft and i18n_lib.writes_all_languages();
  select count(*) filter (where i18n.upd_row_tx(own.row_ref, own.lang, own.trans, new, own.fuzzy or as_draft))
  from i18n.v_row_translations as own
  where own.translated_orig = old and own.orig = new and own.stale and (i18n.row_ref_parts(own.row_ref))[:3] in (
    select array[table_schema, table_name, column_name] from i18n.v_declared_columns where per_row and context = scope);
end;

comment on function i18n_lib.rename_row_source(text, text, text, boolean) is
  'pg-gettext: The share of rename_source() for the rows that you may see.';
