call i18n_install.comment_on('i18n.i18n_shipped_translations', column_name => 'entry', note => 'i18n.entry_key(context, orig).');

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
