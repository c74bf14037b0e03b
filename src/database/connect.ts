import pg from 'pg';

/** `--database`, else `DATABASE_URL`, else the `PG*` variables, which `pg` reads itself. */
export function connectionConfig(database: string | undefined): pg.ClientConfig {
  const connectionString = database || process.env.DATABASE_URL || undefined;
  return { connectionString, fallback_application_name: 'pg-gettext' };
}

/** Runs `work` on a new connection, and closes it. */
export async function withConnection<T>(
  database: string | undefined,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new pg.Client(connectionConfig(database));
  // A lost connection also fails the running query, which is where it is reported.
  client.on('error', () => {});
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
