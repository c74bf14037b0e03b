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

/** yargs would hand a command a list where it expects one value. */
export function refuseRepeatedOptions(args: object, declared: object): true {
  const lists = ['_', ...(declared as { array: string[] }).array];
  const [name] =
    Object.entries(args).find(([key, value]) => Array.isArray(value) && !lists.includes(key)) ?? [];
  if (name) throw new Error(`--${name} is given more than once.`);
  return true;
}
