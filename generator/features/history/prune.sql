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
