-- On a table, an update that finds its row changed by another transaction is computed again from the new
-- row. A trigger on a view cannot do that. So it puts the new row aside, and the view, which ends in
-- "union all overtaken_rows()", hands it to the statement once more. A setting holds what the statement has done.
create or replace function i18n_lib.update_state(view_key text, depth integer, changes jsonb default '{}') returns jsonb
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  setting constant text := concat('i18n.update_', view_key, '_', depth);
  state constant jsonb := coalesce(nullif(current_setting(setting, true), ''), '{}')::jsonb;
begin
  if changes is distinct from '{}' then
    perform set_config(setting, coalesce((state || changes)::text, ''), true);
  end if;
  return state;
end
$$;

comment on function i18n_lib.update_state(text, integer, jsonb) is
  'pg-gettext: The state of the running update of a view. Then adds the changes to it, or with null ends it.';

create or replace function i18n_lib.overtaken_rows(sample anyelement, view_key text) returns setof anyelement
  language plpgsql stable parallel safe rows 1 cost 1 set search_path = pg_catalog, pg_temp
as $$
declare
  state constant jsonb := i18n_lib.update_state(view_key, pg_trigger_depth() + 1);
begin
  if state ? 'scans' then
    perform i18n_lib.update_state(view_key, pg_trigger_depth() + 1, jsonb_build_object('scans', (state -> 'scans')::integer + 1));
    if state -> 'scans' = '0' and state ? 'rows' then
      return query execute format('select * from unnest($1::%s[])', pg_typeof(sample))
      using array(select jsonb_array_elements_text(state -> 'rows'));
    end if;
  end if;
end
$$;

comment on function i18n_lib.overtaken_rows(anyelement, text) is
  'pg-gettext: The rows that the running update of a view has to compute again. For a reader, none.';

create or replace function i18n_internal.track_update() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  state constant jsonb := i18n_lib.update_state(tg_argv[0], pg_trigger_depth(), case when tg_when = 'BEFORE' then tg_argv[1]::jsonb end);
begin
  -- With a second scan of the view, the rows may have gone to the wrong one.
  if tg_when = 'AFTER' and state ? 'rows' and state -> 'scans' <> '1' then
    raise exception 'could not update view %, because a row was changed meanwhile', tg_table_name
      using errcode = 'serialization_failure', hint = 'Try again, or update the table itself.';
  end if;
  return null;
end
$$;

comment on function i18n_internal.track_update() is
  'pg-gettext: Starts and ends the state of an update, and notes the translated columns that it sets.';
