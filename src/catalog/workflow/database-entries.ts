import { type TableModel, ident, qualified } from '../../../generator/index.js';
import { requireInstall, type Queryable } from '../../database/installed.js';
import type { Entry } from '../entry.js';
import { COLUMN_NOTE, readSchemaEntries } from './schema-entries.js';
import { combine, KEY_REFERENCE, reference, tablePath } from './template.js';

export interface StoredStrings {
  entries: Entry[];
  /** The other columns of the declared tables, and the labels of their enums. */
  names: Entry[];
  /** Those that were added in the database. */
  languages: string[];
}

/** A key that only a compiled catalog put there would keep its string alive for ever. */
const KEYS = `
  select known.context, known.orig, known.plural, known.comment as "sourceComment", known.flags
  from i18n.i18n_keys as known
  left join i18n.i18n_shipped_keys as shipped on shipped.entry = i18n.entry_key(known.context, known.orig)
  where known.orig <> '' and shipped.owned is not true`;

export const OR_FILES_ALONE = 'Install it, or work on the files alone with --no-database.';

/** The names of the declared tables and columns, for headings and labels. */
export function nameEntries(tables: readonly TableModel[]): Entry[] {
  return tables.flatMap((table) => {
    const entry = (orig: string, sourceComment: string, ...column: string[]): Entry => {
      const locations = [reference('config', ...tablePath(table), ...column)];
      return { context: '', orig, forms: [], sourceComment, locations };
    };
    const columns = [...(table.columns ?? []), ...table.translate.map(({ column }) => column)];
    return [
      entry(table.table, 'The name of a table.'),
      ...columns.map((column) => entry(column, COLUMN_NOTE, column)),
    ];
  });
}

async function isCollected(client: Queryable, table: TableModel): Promise<boolean> {
  if (table.collect !== undefined) return table.collect;
  const { rows } = await client.query('select i18n.collects_by_default($1) as collects', [
    qualified(table.schema, table.table),
  ]);
  return rows[0].collects;
}

async function columnEntries(client: Queryable, table: TableModel): Promise<Entry[]> {
  if (!(await isCollected(client, table))) return [];
  const entries: Entry[][] = [];
  for (const { column, context } of table.translate) {
    const { rows } = await client.query<{ orig: string }>(
      `select distinct ${ident(column)}::text collate "C" as orig
      from ${qualified(table.schema, table.table)}`,
    );
    const locations = [reference('database', ...tablePath(table), column)];
    entries.push(rows.flatMap(({ orig }) => (orig ? { context, orig, forms: [], locations } : [])));
  }
  return entries.flat();
}

/** The keys, and the present values of the declared columns. It writes nothing. */
export async function readStoredStrings(
  client: Queryable,
  tables: readonly TableModel[],
): Promise<StoredStrings> {
  await requireInstall(client, OR_FILES_ALONE);
  const values: Entry[][] = [];
  const names: Entry[][] = [];
  for (const table of tables) {
    try {
      values.push(await columnEntries(client, table));
      names.push(await readSchemaEntries(client, table));
    } catch (cause) {
      const name = qualified(table.schema, table.table);
      throw new Error(`Cannot read the declared table ${name}: ${(cause as Error).message}`, {
        cause,
      });
    }
  }
  const keys = (await client.query(KEYS)).rows.map((key): Entry => ({ ...key, forms: [] }));
  const added = await client.query(
    'select lang from i18n.i18n_languages where lang <> i18n.source_language()',
  );
  // Whether collect() has seen a value yet must not change the files.
  const entries = combine([...values.flat(), ...keys]).map((entry) =>
    entry.locations?.length ? entry : { ...entry, locations: [KEY_REFERENCE] },
  );
  return { entries, names: names.flat(), languages: added.rows.map(({ lang }) => lang) };
}
