-- A security barrier would keep "order by ... limit" from the indexes. The least cost there is puts
-- this before any condition of the reader's instead. It leaves search_path to your policies.
create or replace function i18n_lib.sees_row(row_ref text) returns boolean
  language plpgsql stable cost 1e-45
as $$
begin
  if pg_catalog.to_regprocedure('i18n.row_source(pg_catalog.text)') is null then
    return false;
  end if;
  return i18n.row_source(row_ref) is not null;
end
$$;

comment on function i18n_lib.sees_row(text) is 'pg-gettext: Whether you may see the text that a row_ref names.';

create or replace function i18n_lib.text_state(trans text, plurals text[], fuzzy boolean, comment text) returns text[]
  language sql stable parallel safe
  return case when trans <> '' or plurals is not null or comment is not null then array[trans, plurals::text, fuzzy::text, comment] end;

comment on function i18n_lib.text_state(text, text[], boolean, text) is
  'pg-gettext: A translation as one value to compare. Null for none, and for a blank one.';

-- Not security_invoker: only the owner has a right on the tables. The texts of rows check again, so
-- that they do not depend on the order of conditions.
call i18n_install.install_view('i18n_lib', 'edits', 'pg-gettext: The history as it is stored, as far as you may see it.', $view$
  select * from (
    select id, change_id, changed_at, db_user, author, lang, context, orig, null::text collate "C" as row_ref,
      old_trans, new_trans, old_plurals, new_plurals, old_fuzzy, new_fuzzy, old_comment, new_comment, null::text as old_orig
    from i18n.i18n_history
    union all
    select id, change_id, changed_at, db_user, author, lang, null, case when i18n_lib.sees_row(row_ref) then coalesce(new_orig, old_orig) end, row_ref,
      case when i18n_lib.sees_row(row_ref) then old_trans end, case when i18n_lib.sees_row(row_ref) then new_trans end,
      null, null, old_fuzzy, new_fuzzy, null, null, case when i18n_lib.sees_row(row_ref) then old_orig end
    from i18n.i18n_row_history
  ) as edit
  where row_ref is null or i18n_lib.sees_row(row_ref)
$view$, options => '{}');

call i18n_install.install_view('i18n', 'v_history',
  'pg-gettext: Each edit of a translation that you may see. One transaction is one change. Null stands for no translation.', $view$
  select id, change_id, changed_at, db_user, author, lang, context, orig, row_ref,
    case when old_plurals is null then nullif(old_trans, '') else old_trans end as old_trans,
    case when new_plurals is null then nullif(new_trans, '') else new_trans end as new_trans,
    old_plurals, new_plurals, old_fuzzy, new_fuzzy, old_comment, new_comment, old_orig
  from i18n_lib.edits
  where row_ref is not null or orig is not null
    and (old_trans <> '' or new_trans <> '' or num_nonnulls(old_plurals, new_plurals, old_comment, new_comment) > 0)
$view$);

call i18n_install.install_view('i18n', 'v_plural_rule_history', 'pg-gettext: Each edit of a stored plural rule.', $view$
  select id, change_id, changed_at, db_user, author, lang, old_trans as old_plural_forms, new_trans as new_plural_forms
  from i18n_lib.edits where row_ref is null and orig is null
$view$);
