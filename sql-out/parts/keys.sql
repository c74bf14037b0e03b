-- What perRow, indexed and writable share: the keys of rows, and following a table through migrations.
--
-- Creates  key_text(), and for each column that a trigger reads an empty statistics object. That
--          follows a rename, survives a new type and a restore, and never stands in the way of a drop.
-- Trusts   nothing.

create or replace function i18n.key_text(value anyelement) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp
  set datestyle = 'ISO, YMD'
  set timezone = 'UTC'
  set intervalstyle = 'iso_8601'
  set extra_float_digits = 1
  set bytea_output = 'hex'
  set lc_monetary = 'C'
as 'select value::text';
comment on function i18n.key_text(anyelement) is 'pg-gettext: A key as text, whatever the session''s settings.';

-- The usual key types need no settings, and these are inlined.
create or replace function i18n.key_text(value smallint) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(smallint) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value integer) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(integer) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value bigint) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(bigint) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value text) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(text) is 'pg-gettext: A key as text.';
create or replace function i18n.key_text(value uuid) returns text
  language sql immutable parallel safe return value::text;
comment on function i18n.key_text(uuid) is 'pg-gettext: A key as text.';

create or replace function i18n_lib.parse_key(content text, sample anyelement, out value anyelement)
  language plpgsql stable set search_path = pg_catalog, pg_temp
  set lc_monetary = 'C'
as $$
begin
  perform 'PRAGMA:disable:other_warnings';  -- For plpgsql_check: the implicit conversion is meant.
  value := content;
exception when data_exception or integrity_constraint_violation then
  value := sample;
end
$$;

comment on function i18n_lib.parse_key(text, anyelement) is
  'pg-gettext: The reverse of key_text, in the type of a null sample. Null if the type has no such value.';

create or replace function i18n_lib.same_key(one anyelement, other anyelement) returns boolean
  language sql immutable parallel safe
as 'select one operator(pg_catalog.=) other';

comment on function i18n_lib.same_key(anyelement, anyelement) is
  'pg-gettext: The = of a key''s index. The install adds a variant for each key type of an extension.';

-- Checks that these columns name one row, and makes same_key fit their types.
create procedure i18n_install.prepare_key(relation regclass, key_columns text[])
  language plpgsql
as $$
declare
  key_index pg_index;
  nullable text;
  equality record;
begin
  select * into key_index from pg_index
  where indrelid = relation and indisunique and indimmediate and indisvalid and indpred is null
    and indnkeyatts = cardinality(key_columns)
    and key_columns <@ array(
      select attname::text from pg_attribute
      where attrelid = relation and attnum = any (indkey[:indnkeyatts - 1]))
  order by indisprimary desc limit 1;
  if not found then
    raise exception '(%) is not the primary key of table %', array_to_string(key_columns, ', '), relation
      using errcode = 'invalid_column_reference',
        hint = 'Set "key" to the columns of the primary key or of a unique index. It must not be deferrable.';
  end if;

  if exists (select from pg_inherits join pg_class on oid = inhrelid where inhparent = relation and not relispartition) then
    raise exception 'other tables inherit from table %, so its key may name several rows', relation
      using errcode = 'feature_not_supported', hint = 'Use partitions, or turn perRow, indexed and writable off.';
  end if;

  select string_agg(quote_ident(attname), ', ') into nullable
  from pg_attribute where attrelid = relation and attname = any (key_columns) and not attnotnull;
  if nullable is not null then
    raise exception 'key column % of table % may be null', nullable, relation
      using errcode = 'invalid_column_reference', hint = 'Make it not null, or choose another "key".';
  end if;

  -- Without its own operator, a citext key would be compared as text, and without its index.
  for equality in
    select format('i18n_lib.same_key(one %1$s, other %1$s)', oprleft::regtype) as signature,
      format('operator(%s.%s)', oprnamespace::regnamespace, oprname) as operator
    from pg_opclass as class
    join pg_amop on (amopfamily, amoplefttype, amoprighttype, amopstrategy) = (opcfamily, opcintype, opcintype, 3)
    join pg_operator on pg_operator.oid = amopopr
    where class.oid = any (key_index.indclass) and oprnamespace <> 'pg_catalog'::regnamespace
  loop
    execute format($ddl$
      create or replace function %1$s returns boolean language sql immutable parallel safe return one %2$s other;
      comment on function %1$s is 'pg-gettext: The = of a key''s index.'
    $ddl$, equality.signature, equality.operator);
  end loop;
end
$$;

create or replace function i18n_lib.watched(
  watch text, configured_keys text[], configured_texts text[], out relation regclass, out keys text[], out texts text[])
  language plpgsql stable set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan
as $$
declare
  names text[] := configured_keys || configured_texts;
  marked record;
  present text[] := array_fill(null::text, array[cardinality(names)]);
begin
  for place in 1 .. cardinality(names) loop
    -- The name is the newest, whatever the snapshot.
    select stxrelid, (pg_identify_object_as_address(refclassid, refobjid, refobjsubid)).object_names[3] as name into marked
    from pg_statistic_ext join pg_depend on (classid, objid) = (pg_statistic_ext.tableoid, oid) and refobjsubid > 0
    where (stxname, stxnamespace) = ((watch || '_' || place)::name collate "C", 'i18n_internal'::regnamespace);
    relation := coalesce(marked.stxrelid::regclass, relation);
    present[place] := marked.name;
  end loop;
  names := case when relation is null then names else present end;
  keys := names[:cardinality(configured_keys)];
  texts := names[cardinality(configured_keys) + 1:];
end
$$;

comment on function i18n_lib.watched(text, text[], text[]) is
  'pg-gettext: What the marked table and columns are called now. Null for one that was dropped.';

create or replace function i18n_lib.as_texts(row_name text, columns text[]) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  parts text[];
  name text;
begin
  foreach name in array columns loop
    parts := parts || coalesce('i18n.key_text(' || row_name || '.' || quote_ident(name) || ') collate pg_catalog."C"', 'null');
  end loop;
  return format('(array[%s]::pg_catalog.text[] collate pg_catalog."default")', array_to_string(parts, ', '));
end
$$;

comment on function i18n_lib.as_texts(text, text[]) is 'pg-gettext: SQL for these columns of a row, as an array of texts.';

create or replace function i18n_lib.same_row(one text, other text, columns text[], other_columns text[] default null) returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  parts text[];
begin
  for place in 1 .. coalesce(cardinality(columns), 0) loop
    parts := parts || format('i18n_lib.same_key(%s.%I, %s.%I)', one, columns[place], other, coalesce(other_columns[place], 'key_' || place));
  end loop;
  return array_to_string(parts, ' and ');
end
$$;

comment on function i18n_lib.same_row(text, text, text[], text[]) is
  'pg-gettext: SQL that compares the keys of two rows. The second is by default a stored one, with key_1 and so on.';

-- Puts the marks watch_1, watch_2 and so on upon these columns.
create procedure i18n_install.mark_columns(watch text, relation regclass, columns text[])
  language plpgsql set client_min_messages = warning
as $$
declare
  marked constant record := i18n_lib.watched(watch, '{}', columns);
  mark text;
begin
  for place in 1 .. cardinality(columns) loop
    mark := format('i18n_internal.%I', watch || '_' || place);
    if (marked.relation, marked.texts[place]) is distinct from (relation, columns[place]) then
      call i18n_install.run(format('drop statistics if exists %1$s; create statistics %1$s on (num_nulls(%2$I)) from %3$s;
        alter statistics %1$s set statistics 0', mark, columns[place], relation), 'share update exclusive', relation);
    end if;
    execute format('comment on statistics %s is %L', mark, 'pg-gettext (config): Marks a column that a trigger reads.');
  end loop;
end
$$;

-- Declared immutable so that it is decided when a trigger's condition is planned, and again after any alter.
create or replace function i18n_internal.keeps_names(watch text, relation regclass, columns text[]) returns boolean
  language plpgsql immutable set search_path = pg_catalog, pg_temp
as $$
declare
  marked constant record := i18n_lib.watched(watch, '{}', columns);
begin
  return (marked.relation, marked.texts) is not distinct from (relation, columns);
end
$$;

comment on function i18n_internal.keeps_names(text, regclass, text[]) is
  'pg-gettext: Whether these are still the names of the marked columns.';

-- A partition inherits the row triggers of its table, but not this one.
create procedure i18n_install.watch_truncate(relation regclass, trigger_name text, handler regproc, enabled text default null)
  language plpgsql
as $$
declare
  watched regclass;
begin
  for watched in
    select relation
    union
    select relid from pg_partition_tree(relation) join pg_class on oid = relid where relkind = 'r'
  loop
    call i18n_install.install_trigger(watched, trigger_name, 'before truncate', format('execute function %s()', handler), enabled);
  end loop;
end
$$;

create or replace function i18n_internal.reads_all_rows(relation regclass) returns boolean
  language sql stable set search_path = pg_catalog, pg_temp
  return exists (
    select from pg_class where oid = relation and not row_security_active(oid)
      and has_table_privilege(oid, 'select') and has_table_privilege(oid, 'update') and has_schema_privilege(relnamespace, 'usage'));

comment on function i18n_internal.reads_all_rows(regclass) is 'pg-gettext: Whether a trigger of ours may read and lock the whole table.';

create or replace procedure i18n_internal.run_on_all_rows(relation regclass, statement text)
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  -- Rows that a policy hides from the owner have texts too. No one else sees this change.
  if row_security_active(relation) then
    statement := format('alter table %1$s no force row level security; %2$s; alter table %1$s force row level security',
      relation, statement);
  end if;
  execute statement;
end
$$;

comment on procedure i18n_internal.run_on_all_rows(regclass, text) is
  'pg-gettext: Runs a statement of the owner''s past "force row level security".';

-- Lets a role that may read all tables see only the rows that meet the condition. With null it sees
-- all, which pg_dump asks for, or none where the table stays closed.
create procedure i18n_install.guard(relation regclass, condition text, stays_closed boolean default false)
  language plpgsql set client_min_messages = warning
as $$
declare
  is_closed constant boolean := stays_closed or condition is not null;
  note text;
  wanted_note text;
begin
  if (select relrowsecurity from pg_class where oid = relation) <> is_closed then
    call i18n_install.run(format('alter table %s %s row level security',
      relation, case when is_closed then 'enable' else 'disable' end), 'access exclusive', relation);
  end if;
  -- A digest in the comment tells an unchanged policy, whose readers are spared the lock.
  for is_made in 0 .. 1 loop
    exit when condition is null;
    select obj_description(oid, 'pg_policy'),
      'pg-gettext: ' || left(encode(sha256(convert_to(condition || pg_get_expr(polqual, polrelid), 'UTF8')), 'hex'), 16)
    into note, wanted_note from pg_policy where (polrelid, polname) = (relation, 'visible');
    if is_made = 1 or note = wanted_note then
      execute format('comment on policy visible on %s is %L', relation, wanted_note);
      exit;
    end if;
    call i18n_install.run(format('drop policy if exists visible on %1$s; create policy visible on %1$s for select using (%2$s)',
      relation, condition), 'access exclusive', relation);
  end loop;
end
$$;
