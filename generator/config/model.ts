import type { LanguageRules } from '../language/chain.js';
import { normalizeTag } from '../language/tags.js';
import type { Config, TableConfig } from './schema.js';

export interface TranslatedColumn {
  column: string;
  as: string;
  /** Empty for no context. */
  context: string;
}

export interface TableModel {
  schema: string;
  table: string;
  view: string;
  /** Undefined for all columns. */
  columns: string[] | undefined;
  translate: TranslatedColumn[];
  key: string[];
  perRow: boolean;
  indexed: boolean;
  writable: boolean;
  /** Undefined leaves it to the table's row-level security. */
  collect: boolean | undefined;
}

/** A config with its defaults filled in and its tags normalized. */
export interface Model extends LanguageRules {
  languages: string[];
  roles: { reader: string; translator: string | undefined };
  publicWrappers: boolean;
  lockTimeout: string;
  compat: Config['compat'];
  catalogs: Config['catalogs'];
  tables: TableModel[];
}

const normalized = (tag: string): string => normalizeTag(tag) ?? tag;

export function toTableModel(table: TableConfig): TableModel {
  return {
    schema: table.schema ?? 'public',
    table: table.table,
    view: table.view ?? `v_${table.table}`,
    columns: table.columns,
    translate: table.translate
      .map((entry) => (typeof entry === 'string' ? { column: entry } : entry))
      .map(({ column, as = `l10n_${column}`, context = '' }) => ({ column, as, context })),
    key: [table.key ?? []].flat(),
    perRow: table.perRow ?? false,
    indexed: table.indexed ?? false,
    writable: table.writable ?? false,
    collect: table.collect,
  };
}

export function toModel(config: Config): Model {
  return {
    sourceLanguage: normalized(config.sourceLanguage ?? 'en'),
    defaultLanguage: config.defaultLanguage && normalized(config.defaultLanguage),
    languages: (config.languages ?? []).map(normalized),
    fallbacks: new Map(
      Object.entries(config.fallbacks ?? {}).map(([tag, next]) => [
        normalized(tag),
        next.map(normalized),
      ]),
    ),
    roles: { reader: config.roles?.reader ?? 'public', translator: config.roles?.translator },
    publicWrappers: config.publicWrappers ?? true,
    lockTimeout: config.lockTimeout ?? '10s',
    compat: config.compat,
    catalogs: config.catalogs,
    tables: config.tables.map(toTableModel),
  };
}
