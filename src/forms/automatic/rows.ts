import { ident, textArray } from '../../../generator/index.js';
import type { Column, Table } from './describe-table.js';
import { Parameters, rowsOf, type Queryable } from './sql.js';

/** Values by column, as text, which loses nothing. */
export type Row = ReadonlyMap<string, string | null>;

const TIME_TYPES = new Set(['date', 'timestamp', 'timestamptz']);

/** SQL for a column's value as text. JSON gives ISO dates whatever the DateStyle is. */
export function asText({ name, type }: Column): string {
  const column = `source.${ident(name)}`;
  if (!TIME_TYPES.has(type)) return `${column}::text`;
  return `to_json(${column}${type === 'timestamptz' ? '::timestamp' : ''}) #>> '{}'`;
}

function keyArray({ key }: Table, toText: (column: string, type: string) => string): string {
  const texts = key.map(
    ({ name, type }) => `(${toText(`source.${ident(name)}`, type)}) collate "C"`,
  );
  return key.length === 0 ? textArray([]) : `array[${texts.join(', ')}]`;
}

/** SQL for a key's values as texts that PostgreSQL reads back exactly: a time keeps its offset. */
export function keyAsTexts(table: Table): string {
  return keyArray(table, (column, type) =>
    TIME_TYPES.has(type) ? `to_json(${column}) #>> '{}'` : `${column}::text`,
  );
}

/** SQL for the name of a row's text in a perRow table, in the collation of the index on those. */
export function rowRefOf(table: Table, column: Column): string {
  const names = textArray([table.schema, table.name, column.name]);
  const key = keyArray(table, (part) => `i18n.key_text(${part})`);
  return `(i18n.row_ref(variadic ${names} || ${key}) collate "C")`;
}

export function hasKey(table: Table, key: readonly string[], parameters: Parameters): string {
  return table.key
    .map(({ name }, index) => `source.${ident(name)} = ${parameters.add(key[index])}`)
    .join(' and ');
}

/** Whether PostgreSQL refused a value as not of its type. */
export function isDataError(error: unknown): boolean {
  return String((error as { code?: string }).code).startsWith('22');
}

export async function readRow(
  db: Queryable,
  table: Table,
  key: readonly string[],
  { lock }: { lock: boolean },
): Promise<Row | undefined> {
  if (key.length !== table.key.length || key.length === 0) return undefined;
  const parameters = new Parameters();
  const from = `from ${table.sql} as source where ${hasKey(table, key, parameters)}`;
  try {
    // Apart from the read, because a policy may let the role see a row that it cannot lock.
    if (lock) await db.query(`select ${from} for no key update`, parameters.values);
    const [found] = await rowsOf<{ texts: (string | null)[] }>(
      db,
      `select array[${table.columns.map(asText).join(', ')}] as texts ${from}`,
      parameters.values,
    );
    return found && new Map(table.columns.map(({ name }, at) => [name, found.texts[at] ?? null]));
  } catch (error) {
    if (isDataError(error)) return undefined;
    throw error;
  }
}

/** Inserts a row, or updates the one with `key`. Gives its key, unless a policy forbade it. */
export async function writeRow(
  db: Queryable,
  table: Table,
  key: readonly string[] | undefined,
  values: Row,
): Promise<readonly string[] | undefined> {
  if (key && values.size === 0) return key;
  const parameters = new Parameters();
  const names = [...values.keys()].map(ident);
  const places = [...values.values()].map((value) => parameters.add(value));
  const target = `${table.sql} as source`;
  const inserted = values.size > 0 ? `(${names}) values (${places})` : 'default values';
  const statement = key
    ? `update ${target} set (${names}) = row(${places}) where ${hasKey(table, key, parameters)}`
    : `insert into ${target} ${inserted}`;
  const [written] = await rowsOf<{ key: string[] }>(
    db,
    `${statement} returning ${keyAsTexts(table)} as key`,
    parameters.values,
  );
  return written?.key;
}
