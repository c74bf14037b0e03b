-- Writers of rows share a lock, which a writer of translations takes for itself. In repeatable
-- read that is not enough: whoever's snapshot misses the other's commit must fail. The foreign key
-- sees to that, because its checks look past the snapshot.
do $$
begin
  if to_regclass('i18n_internal.index_epochs') is null then
    create table i18n_internal.index_epochs (
      id uuid primary key default gen_random_uuid(),
      writer xid8
    );
    insert into i18n_internal.index_epochs default values;
  end if;
  if to_regclass('i18n_internal.index_writers') is null then
    create table i18n_internal.index_writers (
      pid integer not null,
      id uuid not null default gen_random_uuid(),
      epoch uuid not null references i18n_internal.index_epochs on delete cascade,
      writer xid8 not null,
      primary key (pid, id)
    ) with (fillfactor = 30);
  end if;
end
$$;

comment on table i18n_internal.index_epochs is
  'pg-gettext (config): One row, which each transaction that writes translations replaces.';
comment on table i18n_internal.index_writers is
  'pg-gettext (config): The sessions that have written an indexed table in this epoch.';

create or replace function i18n_internal.share_indexes() returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set enable_seqscan = off
  set jit = off
as $$
declare
  mine i18n_internal.index_writers;
begin
  lock table i18n_internal.index_writers in row exclusive mode;
  -- A prepared transaction of this session may still hold its earlier row.
  select * into mine from i18n_internal.index_writers where pid = pg_backend_pid()
  limit 1 for no key update skip locked;
  if not found then
    if current_setting('transaction_isolation') = 'read committed' then
      delete from i18n_internal.index_writers where (pid, id) in (
        select pid, id from i18n_internal.index_writers
        where pid not in (select pg_stat_get_backend_pid(pg_stat_get_backend_idset()))
        for update skip locked);
    end if;
    insert into i18n_internal.index_writers (pid, epoch, writer)
    select pg_backend_pid(), id, pg_current_xact_id() from i18n_internal.index_epochs order by id limit 1;
  elsif mine.writer <> pg_current_xact_id() then
    update i18n_internal.index_writers set writer = pg_current_xact_id() where (pid, id) = (mine.pid, mine.id);
  end if;
end
$$;

comment on function i18n_internal.share_indexes() is
  'pg-gettext (config): Waits for a writer of translations, and never for a writer of rows.';

create or replace function i18n.lock_indexes() returns void
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
begin
  lock table i18n_internal.index_writers in share row exclusive mode;
  if not exists (select from i18n_internal.index_epochs where writer = pg_current_xact_id()) then
    delete from i18n_internal.index_epochs where true;
    insert into i18n_internal.index_epochs (writer) values (pg_current_xact_id());
  end if;
end
$$;

comment on function i18n.lock_indexes() is
  'pg-gettext (config): Waits for writers of indexed tables, and keeps them out. Call it first to write rows, then translations.';
