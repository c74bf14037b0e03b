-- On a logical subscriber, the publisher's install does this for the tables that it sends.
do $$
begin
  if not i18n.is_subscribed('i18n.resolved_texts') then
    call i18n.rebuild();
  end if;
  if not i18n.is_subscribed('i18n.i18n_keys') then
    perform i18n.collect();
  end if;
  notify i18n_catalog;
end
$$;
