select string_agg(pg_describe_object(catalog, attached.id, 0), ', ') from (
  select tableoid, oid from pg_trigger
  where tgrelid = {{relation}} and not tgisinternal and tgfoid not in (select id from i18n_install.own_objects)
  union all
  select tableoid, oid from pg_rewrite where ev_class = {{relation}} and rulename <> '_RETURN'
) as attached (catalog, id)
