create or replace function i18n.lock_strings(origs text[], contexts text[] default null, langs text[] default null)
  returns void
  language plpgsql security definer set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  turn constant text := coalesce(current_setting('i18n.turn', true), '');
begin
  if origs <> '{}' and turn <> 'alone' then
    -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
    insert into i18n_internal.string_locks as held
    select distinct hashtextextended(orig collate "C", hashtext(coalesce(context, '') collate "C")), pg_current_xact_id()
    from unnest(origs, contexts) as wanted (orig, context) where orig is not null order by 1
    on conflict (string) do update set writer = excluded.writer where held.writer <> excluded.writer;
  end if;

  -- Writers share the routes. One whose language has none yet needs them for itself, and must not
  -- share them first: two that did would deadlock.
  if langs is null then
    return;
  elsif exists (select from unnest(langs) as wanted where not exists (
    select from i18n.language_routes where lang = wanted and split_part(text_set, ' ', 1) = wanted offset 0))
  then
    perform i18n_internal.refresh_routes();
  elsif turn = '' then
    lock table i18n.i18n_translations in row exclusive mode;
    lock table i18n.language_routes in row share mode;
    perform i18n_internal.claim('catalog', '{all}', false), set_config('i18n.turn', 'shared', true);
  end if;
end
$$;

comment on function i18n.lock_strings(text[], text[], text[]) is
  'pg-gettext: Waits for others who have locked these strings, as upd_tx() does, and keeps them out.';
