import type { Argv } from 'yargs';
import type { CommonArgs } from '../options.js';
import { serveCommand } from './serve.js';

export function addEditorCommands(cli: Argv<CommonArgs>): Argv<CommonArgs> {
  return cli.command(serveCommand);
}
