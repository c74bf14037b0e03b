import type { Argv } from 'yargs';
import type { CommonArgs } from '../options.js';
import { compileCommand } from './compile.js';
import { statusCommand } from './status.js';
import { updateCommand } from './update.js';

export function addWorkflowCommands(cli: Argv<CommonArgs>): Argv<CommonArgs> {
  cli.command(updateCommand);
  cli.command(compileCommand);
  cli.command(statusCommand);
  return cli;
}
