-- A view of the last install whose comment was replaced gets our mark back, below the new text.
do $$
declare
  unmarked regclass;
  wrapper regprocedure;
begin
  if to_regclass('i18n.v_declared_columns') is null then
    return;
  end if;
  for unmarked in
    select distinct rule.ev_class
    from i18n.v_declared_columns as declared
    join pg_rewrite as rule
      on rule.ev_class = to_regclass(format('%I.%I', declared.table_schema, declared.view_name))
    join pg_depend as used on (used.classid, used.objid) = ('pg_rewrite'::regclass, rule.oid)
    join pg_proc as routine on (used.refclassid, used.refobjid) = ('pg_proc'::regclass, routine.oid)
    where routine.pronamespace = 'i18n'::regnamespace
      and starts_with(routine.proname, 'current_') and routine.proname <> 'current_language'
      and coalesce(obj_description(rule.ev_class, 'pg_class'), '') !~ '(?n)^pg-gettext[ :]'
  loop
    execute format('comment on view %s is %L', unmarked, concat_ws(E'\n',
      obj_description(unmarked, 'pg_class'), 'pg-gettext (config): A translated view.'));
  end loop;

  -- After a restore with --no-comments, so do the wrappers.
  if obj_description('i18n.schema_version()'::regprocedure, 'pg_proc') is null then
    for wrapper in
      select objid from pg_depend
      where (objid, refobjid) in (
        (to_regprocedure('public._(text)'), 'i18n._(text)'::regprocedure),
        (to_regprocedure('public._(text, text)'), 'i18n._(text, text)'::regprocedure))
    loop
      execute format('comment on function %s is %L', wrapper, 'pg-gettext (config): A wrapper.');
    end loop;
  end if;
end
$$;
