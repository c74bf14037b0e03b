-- Drops and creates a view, and keeps its owner, grants and comments on columns.
create procedure i18n_install.recreate_view(existing regclass, creation text)
  language plpgsql
as $$
declare
  full_name constant text := existing::text;
  dependents text := i18n_install.user_attachments(existing);
  column_names name[];
  statements text[];
  restoration text;
begin
  if dependents is not null then
    raise dependent_objects_still_exist using detail = dependents;
  end if;

  select array_agg(column_name), array_agg(statement) into column_names, statements
  from (
    select null::name, format('alter view %s owner to %s', full_name, relowner::regrole)
    from pg_class where oid = existing
    union all
    select attname, format('comment on column %s.%I is %L', full_name, attname, col_description(existing, attnum))
    from pg_attribute where attrelid = existing
    union all
    select column_name, format('grant %s %s on %s to %s %s',
      privilege_type, '(' || quote_ident(column_name) || ')', full_name,
      case grantee when 0 then 'public' else grantee::regrole::text end,
      case when is_grantable then 'with grant option' end)
    from (
      select null, relacl from pg_class where oid = existing
      union all
      select attname, attacl from pg_attribute where attrelid = existing
    ) as granted (column_name, acl), aclexplode(acl)
  ) as kept (column_name, statement);

  call i18n_install.run(format('drop view %s; %s', full_name, creation), 'access exclusive', existing);

  -- Default privileges may have given the new view grants that the old one had lost.
  for restoration in
    select format('revoke all on %s from %s', full_name,
      case grantee when 0 then 'public' else grantee::regrole::text end)
    from pg_class, aclexplode(relacl) where oid = full_name::regclass and grantee <> relowner
    union all
    select statement from unnest(column_names, statements) as kept (column_name, statement)
    where column_name is null
      or column_name in (select attname from pg_attribute where attrelid = full_name::regclass)
  loop
    execute restoration;
  end loop;
exception when dependent_objects_still_exist then
  get stacked diagnostics dependents = pg_exception_detail;
  raise exception E'view % loses or changes a column, and others depend on it:\n%', full_name, dependents
    using errcode = 'dependent_objects_still_exist',
      hint = 'Drop these, run this file, and create them again. Or keep the column in the config.';
end
$$;
