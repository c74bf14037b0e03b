do $$
declare
  overwritten constant text := (
    select string_agg(id::regprocedure::text, ', ') from i18n_install.own_objects, i18n_install.state where id = any (foreign_objects));
begin
  if overwritten is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', overwritten
      using errcode = 'duplicate_object', hint = 'Rename yours. If it is public._, you can also turn publicWrappers off.';
  end if;

  {{dropRoutines}}
  drop view i18n_install.untouched, i18n_install.own_objects;
  drop table i18n_install.state, i18n_install.earlier;
  drop schema i18n_install;

  -- A migration may go on in this transaction, and should find its own settings again.
  perform set_config(name, current_setting('i18n.outer_' || name), true)
  from unnest('{search_path,lock_timeout,role,jit,quote_all_identifiers}'::pg_catalog.text[]) as name
  where current_setting('i18n.outer_' || name, true) <> '';
end
$$;
