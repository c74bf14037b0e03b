import { beforeAll, expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { createDatabase } from '../harness/fixtures.js';
import { connect } from './servers.js';
import {
  AUSTRIAN_READING,
  CHANGED_CONFIG,
  openShop,
  readShop,
  SHOP_CONFIG,
  wholeState,
} from './shop.js';

let database, before;

beforeAll(async () => {
  database = await createDatabase();
  await openShop(database);
  before = await wholeState(database.owner);
});

async function inOpenTransaction(sql: string) {
  const other = await connect(database.url);
  await other.run('begin');
  await other.run(sql);
}

test.each([
  ['another install', generate(SHOP_CONFIG)['migration.sql'], 'another install of pg-gettext'],
  ['a translator', `select i18n.upd_tx('de', 'teal', 'petrol')`, 'i18n.i18n_translations'],
  ['a writer of an indexed table', `insert into product values (9, 'bed')`, 'table public.product'],
  ['a migration of a declared table', 'alter table state add note text', 'table public.state'],
  ['a reader of a view that changes', 'table v_state', 'view public.v_state'],
  ['a reader of a view that goes', 'table v_colour', 'public.v_colour'],
  ['a vacuum full of a derived table', 'lock i18n.resolved_texts', 'resolved_texts'],
])('an install that waits for %s gives up, and says what it waited for', async (_, work, what) => {
  await inOpenTransaction(work);
  const tables = CHANGED_CONFIG.tables.filter(({ table }) => table !== 'colour');
  const error = await database
    .install({ ...CHANGED_CONFIG, tables, lockTimeout: '100ms' })
    .catch((error) => error);
  expect(error).toMatchObject({
    code: '55P03',
    hint: expect.stringContaining('Nothing was changed'),
  });
  expect(error.message).toContain('gave up after 100ms');
  expect(error.message).toContain(what);
  expect(error.message).toContain(`held by role ${database.owner.role} (process `);
});

test('an install in another database is not blamed', async () => {
  const elsewhere = await createDatabase();
  await elsewhere.owner.run(`begin; ${generate({ tables: [] })['migration.sql']}`);
  await inOpenTransaction(generate(SHOP_CONFIG)['migration.sql']);
  await expect(database.install({ ...SHOP_CONFIG, lockTimeout: '100ms' })).rejects.toThrow(
    new RegExp(`held by role ${database.owner.role} \\(process \\d+\\)$`),
  );
});

test('none of them has changed anything', async () => {
  expect(await wholeState(database.owner)).toEqual(before);
});

test('an install of the same config does not wait for readers', async () => {
  const reader = await connect(database.url);
  await reader.run('begin');
  await readShop(reader);
  await database.install({ ...SHOP_CONFIG, lockTimeout: '100ms' });
  expect(await readShop(reader)).toEqual(AUSTRIAN_READING);
});

test('readers do not wait for an install of the same config', async () => {
  await inOpenTransaction(generate(SHOP_CONFIG)['migration.sql']);
  const reader = await connect(database.url);
  await reader.run(`set lock_timeout = '100ms'`);
  expect(await readShop(reader)).toEqual(AUSTRIAN_READING);
});
