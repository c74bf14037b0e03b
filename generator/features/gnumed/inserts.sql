call i18n_install.comment_on('i18n.gnumed_user_numbers', 'pg-gettext: The pk of each row of the view curr_lang.');

-- PostgreSQL passes updates and deletes through by itself. An insert needs a trigger to take a pk, or copy.
create or replace function i18n.gnumed_insert_keys() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  new.pk := coalesce(new.pk, nextval('i18n.keys_pk_seq')::integer);
  insert into i18n.i18n_keys (id, orig) values (new.pk, new.orig);
  return new;
end
$$;

comment on function i18n.gnumed_insert_keys() is 'pg-gettext: Passes an insert on to i18n_keys.';

call i18n_install.install_trigger('i18n.keys', 'pass_on', 'instead of insert',
  'for each row execute function i18n.gnumed_insert_keys()');

create or replace function i18n.gnumed_insert_translations() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  new.pk := coalesce(new.pk, nextval('i18n.translations_pk_seq')::integer);
  new.lang := i18n.require_tag(new.lang);
  -- The view does not show a draft, so one must not stand in the way.
  delete from i18n.i18n_translations where (lang, context, orig) = (new.lang, '', new.orig) and fuzzy;
  insert into i18n.i18n_translations (id, lang, orig, trans) values (new.pk, new.lang, new.orig, new.trans);
  return new;
end
$$;

comment on function i18n.gnumed_insert_translations() is 'pg-gettext: Passes an insert on to i18n_translations.';

call i18n_install.install_trigger('i18n.translations', 'pass_on', 'instead of insert',
  'for each row execute function i18n.gnumed_insert_translations()');

create or replace function i18n.gnumed_insert_curr_lang() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  new.pk := coalesce(new.pk, nextval('i18n.curr_lang_pk_seq')::integer);
  new.lang := i18n.require_tag(new.lang);
  insert into i18n.gnumed_user_numbers (db_user, pk) values (new.db_user, new.pk)
  on conflict (db_user) do update set pk = excluded.pk;
  insert into i18n.i18n_curr_lang (db_user, lang) values (new.db_user, new.lang);
  return new;
end
$$;

comment on function i18n.gnumed_insert_curr_lang() is 'pg-gettext: Passes an insert on to i18n_curr_lang.';

call i18n_install.install_trigger('i18n.curr_lang', 'pass_on', 'instead of insert',
  'for each row execute function i18n.gnumed_insert_curr_lang()');

create or replace function i18n.gnumed_number_user() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_op = 'INSERT' then
    insert into i18n.gnumed_user_numbers (db_user)
    select new.db_user where not exists (select from i18n.gnumed_user_numbers where db_user = new.db_user);
  elsif tg_op = 'UPDATE' then
    update i18n.gnumed_user_numbers set db_user = new.db_user where db_user = old.db_user;
  else
    delete from i18n.gnumed_user_numbers where db_user = old.db_user or tg_op = 'TRUNCATE';
  end if;
  return null;
end
$$;

comment on function i18n.gnumed_number_user() is
  'pg-gettext: Carries a change of i18n_curr_lang into gnumed_user_numbers.';

call i18n_install.install_trigger('i18n.i18n_curr_lang', 'number', 'after insert or update of db_user or delete',
  'for each row execute function i18n.gnumed_number_user()');
call i18n_install.install_trigger('i18n.i18n_curr_lang', 'number_truncated', 'after truncate',
  'for each statement execute function i18n.gnumed_number_user()');
