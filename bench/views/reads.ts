import { SCAN, SUBSTRING, type Query } from './queries.js';
import { race, type Runner } from './race.js';
import { figure, printTable, ratio, type Outcome } from '../report.js';
import { checkSameText, type Design, type Workload } from './workload.js';

/** The most that our design may take, as a ratio to jsonb. */
export type Targets = Map<Query, number>;

export type Medians = (design: Design, query: Query) => number;

async function runner(
  workload: Workload,
  design: Design,
  query: Query,
  prepared: boolean,
): Promise<Runner> {
  return {
    statement: await workload.wire.statement(query.sql(design), prepared),
    values: (run) => query.values(run, workload.rows),
  };
}

async function checkSameRows(
  { database, rows, ours, jsonb }: Workload,
  query: Query,
): Promise<void> {
  const answers = [];
  for (const design of [ours, jsonb]) {
    const request = { text: query.sql(design), values: query.values(0, rows), rowMode: 'array' };
    const found = (await database.owner.client.query(request)).rows.map(String);
    answers.push((query === SUBSTRING ? found.sort() : found).join('\n'));
  }
  if (answers[0] === '' || answers[0] !== answers[1]) {
    throw new Error(`${query.name}: ${ours.name} and ${jsonb.name} return other rows, or none.`);
  }
}

const ROUND_TRIP: Design = { name: 'empty round trip', from: '', text: '' };

/** Measures each query in each design, and prints the table. */
async function measure(workload: Workload, queries: Query[], prepared: boolean): Promise<Medians> {
  const columns = new Map<Query, Map<Design, number | undefined>>();
  for (const query of queries) {
    const designs = workload.designs.filter(
      ({ searches }) => !query.searches || searches !== false,
    );
    const runners: Runner[] = [
      { statement: await workload.wire.statement('select', true), values: () => [] },
    ];
    for (const design of designs) runners.push(await runner(workload, design, query, prepared));
    const times = await race(runners);
    columns.set(
      query,
      new Map([ROUND_TRIP, ...designs].map((design, index) => [design, times[index]])),
    );
  }
  const medians: Medians = (design, query) => columns.get(query)?.get(design) ?? NaN;
  const cell = (design: Design, query: Query): string => {
    const time = medians(design, query);
    if (Number.isNaN(time)) return '';
    if (design === ROUND_TRIP || design === workload.jsonb) return figure(time);
    return `${figure(time)} (${ratio(time / medians(workload.jsonb, query))})`;
  };
  printTable(
    `${workload.title}; ${prepared ? 'prepared' : 'unprepared'}`,
    ['ms (ratio to `jsonb`)', ...queries.map(({ name }) => name)],
    [...workload.designs, ROUND_TRIP].map((design) => [
      design.name,
      ...queries.map((query) => cell(design, query)),
    ]),
  );
  return medians;
}

export async function measureReads(
  label: string,
  workload: Workload,
  targets: Targets,
): Promise<{ outcomes: Outcome[]; medians: Medians }> {
  const queries = [...targets.keys()];
  await checkSameText(workload);
  for (const query of queries) await checkSameRows(workload, query);
  const medians = await measure(workload, queries, true);
  await measure(workload, queries, false);
  const outcomes = [...targets].map(([query, atMost]) => {
    const [ours, jsonb] = [medians(workload.ours, query), medians(workload.jsonb, query)];
    const trip = medians(ROUND_TRIP, query);
    return {
      what: `${label}: ${query.name}`,
      measured: ours / jsonb,
      atMost,
      net: (ours - trip) / (jsonb - trip),
    };
  });
  return { outcomes, medians };
}

/** Our design at ten times the rows. A substring is left out: it finds ten times as many. */
export async function measureGrowth(
  label: string,
  [small, large]: [Workload, Workload],
  queries: Query[],
): Promise<Outcome[]> {
  const outcomes = [];
  for (const query of queries.filter((query) => query !== SUBSTRING)) {
    const [before = NaN, after = NaN] = await race([
      await runner(small, small.ours, query, true),
      await runner(large, large.ours, query, true),
    ]);
    const what = `${label} at ten times the rows: ${query.name}`;
    outcomes.push({ what, measured: after / before, atMost: query === SCAN ? 10 : 2 });
  }
  return outcomes;
}
