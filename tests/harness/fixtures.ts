// What a test file imports. All that it makes here is removed after its test, or else after the file.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, afterEach, beforeEach, inject } from 'vitest';
import { TestDatabase, type Session } from './database.js';

export { hasProgram, runCli, runProgram } from './programs.js';
export type { Session, TestDatabase };

const cleanUps: (() => unknown)[] = [];
let madeBeforeTest = 0;

async function cleanUpFrom(start: number): Promise<void> {
  for (const cleanUp of cleanUps.splice(start).reverse()) await cleanUp();
}

beforeEach(() => void (madeBeforeTest = cleanUps.length));
afterEach(() => cleanUpFrom(madeBeforeTest));
afterAll(() => cleanUpFrom(0));

export function defer(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
}

export async function createDatabase(options?: string): Promise<TestDatabase> {
  const database = await TestDatabase.create(inject('serverUrl'), options);
  defer(() => database.drop());
  return database;
}

export function createFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'pg-gettext-test-'));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Resolves once some connection to the database waits for a lock. */
export async function untilBlocked(database: TestDatabase): Promise<void> {
  const waiting = `select exists (select from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock')`;
  for (let attempt = 0; attempt < 3000; attempt++) {
    if (await database.admin.value(waiting)) return;
    await setTimeout(10);
  }
  throw new Error('No connection came to wait for a lock.');
}
