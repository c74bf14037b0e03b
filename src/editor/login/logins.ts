import { randomBytes } from 'node:crypto';
import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type pg from 'pg';
import { N_ } from '../../client/translator.js';
import { FormError } from '../../forms/form-error.js';
import type { Session } from '../session.js';
import { Attempts } from './attempts.js';
import { connectAs, type Address } from './connect-as.js';

const MINUTE = 60_000;
const LONGEST_PAUSE = 60 * MINUTE;
const LONGEST_LOGIN = 12 * 60 * MINUTE;
const MOST_LOGINS_PER_ROLE = 20;

interface Login extends Session {
  db: pg.Pool;
  began: number;
  lastSeen: number;
}

export interface LoginOptions {
  address: Address;
  trustLogins: boolean;
  secureCookies: boolean;
  basePath: string;
}

/** Browsers send a cookie to every port of a host, so each editor's has its own name. */
function cookieName(context: Context): string {
  return `pg_gettext_login_${new URL(context.req.url).port}`;
}

/** The logins live in this process alone, and so do their passwords. */
export class Logins {
  private readonly byToken = new Map<string, Login>();
  private readonly byRole = new Attempts(5, 5 * MINUTE);
  private readonly byClient = new Attempts(30, 5 * MINUTE);
  private readonly sweeper = setInterval(() => this.endExpired(), MINUTE).unref();
  private readonly cookie;

  constructor(private readonly options: LoginOptions) {
    const secure = options.secureCookies;
    this.cookie = {
      httpOnly: true,
      sameSite: 'Lax',
      path: options.basePath || '/',
      secure,
    } as const;
  }

  find(context: Context): Login | undefined {
    this.endExpired();
    const login = this.byToken.get(getCookie(context, cookieName(context)) ?? '');
    if (login) login.lastSeen = Date.now();
    return login;
  }

  async logIn(context: Context, role: string, password: string): Promise<void> {
    const pool = await this.connect(context.env?.incoming?.socket.remoteAddress, role, password);
    this.logOut(context);
    const sameRole = [...this.byToken].filter(([, { name }]) => name === role);
    for (const [token] of sameRole.slice(0, 1 - MOST_LOGINS_PER_ROLE)) void this.end(token);
    const token = randomBytes(32).toString('base64url');
    this.byToken.set(token, { name: role, db: pool, began: Date.now(), lastSeen: Date.now() });
    setCookie(context, cookieName(context), token, this.cookie);
  }

  logOut(context: Context): void {
    const token = getCookie(context, cookieName(context));
    if (token === undefined) return;
    deleteCookie(context, cookieName(context), this.cookie);
    void this.end(token);
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all([...this.byToken.keys()].map((token) => this.end(token)));
  }

  private async connect(client = '', role: string, password: string): Promise<pg.Pool> {
    const key = `${client} ${role}`;
    if (!this.byClient.take(client) || !this.byRole.take(key)) {
      throw new FormError(N_('Too many attempts. Wait five minutes.'), { status: 429 });
    }
    let refused = false;
    try {
      return await connectAs(this.options.address, role, password, this.options);
    } catch (error) {
      refused = error instanceof FormError && error.status === 403;
      throw error;
    } finally {
      if (!refused) {
        this.byClient.giveBack(client);
        this.byRole.giveBack(key);
      }
    }
  }

  private async end(token: string): Promise<void> {
    const login = this.byToken.get(token);
    this.byToken.delete(token);
    await login?.db.end();
  }

  private endExpired(): void {
    const now = Date.now();
    for (const [token, { began, lastSeen }] of this.byToken) {
      if (now - lastSeen > LONGEST_PAUSE || now - began > LONGEST_LOGIN) void this.end(token);
    }
  }
}
