// Times `pg-gettext adopt` on a table with three languages, and on a tenth of its rows.
// make bench-adopt ARGS='--rows 450000 --layouts columns,jsonb,side'
import { execFile, execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { TestDatabase } from '../tests/harness/database.js';
import { startServer } from '../tests/harness/server.js';
import { peakMegabytes, REPORT_PEAK, timed } from './statistics.js';

const COMMAND = resolve('dist/src/cli/main.js');

/** Each fills its layout from `texts`, which has a column per language. */
const LAYOUTS: Record<string, string> = {
  columns: 'create table product as table texts; alter table product add primary key (id)',
  jsonb: `create table product as
    select id, name, jsonb_build_object('de', name_de, 'fr', name_fr, 'es', name_es) as name_i18n from texts;
    alter table product add primary key (id)`,
  side: `create table product as select id, name from texts;
    alter table product add primary key (id);
    create table product_translations as select id as product_id, old.* from texts,
      lateral (values ('de', name_de), ('fr', name_fr), ('es', name_es)) as old (locale, name)`,
};

const { values: args } = parseArgs({
  options: {
    rows: { type: 'string', default: '450000' },
    layouts: { type: 'string', default: Object.keys(LAYOUTS).join() },
  },
});

execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
const server = await startServer();
const cwd = await mkdtemp(join(tmpdir(), 'pg-gettext-bench-'));

async function measure(
  layout: string,
  rows: number,
): Promise<{ seconds: number; megabytes: number }> {
  const db = await TestDatabase.create(server.url);
  const run = (...command: string[]): Promise<{ stdout: string }> =>
    promisify(execFile)(
      process.execPath,
      ['--import', REPORT_PEAK, COMMAND, ...command, '--database', db.url],
      { cwd },
    );
  try {
    // Every tenth row shares its name with the next, so that a fifth of the texts are per row.
    await db.owner.run(`
      create temporary table texts as
      select id, 'Product ' || md5((id - (id % 10 = 1)::integer)::text) as name,
        'Artikel ' || id as name_de, 'Produit ' || id as name_fr, 'Producto ' || id as name_es
      from generate_series(0, ${rows - 1}) as id;
      ${LAYOUTS[layout]};
      analyze`);
    await run('init', '--force', '--config', 'pg-gettext.config.json');
    await run('apply');
    let stdout = '';
    const milliseconds = await timed(async () => ({ stdout } = await run('adopt')));
    if (!stdout.includes(`Read ${rows * 3} texts back`)) throw new Error(stdout);
    return { seconds: milliseconds / 1000, megabytes: peakMegabytes(stdout) };
  } finally {
    await db.drop();
  }
}

try {
  const rows = Number(args.rows);
  console.log(
    `| layout | seconds for ${rows} rows | peak MB (< 500) | time to a tenth of the rows (≤ 10) |`,
  );
  console.log('| --- | --: | --: | --: |');
  for (const layout of args.layouts.split(',')) {
    if (!(layout in LAYOUTS))
      throw new Error(`The layouts are ${Object.keys(LAYOUTS).join(', ')}.`);
    const tenth = await measure(layout, Math.round(rows / 10));
    const { seconds, megabytes } = await measure(layout, rows);
    const cells = [
      layout,
      seconds.toFixed(1),
      megabytes.toFixed(0),
      (seconds / tenth.seconds).toFixed(1),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
} finally {
  await rm(cwd, { recursive: true });
  await server.stop();
}
