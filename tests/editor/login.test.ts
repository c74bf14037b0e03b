import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { Visitor } from '../forms/visitor.js';
import { TestDatabase } from '../harness/database.js';
import { startEmbedded } from '../harness/embedded-server.js';
import { createDatabase, defer, runCli } from '../harness/fixtures.js';
import { childEnvironment, CLI_ARGS } from '../harness/programs.js';
import { credentials, inputOf, logIn, pathsOn, serve, tryLogin } from './fixture.js';

let db;
let owner;

beforeAll(async () => {
  db = await createDatabase();
  await db.install({ languages: ['de'], tables: [] });
  await db.owner.run(`select i18n.i18n('cat')`);
  owner = credentials(db.owner);
});

afterEach(() => void vi.useRealTimers().unstubAllEnvs());

function wait(minutes) {
  vi.setSystemTime(Date.now() + minutes * 60_000);
}

test('every page needs a login, which leads back to it', async () => {
  const visitor = new Visitor(fetch, (await serve(db.url)).url);
  const views =
    'strings tables rows row files download language-suggestions context-suggestions row-suggestions';
  for (const view of views.split(' ')) {
    expect((await visitor.request(`/${view}`)).url.pathname).toBe('/login');
  }
  const page = await (await visitor.request('/strings?lang=de')).submit(owner);
  expect(page.texts('h1')).toEqual(['Strings in German']);
  const elsewhere = await (await visitor.request('/login?back=//localhost:1/')).submit(owner);
  expect(elsewhere.url.href).toBe(visitor.origin);
});

test('only the typed password counts, not the URL’s or the environment’s', async () => {
  vi.stubEnv('PGPASSWORD', owner.password);
  const editor = await serve(db.url);
  for (const password of ['', 'wrong']) {
    const { page } = await tryLogin(editor, { role: owner.role, password });
    expect([page.status, page.notice]).toEqual([403, expect.stringContaining('password is wrong')]);
  }
});

test('queries run as the role, whatever role the URL names', async () => {
  const reader = await db.login('reader');
  const url = new URL(db.admin.url);
  url.search = `user=${url.username}&password=${url.password}`;
  await logIn(await serve(url.href), reader);
  const roles = `select distinct usename from pg_stat_activity
    where datname = current_database() and application_name = 'pg-gettext editor'`;
  expect(await db.admin.column(roles)).toEqual([reader.role]);
});

test('a server that checks no password is refused, unless the editor is told to trust it', async () => {
  const server = await startEmbedded();
  defer(server.stop);
  writeFileSync(join(server.dataFolder, 'pg_hba.conf'), 'host all all 127.0.0.1/32 trust\n');
  await server.control('restart');
  const open = await TestDatabase.create(server.url);
  await open.install();
  const typed = { role: open.owner.role, password: 'anything' };
  const refused = await tryLogin(await serve(open.url), typed);
  expect([refused.page.status, refused.page.notice]).toEqual([
    403,
    expect.stringContaining('--trust-logins'),
  ]);
  const trusting = await serve(open.url, { trustLogins: true });
  expect((await tryLogin(trusting, typed)).page.texts('h1')).toEqual(['Languages']);

  await server.control('stop');
  const { page } = await tryLogin(trusting, typed);
  expect([page.status, page.notice]).toEqual([503, expect.stringContaining('cannot be reached')]);
});

test('a database without pg-gettext is named as the cause', async () => {
  const empty = await createDatabase();
  const { page } = await tryLogin(await serve(empty.url), credentials(empty.owner));
  expect(page.notice).toBe('pg-gettext is not installed in this database.');
});

test('five wrong passwords, even at once, bar the role for five minutes', async () => {
  const editor = await serve(db.url);
  const attempt = async (password) => (await tryLogin(editor, { ...owner, password })).page.status;
  const statuses = await Promise.all(Array.from({ length: 7 }, () => attempt('wrong')));
  expect(statuses.sort()).toEqual([403, 403, 403, 403, 403, 429, 429]);
  expect(await attempt(owner.password)).toBe(429);
  wait(6);
  expect(await attempt(owner.password)).toBe(200);
});

test('a login ends after an hour’s pause, and what was typed can be sent again', async () => {
  const visitor = await logIn(await serve(db.url), db.owner);
  const page = await visitor.request('/strings?lang=de');
  wait(61);
  const held = await page.submit({ [inputOf(page, 'cat')]: 'Kat\nze' });
  expect([held.status, held.notice]).toEqual([403, 'Your login has expired.']);
  await (await visitor.request('/login')).submit(owner);
  await held.submit();
  expect(await db.owner.value(`select i18n._('cat', 'de')`)).toBe('Kat\nze');
});

test('a restart loses nothing that was typed', async () => {
  const first = await serve(db.url);
  const visitor = await logIn(first, db.owner);
  const page = await visitor.request('/strings?lang=de');
  await first.close();
  await serve(db.url, { port: first.port });
  // The first request may still find the old server's connection.
  await visitor.request('/login').catch(() => {});
  const held = await page.submit({ [inputOf(page, 'cat')]: 'Mieze' });
  expect(held.texts('h1')).toEqual(['Not saved yet']);
  await (await visitor.request('/login')).submit(owner);
  await held.submit();
  expect(await db.owner.value(`select i18n._('cat', 'de')`)).toBe('Mieze');
});

test.each([
  ['keeps', '/tools/translate'],
  ['strips', ''],
])('--public-url takes a path, behind a proxy that %s it', async (_, passed) => {
  const { url, port } = await serve(db.url, { publicUrl: 'https://example.org/tools/translate' });
  expect(url).toBe('https://example.org/tools/translate/');
  const proxy = (address, init) => {
    expect(address.startsWith(url)).toBe(true);
    return fetch(`http://127.0.0.1:${port}${passed}/${address.slice(url.length)}`, init);
  };
  const visitor = new Visitor(proxy, url);
  const page = await (await visitor.request('strings?lang=de')).submit(owner);
  expect(page.texts('h1')).toEqual(['Strings in German']);
  for (const path of pathsOn(page)) expect((await visitor.request(path)).status, path).toBe(200);
  expect((await visitor.request(url)).texts('h1')).toEqual(['Languages']);
});

test('a login ends after twelve hours of use', async () => {
  const visitor = await logIn(await serve(db.url), db.owner);
  const paths = [];
  for (let hour = 1; hour <= 13; hour++) {
    wait(59);
    paths.push((await visitor.request('/tables')).url.pathname);
  }
  expect(paths).toEqual([...Array(12).fill('/tables'), '/login']);
});

test('logging out ends the login on the server too', async () => {
  const visitor = await logIn(await serve(db.url), db.owner);
  const cookies = new Map(visitor.cookies);
  expect((await (await visitor.request('/tables')).submit()).notice).toBe('You are logged out.');
  visitor.cookies = cookies;
  expect((await visitor.request('/tables')).url.pathname).toBe('/login');
});

test('a changed password ends the login at its next connection', async () => {
  const reader = await db.login('reader');
  const visitor = await logIn(await serve(db.url), reader);
  await db.admin.run(`alter role ${reader.role} password 'another';
    select pg_terminate_backend(pid, 5000) from pg_stat_activity where usename = '${reader.role}'`);
  expect((await visitor.request('/tables')).url.pathname).toBe('/login');
});

test('it checks Host, Origin and size, and allows only its own content', async () => {
  const editor = await serve(db.url);
  const statusAs = async (host) => {
    const [response] = await once(get(`${editor.url}login`, { headers: { host } }), 'response');
    return response.resume().statusCode;
  };
  expect([await statusAs('localhost:9'), await statusAs('other.example')]).toEqual([200, 403]);

  const page = await new Visitor(fetch, editor.url).request('/');
  expect(page.headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self';/,
  );
  for (const origin of ['http://other.example', 'http://127.0.0.1:9', 'null']) {
    expect((await page.submit(owner, { headers: { origin } })).status).toBe(403);
  }
  expect((await page.submit({ ...owner, _csrf: 'guess' })).status).toBe(403);
  expect((await page.submit({ ...owner, padding: 'x'.repeat(2 ** 20) })).status).toBe(413);
  expect((await page.submit(owner, { headers: { origin: page.url.origin } })).status).toBe(200);
});

test.each([
  [{ port: 1.5 }, '--port must be'],
  [{ publicUrl: 'https://example.org/path?query' }, 'must be an address'],
  [{ publicUrl: 'https://example.org/:any' }, 'path must be like'],
  [{ publicUrl: 'https://example.org', trustLogins: true }, 'loopback only'],
])('%j is refused', (options, cause) => expect(serve(db.url, options)).rejects.toThrow(cause));

test('serve needs only the database’s address, listens on loopback, and stops on a signal', async () => {
  const address = Object.assign(new URL(db.url), { username: '', password: '' }).href;
  const args = ['serve', '--database', address, '--port'];
  const child = spawn(process.execPath, [...CLI_ARGS, ...args, '0'], { env: childEnvironment({}) });
  defer(() => child.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(child.stdout, 'data'));
  expect((await tryLogin({ url }, owner)).page.texts('h1')).toEqual(['Languages']);
  expect(await runCli([...args, port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('it is in use'),
  });
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
