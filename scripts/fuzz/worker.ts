// Runs one target's inputs, in a process of its own that may run out of time or memory.
import { inspect } from 'node:util';
import { inputOf, TARGETS } from './targets.js';

export interface Outcome {
  index: number;
  kind: 'read' | 'refused' | 'failed';
  cause?: string;
}

/** The heap has its own limit. This one also counts buffers. */
const MAX_RESIDENT_MB = 768;

const [seed = '', name = '', from, to] = process.argv.slice(2);
const target = TARGETS[name];
if (!target) throw new Error(`There is no target "${name}".`);
const report = (message: Outcome | 'ready') => new Promise((sent) => process.send?.(message, sent));

// Mutants of a sample that is itself refused would test next to nothing.
for (const valid of target.valid) await target.run(Buffer.from(valid));
await report('ready');

for (let index = Number(from); index < Number(to); index++) {
  const outcome: Outcome = { index, kind: 'read' };
  try {
    await target.run(inputOf(seed, name, index));
  } catch (error) {
    outcome.kind = target.isOurs(error) ? 'refused' : 'failed';
    if (outcome.kind === 'failed') outcome.cause = inspect(error).slice(0, 1200);
  }
  if (process.resourceUsage().maxRSS > MAX_RESIDENT_MB * 1024) {
    throw new Error(`It took more than ${MAX_RESIDENT_MB} MB.`);
  }
  await report(outcome);
}
process.disconnect?.();
