do $$
declare
  names text;
begin
  select string_agg(name, ', ') into names from unnest(array['public._(text)', 'public._(text, text)']) as name
  where to_regprocedure(name) is not null and to_regprocedure(name) not in (select id from i18n_install.own_objects);
  if names is not null then
    raise exception 'pg-gettext did not create %, and will not overwrite it', names
      using errcode = 'duplicate_object', hint = 'Rename yours, or turn publicWrappers off in the config.';
  end if;
end
$$;
