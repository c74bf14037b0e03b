do $$
declare
  -- The members of the extension go by its own script, and GNUmed's names stay.
  leftovers constant oid[] := array(
    select id from i18n_install.untouched
    where name !~ '^(i18n[.](install_record|gnumed_.*|keys|translations|curr_lang)|pass_on|number.*)$'
    except select objid from pg_depend where deptype = 'e');
begin
  -- A view that is no longer writable.
  execute array_to_string(array(
    select format('alter view %1$s alter %2$I drop default; revoke insert, update, delete on %1$s from %3$I',
      attrelid::regclass, attname, role)
    from pg_trigger join pg_attribute on attrelid = tgrelid, i18n_install.state, jsonb_array_elements_text(former -> 'roles') as role
    where oid = any (leftovers) and tgname = 'i18n_write' and (role = 'public' or to_regrole(quote_ident(role)) is not null)), '; ');
  call i18n_install.drop_own_objects(leftovers);

  -- Late, because a writer who registers the same new string has to wait for it.
  if 'i18n.i18n_keys'::regclass not in (select srrelid from pg_subscription_rel) then
    call i18n_install.run('select i18n.collect()', 'share row exclusive', 'i18n.i18n_keys');
  end if;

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
