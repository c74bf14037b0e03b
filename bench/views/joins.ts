import { figure, printTable, ratio, type Outcome } from '../report.js';
import { seeded } from '../words.js';
import { race, type Runner } from './race.js';
import { checkSameRows, type Reader } from './reads.js';
import { joinQuery, SHAPES, SMALL_ROWS } from './workload-j.js';

const TARGET = 7;
/** The targets hold for plain views, up to this many. */
const TARGET_VIEWS = 4;
const CASES = [2, 4, 6].flatMap((count) => [true, false].map((prepared) => ({ count, prepared })));

const values = (run: number): string[] => [`code ${1 + seeded(`brand ${run}`, SMALL_ROWS)}`];

export async function measureJoins(reader: Reader): Promise<Outcome[]> {
  const rows = SHAPES.map(({ name }) => [name]);
  const header = ['ratio to `jsonb`'];
  const outcomes: Outcome[] = [];
  for (const { count, prepared } of CASES) {
    const statements = SHAPES.map((shape) => joinQuery(count, shape));
    await checkSameRows(reader, statements, values(0));
    const runners: Runner[] = [];
    for (const sql of statements)
      runners.push({ statement: await reader.wire.statement(sql, prepared), values });
    const times = await race(runners);
    const [jsonb = NaN, plain = NaN] = times;
    times.forEach((time, index) =>
      rows[index]?.push(index === 0 ? `${figure(time)} ms` : ratio(time / jsonb)),
    );
    const name = `${count} views, ${prepared ? 'prepared' : 'unprepared'}`;
    header.push(name);
    if (count <= TARGET_VIEWS)
      outcomes.push({ what: `J: ${name}`, measured: plain / jsonb, atMost: TARGET });
  }
  printTable(
    'Workload J: ten rows of a view with six texts, joined to views with one',
    header,
    rows,
  );
  return outcomes;
}
