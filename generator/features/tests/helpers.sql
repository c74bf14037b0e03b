-- The column under test, and one of its source texts. No row if the table has none to offer.
create temporary table probe (context text, orig text, row_refs text[]);
-- Each column's section defines these two anew: its texts in the table, and in the view.
create temporary view sources as select ''::text collate "C" as orig;
create temporary view shown as select ''::text collate "C" as orig, ''::text collate "C" as trans;

-- A translation that no real one equals.
create function pg_temp.test_text(label text) returns text language sql
  as $$ select format('test %s %s', to_hex(hashtext(orig)), label) from pg_temp.probe $$;

create procedure pg_temp.forget_translations() language sql as $$
  delete from i18n.i18n_row_translations where row_ref in (select unnest(row_refs) from pg_temp.probe);
  delete from i18n.i18n_translations where (context, orig) = (select context, orig from pg_temp.probe)
$$;

-- It passes over a text that is also the translation of another, whose rows would read the same.
create procedure pg_temp.pick_text(scope text) language sql as $$
  delete from pg_temp.probe where true;
  insert into pg_temp.probe (context, orig)
  select scope, source.orig from pg_temp.sources as source
  where source.orig <> ''
    and not exists (select from i18n.i18n_translations as own
      where own.context = scope and own.trans collate "C" = source.orig and own.orig <> own.trans)
    and not exists (select from i18n.i18n_row_translations as own
      where own.trans collate "C" = source.orig and own.orig <> own.trans)
  limit 1
$$;

create procedure pg_temp.translate(tag text, as_draft boolean default false) language sql as $$
  insert into i18n.i18n_translations (lang, context, orig, trans, fuzzy)
  select tag, context, orig, pg_temp.test_text(tag), as_draft from pg_temp.probe
  on conflict (lang, i18n.entry_key(context, orig)) do update set fuzzy = excluded.fuzzy
$$;

-- What the rows with that source text read, and what they should. With `own`, one of them has a text
-- of its own. It runs as the owner, so that another role's language can be tried without any grant.
create function pg_temp.compare(label text, own text, out have text[], out want text[])
  language plpgsql security definer
as $$
declare
  source constant text collate "C" := (select orig from pg_temp.probe);
  prefix constant text collate "C" := pg_temp.test_text('');
begin
  select
    array(
      select count(*) || ' of ' || trans from pg_temp.shown
      where orig = source or orig is null and (trans = source or starts_with(trans, prefix))
      group by trans order by trans),
    array(
      select count(*) || ' of ' || trans
      from (
        select coalesce(prefix || case when row_number() over () = 1 then own end, prefix || label, source) collate "C"
        from pg_temp.sources where orig = source) as wanted (trans)
      group by trans order by trans)
  into have, want;
end
$$;
grant execute on function pg_temp.compare to public;

create function pg_temp.nothing_to_test(title text) returns text language sql as $$
  select skip(title || ': the table has no text to test with', 1) where not exists (select from pg_temp.probe)
$$;

-- With `setting` in i18n.lang, the rows must read the test text of `label`, or for null the source.
create function pg_temp.reads(setting text, label text, title text, own text default null, as_role name default null)
  returns text language plpgsql
as $$
declare
  own_role constant text := current_setting('role');
  texts record;
begin
  if not exists (select from pg_temp.probe) then
    return pg_temp.nothing_to_test(title);
  elsif not pg_has_role(as_role, 'member') then
    return skip(format('%s: you cannot become %s', title, as_role), 1);
  end if;
  perform set_config('i18n.lang', setting, true), set_config('role', coalesce(as_role, own_role), true);
  texts := pg_temp.compare(label, own);
  perform set_config('role', own_role, true);
  return is(texts.have, texts.want, title);
end
$$;

-- v_missing_translations must list the text in that state, or for null not at all.
create function pg_temp.reported(tag text, wanted text, title text) returns text language sql as $$
  select coalesce(pg_temp.nothing_to_test(title), (
    select is((
      select min(state) from i18n.v_missing_translations as gap
      where (gap.lang, gap.context, gap.orig) = (tag, probe.context, probe.orig)
        and coalesce(gap.row_ref = any (probe.row_refs), gap.row_ref is null)), wanted, title)
    from pg_temp.probe))
$$;

-- A database's owner can become pg_database_owner, which has none of the owner's rights.
create function pg_temp.keeps_out_strangers(view_name regclass, table_name regclass, title text) returns text
  language plpgsql
as $$
declare
  own_role constant text := current_setting('role');
  statement constant text := format('select from %s limit 0', view_name);
begin
  if not pg_has_role('pg_database_owner', 'member') then
    return skip(title || ': you cannot become pg_database_owner', 1);
  end if;
  set local role pg_database_owner;
  execute statement;
  perform set_config('role', own_role, true);
  return ok(has_any_column_privilege('pg_database_owner', table_name, 'select'), title);
exception when insufficient_privilege then
  return pass(title);
end
$$;
