-- The config names no translator, so the roles that could call upd_tx() still can.
for claimed in
  select format('%s to %s', routine.oid::regprocedure, granted.grantee::regrole)
  from pg_proc as routine
  join pg_namespace as home on home.oid = routine.pronamespace
  cross join aclexplode(home.nspacl) as granted
  where home.nspname = 'i18n' and routine.proname = 'upd_tx' and granted.privilege_type = 'USAGE'
    and case
      when granted.grantee not in (0, routine.proowner) then has_function_privilege(granted.grantee, routine.oid, 'execute')
    end
loop
  execute format('grant execute on function %s', claimed);
end loop;
