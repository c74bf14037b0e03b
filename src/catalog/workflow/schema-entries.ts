// The names that a declared table has beside those in the config: an automatic form shows them all.
import { qualified, type TableModel } from '../../../generator/index.js';
import type { Queryable } from '../../database/installed.js';
import type { Entry } from '../entry.js';
import { reference, tablePath } from './template.js';

const COLUMNS = `
  with recursive typed (attnum, name, type) as (
    select attnum, attname::text, atttypid from pg_attribute
    where attrelid = $1::regclass and attnum > 0 and not attisdropped
    union all
    select attnum, name, typbasetype from typed join pg_type on pg_type.oid = type and typtype = 'd'
  )
  select name, array(select enumlabel::text from pg_enum where enumtypid = type order by enumsortorder) as labels
  from typed join pg_type on pg_type.oid = type and typtype <> 'd'
  order by attnum`;

export const COLUMN_NOTE = 'The name of a column.';

/** By how the reference starts. */
const NOTES = new Map([
  ['schema', COLUMN_NOTE],
  ['enum', 'A label of an enum.'],
]);

function entryAt(location: string, { context, orig }: Pick<Entry, 'context' | 'orig'>): Entry[] {
  const sourceComment = NOTES.get(location.split(':')[0] ?? '');
  return sourceComment && orig
    ? [{ context, orig, forms: [], sourceComment, locations: [location] }]
    : [];
}

export async function readSchemaEntries(client: Queryable, table: TableModel): Promise<Entry[]> {
  const { rows } = await client.query<{ name: string; labels: string[] }>(COLUMNS, [
    qualified(table.schema, table.table),
  ]);
  return rows.flatMap(({ name, labels }) => {
    const path = [...tablePath(table), name];
    const declared = table.translate.find(({ column }) => column === name);
    const context = declared?.context ?? '';
    const isInConfig = declared || table.columns?.includes(name);
    return [
      ...(isInConfig ? [] : entryAt(reference('schema', ...path), { context: '', orig: name })),
      ...labels.flatMap((orig) => entryAt(reference('enum', ...path), { context, orig })),
    ];
  });
}

/** What an earlier template had of these, for a run with no database. */
export function schemaEntriesOf(template: readonly Entry[]): Entry[] {
  return template.flatMap((entry) => (entry.locations ?? []).flatMap((at) => entryAt(at, entry)));
}
