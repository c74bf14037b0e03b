-- The statements that give a view made anew its owner and grants back, and those of the columns that stay.
create function i18n_install.restoration(existing regclass, draft regclass) returns text
  language sql stable
as $$
  with kept (column_name, acl, statement) as (
    select null::name, relacl, format('alter view %s owner to %s', existing, relowner::regrole) from pg_class where oid = existing
    union all
    select attname, attacl, format('comment on column %s.%I is %L', existing, attname, col_description(existing, attnum))
    from pg_attribute where attrelid = existing and attname in (select attname from pg_attribute where attrelid = draft)
  )
  select string_agg(statement, '; ' order by place) from (
    -- Default privileges may give the new view grants that the old one had lost.
    select 1, format('revoke all on %s from %s', existing, coalesce(nullif(grantee, 0)::regrole::text, 'public'))
    from pg_default_acl, aclexplode(defaclacl) where pg_get_userbyid(grantee) <> current_user
    union all
    select 2, statement from kept
    union all
    select 3, format('grant %s %s on %s to %s %s', privilege_type, '(' || quote_ident(column_name) || ')', existing,
      coalesce(nullif(grantee, 0)::regrole::text, 'public'), case when is_grantable then 'with grant option' end)
    from kept, aclexplode(acl)
  ) as statements (place, statement)
$$;
