create or replace procedure i18n.drop_own_objects(
  including_core boolean, kept_relations text[], kept_routines text[])
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set client_min_messages = warning
as $$
declare
  doomed record;
  drops text[] := array[]::text[];
  schemas text[] := array[]::text[];
  postponed text[];
  target text;
  obstacle text;
  obstacles text[];
begin
  for doomed in
    select * from i18n.own_objects() as own
    where (own.from_config or including_core)
      and not exists (select from unnest(kept_relations) as name where to_regclass(name) = own.object_id)
      and not exists (select from unnest(kept_routines) as name where to_regprocedure(name) = own.object_id)
    order by own.kind desc, own.identity
  loop
    if doomed.kind = 'schema' then
      schemas := schemas || doomed.identity;
      continue;
    end if;
    obstacle := i18n.user_attachments(doomed.object_id);
    if obstacle is not null then
      raise exception 'cannot drop % %: % would be lost', doomed.kind, doomed.identity, obstacle
        using errcode = 'dependent_objects_still_exist', hint = 'Drop that first, then run this file again.';
    end if;
    drops := drops || array(
      select format('trigger if exists %I on %s', tgname, tgrelid::regclass)
      from pg_trigger where tgfoid = doomed.object_id and tgparentid = 0
    ) || format('%s if exists %s', doomed.kind, doomed.identity);
  end loop;

  -- Our objects depend on each other, so whatever fails is tried again after the rest.
  while drops <> '{}' loop
    postponed := array[]::text[];
    obstacles := array[]::text[];
    foreach target in array drops loop
      begin
        execute format('drop %s', target);
      exception when dependent_objects_still_exist then
        get stacked diagnostics obstacle = pg_exception_detail;
        postponed := postponed || target;
        obstacles := obstacles || string_to_array(obstacle, E'\n');
      end;
    end loop;
    if postponed = drops then
      raise exception E'cannot drop objects of pg-gettext that others depend on:\n%',
        (select string_agg(distinct line, E'\n') from unnest(obstacles) as line)
        using errcode = 'dependent_objects_still_exist',
          hint = 'Change or drop your objects among these, then run this file again.';
    end if;
    drops := postponed;
  end loop;

  foreach target in array schemas loop
    begin
      execute format('drop schema %s', target);
    exception when dependent_objects_still_exist then
      if including_core then
        raise warning 'schema % stays, because it holds objects of yours', target;
      end if;
    end;
  end loop;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock to drop %', current_setting('lock_timeout'), replace(target, ' if exists', '')
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

comment on procedure i18n.drop_own_objects(boolean, text[], text[]) is
  'pg-gettext: Drops what an earlier config made and is not listed, or everything. Never cascades.';
