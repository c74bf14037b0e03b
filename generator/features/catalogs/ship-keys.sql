call i18n_install.comment_on('i18n.i18n_keys', column_name => 'context', note => 'Empty for no context.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'plural', note => 'The plural of the source string, if it has one.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'locations', note => 'Where the string is used.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'flags', note => 'gettext flags such as c-format.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'comment', note => 'A note from the developers to the translators.');
call i18n_install.comment_on('i18n.i18n_shipped_keys', column_name => 'entry', note => 'i18n.entry_key(context, orig).');
call i18n_install.comment_on('i18n.i18n_shipped_keys', column_name => 'owned',
  note => 'The key is here only because a source file marks it, and goes when the mark does.');

create or replace function i18n.ship_keys(keys jsonb) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set jit = off
as $$
begin
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_keys'::regclass, 'i18n.i18n_shipped_keys'::regclass)) then
    raise notice 'i18n.i18n_keys was left to the publisher of this subscription';
    return;
  end if;

  perform i18n.lock_strings(array_agg(orig), array_agg(context)) from jsonb_to_recordset(keys) as given (context text, orig text);

  -- The values of declared columns are left to collect(), as each database has its own rows.
  with compared as materialized (
    select given.*, keyed.entry, known.id, shipped as former, shipped.entry is null as is_new,
      given.origin = 'source' and coalesce(shipped.owned, known.id is null) as owned,
      case when known.plural is distinct from shipped.plural then known.plural else given.plural end as next_plural,
      case when known.comment is distinct from shipped.comment then known.comment else given.comment end as next_comment,
      case when known.flags is distinct from shipped.flags then known.flags else given.flags end as next_flags,
      case when known.locations is distinct from shipped.locations then known.locations else given.locations end
        as next_locations
    from (
      -- A string of a source file always has locations, if only none: v_unused_keys tells it by that.
      select origin, context, orig, plural, comment, flags,
        coalesce(locations, case when origin = 'source' then '{}'::text[] end) as locations
      from jsonb_to_recordset(keys)
        as listed (origin text, context text, orig text, plural text, comment text, locations text[], flags text[])
    ) as given
    cross join i18n.entry_key(given.context, given.orig) as keyed (entry)
    left join i18n.i18n_keys as known on i18n.entry_key(known.context, known.orig) = keyed.entry
    left join i18n.i18n_shipped_keys as shipped on shipped.entry = keyed.entry
    where given.origin <> 'column'
  ), added as (
    insert into i18n.i18n_keys (context, orig, plural, comment, locations, flags)
    select context, orig, plural, comment, locations, flags from compared where id is null and is_new
    on conflict do nothing
  ), described as (
    update i18n.i18n_keys as known
    set plural = next_plural, comment = next_comment, locations = next_locations, flags = next_flags
    from compared
    where known.id = compared.id
      and (known.plural, known.comment, known.locations, known.flags)
        is distinct from (next_plural, next_comment, next_locations, next_flags)
  )
  insert into i18n.i18n_shipped_keys (entry, owned, plural, comment, locations, flags)
  select entry, owned, plural, comment, locations, flags from compared
  where former is distinct from (entry, owned, plural, comment, locations, flags)
  on conflict (entry) do update
    set (owned, plural, comment, locations, flags)
      = (excluded.owned, excluded.plural, excluded.comment, excluded.locations, excluded.flags);

  with withdrawn as (
    delete from i18n.i18n_shipped_keys
    where entry in (
      select entry from i18n.i18n_shipped_keys
      except
      select i18n.entry_key(context, orig)
      from jsonb_to_recordset(keys) as given (origin text, context text, orig text)
      where origin <> 'column')
    returning entry, owned
  )
  delete from i18n.i18n_keys where i18n.entry_key(context, orig) in (select entry from withdrawn where owned);

  if found then
    -- A string that is no longer marked may be in a declared column as well.
    perform i18n.collect();
  end if;
end
$$;

comment on function i18n.ship_keys(jsonb) is
  'pg-gettext: Registers the strings of a compiled catalog, and removes those that only an earlier one marked.';
