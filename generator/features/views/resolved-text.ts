// The one rule for which text a reader gets, as SQL. Views apply it on read, `indexed` on write.
import type { TranslatedColumn } from '../../config/model.js';
import { hang } from '../../text/layout.js';
import { literal } from '../../text/quote.js';

export interface Lookup {
  translated: TranslatedColumn;
  /** The source text, as type text. */
  source: string;
  textSet: string;
  chain: string;
  /** The relation with the rows' own texts, and this text's row_ref. Unset unless it is perRow. */
  own?: { relation: string; ref: string };
}

const MAX_PLAIN_KEY = 256;

function contextKey({ context }: TranslatedColumn): string {
  return context.length > MAX_PLAIN_KEY / 4
    ? `i18n.lookup_key(${literal(context)})`
    : literal(context);
}

function catalogConditions(alias: string, { source, textSet }: Lookup, context: string): string[] {
  return [
    `${alias}.orig_key = i18n.lookup_key(${source} collate "C")`,
    `${alias}.text_set = ${textSet}`,
    `${alias}.context_key = ${context}`,
  ];
}

/** The subquery keeps the planner from expecting a tiny context, and reading all of it for each row. */
export function catalogJoin(alias: string, lookup: Lookup): string {
  const conditions = catalogConditions(alias, lookup, `(select ${contextKey(lookup.translated)})`);
  return `left join i18n.resolved_texts as ${alias}\n  on ${conditions.join('\n  and ')}`;
}

/** The same lookup as a call, which the planner takes to be cheap. Needs the part writable. */
export function catalogCall({ source, textSet, translated }: Lookup): string {
  const key = `i18n.lookup_key(${source} collate "C")`;
  return `i18n_lib.resolved_text(${key}, ${textSet}, ${contextKey(translated)}) collate "default"`;
}

export function isFinished(alias: string, { source }: Lookup): string {
  return `${alias}.orig = ${source} collate "default" and ${alias}.trans <> '' and not ${alias}.fuzzy`;
}

/** A query for `trans` or `lang` of the best text, with no row where only the source is left. */
export function bestText(columns: string, lookup: Lookup): string {
  const conditions = catalogConditions('shared', lookup, contextKey(lookup.translated));
  const shared = `from i18n.resolved_texts as shared\nwhere ${conditions.join('\n  and ')}`;
  const selected = (alias: string): string => columns.replace(/\w+/g, `${alias}.$&`);
  if (!lookup.own) return `select ${selected('shared')} ${shared}`;
  // In each language of the chain, the row's own text comes before the catalog's.
  return `select ${selected('best')} from (
  select found.trans, found.lang, array_position(${lookup.chain}, found.lang) as place from (
    select own.trans, own.lang, false from ${lookup.own.relation} as own
    where own.row_ref = ${lookup.own.ref}
      and ${isFinished('own', lookup)}
    union all
    select shared.trans, shared.lang, true ${hang(shared, 4)}
  ) as found (trans, lang, is_shared)
  order by place, found.is_shared limit 1
) as best where best.place is not null`;
}

/** The finished translations by language, without fallbacks. */
export function allTexts(lookup: Lookup): string {
  const gathered = (alias: string, from: string): string =>
    `coalesce((\n  select jsonb_object_agg(${alias}.lang, ${alias}.trans) from ${from}\n    and ${isFinished(alias, lookup)}\n), '{}')`;
  const context = literal(lookup.translated.context);
  const shared = gathered(
    'shared',
    `i18n.i18n_translations as shared where shared.context = ${context}`,
  );
  if (!lookup.own) return shared;
  return `${shared} || ${gathered('own', `${lookup.own.relation} as own where own.row_ref = ${lookup.own.ref}`)}`;
}
