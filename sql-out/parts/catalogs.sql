-- Feature catalogs: what a compiled catalog, translations.sql, calls to load itself, and the catalog's upkeep.
--
-- Creates  ship_keys(), ship_translations(), ship_plural_rules(), rename_source() and retire_keys(), for
--          translators; v_progress, v_unused_keys and v_similar_sources, for readers.
-- Trusts   nothing. They run with the caller's rights.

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

call i18n_install.comment_on('i18n.i18n_keys', column_name => 'context', note => 'Empty for no context.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'plural', note => 'The plural of the source string, if it has one.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'locations', note => 'Where the string is used.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'flags', note => 'gettext flags such as c-format.');
call i18n_install.comment_on('i18n.i18n_keys', column_name => 'comment', note => 'A note from the developers to the translators.');
call i18n_install.comment_on('i18n.i18n_shipped_keys', column_name => 'entry', note => 'i18n.entry_key(context, orig).');
call i18n_install.comment_on('i18n.i18n_shipped_keys', column_name => 'owned',
  note => 'The key is here only because a source file marks it, and goes when the mark does.');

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
    from (
      -- A string of a source file always has locations, if only none: v_unused_keys tells it by that.
      select origin, context, orig, plural, comment, flags,
        coalesce(locations, case when origin = 'source' then '{}'::text[] end) as locations
      from jsonb_to_recordset(keys)
        as listed (origin text, context text, orig text, plural text, comment text, locations text[], flags text[])
    ) as given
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

-- It counts what is done in one pass, where v_missing_translations pairs each language with each string.
create or replace function i18n_lib.progress_counts() returns table (lang text, state text, texts bigint)
  language plpgsql stable rows 20 set search_path = pg_catalog, pg_temp
  set work_mem = '64MB' set enable_mergejoin = off set jit = off
as $$
#variable_conflict use_column
declare
  langs constant text[] := array(select i18n.reported_languages());
  contexts text[];
  origs text[];
  weights integer[];
begin
  -- How v_sources differs from the keys. With that apart, the large join can run in parallel.
  with present as materialized (select * from i18n_lib.column_values()),
  known as (
    -- A few values are looked up. Many are joined with all keys.
    select found.* from present, lateral (
      select * from i18n.i18n_keys where i18n.entry_key(context, orig) = i18n.entry_key(present.context, present.orig) limit 1
    ) as found
    where (select count(*) from present) <= 20000
    union all
    select * from i18n.i18n_keys where (select count(*) from present) > 20000
  )
  select array_agg(context), array_agg(orig), array_agg(case when per_row then -1 else 1 end) into contexts, origs, weights
  from present left join known using (context, orig)
  where case when per_row then known.id is not null and known.plural is null
      and not exists (select from unnest(known.locations) as place where place !~ '^database:')
    else known.id is null end;

  return query
  select lang, 'total', (select count(*) from i18n.i18n_keys) + (select coalesce(sum(weight), 0) from unnest(weights) as weight)
  from unnest(langs) as lang;
  return query
  select lang, case when fuzzy then 'fuzzy' else 'translated' end, count(*)
  from i18n.i18n_translations join i18n.i18n_keys using (context, orig) where trans <> '' group by lang, fuzzy;
  return query
  select lang, case when fuzzy then 'fuzzy' else 'translated' end, sum(weight)
  from i18n.i18n_translations join unnest(contexts, origs, weights) as differing (context, orig, weight) using (context, orig)
  where trans <> '' and weights is not null group by lang, fuzzy;

  if exists (select from i18n.v_declared_columns where per_row) then
    -- Each row's text counts as translated, and each gap takes that back.
    return query execute $rows$
      select lang, state, texts
      from unnest($1) as lang, unnest('{total,translated}'::text[]) as state, (select count(*) from i18n.v_row_texts) as counted (texts)
      union all
      select lang, moved.*
      from (select lang, state, count(*) from i18n.v_missing_translations where row_ref is not null group by 1, 2) as gaps,
        lateral (values (state, count), ('translated', -count)) as moved
    $rows$ using langs;
  end if;
end
$$;

comment on function i18n_lib.progress_counts() is 'pg-gettext: The numbers that v_progress adds up.';

call i18n_install.install_view('i18n', 'v_progress',
  'pg-gettext: For each reported language, how many texts there are, and how many are in each state.', $view$
  select lang, total, translated, fuzzy, stale, total - translated - fuzzy - stale as missing
  from (
    select lang, sum(texts) filter (where state = 'total')::bigint as total,
      coalesce(sum(texts) filter (where state = 'translated'), 0)::bigint as translated,
      coalesce(sum(texts) filter (where state = 'fuzzy'), 0)::bigint as fuzzy,
      coalesce(sum(texts) filter (where state = 'stale'), 0)::bigint as stale
    from i18n_lib.progress_counts() group by lang
  ) as counted
  where total is not null
$view$);

create or replace function i18n_lib.uncollected_values() returns table (context text, orig text)
  language plpgsql stable rows 1000 set search_path = pg_catalog, pg_temp set row_security = off
as $$
declare
  declared record;
begin
  for declared in select * from i18n.v_declared_columns where collect is not true loop
    begin
      continue when declared.collect is null
        and i18n.collects_by_default(format('%I.%I', declared.table_schema, declared.table_name)::regclass);
      return query execute format('select distinct $1, %1$I::text collate "default" from %2$I.%3$I where %1$I is not null',
        declared.column_name, declared.table_schema, declared.table_name) using declared.context;
    exception when insufficient_privilege then
      -- With row_security off, a policy that would hide a row ends here too.
      return query select declared.context, null::text;
    end;
  end loop;
end
$$;

comment on function i18n_lib.uncollected_values() is
  'pg-gettext: The values of the declared columns that collect() skips. Null for a column that you cannot read whole.';

call i18n_install.install_view('i18n', 'v_unused_keys',
  'pg-gettext: The keys that no declared column has, and that no code is known to use. A call of i18n() leaves no trace.', $view$
  with uncollected as (select * from i18n_lib.uncollected_values())
  select known.context, known.orig, known.id as key_id
  from i18n.i18n_keys as known
  -- Only code has plurals, other contexts, and references to files.
  where known.plural is null
    and known.context in (
      select context from i18n.v_declared_columns except select context from uncollected where orig is null)
    and (known.locations is null or not exists (select from unnest(known.locations) as place where place !~ '^database:'))
    and not exists (
      select from (select context, orig from i18n_lib.column_values() union all table uncollected) as present
      where (present.context, present.orig) = (known.context, known.orig))
    -- What is shipped without locations is in the files only because it is a key.
    and not exists (
      select from i18n.i18n_shipped_keys as shipped
      where shipped.entry = i18n.entry_key(known.context, known.orig) and (shipped.owned or shipped.locations is not null))
$view$);

create or replace function i18n.retire_keys(key_ids bigint[] default null) returns bigint
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off
as $$
declare
  locked bigint[];
  retired bigint;
begin
  select ids into locked
  from (
    select array_agg(key_id), array_agg(orig), array_agg(context) from i18n.v_unused_keys
    where key_ids is null or key_id in (select unnest(key_ids))
  ) as unused (ids, origs, contexts), i18n.lock_strings(origs, contexts);
  -- Looks again, as a string may have come into use while we waited.
  delete from i18n.i18n_keys where id in (select unnest(locked) intersect select key_id from i18n.v_unused_keys);
  get diagnostics retired = row_count;
  return retired;
end
$$;

comment on function i18n.retire_keys(bigint[]) is
  'pg-gettext: Removes the keys of v_unused_keys, or those among key_ids, and says how many. Their translations stay.';

create or replace function i18n_lib.blanks() returns text
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  blanks text := E' \t\n\r\f' || chr(11);
  blank text;
begin
  -- In UTF-8: U+0085, U+00A0, U+1680, U+2000 to U+200B, U+2028, U+2029, U+202F, U+205F, U+2060, U+3000, U+FEFF.
  foreach blank in array '{c285, c2a0, e19a80, e28080, e28081, e28082, e28083, e28084, e28085, e28086, e28087, e28088,
    e28089, e2808a, e2808b, e280a8, e280a9, e280af, e2819f, e281a0, e38080, efbbbf}'::text[]
  loop
    -- There, a byte of a blank may as well be part of a letter.
    exit when getdatabaseencoding() = 'SQL_ASCII';
    begin
      blanks := blanks || convert_from(decode(blank, 'hex'), 'UTF8');
    exception when untranslatable_character or undefined_function then null;
    end;
  end loop;
  return blanks;
end
$$;

comment on function i18n_lib.blanks() is 'pg-gettext: The white space that this database''s encoding has.';

-- PostgreSQL can normalize only in UTF8.
call i18n_install.install_view('i18n', 'v_similar_sources',
  'pg-gettext: The source strings that differ only in Unicode form or outer white space. Those of a group share plain.', $view$
  with sources as materialized (
    select context, orig, key_id,
      case when octet_length(orig) > length(orig) and getdatabaseencoding() = 'UTF8' then normalize(trimmed, nfc) else trimmed end as plain
    from i18n.v_sources, btrim(orig, (select i18n_lib.blanks())) as trimmed
  )
  select context, orig, plain, key_id
  from (
    select *, count(*) over (partition by context, plain) as spellings from sources
    where (context, plain) in (select context, plain from sources where plain <> orig)
  ) as grouped
  where spellings > 1
$view$);
