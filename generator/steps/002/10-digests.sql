-- A digest is taken of UTF-8, and a length counts characters, so that both survive a change of encoding.
create or replace function i18n.entry_key(context text, orig text) returns bytea
  language plpgsql immutable strict parallel safe cost 20
as $$
declare
  target constant pg_catalog.name := case
    when pg_catalog.getdatabaseencoding() operator(pg_catalog.=) 'SQL_ASCII' then 'SQL_ASCII' else 'UTF8' end;
begin
  return pg_catalog.sha256(pg_catalog.convert_to(context, target)
    operator(pg_catalog.||) pg_catalog.decode('00', 'hex') operator(pg_catalog.||) pg_catalog.convert_to(orig, target));
end
$$;

create or replace function i18n.lookup_key(content text) returns text
  language sql immutable parallel safe
  return case
    when octet_length(content) <= 256 or length(content) <= 256 then content
    else left(content, 200) || encode(i18n.entry_key('', content), 'hex')
  end;

-- Made anew, because sessions cache an index's expression, and not even reindex makes them forget it.
drop index if exists i18n.i18n_keys_entry, i18n.i18n_translations_entry, i18n.i18n_keys_context;
create unique index i18n_keys_entry on i18n.i18n_keys (i18n.entry_key(context, orig));
create unique index i18n_translations_entry on i18n.i18n_translations (lang, i18n.entry_key(context, orig));
create index i18n_keys_context on i18n.i18n_keys (i18n.lookup_key(context), id) where context <> '';
