import type { Argv } from 'yargs';
import type { CommonArgs } from '../options.js';
import { exportCommand } from './export.js';
import { importCommand } from './import.js';

export function addExchangeCommands(cli: Argv<CommonArgs>): Argv<CommonArgs> {
  return cli.command(importCommand).command(exportCommand);
}
