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
