import { N_ } from '../../client/translator.js';
import { FormError } from '../form-error.js';
import { CORRECT_FIELDS, type Fields, type Submission } from '../form.js';
import { message, type Text } from '../text.js';
import { checkTexts, failuresText } from './check-texts.js';
import type { Queryable } from './sql.js';
import { storeTranslation } from './store-translation.js';
import { lockTexts } from './stored-translations.js';
import { approvalName, type Slot } from './translation-fields.js';

/** The checkbox with which the user overrules failed checks. */
export const ANYWAY = 'anyway';
export const CHECK_FAILED = N_('Nothing was saved. Correct the marked text, or save it anyway.');

/** A slot as the form showed it, and the same one once the row was written. */
export interface SlotPair {
  before: Slot;
  after: Slot;
}

interface Write {
  slot: Slot;
  forms: string[];
  fuzzy: boolean;
}

function refusal({ name, forms }: Slot, cause: string): FormError {
  return new FormError(CORRECT_FIELDS, {
    fields: { [name]: message(cause, { value: forms[0] ?? '' }) },
  });
}

function plan(
  { before, after }: SlotPair,
  { values, changed }: Submission<Fields>,
): Write | undefined {
  const text = String(values[after.name]);
  const renamed = after.orig !== before.orig;
  // The catalog's translation of a new source serves other rows too, and the user has not seen it.
  const unseen = renamed && after.rowRef === null;
  if (!changed.has(after.name) && !values[approvalName(before)]) {
    const hasOwn = after.state === 'translated' || (unseen && after.forms[0] !== '');
    const comesAlong = renamed && text !== '' && after.orig !== '' && !hasOwn;
    return comesAlong ? { slot: after, forms: [text], fuzzy: true } : undefined;
  }
  if (text === '' && (unseen || !after.forms[0])) return undefined;
  if (after.orig === '') throw refusal(after, N_('There is no source text to translate.'));
  if (unseen && after.state === 'translated' && after.forms[0] !== text) {
    throw refusal(
      after,
      N_('This text is translated already, as “{value}”. Empty the field to keep that.'),
    );
  }
  return { slot: after, forms: [text], fuzzy: false };
}

async function requireChecks(db: Queryable, writes: Write[]): Promise<void> {
  const failures = await checkTexts(
    db,
    writes.map(({ slot, forms, fuzzy }) => ({ ...slot, forms, fuzzy })),
  );
  const fields = writes.flatMap(({ slot }, index): [string, Text][] =>
    failures[index]?.length ? [[slot.name, failuresText(failures[index])]] : [],
  );
  if (fields.length > 0) throw new FormError(CHECK_FAILED, { fields: Object.fromEntries(fields) });
}

/**
 * Stores what the user typed or approved, for the source texts that the row has now. The other
 * texts of a changed source come along as fuzzy. Gives whether it wrote any.
 */
export async function saveSlots(
  db: Queryable,
  pairs: SlotPair[],
  submission: Submission<Fields>,
): Promise<boolean> {
  const writes = pairs.flatMap((pair) => plan(pair, submission) ?? []);
  if (!submission.values[ANYWAY]) await requireChecks(db, writes);
  const slots = writes.map(({ slot }) => slot);
  await lockTexts(
    db,
    slots,
    slots.filter(({ rowRef }) => rowRef === null).map(({ lang }) => lang),
  );
  // Two columns with one source are one entry of the catalog.
  const entryOf = ({ lang, rowRef, context, orig }: Slot): string =>
    JSON.stringify([lang, rowRef ?? context, orig]);
  for (const { slot, forms, fuzzy } of new Map(
    writes.map((write) => [entryOf(write.slot), write]),
  ).values()) {
    await storeTranslation(db, { text: slot, forms, fuzzy, field: slot.name });
  }
  return writes.length > 0;
}
