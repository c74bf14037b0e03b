do $$
declare
  name text;
  purpose text;
begin
  for name, purpose in values
    ('i18n', 'Translations for the data in this database.'),
    ('i18n_lib', 'What the functions and views of schema i18n call. Not for direct use.'),
    ('i18n_internal', 'What only triggers and views may reach. Grant no usage on it.')
  loop
    if to_regnamespace(name) is null then
      execute format('create schema %I', name);
    elsif name = 'i18n' then
      continue;
    elsif to_regclass('i18n.i18n_keys') is null and name not in (select identity from i18n_install.own_objects) then
      raise exception 'pg-gettext did not create schema %, and will not use it', name
        using errcode = 'duplicate_schema', hint = 'Rename yours.';
    end if;
    execute format('comment on schema %I is %L', name, 'pg-gettext: ' || purpose);
  end loop;
end
$$;
