do $$
declare
  names text;
begin
  select string_agg(id::regprocedure::text, ', ') into names
  from i18n_install.own_objects, i18n_install.state where id = any (foreign_objects);
  if names is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', names
      using errcode = 'duplicate_object', hint = 'Rename yours. If it is public._, you can also turn publicWrappers off.';
  end if;
end
$$;
