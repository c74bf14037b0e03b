import type { Argv } from 'yargs';
import type { CommonArgs } from '../options.js';
import { applyCommand } from './apply.js';
import { doctorCommand } from './doctor.js';
import { initCommand } from './init.js';

export function addAdminCommands(cli: Argv<CommonArgs>): Argv<CommonArgs> {
  return cli.command(initCommand).command(applyCommand).command(doctorCommand);
}
