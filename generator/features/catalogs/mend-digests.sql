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
