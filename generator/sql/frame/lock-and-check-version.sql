do $$
declare
  holder text := 'another install of pg-gettext';
  found_version integer := 0;
begin
  if current_setting('server_version_num')::integer < 150000 then
    raise exception 'pg-gettext needs PostgreSQL 15 or later, and this is %',
      current_setting('server_version')
      using errcode = 'feature_not_supported';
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

  if found_version > 0 then
    holder := 'a transaction that writes i18n.i18n_translations, i18n_keys or i18n_curr_lang';
    lock table i18n.i18n_translations, i18n.i18n_keys, i18n.i18n_curr_lang
      in share row exclusive mode;
  end if;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock held by %', current_setting('lock_timeout'), holder
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;
