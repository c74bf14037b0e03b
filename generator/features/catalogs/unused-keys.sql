create or replace function i18n_lib.uncollected_values() returns table (context text, orig text)
  language plpgsql stable rows 1000 set search_path = pg_catalog, pg_temp set row_security = off
as $$
declare
  declared record;
begin
  for declared in select * from i18n.v_declared_columns where collect is not true loop
    begin
      continue when declared.collect is null
        and i18n.collects_by_default(format('%I.%I', declared.table_schema, declared.table_name)::regclass);
      return query execute format('select distinct $1, %1$I::text collate "default" from %2$I.%3$I where %1$I is not null',
        declared.column_name, declared.table_schema, declared.table_name) using declared.context;
    exception when insufficient_privilege then
      -- With row_security off, a policy that would hide a row ends here too.
      return query select declared.context, null::text;
    end;
  end loop;
end
$$;

comment on function i18n_lib.uncollected_values() is
  'pg-gettext: The values of the declared columns that collect() skips. Null for a column that you cannot read whole.';

call i18n_install.install_view('i18n', 'v_unused_keys',
  'pg-gettext: The keys that no declared column has, and that no code is known to use. A call of i18n() leaves no trace.', $view$
  with uncollected as (select * from i18n_lib.uncollected_values())
  select known.context, known.orig, known.id as key_id
  from i18n.i18n_keys as known
  -- Only code has plurals, other contexts, and references to files.
  where known.plural is null
    and known.context in (
      select context from i18n.v_declared_columns except select context from uncollected where orig is null)
    and (known.locations is null or not exists (select from unnest(known.locations) as place where place !~ '^database:'))
    and not exists (
      select from (select context, orig from i18n_lib.column_values() union all table uncollected) as present
      where (present.context, present.orig) = (known.context, known.orig))
    -- What is shipped without locations is in the files only because it is a key.
    and not exists (
      select from i18n.i18n_shipped_keys as shipped
      where shipped.entry = i18n.entry_key(known.context, known.orig) and (shipped.owned or shipped.locations is not null))
$view$);

create or replace function i18n.retire_keys(key_ids bigint[] default null) returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  locked bigint[];
  retired bigint;
begin
  select ids into locked
  from (
    select array_agg(key_id), array_agg(orig), array_agg(context) from i18n.v_unused_keys
    where key_ids is null or key_id in (select unnest(key_ids))
  ) as unused (ids, origs, contexts), i18n.lock_strings(origs, contexts);
  -- Looks again, as a string may have come into use while we waited.
  delete from i18n.i18n_keys where id in (select unnest(locked) intersect select key_id from i18n.v_unused_keys);
  get diagnostics retired = row_count;
  return retired;
end
$$;

comment on function i18n.retire_keys(bigint[]) is
  'pg-gettext: Removes the keys of v_unused_keys, or those among key_ids, and says how many. Their translations stay.';
