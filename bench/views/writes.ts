// What `indexed` costs in workload B. This changes the data, so it runs last.
import { timed } from '../statistics.js';
import { race } from './race.js';
import { figure, printTable, ratio } from '../report.js';
import { madeUpName, seeded } from '../words.js';
import type { WorkloadB } from './workload-b.js';

interface Write {
  name: string;
  /** `name` gives a source text the form that the table stores. */
  sql: (table: string, name: (text: string) => string) => string;
  values: (run: number) => string[];
}

const TABLES = ['item', 'item_jsonb', 'item_indexed'];

function writes(rows: number): Write[] {
  const key = (run: number): number => 1 + seeded(`write ${run}`, rows);
  const fresh = (run: number): string => madeUpName('en', 10 * rows + run);
  return [
    {
      name: 'insert a row',
      sql: (table, name) => `insert into ${table} values ($1, ${name('$2::text')}, 0)`,
      values: (run) => [String(rows + 1 + run), fresh(run)],
    },
    {
      name: 'insert 1,000 rows',
      sql: (table, name) => `insert into ${table} select id, ${name(`name || '+'`)}, 0
        from (select -$1::int * 1000 - row_number() over () as id, name from item where id <= 1000 and id > 0) as batch`,
      values: (run) => [String(run)],
    },
    {
      name: 'change a source text',
      sql: (table, name) => `update ${table} set name = ${name('$2::text')} where id = $1`,
      values: (run) => [String(key(run)), fresh(run)],
    },
    {
      name: 'change another column',
      sql: (table) => `update ${table} set price = price + 1 where id = $1`,
      values: (run) => [String(key(run))],
    },
  ];
}

async function sizes({ database }: WorkloadB): Promise<string[][]> {
  const megabytes = async (pattern: string): Promise<string> =>
    figure(
      Number(
        await database.owner.value(
          `select sum(pg_total_relation_size(oid)) / 2 ^ 20 from pg_class
          where relkind = 'r' and relnamespace::regnamespace || '.' || relname ~ $1`,
          [pattern],
        ),
      ),
    );
  return [
    ['the untranslated table', await megabytes('^public.item$')],
    ['the `jsonb` table, indexed for 4 languages', await megabytes('^public.item_jsonb$')],
    ['the catalog, with its resolved texts', await megabytes('^i18n[.](?!i18n_row_)')],
    ['what `indexed` stores for 4 languages', await megabytes('^i18n_internal[.]')],
  ];
}

export async function measureWrites(workload: WorkloadB): Promise<void> {
  const { wire, rows } = workload;
  printTable('Disk size in workload B', ['with indexes', 'MB'], await sizes(workload));
  const rerunMs = await timed(workload.reinstall);

  const lines: string[][] = [];
  const addLine = (name: string, [plain = NaN, jsonb = NaN, ours = NaN]: number[]): void => {
    lines.push([
      name,
      Number.isNaN(plain) ? '' : figure(plain),
      figure(jsonb),
      `${figure(ours)} (${ratio(ours / jsonb)})`,
    ]);
  };

  const translation = (run: number): [number, string] => [
    1 + seeded(`text ${run}`, rows),
    madeUpName('de', -run),
  ];
  const translating = await race([
    {
      statement: await wire.statement(
        `update item_jsonb set name = name || jsonb_build_object('de', $2::text) where id = $1`,
        true,
      ),
      values: (run) => translation(run).map(String),
    },
    {
      statement: await wire.statement(`select i18n.upd_tx('de', $1, $2)`, true),
      values: (run) => [madeUpName('en', translation(run)[0]), translation(run)[1]],
    },
  ]);
  addLine('change a translation', [NaN, ...translating]);

  for (const { name, sql, values } of writes(rows)) {
    const runners = [];
    for (const table of TABLES) {
      const stored = (text: string): string =>
        table === 'item_jsonb' ? `jsonb_build_object('en', ${text})` : text;
      runners.push({ statement: await wire.statement(sql(table, stored), true), values });
    }
    addLine(name, await race(runners));
  }
  printTable(
    'Writes in workload B; prepared',
    ['ms (ratio to `jsonb`)', 'no translation', '`jsonb`', '`indexed`'],
    lines,
  );
  console.log(
    `The install that turned \`indexed\` on took ${figure(workload.buildMs / 1000)} s, and a rerun ${figure(rerunMs / 1000)} s.\n`,
  );
}
