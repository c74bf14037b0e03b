do $$
declare
  old_tables constant regclass[] := array[to_regclass('i18n.keys'), to_regclass('i18n.translations'), to_regclass('i18n.curr_lang')];
  problems text[];
begin
  if not {{isGnumed}} then
    return;
  end if;

  problems := array(
    select format('column %I of %s would be lost', attname, attrelid::regclass)
    from pg_attribute
    where attrelid = any (old_tables) and attnum > 0 and not attisdropped
      and attname <> all (case attrelid
        when old_tables[1] then '{pk,orig}' when old_tables[2] then '{pk,lang,orig,trans}' else '{pk,db_user,lang}'
      end::name[])
    union all
    select attached || ' would be lost'
    from unnest(old_tables) as old_table, lateral (
      {{attachments}}
    ) as found (attached)
    where attached is not null
    union all
    select format('the row-level security of %s would be lost', oid::regclass)
    from pg_class where oid = any (old_tables) and relrowsecurity
    union all
    select format('%L is not a language tag (%s, pk %s)', lang, old_table, string_agg(pk::text, ', ' order by pk))
    from (
      select 'i18n.translations', pk, lang from i18n.translations
      union all
      select 'i18n.curr_lang', pk, lang from i18n.curr_lang
    ) as tagged (old_table, pk, lang)
    where i18n.normalize_tag(lang) is null
    group by old_table, lang
    union all
    select format('%s mean one language, and each translates %L (i18n.translations, pk %s)',
      string_agg(quote_literal(lang), ' and ' order by pk), left(orig, 100), string_agg(pk::text, ', ' order by pk))
    from i18n.translations
    where i18n.normalize_tag(lang) is not null
    group by i18n.normalize_tag(lang), orig having count(*) > 1);

  if problems <> '{}' then
    raise exception E'cannot take over GNUmed''s tables without a loss:\n%', array_to_string(problems, E'\n')
      using errcode = 'object_not_in_prerequisite_state',
        hint = 'Nothing was changed. Correct or remove these, then run this file again.';
  end if;
end
$$;
