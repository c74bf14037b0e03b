import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { createEditorApp } from './app.js';
import { checkBasePath, listenerUnder } from './base-path.js';
import { checkHostAndOrigin } from './guards.js';
import { addressOf } from './login/connect-as.js';
import { Logins } from './login/logins.js';
import { ownLogin } from './pages/login.js';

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
  port: number;
  /** Whether passwords may cross a network unencrypted. */
  exposed: boolean;
  close(): Promise<void>;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;
const EVERY_ADDRESS = ['0.0.0.0', '::'];

function parsePublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) return url;
  throw new Error(
    '--public-url must be an address like https://translate.example.org or https://example.org/translate.',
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
  const basePath = checkBasePath(publicUrl?.pathname ?? '');
  const secureCookies = publicUrl?.protocol === 'https:';
  const hostname = isIPv6(host) ? `[${host}]` : host.toLowerCase();
  const address = addressOf(options.database);
  const logins = new Logins({ address, trustLogins, secureCookies, basePath });
  const database = address.database ?? '';
  const app = createEditorApp(
    ownLogin(logins, database),
    { basePath, secureCookies },
    checkHostAndOrigin([hostname], publicUrl),
  );

  const server = createServer(listenerUnder(basePath, app));
  await once(server.listen(port, host), 'listening').catch(async (cause: NodeJS.ErrnoException) => {
    await logins.close();
    const reason =
      cause.code === 'EADDRINUSE' ? 'it is in use. Choose another --port' : cause.message;
    throw new Error(`Cannot listen on ${hostname}:${port}: ${reason}.`, { cause });
  });
  const bound = (server.address() as AddressInfo).port;
  return {
    port: bound,
    url: publicUrl ? `${publicUrl.origin}${basePath}/` : `http://${hostname}:${bound}/`,
    exposed: !secureCookies && (publicUrl !== undefined || !LOOPBACK.test(host)),
    async close() {
      server.close().closeAllConnections();
      await logins.close();
    },
  };
}
