-- Last, because a writer who registers the same new string has to wait for it.
do $$
begin
  if 'i18n.i18n_keys'::regclass not in (select srrelid from pg_subscription_rel) then
    call i18n_install.run('select i18n.collect()', 'share row exclusive', 'i18n.i18n_keys');
  end if;
end
$$;
