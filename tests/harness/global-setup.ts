import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { cliFolder, compileCli } from './compiled-cli.js';
import { startServer } from './server.js';

declare module 'vitest' {
  interface ProvidedContext {
    serverUrl: string;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = cliFolder();
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.env.TEST_COMPILED_CLI = await compileCli(folder);
  project.onTestsRerun(async () => void (await compileCli(folder)));

  // Its workers would take locks and change plans at moments that no test chose.
  const server = await startServer({ autovacuum: 'off' });
  project.provide('serverUrl', server.url);
  return server.stop;
}
