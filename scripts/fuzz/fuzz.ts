// make fuzz: each mutated input must end in a result or in our own error, in bounded time and memory.
import { fork } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { inputOf, TARGETS } from './targets.js';
import type { Outcome } from './worker.js';

const MAX_SECONDS = 10;
const MAX_HEAP_MB = 384;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: String(Date.now()) },
    runs: { type: 'string', default: '3000' },
  },
});
const [seed, runs] = [values.seed, Number(values.runs)];
const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
if (!Number.isInteger(runs) || runs < 1 || !names.every((name) => name in TARGETS)) {
  console.error(`Usage: fuzz [--seed S] [--runs N] [${Object.keys(TARGETS).join(' | ')}]…`);
  process.exit(2);
}

/** The outcomes from the input `from` on, up to the one that ends the process. */
function runWorker(name: string, from: number): Promise<Outcome[]> {
  const worker = fork(new URL('worker.ts', import.meta.url), [seed, name, `${from}`, `${runs}`], {
    execArgv: [...process.execArgv, `--max-old-space-size=${MAX_HEAP_MB}`],
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  });
  const outcomes: Outcome[] = [];
  let cause = '';
  let watchdog: NodeJS.Timeout | undefined;
  worker.stderr?.on('data', (text) => (cause += text));
  worker.on('message', (message: Outcome | 'ready') => {
    if (message !== 'ready') outcomes.push(message);
    clearTimeout(watchdog);
    watchdog = setTimeout(() => {
      cause = `It took more than ${MAX_SECONDS} seconds.`;
      worker.kill('SIGKILL');
    }, MAX_SECONDS * 1000);
  });
  return new Promise((resolve, reject) =>
    worker.on('close', () => {
      if (!watchdog) return reject(new Error(`${name} fails on its valid inputs.\n${cause}`));
      clearTimeout(watchdog);
      const index = from + outcomes.length;
      if (index < runs) outcomes.push({ index, kind: 'failed', cause: cause.slice(0, 1200) });
      resolve(outcomes);
    }),
  );
}

console.log(`seed ${seed}`);
let folder: string | undefined;
for (const name of names) {
  let outcomes: Outcome[] = [];
  while (outcomes.length < runs) outcomes = outcomes.concat(await runWorker(name, outcomes.length));
  const of = (kind: Outcome['kind']): Outcome[] => outcomes.filter((one) => one.kind === kind);
  console.log(
    `${name}: ${of('read').length} read, ${of('refused').length} refused, ${of('failed').length} failed`,
  );
  for (const { index, cause } of of('failed')) {
    folder ??= mkdtempSync(join(tmpdir(), 'pg-gettext-fuzz-'));
    const path = join(folder, `${index}.${name}`);
    writeFileSync(path, inputOf(seed, name, index));
    console.error(`${path}: ${cause}`);
    process.exitCode = 1;
  }
}
