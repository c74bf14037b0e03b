import { z } from 'zod';
import { catalogsSchema } from './catalogs-schema.js';
import { pretranslateSchema } from './pretranslate-schema.js';
import { languageTag, sqlName, storableText } from './values.js';

const translatedColumn = z.strictObject({
  column: sqlName.describe('The column that holds the source text.'),
  as: sqlName.optional().describe('The translated column of the view. Default: l10n_<column>.'),
  context: storableText.optional().describe('Keeps these texts apart from equal ones elsewhere.'),
  perRow: z.boolean().optional().describe("Translations for single rows. Default: the table's."),
  search: z.boolean().optional().describe('Full-text search with i18n.search(). Needs indexed.'),
  unique: z
    .boolean()
    .optional()
    .describe('No two rows read the same in a language. Needs indexed.'),
  langAs: sqlName.optional().describe('A column of the view with the language of the served text.'),
  allAs: sqlName.optional().describe('A jsonb column of the view with all finished translations.'),
  maxLength: z
    .int()
    .min(1, 'is no length. Write a number from 1 on.')
    .max(2 ** 30, 'is longer than any text.')
    .optional()
    .describe('The most characters that the checks let a translation have.'),
});

export const FEATURES = ['plurals', 'catalogs', 'alphabetical', 'rows', 'history'] as const;
export type FeatureName = (typeof FEATURES)[number];

export const tableSchema = z.strictObject({
  schema: sqlName.optional().describe('The schema of the table and its view. Default: public.'),
  table: sqlName,
  view: sqlName.optional().describe('Default: v_<table>.'),
  columns: z.array(sqlName).optional().describe('The columns to pass through. Default: all.'),
  translate: z
    .array(z.union([sqlName, translatedColumn]))
    .min(1, 'is empty. Name at least one column, or remove the table.'),
  key: z
    .union([sqlName, z.array(sqlName).min(1, 'is empty. Name the primary key columns.')])
    .optional()
    .describe('The primary key columns. Needed by perRow, indexed and writable.'),
  perRow: z.boolean().optional().describe('Lets each row have translations of its own.'),
  indexed: z.boolean().optional().describe('Stores the translated texts, to search and sort them.'),
  writable: z.boolean().optional().describe('Lets the view take insert, update and delete.'),
  retryUpdates: z
    .boolean()
    .optional()
    .describe(
      'Whether a writable view computes an update again after a concurrent one. Default: true.',
    ),
  lookup: z
    .enum(['join', 'subquery'])
    .optional()
    .describe(
      'How the view finds its texts. Default: join for one translated column, else subquery.',
    ),
  collect: z
    .boolean()
    .optional()
    .describe('Whether collect() reads the table. Default: unless it has row-level security.'),
});

export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  sourceLanguage: languageTag.optional().describe('The language of the data. Default: en.'),
  defaultLanguage: languageTag
    .optional()
    .describe('For users who chose no language, and the last step of the other chains.'),
  languages: z.array(languageTag).optional().describe('The languages that are always reported on.'),
  fallbacks: z
    .record(z.string(), z.array(languageTag))
    .optional()
    .describe('For a language, the ones to try after it and its parents.'),
  roles: z
    .strictObject({
      reader: sqlName.optional().describe('Reads, and sets its own language. Default: public.'),
      translator: sqlName.optional().describe('Also writes translations. Default: the owner only.'),
      byLanguage: z
        .record(z.string(), sqlName)
        .optional()
        .describe('For a language, a role that translates only it and its children.'),
    })
    .optional(),
  features: z.array(z.enum(FEATURES)).optional().describe('The optional parts. Default: all.'),
  readersRegister: z
    .boolean()
    .optional()
    .describe("Whether a reader's i18n() registers its string. Default: true."),
  publicWrappers: z.boolean().optional().describe('Creates public._(). Default: true.'),
  lockTimeout: z
    .string()
    .regex(
      /^[1-9]\d{0,3} ?(ms|s|min)$/,
      'is not a duration. Write one like "500ms", "10s" or "2min".',
    )
    .optional()
    .describe('How long the install waits for each lock. Default: 10s.'),
  compat: z.enum(['gnumed']).optional().describe("Takes over a GNUmed database's schema i18n."),
  catalogs: catalogsSchema.optional(),
  pretranslate: pretranslateSchema.optional(),
  tables: z.array(tableSchema),
});

export type Config = z.input<typeof configSchema>;
export type TableConfig = z.input<typeof tableSchema>;

/** Gives a `pg-gettext.config.ts` its types. */
export function defineConfig(config: Config): Config {
  return config;
}

export function configJsonSchema(): object {
  return z.toJSONSchema(configSchema, { target: 'draft-7', io: 'input' });
}
