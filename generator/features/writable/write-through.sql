create or replace function i18n.store_written_texts(
  texts jsonb, row_key text[], origs text[], written jsonb, shown jsonb) returns void
  language plpgsql
as $$
declare
  item record;
  tag constant pg_catalog.text := i18n.current_language();
  row_ref pg_catalog.text;
begin
  for item in
    select declared.*, origs[declared.place] as source_text,
      written operator(pg_catalog.->>) declared.translated_name as given
    from rows from (pg_catalog.jsonb_to_recordset(texts) as (table_schema pg_catalog.text, table_name pg_catalog.text,
        column_name pg_catalog.text, translated_name pg_catalog.text, context pg_catalog.text,
        per_row boolean, source_is_new boolean))
      with ordinality as declared (table_schema, table_name, column_name, translated_name, context,
        per_row, source_is_new, place)
  loop
    -- What the reader gets anyway, a fallback perhaps, is not a new translation.
    continue when item.given operator(pg_catalog.=) (shown operator(pg_catalog.->>) item.translated_name);
    -- Beside a new source text, a blank says "not translated yet", and must not remove what others made.
    continue when (item.given operator(pg_catalog.<>) '') is not true and item.source_is_new;
    if (item.source_text operator(pg_catalog.<>) '') is not true then
      raise exception 'column % has no source text that % could translate', item.column_name, item.translated_name
        using errcode = 'null_value_not_allowed', hint = 'Write both columns.';
    elsif not pg_catalog.has_table_privilege('i18n.i18n_translations', 'insert') then
      raise exception 'permission denied to write the translated column %', item.translated_name
        using errcode = 'insufficient_privilege', hint = 'Only translators may. Leave it as it was.';
    elsif tag is null then
      raise exception 'no language is chosen for the translated column %', item.translated_name
        using errcode = 'null_value_not_allowed', hint = 'Set i18n.lang, or call i18n.force_curr_lang().';
    end if;

    if item.per_row then
      row_ref := i18n.row_ref(variadic pg_catalog.array_cat(
        array[item.table_schema, item.table_name, item.column_name], row_key));
      if not i18n.upd_row_tx(row_ref, tag, item.given) then
        perform i18n.delete_row_tx(row_ref, tag);
      end if;
    elsif not i18n.upd_tx(tag, item.source_text, item.given, item.context) then
      delete from i18n.i18n_translations as own
      where own.lang operator(pg_catalog.=) tag
        and i18n.entry_key(own.context, own.orig) operator(pg_catalog.=) i18n.entry_key(item.context, item.source_text);
    end if;
  end loop;
end
$$;

comment on function i18n.store_written_texts(jsonb, text[], text[], jsonb, jsonb) is
  'pg-gettext (config): Stores what was written to translated columns. A blank removes the translation.';

-- This runs with the writer's rights and search_path, as the table's own triggers expect.
create or replace function i18n.write_through() returns trigger
  language plpgsql
as $$
declare
  plan record := i18n.write_plan(tg_relid::pg_catalog.regclass, tg_op, old, new);
  row_key pg_catalog.text[];
  origs pg_catalog.text[];
  overtaken boolean;
  shown pg_catalog.jsonb;
begin{{lockIndexes}}
  execute plan.write_sql into row_key, origs using old, new;
  if row_key is null then
    if plan.overtaken_sql is not null then
      execute plan.overtaken_sql into overtaken using old;
    end if;
    if overtaken then
      raise exception 'could not update view %, because the same columns of the row were changed meanwhile', tg_table_name
        using errcode = 'serialization_failure', hint = 'Try again, or update the table itself.';
    end if;
    return null;
  elsif tg_op operator(pg_catalog.=) 'DELETE' then
    return old;
  end if;

  if pg_catalog.cardinality(origs) operator(pg_catalog.>) 0 then
    execute pg_catalog.format('select pg_catalog.to_jsonb(shown.*) from (%s) as shown', plan.read_sql)
      into shown using row_key;
    perform i18n.store_written_texts(plan.texts, row_key, origs, pg_catalog.to_jsonb(new), shown);
  end if;
  perform 'PRAGMA:disable:other_warnings';  -- plpgsql_check cannot know the row's type.
  execute plan.read_sql into new using row_key;
  return new;
end
$$;

comment on function i18n.write_through() is
  'pg-gettext (config): Passes a write of a view to its table, and a translated column to the translations.';
