create or replace function i18n_lib.check_written_text(item jsonb, source_text text, tag text) returns void
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  name constant text := quote_ident(item ->> 'translated_name');
  relation constant regclass := (item ->> 'relation')::oid;
begin
  if coalesce(source_text, '') = '' then
    raise exception 'column % has no source text that % could translate', quote_ident(item ->> 'column_name'), name
      using errcode = 'null_value_not_allowed', hint = 'Write both columns.';
  elsif not has_table_privilege('i18n.i18n_translations', 'insert') then
    raise exception 'permission denied to write the translated column %', name
      using errcode = 'insufficient_privilege', hint = 'Only translators may. Leave it as it was.';
  elsif tag is null then
    raise exception 'no language is chosen for the translated column %', name
      using errcode = 'null_value_not_allowed', hint = 'Set i18n.lang, or call i18n.force_curr_lang().';
  elsif item -> 'per_row' = 'false' and item -> 'collect' <> 'true' and (not i18n.collects_by_default(relation)
    or item -> 'collect' = 'false' and not has_column_privilege('public', relation, item ->> 'column_name', 'select')
      and not exists (select from i18n.i18n_translations where orig = source_text collate "default" and context = item ->> 'context'))
  then
    raise exception 'column % needs perRow: its texts would enter the catalog, which every reader sees', name
      using errcode = 'object_not_in_prerequisite_state', hint = 'Set "perRow": true, or "collect": true if they are no secret.';
  end if;
end
$$;

comment on function i18n_lib.check_written_text(jsonb, text, text) is 'pg-gettext: Names what keeps a written text from being stored.';

create or replace function i18n_lib.store_shared_text(tag text, scope text, source_text text, given text, as_draft boolean) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  perform i18n.lock_strings(array[source_text], array[scope], array[tag]);
  if coalesce(given, '') = '' then
    delete from i18n.i18n_translations where lang = tag collate "default" and i18n.entry_key(context, orig) = i18n.entry_key(scope, source_text);
    return;
  end if;
  perform i18n.register_key(source_text, scope);
  insert into i18n.i18n_translations as own (lang, context, orig, trans, fuzzy) values (tag, scope, source_text, given, as_draft)
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = excluded.fuzzy
  where not as_draft or own.trans = '';
end
$$;

comment on function i18n_lib.store_shared_text(text, text, text, text, boolean) is
  'pg-gettext: Stores a text in the catalog, or with a blank removes it. A draft replaces no text.';

-- Like the next function, this leaves search_path to the writer, as the table's policies expect.
create or replace function i18n_lib.store_written_texts(texts jsonb, row_key text[], origs text[], shown jsonb) returns void
  language plpgsql
as $$
declare
  tag constant pg_catalog.text := i18n.current_language();
  item record;
  is_carried boolean;
  may_carry boolean;
  ref pg_catalog.text;
begin
  for item in
    select declared.*, origs[place] as source_text, texts operator(pg_catalog.->) (place::integer operator(pg_catalog.-) 1) as whole
    from rows from (pg_catalog.jsonb_to_recordset(texts) as (table_schema pg_catalog.text, table_name pg_catalog.text,
        column_name pg_catalog.text, translated_name pg_catalog.text, context pg_catalog.text, per_row boolean, indexed boolean,
        source_is_new boolean, old_source pg_catalog.text, was pg_catalog.text, given pg_catalog.text))
      with ordinality as declared (table_schema, table_name, column_name, translated_name, context, per_row, indexed,
        source_is_new, old_source, was, given, place)
  loop
    -- What the reader gets anyway, a fallback perhaps, is not a new translation.
    continue when item.given operator(pg_catalog.=) (shown operator(pg_catalog.->>) item.translated_name);
    -- Beside a new source text, a blank says "not translated yet", and must not remove what others made.
    continue when (item.given operator(pg_catalog.<>) '') is not true and item.source_is_new;
    if item.per_row then
      ref := i18n.row_ref(variadic pg_catalog.array_cat(array[item.table_schema, item.table_name, item.column_name], row_key));
    end if;

    -- The old source's text, written beside a new source, comes along if it was this language's own.
    is_carried := coalesce(item.given operator(pg_catalog.=) item.was, false);
    if is_carried then
      continue when not pg_catalog.has_table_privilege('i18n.i18n_translations', 'insert');
      if pg_catalog.to_regprocedure('i18n.may_translate(pg_catalog.text)') is not null then
        execute 'select i18n.may_translate($1)' into may_carry using tag;
        continue when not may_carry;
      end if;
      perform from i18n.i18n_translations as own
      where own.lang operator(pg_catalog.=) tag and own.trans operator(pg_catalog.=) item.given and not own.fuzzy
        and i18n.entry_key(own.context, own.orig) operator(pg_catalog.=) i18n.entry_key(item.context, item.old_source);
      if item.per_row and not found then
        perform from i18n.v_row_translations as own
        where own.row_ref operator(pg_catalog.=) ref and own.lang operator(pg_catalog.=) tag and own.trans operator(pg_catalog.=) item.given;
      end if;
      continue when not found;
    end if;

    perform i18n_lib.check_written_text(item.whole, item.source_text, tag);
    if item.indexed and item.given operator(pg_catalog.<>) '' then
      if tag operator(pg_catalog.<>) all (i18n.configured_languages()) then
        raise exception 'the indexed column % cannot show a text in language %', item.translated_name, tag
          using errcode = 'invalid_parameter_value', hint = 'Add it to "languages" in the config, and run the install.';
      end if;
    end if;
    if not item.per_row then
      perform i18n_lib.store_shared_text(tag, item.context, item.source_text, item.given, as_draft => is_carried);
    elsif not i18n.upd_row_tx(ref, tag, item.given) then
      perform i18n.delete_row_tx(ref, tag);
    end if;
  end loop;
end
$$;

comment on function i18n_lib.store_written_texts(jsonb, text[], text[], jsonb) is
  'pg-gettext: Stores what was written to translated columns. A blank removes the translation.';
