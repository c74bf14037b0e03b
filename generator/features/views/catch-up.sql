-- On a logical subscriber, the publisher's install does this for the tables that it sends.
do $$
declare
  subscribed constant text[] := array(select srrelid::regclass::text from pg_subscription_rel);
begin
  if 'i18n.resolved_texts' <> all (subscribed) then
    call i18n_install.run('call i18n.rebuild()', 'share row exclusive', 'i18n.i18n_translations');
  end if;
  -- A column that gets another context takes the translations of its values along.
  execute array_to_string(array(
    select distinct format('insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy, comment)
      select lang, %L, orig, trans, plurals, fuzzy, comment from i18n.i18n_translations
      where context = %L and (orig in (select %I::text collate "default" from %s) or row_security_active(%4$L))
      on conflict do nothing', now.context, was.context, now.column_name, format('%I.%I', now.table_schema, now.table_name))
    from i18n_install.state, jsonb_populate_recordset(null::i18n.v_declared_columns, former_columns) as was
    join i18n.v_declared_columns as now on now.context <> was.context and now.table_schema = was.table_schema and (
      (now.view_name, now.translated_name) = (was.view_name, was.translated_name)
      or (now.table_name, now.column_name) = (was.table_name, was.column_name))
    where 'i18n.i18n_translations' <> all (subscribed) and (was.table_schema, was.table_name, was.column_name, was.context)
      not in (select table_schema, table_name, column_name, context from i18n.v_declared_columns)), '; ');
  notify i18n_catalog;
end
$$;
