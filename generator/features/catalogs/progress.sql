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
