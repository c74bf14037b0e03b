import {
  EXPORT_FORMATS,
  formatOfName,
  XLIFF_VERSIONS,
  type ExportFormat,
  type XliffVersion,
} from '../../catalog/formats/format-names.js';
import { writeOutput } from '../../files/write-output.js';
import { databaseOption, type Command } from '../options.js';

interface ExportArgs {
  database: string | undefined;
  lang: string | undefined;
  format: ExportFormat | undefined;
  out: string | undefined;
  missing: boolean | undefined;
  'xliff-version': XliffVersion | undefined;
}

export const exportCommand: Command<ExportArgs> = {
  command: 'export',
  describe: "Write one language's translations to a file",
  builder: (yargs) =>
    yargs.options({
      database: databaseOption,
      lang: {
        type: 'string',
        requiresArg: true,
        describe: 'The language',
        defaultDescription: "the role's own",
      },
      format: {
        choices: EXPORT_FORMATS,
        requiresArg: true,
        describe: 'The format',
        defaultDescription: 'by the extension of --out',
      },
      out: {
        type: 'string',
        requiresArg: true,
        describe: 'The file to write',
        defaultDescription: 'standard output',
      },
      missing: { type: 'boolean', describe: 'Only what is untranslated, fuzzy or stale' },
      'xliff-version': {
        type: 'string',
        choices: XLIFF_VERSIONS,
        requiresArg: true,
        describe: 'The version of XLIFF',
        defaultDescription: '1.2',
      },
    }),
  handler: async ({ database, out = '-', missing, xliffVersion, ...args }) => {
    const format = args.format ?? formatOfName(out);
    if (!format) throw new Error(`Name the format: --format ${EXPORT_FORMATS.join(', ')}.`);
    if (out === '-' && process.stdout.isTTY && (format === 'mo' || format === 'xlsx')) {
      throw new Error(`The format ${format} is not text. Name a file with --out.`);
    }
    const { withConnection } = await import('../../database/connect.js');
    const { exportCatalog } = await import('../../catalog/exchange/export-catalog.js');
    const content = await withConnection(database, async (client) => {
      const lang: string | null =
        args.lang ?? (await client.query('select i18n.get_curr_lang() as lang')).rows[0].lang;
      if (lang === null) throw new Error('This role has chosen no language. Name one with --lang.');
      return exportCatalog(client, { lang, format, missing, xliffVersion });
    });
    await writeOutput(out, content);
  },
};
