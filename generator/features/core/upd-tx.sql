create or replace function i18n.register_translated(orig text, context text) returns void
  language plpgsql
  set search_path = pg_catalog, pg_temp
  set lock_timeout = '100ms'
as $$
begin
  -- The caller has the writers' turn. Another transaction that is registering this key may want
  -- that turn next, so the key is left to it as soon as anybody waits for us.
  for attempt in 1 .. 100 loop
    begin
      perform i18n.register_key(orig, context);
      return;
    exception when lock_not_available then
      exit when exists (select from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid)));
    end;
  end loop;
end
$$;

comment on function i18n.register_translated(text, text) is
  'pg-gettext: Registers the key of a translation that was just written, without risking a deadlock.';

create or replace function i18n.upd_tx(lang text, orig text, trans text, context text) returns boolean
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
begin
  if upd_tx.lang is null then
    raise exception 'no language was given or chosen for the translation of %', quote_nullable(left(upd_tx.orig, 100))
      using errcode = 'null_value_not_allowed',
        hint = 'Pass one as the first argument, or call i18n.force_curr_lang() first.';
  end if;
  if coalesce(upd_tx.orig, '') = '' then
    raise exception 'the source string of a translation is null or empty'
      using errcode = 'invalid_parameter_value';
  end if;
  if coalesce(upd_tx.trans, '') = '' then
    return false;
  end if;
  insert into i18n.i18n_translations as own (lang, orig, trans, context)
  values (upd_tx.lang, upd_tx.orig, upd_tx.trans, upd_tx.context)
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = false
  where own.trans <> excluded.trans or own.fuzzy;
  perform i18n.register_translated(upd_tx.orig, upd_tx.context);
  return true;
end
$$;

comment on function i18n.upd_tx(text, text, text, text) is
  'pg-gettext: Registers a string in a context and stores its translation. A blank stores nothing, and gives false.';

create or replace function i18n.upd_tx(lang text, orig text, trans text) returns boolean
  language sql return i18n.upd_tx(lang, orig, trans, '');

comment on function i18n.upd_tx(text, text, text) is 'pg-gettext: Registers a string and stores its translation.';

create or replace function i18n.upd_tx(orig text, trans text) returns boolean
  language sql return i18n.upd_tx(i18n.current_language(), orig, trans, '');

comment on function i18n.upd_tx(text, text) is
  'pg-gettext: Registers a string and stores its translation in your language.';
