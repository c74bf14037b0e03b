// Races the designs of a workload, after a check that all of them give the same answer.
import type { TestDatabase } from '../../tests/harness/database.js';
import { figure, ratio } from '../report.js';
import type { Wire } from '../wire.js';
import type { Design } from './design.js';
import { SCAN, SEARCH, type Query } from './queries.js';
import { race, type Runner } from './race.js';

export interface Reader {
  database: TestDatabase;
  wire: Wire;
}

export interface Workload {
  rows: number;
  /** The first is the baseline. */
  designs: Design[];
}

/** Milliseconds, or NaN for what was not measured. */
export type Medians = (design: Design, query: Query) => number;

/** Throws unless the statements all return the same rows, and some. */
export async function checkSameRows(
  { database }: Reader,
  statements: string[],
  values: string[] = [],
): Promise<void> {
  const answers = new Set<string>();
  for (const text of statements) {
    const { rows } = await database.owner.client.query({ text, values, rowMode: 'array' });
    answers.add(rows.map(String).sort().join('\n'));
  }
  if (answers.size > 1 || answers.has('')) {
    throw new Error(`These return other rows, or none:\n${statements.join('\n')}`);
  }
}

const able = (designs: Design[], query: Query): [Design, string][] =>
  designs.flatMap((design) => {
    const sql = query.sql(design);
    return sql === undefined ? [] : [[design, sql]];
  });

export async function checkWorkload(
  reader: Reader,
  { rows, designs }: Workload,
  queries: Query[],
): Promise<void> {
  const digests = designs.map(
    ({ from, text }) => `select sum(hashtextextended(${text}, id)) from ${from}`,
  );
  await checkSameRows(reader, digests);
  for (const query of queries.filter((query) => query !== SCAN)) {
    // Two rankings may choose other rows, but not fewer.
    const comparable = (sql: string): string =>
      query === SEARCH ? `select count(*) from (${sql}) as found having count(*) > 0` : sql;
    await checkSameRows(
      reader,
      able(designs, query).map(([, sql]) => comparable(sql)),
      query.values(0, rows),
    );
  }
}

export async function measure(
  { wire }: Reader,
  { rows, designs }: Workload,
  queries: Query[],
  prepared: boolean,
): Promise<Medians> {
  const columns = new Map<Query, Map<Design, number | undefined>>();
  for (const query of queries) {
    const lanes = able(designs, query);
    const runners: Runner[] = [];
    for (const [, sql] of lanes) {
      runners.push({
        statement: await wire.statement(sql, prepared),
        values: (run) => query.values(run, rows),
      });
    }
    const times = await race(runners);
    columns.set(query, new Map(lanes.map(([design], index) => [design, times[index]])));
  }
  return (design, query) => columns.get(query)?.get(design) ?? NaN;
}

/** A table's line for each design: the baseline's times, and the others' ratios to them. */
export function lines(
  medians: Medians,
  { designs }: Workload,
  queries: Query[],
  suffix = '',
): string[][] {
  const [baseline] = designs;
  return designs.map((design) => [
    design.name + suffix,
    ...queries.map((query) => {
      const time = medians(design, query);
      if (Number.isNaN(time)) return '';
      return design === baseline ? `${figure(time)} ms` : ratio(time / medians(baseline!, query));
    }),
  ]);
}
