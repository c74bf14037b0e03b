import { ident, literal, qualified } from '../../../generator/index.js';
import type { Checkable } from '../../forms/automatic/check-texts.js';
import type { Table } from '../../forms/automatic/describe-table.js';
import { Parameters, rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import type { Seek } from '../keyset.js';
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
  /** The perRow columns, whose texts the list has row by row. */
  byRow: { schema: string; table: string; column: string }[];
}

/** SQL for each text of a table's shared columns, with its context. */
function tableTexts({ sql, columns }: Table): string {
  return columns
    .flatMap(({ name, declared }) =>
      declared && !declared.perRow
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

/** The filter, but for its context, as a condition on a source `known` and its translation `own`. */
export function passes(filter: KeyFilter, parameters: Parameters): string {
  const conditions = [filter.state ? STATES[filter.state] : 'true'];
  if (filter.table) conditions.push(`(known.context, known.orig) in (${tableTexts(filter.table)})`);
  if (filter.search) {
    const matches = filter.search(parameters);
    conditions.push(`(${sourceMatches(matches)} or ${translationMatches(matches)})`);
  }
  return conditions.join(' and ');
}

/** Joins `own` to `known`, if the filter looks at it. */
export function joinOwn({ state, search, lang }: KeyFilter, parameters: Parameters): string {
  if (!state && !search) return '';
  return `left join lateral (
    select trans, plurals, fuzzy, comment from i18n.i18n_translations
    where lang = ${parameters.add(lang)}
      and i18n.entry_key(context, orig) = i18n.entry_key(known.context, known.orig)
    limit 1) as own on true`;
}

function nearKeys(filter: KeyFilter, seek: Seek<string>, parameters: Parameters): string {
  return `(
    select * from i18n.i18n_keys as known where ${keyRange(filter, seek, parameters)}
    ${order(seek)} limit ${NEAR_KEYS}) as known ${joinOwn(filter, parameters)}`;
}

/** Walks along the keys and stops when the page is full, however large the catalog is. */
function nearQuery(filter: KeyFilter, seek: Seek<string>, parameters: Parameters): string {
  return `select known.id from ${nearKeys(filter, seek, parameters)}
    where ${passes(filter, parameters)} ${order(seek)} limit ${seek.limit}`;
}

/** Finds all matches at once, from whichever side the planner finds cheapest. */
function farQuery(
  filter: KeyFilter,
  seek: Seek<string>,
  parameters: Parameters,
  keys = 'i18n.i18n_keys',
): string {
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
    with found as materialized (select id from ${keys} as known where ${conditions.join(' and ')})
    select id from found ${order(seek)} limit ${seek.limit}`;
}

function beyondNearQuery(filter: KeyFilter, seek: Seek<string>, parameters: Parameters): string {
  return `select id from i18n.i18n_keys as known where ${keyRange(filter, seek, parameters)}
    ${order(seek)} offset ${NEAR_KEYS} limit 1`;
}

/** The keys but for those that only perRow columns have. It reads all keys and all declared columns. */
const SHARED_KEYS =
  '(select key_id as id, context, orig from i18n.v_sources where key_id is not null)';

async function someAreRowTexts(
  db: Queryable,
  { byRow }: KeyFilter,
  ids: string[],
): Promise<boolean> {
  if (byRow.length === 0 || ids.length === 0) return false;
  const keys = await rowsOf<{ orig: string }>(
    db,
    'select orig from i18n.i18n_keys where id = any ($1)',
    [ids],
  );
  const probes = byRow.map(
    ({ schema, table, column }) =>
      `exists (select from ${qualified(schema, table)} where ${ident(column)}::text collate "C" = any ($1))`,
  );
  const { rows } = await db.query(`select ${probes.join(' or ')} as found`, [
    keys.map(({ orig }) => orig),
  ]);
  return rows[0].found;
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
  const complete = near.length === seek.limit || (await run(beyondNearQuery)).length === 0;
  const ids = complete ? near : await run(farQuery);
  return (await someAreRowTexts(db, filter, ids))
    ? run((...query) => farQuery(...query, SHARED_KEYS))
    : ids;
}

/** The keys that pass a filter for translated ones, a few thousand at a time. */
export async function* translatedKeys(
  db: Queryable,
  filter: KeyFilter,
  seek: Seek<string>,
): AsyncGenerator<(Checkable & { ref: string })[]> {
  for (let { from } = seek; ;) {
    const parameters = new Parameters();
    const rows = await rowsOf<Checkable & { ref: string; passes: boolean | null }>(
      db,
      `select id as ref, context, orig, plural, flags, own.comment, null as "rowRef",
        array_replace(array[trans] || plurals, null, '') as forms, ${passes(filter, parameters)} as passes
      from ${nearKeys(filter, { ...seek, from }, parameters)} ${order(seek)}`,
      parameters.values,
    );
    yield rows.filter(({ passes }) => passes);
    if (rows.length < NEAR_KEYS) return;
    from = rows.at(-1)?.ref;
  }
}
