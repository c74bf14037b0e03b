// For tests that copy, stop or crash a server, and so cannot share the suite's.
import { expect, vi } from 'vitest';
import { Session, TestDatabase } from '../harness/database.js';
import type { EmbeddedServer } from '../harness/embedded-server.js';
import { defer } from '../harness/fixtures.js';

/** Stops the server after the test, or else after the file. */
export async function forNow(starting: Promise<EmbeddedServer>): Promise<EmbeddedServer> {
  const server = await starting;
  defer(() => server.stop());
  return server;
}

export async function createDatabaseOn(server: EmbeddedServer): Promise<TestDatabase> {
  const database = await TestDatabase.create(server.url);
  defer(() => database.drop());
  return database;
}

/** The same login and database as `url`, behind another port. */
export function onPort(url: string, port: number): string {
  return Object.assign(new URL(url), { port }).href;
}

export function inDatabase(url: string, name: string): string {
  return Object.assign(new URL(url), { pathname: name }).href;
}

export async function connect(url: string): Promise<Session> {
  const session = await Session.open(url);
  defer(() => session.client.end());
  return session;
}

/** Reads again and again until it gets what is expected. A busy machine may need long. */
export async function eventually(read: () => Promise<unknown>, expected: unknown): Promise<void> {
  await vi.waitFor(async () => expect(await read()).toEqual(expected), { timeout: 30_000 });
}
