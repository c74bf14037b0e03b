const VARIABLES = [
  'DATABASE_URL',
  'PGSERVICE',
  'PGHOST',
  'PGHOSTADDR',
  'PGPORT',
  'PGDATABASE',
  'PGUSER',
];

/** `--no-database` makes the option false. */
export type DatabaseArg = string | false | undefined;

/**
 * For the commands that also work on files alone. They never try the driver's default server, so
 * a connection that fails is always an error, and never taken for "no database".
 */
export function namesDatabase(database: DatabaseArg): database is string | undefined {
  if (database === '') throw new Error('--database is empty. Give a URL, or use --no-database.');
  return database === undefined ? VARIABLES.some((name) => process.env[name]) : database !== false;
}
