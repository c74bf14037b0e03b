import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import { checkTranslation, failureText } from '../checks/index.js';
import type { Job } from './batches.js';

/** A draft's forms from the engine's answers, or the reason why they are of no use. */
export function draftForms(
  { gaps: [gap], sources }: Job,
  answers: readonly string[],
  pluralForms: string,
): { forms: string[] } | { reason: string } {
  const unused = [...answers];
  const texts = sources.map(({ html, restore }) => restore(html ? (unused.shift() ?? '') : ''));
  if (!texts.every((text) => text !== undefined))
    return { reason: 'The answer is empty, or does not have each <x…/> tag once.' };
  if (texts.some((text) => text.includes('\0') || !text.isWellFormed()))
    return { reason: 'The answer holds a NUL character or half a surrogate pair.' };

  const [singular = '', plural] = texts;
  let candidates = [[singular]];
  if (plural !== undefined) {
    const { count, select } = parsePluralForms(pluralForms);
    const plurals = Array<string>(count).fill(plural);
    // "One file" cannot stand for 21 as well, as Russian's first form does.
    candidates = count > 1 ? [plurals.with(select(1), singular), plurals] : [plurals];
  }
  let reason = '';
  for (const forms of candidates) {
    const [failure] = checkTranslation({ ...gap, forms }, { pluralForms });
    if (!failure) return { forms };
    reason ||= failureText(failure);
  }
  return { reason };
}
