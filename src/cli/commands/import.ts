import type { ImportOptions, ImportReport } from '../../catalog/exchange/import-catalogs.js';
import { IMPORT_FORMATS, type ImportFormat } from '../../catalog/formats/format-names.js';
import { findConfigFile, loadConfig } from '../../config/load-config.js';
import { isSameFile } from '../../files/same-file.js';
import { writeOutput } from '../../files/write-output.js';
import { databaseOption, type Command } from '../options.js';

interface ImportArgs {
  files: string[];
  database: string | undefined;
  lang: string | undefined;
  format: ImportFormat | undefined;
  encoding: string | undefined;
  'dry-run': boolean | undefined;
  'keep-existing': boolean | undefined;
  sql: string | undefined;
}

const MAX_WARNINGS = 100;
const CLEAR_LINE = '\r\x1b[K';
const CAUSES: Record<keyof ImportReport['skippedBecause'], string> = {
  unchanged: 'unchanged',
  kept: 'kept as stored',
  untranslated: 'untranslated',
  obsolete: 'obsolete',
  repeated: 'repeated',
  rowGone: 'for rows that are gone',
};

function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings.slice(0, MAX_WARNINGS)) console.error(`warning: ${warning}`);
  if (warnings.length > MAX_WARNINGS)
    console.error(`and ${warnings.length - MAX_WARNINGS} more warnings`);
}

function summary({ languages, added, changed, skipped, skippedBecause }: ImportReport): string {
  const causes = (Object.keys(CAUSES) as (keyof typeof CAUSES)[])
    .filter((cause) => skippedBecause[cause] > 0)
    .map((cause) => `${skippedBecause[cause]} ${CAUSES[cause]}`);
  const counts = `${added} added, ${changed} changed, ${skipped} skipped`;
  return `${languages.join(', ') || 'no language'}: ${counts}${skipped > 0 ? ` (${causes.join(', ')})` : ''}`;
}

const showProgress: ImportOptions['onProgress'] = ({ step, done, total }) => {
  const amount =
    step === 'reading' ? `file ${done + 1} of ${total}` : `${Math.floor((100 * done) / total)}%`;
  process.stderr.write(`${CLEAR_LINE}${step} ${amount}`);
};

async function load(
  files: string[],
  database: string | undefined,
  options: ImportOptions,
): Promise<void> {
  const { withConnection } = await import('../../database/connect.js');
  const { importCatalogs } = await import('../../catalog/exchange/import-catalogs.js');
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const report = await withConnection(database, (client) =>
    importCatalogs(client, files, { ...options, onProgress }),
  ).finally(() => onProgress && process.stderr.write(CLEAR_LINE));
  printWarnings(report.warnings);
  console.log(summary(report));
  if (options.dryRun) console.log('This was a dry run: nothing is stored.');
}

async function writeScript(
  files: string[],
  out: string,
  config: string | undefined,
  options: ImportOptions,
): Promise<void> {
  if (files.some((file) => isSameFile(file, out))) {
    throw new Error(`--sql names the file to write, and would overwrite ${out}.`);
  }
  const { importScript } = await import('../../catalog/exchange/import-script.js');
  const configFile = config ?? findConfigFile();
  const sourceLanguage = configFile ? (await loadConfig(configFile)).model.sourceLanguage : 'en';
  const { script, warnings } = await importScript(files, { ...options, sourceLanguage });
  printWarnings(warnings);
  await writeOutput(out, script);
}

export const importCommand: Command<ImportArgs> = {
  command: 'import <files..>',
  describe: 'Load translations from PO, MO, CSV, XLSX, XLIFF or JSON files',
  builder: (yargs) =>
    yargs
      .positional('files', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'The files to load, in one transaction',
      })
      .options({
        database: databaseOption,
        lang: {
          type: 'string',
          requiresArg: true,
          describe: 'The language',
          defaultDescription: "each file's own",
        },
        format: {
          choices: IMPORT_FORMATS,
          requiresArg: true,
          describe: 'The format',
          defaultDescription: 'by the extension',
        },
        encoding: {
          type: 'string',
          requiresArg: true,
          describe: 'The charset, such as windows-1250',
          defaultDescription: 'detected',
        },
        'dry-run': { type: 'boolean', describe: 'Report, but store nothing' },
        'keep-existing': { type: 'boolean', describe: 'Replace no stored text' },
        sql: {
          type: 'string',
          requiresArg: true,
          conflicts: 'dry-run',
          describe: 'Write a script for psql to this file, and do not connect',
        },
      }),
  handler: ({ files, database, config, sql, lang, format, encoding, dryRun, keepExisting }) => {
    const options = { lang, format, encoding, dryRun, keepExisting };
    return sql === undefined
      ? load(files, database, options)
      : writeScript(files, sql, config, options);
  },
};
