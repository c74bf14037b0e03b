do $$
declare
  relations constant text[] := {{relations}};
  routines constant text[] := {{routines}};
  installed constant boolean :=
    to_regprocedure('i18n.schema_version()') is not null and to_regclass('i18n.i18n_keys') is not null;
  names text;
begin
  select string_agg(quote_ident(role_name), ', ') into names
  from unnest({{roles}}) as role_name
  where not exists (select from pg_roles where rolname = role_name);
  if names is not null then
    raise exception 'role % does not exist', names
      using errcode = 'undefined_object', hint = 'Create it, or change "roles" in the config.';
  end if;

  select string_agg(name, ', ') into names
  from (
    select name, to_regclass(name)::oid, 'pg_class' from unnest(relations) as name
    union all
    select name, to_regprocedure(name)::oid, 'pg_proc' from unnest(routines) as name
  ) as wanted (name, existing, catalog)
  where existing is not null
    and not (installed and name ~ '^i18n(_internal)?[.]')
    and coalesce(obj_description(existing, catalog), '') !~ '(?n)^pg-gettext[ :]';
  if names is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', names
      using errcode = 'duplicate_object',
        hint = 'Rename yours. Or, in the config, give the view another name or turn publicWrappers off.';
  end if;
end
$$;
