// Four writers at once, in each mode and isolation level. docs/performance.md has the method.
import yargs from 'yargs';
import { generate } from '../generator/index.js';
import type { TestDatabase } from '../tests/harness/database.js';
import { startServer } from '../tests/harness/server.js';
import { figure, printTable } from './report.js';
import { relay, type Tally } from './writers/clients.js';
import { buildMode, configOf, JSONB, MODES, type Mode, type Step } from './writers/modes.js';
import { rerunBesideWriter } from './writers/rerun.js';

interface Trial {
  name: string;
  isolation: string;
  /** Unset for a mode that cannot do it. */
  steps: (mode: Mode) => Step[] | undefined;
}

const insertAndTranslate = (isolation: string): Trial => ({
  name: `insert and translate, ${isolation}`,
  isolation,
  steps: ({ insert, translate }) => [insert, translate],
});
const TRIALS: Record<string, Trial> = {
  committed: insertAndTranslate('read committed'),
  repeatable: insertAndTranslate('repeatable read'),
  serializable: insertAndTranslate('serializable'),
  inserts: {
    name: 'insert only, serializable',
    isolation: 'serializable',
    steps: ({ insert }) => [insert],
  },
  hot: {
    name: '`price + 1` on one row, read committed',
    isolation: 'read committed',
    steps: ({ options, relation }) =>
      !options || options.writable
        ? [[`update ${relation} set price = price + 1 where id = 1`]]
        : undefined,
  },
};
const PARTS = [...Object.keys(TRIALS), 'rerun'];
const NAMES = MODES.map(({ name }) => name);

const {
  rows,
  seconds,
  mode: wanted,
  part,
} = yargs(process.argv.slice(2))
  .option('rows', { type: 'number', default: 10_000, describe: 'Rows in the table at the start' })
  .option('seconds', { type: 'number', default: 1.5, describe: 'How long each figure is measured' })
  .option('mode', { type: 'array', choices: NAMES, default: NAMES, describe: 'Which modes' })
  .option('part', { type: 'array', choices: PARTS, default: PARTS, describe: 'What to run' })
  .check(
    ({ rows, seconds }) =>
      (rows >= 1 && seconds > 0) || '--rows and --seconds must be positive numbers.',
  )
  .version(false)
  .parseSync();

type Built = { mode: Mode; database: TestDatabase };

const rate = ({ committed, ms }: Tally): number => (committed * 1000) / ms;

function failures({ committed, failed }: Tally): string {
  const count = [...failed.values()].reduce((sum, one) => sum + one, 0);
  if (count === 0) return '';
  return `, ${((100 * count) / (count + committed)).toPrecision(2)}% fail (${[...failed.keys()].join(', ')})`;
}

/** Throws unless each committed transaction left its row with a German text. */
async function checkTranslated({ mode, database }: Built, { committed }: Tally): Promise<void> {
  const [found] = await database.owner.rows<{ added: number; translated: number }>(`
    select count(*)::int as added, (count(*) filter (where ${mode.isTranslated}))::int as translated
    from ${mode.relation} where id > ${rows}`);
  if (!found || found.added < committed || found.translated !== found.added) {
    throw new Error(`${mode.name}: ${committed} transactions left ${JSON.stringify(found)}.`);
  }
}

async function runTrial({ name, isolation, steps }: Trial, built: Built[]): Promise<string[]> {
  const teams = built.flatMap((one) => {
    const taken = steps(one.mode);
    return taken ? [{ one, url: one.database.url, steps: taken }] : [];
  });
  const tallies = await relay(teams, isolation, seconds);
  const cells = new Map<Built, string>();
  for (const [index, { one, steps }] of teams.entries()) {
    const tally = tallies[index]!;
    if (steps.includes(one.mode.translate)) await checkTranslated(one, tally);
    const share =
      index === 0 ? `${figure(rate(tally))}/s` : (rate(tally) / rate(tallies[0]!)).toFixed(2);
    cells.set(one, share + failures(tally));
    await one.database.admin.run('vacuum analyze');
  }
  return [name, ...built.map((one) => cells.get(one) ?? '')];
}

async function runReruns(built: Built[]): Promise<string[]> {
  const cells = [];
  for (const { mode, database } of built.slice(1)) {
    const script = generate(configOf(mode))['migration.sql'];
    const { slowestMs } = await rerunBesideWriter(database.url, 'item', () =>
      database.owner.run(script),
    );
    cells.push(`${figure(slowestMs)} ms`);
  }
  return ['the slowest insert during an unchanged install', '', ...cells];
}

const server = await startServer({ shared_buffers: '1GB', max_wal_size: '8GB' });
const built: Built[] = [];
try {
  for (const mode of [JSONB, ...MODES.filter(({ name }) => wanted.includes(name))]) {
    built.push({ mode, database: await buildMode(server.url, mode, rows) });
  }
  const lines = [];
  for (const [key, trial] of Object.entries(TRIALS)) {
    if (part.includes(key)) lines.push(await runTrial(trial, built));
  }
  if (part.includes('rerun')) lines.push(await runReruns(built));
  printTable(
    `Four writers at once, on ${figure(rows)} rows`,
    ['rate as a share of `jsonb`', ...built.map(({ mode }) => mode.name)],
    lines,
  );
} finally {
  for (const { database } of built) await database.drop();
  await server.stop();
}
