import { CHECKS, type CheckName } from '../../catalog/checks/failure.js';
import type { CheckReport } from '../../catalog/checks/report.js';
import { place } from '../../catalog/formats/file-error.js';
import { namesDatabase, type DatabaseArg } from '../../catalog/workflow/named-database.js';
import { findConfigFile, loadConfig } from '../../config/load-config.js';
import { withConnection } from '../../database/connect.js';
import { databaseOption, type Command, type CommonArgs } from '../options.js';

interface CheckArgs {
  files: string[] | undefined;
  database: DatabaseArg;
  lang: string | undefined;
  skip: string | undefined;
  json: boolean;
}

function skippedChecks(list: string | undefined): CheckName[] {
  return (list?.split(',') ?? []).map((name) => {
    if (Object.hasOwn(CHECKS, name.trim())) return name.trim() as CheckName;
    throw new Error(`There is no check "${name}". There are: ${Object.keys(CHECKS).join(', ')}.`);
  });
}

async function run(args: CommonArgs & CheckArgs): Promise<CheckReport & { source: string }> {
  const { files = [], database, lang } = args;
  const languages = lang?.split(',');
  if (files.length === 0 && namesDatabase(database)) {
    const { checkDatabase } = await import('../../catalog/checks/database.js');
    const report = await withConnection(database, (client) => checkDatabase(client, { languages }));
    return { source: 'database', ...report };
  }
  const { checkCatalogs, checkFiles } = await import('../../catalog/checks/files.js');
  if (files.length === 0)
    return {
      source: 'files',
      ...(await checkCatalogs(await loadConfig(args.config), { languages })),
    };
  if (database) throw new Error('Name files or --database, not both.');
  const configFile = args.config ?? findConfigFile();
  const model = configFile ? (await loadConfig(configFile)).model : {};
  return { source: 'files', ...(await checkFiles(files, { ...model, lang })) };
}

export const checkCommand: Command<CheckArgs> = {
  command: 'check [files..]',
  describe: 'Find broken translations, in the database or else in the catalog files',
  builder: (yargs) =>
    yargs
      .positional('files', { type: 'string', array: true, describe: 'Check these files instead' })
      .options({
        database: { ...databaseOption, describe: 'PostgreSQL URL; --no-database checks the files' },
        lang: {
          type: 'string',
          requiresArg: true,
          describe: 'Only these languages, such as de,fr',
        },
        skip: { type: 'string', requiresArg: true, describe: 'Leave out checks, such as links' },
        json: { type: 'boolean', default: false, describe: 'Print JSON' },
      }),
  handler: async (args) => {
    const skipped = skippedChecks(args.skip);
    const report = await run(args);
    const failures = report.failures.filter(({ check }) => !skipped.includes(check));
    for (const warning of report.warnings) console.warn(`warning: ${warning}`);
    if (failures.length > 0) process.exitCode = 1;
    if (args.json) return console.log(JSON.stringify({ ...report, failures }, null, 2));
    for (const { file, line, lang, message } of failures)
      console.log(`${file ? place(file, line) : lang}: ${message}`);
    console.log(
      `Translations checked in the ${report.source}: ${report.checked}. Failures: ${failures.length}.`,
    );
  },
};
