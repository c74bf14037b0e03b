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
