-- GNUmed's objects get our mark, so that the sections below may replace them in place.
do $$
declare
  claimed text;
begin
  if not {{isGnumed}} then
    return;
  end if;
  lock table i18n.keys, i18n.translations, i18n.curr_lang in access exclusive mode;

  for claimed in
    select unnest(array['table i18n.keys', 'table i18n.translations', 'table i18n.curr_lang'])
    union all
    select 'view i18n.v_missing_translations' where to_regclass('i18n.v_missing_translations') is not null
    union all
    select 'function ' || signature
    from unnest(array[
      {{functions}}
    ]) as signature
    where to_regprocedure(signature) is not null
  loop
    execute format('comment on %s is %L', claimed, 'pg-gettext: Taken over from GNUmed.');
  end loop;
  {{keepTranslators}}
exception when lock_not_available then
  raise exception 'gave up after % waiting for a lock on GNUmed''s tables in schema i18n', current_setting('lock_timeout')
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Close the GNUmed clients, or raise lockTimeout in the config.';
end
$$;
