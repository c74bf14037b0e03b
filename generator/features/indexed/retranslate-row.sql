create or replace function {{name}}_retranslate_row(changed_ref text) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
#variable_conflict use_variable
declare
  changed {{name}}_source;
begin
  -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
  update {{name}}_source as stored set lang = ''
  where {{storedIsRef}}
  returning * into changed;
  update {{name}} as stored set {{setTexts}}
  from {{name}}_wanted as wanted
  where {{wantedIsChanged}} and stored.lang = wanted.lang and {{storedIsWanted}}
    and {{textsDiffer}};
end
$$;

comment on function {{name}}_retranslate_row(text) is
  'pg-gettext (config): Resolves one row again, after a change of its own translations.';
