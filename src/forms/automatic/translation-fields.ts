import { N_ } from '../../client/translator.js';
import { stringField, type Field } from '../fields.js';
import { FormError } from '../form-error.js';
import { htmlLanguage, languageName } from '../html-language.js';
import { message, translate } from '../text.js';
import { textArea } from '../widgets/inputs.js';
import { columnLabel, type Column, type Table } from './describe-table.js';
import { hasKey, rowRefOf, type Row } from './rows.js';
import { Parameters, rowsOf, type Queryable } from './sql.js';
import { storeTranslation, withStored, type Source, type Stored } from './stored-translations.js';

/** One translated column of one row, in one language. */
export interface Slot extends Source, Stored {
  name: string;
  column: Column;
  lang: string;
}

const HELP: Partial<Record<Stored['state'], string>> = {
  fuzzy: N_('It needs review, so readers do not get it yet.'),
  stale: N_('It was made for an earlier source text, so readers do not get it.'),
};

async function rowRef(
  db: Queryable,
  table: Table,
  column: Column,
  key: readonly string[],
): Promise<string | null> {
  const parameters = new Parameters();
  const [found] = await rowsOf<{ ref: string }>(
    db,
    `select ${rowRefOf(table, column)} as ref from ${table.sql} as source
    where ${hasKey(table, key, parameters)}`,
    parameters.values,
  );
  return found?.ref ?? null;
}

export async function readSlots(
  db: Queryable,
  table: Table,
  languages: readonly string[],
  stored: { key: readonly string[]; row: Row } | undefined,
): Promise<Slot[]> {
  const wanted = [];
  for (const column of table.columns) {
    if (!column.declared) continue;
    const { context, perRow } = column.declared;
    const source = {
      context,
      orig: stored?.row.get(column.name) ?? '',
      rowRef: stored && perRow ? await rowRef(db, table, column, stored.key) : null,
    };
    for (const lang of languages) {
      wanted.push({ ...source, column, lang, name: `translation.${lang}.${column.name}` });
    }
  }
  return withStored(db, wanted);
}

/** The fallback is only a placeholder, so it is never sent back as a translation. */
export function slotField(slot: Slot, disabled: boolean): Field {
  const { column, lang, forms, state, fallback } = slot;
  return stringField({
    label: (t) => `${translate(t, columnLabel(column))} – ${languageName(lang, t.lang)}`,
    help: HELP[state],
    initial: forms[0],
    widget: textArea({ rows: 1 }),
    attributes: { ...htmlLanguage(lang), placeholder: fallback, disabled, class: 'translation' },
  });
}

/**
 * Stores what the user typed, for the source text that the row has now. `before` is the slot as
 * the form showed it, and `after` the same one once the row was written.
 */
export async function storeSlot(
  db: Queryable,
  before: Slot,
  after: Slot,
  text: string,
): Promise<void> {
  const refuse = (cause: string): FormError =>
    new FormError(N_('Please correct the marked fields.'), {
      fields: { [after.name]: message(cause, { value: after.forms[0] ?? '' }) },
    });
  if (after.orig === '' && text !== '') throw refuse(N_('There is no source text to translate.'));
  if (after.orig !== before.orig && after.rowRef === null) {
    // The catalog's translation of the new text serves other rows too, and the user has not seen it.
    if (text === '') return;
    if (after.state === 'translated' && after.forms[0] !== text) {
      throw refuse(
        N_('This text is translated already, as “{value}”. Empty the field to keep that.'),
      );
    }
  }
  await storeTranslation(db, after, [text]);
}
