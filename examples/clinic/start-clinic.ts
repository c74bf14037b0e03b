import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { compileCatalogs, generate, loadConfig } from 'pg-gettext';
import { TestDatabase, type Session } from '../../tests/harness/database.js';
import { startServer } from '../../tests/harness/server.js';
import config from './pg-gettext.config.js';

export const CLINIC_CONFIG = fileURLToPath(new URL('pg-gettext.config.ts', import.meta.url));

export interface Clinic {
  /** Its owner is no superuser. */
  database: TestDatabase;
  stop(): Promise<void>;
}

/** What bootstrap.sql does, for a driver: the tables, the install, the translations. */
export async function fillClinic(owner: Session): Promise<void> {
  const compiled = await compileCatalogs(await loadConfig(CLINIC_CONFIG));
  await owner.run(await readFile(new URL('schema.sql', import.meta.url), 'utf8'));
  await owner.run(generate(config)['migration.sql']);
  await owner.run(compiled['translations-migration.sql']);
}

/** A throwaway server with the clinic's database on it. */
export async function startClinic(): Promise<Clinic> {
  const server = await startServer();
  let database: TestDatabase | undefined;
  const stop = async (): Promise<void> => {
    try {
      await database?.drop();
    } finally {
      await server.stop();
    }
  };
  try {
    database = await TestDatabase.create(server.url);
    await fillClinic(database.owner);
    return { database, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
