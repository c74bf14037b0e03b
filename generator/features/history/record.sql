create or replace function i18n_internal.record_translations() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  change record;
begin
  if not exists (select from changed_rows) then
    return null;
  end if;
  change := i18n_internal.current_change();
  if tg_op = 'INSERT' then
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig, new_trans, new_plurals, new_fuzzy, new_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig, trans, plurals, fuzzy, comment
    from changed_rows;
  elsif tg_op = 'DELETE' then
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig, old_trans, old_plurals, old_fuzzy, old_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig, trans, plurals, fuzzy, comment
    from changed_rows;
  else
    -- A text that moves to another language or source is one removed and one added.
    insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, context, orig,
      old_trans, old_plurals, old_fuzzy, old_comment, new_trans, new_plurals, new_fuzzy, new_comment)
    select change.change_id, change.changed_at, change.db_user, change.author, lang, context, orig,
      was.trans, was.plurals, was.fuzzy, was.comment, now.trans, now.plurals, now.fuzzy, now.comment
    from old_rows as was full join changed_rows as now using (lang, context, orig)
    where (was.trans, was.plurals, was.fuzzy, was.comment) is distinct from (now.trans, now.plurals, now.fuzzy, now.comment);
  end if;
  return null;
end
$$;

comment on function i18n_internal.record_translations() is 'pg-gettext: Records a statement''s edits of the catalog.';

create or replace function i18n_internal.record_row_text() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  insert into i18n.i18n_row_history (change_id, changed_at, db_user, author, lang, row_ref,
    old_orig, old_trans, old_fuzzy, new_orig, new_trans, new_fuzzy)
  select change.*, lang, row_ref, was.orig, was.trans, was.fuzzy, now.orig, now.trans, now.fuzzy
  from (select old.* where old.trans <> '') as was full join (select new.* where new.trans <> '') as now using (row_ref, lang),
    i18n_internal.current_change() as change
  where (was.orig, was.trans, was.fuzzy) is distinct from (now.orig, now.trans, now.fuzzy);
  return null;
end
$$;

comment on function i18n_internal.record_row_text() is 'pg-gettext: Records an edit of one row''s translation.';

create or replace function i18n_internal.record_plural_rule() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_op = 'TRUNCATE' then
    delete from i18n.i18n_plural_rules where true;
    return null;
  end if;
  insert into i18n.i18n_history (change_id, changed_at, db_user, author, lang, old_trans, new_trans)
  select change.*, lang, was.plural_forms, now.plural_forms
  from (select old.lang, old.plural_forms) as was full join (select new.lang, new.plural_forms) as now using (lang),
    i18n_internal.current_change() as change
  where was.plural_forms is distinct from now.plural_forms;
  return null;
end
$$;

comment on function i18n_internal.record_plural_rule() is 'pg-gettext: Records an edit of a plural rule.';

do $$
declare
  -- Only the owner goes unrecorded, so a translator gains nothing by these settings.
  unless constant text := $when$when (not (%s and has_table_privilege('i18n.i18n_history'::regclass, 'trigger')))$when$;
  -- A restore of the extension loads the tables with their triggers on, and brings the history itself.
  restoring constant text := $when$current_setting('search_path') = '' and current_setting('check_function_bodies') = 'off'$when$;
  following constant text := $when$coalesce(current_setting('i18n.following_rows', true), '') = 'on'$when$;
begin
  call i18n_install.install_trigger('i18n.i18n_translations', 'record_inserted', 'after insert',
    'referencing new table as changed_rows ' || format(unless, restoring) || ' execute function i18n_internal.record_translations()');
  call i18n_install.install_trigger('i18n.i18n_translations', 'record_updated', 'after update',
    'referencing old table as old_rows new table as changed_rows execute function i18n_internal.record_translations()');
  call i18n_install.install_trigger('i18n.i18n_translations', 'record_deleted', 'after delete',
    'referencing old table as changed_rows execute function i18n_internal.record_translations()');
  call i18n_install.install_trigger('i18n.i18n_row_translations', 'record', 'after insert or update or delete',
    'for each row ' || format(unless, format('(%s or %s)', restoring, following)) || ' execute function i18n_internal.record_row_text()');
  call i18n_install.install_trigger('i18n.i18n_plural_rules', 'record', 'after insert or update or delete',
    'for each row ' || format(unless, restoring) || ' execute function i18n_internal.record_plural_rule()');
  call i18n_install.install_trigger('i18n.i18n_plural_rules', 'record_truncated', 'before truncate',
    'execute function i18n_internal.record_plural_rule()');
end
$$;
