// The history of rows: who sees it, and what becomes of it when rows, tables and the config change.
import { expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { createDatabase } from '../harness/fixtures.js';
import { newestChange, ref, revert } from './helpers.js';

const db = await createDatabase();
const { owner } = db;
const [alpha, beta] = [await db.login('alpha'), await db.login('beta')];
const auditor = await db.login('auditor', 'in role pg_read_all_data');
await owner.run(`
  create table product (id integer primary key, code integer not null unique, name text, tenant name default current_user);
  grant all on product to public`);
const config = (table = {}, rest = {}) => ({
  roles: { translator: 'public' },
  tables: [{ table: 'product', key: 'id', translate: ['name'], perRow: true, ...table }],
  ...rest,
});
await db.install(config());

const add = (session, id, text) =>
  session.run(`
    insert into product values (${id}, ${id} + 1, '${text} source');
    select i18n.upd_row_tx(${ref(id)}, 'de', '${text} text')`);
const textsOf = (session, key) =>
  session.column(`select new_trans from i18n.v_history where row_ref = ${ref(key)} order by id`);

/** Where a role finds the word, in all relations of ours that it may read. */
async function findings(session, word) {
  const found = [];
  for (const relation of await owner.column(`select oid::regclass::text from pg_class
    where relnamespace::regnamespace::text ~ '^i18n' and relkind in ('r', 'v', 'p') order by 1`)) {
    const sql = `select count(*) from ${relation} as stored where stored::text ~ '${word}'`;
    const count = await session.value(sql).catch((error) => {
      if (error.code !== '42501') throw error;
    });
    if (Number(count) > 0) found.push(relation);
  }
  return found;
}

test('without a policy, a member of pg_read_all_data can dump it', async () => {
  await add(alpha, 10, 'secret');
  expect(
    await auditor.column(
      'set local row_security = off; select new_trans from i18n.i18n_row_history',
    ),
  ).toEqual(['secret text']);
});

test('a policy hides it, and keeps revert away', async () => {
  await owner.run(`
    alter table product enable row level security;
    create policy own on product using (tenant = current_user)`);
  await db.install(config());
  expect(await findings(alpha, 'secret')).toContain('i18n.v_history');
  expect(await findings(beta, 'secret')).toEqual([]);
  expect(await findings(auditor, 'secret')).toEqual([]);
  // A failed cast would print the value.
  for (const column of ['row_ref', 'orig', 'new_trans']) {
    expect(await beta.rows(`select from i18n.v_history where ${column}::integer = 1`)).toEqual([]);
  }
  expect(await revert(beta, await newestChange(owner))).toEqual({ reverted: 0, spared: 1 });
});

test('it follows a key, and so does revert', async () => {
  await alpha.run(`select i18n.delete_row_tx(${ref(10)}, 'de')`);
  const removal = await newestChange(owner);
  await alpha.run('update product set id = 20');
  expect(await textsOf(alpha, 20)).toEqual(['secret text', null]);
  expect(await revert(alpha, removal)).toEqual({ reverted: 1, spared: 0 });
  expect(await alpha.column('select row_ref from i18n.v_row_translations')).toEqual([
    'row:["public","product","name","20"]',
  ]);
});

test('it follows another key column, also of a row with no text left', async () => {
  await add(beta, 21, 'gone');
  await beta.run(`select i18n.delete_row_tx(${ref(21)}, 'de')`);
  const last = await newestChange(owner);
  await db.install(config({ key: 'code' }));
  expect(await textsOf(alpha, 11)).toEqual(['secret text', null, 'secret text']);
  expect(await textsOf(beta, 22)).toEqual(['gone text', null]);
  expect(await newestChange(owner)).toBe(last);
  await db.install(config());
});

test('without the feature it stays, records nothing, and is still guarded and followed', async () => {
  await db.install(config({}, { features: [] }));
  expect(await owner.value(`select to_regclass('i18n.v_history')`)).toBeNull();
  await alpha.run(`update product set id = 30; select i18n.upd_row_tx(${ref(30)}, 'de', 'unseen')`);
  expect(await findings(auditor, 'secret')).toEqual([]);
  await db.install(config());
  expect(await textsOf(alpha, 30)).toEqual(['secret text', null, 'secret text']);
});

test('a deleted row leaves nothing to the next one with its key', async () => {
  await alpha.run('delete from product');
  await add(beta, 30, 'next');
  expect(await findings(owner, 'secret')).toEqual([]);
  expect(await textsOf(beta, 30)).toEqual(['next text']);
  await owner.run('truncate product');
  expect(await owner.rows('table i18n.i18n_row_history')).toEqual([]);
});

test('uninstall counts it as data', async () => {
  await owner.run(`select i18n.upd_tx('de', 'a', 'b'); delete from i18n.i18n_translations`);
  const script = generate(config())['uninstall.sql'];
  const uninstall = script.slice(script.search(/^begin /m));
  await expect(owner.run(uninstall)).rejects.toThrow('would destroy the history of 2 edits');
});
