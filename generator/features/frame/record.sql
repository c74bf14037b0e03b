do $$
begin
  execute format('create or replace function i18n.install_record() returns jsonb
    language sql stable set search_path = pg_catalog, pg_temp return %L::jsonb', wanted || jsonb_build_object(
    'server', current_setting('server_version_num')::integer,
    'objects', (
      {{describeObjects}}),
    'collected', array(
      select distinct name from i18n.v_declared_columns as declared, format('%I.%I', table_schema, table_name) as name
      where former -> 'collected' ? name or coalesce(declared.collect, i18n.collects_by_default(name::regclass)))))
  from i18n_install.state;

  if exists (select from pg_extension where extname = 'pg_gettext') then
    alter function i18n.install_record() depends on extension pg_gettext;
  end if;
end
$$;

comment on function i18n.install_record() is 'pg-gettext: What the last install left, for pg-gettext doctor.';
revoke execute on function i18n.install_record() from public;
