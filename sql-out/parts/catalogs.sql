-- Feature catalogs: what a compiled catalog, translations.sql, calls to load itself.
--
-- Creates  rename_source(), ship_keys(), ship_translations() and ship_plural_rules(), for translators.
-- Trusts   nothing. They run with the caller's rights.

comment on column i18n.i18n_shipped_translations.entry is 'i18n.entry_key(context, orig).';

create or replace function i18n.ship_translations(entries jsonb, keys jsonb) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
  set jit = off
as $$
declare
  kept bigint;
begin
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_translations'::regclass, 'i18n.i18n_shipped_translations'::regclass)) then
    raise notice 'i18n.i18n_translations was left to the publisher of this subscription';
    return;
  end if;

  -- Locks before it reads, so that no edit slips in after the comparison.
  perform i18n.lock_strings(array_agg(orig), array_agg(context), array_remove(array_agg(distinct lang), null))
  from jsonb_to_recordset(entries || keys) as given (lang text, context text, orig text);

  with compared as materialized (
    select given.*, keyed.entry,
      (own.trans, own.plurals, own.fuzzy) is distinct from (given.trans, given.plurals, given.fuzzy) as differs,
      (shipped.trans, shipped.plurals, shipped.fuzzy) is distinct from (given.trans, given.plurals, given.fuzzy)
        as is_news,
      case
        when shipped.entry is not null
          then (own.trans, own.plurals, own.fuzzy) is distinct from (shipped.trans, shipped.plurals, shipped.fuzzy)
        -- A text that was there first stays too, but a draft gives way to a finished one.
        else coalesce(own.trans <> '' and (given.fuzzy or not own.fuzzy), false)
      end as edited
    from jsonb_to_recordset(entries)
      as given (lang text, context text, orig text, trans text, plurals text[], fuzzy boolean)
    cross join i18n.entry_key(given.context, given.orig) as keyed (entry)
    left join i18n.i18n_translations as own
      on own.lang = given.lang and i18n.entry_key(own.context, own.orig) = keyed.entry
    left join i18n.i18n_shipped_translations as shipped
      on shipped.lang = given.lang and shipped.entry = keyed.entry
  ), stored as (
    insert into i18n.i18n_translations (lang, context, orig, trans, plurals, fuzzy)
    select lang, context, orig, trans, plurals, fuzzy from compared where differs and not edited
    on conflict (lang, i18n.entry_key(context, orig))
      do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = excluded.fuzzy
  ), remembered as (
    insert into i18n.i18n_shipped_translations (lang, entry, trans, plurals, fuzzy)
    select lang, entry, trans, plurals, fuzzy from compared where is_news and not (differs and edited)
    on conflict (lang, entry)
      do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = excluded.fuzzy
  )
  select count(*) into kept from compared where differs and edited;

  if kept > 0 then
    raise notice 'translations left as they were edited or deleted in this database: %', kept
      using hint = 'To replace them with those of the files, use pg-gettext import.';
  end if;

  -- A string that has left the catalog keeps its translations: this database may still use it.
  with blanked as materialized (
    select lang, entry from i18n.i18n_shipped_translations
    where entry in (
      select i18n.entry_key(context, orig) from jsonb_to_recordset(keys) as used (context text, orig text))
    except
    select lang, i18n.entry_key(context, orig)
    from jsonb_to_recordset(entries) as given (lang text, context text, orig text)
  ), withdrawn as (
    delete from i18n.i18n_translations as own
    using blanked join i18n.i18n_shipped_translations as shipped using (lang, entry)
    where own.lang = shipped.lang and i18n.entry_key(own.context, own.orig) = shipped.entry
      and (own.trans, own.plurals, own.fuzzy) is not distinct from (shipped.trans, shipped.plurals, shipped.fuzzy)
    returning shipped.lang, shipped.entry
  )
  delete from i18n.i18n_shipped_translations where (lang, entry) in (table withdrawn);
end
$$;

comment on function i18n.ship_translations(jsonb, jsonb) is
  'pg-gettext: Brings the translations that nobody edited here in line with a compiled catalog.';

comment on column i18n.i18n_keys.context is 'Empty for no context.';
comment on column i18n.i18n_keys.plural is 'The plural of the source string, if it has one.';
comment on column i18n.i18n_keys.locations is 'Where the string is used.';
comment on column i18n.i18n_keys.flags is 'gettext flags such as c-format.';
comment on column i18n.i18n_keys.comment is 'A note from the developers to the translators.';
comment on column i18n.i18n_shipped_keys.entry is 'i18n.entry_key(context, orig).';
comment on column i18n.i18n_shipped_keys.owned is
  'The key is here only because a source file marks it, and goes when the mark does.';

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
    from jsonb_to_recordset(keys)
      as given (origin text, context text, orig text, plural text, comment text, locations text[], flags text[])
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

create or replace function i18n.ship_plural_rules(rules jsonb) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_plural_rules'::regclass, 'i18n.i18n_shipped_plural_rules'::regclass)) then
    raise notice 'i18n.i18n_plural_rules was left to the publisher of this subscription';
    return;
  elsif 'plurals' <> all (i18n.features()) then
    return;
  end if;

  insert into i18n.i18n_plural_rules (lang, plural_forms)
  select lang, given.plural_forms
  from jsonb_to_recordset(rules) as given (lang text, plural_forms text)
  left join i18n.i18n_plural_rules as own using (lang)
  left join i18n.i18n_shipped_plural_rules as shipped using (lang)
  where own.plural_forms is not distinct from shipped.plural_forms
    and own.plural_forms is distinct from given.plural_forms
  on conflict (lang) do update set plural_forms = excluded.plural_forms;

  insert into i18n.i18n_shipped_plural_rules as shipped (lang, plural_forms)
  select * from jsonb_to_recordset(rules) as given (lang text, plural_forms text)
  on conflict (lang) do update set plural_forms = excluded.plural_forms
  where shipped.plural_forms <> excluded.plural_forms;
end
$$;

comment on function i18n.ship_plural_rules(jsonb) is
  'pg-gettext: Stores the plural rules of a compiled catalog, but for those that were edited here.';

-- Format 1 took a digest in the server's encoding. What was shipped then is found again by that digest or,
-- after a restore into another encoding, by its text.
do $$
begin
  perform from (select entry from i18n.i18n_shipped_keys union all select entry from i18n.i18n_shipped_translations) as shipped
  where not exists (select from i18n.i18n_keys where i18n.entry_key(context, orig) = shipped.entry)
    and 'i18n.i18n_shipped_keys'::regclass not in (select srrelid from pg_subscription_rel)
  limit 1;
  if not found then
    return;
  end if;

  with known as (
    select context, orig, i18n.entry_key(context, orig) as entry
    from (select context, orig from i18n.i18n_keys union select context, orig from i18n.i18n_translations) as strings
    where context || orig ~ '[^[:ascii:]]'
  ),
  candidates (old_entry, entry, is_sure) as (
    select sha256(convert_to(context, former) || decode('00', 'hex') || convert_to(orig, former)), entry, true
    from known, getdatabaseencoding() as former where former <> 'UTF8'
    union all
    select shipped.entry, known.entry, false
    from i18n.i18n_shipped_translations as shipped join i18n.i18n_translations as own using (lang, trans) join known using (context, orig)
    where not exists (select from i18n.i18n_keys where i18n.entry_key(context, orig) = shipped.entry)
      and not exists (select from i18n.i18n_translations where lang = shipped.lang and i18n.entry_key(context, orig) = shipped.entry)
  ),
  moved as (
    select distinct on (entry) * from (
      select distinct on (old_entry) * from candidates
      where entry not in (select entry from i18n.i18n_shipped_keys union all select entry from i18n.i18n_shipped_translations)
      order by old_entry, is_sure desc, entry
    ) as first order by entry, is_sure desc
  ),
  keys as (
    update i18n.i18n_shipped_keys as shipped set entry = moved.entry from moved where shipped.entry = moved.old_entry
  )
  update i18n.i18n_shipped_translations as shipped set entry = moved.entry from moved where shipped.entry = moved.old_entry;
end
$$;

create or replace function i18n.rename_source(old text, new text, context text default '', fuzzy boolean default false)
  returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
#variable_conflict use_column
declare
  scope constant text collate "default" := coalesce(rename_source.context, '');
  origs constant text[] collate "default" := array[rename_source.old, rename_source.new];
  given bigint;
begin
  if (origs[1] <> '' and origs[2] <> '') is not true then
    raise exception 'the old or the new source string is null or empty' using errcode = 'invalid_parameter_value';
  end if;
  perform i18n.lock_strings(origs, array[scope, scope]);
  perform i18n.register_key(origs[2], scope, plural) from i18n.i18n_keys
  where i18n.entry_key(context, orig) = i18n.entry_key(scope, origs[1]);
  -- The old source keeps its own: other rows may still have it.
  insert into i18n.i18n_translations as own (lang, context, orig, trans, plurals, fuzzy, comment)
  select lang, context, origs[2], trans, plurals, fuzzy or rename_source.fuzzy is true, comment
  from i18n.i18n_translations where orig = origs[1] and context = scope and trans <> ''
  on conflict (lang, i18n.entry_key(context, orig)) do update
  set (trans, plurals, fuzzy) = (excluded.trans, excluded.plurals, excluded.fuzzy)
  where own.trans = '' or own.fuzzy and not excluded.fuzzy;
  get diagnostics given = row_count;
  if to_regprocedure('i18n_lib.rename_row_source(text, text, text, boolean)') is not null then
    given := given + i18n_lib.rename_row_source(origs[1], origs[2], scope, rename_source.fuzzy is true);
  end if;
  return given;
end
$$;

comment on function i18n.rename_source(text, text, text, boolean) is
  'pg-gettext: Gives a corrected source the old one''s translations, and says how many. It replaces no finished text.';
