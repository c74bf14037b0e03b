// Clients that run one transaction over and over, side by side, and never retry.
import { ServerError, Wire, type Statement } from '../wire.js';
import { madeUpName } from '../words.js';
import type { Step, Value } from './modes.js';

const CLIENTS = 4;

export interface Tally {
  committed: number;
  /** By SQLSTATE. */
  failed: Map<string, number>;
  ms: number;
}

let lastId = 100_000_000;

async function transactionOn(
  wire: Wire,
  isolation: string,
  steps: Step[],
): Promise<(tally: Tally) => Promise<void>> {
  const all: Step[] = [[`begin isolation level ${isolation}`], ...steps, ['commit']];
  const rollback = await wire.statement('rollback', true);
  const prepared: [Statement, Value[]][] = [];
  for (const [sql, ...names] of all) prepared.push([await wire.statement(sql, true), names]);
  return async (tally) => {
    const id = ++lastId;
    const row = { id: String(id), name: madeUpName('en', id), german: madeUpName('de', id) };
    try {
      for (const [statement, names] of prepared) await statement(names.map((name) => row[name]));
      tally.committed++;
    } catch (error) {
      // Class 40 is a deadlock or a serialization failure. Any other error is a fault.
      if (!(error instanceof ServerError && error.sqlState.startsWith('40'))) throw error;
      tally.failed.set(error.sqlState, (tally.failed.get(error.sqlState) ?? 0) + 1);
      await rollback([]);
    }
  };
}

export interface Team {
  url: string;
  steps: Step[];
}

const WARM_UP_RUNS = 8;
const TURN_MS = 250;
const emptyTally = (): Tally => ({ committed: 0, failed: new Map(), ms: 0 });

/** Each team of clients works for `seconds`. They take short turns, so that noise hits all alike. */
export async function relay(teams: Team[], isolation: string, seconds: number): Promise<Tally[]> {
  const wires: Wire[] = [];
  try {
    const lanes = [];
    for (const { url, steps } of teams) {
      const transactions = [];
      for (let client = 0; client < CLIENTS; client++) {
        const wire = await Wire.open(url);
        wires.push(wire);
        const transaction = await transactionOn(wire, isolation, steps);
        for (let run = 0; run < WARM_UP_RUNS; run++) await transaction(emptyTally());
        transactions.push(transaction);
      }
      lanes.push({ transactions, tally: emptyTally() });
    }
    for (let turn = 0; turn * TURN_MS < seconds * 1000; turn++) {
      for (const { transactions, tally } of lanes) {
        const start = performance.now();
        await Promise.all(
          transactions.map(async (transaction) => {
            while (performance.now() < start + TURN_MS) await transaction(tally);
          }),
        );
        tally.ms += performance.now() - start;
      }
    }
    return lanes.map(({ tally }) => tally);
  } finally {
    for (const wire of wires) wire.close();
  }
}
