import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { N_ } from '../../client/translator.js';
import { connect } from '../../database/connect.js';
import { destinationOf, type Destination } from '../../database/destination.js';
import { GuardedClient } from '../../database/guarded-client.js';
import { FormError } from '../../forms/form-error.js';
import { message } from '../../forms/text.js';

/** Where the database is. Its role and its password are never used. */
export type Address = Destination & { database: string };

export const WRONG_LOGIN = N_('The role or the password is wrong, or the role may not connect.');
const LONGEST_NAME = 63;

export function addressOf(url: string | undefined): Address {
  // The default socket mostly goes by the system's user, and the editor needs passwords checked.
  const destination = destinationOf(url, { localhostFirst: true });
  return { ...destination, database: destination.settings.dbname };
}

/** Whether the server turned the role away, as opposed to being out of reach. */
export function isLoginRefusal(error: unknown): boolean {
  const { code = '', message = '' } = error as { code?: string; message?: string };
  // PgBouncer reports a wrong password as a protocol violation.
  return code.startsWith('28') || message.includes('authentication failed');
}

function explainFailure(failure: Error): never {
  const cause = failure.cause as Error & { code?: string };
  if (isLoginRefusal(cause) || cause.code === '42501') {
    throw new FormError(WRONG_LOGIN, { status: 403, cause });
  }
  const text = N_('The database cannot be reached: {cause}');
  throw new FormError(message(text, { cause: cause.message || String(cause.code) }), {
    status: 503,
    cause,
  });
}

async function checkLogin(client: pg.Client, passwordChecked: boolean): Promise<void> {
  if (!passwordChecked) {
    throw new FormError(
      N_(
        'PostgreSQL lets this role in without checking its password, so the editor cannot tell who you are. Demand a password in pg_hba.conf, or start the editor with --trust-logins.',
      ),
      { status: 403 },
    );
  }
  await client.query('select from i18n.i18n_keys limit 0').catch((cause: { code?: string }) => {
    if (cause.code === '42501') {
      throw new FormError(N_('This role may not read the translations.'), { status: 403, cause });
    }
    if (cause.code !== '42P01') throw cause;
    throw new FormError(N_('pg-gettext is not installed in this database.'), {
      status: 503,
      cause,
    });
  });
}

/** A pool of the role's own connections. Throws a `FormError` if the login is of no use. */
export async function connectAs(
  address: Address,
  role: string,
  password: string,
  { trustLogins }: { trustLogins: boolean },
): Promise<pg.Pool> {
  // The server would cut a longer name short, which would give one role many names.
  if (role === '' || Buffer.byteLength(role) > LONGEST_NAME) {
    throw new FormError(WRONG_LOGIN, { status: 403 });
  }
  let asked = false;
  const first = await connect(address, {
    user: role,
    password() {
      asked = true;
      // With an empty one, pg gives up in mid-handshake and leaves the server waiting.
      return password || randomUUID();
    },
    application: 'pg-gettext editor',
  }).catch(explainFailure);
  await checkLogin(first, asked || trustLogins).finally(() => first.end());

  // The pool keeps to the server, and to the kind of connection, that the login has found.
  class Client extends GuardedClient {
    constructor() {
      super(first.config);
    }
  }
  const pool = new pg.Pool({ ...first.config, Client, max: 3, connectionTimeoutMillis: 30_000 });
  // The pool drops an idle connection that is lost, and opens another.
  pool.on('error', () => {});
  return pool;
}
