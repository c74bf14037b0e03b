import { once } from 'node:events';
import { createServer } from 'node:http';
import { Hono } from 'hono';
import pg from 'pg';
import { createEditor, createEditorListener } from 'pg-gettext/editor';
import { beforeAll, expect, test } from 'vitest';
import { fillClinic } from '../../examples/clinic/start-clinic.js';
import { Visitor } from '../forms/visitor.js';
import { createDatabase, defer } from '../harness/fixtures.js';
import { inputOf, pathsOn } from './fixture.js';

const PREFIX = '/admin/translations';
let db;
let pool;

beforeAll(async () => {
  db = await createDatabase();
  await fillClinic(db.owner);
  pool = new pg.Pool({ connectionString: db.url });
  defer(() => pool.end());
});

const mount = (options) => new Visitor(new Hono().route(PREFIX, createEditor(options)).request);
const inGerman = (session, orig) => session.value(`select i18n._($1, 'de')`, [orig]);

async function translate(visitor, orig, text) {
  const page = await visitor.request(`${PREFIX}/strings?lang=de&q=${orig}`);
  return page.submit({ [inputOf(page, orig)]: text });
}

test('every link, file and form stays under the prefix', async () => {
  const visitor = mount({ session: () => ({ connection: pool, author: 'Editor <1>' }) });
  const paths = new Set([PREFIX, `${PREFIX}/`]);
  const kinds = new Set();
  for (const path of paths) {
    const kind = path.split('?')[0];
    if (kinds.has(kind)) continue;
    kinds.add(kind);
    const page = await visitor.request(path);
    expect([path, page.status]).toEqual([expect.stringMatching(`^${PREFIX}`), 200]);
    if (!page.headers.get('content-type').includes('html')) continue;
    expect(page.texts('.account')).toEqual(['Editor <1>']);
    for (const { attributes } of page.all('form'))
      expect(attributes.action ?? PREFIX).toMatch(new RegExp(`^${PREFIX}`));
    for (const found of pathsOn(page)) paths.add(found);
  }
  expect([...kinds]).toEqual(
    expect.arrayContaining([`${PREFIX}/row`, `${PREFIX}/_editor/strings.js`]),
  );
  expect((await visitor.request(`${PREFIX}/login`)).status).toBe(404);
  expect((await translate(visitor, 'sister', 'Schwesterherz')).url.pathname).toBe(
    `${PREFIX}/strings`,
  );
});

test('a visitor whom the application does not know is sent to its login, or refused', async () => {
  const session = () => undefined;
  const sent = await mount({
    session,
    loginUrl: (back) => `/sign-in?to=${encodeURIComponent(back)}`,
  }).request(`${PREFIX}/tables`);
  expect([sent.url.pathname, sent.url.searchParams.get('to')]).toEqual([
    '/sign-in',
    `${PREFIX}/tables`,
  ]);
  const refused = await mount({ session }).request(`${PREFIX}/tables`);
  expect([refused.status, refused.notice]).toEqual([403, 'Log in first.']);
});

test('a connection that is lent for a request is given back, also after an error', async () => {
  const visitor = mount({
    async session() {
      const connection = await pool.connect();
      return { connection, author: 'lender', release: () => connection.release() };
    },
  });
  await translate(visitor, 'mother', 'Mama');
  expect((await visitor.request(`${PREFIX}/strings?q=%00`)).status).toBe(422);
  expect([await inGerman(db.owner, 'mother'), pool.idleCount]).toEqual(['Mama', pool.totalCount]);
});

test('requests take turns on one connection, and leave the application’s transaction open', async () => {
  const own = await db.connect();
  const visitor = mount({ session: () => ({ connection: own.client, author: 'sharer' }) });
  await visitor.request(PREFIX);
  await own.run('begin');
  const pages = await Promise.all([
    translate(visitor, 'father', 'Papa'),
    translate(visitor, 'brother', ' '),
  ]);
  expect(pages.map(({ status }) => status)).toEqual([200, 422]);
  expect([await inGerman(own, 'father'), await inGerman(db.owner, 'father')]).toEqual([
    'Papa',
    'Vater',
  ]);
  await own.run('rollback');
});

test('the listener works where the prefix is stripped, as in Express', async () => {
  const listener = createEditorListener({
    basePath: PREFIX,
    session: ({ env }) => ({ connection: pool, author: env.incoming.user }),
  });
  const server = createServer((request, response) =>
    listener(
      Object.assign(request, { url: request.url.slice(PREFIX.length), user: 'staff' }),
      response,
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  defer(() => server.close().closeAllConnections());
  const page = await translate(
    new Visitor(fetch, `http://127.0.0.1:${server.address().port}`),
    'guardian',
    'Hüter',
  );
  expect([page.notice, page.texts('.account')]).toEqual(['Saved 1 translation.', ['staff']]);
});

test('wrong options are named', () => {
  expect(() => createEditor({})).toThrow('needs "session"');
  expect(() => createEditor({ session() {}, basePath: 'admin' })).toThrow('It is "admin"');
});
