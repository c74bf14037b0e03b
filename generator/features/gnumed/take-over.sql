-- On a database without GNUmed's tables, this only creates the views, or mends them.
do $$
declare
  taking_over constant boolean := {{isGnumed}};
  last_numbers bigint[];
  restorations text[];
  restoration text;
  old_name text;
  purpose text;
  query text;
  dependents text;
begin
  if taking_over then
    -- Written down while they still carry the old names: the grants, and the views on the tables.
    restorations := array(
      {{restorations}});
    last_numbers := array[
      greatest((select max(pk) from i18n.keys), (select last_value from i18n.keys_pk_seq)),
      greatest((select max(pk) from i18n.translations), (select last_value from i18n.translations_pk_seq)),
      greatest((select max(pk) from i18n.curr_lang), (select last_value from i18n.curr_lang_pk_seq))];

    alter table i18n.keys rename to former_keys;
    alter table i18n.translations rename to former_translations;
    alter table i18n.curr_lang rename to former_curr_lang;
    alter sequence i18n.keys_pk_seq rename to former_keys_pk_seq;
    alter sequence i18n.translations_pk_seq rename to former_translations_pk_seq;
    alter sequence i18n.curr_lang_pk_seq rename to former_curr_lang_pk_seq;
  end if;

  {{oldNames}}

  if taking_over then
    insert into i18n.i18n_keys (id, orig) select pk, orig from i18n.former_keys;
    insert into i18n.i18n_translations (id, lang, orig, trans) select pk, lang, orig, trans from i18n.former_translations;
    insert into i18n.i18n_curr_lang (db_user, lang) select db_user, lang from i18n.former_curr_lang;
    insert into i18n.gnumed_user_numbers (db_user, pk) select db_user, pk from i18n.former_curr_lang;
    perform setval('i18n.keys_pk_seq', last_numbers[1]), setval('i18n.translations_pk_seq', last_numbers[2]),
      setval('i18n.curr_lang_pk_seq', last_numbers[3]);

    foreach restoration in array restorations loop
      execute restoration;
    end loop;
    drop table i18n.former_keys, i18n.former_translations, i18n.former_curr_lang;
  end if;
exception when dependent_objects_still_exist then
  get stacked diagnostics dependents = pg_exception_detail;
  raise exception E'GNUmed''s tables become views, and these objects cannot follow:\n%', replace(dependents, 'i18n.former_', 'i18n.')
    using errcode = 'dependent_objects_still_exist',
      hint = 'Nothing was changed. Drop these, run this file, and create them again.';
end
$$;
