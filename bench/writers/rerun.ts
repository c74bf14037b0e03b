import { setTimeout } from 'node:timers/promises';
import { timed } from '../statistics.js';
import { Wire } from '../wire.js';
import { madeUpName } from '../words.js';

const PAUSE_MS = 5;

/** Runs an install beside a client that inserts into `table`. Gives its time and the slowest insert's, in ms. */
export async function rerunBesideWriter(
  url: string,
  table: string,
  install: () => Promise<void>,
): Promise<{ installMs: number; slowestMs: number }> {
  const wire = await Wire.open(url);
  const insert = await wire.statement(`insert into ${table} values ($1, $2, 0)`, true);
  let id = 2_000_000_000;
  const write = (): Promise<number> => insert([String(++id), madeUpName('en', id)]);
  await write();

  let isInstalling = true;
  let slowestMs = 0;
  const keepWriting = async (): Promise<void> => {
    while (isInstalling) {
      slowestMs = Math.max(slowestMs, await write());
      await setTimeout(PAUSE_MS);
    }
  };
  try {
    const [installMs] = await Promise.all([
      timed(install).finally(() => (isInstalling = false)),
      keepWriting(),
    ]);
    return { installMs, slowestMs };
  } finally {
    wire.close();
  }
}
