call i18n_install.comment_on('i18n.i18n_row_translations', column_name => 'orig',
  note => 'The source text that was translated. Once the row has another, the translation is stale.');

create or replace function i18n_internal.normalize_row_text() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  new.lang := i18n.require_tag(new.lang);
  new.row_ref := i18n.row_ref(variadic i18n.row_ref_parts(new.row_ref));
  return new;
end
$$;

comment on function i18n_internal.normalize_row_text() is 'pg-gettext: Stores a tag and a row_ref in their one form.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'normalize', 'before insert or update of row_ref, lang',
  'for each row execute function i18n_internal.normalize_row_text()');

create or replace function i18n_internal.announce_row_text() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  if tg_op = 'TRUNCATE' then
    delete from i18n.i18n_row_translations where true;
  elsif to_regprocedure('i18n_internal.retranslate_row(text)') is not null then
    perform i18n_internal.retranslate_row(row_ref)
    from unnest(array[old.row_ref, nullif(new.row_ref, old.row_ref)]) as row_ref where row_ref is not null;
  end if;
  -- A notify would keep the application from preparing a transaction that deletes a row.
  if pg_trigger_depth() = 1 or current_setting('max_prepared_transactions') = '0' then
    notify i18n_catalog;
  end if;
  return null;
end
$$;

comment on function i18n_internal.announce_row_text() is
  'pg-gettext: Carries a change of a row''s translation into its stored texts, and notifies channel i18n_catalog.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'announce', 'after insert or update or delete',
  'for each row execute function i18n_internal.announce_row_text()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_row_translations', 'announce_truncated', 'before truncate',
  'execute function i18n_internal.announce_row_text()', enabled => 'always');

create or replace function i18n_internal.analyze_row_texts() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  perform i18n_internal.analyze_if_changed('i18n.i18n_row_translations', 'lang', 0);
  return null;
end
$$;

comment on function i18n_internal.analyze_row_texts() is
  'pg-gettext: After a bulk load, keeps a view from reading all texts of a language for each of its rows.';

call i18n_install.install_trigger('i18n.i18n_row_translations', 'analyze_loaded', 'after insert',
  'execute function i18n_internal.analyze_row_texts()');

create or replace function i18n_internal.needs_no_filter() returns boolean
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  -- Who has no usage on the schema came through a view of ours, beside a row that they may see.
  if not has_schema_privilege('i18n_internal', 'usage') or has_table_privilege('i18n.i18n_row_translations', 'trigger') then
    return true;
  end if;
  return not row_security_active('i18n.i18n_row_translations') and not exists (
    select from pg_statistic_ext where stxnamespace = 'i18n_internal'::regnamespace and row_security_active(stxrelid));
end
$$;

comment on function i18n_internal.needs_no_filter() is
  'pg-gettext: False for a role that could name the texts of rows that a policy hides from it.';

-- Not security_invoker: readers have no right on the table, which knows nothing of who may see a row.
-- The columns check again, because a function in a where clause may run before ours.
call i18n_install.install_view('i18n_internal', 'row_translations', 'pg-gettext: The views'' way to i18n_row_translations.', $view$
  select row_ref, lang,
    case when (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null then orig end as orig,
    case when (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null then trans end as trans,
    fuzzy
  from i18n.i18n_row_translations
  where (select i18n_internal.needs_no_filter()) or i18n.row_source(row_ref) is not null
$view$, options => '{}');

-- A view calls this where its joins cannot decide. As a subquery, its cost would make each scan wait for JIT.
create or replace function i18n_internal.best_row_text(
  wanted_ref text, context text, source text, chain text[], wanted_set text, out trans text, out lang text)
  language sql stable cost 1
begin atomic
  select found.trans, found.lang from (
    select own.trans, own.lang, false from i18n_internal.row_translations as own
    where own.row_ref = wanted_ref collate "C" and own.orig = source and own.trans <> '' and not own.fuzzy
    union all
    select shared.trans, shared.lang, true from i18n.resolved_texts as shared
    where shared.orig_key = i18n.lookup_key(source collate "C") and shared.text_set = wanted_set
      and shared.context_key = i18n.lookup_key(context collate "C")
  ) as found (trans, lang, is_shared)
  where found.lang = any (chain) order by array_position(chain, found.lang), found.is_shared limit 1;
end;

comment on function i18n_internal.best_row_text(text, text, text, text[], text) is
  'pg-gettext: The best text of one row. In each language of the chain, its own comes before the catalog''s.';

-- Not inlined, which spares each query on a view the planning.
create or replace function i18n_lib.readers_chain() returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as 'begin return i18n.language_chain(i18n.current_language()); end';

comment on function i18n_lib.readers_chain() is 'pg-gettext: The languages that serve you, best first.';

create or replace function i18n_lib.row_language() returns text
  language plpgsql stable parallel safe security definer set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off
as $$
declare
  used constant text[] := array(
    select step from unnest(i18n_lib.readers_chain() collate "default") as step
    where (select true from i18n.i18n_row_translations where lang = step limit 1));
begin
  return case when cardinality(used) < 2 then coalesce(used[1], '') end;
end
$$;

comment on function i18n_lib.row_language() is
  'pg-gettext: The one language of the reader''s chain in which rows have texts. Empty for none, null for several.';
