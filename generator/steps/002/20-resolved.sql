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
