create or replace function i18n.ship_plural_rules(rules jsonb) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if exists (select from pg_subscription_rel where srrelid in ('i18n.i18n_plural_rules'::regclass, 'i18n.i18n_shipped_plural_rules'::regclass)) then
    raise notice 'i18n.i18n_plural_rules was left to the publisher of this subscription';
    return;
  elsif 'plurals' <> all (i18n.features()) and not rules -> 0 ? 'postfix' then
    -- A file of an earlier version has only the headers, and nothing here can parse them.
    return;
  end if;

  insert into i18n.i18n_plural_rules (lang, plural_forms, form_count, postfix)
  select given.*
  from jsonb_to_recordset(rules) as given (lang text, plural_forms text, form_count integer, postfix text[])
  left join i18n.i18n_plural_rules as own using (lang)
  left join i18n.i18n_shipped_plural_rules as shipped using (lang)
  where own.plural_forms is not distinct from shipped.plural_forms
    and own.plural_forms is distinct from given.plural_forms
  on conflict (lang) do update
  set (plural_forms, form_count, postfix) = (excluded.plural_forms, excluded.form_count, excluded.postfix);

  insert into i18n.i18n_shipped_plural_rules as shipped (lang, plural_forms)
  select * from jsonb_to_recordset(rules) as given (lang text, plural_forms text)
  on conflict (lang) do update set plural_forms = excluded.plural_forms
  where shipped.plural_forms <> excluded.plural_forms;
end
$$;

comment on function i18n.ship_plural_rules(jsonb) is
  'pg-gettext: Stores the plural rules of a compiled catalog, but for those that were edited here.';
