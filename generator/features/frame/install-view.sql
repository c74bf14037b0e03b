create or replace procedure i18n.install_view(schema_name text, view_name text, description text, query text)
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  full_name constant text := format('%I.%I', schema_name, view_name);
  existing constant regclass := to_regclass(full_name);
  draft_name constant text := 'i18n."pg-gettext draft"';
  keeps_columns boolean;
  wanted_order text;
  kept_order text;
  unchanged boolean;
begin
  if existing is null then
    execute format('create view %s with (security_invoker = true) as %s', full_name, query);
  else
    -- PostgreSQL replaces a view in place only if its columns stay and new ones come last.
    execute format('create view %s as %s', draft_name, query);
    select
      bool_and((present.atttypid, present.atttypmod, present.attcollation)
        is not distinct from (wanted.atttypid, wanted.atttypmod, wanted.attcollation))
        filter (where present.attnum is not null),
      string_agg(quote_ident(attname), ', ' order by wanted.attnum),
      string_agg(quote_ident(attname), ', ' order by present.attnum, wanted.attnum)
    into keeps_columns, wanted_order, kept_order
    from (select * from pg_attribute where attrelid = existing) as present
    full join (select * from pg_attribute where attrelid = draft_name::regclass) as wanted using (attname);

    if keeps_columns and kept_order <> wanted_order then
      query := format('select %s from (%s) as translated', kept_order, query);
      execute format('drop view %1$s; create view %1$s as %2$s', draft_name, query);
    end if;
    -- Leaving an unchanged view alone spares its readers the lock.
    unchanged := pg_get_viewdef(existing) = pg_get_viewdef(draft_name::regclass)
      and exists (select from pg_class where oid = existing and 'security_invoker=true' = any (reloptions));
    execute format('drop view %s', draft_name);

    if not keeps_columns then
      call i18n.recreate_view(existing, query);
    elsif not unchanged then
      execute format('create or replace view %s with (security_invoker = true) as %s', full_name, query);
    end if;
  end if;

  if coalesce(obj_description(full_name::regclass, 'pg_class'), '') !~ E'\npg-gettext[ :]' then
    execute format('comment on view %s is %L', full_name, description);
  end if;
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock on view %', current_setting('lock_timeout'), full_name
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;

comment on procedure i18n.install_view(text, text, text, text) is
  'pg-gettext: Creates a security_invoker view, or updates it and keeps its grants and the views on it.';
