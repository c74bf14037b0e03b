import { N_ } from '../../client/translator.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { storeTranslation } from '../../forms/automatic/stored-translations.js';
import { conflictMessage } from '../../forms/field-state.js';
import { FormError } from '../../forms/form-error.js';
import { CONFLICT, type Fields, type Submission } from '../../forms/form.js';
import { param, type FormRequest } from '../../forms/request.js';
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

/**
 * Stores the entries that the user changed, and the one whose own button approves it as it is.
 * Gives them as they are now.
 */
export async function saveEntries(
  db: Queryable,
  sheet: Sheet,
  { values, changed }: Submission<Fields>,
  request: FormRequest,
): Promise<Entry[]> {
  const saved: Entry[] = [];
  for (const entry of sheet.entries) {
    const names = textNames(entry, sheet);
    const forms = names.map((name) => String(values[name]));
    const fuzzy = values[reviewName(entry)] === true;
    const edited = names.some((name) => changed.has(name));
    const approved =
      param(request, 'save') === entry.id && (entry.state === 'fuzzy' || entry.state === 'stale');
    const blank = forms.every((form) => form === '');
    if (!edited && (blank || !(approved || fuzzy))) continue;
    if (blank && entry.orig === '') continue;

    const conflict = conflictOf(entry, names, forms, request);
    if (conflict)
      throw new FormError(CONFLICT, { fields: { [String(names[0])]: conflict }, status: 409 });
    if (!blank && forms.includes('')) {
      throw new FormError(N_('Please correct the marked fields.'), {
        fields: { [String(names[forms.indexOf('')])]: N_('Fill in every plural form, or none.') },
      });
    }
    await storeTranslation(db, entry, forms, fuzzy);
    saved.push({ ...entry, forms });
  }
  return saved;
}
