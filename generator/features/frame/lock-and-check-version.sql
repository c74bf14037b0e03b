do $$
declare
  holder text := 'another install of pg-gettext';
  found_version integer := 0;
  owner name;
  locked regclass;
  mode text;
begin
  if current_setting('server_version_num')::integer < 150000 then
    raise exception 'pg-gettext needs PostgreSQL 15 or later, and this is %',
      current_setting('server_version')
      using errcode = 'feature_not_supported';
  end if;

  if coalesce(current_setting('i18n.outer_lock_timeout', true), '') = '' then
    raise warning 'this file is not running in one transaction, so a failure would leave it half done';
  end if;

  perform pg_advisory_xact_lock(8099556140292269432);  -- "pggettex" in ASCII

  if to_regprocedure('i18n.schema_version()') is not null and to_regclass('i18n.i18n_keys') is not null then
    found_version := i18n.schema_version();
  end if;
  if found_version > {{version}} then
    raise exception 'schema i18n has version %, which is newer than this file''s version {{version}}',
      found_version
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Update pg-gettext and generate the file again.';
  end if;

  if found_version = 0 then
    return;
  end if;

  -- Whoever runs this, what is new must belong to the role that owns the rest.
  select pg_get_userbyid(proowner) into owner from pg_proc where oid = 'i18n.schema_version()'::regprocedure;
  if owner <> current_user then
    if not pg_has_role(owner, 'member') then
      raise exception 'pg-gettext was installed by role %, and you are not a member of it', owner
        using errcode = 'insufficient_privilege', hint = 'Run this file as that role.';
    end if;
    perform set_config('role', owner, true);
  end if;

  for locked, mode in
    select oid, case
      when oid in (select tgrelid from pg_trigger where not tgisinternal) then 'share row exclusive'
      else 'row exclusive'
    end
    from pg_class
    where relnamespace = 'i18n'::regnamespace and relkind = 'r'
      and starts_with(obj_description(oid, 'pg_class'), 'pg-gettext: ')
    order by relname
  loop
    holder := format('a transaction that uses %s', locked);
    execute format('lock table %s in %s mode', locked, mode);
  end loop;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock held by %', current_setting('lock_timeout'), holder
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;
