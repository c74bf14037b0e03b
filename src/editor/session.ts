import type { Context } from 'hono';
import type { Controller, View } from '../forms/app.js';
import type { Writer } from '../forms/automatic/sql.js';
import type { FormRequest, User } from '../forms/request.js';

/** Who is at work, and on which connection. */
export interface Session extends User, Writer {}

/** How people get in: by the editor's own login, or by an application's. */
export interface Access {
  find(context: Context): Session | undefined;
  /** Where to log in, if anywhere. `back` is the page to return to. */
  loginUrl(request: FormRequest, back?: string): string | undefined;
  /** Only the editor's own login has these. */
  own?: { view: View; controllers: Controller[]; logOut(context: Context): void };
  /** The application's page that the header leads back to. */
  homeUrl?: string;
}

/** For views and controllers whose selector demands a login. */
export function sessionOf({ user }: FormRequest): Session {
  return user as Session;
}
