import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';

/** Without its last slash. Other characters would need escaping, or mean something to the router. */
export function checkBasePath(path: string): string {
  if (typeof path === 'string' && /^(\/[\w.~-]+)*\/?$/.test(path)) return path.replace(/\/$/, '');
  throw new Error(
    `The editor’s path must be like /admin/translations, of letters, digits and "-._~". It is ${JSON.stringify(path)}.`,
  );
}

/** Answers with the prefix and without it, because Express and some proxies strip it. */
export function listenerUnder(basePath: string, app: Hono): RequestListener {
  const prefixed = new Hono().route(basePath, app);
  return getRequestListener(
    (request, env) => {
      const hasPrefix = `${new URL(request.url).pathname}/`.startsWith(`${basePath}/`);
      return (hasPrefix ? prefixed : app).fetch(request, env);
    },
    { overrideGlobalObjects: false },
  );
}
