import { N_ } from '../../client/translator.js';
import { submitButton, type Button } from '../buttons.js';
import { booleanField } from '../fields.js';
import { FormError } from '../form-error.js';
import { createForm, type Fields, type Form, type FormOptions } from '../form.js';
import type { FormRequest } from '../request.js';
import type { Widget } from '../widgets/widget.js';
import { columnField } from './column-fields.js';
import { describeTable, type Column, type Table } from './describe-table.js';
import { targetLanguages, translatable } from './installation.js';
import { readRow } from './rows.js';
import { ANYWAY, CHECK_FAILED } from './save-slots.js';
import { rowsOf, type Connection, type Queryable } from './sql.js';
import { readSlots, slotFields, type Slot } from './translation-fields.js';

export interface AutomaticFormOptions extends Pick<
  FormOptions<Fields>,
  'action' | 'renderer' | 'scripts' | 'styles' | 'attributes'
> {
  /** A pool or one connection. Its role's grants decide what can be read and changed. */
  pool: Connection;
  /** The person behind a shared login, for the history. */
  author?: string;
  schema?: string;
  table: string;
  /** The values of the row's key. Without them, the form adds a row. */
  key?: readonly string[];
  /** The columns to show, in this order. By default all, in the table's. */
  columns?: readonly string[];
  /** Columns to leave out. They keep their values, and a new row gets their defaults. */
  hide?: readonly string[];
  /** By column, in place of the one that its type gets. */
  widgets?: Record<string, Widget>;
  /** By default all that the database reports on or has translations in. */
  languages?: readonly string[];
  /** By default one that saves. A role that may change nothing gets none. */
  buttons?: readonly Button[];
  /** The URL of a view that answers with `suggestions`, for foreign keys with many rows. */
  suggestionsUrl?: string;
}

export interface RowForm {
  table: Table;
  shown: Column[];
  /** The columns that have a field which is not disabled. */
  writable: Column[];
  /** Likewise the translations. */
  slots: Slot[];
  readOnly: boolean;
  form: Form;
}

export const fieldName = ({ name }: Pick<Column, 'name'>): string => `column.${name}`;

/** A misspelt name must not leave a column in sight. One that the role may not read is no fault. */
async function requireColumns(db: Queryable, table: Table, names: string[]): Promise<void> {
  if (names.length === 0) return;
  const [unknown] = await rowsOf<{ name: string }>(
    db,
    `select unnest($2::text[]) as name
    except select attname from pg_attribute where attrelid = $1::regclass and attnum > 0`,
    [table.sql, names],
  );
  if (unknown) throw new Error(`automaticForm: ${table.sql} has no column "${unknown.name}".`);
}

async function shownColumns(
  db: Queryable,
  table: Table,
  options: AutomaticFormOptions,
): Promise<Column[]> {
  const { key, columns, hide = [], widgets = {} } = options;
  await requireColumns(db, table, [...(columns ?? []), ...hide, ...Object.keys(widgets)]);
  const ordered = columns
    ? [...new Set(columns)].flatMap((wanted) => table.columns.filter(({ name }) => name === wanted))
    : table.columns;
  return ordered.filter(
    ({ name, type, generated }) => !hide.includes(name) && type !== 'bytea' && (key || !generated),
  );
}

/** Reads the row and its translations, and makes their form. With `lock`, they stay as they are. */
export async function loadRowForm(
  db: Queryable,
  options: AutomaticFormOptions,
  { translator, failure, params }: FormRequest,
  { lock }: { lock: boolean },
): Promise<RowForm> {
  const { schema = 'public', key, suggestionsUrl } = options;
  const table = await describeTable(db, schema, options.table, translator.lang);
  if (table.columns.length === 0) {
    throw new FormError(N_('Your role may not read this table.'), { status: 403 });
  }
  const shown = await shownColumns(db, table, options);
  const writable = shown.filter((column) =>
    key ? column.mayUpdate && !column.generated && !table.key.includes(column) : column.mayInsert,
  );
  const languages = options.languages ?? (await targetLanguages(db));
  const allowed = shown.some(({ declared }) => declared) ? await translatable(db, languages) : [];
  const row = key && (await readRow(db, table, key, { lock: lock && writable.length > 0 }));
  if (key && !row) throw new FormError(N_('There is no such row.'), { status: 404 });

  const slots = await readSlots(db, table, shown, languages, key && row && { key, row }, {
    lock: lock && allowed.length > 0,
  });
  const readOnly = writable.length === 0 && !(key && allowed.length > 0);
  const widgets = new Map(Object.entries(options.widgets ?? {}));
  const fields: Fields = {};
  for (const column of shown) {
    const query = new URLSearchParams({ column: column.name });
    const field = await columnField(column, {
      db,
      row,
      lang: translator.lang,
      disabled: !writable.includes(column),
      suggestionsUrl: suggestionsUrl?.concat(suggestionsUrl.includes('?') ? '&' : '?', `${query}`),
    });
    fields[fieldName(column)] = { ...field, widget: widgets.get(column.name) ?? field.widget };
    for (const slot of slots.filter((slot) => slot.column === column)) {
      Object.assign(fields, slotFields(slot, readOnly || !allowed.includes(slot.lang)));
    }
  }
  if (failure?.text === CHECK_FAILED || params.has(ANYWAY)) {
    fields[ANYWAY] = booleanField({ label: N_('Save anyway') });
  }
  const buttons = readOnly ? [] : (options.buttons ?? [submitButton()]);
  const form = createForm({ ...options, id: 'row', fields, buttons, tracksChanges: true });
  const open = slots.filter(({ lang }) => allowed.includes(lang));
  return { table, shown, writable, slots: open, readOnly, form };
}
