create or replace function i18n.register_key(orig text, context text default '', plural text default null)
  returns text
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
declare
  wanted constant bytea := i18n.entry_key(coalesce(register_key.context, ''), register_key.orig);
begin
  -- With readersRegister, project.sql makes this function run as the owner.
  if coalesce(register_key.orig, '') = '' or not has_table_privilege('i18n.i18n_keys', 'insert') or exists (
    select from i18n.i18n_keys
    where i18n.entry_key(context, orig) = wanted and (plural is not null or register_key.plural is null)
  ) then
    return register_key.orig;
  elsif current_setting('transaction_read_only')::boolean then
    raise notice 'the transaction is read-only, so % was not registered', quote_literal(left(register_key.orig, 100));
    return register_key.orig;
  end if;
  perform i18n.lock_strings(array[register_key.orig], array[register_key.context]);
  insert into i18n.i18n_keys as known (orig, context, plural)
  values (register_key.orig, coalesce(register_key.context, ''), register_key.plural)
  on conflict (i18n.entry_key(context, orig)) do update set plural = excluded.plural
  where known.plural is null and excluded.plural is not null;
  return register_key.orig;
end
$$;

comment on function i18n.register_key(text, text, text) is
  'pg-gettext: Registers a string, with its context and plural, and returns it unchanged.';

create or replace function i18n.i18n(orig text) returns text
  language sql return i18n.register_key(orig);

comment on function i18n.i18n(text) is 'pg-gettext: Registers a string and returns it unchanged.';
