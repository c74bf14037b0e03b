import type { FormRequest } from './request.js';

/** Scores a request. Zero refuses it, and of several candidates the highest score wins. */
export type Selector = (request: FormRequest) => number;

export const loggedIn: Selector = ({ user }) => Number(user !== undefined);

export function hasParams(...names: string[]): Selector {
  return ({ params }) => (names.every((name) => params.has(name)) ? Math.max(1, names.length) : 0);
}

export function hasRole(role: string): Selector {
  return ({ user }) => Number(user?.roles?.includes(role) ?? false);
}

/** The scores add up, so the candidate that asks for more wins. */
export function and(...selectors: Selector[]): Selector {
  return (request) => {
    let total = 0;
    for (const selector of selectors) {
      const score = selector(request);
      if (!score) return 0;
      total += score;
    }
    return total;
  };
}

export function or(...selectors: Selector[]): Selector {
  return (request) => Math.max(0, ...selectors.map((selector) => selector(request)));
}

export function not(selector: Selector): Selector {
  return (request) => Number(!selector(request));
}

/** One without a selector takes any request that no other wants. Of equals, the last wins. */
export function best<Candidate extends { select?: Selector }>(
  candidates: readonly Candidate[],
  request: FormRequest,
): Candidate | undefined {
  const scores = candidates.map(({ select }) => select?.(request) ?? Number.MIN_VALUE);
  const highest = Math.max(0, ...scores);
  return highest > 0 ? candidates[scores.lastIndexOf(highest)] : undefined;
}
