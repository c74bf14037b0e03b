-- The other tables are derived: triggers fill them again as a restore loads these.
do $$
declare
  stored constant regclass[] := {{tables}};
begin
  perform pg_extension_config_dump(relation, '')
  from (
    select unnest(stored)
    union all
    select counter.oid from pg_depend join pg_class as counter on counter.oid = objid
    where classid = 'pg_class'::regclass and refobjid = any (stored::oid[]) and counter.relkind = 'S'
  ) as dumped (relation);
end
$$;
