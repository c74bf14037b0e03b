import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { createEditorApp } from './app.js';
import { addressOf } from './login/connect-as.js';
import { Logins } from './login/logins.js';

export interface EditorOptions {
  /** A PostgreSQL URL. Its role and password are not used. */
  database?: string;
  host?: string;
  /** 0 takes a free one. */
  port: number;
  /** The address that users open, if it is not this machine's own. */
  publicUrl?: string;
  /** Accepts logins whose password PostgreSQL does not check. */
  trustLogins?: boolean;
}

export interface Editor {
  url: string;
  /** Whether passwords may cross a network unencrypted. */
  exposed: boolean;
  close(): Promise<void>;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;
const EVERY_ADDRESS = ['0.0.0.0', '::'];

function parsePublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  throw new Error(
    '--public-url must be an address with no path, like https://translate.example.org.',
  );
}

function checkOptions({
  host,
  port,
  publicUrl,
  trustLogins,
}: EditorOptions & { host: string }): void {
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Error('--port must be a whole number from 0 to 65535.');
  }
  if (host === '') throw new Error('--host must be a name or an address.');
  if (trustLogins && (publicUrl || !LOOPBACK.test(host))) {
    throw new Error('--trust-logins lets anybody in as any role, so it works on loopback only.');
  }
  if (EVERY_ADDRESS.includes(host) && !publicUrl) {
    throw new Error(`With --host ${host}, name the address that users open in --public-url.`);
  }
}

/** Starts the editor. It first connects to the database when somebody logs in. */
export async function startEditor(options: EditorOptions): Promise<Editor> {
  const { host = '127.0.0.1', port, trustLogins = false } = options;
  checkOptions({ ...options, host });
  const publicUrl = options.publicUrl ? parsePublicUrl(options.publicUrl) : undefined;
  const secureCookies = publicUrl?.protocol === 'https:';
  const hostname = isIPv6(host) ? `[${host}]` : host.toLowerCase();
  const address = addressOf(options.database);
  const logins = new Logins({ address, trustLogins, secureCookies });
  const database = address.database ?? '';
  const app = createEditorApp(logins, { database, hostname, publicUrl, secureCookies });

  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  await once(server.listen(port, host), 'listening').catch(async (cause: NodeJS.ErrnoException) => {
    await logins.close();
    const reason =
      cause.code === 'EADDRINUSE' ? 'it is in use. Choose another --port' : cause.message;
    throw new Error(`Cannot listen on ${hostname}:${port}: ${reason}.`, { cause });
  });
  return {
    url: publicUrl?.href ?? `http://${hostname}:${(server.address() as AddressInfo).port}/`,
    exposed: !secureCookies && (publicUrl !== undefined || !LOOPBACK.test(host)),
    async close() {
      server.close().closeAllConnections();
      await logins.close();
    },
  };
}
