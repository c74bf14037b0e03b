#!/usr/bin/env node
import { createRequire } from 'node:module';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { addAdminCommands } from './commands/admin-commands.js';
import { addEditorCommands } from './commands/editor-commands.js';
import { addExchangeCommands } from './commands/exchange-commands.js';
import { generateCommand } from './commands/generate.js';
import { addWorkflowCommands } from './commands/workflow-commands.js';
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
addAdminCommands(cli);
addExchangeCommands(cli);
addWorkflowCommands(cli);
addEditorCommands(cli);

try {
  await cli.parseAsync();
} catch (error) {
  console.error(`pg-gettext: ${describeError(error)}`);
  process.exitCode = 1;
}
