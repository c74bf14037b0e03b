-- {{mark}}
--
-- Run it with pg_prove, as the role that installed pg-gettext. It rolls back all that it does.
set client_encoding = 'UTF8';
begin isolation level read committed, read write;
set local lock_timeout = {{lockTimeout}};
set local i18n.defer_unique = on;  -- Taking a translation away may make two rows read the same.

do $$
begin
  if to_regprocedure('plan(integer)') is null then
    set local client_min_messages = warning;
    create extension if not exists pgtap;
    perform set_config('search_path', concat_ws(', ', nullif(current_setting('search_path'), ''), extnamespace::regnamespace), true)
    from pg_extension where extname = 'pgtap';
  end if;
end
$$;
