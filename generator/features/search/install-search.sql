-- Each store has one index for all its languages. The digest in its comment has it made anew when
-- the rules for words change, or PostgreSQL's major version and with it the stemmers.
create procedure i18n_install.install_search()
  language plpgsql
as $$
declare
  rules constant text := (
    select left(encode(sha256(convert_to(string_agg(coalesce(pg_get_function_sqlbody(oid), prosrc), '' order by proname), 'UTF8')), 'hex'), 12)
    from pg_proc where pronamespace = 'i18n_lib'::regnamespace
      and proname in ('lower_case', 'unaccented', 'words', 'stemmer', 'stems', 'search_vector'));
  listed record;
begin
  for listed in select key as store, value ->> 'vector' as vector from jsonb_each(i18n_lib.searched_stores()) loop
    call i18n_install.install_index(format('i18n_internal.%I', listed.store)::regclass, listed.store || '_search', format(
      'using gin (%s) with (fastupdate = off) /* %s, PostgreSQL %s */', listed.vector, rules, current_setting('server_version_num')::integer / 10000));
  end loop;
end
$$;
