do $$
declare
  found_version constant text := (select extversion from pg_extension where extname = 'pg_gettext');
begin
  if found_version <> {{package}} then
    raise exception 'extension pg_gettext has version %, and this file is from version %', found_version, {{package}}
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Generate both with one version, and run "alter extension pg_gettext update" first.';
  end if;
end
$$;
