#!/usr/bin/env node
import { createRequire } from 'node:module';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { adoptCommand } from './commands/adopt.js';
import { applyCommand } from './commands/apply.js';
import { checkCommand } from './commands/check.js';
import { compileCommand } from './commands/compile.js';
import { doctorCommand } from './commands/doctor.js';
import { exportCommand } from './commands/export.js';
import { generateCommand } from './commands/generate.js';
import { importCommand } from './commands/import.js';
import { initCommand } from './commands/init.js';
import { pretranslateCommand } from './commands/pretranslate.js';
import { pullCommand } from './commands/pull.js';
import { serveCommand } from './commands/serve.js';
import { statusCommand } from './commands/status.js';
import { updateCommand } from './commands/update.js';
import { describeError } from './describe-error.js';
import { refuseRepeatedOptions } from './options.js';

const { version } = createRequire(import.meta.url)('pg-gettext/package.json') as {
  version: string;
};

const cli = yargs(hideBin(process.argv))
  .scriptName('pg-gettext')
  .version(version)
  .locale('en')
  .option('config', {
    type: 'string',
    requiresArg: true,
    describe: 'The config file',
    defaultDescription: 'pg-gettext.config.ts, .js, .mjs or .json',
  })
  .demandCommand(1, 'Name a command.')
  .recommendCommands()
  .strict()
  .check(refuseRepeatedOptions)
  .wrap(Math.min(100, process.stdout.columns ?? 100))
  .fail((message, error) => {
    throw error ?? new Error(`${message}\nSee pg-gettext --help.`);
  });

cli.command(generateCommand);
cli.command(initCommand);
cli.command(applyCommand);
cli.command(adoptCommand);
cli.command(doctorCommand);
cli.command(importCommand);
cli.command(exportCommand);
cli.command(updateCommand);
cli.command(compileCommand);
cli.command(statusCommand);
cli.command(pullCommand);
cli.command(checkCommand);
cli.command(pretranslateCommand);
cli.command(serveCommand);

try {
  await cli.parseAsync();
} catch (error) {
  console.error(`pg-gettext: ${describeError(error)}`);
  process.exitCode = 1;
}
