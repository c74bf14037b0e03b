create or replace procedure i18n.rebuild()
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  built_sets text[];
  checked_set text;
begin
  lock table i18n.i18n_translations, i18n.i18n_curr_lang in share row exclusive mode;
  built_sets := i18n.refresh_routes();

  for checked_set in
    select distinct text_set from i18n.language_routes where text_set <> all (built_sets)
  loop
    perform from i18n.resolve_text_set(checked_set) as wanted
    full join (select * from i18n.resolved_texts where text_set = checked_set) as present
      using (context_key, orig_key)
    where (wanted.lang, wanted.trans) is distinct from (present.lang, present.trans)
    limit 1;
    if found then
      delete from i18n.resolved_texts where text_set = checked_set;
      insert into i18n.resolved_texts select * from i18n.resolve_text_set(checked_set);
    end if;
  end loop;

  delete from i18n.role_routes as stored
  where (stored.db_user, stored.lang) not in (select db_user::text, lang from i18n.i18n_curr_lang)
    or stored.text_set is distinct from (i18n.route_for(stored.lang)).text_set;
  insert into i18n.role_routes
  select chosen.db_user, chosen.lang, route.*
  from i18n.i18n_curr_lang as chosen, i18n.route_for(chosen.lang) as route
  on conflict do nothing;
end
$$;

comment on procedure i18n.rebuild() is
  'pg-gettext: Corrects the derived tables after writes that went past the triggers. Writes only what differs.';
