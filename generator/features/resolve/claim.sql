-- A shared or exclusive lock on each name, until the transaction ends. Unlike an advisory lock it takes
-- no memory, and in repeatable read it fails if an opposite claim was committed since the snapshot.
-- A claim holds its own transaction on its own side, and on the other all that it cannot see. So two
-- claims overlap exactly if they are of opposite kinds and neither transaction sees the other.
create or replace function i18n_internal.claim(scope text, names text[], exclusive boolean) returns void
  language plpgsql set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  me constant bigint := pg_current_xact_id()::text::bigint;
  mine constant int8multirange := int8multirange(int8range(me, me + 1));
  isolation constant text := current_setting('transaction_isolation');
  -- Claims that a dump brings from elsewhere name other subjects.
  seed constant bigint := hashtextextended(scope || current_database(), date_part('epoch', pg_postmaster_start_time())::bigint);
  made_before constant integer := coalesce(nullif(current_setting('i18n.claims', true), ''), '0')::integer;
  made constant integer := set_config('i18n.claims', (made_before + cardinality(names))::text, true)::integer;
  name text collate "C";
  wanted bigint;
  unseen int8multirange;
begin
  -- Now and then, and as a transaction's claims double, those go that every snapshot can see.
  -- In serializable seldom, because two that did so at once would fail.
  if made_before = 0 and me % (case isolation when 'serializable' then 4999 else 251 end) = 0
    or isolation <> 'serializable' and made > 255 and (made # made_before) > made_before
  then
    begin
      delete from i18n_internal.claims where ctid = any (array(
        select ctid from i18n_internal.claims
        where age(xmin) > (select max(age(backend_xmin)) from pg_stat_activity where datname = current_database())
        limit 2 * made + 50000 for update skip locked));
    exception when serialization_failure then null;
    end;
  end if;

  foreach name in array array_remove(names, null) loop
    wanted := hashtextextended(name, seed) >> 1;
    loop
      -- The snapshot 5:9:5,7 does not see {[9,),[5,5],[7,7]}.
      unseen := concat('{[', split_part(pg_current_snapshot()::text, ':', 2), ',)',
        regexp_replace(split_part(pg_current_snapshot()::text, ':', 3), ',?([0-9]+)', E',[\\1,\\1]', 'g'), '}')::int8multirange - mine;
      insert into i18n_internal.claims values (int8range(wanted, wanted + 1),
        case when exclusive then unseen else mine end, case when exclusive then mine else unseen end)
      on conflict do nothing;
      -- In read committed, one that had to wait is tried again. One that we hold already is not.
      exit when found or isolation not like 'read %';
      exit when exists (
        select from i18n_internal.claims where subject @> wanted and case when exclusive then holders else sharers end = mine);
    end loop;
  end loop;
end
$$;

comment on function i18n_internal.claim(text, text[], boolean) is 'pg-gettext: Locks names, and looks past the snapshot.';
