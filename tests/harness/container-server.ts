import { fileURLToPath } from 'node:url';
import { PostgreSqlContainer } from '@testcontainers/postgresql';
import { GenericContainer } from 'testcontainers';
import type { Server } from './server.js';

/** Builds the Dockerfile beside this file, and starts it. */
export async function startContainer(): Promise<Server> {
  const major = process.env.PG_MAJOR ?? '18';
  const image = `pg-gettext-test:${major}`;
  await GenericContainer.fromDockerfile(fileURLToPath(new URL('.', import.meta.url)))
    .withBuildArgs({ POSTGRES_VERSION: major })
    .build(image, { deleteOnExit: false });
  const container = await new PostgreSqlContainer(image)
    .withCommand(['postgres', '-c', 'fsync=off'])
    .start();
  return { url: container.getConnectionUri(), stop: async () => void (await container.stop()) };
}
