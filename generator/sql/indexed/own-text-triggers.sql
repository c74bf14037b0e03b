create or replace function {{name}}_follow_own() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
declare
  changed_ref text;
  changed record;
begin
  if not i18n_internal.indexes_here() then
    return null;
  end if;
  perform i18n_internal.share_indexes();
  foreach changed_ref in array array[old.row_ref, nullif(new.row_ref, old.row_ref)] loop
    continue when starts_with(changed_ref, {{tablePrefix}}) is not true;
    -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
    update {{name}}_source as stored set lang = ''
    where {{storedIsRef}}
    returning * into changed;
    continue when not found;
    update {{name}} as stored set {{setTexts}}
    from {{name}}_wanted as wanted
    where {{wantedIsChanged}} and stored.lang = wanted.lang and {{storedIsWanted}}
      and {{textsDiffer}};
  end loop;
  return null;
end
$$;

comment on function {{name}}_follow_own() is
  'pg-gettext (config): Carries a change of a row''s own translations into the stored texts.';

create or replace trigger {{trigger}}_turn before insert or update or delete on i18n.i18n_row_translations
  for each statement execute function {{name}}_follow_own();
create or replace trigger {{trigger}}_row after insert or update or delete on i18n.i18n_row_translations
  for each row execute function {{name}}_follow_own();
alter table i18n.i18n_row_translations enable always trigger {{trigger}}_row;
