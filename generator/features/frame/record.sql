do $$
declare
  server constant integer := current_setting('server_version_num')::integer;
  state constant i18n_install.state := (select state from i18n_install.state);
  objects constant jsonb := (
    {{describeObjects}});
begin
  execute format('create or replace function i18n.install_record() returns jsonb
    language sql stable set search_path = pg_catalog, pg_temp return %L::jsonb',
    state.wanted || jsonb_build_object('version', {{version}}, 'server', server,
      -- What is made once keeps its record, so that its drift still shows. Another PostgreSQL may print it differently.
      'objects', (
        select jsonb_object_agg(key, case when not kept then is_now.value
          when state.former -> 'server' <> to_jsonb(server) then coalesce(is_now.value, recorded.value) else recorded.value end)
        from jsonb_each(objects) as is_now
        full join jsonb_each(state.former -> 'objects') as recorded using (key),
        lateral (select coalesce(is_now.value, recorded.value) ? 'once' and state.former -> 'version' = '{{version}}' is true
          and state.former -> 'objects' ? coalesce('table ' || (coalesce(is_now.value, recorded.value) ->> 'parent'), key)) as rule (kept)
        where case when kept then recorded.value else is_now.value end is not null),
      'collected', array(
        select distinct name from i18n.v_declared_columns as declared, format('%I.%I', table_schema, table_name) as name
        where state.former -> 'collected' ? name or coalesce(declared.collect, i18n.collects_by_default(name::regclass)))));

  if exists (select from pg_extension where extname = 'pg_gettext') then
    alter function i18n.install_record() depends on extension pg_gettext;
  end if;
end
$$;

comment on function i18n.install_record() is 'pg-gettext: What the last install left, for pg-gettext doctor.';
revoke execute on function i18n.install_record() from public;
