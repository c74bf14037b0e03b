// Views and _() beside other ways to translate a table. docs/performance.md has the method.
import { cpus } from 'node:os';
import yargs from 'yargs';
import { startServer } from '../tests/harness/server.js';
import { EQUAL, ONE_ROW, PAGE, SCAN, SORTED, SUBSTRING } from './views/queries.js';
import { measureGrowth, measureReads, type Targets } from './views/reads.js';
import { printOutcomes, type Outcome } from './report.js';
import { workloadA } from './views/workload-a.js';
import { workloadB } from './views/workload-b.js';
import {
  GETTEXT,
  UNTRANSLATED,
  VIEW,
  VIEW_UNTRANSLATED,
  VOLATILE,
  type Workload,
} from './views/workload.js';
import { measureWrites } from './views/writes.js';

const PARTS = ['a', 'b', 'growth', 'writes'] as const;
const TARGETS_A: Targets = new Map([
  [SCAN, 1],
  [ONE_ROW, 1.3],
  [PAGE, 3.5],
]);
const TARGETS_B: Targets = new Map([
  [SCAN, 1.5],
  [ONE_ROW, 1.5],
  [PAGE, 5],
  [EQUAL, 2],
  [SUBSTRING, 2],
  [SORTED, 8],
]);

const { scale, part } = yargs(process.argv.slice(2))
  .option('scale', { type: 'number', default: 1, describe: 'Multiplies the number of rows' })
  .option('part', { type: 'array', choices: PARTS, default: PARTS, describe: 'What to run' })
  .check(({ scale }) => scale >= 0.01 || '--scale must be a number of at least 0.01.')
  .version(false)
  .parseSync();

const server = await startServer({
  shared_buffers: '3GB',
  max_wal_size: '16GB',
  autovacuum: 'off',
});
const built: Workload[] = [];
const outcomes: Outcome[] = [];

async function build<Built extends Workload>(building: Promise<Built>): Promise<Built> {
  const workload = await building;
  if (built.push(workload) === 1) {
    const version = await workload.database.owner.value('show server_version');
    console.log(`PostgreSQL ${version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  }
  return workload;
}

async function runA(): Promise<void> {
  const workload = await build(workloadA(server.url, scale, part.includes('a')));
  if (part.includes('a')) {
    const { outcomes: reads, medians } = await measureReads('A', workload, TARGETS_A);
    const volatile = medians(VOLATILE, SCAN);
    outcomes.push(
      ...reads,
      {
        what: "A: the view's scan, times as fast as the volatile function",
        measured: volatile / medians(VIEW, SCAN),
        atLeast: 50,
      },
      {
        what: 'A: `_()`, times as fast as the volatile function',
        measured: volatile / medians(GETTEXT, SCAN),
        atLeast: 2,
      },
      {
        what: "A: a scan of the view's source column, against the table",
        measured: medians(VIEW_UNTRANSLATED, SCAN) / medians(UNTRANSLATED, SCAN),
        atMost: 1.1,
      },
    );
  }
  if (part.includes('growth')) {
    const small = await build(workloadA(server.url, scale / 10, false));
    outcomes.push(...(await measureGrowth('A', [small, workload], [...TARGETS_A.keys()])));
  }
}

async function runB(): Promise<void> {
  const workload = await build(
    workloadB(server.url, scale, part.includes('b') || part.includes('writes')),
  );
  if (part.includes('b')) outcomes.push(...(await measureReads('B', workload, TARGETS_B)).outcomes);
  if (part.includes('growth')) {
    const small = await build(workloadB(server.url, scale / 10, false));
    outcomes.push(...(await measureGrowth('B', [small, workload], [...TARGETS_B.keys()])));
  }
  if (part.includes('writes')) await measureWrites(workload);
}

try {
  if (part.some((name) => name === 'a' || name === 'growth')) await runA();
  if (part.some((name) => name !== 'a')) await runB();
  if (outcomes.length > 0) printOutcomes(outcomes);
} finally {
  for (const { wire, database } of built) {
    wire.close();
    await database.drop();
  }
  await server.stop();
}
