do $$
declare
  server constant integer := current_setting('server_version_num')::integer;
  present constant jsonb := i18n.describe_objects('{}');
  earlier constant jsonb := coalesce(nullif(current_setting('i18n.before_install', true), '')::jsonb, present);
  former jsonb := '{}';
  objects jsonb;
  collected jsonb;
begin
  if to_regprocedure('i18n.install_record()') is not null then
    former := i18n.install_record();
  end if;

  -- What is made once and was not touched now keeps its record, so that its drift still shows.
  select jsonb_object_agg(key, kept) into objects
  from jsonb_each(present) as is_now
  full join jsonb_each(former -> 'objects') as recorded using (key)
  cross join coalesce(is_now.value, recorded.value) as entry
  cross join coalesce('table ' || (entry ->> 'parent'), key) as whole
  cross join lateral (
    select case
      when not entry ? 'once' or former -> 'objects' -> whole is null then is_now.value
      when earlier -> key is distinct from is_now.value then is_now.value
      -- Another PostgreSQL may print the same definition differently.
      when (former -> 'server')::integer <> server and recorded.value is not null then entry
      when present ? whole then recorded.value
    end
  ) as chosen (kept)
  where kept is not null;

  select jsonb_agg(distinct name order by name) into collected
  from i18n.v_declared_columns as declared
  cross join format('%I.%I', declared.table_schema, declared.table_name) as name
  where former -> 'collected' ? name or coalesce(declared.collect, i18n.collects_by_default(to_regclass(name)));

  execute format('create or replace function i18n.install_record() returns jsonb language sql stable return %L::jsonb',
    jsonb_build_object('package', {{package}}, 'config', {{digest}}, 'server', server,
      'objects', objects, 'collected', coalesce(collected, '[]')));

  if exists (select from pg_extension where extname = 'pg_gettext') then
    alter function i18n.install_record() depends on extension pg_gettext;
    alter function i18n.describe_objects(text[]) depends on extension pg_gettext;
  end if;
end
$$;

comment on function i18n.install_record() is 'pg-gettext: What the last install left, for pg-gettext doctor.';

revoke execute on function i18n.describe_objects(text[]), i18n.install_record() from public;
