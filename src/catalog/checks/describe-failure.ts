import { fillPlaceholders, type Translator } from '../../client/translator.js';
import type { Entry } from '../entry.js';
import { describeEntry } from '../formats/entry-set.js';
import { CHECKS, type Failure } from './failure.js';

/** A sentence to show beside the translation, in English unless a translator is given. */
export function failureText({ message, values }: Failure, translator?: Translator): string {
  return fillPlaceholders(translator ? translator.__(message) : message, values);
}

/** A line for a report, which names the entry. */
export function failureLine(entry: Entry, failure: Failure): string {
  const hasForms = entry.forms.length > 1 && failure.check !== 'plural-forms';
  const subject = `${hasForms ? `form ${failure.form} of ` : ''}the translation of ${describeEntry(entry)}`;
  return `${CHECKS[failure.check]}: ${failureText(failure).replace('The translation', () => subject)}`;
}
