import { startEmbedded } from './embedded-server.js';

export interface Server {
  /** Connects as a superuser. */
  url: string;
  stop(): Promise<void>;
}

/**
 * The one way to get a PostgreSQL for tests, the demo and the benchmark: the server at
 * TEST_DATABASE_URL, a container with TEST_SERVER=docker, and else an embedded one.
 * `settings` apply to the embedded server.
 */
export async function startServer(settings: Record<string, string> = {}): Promise<Server> {
  const { TEST_DATABASE_URL: url, TEST_SERVER: backEnd = 'embedded' } = process.env;
  if (url) return { url, stop: async () => {} };
  if (backEnd === 'embedded') return startEmbedded(settings);
  if (backEnd === 'docker') return (await import('./container-server.js')).startContainer();
  throw new Error(`TEST_SERVER is "${backEnd}". Use embedded or docker, or set TEST_DATABASE_URL.`);
}
