create or replace function i18n.current_text_set() returns text
  language plpgsql stable parallel safe
as $$
declare
  tag pg_catalog.text := pg_catalog.current_setting('i18n.lang', true);
  found_set pg_catalog.text;
begin
  if (tag operator(pg_catalog.<>) '') is not true then
    select stored.lang, stored.text_set into tag, found_set
    from i18n.role_routes as stored
    where i18n.prefer_index(stored.db_user) operator(pg_catalog.=) i18n.role_in_effect();
  end if;
  return coalesce(found_set, i18n.text_set_for(tag));
end
$$;

comment on function i18n.current_text_set() is
  'pg-gettext: The set of resolved_texts that this reader gets. A view asks once per statement.';
