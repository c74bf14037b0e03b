import { AsyncLocalStorage } from 'node:async_hooks';

interface Queue {
  last: Promise<unknown>;
}

interface Turn {
  resource: object;
  /** For the calls that the turn's own work makes. Gone once the turn is over. */
  inner: Queue | undefined;
}

const outerQueues = new WeakMap<object, Queue>();
const enclosingTurns = new AsyncLocalStorage<Turn[]>();

/** Runs the works on one resource one after the other. A work may itself take turns on it. */
export function takeTurn<Result>(resource: object, work: () => Promise<Result>): Promise<Result> {
  const enclosing = enclosingTurns.getStore()?.filter(({ inner }) => inner) ?? [];
  if (!outerQueues.has(resource)) outerQueues.set(resource, { last: Promise.resolve() });
  const queue =
    enclosing.findLast((turn) => turn.resource === resource)?.inner ?? outerQueues.get(resource)!;

  const turn: Turn = { resource, inner: { last: Promise.resolve() } };
  const result = queue.last
    .then(() => enclosingTurns.run([...enclosing, turn], work))
    .finally(() => (turn.inner = undefined));
  queue.last = result.then(ignore, ignore);
  return result;
}

function ignore(): void {}
