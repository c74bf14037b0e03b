-- The history of rows is kept in step here, because its table outlasts the feature history.
create or replace function i18n_internal.row_refs(prefix text) returns setof text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
begin
  if to_regclass('i18n.i18n_row_history') is null then
    return query select distinct row_ref from i18n.i18n_row_translations where row_ref ^@ prefix;
  else
    return query select row_ref from i18n.i18n_row_translations where row_ref ^@ prefix
      union select row_ref from i18n.i18n_row_history where row_ref ^@ prefix;
  end if;
end
$$;

comment on function i18n_internal.row_refs(text) is 'pg-gettext: The row_refs with this start that have a translation or a history.';

-- With a scan of a small table, a serializable delete would conflict with every translator.
create or replace function i18n_internal.move_rows(old_refs text[], new_refs text[] default null) returns void
  language plpgsql set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  dropped constant text[] collate "C" := coalesce(new_refs, old_refs);
  moved constant text[] collate "C" := old_refs;
begin
  perform set_config('i18n.following_rows', 'on', true);
  delete from i18n.i18n_row_translations where row_ref = any (dropped);
  if new_refs is not null then
    update i18n.i18n_row_translations set row_ref = new_refs[array_position(moved, row_ref)] where row_ref = any (moved);
  end if;
  perform set_config('i18n.following_rows', '', true);

  -- The next row with this key may be someone else's, so nothing stays behind.
  if to_regclass('i18n.i18n_row_history') is not null then
    delete from i18n.i18n_row_history where row_ref = any (dropped);
    if new_refs is not null then
      update i18n.i18n_row_history set row_ref = new_refs[array_position(moved, row_ref)] where row_ref = any (moved);
    end if;
  end if;
end
$$;

comment on function i18n_internal.move_rows(text[], text[]) is
  'pg-gettext: Gives translations and their history other row_refs, or with none deletes them. That is no edit.';
