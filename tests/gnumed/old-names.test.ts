// What GNUmed's client and scripts do, after the takeover.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import copy from 'pg-copy-streams';
import { afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import type { Session, TestDatabase } from '../harness/fixtures.js';
import { COMPAT, createLookAlike, oldRows, TABLE_LIST } from './look-alike.js';

const HASH = 'select gm.concat_table_structure_v19_and_up()';
const VIEWS = `select oid, reloptions, relacl::text from pg_class
  where relnamespace = 'clin'::regnamespace and relkind = 'v' order by oid`;

let db: TestDatabase;
let owner: Session;
let doctor: Session;
let before: Awaited<ReturnType<typeof snapshot>>;

const snapshot = async () => ({
  rows: await oldRows(db),
  views: await owner.rows(VIEWS),
  german: await doctor.rows('select * from clin.v_german'),
  tableList: await doctor.value(HASH),
});
const labels = () => doctor.column('select l10n_label from clin.v_visit_types order by pk');

beforeAll(async () => {
  ({ db, doctor } = await createLookAlike());
  owner = db.owner;
  before = await snapshot();
  await db.install(COMPAT);
  await db.install(COMPAT);
});

beforeEach(() => Promise.all([owner.run('begin'), doctor.run('begin')]).then(() => {}));
afterEach(() => Promise.all([owner.run('rollback'), doctor.run('rollback')]));

test('rows, views on the old tables and the list that the client hashes are as they were', async () => {
  expect(await snapshot()).toEqual(before);
});

test('a user reads the same, but for the empty translation', async () => {
  expect(await labels()).toEqual(['Vorsorge', 'Anruf', 'house call', 'surgery']);
});

test('the missing translations have english third, also for a view on them', async () => {
  const surgery = { lang: 'de_DE', orig: 'surgery', english: 'practice' };
  expect(await doctor.rows(`select * from clin.v_to_do where orig = 'surgery'`)).toEqual([surgery]);
  const [row] = await doctor.rows(`select * from i18n.v_missing_translations`);
  expect(Object.keys(row!).slice(0, 3)).toEqual(Object.keys(surgery));
});

test('the list that the client hashes still shows a change to any other table', async () => {
  await owner.run('create table i18n.notes (pk integer); alter table clin.ward add beds integer');
  const list = await owner.value<string>(HASH);
  expect(list).toContain('TABLE:i18n.notes\n');
  expect(list).toContain('COL:clin.ward.beds::int4\n');
});

test('a rerun mends that list after GNUmed has put its own function back', async () => {
  await owner.run(TABLE_LIST);
  expect(await owner.value(HASH)).not.toBe(before.tableList);
  await db.install(COMPAT);
  expect(await owner.value(HASH)).toBe(before.tableList);
});

test('a rerun puts back an old name that was dropped or changed', async () => {
  await owner.run(`drop view i18n.curr_lang;
    create or replace view i18n.keys as select 0 as pk, orig from i18n.i18n_keys`);
  await db.install(COMPAT);
  expect(await oldRows(db)).toEqual(before.rows);
});

test.each([
  ['keys', `(orig) values ('new')`, 20, `orig = 'newer'`],
  ['translations', `(lang, orig, trans) values ('nl', 'new', 'nieuw')`, 50, `trans = 'nieuwer'`],
  ['curr_lang', `(lang) values ('nl')`, 4, `lang = 'fr', db_user = 'other'`],
])('%s takes insert, update and delete, and numbers on', async (name, values, last, change) => {
  const [row] = await owner.rows(`insert into i18n.${name} ${values} returning *`);
  expect(row!.pk).toBeGreaterThan(last);
  expect(await owner.value(`select currval('i18n.${name}_pk_seq')::integer`)).toBe(row!.pk);
  const where = `where pk = ${row!.pk}`;
  expect(await owner.rows(`select * from i18n.${name} ${where}`)).toEqual([row]);

  expect((await owner.client.query(`update i18n.${name} set ${change} ${where}`)).rowCount).toBe(1);
  const [changed] = await owner.rows(`select * from i18n.${name} ${where}`);
  expect(changed).not.toEqual(row);
  expect(await owner.rows(`delete from i18n.${name} ${where} returning *`)).toEqual([changed]);
  expect(await oldRows(db)).toEqual(before.rows);
});

test('copy with a pk works and shows at once, and a second translation is refused', async () => {
  const stream = owner.client.query(copy.from('copy i18n.translations from stdin'));
  await pipeline(Readable.from(['900\tnl-be\tsurgery\tpraktijk\n']), stream);
  expect(
    await owner.rows(`select lang, _(orig, lang) from i18n.translations where pk = 900`),
  ).toEqual([{ lang: 'nl_BE', _: 'praktijk' }]);
  await expect(
    owner.run(`insert into i18n.translations (lang, orig, trans) values ('nl_BE', 'surgery', 'x')`),
  ).rejects.toMatchObject({ code: '23505' });
});

test('the old names leave drafts and contexts alone, and an insert replaces a draft', async () => {
  await owner.run(`insert into i18n.i18n_translations (lang, orig, trans, context, fuzzy)
    values ('nl', 'ward', 'a', 'chess', false), ('nl', 'ward', 'b', '', true)`);
  expect(await owner.rows(`delete from i18n.translations where lang = 'nl' returning *`)).toEqual(
    [],
  );
  await owner.run(`insert into i18n.translations (lang, orig, trans) values ('nl', 'ward', 'c')`);
  expect(
    await owner.column(`select trans from i18n.i18n_translations where lang = 'nl' order by 1`),
  ).toEqual(['a', 'c']);
});

test('a language set through a function has a pk too', async () => {
  await owner.run(`select i18n.force_curr_lang('nl')`);
  expect(await owner.value(`select pk from i18n.curr_lang where lang = 'nl'`)).toBeGreaterThan(4);
});

test('a role that could call upd_tx still can, and still cannot write the tables', async () => {
  expect(await doctor.value(`select i18n.upd_tx('surgery', 'Praxis')`)).toBe(true);
  expect(await doctor.value(`select i18n.upd_tx('de_DE', 'house call', 'Besuch')`)).toBe(true);
  expect(await labels()).toEqual(['Vorsorge', 'Anruf', 'Besuch', 'Praxis']);
  await expect(doctor.run('delete from i18n.translations')).rejects.toThrow(/permission denied/);
});

test.each([
  `select i18n.upd_tx('de', 'a', 'b')`,
  `insert into i18n.keys (orig) values ('a')`,
  `update i18n.curr_lang set lang = 'fr'`,
])('a role that had no rights is refused: %s', async (statement) => {
  const stranger = await db.login('stranger');
  await expect(stranger.run(statement)).rejects.toThrow(/permission denied/);
});

test('upd_tx with no language and set_curr_lang with no tag give false', async () => {
  await doctor.run('select i18n.unset_curr_lang()');
  expect(
    await doctor.value(`select array[i18n.upd_tx('a', 'b'), i18n.upd_tx(null, 'a', 'b'),
      i18n.upd_tx('de', '', 'b'), i18n.set_curr_lang('en_US:en'), i18n.set_curr_lang('C'),
      i18n.set_curr_lang('German_Germany.1252'), i18n.set_curr_lang('de_DE.UTF-8')]`),
  ).toEqual([false, false, false, false, false, false, true]);
});

test('i18n() returns its argument in a read-only transaction', async () => {
  await doctor.run('set transaction read only');
  expect(await doctor.value(`select i18n.i18n('surgery') || i18n.i18n('!')`)).toBe('surgery!');
});
