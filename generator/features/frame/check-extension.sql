if exists (select from pg_extension where extname = 'pg_gettext' and extversion <> {{package}}) then
  raise exception 'extension pg_gettext has version %, and this file is from version %',
    (select extversion from pg_extension where extname = 'pg_gettext'), {{package}}
    using errcode = 'object_not_in_prerequisite_state', hint = 'Run "alter extension pg_gettext update" first.';
end if;
