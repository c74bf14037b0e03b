create or replace function i18n.is_subscribed(relation regclass) returns boolean
  language sql stable
  return exists (select from pg_catalog.pg_subscription_rel where srrelid = relation);

comment on function i18n.is_subscribed(regclass) is
  'pg-gettext: Whether logical replication fills this table, so that a local write would collide with it.';

create or replace function i18n.resolves_here() returns boolean
  language plpgsql stable
  set search_path = pg_catalog, pg_temp
as $$
begin
  if current_setting('session_replication_role') <> 'replica' then
    return true;
  end if;
  return not i18n.is_subscribed('i18n.resolved_texts')
    and (i18n.is_subscribed('i18n.i18n_translations') or i18n.is_subscribed('i18n.i18n_curr_lang'));
end
$$;

comment on function i18n.resolves_here() is
  'pg-gettext: False where a subscription or a restore brings the derived tables along.';
