import { N_ } from '../../client/translator.js';
import { checkTexts, failuresText } from '../../forms/automatic/check-texts.js';
import { CHECK_FAILED } from '../../forms/automatic/save-slots.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { storeTranslation } from '../../forms/automatic/store-translation.js';
import { lockTexts, needsReview } from '../../forms/automatic/stored-translations.js';
import { conflictMessage, digest } from '../../forms/field-state.js';
import { FormError } from '../../forms/form-error.js';
import { CONFLICT, CORRECT_FIELDS, type Fields, type Submission } from '../../forms/form.js';
import { param, textParams, type FormRequest } from '../../forms/request.js';
import { verbatim, withLineFeeds, type Text } from '../../forms/text.js';
import { sourceDigest, type Entry } from './entries.js';
import { reviewName, sourceName, textNames, type Sheet } from './sheet.js';

/** Why an entry cannot be stored as the user left it. */
function conflictOf(
  entry: Entry,
  names: string[],
  forms: string[],
  request: FormRequest,
): Text | undefined {
  if (entry.orig === '')
    return N_('This string has been removed meanwhile. Empty the field to go on.');
  if (param(request, sourceName(entry)) !== sourceDigest(entry)) {
    return N_('The source text has changed meanwhile. Check your translation, and save again.');
  }
  // An untouched field decodes to the stored text, which may no longer be the one that was shown.
  const shown = names.map((name) => withLineFeeds(param(request, name)));
  if (forms.every((form, index) => withLineFeeds(form) === shown[index])) return undefined;
  return conflictMessage(entry.forms.map(verbatim));
}

function refuseConflict(
  entry: Entry,
  names: string[],
  forms: string[],
  request: FormRequest,
): void {
  const conflict = conflictOf(entry, names, forms, request);
  if (conflict)
    throw new FormError(CONFLICT, { fields: { [String(names[0])]: conflict }, status: 409 });
}

/** The value of "Save anyway". It holds for the texts that the user was asked about, and no others. */
function waiver({ id }: Entry, forms: readonly string[]): string {
  return `${id}.${digest(forms.map(withLineFeeds))}`;
}

/** Brings the page back with a question at each of these entries. */
export class FailedChecks extends FormError {
  constructor(
    fields: Record<string, Text>,
    readonly waivers: ReadonlyMap<string, string>,
  ) {
    super(CHECK_FAILED, { fields });
  }
}

interface Write {
  entry: Entry;
  names: string[];
  forms: string[];
  fuzzy: boolean;
  /** An earlier text comes back as it was, whatever the checks say. */
  restores?: boolean;
}

function plan(
  entry: Entry,
  sheet: Sheet,
  { values, changed }: Submission<Fields>,
  request: FormRequest,
): Write | undefined {
  const names = textNames(entry, sheet);
  const forms = names.map((name) => String(values[name]));
  const undone = sheet.edits
    .get(entry.id)
    ?.find(({ id }) => param(request, 'undo') === `${entry.id}.${id}`);
  if (undone) {
    refuseConflict(entry, names, forms, request);
    const { forms: earlier = [''], fuzzy = false } = undone.before ?? {};
    const same = digest([earlier, fuzzy]) === digest([entry.forms, needsReview(entry)]);
    return same ? undefined : { entry, names, forms: earlier, fuzzy, restores: true };
  }
  const fuzzy = values[reviewName(entry)] === true;
  const edited = names.some((name) => changed.has(name));
  const pressed = ['save', 'anyway'].some((name) =>
    textParams(request.params, name).some((value) =>
      [entry.id, 'page'].includes(value.split('.')[0] ?? ''),
    ),
  );
  const changesState = fuzzy ? entry.state !== 'fuzzy' : pressed && needsReview(entry);
  const blank = forms.every((form) => form === '');
  if (!edited && (blank || !changesState)) return undefined;
  if (blank && entry.orig === '') return undefined;

  refuseConflict(entry, names, forms, request);
  if (!blank && forms.includes('')) {
    throw new FormError(CORRECT_FIELDS, {
      fields: { [String(names[forms.indexOf('')])]: N_('Fill in every plural form, or none.') },
    });
  }
  return { entry, names, forms, fuzzy };
}

async function requireChecks(
  db: Queryable,
  writes: Write[],
  sheet: Sheet,
  { params }: FormRequest,
): Promise<void> {
  const checked = writes.filter(
    ({ entry, forms, restores }) =>
      !restores && !params.getAll('anyway').includes(waiver(entry, forms)),
  );
  const texts = checked.map(({ entry, forms, fuzzy }) => ({ ...entry, forms, fuzzy }));
  const failures = await checkTexts(db, texts, sheet.pluralForms);
  const fields: Record<string, Text> = {};
  const waivers = new Map<string, string>();
  for (const [index, { entry, names, forms }] of checked.entries()) {
    for (const [form, name] of names.entries()) {
      const own = failures[index]?.filter((failure) => failure.form === form) ?? [];
      if (own.length === 0) continue;
      fields[name] = failuresText(own);
      waivers.set(entry.id, waiver(entry, forms));
    }
  }
  if (waivers.size > 0) throw new FailedChecks(fields, waivers);
}

/**
 * Stores the entries that the user changed or approved, and gives their number. `read` gives the
 * page as it is stored now, and what the user made of it.
 */
export async function saveEntries(
  db: Queryable,
  read: () => Promise<{ sheet: Sheet; submission: Submission<Fields> }>,
  request: FormRequest,
): Promise<{ entries: Entry[]; saved: number }> {
  async function planAll(): Promise<{ sheet: Sheet; writes: Write[] }> {
    const { sheet, submission } = await read();
    return {
      sheet,
      writes: sheet.entries.flatMap((entry) => plan(entry, sheet, submission, request) ?? []),
    };
  }
  // The first look only tells which strings to lock.
  await lockTexts(
    db,
    (await planAll()).writes.map(({ entry }) => entry),
  );
  const { sheet, writes } = await planAll();
  await requireChecks(db, writes, sheet, request);
  for (const { entry, names, forms, fuzzy } of writes) {
    await storeTranslation(db, { text: entry, forms, fuzzy, field: String(names[0]) });
  }
  return { entries: sheet.entries, saved: writes.length };
}
