create or replace function {{handler}}() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_variable
begin
  if tg_op = 'UPDATE' then
    delete from i18n.i18n_row_translations as own
    where own.row_ref = any ({{newRefs}});
    update i18n.i18n_row_translations as own set row_ref = moved.new_ref
    from unnest(
      {{oldRefs}},
      {{newRefs}}) as moved (old_ref, new_ref)
    where own.row_ref = moved.old_ref;
  elsif tg_op = 'DELETE' then
    -- A move to another partition counts as a delete, and another row may have the key by now.
    if tg_relid <> {{relation}} and not row_security_active({{relation}}) then
      perform from {{table}} as source where {{sourceIsOld}};
      if found then
        return null;
      end if;
    end if;
    delete from i18n.i18n_row_translations as own
    where own.row_ref = any ({{oldRefs}});
  elsif tg_relid = {{relation}} then
    delete from i18n.i18n_row_translations as own where starts_with(own.row_ref, {{tablePrefix}});
  elsif {{relation}} in (select pg_partition_ancestors(tg_relid)) then
    execute format('delete from i18n.i18n_row_translations where row_ref in (select unnest(%s) from %s as source)',
      {{sourceRefsText}}, tg_relid::regclass);
  end if;
  return new;
end
$$;

comment on function {{handler}}() is
  'pg-gettext (config): Lets a row''s translations follow its key, and go with it.';

-- A row that moves to another partition fires no trigger after update.
do $$
begin
  if (select relkind from pg_class where oid = {{relation}}) = 'p' then
    create or replace trigger zz_i18n_row_key before update on {{table}}
      for each row when ({{keyChanged}})
      execute function {{handler}}();
  else
    create or replace trigger i18n_row_key after update on {{table}}
      for each row when ({{keyChanged}})
      execute function {{handler}}();
  end if;
end
$$;
create or replace trigger i18n_row_deleted after delete on {{table}}
  for each row execute function {{handler}}();
call i18n.watch_truncate({{relation}}, 'i18n_row_truncated', {{handlerName}});
