// The one rule for which text a reader gets, as SQL. Views apply it on read, `indexed` on write.
import type { TableModel, TranslatedColumn } from '../../config/model.js';
import { literal } from '../../text/quote.js';
import { rowRef } from '../rows/index.js';

export interface Resolving {
  /** The source text, as type text. */
  source: string;
  key: string[];
  textSet: string;
  chain: string;
  /** For the joined row of resolved_texts. */
  alias: string;
}

/** The subquery runs once per statement, and keeps the planner from expecting a tiny context. */
export function catalogJoin(
  { context }: TranslatedColumn,
  { source, textSet, alias }: Resolving,
): string {
  return `left join i18n.resolved_texts as ${alias}
  on ${alias}.text_set = ${textSet}
  and ${alias}.context_key = (select i18n.lookup_key(${literal(context)}))
  and ${alias}.orig_key = i18n.lookup_key(${source} collate "C")`;
}

/** A row's own text wins, unless the catalog has one in a language earlier in the chain. */
export function resolvedText(
  table: TableModel,
  { column }: TranslatedColumn,
  { source, key, chain, alias }: Resolving,
): string {
  const shared = `${alias}.trans, ${source} collate "default"`;
  if (!table.perRow) return `coalesce(${shared})`;
  return `coalesce((
  select own.trans from i18n_internal.row_translations as own
  where own.row_ref = ${rowRef(table, column, key)}
    and own.orig = ${source} collate "default" and own.trans <> '' and not own.fuzzy
    and array_position(${chain}, own.lang)
      <= coalesce(array_position(${chain}, ${alias}.lang), 32767)
  order by array_position(${chain}, own.lang) limit 1
), ${shared})`;
}
