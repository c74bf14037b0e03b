create or replace function {{name}}_store(row_key text[], sources text[]) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off
as $$
declare
  changed {{name}};
begin
  {{parseKey}}
  if num_nulls({{changedKey}}) > 0 then
    return;
  elsif sources is null then
    delete from {{name}} as stored where {{storedIsChanged}};
  else
    -- The source comes first and is always written, so that the writers of this row take turns on it.
    insert into {{name}} as stored
    select {{changedKey}}, wanted.* from {{name}}_wanted(row_key, {{sourceArguments}}) as wanted
    on conflict ({{keys}}, lang) do update set {{setExcluded}}
    where stored.lang = '' or record_image_ne(row(stored.*), row(excluded.*));
  end if;
end
$$;

comment on function {{name}}_store(text[], text[]) is 'pg-gettext (config): Stores the texts of one row, or with null removes them.';

create or replace function {{name}}_refresh(row_key text[]) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off
as $$
declare
  changed {{name}};
begin
  {{parseKey}}
  select * into changed from {{name}} as stored where lang = '' and {{storedIsChanged}} for no key update;
  perform {{name}}_store({{changedKeyTexts}}, {{changedTexts}});
end
$$;

comment on function {{name}}_refresh(text[]) is 'pg-gettext (config): Resolves one row again.';

create or replace function {{name}}_settle() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off
as $$
declare
  strings constant text[] := array_remove(array[{{newStrings}}], null);
begin
  if strings <> '{}' then
    perform i18n_internal.claim('{{store}}', strings, exclusive => false);
    -- In repeatable read, the claim has failed if there is anything new to see.
    if current_setting('transaction_isolation') like 'read %' then
      perform from {{name}}_wanted({{newKeyTexts}} collate "default", {{newTexts}}) as wanted
      where (select row({{storedTexts}}) is distinct from row({{wantedTexts}})
        from {{name}} as stored where stored.lang = wanted.lang and {{storedIsNew}});
      if found then
        perform {{name}}_refresh({{newKeyTexts}});
      end if;
    end if;{{refuseFormerTexts}}
  end if;
  return null;
end
$$;

comment on function {{name}}_settle() is
  'pg-gettext (config): At commit, takes in the translations that a row''s new source texts have got meanwhile.';

create or replace function {{name}}_retranslate(contexts text[], origs text[]) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off
as $$
declare
  {{origsByColumn}}
  changed {{name}};
begin
  -- The rows before the claim: a writer who holds one of them will want the claim next.
  perform from {{name}} as stored where lang = '' and ({{hasOrigs}})
  order by {{storedKeyTexts}} for no key update;
  perform i18n_internal.claim('{{store}}', array(
    select context || ' ' || orig from unnest(contexts, origs) as entry (context, orig) where context = any ({{contexts}})), exclusive => true);
  for changed in select * from {{name}} where lang = '' and ({{hasOrigs}}) for no key update loop
    perform {{name}}_store({{changedKeyTexts}}, {{changedTexts}});
  end loop;
end
$$;

comment on function {{name}}_retranslate(text[], text[]) is 'pg-gettext (config): Resolves the rows with these source texts again.';
