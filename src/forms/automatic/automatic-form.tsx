import type { Child } from 'hono/jsx';
import type pg from 'pg';
import { FormError } from '../form-error.js';
import { CORRECT_FIELDS, type Fields, type Submission } from '../form.js';
import { param, type FormRequest } from '../request.js';
import { blameColumns } from './blame-columns.js';
import { MAY_NOT_WRITE } from './database-errors.js';
import { describeTable, type Column } from './describe-table.js';
import { referencedRows } from './references.js';
import { fieldName, loadRowForm, type AutomaticFormOptions, type RowForm } from './row-form.js';
import { readRow, writeRow, type Row } from './rows.js';
import { saveSlots } from './save-slots.js';
import { writing, type Connection, type Queryable } from './sql.js';
import { readSlots } from './translation-fields.js';

export interface Saved {
  key: readonly string[];
  /** False if the user left everything as it was. */
  changed: boolean;
}

export interface AutomaticForm {
  render(request: FormRequest): Promise<Child>;
  /** Writes what the user changed, in one transaction, and gives the row's key. */
  save(request: FormRequest): Promise<readonly string[]>;
  /** The same, and tells whether there was anything to write. */
  submit(request: FormRequest): Promise<Saved>;
  suggestions(request: FormRequest): Promise<Response>;
}

interface Attempt extends RowForm {
  submission: Submission<Fields>;
  values: Row;
}

const MOST_SUGGESTIONS = 20;

/** A new row's empty fields are left to the defaults, and an old row's untouched ones alone. */
function columnValues(
  columns: Column[],
  { values, changed }: Submission<Fields>,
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

async function write(
  db: Queryable,
  oldKey: AutomaticFormOptions['key'],
  attempt: Attempt,
): Promise<Saved> {
  const { table, shown, slots, submission, values } = attempt;
  const key = await writeRow(db, table, oldKey, values);
  if (!key) throw new FormError(MAY_NOT_WRITE, { status: 403 });

  // A default or a trigger may have made the source texts. A table with no key cannot be reread.
  const row = (await readRow(db, table, key, { lock: false })) ?? values;
  const languages = [...new Set(slots.map(({ lang }) => lang))];
  const written = await readSlots(db, table, shown, languages, { key, row }, { lock: true });
  const pairs = slots.flatMap((before) =>
    written.filter(({ name }) => name === before.name).map((after) => ({ before, after })),
  );
  const translated = await saveSlots(db, pairs, submission);
  for (const { name, declared } of table.columns) {
    if (!declared?.collect || declared.perRow) continue;
    await db.query('select i18n.register_key($1, $2)', [row.get(name), declared.context]);
  }
  return { key, changed: translated || !oldKey || values.size > 0 };
}

/** Moves the database's refusal to the fields that it is about, if the form has them. */
async function withMarkedFields(
  db: Connection,
  error: FormError,
  { table, values, writable }: Attempt,
): Promise<FormError> {
  const blamed = await blameColumns(db, table, values, error.cause as pg.DatabaseError);
  const marked = writable.filter(({ name }) => blamed.includes(name));
  if (marked.length === 0) return error;
  const fields = Object.fromEntries(marked.map((column) => [fieldName(column), error.text]));
  return new FormError(CORRECT_FIELDS, { fields, cause: error.cause });
}

async function submit(options: AutomaticFormOptions, request: FormRequest): Promise<Saved> {
  const { pool: db, author, key } = options;
  let attempt: Attempt | undefined;
  try {
    return await writing({ db, author }, async (client) => {
      const loaded = await loadRowForm(client, options, request, { lock: true });
      if (loaded.readOnly) throw new FormError(MAY_NOT_WRITE, { status: 403 });
      const submission = await loaded.form.read(request);
      attempt = { ...loaded, submission, values: columnValues(loaded.writable, submission, !key) };
      return write(client, key, attempt);
    });
  } catch (error) {
    // Out here, because a deferred constraint fails at the commit.
    const refused = error instanceof FormError && error.status === 422 && error.cause;
    throw refused && attempt ? await withMarkedFields(db, error, attempt) : error;
  }
}

/** A form for one row of a table, made from the table's columns. */
export function automaticForm(options: AutomaticFormOptions): AutomaticForm {
  const { pool, schema = 'public' } = options;
  return {
    async render(request) {
      const { form, readOnly } = await loadRowForm(pool, options, request, { lock: false });
      const notice = (
        <p class="notice">{request.translator._('Your role may not change this table.')}</p>
      );
      return [readOnly && !request.failure && notice, await form.render(request)];
    },
    save: async (request) => (await submit(options, request)).key,
    submit: (request) => submit(options, request),
    async suggestions(request) {
      const { columns } = await describeTable(pool, schema, options.table);
      const target = columns.find(({ name }) => name === param(request, 'column'))?.references;
      const lang = request.translator.lang;
      const search = { lang, limit: MOST_SUGGESTIONS, text: param(request, 'q') };
      return request.context.json(target ? await referencedRows(pool, target, search) : []);
    },
  };
}
