import type { Child } from 'hono/jsx';
import type pg from 'pg';
import { N_ } from '../../client/translator.js';
import { submitButton, type Button } from '../buttons.js';
import { FormError } from '../form-error.js';
import { createForm, type Fields, type Form, type FormOptions } from '../form.js';
import { param, type FormRequest } from '../request.js';
import { columnField } from './column-fields.js';
import { MAY_NOT_WRITE } from './database-errors.js';
import { describeTable, type Column, type Table } from './describe-table.js';
import { referencedRows } from './references.js';
import { readRow, writeRow, type Row } from './rows.js';
import { writing, type Queryable } from './sql.js';
import { lockTranslations, mayTranslate, targetLanguages } from './stored-translations.js';
import { readSlots, slotField, storeSlot, type Slot } from './translation-fields.js';

export interface AutomaticFormOptions extends Pick<
  FormOptions<Fields>,
  'action' | 'renderer' | 'scripts' | 'styles' | 'attributes'
> {
  /** Its role's grants decide what can be read and changed. */
  pool: pg.Pool;
  schema?: string;
  table: string;
  /** The values of the row's key. Without them, the form adds a row. */
  key?: readonly string[];
  /** By default all that the database reports on or has translations in. */
  languages?: readonly string[];
  /** By default one that saves. A role that may change nothing gets none. */
  buttons?: readonly Button[];
  /** The URL of a view that answers with `suggestions`, for foreign keys with many rows. */
  suggestionsUrl?: string;
}

export interface AutomaticForm {
  render(request: FormRequest): Promise<Child>;
  /** Writes what the user changed, in one transaction, and gives the row's key. */
  save(request: FormRequest): Promise<readonly string[]>;
  suggestions(request: FormRequest): Promise<Response>;
}

interface Loaded {
  table: Table;
  languages: readonly string[];
  slots: Slot[];
  /** The columns that have a field which is not disabled. */
  writable: Column[];
  readOnly: boolean;
  form: Form;
}

const MOST_SUGGESTIONS = 20;
const fieldName = ({ name }: Column): string => `column.${name}`;

async function load(
  db: Queryable,
  options: AutomaticFormOptions,
  { translator }: FormRequest,
  { lock }: { lock: boolean },
): Promise<Loaded> {
  const { schema = 'public', key, suggestionsUrl } = options;
  const table = await describeTable(db, schema, options.table, translator.lang);
  if (table.columns.length === 0) {
    throw new FormError(N_('Your role may not read this table.'), { status: 403 });
  }
  const shown = table.columns.filter(
    ({ type, generated }) => type !== 'bytea' && (key || !generated),
  );
  const writable = shown.filter((column) =>
    key ? column.mayUpdate && !column.generated && !table.key.includes(column) : column.mayInsert,
  );
  const translates = table.columns.some(({ declared }) => declared) && (await mayTranslate(db));
  if (lock && translates) await lockTranslations(db);
  const row = key && (await readRow(db, table, key, { lock: lock && writable.length > 0 }));
  if (key && !row) throw new FormError(N_('There is no such row.'), { status: 404 });

  const languages = options.languages ?? (await targetLanguages(db));
  const slots = await readSlots(db, table, languages, key && row && { key, row });
  const readOnly = writable.length === 0 && !(key && translates);
  const fields: Fields = {};
  for (const column of shown) {
    const query = new URLSearchParams({ column: column.name });
    fields[fieldName(column)] = await columnField(column, {
      db,
      row,
      lang: translator.lang,
      disabled: !writable.includes(column),
      suggestionsUrl: suggestionsUrl?.concat(suggestionsUrl.includes('?') ? '&' : '?', `${query}`),
    });
    for (const slot of slots.filter((slot) => slot.column === column)) {
      fields[slot.name] = slotField(slot, readOnly || !translates);
    }
  }
  const buttons = readOnly ? [] : (options.buttons ?? [submitButton()]);
  const form = createForm({ ...options, id: 'row', fields, buttons, tracksChanges: true });
  return { table, languages, slots, writable, readOnly, form };
}

/** A new row's empty fields are left to the defaults, and an old row's untouched ones alone. */
function columnValues(
  columns: Column[],
  { values, changed }: Awaited<ReturnType<Form['read']>>,
  isNew: boolean,
): Row {
  const written = new Map<string, string | null>();
  for (const column of columns) {
    const text = String(values[fieldName(column)] ?? '');
    if (isNew ? text === '' : !changed.has(fieldName(column))) continue;
    written.set(column.name, text === '' && !(column.notNull && column.isText) ? null : text);
  }
  return written;
}

async function save(
  db: Queryable,
  options: AutomaticFormOptions,
  request: FormRequest,
): Promise<readonly string[]> {
  const loaded = await load(db, options, request, { lock: true });
  const { table, slots, languages } = loaded;
  if (loaded.readOnly) throw new FormError(MAY_NOT_WRITE, { status: 403 });
  const submission = await loaded.form.read(request);
  const values = columnValues(loaded.writable, submission, !options.key);
  const key = await writeRow(db, table, options.key, values);
  if (!key) throw new FormError(MAY_NOT_WRITE, { status: 403 });

  // A default or a trigger may have made the source texts. A table with no key cannot be reread.
  const row = (await readRow(db, table, key, { lock: false })) ?? values;
  for (const [index, slot] of (await readSlots(db, table, languages, { key, row })).entries()) {
    if (!submission.changed.has(slot.name)) continue;
    await storeSlot(db, slots[index] as Slot, slot, String(submission.values[slot.name]));
  }
  for (const { name, declared } of table.columns) {
    if (!declared?.collect) continue;
    await db.query('select i18n.register_key($1, $2)', [row.get(name), declared.context]);
  }
  return key;
}

/** A form for one row of a table, made from the table's columns. */
export function automaticForm(options: AutomaticFormOptions): AutomaticForm {
  const { pool, schema = 'public' } = options;
  return {
    async render(request) {
      const { form, readOnly } = await load(pool, options, request, { lock: false });
      const notice = (
        <p class="notice">{request.translator._('Your role may not change this table.')}</p>
      );
      return [readOnly && !request.failure && notice, await form.render(request)];
    },
    save: (request) => writing(pool, (client) => save(client, options, request)),
    async suggestions(request) {
      const { columns } = await describeTable(pool, schema, options.table);
      const target = columns.find(({ name }) => name === param(request, 'column'))?.references;
      const lang = request.translator.lang;
      const search = { lang, limit: MOST_SUGGESTIONS, text: param(request, 'q') };
      return request.context.json(target ? await referencedRows(pool, target, search) : []);
    },
  };
}
