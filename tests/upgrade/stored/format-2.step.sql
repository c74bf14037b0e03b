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

-- With the source text first, a probe mostly compares one column.
alter table i18n.resolved_texts drop constraint resolved_texts_pkey, add primary key (orig_key, text_set, context_key);

alter table i18n.role_routes drop constraint role_routes_route_text_set_fkey;
alter table i18n.language_routes drop constraint language_routes_lang_text_set_key;
drop index i18n.language_routes_lookup;
comment on table i18n.role_routes is 'pg-gettext (config): Format 1 only.';
comment on table i18n.catalog_lock is 'pg-gettext (config): Format 1 only.';
comment on function i18n.prefer_index(text) is 'pg-gettext: Format 1 only.';

-- The triggers of format 1 go from our tables now, and get a mark elsewhere.
execute (
  select coalesce(string_agg(format(case when relnamespace = 'i18n'::regnamespace
      then 'drop trigger %I on %s' else 'comment on trigger %I on %s is ''pg-gettext: Format 1 only.'''
    end, tgname, tgrelid::regclass), '; '), '')
  from pg_trigger join pg_class on pg_class.oid = tgrelid join pg_proc on pg_proc.oid = tgfoid
  where tgparentid = 0 and proname !~ '^gnumed_' and pronamespace in ('i18n'::regnamespace, 'i18n_internal'::regnamespace)
    and tgfoid <> all (select unnest(foreign_objects) from i18n_install.state));

create unlogged table i18n_internal.string_locks (
  string bigint primary key,
  writer xid8 not null
) with (fillfactor = 70);

create unlogged table i18n_internal.claims (
  subject int8range not null,
  sharers int8multirange not null,
  holders int8multirange not null,
  exclude using gist (subject with &&, sharers with &&, holders with &&)
);