import { checkTexts, type Checkable } from '../../forms/automatic/check-texts.js';
import { describeTable } from '../../forms/automatic/describe-table.js';
import { servedPluralForms } from '../../forms/automatic/installation.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { findTable, type DeclaredTable } from '../declared-tables.js';
import type { Seek } from '../keyset.js';
import { searchIn } from '../search.js';
import { findKeys, translatedKeys, type KeyFilter } from './catalog-keys.js';
import { readEntries } from './entries.js';
import type { Criteria, Filter } from './filter.js';
import { findValues } from './present-values.js';
import { isKeyId, rowParts, valuePlace } from './refs.js';
import { findRowTexts } from './row-texts.js';

type Batches = AsyncIterable<(Checkable & { ref: string })[]>;

/** One stretch of the list. */
interface Segment {
  holds(ref: string): boolean;
  find(seek: Seek<string>): Promise<string[]>;
  /** A quicker way to all of its texts than page by page. */
  batches?(seek: Seek<string>): Batches;
}

const BATCH = 1000;

function keySegment(db: Queryable, filter: KeyFilter): Segment {
  return {
    holds: isKeyId,
    find: (seek) => findKeys(db, filter, seek),
    batches: (seek) => translatedKeys(db, filter, seek),
  };
}

function valueSegment(db: Queryable, filter: KeyFilter): Segment {
  return {
    holds: (ref) => valuePlace(ref).length === 3,
    find: (seek) => findValues(db, filter, seek),
  };
}

function rowSegment(
  db: Queryable,
  criteria: Criteria,
  declared: DeclaredTable,
  name: string,
): Segment {
  const names = [declared.schema, declared.name, name];
  return {
    holds: (ref) => names.every((part, index) => rowParts(ref)[index] === part),
    async find(seek) {
      const table = await describeTable(db, declared.schema, declared.name);
      const column = table.columns.find((candidate) => candidate.name === name);
      if (!column || table.key.length === 0) return [];
      if (criteria.context && criteria.context !== column.declared?.context) return [];
      const from = seek.from === undefined ? undefined : rowParts(seek.from).slice(names.length);
      return findRowTexts(db, table, column, criteria, { ...seek, from });
    },
  };
}

async function* pages(db: Queryable, lang: string, segment: Segment, seek: Seek<string>): Batches {
  for (let { from } = seek; ;) {
    const refs = await segment.find({ ...seek, from, limit: BATCH });
    yield await readEntries(db, lang, refs);
    if (refs.length < BATCH) return;
    from = refs.at(-1);
  }
}

/** The checks are not SQL, so the translations are read until enough of them have failed. */
async function findFailing(
  db: Queryable,
  lang: string,
  segment: Segment,
  seek: Seek<string>,
): Promise<string[]> {
  const pluralForms = await servedPluralForms(db, lang);
  const refs: string[] = [];
  for await (const batch of segment.batches?.(seek) ?? pages(db, lang, segment, seek)) {
    const failures = await checkTexts(db, batch, pluralForms);
    refs.push(...batch.filter((_, index) => failures[index]?.length).map(({ ref }) => ref));
    if (refs.length >= seek.limit) break;
  }
  return refs.slice(0, seek.limit);
}

async function segmentsOf(
  db: Queryable,
  tables: readonly DeclaredTable[],
  filter: Filter,
): Promise<Segment[]> {
  const only = filter.table ? findTable(tables, filter.table) : undefined;
  const state = filter.state === 'failing' ? 'translated' : filter.state;
  const criteria = { ...filter, state, search: await searchIn(db, filter.q) };
  const rows = (only ? [only] : tables).flatMap((table) =>
    table.columns
      .filter(({ perRow }) => perRow)
      .map(({ name }) => rowSegment(db, criteria, table, name)),
  );
  if (state === 'stale' || only?.columns.every(({ perRow }) => perRow)) return rows;
  const table = only && (await describeTable(db, only.schema, only.name));
  const byRow = tables.flatMap(({ schema, name, columns }) =>
    columns
      .filter(({ perRow }) => perRow)
      .map((column) => ({ schema, table: name, column: column.name })),
  );
  const shared = { ...criteria, state, table, byRow };
  return [keySegment(db, shared), valueSegment(db, shared), ...rows];
}

/** The refs of the next strings in the list: the keys, the values that are no keys, then each perRow column's texts. */
export async function findStrings(
  db: Queryable,
  tables: readonly DeclaredTable[],
  filter: Filter,
  { from, backward, limit }: Seek<string>,
): Promise<string[]> {
  const segments = await segmentsOf(db, tables, filter);
  if (backward) segments.reverse();
  const start = from === undefined ? -1 : segments.findIndex((segment) => segment.holds(from));
  const refs: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (index < start || refs.length === limit) continue;
    const seek = { from: index === start ? from : undefined, backward, limit: limit - refs.length };
    refs.push(
      ...(await (filter.state === 'failing'
        ? findFailing(db, filter.lang, segment, seek)
        : segment.find(seek))),
    );
  }
  return refs;
}
