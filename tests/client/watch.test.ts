import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import pg from 'pg';
import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { watchTranslations } from '../../src/client/index.js';
import { createDatabase, defer, untilBlocked, type TestDatabase } from '../harness/fixtures.js';
import { createPool } from './pools.js';

let db: TestDatabase;

beforeAll(async () => {
  db = await createDatabase();
  await db.install();
});

const store = (trans: string) => db.owner.run(`select i18n.upd_tx('de', 'day', $1)`, [trans]);
const eventually = (read: () => unknown) => expect.poll(read, { timeout: 20_000, interval: 10 });
const WATCHERS = `from pg_stat_activity where datname = current_database() and application_name = 'pg-gettext'`;

beforeEach(() => store('Tag'));

async function watch(database: Parameters<typeof watchTranslations>[0], options = {}) {
  const [onError, onRefresh] = [vi.fn(), vi.fn()];
  const translations = await watchTranslations(database, { onError, onRefresh, ...options });
  defer(translations.close);
  const translator = translations.translator('de');
  return { translations, day: () => translator._('day'), onError, onRefresh };
}

/** Stands between the watcher and the test server, and can swallow traffic as a dead network does. */
async function startRelay() {
  const target = new URL(db.url);
  const sockets: Socket[] = [];
  const server = createServer((near) => {
    const far = connect(Number(target.port || 5432), target.hostname);
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})));
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  defer(() => (sockets.forEach((socket) => socket.destroy()), server.close()));
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: Object.assign(new URL(db.url), { host }).href,
    goSilent: () => sockets.forEach((socket) => socket.unpipe().pause()),
  };
}

function fields() {
  const { host, port, user, password, database } = new pg.Client(db.url);
  return { host, port, user, password, database };
}

test.each([
  ['a URL', () => db.url],
  ['settings', fields],
  ['a pool', () => createPool('', { ...fields(), max: 1 })],
  ['a client', () => db.owner.client],
])('given %s, a translator follows each change', async (_name, database) => {
  const { day, onRefresh, onError } = await watch(database());
  expect(day()).toBe('Tag');
  await store('Tagerl');
  await eventually(day).toBe('Tagerl');
  expect([onRefresh.mock.calls.length, onError.mock.calls]).toEqual([1, []]);
});

test('it follows plural rules and a new config, above its catalogs', async () => {
  const entries = ['day', 'night'].map((orig) => ({ context: '', orig, forms: ['Nacht'] }));
  const { translations } = await watch(db.url, { catalogs: [{ lang: 'de', entries }] });
  const swiss = translations.translator('gsw');
  await db.install({ tables: [], fallbacks: { gsw: ['de'] } });
  await eventually(() => ['day', 'night'].map(swiss._)).toEqual(['Tag', 'Nacht']);
  expect(translations.negotiate('gsw')).toBe('gsw');

  await db.owner.run(`update i18n.i18n_translations set plurals = '{Tage}'`);
  await eventually(() => swiss.ngettext('day', 'days', 0)).toBe('Tage');
  await db.owner.run(`insert into i18n.i18n_plural_rules values ('de', 'nplurals=2; plural=n>1')`);
  await eventually(() => swiss.ngettext('day', 'days', 0)).toBe('Tag');
});

test('a change during a load is not missed', async () => {
  const locker = await db.connect();
  // The load has its snapshot by the time that it reaches this table.
  await locker.run('begin; lock i18n.i18n_plural_rules');
  const starting = watch(db.url);
  await untilBlocked(db);
  await store('later');
  await locker.run('commit');
  await eventually((await starting).day).toBe('later');
});

test('it keeps answering while it cannot connect, and then finds what it missed', async () => {
  const reader = await db.login('reader');
  const { day, onError } = await watch(reader.url);
  await db.admin.run(`alter role ${reader.role} nologin`);
  await db.admin.run(`select pg_terminate_backend(pid) ${WATCHERS}`);
  await eventually(() => onError.mock.lastCall?.[0].message).toMatch('not permitted to log in');
  await store('meanwhile');
  expect(day()).toBe('Tag');

  await db.admin.run(`alter role ${reader.role} login`);
  await eventually(day).toBe('meanwhile');
  await store('afterwards');
  await eventually(day).toBe('afterwards');
});

test('it notices a connection that went silent', async () => {
  const relay = await startRelay();
  const { day, onError } = await watch(relay.url, { heartbeatMillis: 1000 });
  relay.goSilent();
  await store('unheard');
  await eventually(day).toBe('unheard');
  expect(onError.mock.calls[0]![0].message).toMatch('timeout');
});

test('close ends the connection, even a silent one, and the texts stay', async () => {
  const relay = await startRelay();
  const [direct, relayed] = [await watch(db.url), await watch(relay.url)];
  const count = () => db.admin.value(`select count(*)::integer ${WATCHERS}`);
  await eventually(count).toBe(2);
  await direct.translations.close();
  await eventually(count).toBe(1);
  relay.goSilent();
  await relayed.translations.close();
  expect([relayed.day(), direct.onError.mock.calls, relayed.onError.mock.calls]).toEqual([
    'Tag',
    [],
    [],
  ]);
});

test('a first load that fails is thrown, and leaves no connection', async () => {
  const empty = await createDatabase();
  await expect(watchTranslations(empty.url)).rejects.toThrow(/i18n.* does not exist/);
  await eventually(() => empty.admin.value(`select count(*)::integer ${WATCHERS}`)).toBe(0);
});
