import { expect, test } from 'vitest';
import { describeError } from '../../src/cli/describe-error.js';
import { withConnection } from '../../src/database/connect.js';
import { destinationOf } from '../../src/database/destination.js';
import { hidePasswords, knownPasswords } from '../../src/database/hide-passwords.js';
import { freePort } from '../harness/embedded-server.js';
import { createDatabase } from '../harness/fixtures.js';

const failure = (url, work = async () => {}) =>
  withConnection(url, work).then(expect.unreachable, describeError);

// The check comes before any connection.
test.each([
  'postgres://me:s3c/ret@127.0.0.1/db',
  'postgres://me:123/s3cret@127.0.0.1/db',
  'postgres://me:123?s3cret@127.0.0.1/db',
  'postgres://me:123#s3cret@127.0.0.1/db',
  'postgres://me:a@s3c/ret@127.0.0.1/db',
  'postgres://me:s3cret@127.0.0.1:port/db',
  'postgres://me:s3cret@[::1/db',
  'postgres://me:s3cret/db',
  'postgres:/me:s3cret@127.0.0.1/db',
  'postgres//me:s3cret@127.0.0.1/db',
  'me:s3cret@127.0.0.1/db',
  '"postgres://me:s3cret@127.0.0.1/db"',
  'jdbc:postgresql://127.0.0.1/db?password=s3cret',
  'host=127.0.0.1 password=s3cret',
])('%s is refused without being quoted', (url) => {
  expect(() => destinationOf(url)).toThrow(/^(?!.*s3c).*--database is not a.* PostgreSQL URL/);
});

test.each([
  [
    'postgresql://me:p%2Fw%40@127.0.0.1:5432/db?sslmode=disable',
    { password: 'p/w@', port: '5432' },
  ],
  ['postgres://me@server:p@ss@[::1]/db', { user: 'me@server', password: 'p@ss', host: '::1' }],
  ['postgres://me:p:w%@/db?host=/tmp/sockets', { password: 'p:w%', host: '/tmp/sockets' }],
  ['postgres://%2Ftmp%2Fsockets/db', { host: '/tmp/sockets', dbname: 'db' }],
  ['postgres:///db?user=me@server&password=a@b+c', { user: 'me@server', password: 'a@b+c' }],
])('%s is accepted', (url, settings) => {
  expect(destinationOf(url, { env: {} }).settings).toMatchObject(settings);
});

test.each([
  [
    ['postgres://me:s3 c/r@t@h/db'],
    {},
    'Unknown argument: postgres://me:s3 c/r@t@h/db',
    'Unknown argument: postgres://me:***@h/db',
  ],
  [
    ['--database', 'postgres://me:s3', 'cret@h/db'],
    {},
    'Unknown argument: cret@h/db',
    'Unknown argument: ***@h/db',
  ],
  [
    ['--config', 'postgres://me:s3//cret@h'],
    {},
    `open '/a/postgres:/me:s3/cret@h'`,
    `open '/a/postgres:/me:***@h'`,
  ],
  [
    ['postgres://me:s3cret/db'],
    {},
    'Unknown argument: postgres://me:s3cret/db',
    'Unknown argument: postgres://me:***',
  ],
  [
    [`host=h password='s3 cret'`],
    {},
    `Unknown: host=h password='s3 cret'`,
    'Unknown: host=h password=***',
  ],
  [[], { DATABASE_URL: 'postgres://me%3As3cret@h/db' }, 'user "me:s3cret"', 'user "me:***"'],
  [
    [],
    { DATABASE_URL: 'postgres://h/db&password=s3cret' },
    '"db&password=s3cret"',
    '"db&password=***"',
  ],
  [[], { PGPASSWORD: 'a' }, 'a bad database', '*** bad database'],
  [
    ['--lang', 'sr@latin', 'postgres://h:5432/db'],
    {},
    'postgres://h:5432/db sr@latin',
    'postgres://h:5432/db sr@latin',
  ],
])('%j %j', (args, env, message, expected) => {
  expect(hidePasswords(message, knownPasswords(args, env))).toBe(expected);
});

test('a failed connection names the server and the cause', async () => {
  const port = await freePort();
  expect(await failure(`postgres://me:s3cret@127.0.0.1:${port}/db`)).toContain(
    `Cannot connect to database "db" at 127.0.0.1:${port} as "me": connect ECONNREFUSED`,
  );
  expect(await failure(`postgres://me:s3%ff@127.0.0.1:${port}/db`)).toContain('not a valid');
  expect(describeError(new AggregateError([new Error('one'), new Error('two')]))).toBe('one\ntwo');
});

test('a missing schema i18n says to run the install', async () => {
  const db = await createDatabase();
  for (const sql of [`select i18n._('a')`, 'table i18n.i18n_keys']) {
    expect(await failure(db.url, (client) => client.query(sql))).toContain('Run the install');
  }
  expect(await failure(db.url, (client) => client.query('table a'))).not.toContain('install');
});
