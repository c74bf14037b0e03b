-- Nobody gets usage on this schema. A view does not check that right, so what stands here can be
-- reached through our views, beside the row that it belongs to, and in no other way.
do $$
begin
  if to_regnamespace('i18n_internal') is null then
    create schema i18n_internal;
  elsif coalesce(obj_description('i18n_internal'::regnamespace, 'pg_namespace'), '') !~ '(?n)^pg-gettext: '
    and to_regprocedure('i18n_internal.hold_row(text)') is null
  then
    raise exception 'pg-gettext did not create schema i18n_internal, and will not use it'
      using errcode = 'duplicate_schema', hint = 'Rename yours.';
  end if;
end
$$;

comment on schema i18n_internal is 'pg-gettext: Texts that only the views may read. Grant no usage on it.';

-- Default privileges may have opened it.
do $$
declare
  grantee_name text;
begin
  for grantee_name in
    select distinct case grantee when 0 then 'public' else grantee::regrole::text end
    from pg_namespace, aclexplode(nspacl) where nspname = 'i18n_internal' and grantee <> nspowner
  loop
    execute format('revoke all on schema i18n_internal from %s', grantee_name);
  end loop;
end
$$;
