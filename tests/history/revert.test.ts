import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { beforeEach, expect, test } from 'vitest';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';
import { newestChange, ref, revert, stateOf } from './helpers.js';

const db = await createDatabase();
const { owner } = db;
const [translator, french] = [await db.login('translator'), await db.login('french')];
await owner.run(`
  create table product (id integer primary key, name text);
  insert into product select id, 'item ' || id from generate_series(1, 4) as id;
  grant select on product to public`);
await db.install({
  languages: ['de', 'fr'],
  roles: { translator: translator.role, byLanguage: { fr: french.role } },
  tables: [{ table: 'product', key: 'id', translate: ['name'], perRow: true, indexed: true }],
});

beforeEach(() =>
  owner.run(`
    truncate i18n.i18n_translations, i18n.i18n_row_translations, i18n.i18n_plural_rules;
    select i18n.prune_history('0')`),
);

function copy(session, lines) {
  const statement = copyFrom('copy i18n.i18n_translations (lang, orig, trans) from stdin');
  return pipeline(Readable.from([lines]), session.client.query(statement));
}

/** Statements that may collide, which is why each is tried under a savepoint. */
function randomWrites(seed) {
  const next = () => (seed = (seed * 48271) % 2147483647);
  const pick = (...values) => values[next() % values.length];
  const lang = () => pick(`'de'`, `'de_AT'`, `'fr'`);
  const orig = () => pick(`'a'`, `'b'`, `'item 1'`, `repeat('long ', 2000)`);
  const text = () => pick(`'x'`, `'y'`, `'z'`, `''`);
  const flag = () => pick('true', 'false');
  const row = () => ref(pick(1, 2, 3));
  const table = 'i18n.i18n_translations';
  const writes = [
    () => `select i18n.upd_tx(${lang()}, ${orig()}, ${text()}, ${pick(`''`, `'verb'`)})`,
    () => `insert into ${table} (lang, orig, trans, plurals, fuzzy, comment) values
      (${lang()}, ${orig()}, ${text()}, ${pick('null', `'{p,q}'`)}, ${flag()}, ${pick('null', `'note'`)})`,
    () => `update ${table} set trans = ${text()} where lang = ${lang()}`,
    () => `update ${table} set fuzzy = not fuzzy where orig = ${orig()}`,
    () => `update ${table} set comment = ${pick('null', `'other'`)} where orig = ${orig()}`,
    () => `update ${table} set lang = ${lang()}, orig = ${orig()} where trans = ${text()}`,
    () => `delete from ${table} where orig = ${orig()} and lang = ${lang()}`,
    () => `select i18n.rename_source(${orig()}, ${orig()})`,
    () =>
      `select i18n.upd_row_tx(${row()}, ${lang()}, ${text()}, ${pick('null', `'old'`)}, ${flag()})`,
    () => `select i18n.delete_row_tx(${row()}, ${lang()})`,
    () => `update i18n.i18n_row_translations set fuzzy = not fuzzy where lang = ${lang()}`,
    () => `update i18n.i18n_row_translations set row_ref = ${row()} where trans = ${text()}`,
    () => `insert into i18n.i18n_plural_rules values (${lang()}, 'nplurals=${pick(1, 2)}; plural=0;')
      on conflict (lang) do update set plural_forms = excluded.plural_forms`,
    () => `truncate ${pick(table, 'i18n.i18n_row_translations', 'i18n.i18n_plural_rules')}`,
  ];
  return () => Array.from({ length: pick(1, 1, 2, 5) }, () => pick(...writes, writes[0])());
}

test.each([1, 2])(
  'random writes, reverted newest first, pass each state: seed %i',
  async (seed) => {
    const transaction = randomWrites(seed * 7919);
    const steps = [];
    for (let round = 0; round < 70; round++) {
      const [before, last] = [await stateOf(owner), await newestChange(owner)];
      await owner.run('begin');
      for (const write of transaction()) {
        await owner.run(`savepoint write; ${write}`).catch(async (error) => {
          if (error.code !== '23505') throw error;
          await owner.run('rollback to write');
        });
      }
      await owner.run('commit');
      const change = await newestChange(owner);
      if (change === last) expect(await stateOf(owner)).toEqual(before);
      // The first rounds make a first state that is not empty.
      else if (round >= 10) steps.unshift({ change, before });
    }
    expect(steps.length).toBeGreaterThan(25);
    for (const { change, before } of steps) {
      expect((await revert(translator, change)).spared).toBe(0);
      expect(await stateOf(owner), `change ${change}`).toEqual(before);
    }
  },
);

test('it spares what was changed since, and can be reverted itself', async () => {
  await copy(translator, 'de\ta\talt\nde\tb\talt\nde\tc\talt\n');
  await translator.run(`
    update i18n.i18n_translations set trans = 'falsch' where orig < 'c';
    delete from i18n.i18n_translations where orig = 'c';
    select i18n.upd_row_tx(${ref(1)}, 'de', 'falsch'), i18n.upd_row_tx(${ref(2)}, 'de', 'falsch')`);
  const wrong = await newestChange(owner);
  await owner.run(
    `select i18n.upd_tx('de', 'b', 'neu'), i18n.upd_tx('de', 'c', 'neu'), i18n.upd_row_tx(${ref(2)}, 'de', 'neu')`,
  );
  const before = await stateOf(owner);

  expect(await revert(translator, wrong)).toEqual({ reverted: 2, spared: 3 });
  expect(await owner.column(`select _(orig, 'de') from unnest('{a,b,c}'::text[]) as orig`)).toEqual(
    ['alt', 'neu', 'neu'],
  );
  expect(await owner.column('select trans from i18n.v_row_translations')).toEqual(['neu']);

  expect(await revert(translator, await newestChange(owner))).toEqual({ reverted: 2, spared: 0 });
  expect(await stateOf(owner)).toEqual(before);
});

test.each([
  [`select i18n.upd_tx('de', 'a', %)`, `update i18n.i18n_translations set trans = 'neu'`],
  [`select i18n.upd_row_tx(${ref(1)}, 'de', %)`, `select i18n.upd_row_tx(${ref(1)}, 'de', 'neu')`],
])('it spares an edit that it had to wait for: %s', async (write, edit) => {
  await owner.run(write.replace('%', `'alt'`));
  await owner.run(write.replace('%', `'falsch'`));
  const wrong = await newestChange(owner);
  await owner.run(`begin; ${edit}`);
  const reverting = revert(translator, wrong);
  await untilBlocked(db);
  await owner.run('commit');
  expect(await reverting).toEqual({ reverted: 0, spared: 1 });
});

test('a role of one language copies and reverts only in that', async () => {
  await expect(copy(french, 'fr\ta\tun\nde\ta\tein\n')).rejects.toMatchObject({ code: '42501' });
  await copy(french, 'fr\ta\tun\n');
  const own = await newestChange(owner);
  for (const write of [
    `select i18n.upd_tx('de', 'a', 'ein')`,
    `select i18n.upd_row_tx(${ref(1)}, 'de', 'eins')`,
    `select i18n.delete_row_tx(${ref(1)}, 'de')`,
    `insert into i18n.i18n_plural_rules values ('de', 'nplurals=1; plural=0;')`,
  ]) {
    await owner.run(write);
    await expect(revert(french, await newestChange(owner))).rejects.toMatchObject({
      code: '42501',
    });
  }
  expect(await revert(french, own)).toEqual({ reverted: 1, spared: 0 });
});

test('no setting keeps a translator out of the history', async () => {
  await translator.run(`
    select set_config('search_path', '', true);
    set local check_function_bodies = off; set local i18n.following_rows = 'on';
    insert into i18n.i18n_translations values ('de', 'a', 'ein');
    select i18n.upd_row_tx(${ref(1)}, 'de', 'eins')`);
  expect(await owner.rows('select db_user, new_trans from i18n.v_history order by id')).toEqual([
    { db_user: translator.role, new_trans: 'ein' },
    { db_user: translator.role, new_trans: 'eins' },
  ]);
});

test('writers neither wait for each other nor read the history', async () => {
  await owner.run(`select i18n.upd_tx('de', 'first', 'erst')`);
  const write = (text, id) => `begin isolation level serializable; set local lock_timeout = '5s';
    insert into i18n.i18n_plural_rules values ('${text}', 'nplurals=1; plural=0;');
    select i18n.upd_tx('de', '${text}', 'x'), i18n.upd_row_tx(${ref(id)}, 'de', 'x')`;
  await owner.run(write('aa', 1));
  await translator.run(write('bb', 2).replace('serializable', 'read committed'));
  const locks = await db.admin.column(`select distinct mode from pg_locks
    where relation::regclass::text ~ 'history' and database = (select oid from pg_database where datname = current_database())`);
  await owner.run('commit');
  await translator.run('commit');
  expect(locks.filter((mode) => mode !== 'AccessShareLock')).toEqual(['RowExclusiveLock']);
  expect(await owner.value('select count(distinct change_id) from i18n.v_history')).toBe('3');
});
