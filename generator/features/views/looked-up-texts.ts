// The texts of a view that stores none: by a join for each column, or by a subquery.
import type { TableModel, TranslatedColumn } from '../../config/model.js';
import { hang } from '../../text/layout.js';
import { field } from '../../text/names.js';
import { literal } from '../../text/quote.js';
import { keyOf } from '../keys/index.js';
import { refPrefix } from '../rows/index.js';
import { bestText, catalogCall, catalogJoin, isFinished, type Lookup } from './resolved-text.js';

/** What a view adds for one column. `text` and `lang` are null where only the source is left. */
export interface ColumnTexts {
  text: string;
  lang: string;
  /** Set where `text` holds the source too. */
  isWhole?: true;
  joins: string[];
}

/** What i18n.row_ref() gives, at a quarter of its cost for each row. */
function quickRef(table: TableModel, column: string): string {
  const parts = keyOf(table, 'source').map((key) => `i18n_lib.ref_part(${key}) collate "C"`);
  return `${refPrefix(table, column)} || '"' || ${parts.join(` || '","' || `)} || '"]'`;
}

/** The subqueries run once per statement. */
export function readersLookup(table: TableModel, translated: TranslatedColumn): Lookup {
  const ref = quickRef(table, translated.column);
  return {
    translated,
    source: `${field('source', translated.column)}::text`,
    textSet: '(select i18n_lib.text_set())',
    chain: '(select i18n_lib.readers_chain())',
    own: translated.perRow ? { relation: 'i18n_internal.row_translations', ref } : undefined,
  };
}

const subquery = (column: string, lookup: Lookup): string =>
  `(\n  ${hang(bestText(column, lookup), 2)}\n)`;

function rowCall({ translated, source, chain, textSet }: Lookup, ref: string): string {
  return `i18n_internal.best_row_text(${ref},
    ${literal(translated.context)}, ${source} collate "C", ${chain}, ${textSet})`;
}

/** In a subquery of its own, the planner puts off a row's call until after a sort and a limit. */
function called(lookup: Lookup): string {
  if (!lookup.own) return catalogCall(lookup);
  return `(select (${rowCall(lookup, lookup.own.ref)}).trans collate "default")`;
}

function joined(lookup: Lookup, place: number): ColumnTexts {
  const [shared, own] = [`text_${place}`, `own_${place}`];
  const joins = [catalogJoin(shared, lookup)];
  if (!lookup.own) return { text: `${shared}.trans`, lang: `${shared}.lang`, joins };

  // The joins decide unless rows have texts in several of the reader's languages.
  const { chain } = lookup;
  const best = rowCall(lookup, lookup.own.ref);
  const choose = (column: string): string => `case
  when ${own}.lang is null and (select i18n_lib.row_language() is null)
  then (${best}).${column}
  when ${own}.lang is not null and ${isFinished(own, lookup)}
    and (${shared}.lang is null or ${shared}.lang = ${own}.lang
      or array_position(${chain}, ${own}.lang) < array_position(${chain}, ${shared}.lang))
  then ${own}.${column}
  else ${shared}.${column}
end`;
  joins.push(`left join ${lookup.own.relation} as ${own}
  on ${own}.row_ref = ${lookup.own.ref}
  and ${own}.lang = (select i18n_lib.row_language())`);
  return { text: choose('trans'), lang: choose('lang'), joins };
}

/** With `lacksStatistics`, a call stands for the subquery. writable/resolved-text.sql says why. */
export function lookedUpTexts(table: TableModel, lacksStatistics: boolean): ColumnTexts[] {
  return table.translate.map((translated, index) => {
    const lookup = readersLookup(table, translated);
    if (table.lookup === 'join') return joined(lookup, index + 1);
    const text = lacksStatistics ? called(lookup) : subquery('trans', lookup);
    return { text, lang: subquery('lang', lookup), joins: [] };
  });
}
