create or replace procedure i18n.release_table(relation regclass)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  execute array_to_string(array(
    -- Reading such a view fails, and the error says why.
    select format('create or replace view %s with (security_invoker = true) as select %s where %L::text::boolean',
      view_id, string_agg(format('null::%s %s as %I', format_type(atttypid, atttypmod),
        'collate ' || nullif(attcollation, 0)::regcollation, attname), ', ' order by attnum),
      'this view is released: run the install of pg-gettext')
    from (select distinct to_regclass(format('%I.%I', table_schema, view_name)) from i18n.v_declared_columns) as ours (view_id)
    join pg_attribute on attrelid = view_id
    where view_id in (select ev_class from pg_rewrite join pg_depend on objid = oid where refobjid = relation)
    group by view_id
    union
    select format('drop policy %I on %s', polname, polrelid::regclass)
    from pg_policy join pg_depend on objid = oid
    where refobjid = relation and obj_description(oid, 'pg_policy') like 'pg-gettext%'), '; ');
end
$$;

comment on procedure i18n.release_table(regclass) is
  'pg-gettext: Lets you drop or retype any column until the next install. The views keep their grants.';
