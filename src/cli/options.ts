import type { CommandModule } from 'yargs';

export interface CommonArgs {
  config: string | undefined;
}

export type Command<Args = object> = CommandModule<CommonArgs, CommonArgs & Args>;

export const databaseOption = {
  type: 'string',
  requiresArg: true,
  describe: 'PostgreSQL URL',
  defaultDescription: 'DATABASE_URL, else the PG* variables',
} as const;

export const outOption = {
  type: 'string',
  requiresArg: true,
  default: 'sql-out',
  describe: 'The folder to write to',
} as const;
