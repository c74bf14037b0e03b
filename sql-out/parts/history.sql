-- Feature history: every change of a translation or a plural rule, and undoing it.
--
-- Creates  i18n_history and i18n_row_history, which stay when the feature goes, the triggers that
--          fill them, v_history, v_plural_rule_history, revert() and prune_history().
-- Trusts   row_source() to say who may see a row's history, and the setting i18n.author as given.
--          The triggers run as the owner and only insert. revert() writes as its caller.

do $$
begin
  if to_regclass('i18n.i18n_history') is not null then
    return;
  end if;
  create sequence i18n.i18n_history_id_seq;
  create table i18n.i18n_history (
    id bigint primary key default nextval('i18n.i18n_history_id_seq'),
    change_id bigint not null,
    changed_at timestamptz not null,
    db_user text not null,
    author text,
    lang text not null,
    context text,
    orig text,
    old_trans text,
    new_trans text,
    old_plurals text[],
    new_plurals text[],
    old_fuzzy boolean,
    new_fuzzy boolean,
    old_comment text,
    new_comment text
  );
  create index i18n_history_change on i18n.i18n_history (change_id, id);
  create index i18n_history_lang on i18n.i18n_history (lang, change_id);
  create index i18n_history_orig on i18n.i18n_history using hash (orig);
  alter sequence i18n.i18n_history_id_seq owned by i18n.i18n_history.id;
  create sequence i18n.i18n_history_change_seq owned by i18n.i18n_history.change_id;
  create sequence i18n.i18n_history_transaction_seq owned by i18n.i18n_history.change_id;

  create table i18n.i18n_row_history (
    id bigint primary key default nextval('i18n.i18n_history_id_seq'),
    change_id bigint not null,
    changed_at timestamptz not null,
    db_user text not null,
    author text,
    lang text not null,
    row_ref text collate "C" not null,
    old_orig text,
    new_orig text,
    old_trans text,
    new_trans text,
    old_fuzzy boolean,
    new_fuzzy boolean
  );
  create index i18n_row_history_change on i18n.i18n_row_history (change_id, id);
  create index i18n_row_history_lang on i18n.i18n_row_history (lang, change_id);
  create index i18n_row_history_row on i18n.i18n_row_history (row_ref);
end
$$;

call i18n_install.comment_on('i18n.i18n_history', 'pg-gettext: The edits of the catalog and of the plural rules. Read v_history.');
call i18n_install.comment_on('i18n.i18n_history', column_name => 'orig',
  note => 'Null for a plural rule, whose header stands in old_trans and new_trans.');
call i18n_install.comment_on('i18n.i18n_row_history', 'pg-gettext: The edits of the translations of single rows. Read v_history.');

create or replace function i18n_internal.keep_up_with_history() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  perform setval('i18n.i18n_history_id_seq', new.id) from i18n.i18n_history_id_seq where last_value <= new.id;
  perform setval('i18n.i18n_history_change_seq', new.change_id) from i18n.i18n_history_change_seq where last_value <= new.change_id;
  return null;
end
$$;

comment on function i18n_internal.keep_up_with_history() is
  'pg-gettext: Moves a subscriber''s sequences, which replication leaves behind, past the edits that it receives.';

call i18n_install.install_trigger('i18n.i18n_history', 'keep_up', 'after insert',
  'for each row execute function i18n_internal.keep_up_with_history()', enabled => 'replica');
call i18n_install.install_trigger('i18n.i18n_row_history', 'keep_up', 'after insert',
  'for each row execute function i18n_internal.keep_up_with_history()', enabled => 'replica');

-- currval() serves as the session's memory. A caller could forge a setting, and reading a table would
-- make serializable writers fail.
create or replace function i18n_internal.current_change(out change_id bigint, out changed_at timestamptz, out db_user text, out author text)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
begin
  begin
    if currval('i18n.i18n_history_transaction_seq') = me then
      change_id := currval('i18n.i18n_history_change_seq');
    end if;
  exception when object_not_in_prerequisite_state then null;  -- The session's first change.
  end;
  if change_id is null then
    change_id := nextval('i18n.i18n_history_change_seq');
    perform setval('i18n.i18n_history_transaction_seq', me);
  end if;
  changed_at := now();
  db_user := i18n_lib.role_in_effect();
  author := nullif(current_setting('i18n.author', true), '');
end
$$;

comment on function i18n_internal.current_change() is 'pg-gettext: The number of this transaction''s change, its time, and who makes it.';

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

create or replace function i18n_lib.net_edits(change bigint) returns setof i18n_lib.edits
  language sql stable
begin atomic
  select distinct on (lang, context, entry, row_ref) id, change_id, changed_at, db_user, author, lang, context,
    last_value(orig) over life, row_ref, old_trans, last_value(new_trans) over life, old_plurals, last_value(new_plurals) over life,
    old_fuzzy, last_value(new_fuzzy) over life, old_comment, last_value(new_comment) over life, old_orig
  from i18n_lib.edits, lateral (select case when row_ref is null then orig end collate "C") as named (entry)
  where change_id = change
  window life as (partition by lang, context, entry, row_ref order by id rows between unbounded preceding and unbounded following)
  order by lang, context, entry, row_ref, id;
end;

comment on function i18n_lib.net_edits(bigint) is 'pg-gettext: Each text of a change once, as it was before and after.';

create or replace function i18n_lib.revert_catalog(change bigint, out reverted bigint, out spared bigint)
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off set plan_cache_mode = force_custom_plan
as $$
begin
  perform i18n.lock_strings(array_agg(orig), array_agg(context), array_agg(distinct lang))
  from i18n_lib.edits where change_id = change and row_ref is null and orig is not null having count(*) > 0;

  -- Each write compares for itself, and so also spares what plain SQL changes while it waits.
  with edit as materialized (
    select net.*, own.id as own_id,
      i18n_lib.text_state(old_trans, old_plurals, old_fuzzy, old_comment) as before,
      i18n_lib.text_state(new_trans, new_plurals, new_fuzzy, new_comment) as after
    from i18n_lib.net_edits(change) as net
    left join lateral (
      select id from i18n.i18n_translations as own
      where own.lang = net.lang and i18n.entry_key(own.context, own.orig) = i18n.entry_key(net.context, net.orig) limit 1
    ) as own on true
    where row_ref is null and net.orig is not null
      and (old_trans, old_plurals, old_fuzzy, old_comment) is distinct from (new_trans, new_plurals, new_fuzzy, new_comment)
  ),
  removed as (
    delete from i18n.i18n_translations as own using edit
    where own.id = own_id and old_trans is null and (own.lang, own.context, own.orig) = (edit.lang, edit.context, edit.orig)
      and i18n_lib.text_state(trans, plurals, fuzzy, comment) is not distinct from after
    returning before, after
  ),
  replaced as (
    update i18n.i18n_translations as own set (trans, plurals, fuzzy, comment) = (old_trans, old_plurals, old_fuzzy, old_comment) from edit
    where own.id = own_id and old_trans is not null and (own.lang, own.context, own.orig) = (edit.lang, edit.context, edit.orig)
      and i18n_lib.text_state(trans, plurals, fuzzy, comment) is not distinct from after
    returning before, after
  ),
  restored as (
    insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment)
    select lang, context, orig, old_trans, old_plurals, old_fuzzy, old_comment from edit
    where own_id is null and old_trans is not null and after is null
    on conflict do nothing
    returning i18n_lib.text_state(trans, plurals, fuzzy, comment), null::text[]
  )
  select count(*), (select count(*) from edit where before is distinct from after) - count(*) into reverted, spared
  from (table removed union all table replaced union all table restored) as done where before is distinct from after;
end
$$;

comment on function i18n_lib.revert_catalog(bigint) is 'pg-gettext: The share of revert() for the catalog.';

create or replace function i18n_lib.revert_plural_rules(change bigint) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  edit record;
begin
  for edit in
    select lang, (array_agg(old_plural_forms order by id))[1] as before, (array_agg(new_plural_forms order by id desc))[1] as after
    from i18n.v_plural_rule_history where change_id = change and 'plurals' = any (i18n.features()) group by lang order by lang
  loop
    if edit.before is null then
      delete from i18n.i18n_plural_rules where (lang, plural_forms) = (edit.lang, edit.after);
    elsif edit.after is null then
      insert into i18n.i18n_plural_rules (lang, plural_forms) values (edit.lang, edit.before) on conflict do nothing;
    else
      update i18n.i18n_plural_rules set plural_forms = edit.before where (lang, plural_forms) = (edit.lang, edit.after);
    end if;
  end loop;
end
$$;

comment on function i18n_lib.revert_plural_rules(bigint) is 'pg-gettext: The share of revert() for the plural rules.';

create or replace function i18n_lib.edited_row_texts(change bigint) returns bigint
  language sql stable security definer set search_path = pg_catalog, pg_temp
  return (select count(distinct (row_ref, lang)) from i18n.i18n_row_history where change_id = change);

comment on function i18n_lib.edited_row_texts(bigint) is 'pg-gettext: How many texts of rows a change has, hidden ones too.';

-- This leaves search_path alone, for your policies' sake, and qualifies every name instead.
create or replace function i18n.revert(change_id bigint, out reverted bigint, out spared bigint)
  language plpgsql
as $$
declare
  change constant bigint := change_id;
  seen constant bigint := (
    select pg_catalog.count(distinct (edit.row_ref, edit.lang)) from i18n_lib.edits as edit
    where edit.change_id operator(pg_catalog.=) change and edit.row_ref is not null);
  hidden constant bigint := i18n_lib.edited_row_texts(change) operator(pg_catalog.-) seen;
begin
  if hidden operator(pg_catalog.=) 0 and not exists (select from i18n_lib.edits as edit where edit.change_id operator(pg_catalog.=) change) then
    raise exception 'the history has no change %', change
      using errcode = 'no_data_found', hint = 'Take a change_id from i18n.v_history. Pruned changes cannot be reverted.';
  end if;
  select * into reverted, spared from i18n_lib.revert_catalog(change);
  perform i18n_lib.revert_plural_rules(change);
  spared := spared operator(pg_catalog.+) hidden;

  if seen operator(pg_catalog.>) 0 then
    select reverted operator(pg_catalog.+) pg_catalog.count(*) filter (where is_done),
      spared operator(pg_catalog.+) pg_catalog.count(*) filter (where not is_done)
    into reverted, spared
    from (
      select i18n_lib.swap_row_text(row_ref, lang, orig, new_trans, new_fuzzy, old_orig, old_trans, old_fuzzy)
      from i18n_lib.net_edits(change) where row_ref is not null offset 0
    ) as swapped (is_done);
  end if;
end
$$;

comment on function i18n.revert(bigint) is 'pg-gettext: Undoes a change of v_history, but for the texts that were changed since.';

create or replace function i18n.prune_history(older_than interval) returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  pruned bigint;
begin
  if (older_than >= '0') is not true then
    raise exception '% is no age', quote_nullable(older_than)
      using errcode = 'invalid_parameter_value', hint = 'Call it like i18n.prune_history(''1 year'').';
  end if;
  -- Rows last, and none that is being followed: the application's deletes need the same ones.
  delete from i18n.i18n_history where changed_at <= now() - older_than;
  get diagnostics pruned = row_count;
  with gone as (
    delete from i18n.i18n_row_history where id in (
      select id from i18n.i18n_row_history where changed_at <= now() - older_than for update skip locked)
    returning id)
  select pruned + count(*) into pruned from gone;
  return pruned;
end
$$;

comment on function i18n.prune_history(interval) is 'pg-gettext: Deletes the changes of this age or more, and says how many edits they had.';
