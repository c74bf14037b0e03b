create or replace function i18n_lib.role_in_effect() returns text
  language sql stable parallel safe
  return coalesce(nullif(current_setting('role'), 'none'), session_user::text) collate "default";

comment on function i18n_lib.role_in_effect() is
  'pg-gettext: The role after set role, else the login. Unlike current_user, never a function''s owner.';
