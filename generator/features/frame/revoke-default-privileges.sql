create or replace procedure i18n.revoke_default_privileges()
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  revocation text;
begin
  for revocation in
    with favoured (object_type, grantee) as (
      select defaclobjtype, grantee from pg_default_acl, aclexplode(defaclacl)
      where pg_get_userbyid(defaclrole) = current_user and grantee <> defaclrole
        and (defaclnamespace = 0 or defaclnamespace in (select object_id from i18n.own_objects()))
      union
      -- Granted again right after this, which keeps the order of each list of grants.
      select 'f', to_regrole(quote_ident(name)) from unnest(i18n.configured_roles()) as name
      where name <> current_user and exists (select from pg_default_acl where defaclobjtype = 'f')
    )
    select format('revoke %s %s from %s', rule.rights, own.identity,
      case grantee when 0 then 'public' else grantee::regrole::text end)
    from i18n.own_objects() as own
    join (values
      ('{schema}'::text[], 'n'::"char", 'create on schema'),
      ('{table,view}', 'r', 'insert, update, delete, truncate, references, trigger on'),
      ('{function,procedure}', 'f', 'execute on routine')
    ) as rule (kinds, object_type, rights) on own.kind = any (rule.kinds)
    join favoured using (object_type)
    where grantee is not null and own.identity ~ '^"?i18n(_internal)?"?([.]|$)'
  loop
    execute revocation;
  end loop;
end
$$;

comment on procedure i18n.revoke_default_privileges() is
  'pg-gettext: Takes back all but reading that default privileges gave on our objects. The config says who writes.';
