import { describeTable } from '../../forms/automatic/describe-table.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { findTable, type DeclaredTable } from '../declared-tables.js';
import type { Seek } from '../keyset.js';
import { findKeys } from './catalog-keys.js';
import type { Filter } from './filter.js';
import { findRowTexts, partsOf } from './row-texts.js';

/** One stretch of the list. A string's ref is its key's id, or its `row_ref`. */
interface Segment {
  holds(ref: string): boolean;
  find(seek: Seek<string>): Promise<string[]>;
}

export const isKeyId = (ref: string): boolean => /^-?\d{1,18}$/.test(ref);

function catalogSegment(db: Queryable, filter: Filter, only: DeclaredTable | undefined): Segment {
  return {
    holds: isKeyId,
    async find(seek) {
      const { state } = filter;
      if (state === 'stale') return [];
      const table = only && (await describeTable(db, only.schema, only.name));
      return findKeys(db, { ...filter, state, table }, seek);
    },
  };
}

function rowSegment(db: Queryable, filter: Filter, declared: DeclaredTable, name: string): Segment {
  const names = [declared.schema, declared.name, name];
  return {
    holds: (ref) => names.every((part, index) => partsOf(ref)[index] === part),
    async find(seek) {
      const table = await describeTable(db, declared.schema, declared.name);
      const column = table.columns.find((candidate) => candidate.name === name);
      if (!column || table.key.length === 0) return [];
      if (filter.context && filter.context !== column.declared?.context) return [];
      const from = seek.from === undefined ? undefined : partsOf(seek.from).slice(names.length);
      return findRowTexts(db, table, column, filter, { ...seek, from });
    },
  };
}

/** The refs of the next strings in the list: the catalog's keys, then each perRow column's texts. */
export async function findStrings(
  db: Queryable,
  tables: readonly DeclaredTable[],
  filter: Filter,
  { from, backward, limit }: Seek<string>,
): Promise<string[]> {
  const only = filter.table ? findTable(tables, filter.table) : undefined;
  const segments = [
    catalogSegment(db, filter, only),
    ...(only ? [only] : tables)
      .filter(({ perRow }) => perRow)
      .flatMap((table) => table.columns.map(({ name }) => rowSegment(db, filter, table, name))),
  ];
  if (backward) segments.reverse();
  const start = from === undefined ? -1 : segments.findIndex((segment) => segment.holds(from));
  const refs: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (index < start || refs.length === limit) continue;
    const seek = { from: index === start ? from : undefined, backward, limit: limit - refs.length };
    refs.push(...(await segment.find(seek)));
  }
  return refs;
}
