do $$
declare
  schema_owner constant name := (select pg_get_userbyid(nspowner) from pg_namespace where nspname = 'i18n');
begin
  if to_regclass('i18n.i18n_keys') is not null and not exists (
    select from pg_depend
    where (classid, objid, deptype) = ('pg_class'::regclass, to_regclass('i18n.i18n_keys'), 'e')
  ) then
    raise exception 'pg-gettext is installed in this database as plain SQL'
      using errcode = 'duplicate_object',
        hint = 'Keep that, or export the translations and run uninstall.sql first.';
  end if;
  -- A restore brings the schema with its owner, and then creates the extension as whoever runs it.
  if to_regclass('i18n.i18n_keys') is null and schema_owner <> current_user then
    perform set_config('role', schema_owner, true);
  end if;
  if obj_description('i18n'::regnamespace, 'pg_namespace') is null then
    comment on schema i18n is 'pg-gettext: Translations for the data in this database.';
  end if;
end
$$;
