-- Readers may use all that this install made outside i18n_internal, but for the names given here.
create procedure i18n_install.grant_rights(readers text[], translators_use text[], translators_write text[], owner_uses text[],
  translators text[] default '{}', readers_use text[] default '{}', readers_write text[] default '{}')
  language plpgsql
as $$
begin
  execute array_to_string(array(
    with own as (
      select id, name, owner, acl, name ~ '^i18n(_lib|_internal)?([.]|$)' as is_inside,
        replace(kind, 'view', 'table') || ' ' || identity as target,
        case when kind in ('table', 'view') then 'SELECT' else 'EXECUTE' end as use
      from i18n_install.own_objects where kind in ('table', 'view', 'function', 'procedure')
      union all
      select oid, nspname, nspowner, nspacl, true, 'schema ' || nspname, 'USAGE'
      from pg_namespace where nspname in ('i18n', 'i18n_lib', 'i18n_internal')
    ),
    wanted as (
      select target, privilege, role
      from own, lateral (
        select use, case
          when name = any (translators_use) then translators
          when name = any (readers_use) or name <> all (owner_uses) and name !~ '^i18n_internal' then readers
        end
        union all
        select unnest('{INSERT,UPDATE,DELETE}'::text[]),
          case when name = any (readers_write) then readers when name = any (translators_write) then translators end
      ) as rule (privilege, roles), unnest(roles) as role
    ),
    present as (
      select own.*, privilege_type as privilege, case grantee when 0 then 'public' else pg_get_userbyid(grantee) end::text as role,
        grantee in (select (aclexplode(defaclacl)).grantee from pg_default_acl where defaclrole = owner) as by_default
      from own, aclexplode(nullif(acl, '{}')) where grantee <> owner
    )
    -- Your own grants stay. What goes came from a former config, from default privileges, or from PostgreSQL.
    select format('revoke %s on %s from %I', privilege, target, role)
    from present, i18n_install.state
    where (target, privilege, role) not in (table wanted) and id not in (select id from i18n_install.untouched)
      and (name = 'i18n_internal' or (role, privilege) = ('public', 'EXECUTE')
        or former -> 'roles' ? role and former -> 'roles' <> state.wanted -> 'roles' and (is_inside or role <> all (readers))
        or by_default and is_inside and (privilege = 'EXECUTE' or (target, privilege, readers[1]) not in (table wanted)))
    union all (
      select format('grant %s on %s to %I', privilege, target, role) from wanted join own using (target)
      where (target, privilege, role) not in (select target, privilege, role from present)
        and id not in (select id from i18n_install.untouched)
      order by 1)), '; ');
end
$$;
