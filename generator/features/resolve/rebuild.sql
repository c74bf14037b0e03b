create or replace procedure i18n.rebuild()
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
begin
  perform i18n_internal.refresh_routes()
  from i18n_internal.wanted_routes as wanted full join i18n.language_routes as present using (lang, text_set)
  having bool_or(wanted.lang is null or present.lang is null);

  perform from i18n_internal.wanted_texts as wanted full join i18n.resolved_texts as present using (text_set, context_key, orig_key)
  where (wanted.lang, wanted.trans) is distinct from (present.lang, present.trans) limit 1;
  if found then
    perform i18n_internal.refresh_routes();
    delete from i18n.resolved_texts where ctid in (
      select present.ctid from i18n.resolved_texts as present
      left join i18n_internal.wanted_texts as wanted using (text_set, context_key, orig_key, lang, trans) where wanted.lang is null);
    insert into i18n.resolved_texts select * from i18n_internal.wanted_texts on conflict do nothing;
  end if;
end
$$;

comment on procedure i18n.rebuild() is
  'pg-gettext: Corrects the derived tables after writes that went past the triggers. Locks only if they differ.';
