import { z } from 'zod';
import { catalogsSchema } from './catalogs-schema.js';
import { languageTag, sqlName, storableText } from './values.js';

const translatedColumn = z.strictObject({
  column: sqlName.describe('The column that holds the source text.'),
  as: sqlName.optional().describe('The translated column of the view. Default: l10n_<column>.'),
  context: storableText.optional().describe('Keeps these texts apart from equal ones elsewhere.'),
});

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
    })
    .optional(),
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
