// Reads through views, beside a jsonb column of five languages. docs/performance.md has the method.
import { cpus } from 'node:os';
import yargs from 'yargs';
import { TestDatabase } from '../tests/harness/database.js';
import { startServer } from '../tests/harness/server.js';
import { hasDebianServer, startDebian } from '../tests/production/debian-server.js';
import { printOutcomes, printTable, type Outcome } from './report.js';
import { measureCosts } from './views/costs.js';
import type { Design } from './views/design.js';
import { measureGettext } from './views/gettext.js';
import { measureJoins } from './views/joins.js';
import {
  EQUAL,
  ONE_ROW,
  PAGE,
  SCAN,
  SEARCH,
  SORTED,
  SUBSTRING,
  type Query,
} from './views/queries.js';
import {
  checkWorkload,
  lines,
  measure,
  type Medians,
  type Reader,
  type Workload,
} from './views/reads.js';
import { buildShop, type Shop } from './views/shop.js';
import * as a from './views/workload-a.js';
import * as b from './views/workload-b.js';
import { Wire } from './wire.js';

type Target = [ours: Design, query: Query, atMost: number, against?: Design];

const TARGETS_A: Target[] = [
  [a.VIEW, SCAN, 2.5],
  [a.VIEW, ONE_ROW, 1.7],
  [a.VIEW, PAGE, 5],
  [a.TRANSLATION_OF, SCAN, 1.2, a.VIEW],
];
const TARGETS_B: Target[] = [
  [b.INDEXED, SCAN, 3],
  [b.INDEXED, ONE_ROW, 1.5],
  [b.INDEXED, PAGE, 5],
  [b.INDEXED, EQUAL, 2],
  [b.INDEXED, SUBSTRING, 2],
  [b.INDEXED, SORTED, 8],
  [b.INDEXED, SEARCH, 2],
  [b.PER_ROW, SCAN, 8],
];

const { scale, embedded } = yargs(process.argv.slice(2))
  .option('scale', { type: 'number', default: 1, describe: 'Multiplies the rows of A and B' })
  .option('embedded', { type: 'boolean', describe: "The tests' server, and not Debian's" })
  .check(({ scale }) => scale >= 0.01 || '--scale must be a number of at least 0.01.')
  .version(false)
  .parseSync();

function judge(label: string, targets: Target[], baseline: Design, medians: Medians): Outcome[] {
  return targets.map(([ours, query, atMost, against]) => ({
    what: `${label}, ${ours.name}: ${query.name}${against ? `, against the ${against.name}` : ''}`,
    measured: medians(ours, query) / medians(against ?? baseline, query),
    atMost,
  }));
}

/** `asIs` has the server's own settings for JIT and parallel workers. Only scans can use either. */
async function measureWorkload(
  [reader, asIs]: [Reader, Reader],
  label: string,
  workload: Workload & Shop['a'],
  targets: Target[],
): Promise<Outcome[]> {
  const queries = [...new Set(targets.map(([, query]) => query))];
  const short = queries.filter((query) => query !== SCAN);
  await checkWorkload(reader, workload, queries);
  const prepared = await measure(reader, workload, queries, true);
  const unprepared = await measure(reader, workload, short, false);
  const defaults = await measure(asIs, workload, queries, true);
  const header = ['ratio to `jsonb`', ...queries.map(({ name }) => name)];
  printTable(workload.title, header, [
    ...lines(prepared, workload, queries),
    ...lines(unprepared, workload, queries, ', unprepared'),
    ...lines(defaults, workload, queries, ', defaults'),
  ]);
  return judge(label, targets, workload.designs[0]!, prepared);
}

// The embedded server has no JIT.
const isChosen = embedded || process.env.TEST_DATABASE_URL || process.env.TEST_SERVER;
const start = !isChosen && hasDebianServer() ? startDebian : startServer;
const server = await start({ shared_buffers: '4GB', max_wal_size: '16GB', autovacuum: 'off' });
const database = await TestDatabase.create(server.url);
const wires: Wire[] = [];
try {
  const about = await database.owner.value(`select format('PostgreSQL %s %s JIT',
    current_setting('server_version'), case when pg_jit_available() then 'with' else 'without' end)`);
  console.log(`${about}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  const shop = await buildShop(database, scale);

  const open = async (): Promise<Reader> => {
    const wire = await Wire.open(database.url);
    wires.push(wire);
    return { database, wire };
  };
  const readers: [Reader, Reader] = [await open(), await open()];
  await readers[0].wire.run('set jit = off');
  await readers[0].wire.run('set max_parallel_workers_per_gather = 0');
  const outcomes = [
    ...(await measureWorkload(
      readers,
      'A',
      { ...shop.a, designs: [a.JSONB, a.VIEW, a.TRANSLATION_OF] },
      TARGETS_A,
    )),
    ...(await measureGettext(readers[0])),
    ...(await measureWorkload(
      readers,
      'B',
      { ...shop.b, designs: [b.JSONB, b.INDEXED, b.VIEW, b.PER_ROW] },
      TARGETS_B,
    )),
    ...(await measureJoins(readers[1])),
  ];
  await measureCosts(shop);
  printOutcomes(outcomes);
} finally {
  for (const wire of wires) wire.close();
  await database.drop();
  await server.stop();
}
