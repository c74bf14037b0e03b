import { setTimeout as sleep } from 'node:timers/promises';
import type { PretranslateConfig } from '../../../generator/index.js';

export interface Call {
  texts: string[];
  contexts: string[];
  from: string;
  to: string;
}

export interface Retrying {
  /** The first pause, in milliseconds. Each further one is twice as long. Default: 1000. */
  retryDelay?: number;
  onRetry?: (reason: string) => void;
}

export const reasonOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

async function callOnce(engine: PretranslateConfig, call: Call): Promise<string[]> {
  const { translate, timeoutSeconds = 120 } = engine;
  const { texts, ...request } = call;
  const controller = new AbortController();
  const { signal } = controller;
  const tooLate = new Error(`it gave no answer in ${timeoutSeconds} s`);
  const timer = setTimeout(() => controller.abort(tooLate), timeoutSeconds * 1000);
  const aborted = new Promise((_, reject) => (signal.onabort = () => reject(tooLate)));
  try {
    const answers = await Promise.race([translate([...texts], { ...request, signal }), aborted]);
    if (!Array.isArray(answers) || !answers.every((answer) => typeof answer === 'string'))
      throw new Error('it must return a list of strings');
    if (answers.length !== texts.length)
      throw new Error(`it returned ${answers.length} texts for ${texts.length}`);
    return answers;
  } finally {
    clearTimeout(timer);
  }
}

export async function callEngine(
  engine: PretranslateConfig,
  call: Call,
  { retryDelay = 1000, onRetry }: Retrying,
): Promise<string[]> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await callOnce(engine, call);
    } catch (error) {
      if (attempt >= (engine.retries ?? 3)) throw error;
      onRetry?.(reasonOf(error));
      await sleep(retryDelay * 2 ** attempt);
    }
  }
}
