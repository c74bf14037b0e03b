-- A shared or exclusive lock on each name, until the transaction ends. Unlike an advisory lock it takes
-- no memory, and in repeatable read it fails if an opposite claim was committed since the snapshot.
-- A claim holds its own transaction on its own side, and on the other all that it cannot see. So two
-- claims overlap exactly if they are of opposite kinds and neither transaction sees the other.
create or replace function i18n_internal.claim(scope text, names text[], exclusive boolean) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off
as $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
  mine constant int8multirange := int8multirange(int8range(me, me + 1));
  isolation constant text := current_setting('transaction_isolation');
  -- Claims that a dump brings from elsewhere name other subjects.
  seed constant bigint := hashtextextended(scope || current_database(), date_part('epoch', pg_postmaster_start_time())::bigint);
  pending bigint[] := array(
    select distinct hashtextextended(name collate "C", seed) >> 1 from unnest(names) as name where name <> '' order by 1);
  made_before constant integer := coalesce(nullif(current_setting('i18n.claims', true), ''), '0')::integer;
  made constant integer := set_config('i18n.claims', (made_before + cardinality(pending))::text, true)::integer;
begin
  -- Now and then, and as a transaction's claims double, those go that every snapshot can see.
  if isolation <> 'serializable' and (made_before = 0 and me % 251 = 0 or made > 255 and (made # made_before) > made_before) then
    begin
      delete from i18n_internal.claims where ctid = any (array(
        select ctid from i18n_internal.claims
        where age(xmin) > (select max(age(backend_xmin)) from pg_stat_activity where datname = current_database())
        limit 2 * made + 10000 for update skip locked));
    exception when serialization_failure then null;
    end;
  end if;

  while pending <> '{}' loop
    with unseen (others) as (
      select coalesce((select range_agg(int8range(id, id + 1))
          from pg_snapshot_xip(snapshot) as running, cast(running::text as bigint) as id), '{}')
        + int8multirange(int8range(pg_snapshot_xmax(snapshot)::text::bigint, null)) - mine
      from pg_current_snapshot() as snapshot
    ),
    added as (
      insert into i18n_internal.claims
      select int8range(wanted, wanted + 1), case when exclusive then others else mine end, case when exclusive then mine else others end
      from unseen, unnest(pending) as wanted
      on conflict do nothing returning lower(subject)
    )
    -- In read committed, one that had to wait is tried again. One that we hold already is not.
    select array(
      select wanted from unnest(pending) as wanted
      where isolation like 'read %' and wanted not in (table added) and not exists (
        select from i18n_internal.claims
        where subject @> wanted and case when exclusive then holders else sharers end = mine offset 0))
    into pending;
  end loop;
end
$$;

comment on function i18n_internal.claim(text, text[], boolean) is 'pg-gettext: Locks names, and looks past the snapshot.';
