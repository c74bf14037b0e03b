import { fillPlaceholders, N_ } from '../../client/translator.js';
import { booleanField, stringField } from '../fields.js';
import type { Fields } from '../form.js';
import { htmlLanguage, languageName } from '../html-language.js';
import { translate, type Text } from '../text.js';
import { textArea } from '../widgets/inputs.js';
import { columnLabel, type Column, type Table } from './describe-table.js';
import { hasKey, rowRefOf, type Row } from './rows.js';
import { Parameters, rowsOf, type Queryable } from './sql.js';
import {
  lockTexts,
  needsReview,
  withStored,
  type Source,
  type Stored,
} from './stored-translations.js';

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
  columns: readonly Column[],
  languages: readonly string[],
  stored: { key: readonly string[]; row: Row } | undefined,
  { lock }: { lock: boolean },
): Promise<Slot[]> {
  const wanted = [];
  for (const column of columns) {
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
  if (lock)
    await lockTexts(
      db,
      wanted.filter(({ orig }) => orig !== ''),
    );
  return withStored(db, wanted);
}

export const approvalName = ({ name }: Slot): string => `approve.${name}`;

/** The fallback is only a placeholder, so it is never sent back as a translation. */
export function slotFields(slot: Slot, disabled: boolean): Fields {
  const { column, lang, forms, state, fallback } = slot;
  const group = column.name;
  const text = stringField({
    label: (t) => `${translate(t, columnLabel(column))} – ${languageName(lang, t.lang)}`,
    help: HELP[state],
    initial: forms[0],
    widget: textArea({ rows: 1 }),
    group,
    attributes: { ...htmlLanguage(lang), placeholder: fallback, disabled, class: 'translation' },
  });
  if (disabled || !needsReview(slot)) return { [slot.name]: text };
  const label: Text = (t) =>
    fillPlaceholders(t._('Approve the text in {language}'), {
      language: languageName(lang, t.lang),
    });
  return { [slot.name]: text, [approvalName(slot)]: booleanField({ label, group }) };
}
