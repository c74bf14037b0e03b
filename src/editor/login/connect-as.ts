import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { N_ } from '../../client/translator.js';
import { connectionConfig } from '../../database/connect.js';
import { FormError } from '../../forms/form-error.js';
import { message } from '../../forms/text.js';

/** Where the database is. It holds no role and no password. */
export type Address = Pick<pg.ClientConfig, 'host' | 'port' | 'database' | 'ssl' | 'options'>;

export const WRONG_LOGIN = N_('The role or the password is wrong, or the role may not connect.');
const LONGEST_NAME = 63;

export function addressOf(url: string | undefined): Address {
  // pg merges the URL with the PG* variables only as it makes a client.
  const { connectionParameters } = new pg.Client(connectionConfig(url)) as unknown as {
    connectionParameters: Address;
  };
  const { host, port, database, ssl, options } = connectionParameters;
  return { host, port, database, ssl, options };
}

/** Whether the server turned the role away, as opposed to being out of reach. */
export function isLoginRefusal(error: unknown): boolean {
  const { code = '', message = '' } = error as { code?: string; message?: string };
  // PgBouncer reports a wrong password as a protocol violation.
  return code.startsWith('28') || message.includes('authentication failed');
}

async function checkLogin(pool: pg.Pool, passwordChecked: () => boolean): Promise<void> {
  const client = await pool.connect().catch((cause: Error & { code?: string }) => {
    if (isLoginRefusal(cause) || cause.code === '42501') {
      throw new FormError(WRONG_LOGIN, { status: 403, cause });
    }
    const text = N_('The database cannot be reached: {cause}');
    throw new FormError(message(text, { cause: cause.message || String(cause.code) }), {
      status: 503,
      cause,
    });
  });
  client.release();
  if (!passwordChecked()) {
    throw new FormError(
      N_(
        'PostgreSQL lets this role in without checking its password, so the editor cannot tell who you are. Demand a password in pg_hba.conf, or start the editor with --trust-logins.',
      ),
      { status: 403 },
    );
  }
  await pool.query('select from i18n.i18n_keys limit 0').catch((cause: { code?: string }) => {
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
  const pool = new pg.Pool({
    ...address,
    user: role,
    // As a function, it is never replaced by PGPASSWORD or .pgpass, and shows whether it was used.
    password() {
      asked = true;
      // With an empty one, pg gives up in mid-handshake and leaves the server waiting.
      return password || randomUUID();
    },
    fallback_application_name: 'pg-gettext editor',
    max: 3,
    connectionTimeoutMillis: 30_000,
  });
  // The pool drops an idle connection that is lost, and opens another.
  pool.on('error', () => {});
  try {
    await checkLogin(pool, () => asked || trustLogins);
    return pool;
  } catch (error) {
    await pool.end();
    throw error;
  }
}
