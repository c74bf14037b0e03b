import { posix } from 'node:path';
import { z } from 'zod';
import { duplicates, type ConfigProblem } from './problems.js';

export const DEFAULT_CATALOG_FOLDER = 'locale';

const catalogSchema = z.strictObject({
  name: z
    .string()
    .regex(/^\w[\w.-]*$/, 'is not a plain file name. Use letters, digits, "_", "-" and ".".')
    .refine(
      (name) => name.toLowerCase() !== 'static-messages',
      'is the name of the template that you keep by hand. Pick another.',
    )
    .describe('Names the template <name>.pot.'),
  folder: z
    .string()
    .min(1, 'is empty. Write a path from the folder of the config, such as "locale".')
    .optional()
    .describe('Holds the template and a <lang>.po for each language. Default: locale.'),
  sources: z
    .array(z.string().regex(/[^!]/, 'is empty. Write a file, a folder or a glob.'))
    .optional()
    .describe('Files, folders and globs with marked strings; "!" leaves some out.'),
  marks: z
    .array(
      z
        .string()
        .regex(
          /^[\p{L}_$][\p{L}\d_$]*(:([1-9](,[1-9])?(,[1-9]c)?|[1-9]c,[1-9](,[1-9])?))?$/u,
          'is no mark. Write the name of a function, such as "t", or add the places of its arguments: "tn:1,2" with a plural, "tc:1c,2" with a context.',
        ),
    )
    .optional()
    .describe(
      'More functions that mark a string, as for xgettext --keyword: "t", "tn:1,2", "tc:1c,2".',
    ),
  database: z
    .boolean()
    .optional()
    .describe('Takes the texts of the database. Default: the last catalog, unless another does.'),
});

export type CatalogConfig = z.input<typeof catalogSchema>;

/** As much as can be read, so that clashes show beside any problem of the shape. */
const readableCatalogs = z
  .array(
    z
      .object({ name: z.string().optional(), folder: z.string().default(DEFAULT_CATALOG_FOLDER) })
      .optional()
      .catch(undefined),
  )
  .catch([]);

function clashes(input: unknown): ConfigProblem[] {
  const catalogs = readableCatalogs.parse(input);
  const names = catalogs.map((catalog) => catalog?.name);
  const folders = catalogs.map((catalog) => catalog && posix.join(catalog.folder, '/'));
  return [
    ...duplicates(names, (index, first) => ({
      path: [index, 'name'],
      message: `is also the name of catalogs[${first}]. Rename one.`,
    })),
    ...duplicates(folders, (index, first) => ({
      path: [index, 'folder'],
      message: `"${folders[index]}" is also the folder of catalogs[${first}]. Give each its own.`,
    })),
  ];
}

export const catalogsSchema = z
  .array(catalogSchema)
  .superRefine(
    (catalogs, context) => {
      for (const { path, message } of clashes(catalogs)) {
        context.addIssue({ code: 'custom', path: [...path], message });
      }
    },
    { when: () => true },
  )
  .describe('Catalogs as files, in layers: a later one wins. Default: "messages" in locale/.');
