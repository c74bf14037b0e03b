-- Creates a view, or updates it and keeps its grants and the views on it.
create procedure i18n_install.install_view(schema_name text, view_name text, description text, query text,
  options text[] default '{security_invoker=true}')
  language plpgsql
as $$
declare
  full_name constant text := format('%I.%I', schema_name, view_name);
  existing constant regclass := to_regclass(full_name);
  head constant text := concat('view ', full_name, ' with (' || nullif(array_to_string(options, ', '), '') || ')', ' as ');
  note constant text := obj_description(existing, 'pg_class');
  -- Your own text above our mark stays.
  marking constant text := format('comment on view %s is %L', full_name,
    concat_ws(E'\n', nullif(regexp_replace(note, E'(^|\n)pg-gettext[ :].*', ''), ''), description));
  keeps_columns boolean;
  wanted_order text;
  kept_order text;
begin
  if existing is null then
    execute 'create ' || head || query;
  elsif (note ~ '(?n)^pg-gettext[ :]' or pg_get_viewdef(existing) ~ '(_lib[.]text_set|current_text_set|current_indexed_language)[(]'
    or schema_name ~ '^i18n(_lib|_internal)?$' and (select former -> 'objects' ? ('view ' || existing) from i18n_install.state)) is not true
  then
    raise exception 'pg-gettext did not create %, and will not overwrite it', full_name
      using errcode = 'duplicate_object', hint = 'Rename yours, or give the view another name in the config.';
  else
    -- PostgreSQL replaces a view in place only if its columns stay and new ones come last.
    execute 'create view i18n_install.draft as ' || query;
    select
      bool_and((present.atttypid, present.atttypmod, present.attcollation)
        is not distinct from (wanted.atttypid, wanted.atttypmod, wanted.attcollation))
        filter (where present.attnum is not null),
      string_agg(quote_ident(attname), ', ' order by wanted.attnum),
      string_agg(quote_ident(attname), ', ' order by present.attnum, wanted.attnum)
    into keeps_columns, wanted_order, kept_order
    from (select * from pg_attribute where attrelid = existing) as present
    full join (select * from pg_attribute where attrelid = to_regclass('i18n_install.draft')) as wanted using (attname);

    if keeps_columns and kept_order <> wanted_order then
      query := format('select %s from (%s) as translated', kept_order, query);
      execute 'drop view i18n_install.draft; create view i18n_install.draft as ' || query;
    end if;
    -- Leaving an unchanged view alone spares its readers the lock.
    if not keeps_columns then
      query := query || '; ' || i18n_install.restoration(existing, to_regclass('i18n_install.draft'));
      execute marking;
      call i18n_install.drop_own_objects(array[existing::oid]);
      execute 'create ' || head || query;
    elsif pg_get_viewdef(existing) <> pg_get_viewdef(to_regclass('i18n_install.draft'))
      or (select coalesce(reloptions, '{}') <> options from pg_class where oid = existing)
    then
      call i18n_install.run('create or replace ' || head || query, 'access exclusive', existing);
    end if;
    drop view i18n_install.draft;
  end if;
  execute marking;
exception when dependent_objects_still_exist then
  raise exception E'view % loses or changes a column, and others depend on it:\n%', full_name, sqlerrm
    using errcode = 'dependent_objects_still_exist',
      hint = 'Drop these, run this file, and create them again. Or keep the column in the config.';
end
$$;
