import {
  checkTranslation,
  failureText,
  type CheckedEntry,
  type Failure,
} from '../../catalog/checks/index.js';
import { limitedColumns, limitsAtRisk } from '../../catalog/checks/max-lengths.js';
import type { Entry } from '../../catalog/entry.js';
import type { Text } from '../text.js';
import type { Queryable } from './sql.js';
import type { Source } from './stored-translations.js';

export type Checkable = Source & CheckedEntry;

/** Each text's failed checks, with the length limits of the declared columns. Without a rule, plurals do not count. */
export async function checkTexts(
  db: Queryable,
  texts: readonly Checkable[],
  pluralForms?: string,
): Promise<Failure[][]> {
  if (texts.length === 0) return [];
  const entries = texts.map(({ context, orig, rowRef, forms }) => ({
    context: rowRef ?? context,
    orig,
    forms: [...forms],
  }));
  const limits = await limitsAtRisk(db, entries, await limitedColumns(db));
  return texts.map((text, index) =>
    checkTranslation(pluralForms ? text : { ...text, plural: null }, {
      pluralForms,
      maxLength: limits.get(entries[index] as Entry),
    }),
  );
}

export function failuresText(failures: readonly Failure[]): Text {
  return (t) => failures.map((failure) => failureText(failure, t)).join('\n');
}
