create or replace function i18n_internal.follow_row_texts(watch text, table_path text[], keys text[], texts text[],
  event text, fired_on regclass, old_row anyelement, new_row anyelement) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  watched constant record := i18n_lib.watched(watch, keys, texts);
  in_partition constant boolean := fired_on <> coalesce(watched.relation, fired_on);
  old_key text[];
  new_key text[];
  old_texts text[];
  new_texts text[];
  old_refs text[];
  new_refs text[];
  is_taken boolean;
begin
  -- A row_ref keeps the names of the config until the next install.
  if event = 'BEFORE TRUNCATE STATEMENT' and not in_partition then
    perform i18n_internal.move_rows(array(
      select i18n_internal.row_refs(left(i18n.row_ref(variadic table_path || name), -1) || ',') from unnest(texts) as name));
    return;
  elsif array_position(watched.keys, null) is not null then
    return;
  elsif event = 'BEFORE TRUNCATE STATEMENT' then
    if watched.relation in (select pg_partition_ancestors(fired_on)) and has_table_privilege(fired_on, 'select') then
      execute format('select i18n_internal.move_rows(array(select i18n_internal.row_refs(''row:'') intersect
        select i18n.row_ref(variadic $1 || listed.name || %s) from %s as source, unnest($2) as listed (name)))',
        i18n_lib.as_texts('source', watched.keys), fired_on) using table_path, texts;
    end if;
    return;
  end if;

  execute format('select %s, %s, %s, %s', i18n_lib.as_texts('($1)', watched.keys), i18n_lib.as_texts('($2)', watched.keys),
    i18n_lib.as_texts('($1)', watched.texts), i18n_lib.as_texts('($2)', watched.texts))
  into old_key, new_key, old_texts, new_texts using old_row, new_row;
  select array_agg(i18n.row_ref(variadic table_path || name || old_key)), array_agg(i18n.row_ref(variadic table_path || name || new_key))
  into old_refs, new_refs from unnest(texts) as name;
  -- An old snapshot would miss a text that the row has got since.
  if old_key <> new_key and current_setting('transaction_isolation') not like 'read %' then
    perform i18n_internal.claim('rows', old_refs, exclusive => true);
  end if;

  if event = 'AFTER DELETE ROW' then
    -- A move to another partition counts as a delete, and another row may have the key by now.
    if in_partition and i18n_internal.reads_all_rows(watched.relation) then
      execute format('select true from %s as source where %s', watched.relation,
        i18n_lib.same_row('source', '($1)', watched.keys, watched.keys)) into is_taken using old_row;
    end if;
    perform i18n_internal.move_rows(old_refs) where is_taken is null;
    return;
  end if;

  -- A row that moves to another partition fires no trigger after update, so there it is done before.
  if old_key <> new_key and (event = 'BEFORE UPDATE ROW' or not in_partition) then
    perform i18n_internal.move_rows(old_refs, new_refs);
  end if;
  for place in 1 .. cardinality(texts) loop
    continue when event <> 'AFTER UPDATE ROW' or not exists (
      select from i18n_internal.renamed_sources
      where (names, digest) = (table_path || texts[place], i18n.entry_key(old_texts[place], new_texts[place])));
    update i18n.i18n_row_translations set orig = new_texts[place] where row_ref = new_refs[place] and orig = old_texts[place];
  end loop;
end
$$;

comment on function i18n_internal.follow_row_texts(text, text[], text[], text[], text, regclass, anyelement, anyelement) is
  'pg-gettext: Lets a row''s translations follow its key and a corrected source, and go with the row.';

create procedure i18n_install.watch_rows(watch text, relation regclass, keys text[], texts text[])
  language plpgsql
as $$
declare
  handler constant regproc := format('i18n_internal.%I', watch || '_follow');
  action constant text := format('for each row execute function %s()', handler);
begin
  call i18n_install.mark_columns(watch, relation, keys || texts);
  call i18n_install.install_trigger(relation, 'i18n_row_changed', 'after update or delete', action);
  if (select relkind from pg_class where oid = relation) = 'p' then
    call i18n_install.install_trigger(relation, 'zz_i18n_row_key', 'before update', action);
  end if;
  call i18n_install.watch_truncate(relation, 'i18n_row_truncated', handler);

  -- For the next install, which has to know what the row_refs mean.
  update i18n_install.state set wanted = jsonb_set(wanted, '{rows}', wanted -> 'rows' || (
    select jsonb_agg(jsonb_build_object('table_schema', path[1], 'table_name', path[2], 'column_name', name,
      'key_columns', keys, 'key_types', i18n_install.types_of(relation, keys), 'watch', watch, 'place', place))
    from unnest(texts) with ordinality as listed (name, place), parse_ident(relation::text) as path)) where true;
end
$$;
