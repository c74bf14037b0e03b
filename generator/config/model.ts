import type { LanguageRules } from '../language/chain.js';
import { normalizeTag } from '../language/tags.js';
import { FEATURES, type Config, type FeatureName, type TableConfig } from './schema.js';

export interface TranslatedColumn {
  column: string;
  as: string;
  /** Empty for no context. */
  context: string;
  perRow: boolean;
  search: boolean;
  unique: boolean;
  langAs: string | undefined;
  allAs: string | undefined;
  maxLength: number | undefined;
}

export interface TableModel {
  schema: string;
  table: string;
  view: string;
  /** Undefined for all columns. */
  columns: string[] | undefined;
  translate: TranslatedColumn[];
  key: string[];
  /** Whether any of its columns is. */
  perRow: boolean;
  indexed: boolean;
  writable: boolean;
  retryUpdates: boolean;
  lookup: NonNullable<TableConfig['lookup']>;
  /** Undefined leaves it to the table's row-level security. */
  collect: boolean | undefined;
}

/** A config with its defaults filled in and its tags normalized. */
export interface Model extends LanguageRules {
  languages: string[];
  roles: { reader: string; translator: string | undefined; byLanguage: Map<string, string> };
  /** Those that the config names, and those that its tables need. */
  features: FeatureName[];
  readersRegister: boolean;
  publicWrappers: boolean;
  lockTimeout: string;
  compat: Config['compat'];
  catalogs: Config['catalogs'];
  pretranslate: Config['pretranslate'];
  tables: TableModel[];
}

const normalized = (tag: string): string => normalizeTag(tag) ?? tag;

function toColumnModel(entry: TableConfig['translate'][number], perRow = false): TranslatedColumn {
  const given: Exclude<typeof entry, string> =
    typeof entry === 'string' ? { column: entry } : entry;
  return {
    column: given.column,
    as: given.as ?? `l10n_${given.column}`,
    context: given.context ?? '',
    perRow: given.perRow ?? perRow,
    search: given.search ?? false,
    unique: given.unique ?? false,
    langAs: given.langAs,
    allAs: given.allAs,
    maxLength: given.maxLength,
  };
}

/** The columns that a view adds for a translated one. */
export function addedColumns({ as, langAs, allAs }: TranslatedColumn): string[] {
  return [as, langAs, allAs].filter((name) => name !== undefined);
}

export function toTableModel(table: TableConfig): TableModel {
  const translate = table.translate.map((entry) => toColumnModel(entry, table.perRow));
  return {
    schema: table.schema ?? 'public',
    table: table.table,
    view: table.view ?? `v_${table.table}`,
    columns: table.columns,
    translate,
    key: [table.key ?? []].flat(),
    perRow: translate.some(({ perRow }) => perRow),
    indexed: table.indexed ?? false,
    writable: table.writable ?? false,
    retryUpdates: table.retryUpdates ?? true,
    lookup: table.lookup ?? (translate.length === 1 ? 'join' : 'subquery'),
    collect: table.collect,
  };
}

export function toModel(config: Config): Model {
  const tables = config.tables.map(toTableModel);
  const wanted = [
    ...(config.features ?? FEATURES),
    ...tables.flatMap(({ perRow, indexed }) => [perRow && 'rows', indexed && 'alphabetical']),
  ];
  const { reader = 'public', translator, byLanguage = {} } = config.roles ?? {};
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
    roles: {
      reader,
      translator,
      byLanguage: new Map(Object.entries(byLanguage).map(([tag, role]) => [normalized(tag), role])),
    },
    features: FEATURES.filter((feature) => wanted.includes(feature)),
    readersRegister: config.readersRegister ?? true,
    publicWrappers: config.publicWrappers ?? true,
    lockTimeout: config.lockTimeout ?? '10s',
    compat: config.compat,
    catalogs: config.catalogs,
    pretranslate: config.pretranslate,
    tables,
  };
}
