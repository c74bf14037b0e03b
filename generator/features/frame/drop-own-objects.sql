create procedure i18n_install.drop_own_objects(doomed oid[])
  language plpgsql set client_min_messages = warning
as $$
declare
  own record;
  obstacle text;
  obstacles text[];
  postponed oid[];
begin
  for own in
    select id, kind, identity, coalesce(
      (select tgrelid from pg_trigger where oid = id), (select polrelid from pg_policy where oid = id), id) as relation
    from i18n_install.own_objects where id = any (doomed) order by kind desc, identity
  loop
    obstacle := ({{attachments}});
    if obstacle is not null then
      raise exception 'cannot drop % %: % would be lost', own.kind, own.identity, obstacle
        using errcode = 'dependent_objects_still_exist', hint = 'Drop that first, then run this file again.';
    end if;
    begin
      call i18n_install.run(format('drop %s if exists %s', own.kind, own.identity), 'access exclusive', own.relation);
    exception when dependent_objects_still_exist then
      get stacked diagnostics obstacle = pg_exception_detail;
      postponed := postponed || own.id;
      obstacles := obstacles || string_to_array(obstacle, E'\n');
    end;
  end loop;
  -- Our objects depend on each other, so whatever failed is tried again after the rest. Nothing cascades.
  if postponed @> doomed then
    raise exception E'cannot drop objects of pg-gettext that others depend on:\n%',
      (select string_agg(distinct line, E'\n') from unnest(obstacles) as line)
      using errcode = 'dependent_objects_still_exist', hint = 'Change or drop your objects among these, then run this file again.';
  elsif postponed is not null then
    call i18n_install.drop_own_objects(postponed);
  end if;
end
$$;
