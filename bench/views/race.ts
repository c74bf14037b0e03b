import { median } from '../statistics.js';
import type { Statement } from '../wire.js';

export interface Runner {
  statement: Statement;
  /** The values of its nth run. */
  values: (run: number) => string[];
}

const ROUNDS = 15;
const TURN_MS = 20;
/** PostgreSQL decides on a generic plan after five runs. */
const WARM_UP_RUNS = 8;
const WARM_UP_MS = 300;
/** A slow runner stops early, once it has a few samples. */
const ENOUGH = { ms: 1500, samples: 3 };

/** Each runner's median in milliseconds. They take short turns, so that noise hits all alike. */
export async function race(runners: Runner[]): Promise<number[]> {
  const lanes = runners.map((runner) => ({
    ...runner,
    runs: 0,
    spent: 0,
    samples: [] as number[],
  }));
  const run = (lane: (typeof lanes)[number]): Promise<number> =>
    lane.statement(lane.values(lane.runs++));

  for (const lane of lanes) {
    for (let spent = 0; lane.runs < WARM_UP_RUNS && spent < WARM_UP_MS;) spent += await run(lane);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const lane of round % 2 === 0 ? lanes : lanes.toReversed()) {
      if (lane.spent > ENOUGH.ms && lane.samples.length >= ENOUGH.samples) continue;
      for (const until = lane.spent + TURN_MS; lane.spent < until;) {
        const sample = await run(lane);
        lane.samples.push(sample);
        lane.spent += sample;
      }
    }
  }
  return lanes.map(({ samples }) => median(samples));
}
