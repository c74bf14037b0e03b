import { distance } from 'fastest-levenshtein';

/** How many index entries one search reads at most, and how many texts it then compares in full. */
const BUDGET = 600;
const FINALISTS = 16;

export interface Candidate<Value> {
  text: string;
  /** The least similarity, from 0 to 1, at which it is offered. */
  threshold: number;
  value: Value;
}

export type Search<Value> = (text: string) => { value: Value; similarity: number }[];

/** Trigrams, and whole words: among numbered texts, no trigram is rare. */
function features(text: string): Set<string> {
  const padded = `  ${text} `;
  const found = new Set(text.match(/[\p{L}\p{N}]{4,}/gu));
  for (let at = 0; at <= text.length; at++) found.add(padded.slice(at, at + 3));
  return found;
}

/** Scores the holders of the rarest features, and a rare one counts for more. */
function score<Item>(holders: Item[][], population: number): Map<Item, number> {
  const scores = new Map<Item, number>();
  let budget = BUDGET;
  for (const list of holders.sort((a, b) => a.length - b.length)) {
    // Part of a list would favour the candidates that happen to come first.
    if (list.length > budget && scores.size > 0) break;
    const weight = Math.log(1 + population / list.length);
    for (const item of list.slice(0, budget)) scores.set(item, (scores.get(item) ?? 0) + weight);
    budget -= list.length;
  }
  return scores;
}

/** Finds the candidates that are like a text, in any case, at a cost that their number does not raise. */
export function similarityIndex<Value>(candidates: readonly Candidate<Value>[]): Search<Value> {
  const holders = new Map<string, Candidate<Value>[]>();
  for (const original of candidates) {
    const candidate = { ...original, text: original.text.toLowerCase() };
    for (const feature of features(candidate.text)) {
      if (!holders.get(feature)?.push(candidate)) holders.set(feature, [candidate]);
    }
  }

  return (original) => {
    const text = original.toLowerCase();
    const longer = (other: string): number => Math.max(other.length, text.length);
    const lists = [...features(text)].map((feature) => holders.get(feature) ?? []);
    const ranked: { candidate: Candidate<Value>; rank: number }[] = [];
    for (const [candidate, shared] of score(lists, candidates.length)) {
      const lengthRatio = Math.min(candidate.text.length, text.length) / longer(candidate.text);
      if (lengthRatio >= candidate.threshold)
        ranked.push({ candidate, rank: shared * lengthRatio });
    }
    const finalists = ranked.sort((a, b) => b.rank - a.rank).slice(0, FINALISTS);
    return finalists.flatMap(({ candidate: { text: other, threshold, value } }) => {
      const similarity = 1 - distance(text, other) / longer(other);
      return similarity >= threshold ? [{ value, similarity }] : [];
    });
  };
}
