import { ident, literal } from '../../../generator/index.js';
import type { Table } from '../../forms/automatic/describe-table.js';
import { Parameters, rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import type { Seek } from '../keyset.js';
import type { Checkable } from './checker.js';
import type { Criteria } from './filter.js';

/** So many keys are tried one by one. If they do not fill the page, matches are rare. */
const NEAR_KEYS = 5000;

const STATES = {
  missing: `coalesce(own.trans, '') = ''`,
  fuzzy: `own.fuzzy and own.trans <> ''`,
  translated: `not own.fuzzy and own.trans <> ''`,
};

export interface KeyFilter extends Omit<Criteria, 'state'> {
  state: keyof typeof STATES | '';
  table: Table | undefined;
}

/** SQL for each text of a table's translated columns, with its context. */
function tableTexts({ sql, columns }: Table): string {
  return columns
    .flatMap(({ name, declared }) =>
      declared
        ? `select ${literal(declared.context)}::text, ${ident(name)}::text collate "default" from ${sql}`
        : [],
    )
    .join(' union all ');
}

type Matches = (text: string) => string;
const sourceMatches = (matches: Matches): string =>
  `(${matches('known.orig')} or known.plural is not null and ${matches('known.plural')})`;
const translationMatches = (matches: Matches): string =>
  `(${matches('own.trans')} or own.plurals is not null and ${matches(`array_to_string(own.plurals, ' ')`)})`;

/** The conditions on `known` that an index of the keys answers. */
function keyRange({ context }: KeyFilter, seek: Seek<string>, parameters: Parameters): string {
  const conditions = ['true'];
  if (seek.from)
    conditions.push(`known.id ${seek.backward ? '<' : '>'} ${parameters.add(seek.from)}`);
  if (context) {
    const wanted = `i18n.lookup_key(${parameters.add(context)})`;
    conditions.push(`known.context <> '' and i18n.lookup_key(known.context) = ${wanted}`);
  }
  return conditions.join(' and ');
}

const order = ({ backward }: Seek<string>): string => `order by id ${backward ? 'desc' : 'asc'}`;

/** The next keys as `known`, each with its translation as `own`, and the filter's condition on those. */
function nearKeys(
  filter: KeyFilter,
  seek: Seek<string>,
  parameters: Parameters,
): { source: string; condition: string } {
  const conditions = [filter.state ? STATES[filter.state] : 'true'];
  if (filter.table) conditions.push(`(known.context, known.orig) in (${tableTexts(filter.table)})`);
  if (filter.search) {
    const matches = filter.search(parameters);
    conditions.push(`(${sourceMatches(matches)} or ${translationMatches(matches)})`);
  }
  const keys = `(
    select * from i18n.i18n_keys as known where ${keyRange(filter, seek, parameters)}
    ${order(seek)} limit ${NEAR_KEYS}) as known`;
  const own = (): string => `left join lateral (
    select trans, plurals, fuzzy, comment from i18n.i18n_translations
    where lang = ${parameters.add(filter.lang)}
      and i18n.entry_key(context, orig) = i18n.entry_key(known.context, known.orig)
    limit 1) as own on true`;
  return {
    source: filter.state || filter.search ? `${keys} ${own()}` : keys,
    condition: conditions.join(' and '),
  };
}

/** Walks along the keys and stops when the page is full, however large the catalog is. */
function nearQuery(filter: KeyFilter, seek: Seek<string>, parameters: Parameters): string {
  const { source, condition } = nearKeys(filter, seek, parameters);
  return `select known.id from ${source} where ${condition} ${order(seek)} limit ${seek.limit}`;
}

/** Finds all matches at once, from whichever side the planner finds cheapest. */
function farQuery(filter: KeyFilter, seek: Seek<string>, parameters: Parameters): string {
  const conditions = [keyRange(filter, seek, parameters)];
  const own = (): string =>
    `i18n.i18n_translations as own where own.lang = ${parameters.add(filter.lang)}`;
  const entryIn = (entries: string): string =>
    `i18n.entry_key(known.context, known.orig) in (
      select i18n.entry_key(context, orig) from (${entries}) as entry (context, orig))`;
  if (filter.state === 'fuzzy') {
    conditions.push(entryIn(`select context, orig from ${own()} and ${STATES.fuzzy}`));
  } else if (filter.state) {
    const [negation, state] =
      filter.state === 'missing' ? ['not', `own.trans <> ''`] : ['', STATES.translated];
    conditions.push(`${negation} exists (select from ${own()} and ${state}
      and (own.context, own.orig) = (known.context, known.orig))`);
  }
  if (filter.table) conditions.push(entryIn(tableTexts(filter.table)));
  if (filter.search) {
    const matches = filter.search(parameters);
    conditions.push(
      entryIn(`select context, orig from i18n.i18n_keys as known where ${sourceMatches(matches)}
        union all select context, orig from ${own()} and ${translationMatches(matches)}`),
    );
  }
  return `
    with found as materialized (select id from i18n.i18n_keys as known where ${conditions.join(' and ')})
    select id from found ${order(seek)} limit ${seek.limit}`;
}

function beyondNearQuery(filter: KeyFilter, seek: Seek<string>, parameters: Parameters): string {
  return `select id from i18n.i18n_keys as known where ${keyRange(filter, seek, parameters)}
    ${order(seek)} offset ${NEAR_KEYS} limit 1`;
}

/** The ids of the next keys that pass a filter. */
export async function findKeys(
  db: Queryable,
  filter: KeyFilter,
  seek: Seek<string>,
): Promise<string[]> {
  async function run(query: typeof nearQuery): Promise<string[]> {
    const parameters = new Parameters();
    const rows = await rowsOf<{ id: string }>(
      db,
      query(filter, seek, parameters),
      parameters.values,
    );
    return rows.map(({ id }) => id);
  }
  const near = await run(nearQuery);
  if (near.length === seek.limit || (await run(beyondNearQuery)).length === 0) return near;
  return run(farQuery);
}

/** The translated keys that pass a filter, a few thousand at a time. */
export async function* translatedKeys(
  db: Queryable,
  filter: KeyFilter,
  seek: Seek<string>,
): AsyncGenerator<(Checkable & { ref: string })[]> {
  for (let { from } = seek; ;) {
    const parameters = new Parameters();
    const { source, condition } = nearKeys(
      { ...filter, state: 'translated' },
      { ...seek, from },
      parameters,
    );
    const rows = await rowsOf<Checkable & { ref: string; passes: boolean | null }>(
      db,
      `select id as ref, context, orig, plural, flags, own.comment, null as "rowRef",
        array_replace(array[trans] || plurals, null, '') as forms, ${condition} as passes
      from ${source} ${order(seek)}`,
      parameters.values,
    );
    yield rows.filter(({ passes }) => passes);
    if (rows.length < NEAR_KEYS) return;
    from = rows.at(-1)?.ref;
  }
}
