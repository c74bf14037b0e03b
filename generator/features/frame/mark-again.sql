-- A view or wrapper of the last install that has lost its mark gets it back, unless it is one of yours by now.
do $$
declare
  kind text;
  name text;
begin
  if to_regprocedure('i18n.install_record()') is null then
    return;
  end if;
  for kind, name in
    select found.kind, found.name from (
      select 'view', oid::regclass::text, oid from pg_class where relkind = 'v'
      union all
      select 'function', oid::regprocedure::text, oid from pg_proc where proname = '_'
    ) as found (kind, name, id)
    where (select i18n.install_record() -> 'objects') ? (found.kind || ' ' || found.name) and case
      when id in (select own.id from i18n_install.own_objects as own) then false
      else found.name ~ '^i18n(_lib|_internal)?[.]' or pg_get_function_sqlbody(id) like 'RETURN i18n._(%'
        or pg_get_viewdef(id) ~ 'i18n(_lib)?[.](text_set|current_text_set|current_indexed_language)[(]' end
  loop
    execute format('comment on %s %s is %L', kind, name,
      concat_ws(E'\n', case kind when 'view' then obj_description(name::regclass, 'pg_class') end, 'pg-gettext (config): Marked again.'));
  end loop;
end
$$;
