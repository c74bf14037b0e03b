// The names of what `indexed` stores for a table. All are plain, and need no quotes.
import type { Model, TableModel } from '../../config/model.js';
import { digest, storeName } from '../../text/names.js';

export interface Partition {
  /** Empty for the source texts. */
  lang: string;
  name: string;
}

export interface Store {
  table: TableModel;
  name: string;
  keys: string[];
  /** Beside each text_1 stands lang_1, which is null for the source text. */
  texts: string[];
  partitions: Partition[];
}

export function storeOf(table: TableModel, { languages }: Model): Store {
  const name = storeName(table);
  const suffix = (lang: string): string =>
    /^[a-z]{2,3}(_[A-Z]{2})?$/.test(lang) ? lang.toLowerCase() : digest(lang, 8);
  return {
    table,
    name,
    keys: table.key.map((_, index) => `key_${index + 1}`),
    texts: table.translate.map((_, index) => `text_${index + 1}`),
    partitions: [
      { lang: '', name: `${name}_source` },
      ...[...new Set(languages)].map((lang) => ({ lang, name: `${name}_in_${suffix(lang)}` })),
    ],
  };
}

export function storedKey({ keys }: Store, alias: string): string[] {
  return keys.map((key) => `${alias}.${key}`);
}
