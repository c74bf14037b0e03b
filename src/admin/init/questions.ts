import { badTagMessage } from '../../../generator/index.js';
import { normalizeTag } from '../../../generator/language/tags.js';
import type { Candidate, Draft, Languages } from './draft.js';

export type Ask = (question: string) => Promise<string>;

export async function confirm(ask: Ask, question: string, usual: boolean): Promise<boolean> {
  const answer = (await ask(`${question} [${usual ? 'Y/n' : 'y/N'}] `)).trim();
  if (answer === '') return usual;
  return /^(y|yes|n|no)$/i.test(answer) ? /^y/i.test(answer) : confirm(ask, question, usual);
}

async function askTags(ask: Ask, question: string, complaint = ''): Promise<string[]> {
  const typed = (await ask(complaint + question)).split(/[\s,]+/).filter(Boolean);
  const wrong = typed.find((tag) => !normalizeTag(tag));
  if (wrong) return askTags(ask, question, `${badTagMessage(wrong)}\n`);
  return [...new Set(typed.flatMap((tag) => normalizeTag(tag) ?? []))];
}

export function describeCandidate({ entry }: Candidate): string {
  const columns = entry.translate.map((item) => (typeof item === 'string' ? item : item.column));
  return `${entry.schema ?? 'public'}.${entry.table} (${columns.join(', ')})`;
}

export async function askLanguages(guess: string, found: string[], ask: Ask): Promise<Languages> {
  const [sourceLanguage = guess] = await askTags(ask, `Which language is the data in? [${guess}] `);
  const usual = found.filter((tag) => tag !== sourceLanguage);
  const hint = usual.length > 0 ? `[${usual.join(' ')}]` : '(as in: de fr)';
  const targets = await askTags(ask, `Which languages will you translate it to? ${hint} `);
  const languages = targets.length > 0 ? targets.filter((tag) => tag !== sourceLanguage) : usual;
  return { sourceLanguage, languages };
}

/** Lets a person strike tables from the draft. */
export async function reviewTables(draft: Draft, ask: Ask): Promise<Draft> {
  const candidates: Candidate[] = [];
  for (const candidate of draft.candidates) {
    const question = `Translate ${describeCandidate(candidate)}?`;
    const declined = !candidate.doubt && !(await confirm(ask, question, true));
    candidates.push(declined ? { ...candidate, doubt: 'left out at your wish' } : candidate);
  }
  return { ...draft, candidates };
}
