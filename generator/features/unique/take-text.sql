do $$
begin
  if to_regclass('i18n_internal.unique_texts') is null then
    create table i18n_internal.unique_texts (digest bytea primary key, writer xid8);
  end if;
end
$$;

call i18n_install.comment_on('i18n_internal.unique_texts',
  'pg-gettext (config): Derived. A digest of each text that a unique column has held, for its writers to lock.');

create or replace function i18n_internal.unique_digest(store text, place integer, lang text, content text) returns bytea
  language sql stable
  return substr(sha256(convert_to(store || ' ' || place::text || ' ' || (lang collate "C") || ' ' || content, getdatabaseencoding())), 1, 16);

comment on function i18n_internal.unique_digest(text, integer, text, text) is 'pg-gettext: Stands for a text of one column and language.';

create or replace function i18n_internal.take_text(wanted bytea) returns boolean
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  insert into i18n_internal.unique_texts values (wanted, pg_current_xact_id()) on conflict do nothing;
  if found then
    -- In serializable, looking for a text that is new would make unrelated inserts fail each other.
    return current_setting('transaction_isolation') <> 'serializable';
  end if;
  -- A write, not a mere lock: in repeatable read, a writer with an outdated snapshot must fail.
  insert into i18n_internal.unique_texts as held values (wanted, pg_current_xact_id())
  on conflict (digest) do update set writer = excluded.writer where held.writer is distinct from excluded.writer;
  return true;
end
$$;

comment on function i18n_internal.take_text(bytea) is 'pg-gettext: Locks a text, and says whether to look for another row with it.';
