// Times `pg-gettext import` against a bare copy of the same rows into the same table, and
// the first format also without the feature history.
// make bench-import ARGS='--rows 200000 --runs 3 --formats po,csv --larger'
import { execFile, execFileSync } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseArgs, promisify } from 'node:util';
import { from as copyFrom } from 'pg-copy-streams';
import { FEATURES } from '../generator/config/schema.js';
import type { Entry } from '../src/catalog/entry.js';
import { IMPORT_FORMATS, type ImportFormat } from '../src/catalog/formats/format-names.js';
import { writeCatalog } from '../src/catalog/formats/write-catalog.js';
import { TestDatabase } from '../tests/harness/database.js';
import { startServer } from '../tests/harness/server.js';
import { median, peakMegabytes, REPORT_PEAK, timed } from './statistics.js';

const COMMAND = 'dist/src/cli/main.js';
const TARGETS = { ratio: 3, megabytes: 500, growth: 12, history: 1.4 };

const { values: args } = parseArgs({
  options: {
    rows: { type: 'string', default: '200000' },
    runs: { type: 'string', default: '3' },
    formats: { type: 'string', default: IMPORT_FORMATS.join() },
    // Growth is measured up to ten times --rows, instead of from a tenth.
    larger: { type: 'boolean', default: false },
  },
});
const rows = Number(args.rows);
const formats = IMPORT_FORMATS.filter((format) => args.formats.split(',').includes(format));
// The compiled command is what users run.
execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
const server = await startServer();
const folder = await mkdtemp(join(tmpdir(), 'pg-gettext-bench-'));

/** One language, so that every row also brings a new key: the most work for an import. */
async function writeInputs(count: number, wanted: ImportFormat[]): Promise<void> {
  const entries = Array.from({ length: count }, (_, index): Entry => {
    const code = (Math.imul(index + 1, 2654435761) >>> 0).toString(36);
    return {
      context: '',
      orig: `Product ${code}, large size`,
      forms: [`Artikel ${code}, große Größe`],
    };
  });
  const lines = entries.map(({ orig, forms }) => `de\t${orig}\t${forms[0]}\n`);
  await writeFile(join(folder, `${count}.copy`), lines.join(''));
  for (const format of wanted) {
    const content = await writeCatalog({ lang: 'de', entries }, { format, sourceLanguage: 'en' });
    await writeFile(join(folder, `${count}.${format}`), content);
  }
}

interface Sample {
  seconds: number;
  megabytes: number;
}

/** Loads a file into a new database, and checks that readers get all of it. */
async function measure(
  count: number,
  format: ImportFormat | 'copy',
  history = true,
): Promise<Sample> {
  const path = join(folder, `${count}.${format}`);
  const db = await TestDatabase.create(server.url);
  try {
    await db.install({
      tables: [],
      features: FEATURES.filter((name) => history || name !== 'history'),
    });
    await db.admin.run('checkpoint');
    let megabytes = 0;
    const milliseconds = await timed(async () => {
      if (format === 'copy') {
        const copy = copyFrom('copy i18n.i18n_translations (lang, orig, trans) from stdin');
        return pipeline(createReadStream(path), db.owner.client.query(copy));
      }
      const command = ['--import', REPORT_PEAK, COMMAND, 'import', path, '--database', db.url];
      const { stdout } = await promisify(execFile)(process.execPath, command);
      megabytes = peakMegabytes(stdout);
    });
    const loaded = await db.owner.value<number>(
      `select count(*)::integer from i18n.resolved_texts where trans like 'Artikel %, große Größe'`,
    );
    if (loaded !== count) throw new Error(`${format} loaded ${loaded} of ${count} rows.`);
    return { seconds: milliseconds / 1000, megabytes };
  } finally {
    await db.drop();
  }
}

/** The contenders take turns, so that a slow moment of the machine meets all of them. */
async function measureAll(count: number, wanted: ImportFormat[]): Promise<Map<string, Sample>> {
  await writeInputs(count, wanted);
  const samples = new Map((['copy', ...wanted] as const).map((format) => [format, [] as Sample[]]));
  for (let run = 0; run < Number(args.runs); run++) {
    for (const [format, list] of samples) list.push(await measure(count, format));
  }
  return new Map(
    [...samples].map(([format, list]) => [
      format,
      {
        seconds: median(list.map(({ seconds }) => seconds)),
        megabytes: Math.max(...list.map(({ megabytes }) => megabytes)),
      },
    ]),
  );
}

async function measureHistory(format: ImportFormat): Promise<string> {
  const [on, off]: [number[], number[]] = [[], []];
  for (let run = 0; run < Number(args.runs); run++) {
    off.push((await measure(rows, format, false)).seconds);
    on.push((await measure(rows, format, true)).seconds);
  }
  return `${format} takes ${median(on).toFixed(2)} s with history and ${median(off).toFixed(2)} s without: ${judged(median(on) / median(off), TARGETS.history, 2)} times (≤ ${TARGETS.history}).`;
}

const judged = (value: number, target: number, digits: number): string =>
  `${value.toFixed(digits)}${value <= target ? '' : ' (missed)'}`;

try {
  const otherRows = args.larger ? rows * 10 : Math.round(rows / 10);
  const main = await measureAll(rows, formats);
  const other = await measureAll(otherRows, formats);
  const copySeconds = main.get('copy')?.seconds ?? NaN;
  const [from, to] = [rows, otherRows].sort((a, b) => a - b);
  console.log(
    `${rows} translations; the median of ${args.runs} runs, the command's start included.\n`,
  );
  console.log(
    `| load | seconds | to copy (≤ ${TARGETS.ratio}) | peak MB (< ${TARGETS.megabytes}) | ${from} to ${to} rows (≤ ${TARGETS.growth}) |`,
  );
  console.log('| --- | --: | --: | --: | --: |');
  for (const [format, { seconds, megabytes }] of main) {
    const growth = ((other.get(format)?.seconds ?? NaN) / seconds) ** (args.larger ? 1 : -1);
    const cells =
      format === 'copy'
        ? ['1.00', '', growth.toFixed(1)]
        : [
            judged(seconds / copySeconds, TARGETS.ratio, 2),
            judged(megabytes, TARGETS.megabytes, 0),
            judged(growth, TARGETS.growth, 1),
          ];
    console.log(`| ${[format, seconds.toFixed(2), ...cells].join(' | ')} |`);
  }
  if (formats[0]) console.log(`\n${await measureHistory(formats[0])}`);
} finally {
  await rm(folder, { recursive: true });
  await server.stop();
}
