import type { Argv } from 'yargs';
import type { CommonArgs } from '../options.js';

export function addAdminCommands(cli: Argv<CommonArgs>): Argv<CommonArgs> {
  return cli;
}
