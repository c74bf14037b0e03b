import type { PretranslateConfig } from '../../../generator/index.js';
import { entryKey } from '../entry.js';
import type { Gap } from './gaps.js';
import { mask, type Masked } from './mask.js';

export interface Job {
  /** They have the same source. */
  gaps: [Gap, ...Gap[]];
  /** The source, and its plural if it has one. */
  sources: Masked[];
}

export function jobsOf(gaps: readonly Gap[]): Job[] {
  const jobs = new Map<string, Job>();
  for (const gap of gaps) {
    const key = `${entryKey(gap)}\0${gap.plural ?? ''}`;
    if (jobs.get(key)?.gaps.push(gap)) continue;
    const texts = gap.plural === null ? [gap.orig] : [gap.orig, gap.plural];
    jobs.set(key, { gaps: [gap], sources: texts.map((text) => mask(text, gap.flags ?? [])) });
  }
  return [...jobs.values()];
}

export const textsOf = ({ sources }: Job): string[] => sources.flatMap(({ html }) => html ?? []);

export const charactersOf = (job: Job): number => [...textsOf(job).join('')].length;

/** A singular and its plural stay together. */
export function* batchesOf(
  jobs: readonly Job[],
  { batchSize = 50, batchCharacters = 5000 }: PretranslateConfig,
): Generator<Job[]> {
  let [batch, texts, characters] = [[] as Job[], 0, 0];
  for (const job of jobs) {
    const [more, longer] = [textsOf(job).length, charactersOf(job)];
    if (batch.length > 0 && (texts + more > batchSize || characters + longer > batchCharacters)) {
      yield batch;
      [batch, texts, characters] = [[], 0, 0];
    }
    batch.push(job);
    texts += more;
    characters += longer;
  }
  if (batch.length > 0) yield batch;
}
