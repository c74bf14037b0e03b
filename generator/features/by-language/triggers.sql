create or replace function i18n_internal.limit_language() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_op = 'TRUNCATE' then
    if i18n_lib.own_languages() is not null then
      raise exception 'permission denied to truncate %, which holds all languages', tg_relid::regclass using errcode = 'insufficient_privilege';
    end if;
    return null;
  end if;
  if tg_op <> 'INSERT' then
    perform i18n_lib.require_language(old.lang);
  end if;
  if tg_op = 'DELETE' then
    return old;
  end if;
  perform i18n_lib.require_language(new.lang);
  return new;
end
$$;

comment on function i18n_internal.limit_language() is 'pg-gettext: Refuses a write in a language that is not among the writer''s.';

-- The owner's writes skip the function. Those that follow a deleted or changed row of yours are among them.
do $$
declare
  relation regclass;
begin
  foreach relation in array array['i18n.i18n_translations', 'i18n.i18n_row_translations', 'i18n.i18n_languages',
    'i18n.i18n_plural_rules', 'i18n.i18n_shipped_translations', 'i18n.i18n_shipped_plural_rules']::regclass[]
  loop
    call i18n_install.install_trigger(relation, 'limit_language', 'before insert or update or delete', $action$for each row
      when (not has_table_privilege('i18n.i18n_translations'::regclass, 'trigger')) execute function i18n_internal.limit_language()$action$);
    call i18n_install.install_trigger(relation, 'limit_truncate', 'before truncate', 'execute function i18n_internal.limit_language()');
  end loop;
  -- GNUmed's view passes an insert on as the owner.
  if to_regprocedure('i18n.gnumed_insert_translations()') in (select id from i18n_install.own_objects except select id from i18n_install.untouched) then
    call i18n_install.install_trigger('i18n.translations', 'limit_language', 'instead of insert',
      'for each row execute function i18n_internal.limit_language()');
  end if;
end
$$;
