create or replace function i18n.refresh_entries(changed_set text, contexts text[], origs text[]) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
declare
  chain constant text[] collate "default" := string_to_array(changed_set, ' ');
begin
  with fresh as (
    select i18n.lookup_key(entry.context collate "C") as context_key,
      i18n.lookup_key(entry.orig collate "C") as orig_key, best.lang, best.trans
    from (select distinct * from unnest(contexts, origs) as changed (context, orig)) as entry
    left join lateral (
      select step.lang, own.trans
      from unnest(chain) with ordinality as step (lang, place),
      lateral (
        select own.trans, own.fuzzy from i18n.i18n_translations as own
        where own.lang = step.lang
          and i18n.entry_key(own.context, own.orig) = i18n.entry_key(entry.context, entry.orig)
        limit 1
      ) as own
      where own.trans <> '' and not own.fuzzy
      order by step.place limit 1
    ) as best on true
  ),
  withdrawn as (
    delete from i18n.resolved_texts
    where ctid = any (array(
      select (
        select resolved.ctid from i18n.resolved_texts as resolved
        where (resolved.text_set, resolved.context_key, resolved.orig_key)
          = (changed_set, fresh.context_key, fresh.orig_key))
      from fresh where fresh.trans is null))
  )
  insert into i18n.resolved_texts as resolved
  select changed_set, * from fresh where trans is not null
  on conflict (text_set, context_key, orig_key) do update set lang = excluded.lang, trans = excluded.trans
  where (resolved.lang, resolved.trans) <> (excluded.lang, excluded.trans);
end
$$;

comment on function i18n.refresh_entries(text, text[], text[]) is
  'pg-gettext: Resolves some strings of one text set again.';
