-- On a logical subscriber, the publisher's install does this for the tables that it sends.
create procedure i18n_install.catch_up()
  language plpgsql
as $$
declare
  subscribed constant text[] := array(select srrelid::regclass::text from pg_subscription_rel);
  moved record;
begin
  if 'i18n.resolved_texts' <> all (subscribed) then
    call i18n_install.run('call i18n.rebuild()', 'share row exclusive', 'i18n.i18n_translations');
  end if;
  -- A column that gets another context takes the translations of its values along.
  for moved in
    select distinct now.table_schema, now.table_name, now.column_name, now.context, was.context as former_context
    from i18n_install.state, jsonb_populate_recordset(null::i18n.v_declared_columns, former_columns) as was
    join i18n.v_declared_columns as now on now.context <> was.context and now.table_schema = was.table_schema and (
      (now.view_name, now.translated_name) = (was.view_name, was.translated_name)
      or (now.table_name, now.column_name) = (was.table_name, was.column_name))
    where 'i18n.i18n_translations' <> all (subscribed) and not exists (
      select from i18n.v_declared_columns as kept
      where (kept.table_schema, kept.table_name, kept.column_name, kept.context)
        = (was.table_schema, was.table_name, was.column_name, was.context))
  loop
    execute format('insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment)
      select lang, $1, orig, trans, plurals, fuzzy, comment from i18n.i18n_translations
      where context = $2 and (orig in (select %I::text collate "default" from %I.%I) or row_security_active($3))
      on conflict do nothing', moved.column_name, moved.table_schema, moved.table_name)
    using moved.context, moved.former_context, format('%I.%I', moved.table_schema, moved.table_name);
  end loop;
  notify i18n_catalog;
end
$$;
