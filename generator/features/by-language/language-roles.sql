create or replace function i18n_lib.language_roles() returns text[]
  language sql immutable parallel safe
  return array[
    {{pairs}}];

comment on function i18n_lib.language_roles() is 'pg-gettext (config): Pairs of a language and its role. * stands for all.';
