create or replace function i18n.own_objects()
  returns table (kind text, identity text, object_id oid, from_config boolean)
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  select described.type, described.identity, note.objoid,
    note.description ~ '(?n)^pg-gettext [(]config[)]: '
  from pg_description as note
  join (
    select tableoid, oid, relowner from pg_class where relpersistence <> 't'
    union all
    select tableoid, oid, proowner from pg_proc
    union all
    select tableoid, oid, nspowner from pg_namespace
  ) as owned (catalog, id, owner) on (owned.catalog, owned.id) = (note.classoid, note.objoid)
  cross join pg_identify_object(note.classoid, note.objoid, 0) as described
  where note.objsubid = 0
    and note.description ~ '(?n)^pg-gettext( [(]config[)])?: '
    and pg_has_role(owned.owner, 'usage')
$$;

comment on function i18n.own_objects() is
  'pg-gettext: The schemas, relations and routines that the install made, known by their comments.';

create or replace function i18n.user_attachments(relation regclass) returns text
  language sql stable
  set search_path = pg_catalog, pg_temp
as $$
  select string_agg(pg_describe_object(catalog, id, 0), ', ')
  from (
    select tableoid, oid from pg_trigger
    where tgrelid = relation and not tgisinternal
      and tgfoid not in (select object_id from i18n.own_objects() where kind = 'function')
    union all
    select tableoid, oid from pg_rewrite where ev_class = relation and rulename <> '_RETURN'
  ) as attached (catalog, id)
$$;

comment on function i18n.user_attachments(regclass) is
  'pg-gettext: Names the triggers and rules of others that a drop of the relation would take along.';
