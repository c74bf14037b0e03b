do $$
declare
  install_lock constant bigint := 8099556140292269432;  -- "pggettex" in ASCII
  owner name;
begin
  if current_setting('server_version_num')::integer < 150000 then
    raise exception 'pg-gettext needs PostgreSQL 15 or later, and this is %', current_setting('server_version')
      using errcode = 'feature_not_supported';
  elsif coalesce(current_setting('i18n.outer_lock_timeout', true), '') = '' then
    raise warning 'this file is not running in one transaction, so a failure would leave it half done';
  end if;

  perform pg_advisory_xact_lock(install_lock);

  if to_regprocedure('i18n.schema_version()') is null then
    return;
  elsif to_regclass('i18n.i18n_keys') is null then
    raise exception 'pg-gettext did not create i18n.schema_version(), and will not overwrite it'
      using errcode = 'duplicate_object', hint = 'Rename yours.';
  elsif i18n.schema_version() > {{version}} then
    raise exception 'schema i18n has version %, which is newer than this file''s version {{version}}', i18n.schema_version()
      using errcode = 'object_not_in_prerequisite_state', hint = 'Update pg-gettext and generate the file again.';
  end if;{{moreChecks}}

  -- Whoever runs this, what is new must belong to the role that owns the rest.
  select pg_get_userbyid(proowner) into owner from pg_proc where oid = 'i18n.schema_version()'::regprocedure;
  if not pg_has_role(owner, 'member') then
    raise exception 'pg-gettext was installed by role %, and you are not a member of it', owner
      using errcode = 'insufficient_privilege', hint = 'Run this file as that role.';
  elsif owner <> current_user then
    perform set_config('role', owner, true);
  end if;
exception when lock_not_available then
  raise exception 'gave up after % waiting for the advisory lock that keeps out another install of pg-gettext, held by %',
    current_setting('lock_timeout'), (
      select string_agg(format('role %s (process %s)', usename, pid), ', ')
      from pg_locks join pg_database on oid = database left join pg_stat_activity using (pid)
      where locktype = 'advisory' and granted and pg_database.datname = current_database()
        and (classid::bigint << 32) + objid::bigint = install_lock)
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;
