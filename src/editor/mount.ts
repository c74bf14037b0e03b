import type { RequestListener } from 'node:http';
import type { Context, Hono, MiddlewareHandler } from 'hono';
import { takeTurn } from '../client/take-turns.js';
import { isPool, type Connection } from '../forms/automatic/sql.js';
import { createEditorApp } from './app.js';
import { checkBasePath, listenerUnder } from './base-path.js';
import type { Access, Session } from './session.js';

export interface EditorSession {
  /** A pool or one connection. Its role's grants are the user's rights. */
  connection: Connection;
  /** The person's name, for the header and the history. */
  author: string;
  /** Called when the request is answered, whatever became of it. */
  release?(): unknown;
}

export interface MountOptions {
  /** Asked for each request. Undefined refuses it. */
  session(
    context: Context,
  ): EditorSession | undefined | null | Promise<EditorSession | undefined | null>;
  /** The path under which browsers reach the editor. By default where Hono has mounted it. */
  basePath?: string;
  /** Where a refused visitor is sent. A function gets the path to return to. */
  loginUrl?: string | ((back: string) => string);
  /** The application's page that the header leads back to. */
  homeUrl?: string;
  /** Signs tokens and cookies. Processes that serve one site share it. */
  secret?: string;
  /** Set it when the site is served over HTTPS. */
  secureCookies?: boolean;
}

const ASSET = /\/_(editor|forms)\/[^/]+$/;

function checkSession({ connection, author }: EditorSession): void {
  if (typeof connection?.query === 'function' && typeof author === 'string' && author !== '')
    return;
  throw new TypeError(
    'The editor’s "session" must give { connection, author }: a pool or client of pg, and a name.',
  );
}

/** The editor as a Hono app, for `app.route('/admin/translations', createEditor({ session }))`. */
export function createEditor(options: MountOptions): Hono {
  const { loginUrl, homeUrl, secret, secureCookies } = options;
  if (typeof options.session !== 'function') {
    throw new TypeError(
      'The editor needs "session": a function that gives { connection, author }.',
    );
  }
  const sessions = new WeakMap<Context, Session>();
  const access: Access = {
    find: (context) => sessions.get(context),
    loginUrl: ({ basePath }, back = `${basePath}/`) =>
      typeof loginUrl === 'function' ? loginUrl(back) : loginUrl,
    homeUrl,
  };
  const withSession: MiddlewareHandler = async (context, next) => {
    const given = ASSET.test(context.req.path) ? undefined : await options.session(context);
    if (!given) return next();
    try {
      checkSession(given);
      const { connection: db, author } = given;
      sessions.set(context, { name: author, author, db });
      // Requests that share one connection must not run inside each other's transactions.
      await (isPool(db) ? next() : takeTurn(db, next));
    } finally {
      await given.release?.();
    }
  };
  const basePath = options.basePath === undefined ? undefined : checkBasePath(options.basePath);
  return createEditorApp(access, { basePath, secret, secureCookies }, withSession);
}

/** The editor for `node:http` and Express. `context.env.incoming` is their request. */
export function createEditorListener(
  options: MountOptions & { basePath: string },
): RequestListener {
  return listenerUnder(checkBasePath(options.basePath), createEditor(options));
}
