create function i18n_install.types_of(relation regclass, columns text[]) returns text[]
  language sql stable
  return array(
    select format_type(atttypid, atttypmod) from unnest(columns) with ordinality as listed (name, place)
    left join pg_attribute on (attrelid, attname) = (relation, name) order by place);

-- Rewrites the row_refs after a table or column has got another name, or the table another key.
create procedure i18n_install.move_row_texts()
  language plpgsql
as $$
declare
  former_rows constant jsonb := (
    select coalesce(wanted -> 'rows', jsonb_path_query_array(former_columns, '$[*] ? (@.per_row == true)')) from i18n_install.state);
  refs_stay constant boolean := coalesce(nullif(current_setting('i18n.keep_row_refs', true), '')::boolean, false)
    or 'i18n.i18n_row_translations'::regclass in (select srrelid from pg_subscription_rel);
  was record;
  marked record;
  now record;
  old_keys text[];
  prefix text;
  problem text;
  waiting jsonb := '[]';
  mark text;
  statement text;
  condition text;
begin
  create unlogged table i18n_install.moved (old_ref text collate "C" primary key, new_ref text);
  for was in
    select distinct * from jsonb_to_recordset(former_rows)
      as (table_schema text, table_name text, column_name text, key_columns text[], key_types text[], watch text, place integer)
  loop
    prefix := left(i18n.row_ref(was.table_schema, was.table_name, was.column_name), -1) || ',';
    continue when not exists (select from i18n_internal.row_refs(prefix));
    marked := i18n_lib.watched(was.watch, was.key_columns, array_fill(was.column_name, array[coalesce(was.place, 1)]));

    -- The marked column, whatever it is called now. Else the one that has taken its name.
    select declared.*, relation, left(i18n.row_ref(table_schema, table_name, column_name), -1) || ',' as prefix into now
    from i18n.v_declared_columns as declared, cast(format('%I.%I', table_schema, table_name) as regclass) as relation,
      coalesce(relation = marked.relation and column_name = marked.texts[was.place], false) as is_marked
    where per_row and (is_marked or (table_schema, table_name, column_name) = (was.table_schema, was.table_name, was.column_name))
    order by is_marked desc limit 1;

    if not found then
      -- It is no longer perRow. Its texts wait, and its marks stay for them.
      waiting := waiting || to_jsonb(was);
      for mark in select stxname from pg_statistic_ext where stxname ~ ('^' || was.watch || '_[0-9]+$') loop
        execute format('comment on statistics i18n_internal.%I is %L', mark, 'pg-gettext (config): Marks a column for waiting texts.');
      end loop;
      problem := case
        when marked.texts[was.place] is distinct from was.column_name and marked.texts[was.place] is not null then null
        when i18n_install.types_of(to_regclass(format('%I.%I', was.table_schema, was.table_name)), array[was.column_name]) = '{null}'
          and exists (
            select table_schema, table_name, column_name from i18n.v_declared_columns where per_row
            except select * from jsonb_to_recordset(former_rows) as (table_schema text, table_name text, column_name text))
          and (select former_columns from i18n_install.state) @> jsonb_build_array(to_jsonb(was) - '{key_types,watch,place}'::text[])
        then 'that column is gone, and another has become perRow' end;
    else
      old_keys := case when now.relation = marked.relation then marked.keys else was.key_columns end;
      if array_position(i18n_install.types_of(now.relation, old_keys), null) is not null then
        problem := format('their key (%s) is gone', array_to_string(was.key_columns, ', '));
      elsif old_keys <> now.key_columns or was.key_types <> i18n_install.types_of(now.relation, old_keys) then
        statement := format('insert into i18n_install.moved
          select old_ref, (select i18n.row_ref(variadic %L::text[] || %s) from %s as source where %s)
          from i18n_internal.row_refs(%L) as old (old_ref)',
          array[now.table_schema, now.table_name, now.column_name], i18n_lib.as_texts('source', now.key_columns), now.relation,
          (select string_agg(format('i18n_lib.same_key(source.%1$I, i18n_lib.parse_key((i18n.row_ref_parts(old.old_ref))[%2$s], (null::%3$s).%1$I))',
            name, place + 3, now.relation), ' and ') from unnest(old_keys) with ordinality as part (name, place)), prefix);
        call i18n_internal.run_on_all_rows(now.relation, statement);
        select format('no row has the old key of %s', min(old_ref)) into problem from i18n_install.moved
        where new_ref is null and starts_with(old_ref, prefix) and old_ref in (select row_ref from i18n.i18n_row_translations)
        having count(*) > 0;
      end if;
      if problem is not null and refs_stay then
        delete from i18n_install.moved where starts_with(old_ref, prefix);
      end if;
      insert into i18n_install.moved
      select row_ref, now.prefix || substr(row_ref, length(prefix) + 1) from i18n_internal.row_refs(prefix) as row_ref
      where now.prefix <> prefix on conflict do nothing;
    end if;

    if problem is not null and not exists (select from i18n.i18n_row_translations where starts_with(row_ref, prefix)) then
      -- Only a history is left, of rows that nobody can name any more.
      insert into i18n_install.moved select i18n_internal.row_refs(prefix) on conflict (old_ref) do update set new_ref = null;
    elsif problem is not null and not refs_stay then
      raise exception 'cannot tell which rows the translations of %.%.% belong to: %',
        quote_ident(was.table_schema), quote_ident(was.table_name), quote_ident(was.column_name), problem
        using errcode = 'object_not_in_prerequisite_state', hint = format('Nothing was changed. Delete the texts that belong to no row: '
          'they are among "select * from i18n.i18n_row_translations where starts_with(row_ref, %L)". Or update their row_ref to the new '
          'names and key values, and run "set i18n.keep_row_refs = on" and this file in one session.', prefix);
    end if;
    problem := null;
  end loop;

  -- Deleted first and inserted then, because the old and the new row_refs may overlap.
  if 'i18n.i18n_row_translations'::regclass not in (select srrelid from pg_subscription_rel)
    and exists (select from i18n_install.moved where old_ref is distinct from new_ref)
  then
    set local i18n.following_rows = 'on';
    with gone as (
      delete from i18n.i18n_row_translations using i18n_install.moved where row_ref = old_ref and old_ref <> new_ref
      returning new_ref, lang, orig, trans, fuzzy)
    insert into i18n.i18n_row_translations select * from gone order by 1;
    set local i18n.following_rows = '';
    if to_regclass('i18n.i18n_row_history') is not null then
      delete from i18n.i18n_row_history using i18n_install.moved where row_ref = old_ref and new_ref is null;
      update i18n.i18n_row_history set row_ref = new_ref from i18n_install.moved where row_ref = old_ref and old_ref <> new_ref;
    end if;
  end if;
  drop table i18n_install.moved;
  update i18n_install.state set wanted = jsonb_set(wanted, '{rows}', waiting) where true;

  -- Row-level security here follows that of your tables, and stays for texts that wait.
  if exists (
    select from i18n.v_declared_columns join pg_class on oid = to_regclass(format('%I.%I', table_schema, table_name))
    where per_row and relrowsecurity
  ) or waiting <> '[]' and (select relrowsecurity from pg_class where oid = 'i18n.i18n_row_translations'::regclass) then
    condition := 'i18n.row_source(row_ref) is not null';
  end if;
  call i18n_install.guard('i18n.i18n_row_translations', condition);
  if to_regclass('i18n.i18n_row_history') is not null then
    call i18n_install.guard('i18n.i18n_row_history', condition);
  end if;
end
$$;
