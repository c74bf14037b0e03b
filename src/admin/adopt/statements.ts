// All texts stay in the database: they pass through two temporary tables, old_texts and judged.
import { ident, literal, qualified } from '../../../generator/index.js';
import { asText, oldTexts, tableName } from './layouts/layout.js';
import type { Move } from './plan.js';

/** What becomes of an old text. */
export type Outcome = 'copied' | 'present' | 'kept' | 'source' | 'blank' | 'sourceless';

export const CREATE_OLD_TEXTS = `
  create temporary table old_texts (
    move integer, row_key text collate "C", row_ref text collate "C", is_private boolean, rows_with_orig bigint,
    context text collate "C", orig text collate "C", lang text collate "C", trans text collate "C")`;

const keyOf = ({ table, layout }: Move): string[] =>
  table.key.length > 0 ? table.key : layout.table.key;

function rowKey(move: Move): string {
  const parts = keyOf(move).map(
    (column) => `${literal(`${column} `)} || to_jsonb(source.${ident(column)})::text`,
  );
  return parts.length > 0 ? parts.join(` || ', ' || `) : 'null';
}

export function readOldTexts(move: Move, place: number): string {
  const { layout, table, column, places, isPrivate } = move;
  const { perRow } = column;
  const orig = asText('source', column.column);
  const names = [table.schema, table.table, column.column].map(literal);
  const key = table.key.map((name) => `i18n.key_text(source.${ident(name)})`);
  const counted = `(select *, count(*) over (partition by ${orig}) as "rows with orig" from ${tableName(table)} as source)`;
  return `insert into pg_temp.old_texts
    select ${place}, ${rowKey(move)}, ${perRow ? `i18n.row_ref(${[...names, ...key].join(', ')})` : 'null'},
      ${isPrivate}, ${perRow ? '"rows with orig"' : 'null'}, ${literal(column.context)}, ${orig}, old.lang, old.trans
    from ${oldTexts(layout, places, perRow ? counted : undefined)}
    where old.trans is not null`;
}

export const OLD_STRINGS = `
  select distinct orig collate "default", coalesce(row_ref, context) collate "default" as context from pg_temp.old_texts`;

const NO_ROW_TEXTS = `(select '' as row_ref, '' as lang, '' as orig, '' as trans, false as fuzzy where false)`;

/**
 * A text of a perRow column becomes its row's own only if it must: where the catalog cannot serve
 * all rows with that source. A text that is stored already is neither replaced nor hidden.
 */
export const judge = (hasRowTexts: boolean): string => `
  create temporary table judged as
  with checked as (
    select *, case
      when trans !~ '[^[:space:]]' then 'blank'
      when coalesce(orig, '') = '' then 'sourceless'
    end as fault
    from pg_temp.old_texts
  ),
  placed as (
    select *, min(trans) over entry = max(trans) over entry as is_agreed,
      count(*) over (partition by context, orig, lang, fault, move) < rows_with_orig as has_gaps
    from checked
    window entry as (partition by context, orig, lang, fault)
  )
  select move, row_key, old.row_ref, old.context, old.orig, old.lang, old.trans, is_own, case
    when fault is not null then fault
    when own.trans <> '' then
      case when (own.orig, own.trans, own.fuzzy) = (old.orig, old.trans, false) then 'present' else 'kept' end
    when not is_own and shared.trans = old.trans and not shared.fuzzy then 'present'
    when not is_own and shared.trans <> '' and is_agreed then 'kept'
    when old.lang = i18n.source_language() and old.trans = old.orig and is_agreed then 'source'
    else 'copied'
  end as outcome
  from placed as old
  cross join lateral (select old.row_ref is not null and (is_private or has_gaps or not is_agreed)) as choice (is_own)
  left join i18n.i18n_translations as shared
    on (shared.lang, shared.context, shared.orig) = (old.lang, old.context, old.orig)
  left join ${hasRowTexts ? 'i18n.i18n_row_translations' : NO_ROW_TEXTS} as own
    on (own.row_ref, own.lang) = (old.row_ref, old.lang);
  drop table pg_temp.old_texts;
  analyze pg_temp.judged (move, lang, outcome, is_own)`;

/** Where rows disagree, the most frequent text wins, and reading back names the others. */
export const WRITE_CATALOG = `
  insert into i18n.i18n_translations (lang, context, orig, trans)
  select lang, context, orig, mode() within group (order by trans)
  from pg_temp.judged where lang = $1 and outcome = 'copied' and not is_own
  group by lang, context, orig
  on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans, fuzzy = false
  where i18n_translations.trans = ''`;

export const WRITE_ROW_TEXTS = `
  insert into i18n.i18n_row_translations (row_ref, lang, orig, trans)
  select distinct on (row_ref) row_ref, lang, orig, trans
  from pg_temp.judged where lang = $1 and outcome = 'copied' and is_own
  order by row_ref, trans
  on conflict (row_ref, lang) do update set (orig, trans, fuzzy) = (excluded.orig, excluded.trans, false)
  where i18n_row_translations.trans = ''`;

export const COUNT_OUTCOMES = `
  select move, outcome, count(*)::integer as texts from pg_temp.judged group by move, outcome`;

const EXAMPLES = 5;

export const EXAMPLES_OF_OUTCOME = `
  select row_key as row, lang, orig, trans from pg_temp.judged where move = $1 and outcome = $2
  order by row_key, lang limit ${EXAMPLES}`;

/** By what a row of the view is known: its key, else its source, else only by its text. */
function identity(move: Move): [inView: string, inJudged: string] {
  const { table, column } = move;
  const shows = (name: string): boolean => table.columns?.includes(name) ?? true;
  if (keyOf(move).length > 0 && keyOf(move).every(shows)) return [rowKey(move), 'row_key'];
  if (shows(column.column) && !column.perRow) return [asText('source', column.column), 'orig'];
  return [asText('source', column.as), 'trans'];
}

/** The first texts of a move ($1) and a language ($2) that the view does not give, with the count of all. */
export function findDifferences(move: Move): string {
  const [inView, inJudged] = identity(move);
  return `
    with served (identity, shown) as materialized (
      select distinct (${inView}) collate "C", ${asText('source', move.column.as)}
      from ${qualified(move.table.schema, move.table.view)} as source)
    select row_key as row, lang, orig, trans, shown, count(*) over ()::integer as texts
    from pg_temp.judged left join served on identity = ${inJudged}
    where move = $1 and lang = $2 and shown is distinct from trans
      and outcome in ('copied', 'present', 'source')
    order by row_key limit ${EXAMPLES}`;
}
