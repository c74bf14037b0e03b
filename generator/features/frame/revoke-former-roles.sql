create or replace procedure i18n.revoke_former_roles(reader text, translator text)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  revocation text;
begin
  if to_regprocedure('i18n.configured_roles()') is null then
    return;
  end if;
  for revocation in
    select format('revoke all on %s %s from %I',
      replace(own.kind, 'view', 'table'), own.identity, roles.former)
    from unnest(i18n.configured_roles(), array[reader, translator]) as roles (former, present)
    cross join i18n.own_objects() as own
    where roles.former is distinct from roles.present
      and roles.former <> current_user
      and (roles.former = 'public' or roles.former in (select rolname from pg_roles))
  loop
    execute revocation;
  end loop;
end
$$;

comment on procedure i18n.revoke_former_roles(text, text) is
  'pg-gettext: Takes its rights from a role that the config has replaced.';
