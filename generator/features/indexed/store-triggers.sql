create or replace function {{name}}_retranslate(changed_lang text, origs text[]) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
begin
  update {{name}} as stored set {{setTexts}}
  from (
    {{rowsWithOrigs}}
  ) as changed
  cross join lateral (
    select * from {{name}}_wanted as wanted
    where {{wantedIsChanged}} and changed_lang = any (wanted.chain) offset 0
  ) as wanted
  where stored.lang = wanted.lang and {{storedIsWanted}}
    and {{textsDiffer}};
end
$$;

comment on function {{name}}_retranslate(text, text[]) is
  'pg-gettext (config): Resolves the rows with these source texts again, for readers of this language.';

create or replace function {{name}}_follow() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
  set plan_cache_mode = force_generic_plan
  set enable_seqscan = off
  set jit = off
as $$
begin
  if not i18n_internal.indexes_here() then
    return null;
  end if;
  if tg_level = 'STATEMENT' and tg_when = 'AFTER' then
    perform i18n_internal.analyze_if_grown('{{name}}', '{{name}}_source');
    return null;
  end if;
  perform i18n_internal.share_indexes();

  if tg_level = 'STATEMENT' then
    if tg_op = 'TRUNCATE' and tg_relid = {{relation}} then
      truncate {{name}};
    elsif tg_op = 'TRUNCATE' and {{relation}} in (select pg_partition_ancestors(tg_relid)) then
      execute 'delete from {{name}} as stored using ' || tg_relid::regclass
        || {{whereSourceIsStored}};
    end if;
    return null;
  end if;

  -- In repeatable read, this fails if the key belonged to a row that has gone since the snapshot.
  perform from {{name}}_source as stored where {{storedIsNew}} for update;

  if row_security_active({{relation}}) then
    delete from {{name}} as stored where {{storedIsOld}};
    insert into {{name}}_source select '', {{newValues}} where tg_op <> 'DELETE'
    on conflict ({{keys}}, lang) do update set {{setExcluded}};
  else
    -- The row is read again, because another trigger may have changed it since.
    if tg_op <> 'INSERT' then
      delete from {{name}} as stored where {{storedIsOld}}
        and not exists (select from {{name}}_rows as present where {{presentIsOld}});
    end if;
    insert into {{name}}_source select * from {{name}}_rows as present where {{presentIsNew}}
    on conflict ({{keys}}, lang) do update set {{setExcluded}};
  end if;
  if found then
    insert into {{name}} as stored
    select lang, {{keys}}, {{texts}} from {{name}}_wanted as wanted where {{wantedIsNew}}
    on conflict ({{keys}}, lang) do update set {{setExcluded}};
  end if;
  return null;
end
$$;

comment on function {{name}}_follow() is
  'pg-gettext (config): Carries a change of the table into its stored texts.';

-- The first queues a writer before it holds a row. By its name, each other runs after i18n_row_*.
create or replace trigger {{trigger}}_turn before insert or delete or update of {{watched}} on {{table}}
  for each statement execute function {{name}}_follow();
create or replace trigger {{trigger}}_analyze after insert on {{table}}
  for each statement execute function {{name}}_follow();
create or replace trigger {{trigger}}_row after insert or delete on {{table}}
  for each row execute function {{name}}_follow();
create or replace trigger {{trigger}}_update after update on {{table}}
  for each row when ({{changed}})
  execute function {{name}}_follow();
alter table {{table}}
  enable always trigger {{trigger}}_row,
  enable always trigger {{trigger}}_update;
call i18n.watch_truncate({{relation}}, '{{trigger}}_truncate', '{{name}}_follow', replicated => true);
