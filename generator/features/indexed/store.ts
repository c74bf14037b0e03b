// The names of what `indexed` stores for a table. All are plain, and need no quotes.
import type { Model, TableModel } from '../../config/model.js';
import { digest, internalName } from '../../text/names.js';

export interface Partition {
  /** Empty for the source texts. */
  lang: string;
  name: string;
}

export interface Store {
  table: TableModel;
  /** Another key or other columns give another name, and so a new store. */
  name: string;
  keys: string[];
  texts: string[];
  partitions: Partition[];
}

export function storeOf(table: TableModel, { languages }: Model): Store {
  const columns = table.translate.map(({ column }) => column);
  const name = internalName(table.view, [
    table.schema,
    table.table,
    table.view,
    table.key,
    columns,
  ]);
  const suffix = (lang: string): string =>
    /^[a-z]{2,3}(_[A-Z]{2})?$/.test(lang) ? lang.toLowerCase() : digest(lang, 8);
  return {
    table,
    name,
    keys: table.key.map((_, index) => `key_${index + 1}`),
    texts: columns.map((_, index) => `text_${index + 1}`),
    partitions: [
      { lang: '', name: `${name}_source` },
      ...[...new Set(languages)].map((lang) => ({ lang, name: `${name}_in_${suffix(lang)}` })),
    ],
  };
}

export function storedKey({ keys }: Store, alias: string): string[] {
  return keys.map((key) => `${alias}.${key}`);
}
