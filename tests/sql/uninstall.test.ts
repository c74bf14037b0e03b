import { beforeEach, expect, test } from 'vitest';
import { generate } from 'pg-gettext';
import { createDatabase } from '../harness/fixtures.js';
import { schemaSnapshot } from '../harness/snapshot.js';

const config = { tables: [{ table: 't', translate: ['a'] }] };
let db;
let before;

/** The file's transaction, without its psql commands. Any config's file removes any install. */
async function uninstall() {
  const script = generate({ tables: [] })['uninstall.sql'];
  await db.owner
    .run(script.slice(script.search(/^begin /m)))
    .finally(() => db.owner.run('rollback'));
}

beforeEach(async () => {
  db = await createDatabase();
  await db.owner.run(`create table t as select 'one' as a`);
  before = await schemaSnapshot(db.owner);
  await db.install(config);
});

test('leaves the database as it was, and may run again', async () => {
  await db.owner.run(`comment on view v_t is 'My text'`);
  await uninstall();
  await uninstall();
  expect(await schemaSnapshot(db.owner)).toEqual(before);
});

test('destroys translations only when told to', async () => {
  await db.owner.run(`select i18n.upd_tx('de', 'one', 'eins');
    insert into i18n.i18n_row_translations values ('row:["public","t","a","1"]', 'de', 'one', 'ein')`);
  await db.owner.run('set quote_all_identifiers = on');
  await expect(uninstall()).rejects.toThrow(/would destroy 2 translations/);
  await db.owner.run('reset quote_all_identifiers; set i18n.destroy_translations = on');
  await uninstall();
  expect(await schemaSnapshot(db.owner)).toEqual(before);
});

test.each([
  ['a view on a view', 'create view mine as table v_t'],
  ['a view on _()', `create view mine as select _('one')`],
  ['a foreign key', 'create table mine (id bigint references i18n.i18n_keys)'],
  ['a default', `create table mine (a text default i18n.i18n('one'))`],
  [
    'a trigger',
    'create trigger mine before update on i18n.i18n_keys for each row execute function suppress_redundant_updates_trigger()',
  ],
])('stops at %s of the user, and names it', async (_, create) => {
  await db.owner.run(create);
  const installed = await schemaSnapshot(db.owner);
  await expect(uninstall()).rejects.toMatchObject({
    code: '2BP01',
    message: expect.stringMatching(/\bmine\b/),
  });
  expect(await schemaSnapshot(db.owner)).toEqual(installed);
});

test("keeps schema i18n while it holds the user's objects, and installs there again", async () => {
  await db.owner.run('create table i18n.mine as select 1');
  await uninstall();
  await db.install(config);
  expect(await db.owner.value('table i18n.mine')).toBe(1);
});
