create or replace function i18n_lib.blanks() returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  blanks text := E' \t\n\r\f' || chr(11);
  blank text;
begin
  -- In UTF-8: U+0085, U+00A0, U+1680, U+2000 to U+200B, U+2028, U+2029, U+202F, U+205F, U+2060, U+3000, U+FEFF.
  foreach blank in array '{c285, c2a0, e19a80, e28080, e28081, e28082, e28083, e28084, e28085, e28086, e28087, e28088,
    e28089, e2808a, e2808b, e280a8, e280a9, e280af, e2819f, e281a0, e38080, efbbbf}'::text[]
  loop
    -- There, a byte of a blank may as well be part of a letter.
    exit when getdatabaseencoding() = 'SQL_ASCII';
    begin
      blanks := blanks || convert_from(decode(blank, 'hex'), 'UTF8');
    exception when untranslatable_character or undefined_function then null;
    end;
  end loop;
  return blanks;
end
$$;

comment on function i18n_lib.blanks() is 'pg-gettext: The white space that this database''s encoding has.';

-- PostgreSQL can normalize only in UTF8.
call i18n_install.install_view('i18n', 'v_similar_sources',
  'pg-gettext: The source strings that differ only in Unicode form or outer white space. Those of a group share plain.', $view$
  with sources as materialized (
    select context, orig, key_id,
      case when octet_length(orig) > length(orig) and getdatabaseencoding() = 'UTF8' then normalize(trimmed, nfc) else trimmed end as plain
    from i18n.v_sources, btrim(orig, (select i18n_lib.blanks())) as trimmed
  )
  select context, orig, plain, key_id
  from (
    select *, count(*) over (partition by context, plain) as spellings from sources
    where (context, plain) in (select context, plain from sources where plain <> orig)
  ) as grouped
  where spellings > 1
$view$);
