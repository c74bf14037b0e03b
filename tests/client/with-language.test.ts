import { setImmediate } from 'node:timers/promises';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { _, translationsFromDatabase, withLanguage } from '../../src/client/index.js';
import { createDatabase, type TestDatabase } from '../harness/fixtures.js';
import { createPool } from './pools.js';

let db: TestDatabase;

beforeAll(async () => {
  db = await createDatabase();
  await db.install({ tables: [], defaultLanguage: 'sv' });
  await db.owner.run(`create table note (n integer unique deferrable initially deferred);
    insert into i18n.i18n_translations (lang, orig, trans)
    values ('de', 'day', 'Tag'), ('fr', 'day', 'jour'), ('nl', 'day', 'dag'), ('sv', 'day', 'dygn');
    select i18n.set_curr_lang('nl')`);
});

beforeEach(() => db.owner.run('delete from note'));

const day = async (client) => (await client.query(`select _('day')`)).rows[0]._;
const notes = () => db.owner.column('select n from note order by n');
const add = (client, n) => client.query('insert into note values ($1)', [n]);

describe.each([
  ['a pool', async () => createPool(db.url, { max: 1 })],
  ['a client', async () => (await db.connect()).client],
])('on %s', (_name, open) => {
  test('it commits, and leaves no language', async () => {
    const database = await open();
    expect(await withLanguage(database, 'de-at', (c) => add(c, 1).then(() => day(c)))).toBe('Tag');
    expect([await day(database), await notes()]).toEqual(['dag', [1]]);
  });

  test.each([
    ['the work throws', () => Promise.reject(new Error('mine')), 'mine'],
    ['a statement fails', (c) => c.query('select 1/0'), 'division by zero'],
    ['the work hides a failure', (c) => c.query('select 1/0').catch(() => {}), 'rolled back'],
    ['the commit fails', (c) => add(c, 1), 'duplicate key'],
  ])('it rolls back if %s', async (_case, fail, message) => {
    const database = await open();
    await expect(
      withLanguage(database, 'de', (c) => add(c, 1).then(() => fail(c))),
    ).rejects.toThrow(message);
    expect([await day(database), await notes()]).toEqual(['dag', []]);
  });

  test('concurrent and nested calls each keep their language', async () => {
    const database = await open();
    const read = (on, lang) => withLanguage(on, lang, (c) => setImmediate().then(() => day(c)));
    const outer = (lang) =>
      withLanguage(database, lang, async (c) => [
        ...(await Promise.all([read(c, 'sv'), read(c, 'en')])),
        await day(c),
      ]);
    expect(await Promise.all([outer('de'), outer('fr'), read(database, 'de')])).toEqual([
      ['dygn', 'day', 'Tag'],
      ['dygn', 'day', 'jour'],
      'Tag',
    ]);
  });

  test('nested calls that are still waiting end inside a failed one', async () => {
    const database = await open();
    const calls = [];
    const failing = withLanguage(database, 'de', (c) => {
      calls.push(
        withLanguage(c, 'fr', () => c.query('select 1/0')),
        withLanguage(c, 'sv', () => add(c, 1)),
      );
      return Promise.all(calls);
    });
    await expect(failing).rejects.toThrow('division by zero');
    await Promise.allSettled(calls);
    expect([await day(database), await notes()]).toEqual(['dag', []]);
  });

  test('no language reads the stored one, and text that is no tag the default', async () => {
    const database = await open();
    const tags = [null, undefined, '', `de'; drop table note; --`, 'de\0'];
    expect(await Promise.all(tags.map((tag) => withLanguage(database, tag, day)))).toEqual([
      ...['dag', 'dag', 'dag'],
      ...['dygn', 'dygn'],
    ]);
  });

  test('the work can choose its isolation level', async () => {
    const level = await withLanguage(await open(), 'de', async (c) => {
      await c.query('set transaction isolation level serializable');
      return (await c.query('show transaction_isolation')).rows[0].transaction_isolation;
    });
    expect(level).toBe('serializable');
  });

  test('a translator sets the language of both the database and the marks', async () => {
    const database = await open();
    const translator = (await translationsFromDatabase(database)).translator('fr');
    const texts = await withLanguage(database, translator, async (c) => [await day(c), _('day')]);
    expect([...texts, _('day')]).toEqual(['jour', 'jour', 'day']);
  });
});

describe('in an open transaction', () => {
  test.each([
    [`begin; set local i18n.lang = 'fr'`, 'jour', 'dag'],
    [`set i18n.lang = 'fr'; commit; begin`, 'jour', 'jour'],
    ['begin', 'dag', 'dag'],
  ])('after %s, it restores the language and does not commit', async (start, inside, after) => {
    const { client } = await db.connect();
    await client.query(start);
    expect(await withLanguage(client, 'de', (c) => add(c, 1).then(() => day(c)))).toBe('Tag');
    expect([await day(client), await notes()]).toEqual([inside, []]);
    await client.query('commit');
    expect([await day(client), await notes()]).toEqual([after, [1]]);
  });

  test('a failure undoes its own work only', async () => {
    const { client } = await db.connect();
    await client.query('begin');
    await add(client, 1);
    const failing = (c) => add(c, 2).then(() => c.query('select 1/0'));
    await expect(withLanguage(client, 'de', failing)).rejects.toThrow('division by zero');
    expect(await day(client)).toBe('dag');
    await client.query('commit');
    expect(await notes()).toEqual([1]);
  });
});

test('a connection that dies during the work leaves the pool, and the process lives', async () => {
  const pool = createPool(db.url, { max: 1 });
  const dying = withLanguage(pool, 'de', async (c) => {
    const ended = new Promise((resolve) => c.once('end', resolve));
    const { rows } = await c.query('select pg_backend_pid() as pid');
    await db.admin.run('select pg_terminate_backend($1)', [rows[0].pid]);
    await ended;
  });
  await expect(dying).rejects.toThrow(/not queryable/);
  expect(pool.totalCount).toBe(0);
  expect(await withLanguage(pool, 'fr', day)).toBe('jour');
});

test('a connection whose rollback times out is not lent again', async () => {
  const pool = createPool(db.url, { max: 1, query_timeout: 1000 });
  await db.owner.run('begin; lock note');
  await expect(withLanguage(pool, 'de', (c) => add(c, 1))).rejects.toThrow(/timeout/);
  await db.owner.run('commit');
  expect(pool.totalCount).toBe(0);
});
