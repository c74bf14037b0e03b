import fc from 'fast-check';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';

const item = { table: 'item', key: 'id', translate: ['name'] };
const rowRef = (id) => `i18n.row_ref('public', 'item', 'name', '${id}')`;
let db, one, other;

beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run('create table item (id int primary key, name text, price int)');
  await db.install({
    languages: ['de', 'de_AT'],
    tables: [{ ...item, indexed: true, perRow: true }],
  });
  await db.admin.run(`alter database ${db.name} set deadlock_timeout = '20ms'`);
  [one, other] = [await db.connect(), await db.connect()];
});

beforeEach(() =>
  db.owner.run(`truncate item, i18n.i18n_translations; insert into item values (1, 'a'), (2, 'b');
    select i18n.upd_tx('de', 'first', 'erstes')`),
);

/** Each text of the view beside one worked out here from the three tables of real data. */
async function expectConsistent() {
  const rows = await db.owner.rows('select id, name from item order by id');
  const shared = await db.owner.rows('table i18n.i18n_translations');
  const own = await db.owner.rows('table i18n.i18n_row_translations');
  for (const chain of [['de_AT', 'de'], ['de'], ['en']]) {
    const fresh = rows.map(({ id, name }) => {
      const texts = [...own.filter(({ row_ref }) => row_ref.endsWith(`"${id}"]`)), ...shared];
      const inLanguage = (step) => texts.find(({ lang, orig }) => lang === step && orig === name);
      return chain.map(inLanguage).find(Boolean)?.trans ?? name;
    });
    await db.owner.run(`set i18n.lang = '${chain[0]}'`);
    expect(await db.owner.column('select l10n_name from v_item order by id')).toEqual(fresh);
  }
  expect(await db.owner.column('select i18n.outdated_stores()')).toEqual([]);
}

const WRITES = {
  insert: `insert into item values (3, 'c')`,
  update: `update item set name = 'c' where id = 1`,
  catalog: `insert into i18n.i18n_translations (lang, orig, trans) values ('de', 'c', 'C'), ('de', 'a', 'A')`,
  own: `select i18n.upd_row_tx(${rowRef(1)}, 'de', 'Own', 'c')`,
  remove: `delete from item where id = 1`,
  move: `update item set id = 9 where id = 1`,
};
const CONFLICTS = [
  ['insert', 'catalog'],
  ['update', 'catalog'],
  ['update', 'own'],
  ['own', 'catalog'],
  ['own', 'remove'],
  ['own', 'move'],
].flatMap((pair) => [pair, pair.toReversed()]);

test.each(CONFLICTS)('in read committed, an open %s and %s both hold', async (first, second) => {
  await one.run(`begin; ${WRITES[first]}`);
  const later = other.run(WRITES[second]);
  // Only a new row's translator need not wait: the row takes the text in as it commits.
  await (first === 'insert' ? later : untilBlocked(db));
  await one.run('commit');
  await later;
  await expectConsistent();
});

test.each(CONFLICTS)('in repeatable read, %s makes an older %s fail', async (first, second) => {
  await other.run('begin isolation level repeatable read; select 1');
  await one.run(WRITES[first]);
  const outcome = await other.run(`${WRITES[second]}; commit`).catch(({ code }) => code);
  await other.run('rollback');
  expect(outcome).toBe('40001');
  await expectConsistent();
});

test.each([
  ['upd_tx', (id) => `insert into item values (${id}, 'c')`, `select i18n.upd_tx('de', 'c', 'C')`],
  [
    'two languages',
    (id) => `select ${id}`,
    `select i18n.upd_tx('de', 'c', 'C'), i18n.upd_tx('de_AT', 'c', 'AT')`,
  ],
])('two who both have a row with one new source translate it: %s', async (_, start, translate) => {
  await one.run(`begin; ${start(3)}`);
  await other.run(`begin; ${start(4)}`);
  await one.run(translate);
  const waiting = other.run(`${translate}; commit`);
  await untilBlocked(db);
  await one.run('commit');
  await waiting;
  await expectConsistent();
});

test('lock_indexes() keeps writers of stored texts out, and no others', async () => {
  await one.run('begin; select i18n.lock_indexes()');
  await other.run('update item set price = 1');
  const waiting = other.run(WRITES.insert);
  await untilBlocked(db);
  await one.run(`${WRITES.catalog}; commit`);
  await waiting;
  await expectConsistent();
});

test.each(['read committed', 'repeatable read'])(
  'writers of rows pass each other in %s',
  async (level) => {
    for (let round = 0; round < 2; round++) {
      for (const session of [one, other]) {
        await session.run(
          `begin isolation level ${level}; set local lock_timeout = '5s'; select 1`,
        );
      }
      await one.run(`update item set name = name || 'x' where id = 1`);
      await other.run(`update item set name = name || 'y' where id = 2`);
      await one.run('commit');
      await other.run(`insert into item values (${round + 3}, 'c'); commit`);
    }
    expect(await one.column('select l10n_name from v_item order by id')).toEqual([
      'axx',
      'byy',
      'c',
      'c',
    ]);
  },
);

test('an update of other columns does not wait for a translator', async () => {
  await one.run(`begin; ${WRITES.catalog}`);
  await other.run(`begin; set local lock_timeout = '5s'; update item set price = 1; commit`);
  await one.run('commit');
  expect(await one.column('select price from v_item')).toEqual([1, 1]);
});

const id = fc.integer({ min: 1, max: 8 });
const text = fc.constantFrom('a', 'b', 'c');
const lang = fc.constantFrom('de', 'de_AT');
const write = fc
  .record({ id, to: id, text, lang, serial: fc.nat(999), kind: fc.nat(8) })
  .map(
    ({ id, to, text, lang, serial, kind }) =>
      [
        `insert into item values (${id}, '${text}') on conflict do nothing`,
        `insert into item values (${id}, '${text}') on conflict (id) do update set name = excluded.name`,
        `update item set name = '${text}' where id in (${id}, ${to})`,
        `update item set id = ${to} where id = ${id}`,
        `delete from item where id = ${id}`,
        `select i18n.upd_tx('${lang}', '${text}', 'shared ${serial}')`,
        `delete from i18n.i18n_translations where lang = '${lang}' and orig = '${text}'`,
        `select i18n.upd_row_tx(${rowRef(id)}, '${lang}', 'own ${serial}')`,
        `select i18n.delete_row_tx(${rowRef(id)}, '${lang}')`,
      ][kind],
  );
const transaction = fc.record({
  level: fc.constantFrom('read committed', 'repeatable read'),
  writes: fc.array(write, { minLength: 1, maxLength: 3 }),
});

test('random concurrent writes end with the stored texts equal to a fresh computation', async () => {
  const sessions = [one, other, await db.connect(), await db.connect()];
  const rounds = fc.sample(fc.tuple(...sessions.map(() => transaction)), { seed: 4, numRuns: 120 });
  let committed = 0;
  async function attempt(session, { level, writes }) {
    try {
      for (const sql of [`begin isolation level ${level}`, ...writes, 'commit'])
        await session.run(sql);
      committed++;
    } catch (error) {
      await session.run('rollback');
      if (!['40001', '40P01', '23505'].includes(error.code)) throw error;
    }
  }
  for (const round of rounds) {
    await Promise.all(sessions.map((session, index) => attempt(session, round[index])));
    await expectConsistent();
  }
  expect(committed).toBeGreaterThan(rounds.length);
});
