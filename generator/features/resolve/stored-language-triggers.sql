create or replace function i18n.after_stored_language_change() returns trigger
  language plpgsql security definer
  set search_path = pg_catalog, pg_temp
as $$
declare
  wanted i18n.language_routes;
  held i18n.language_routes;
begin
  if not i18n.resolves_here() then
    return null;
  end if;
  delete from i18n.role_routes where db_user = old.db_user::text or tg_op = 'TRUNCATE';
  if new.db_user is not null then
    wanted := i18n.route_for(new.lang);
    -- While the routes are changing, go without one rather than wait.
    select * into held from i18n.language_routes
    where (lang, text_set) = (wanted.lang, wanted.text_set)
    for key share skip locked;
    insert into i18n.role_routes values (new.db_user, new.lang, held.lang, held.text_set)
    on conflict (db_user) do update
    set (lang, route, text_set) = (excluded.lang, excluded.route, excluded.text_set);
  end if;
  return null;
end
$$;

comment on function i18n.after_stored_language_change() is
  'pg-gettext: Carries a change of i18n_curr_lang into role_routes.';

create or replace trigger route after insert or update or delete on i18n.i18n_curr_lang
  for each row execute function i18n.after_stored_language_change();
create or replace trigger route_truncated after truncate on i18n.i18n_curr_lang
  for each statement execute function i18n.after_stored_language_change();
alter table i18n.i18n_curr_lang
  enable always trigger route,
  enable always trigger route_truncated;
