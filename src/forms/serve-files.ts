import { readdirSync, readFileSync } from 'node:fs';
import type { Hono } from 'hono';
import { etag } from 'hono/etag';
import { getMimeType } from 'hono/utils/mime';

/** Serves the files of a folder under `path`. No name from a request reaches the file system. */
export function serveFiles(app: Hono, path: string, folder: URL): void {
  for (const name of readdirSync(folder)) {
    const content = readFileSync(new URL(name, folder), 'utf8');
    const headers = {
      'Content-Type': getMimeType(name) ?? 'text/plain',
      'Cache-Control': 'no-cache',
    };
    app.get(`${path}/${name}`, etag(), (context) => context.body(content, 200, headers));
  }
}
