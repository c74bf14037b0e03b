create or replace function i18n_internal.write_through() returns trigger
  language plpgsql
as $$
declare
  state constant pg_catalog.jsonb := i18n_lib.update_state(tg_argv[0], pg_catalog.pg_trigger_depth());
  plan record := i18n_lib.write_plan(tg_relid::pg_catalog.regclass, tg_argv[1]::pg_catalog.text[], tg_op, state, old, new);
  is_overtaken boolean;
  loses_update boolean;
  latest pg_catalog.text;
  row_key pg_catalog.text[];
  origs pg_catalog.text[];
  shown pg_catalog.jsonb;
begin
  if plan.lock_sql is not null then
    execute plan.lock_sql into is_overtaken, loses_update, latest using old;
    if is_overtaken and (state operator(pg_catalog.->>) 'scans') operator(pg_catalog.=) '0' then
      perform i18n_lib.update_state(tg_argv[0], pg_catalog.pg_trigger_depth(), pg_catalog.jsonb_build_object('rows',
        coalesce(state operator(pg_catalog.->) 'rows', '[]') operator(pg_catalog.||) pg_catalog.to_jsonb(latest)));
      return null;
    elsif loses_update then
      raise exception 'could not update view %, because the same columns of the row were changed meanwhile', tg_table_name
        using errcode = 'serialization_failure', hint = 'Try again, or update the table itself.';
    end if;
  end if;

  execute plan.write_sql into row_key, origs using old, new;
  if row_key is null then
    return null;
  elsif tg_op operator(pg_catalog.=) 'DELETE' then
    return old;
  end if;

  if pg_catalog.cardinality(origs) operator(pg_catalog.>) 0 then
    execute pg_catalog.format('select pg_catalog.to_jsonb(shown.*) from (%s) as shown', plan.read_sql) into shown using row_key;
    perform i18n_lib.store_written_texts(plan.texts, row_key, origs, shown);
  end if;
  perform 'PRAGMA:disable:other_warnings';  -- plpgsql_check cannot know the row's type.
  execute plan.read_sql into new using row_key;
  return new;
end
$$;

comment on function i18n_internal.write_through() is
  'pg-gettext: Passes a write of a view to its table, and a translated column to the translations.';
