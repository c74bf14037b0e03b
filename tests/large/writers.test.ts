// Writers that have nothing to do with each other neither wait nor fail.
import fc from 'fast-check';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { generate } from '../../generator/index.js';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';
import { MODES, problemsOf } from './modes.js';

const LEVELS = ['read committed', 'repeatable read'];
const tables = Object.entries(MODES).map(([mode, options], index) => ({
  mode,
  config: { table: `p${index}`, key: 'id', translate: ['name'], ...options },
}));
const config = { languages: ['de', 'de_AT', 'fr'], tables: tables.map((table) => table.config) };
let db, sessions;

beforeAll(async () => {
  db = await createDatabase();
  for (const { table } of config.tables) {
    await db.owner.run(
      `create table ${table} (id int primary key, name text, price int default 0)`,
    );
  }
  await db.install(config);
  await db.owner.run(`select i18n.upd_tx('de', 'first', 'erstes')`);
  sessions = await Promise.all([1, 2, 3, 4].map(() => db.connect()));
  for (const session of sessions) await session.run(`set i18n.lang = 'de'`);
});

afterEach(() => Promise.all(sessions.map((session) => session.run('rollback'))));

/** Every kind of write, on the row `id` and strings that no other id has. */
function writesTo({ table, perRow, writable }, id) {
  const [name, ref] = [`'${table} ${id}'`, `i18n.row_ref('public', '${table}', 'name', '${id}')`];
  return [
    `insert into ${table} values (${id}, ${name}) on conflict do nothing`,
    `select i18n.upd_tx('de', ${name}, random()::text)`,
    `select i18n.upd_tx('fr', ${name}, 'fr'), i18n.i18n(${name} || ' label')`,
    `insert into i18n.i18n_translations (lang, orig, trans) values ('de_AT', ${name}, 'at') on conflict do nothing`,
    `update ${table} set name = case name when ${name} then ${name} || '!' else ${name} end where id = ${id}`,
    `delete from i18n.i18n_translations where orig = ${name} and lang = 'de'`,
    ...(perRow
      ? [`select i18n.upd_row_tx(${ref}, 'de', 'own')`, `select i18n.delete_row_tx(${ref}, 'de')`]
      : []),
    ...(writable
      ? [`update v_${table} set l10n_name = random()::text, price = price + 1 where id = ${id}`]
      : []),
    `delete from ${table} where id = ${id}`,
  ];
}

describe.each(tables)('$mode', ({ config: table }) => {
  test.each(LEVELS)('two open transactions pass each other in %s', async (level) => {
    const pair = sessions.slice(0, 2);
    const writes = [writesTo(table, 1), writesTo(table, 2)];
    for (const session of pair) {
      await session.run(`begin isolation level ${level}; set local lock_timeout = '5s'; select 1`);
    }
    await pair[1].run(writes[1][0]);
    for (const index of writes[0].keys()) {
      await pair[0].run(writes[0][index]);
      await pair[1].run(writes[1].at(-1 - ((index + 1) % writes[0].length)));
    }
    for (const session of pair) await session.run('commit');
    expect(await db.owner.column('select i18n.outdated_stores()')).toEqual([]);
  });

  test.each([...LEVELS, 'serializable'])(
    'rows with one new source go in side by side in %s',
    async (level) => {
      await db.owner.run(`delete from ${table.table}`);
      for (const session of sessions) {
        await session.run(
          `begin isolation level ${level}; set local lock_timeout = '5s'; select 1`,
        );
      }
      for (const round of [10, 20]) {
        for (const [index, session] of sessions.entries()) {
          await session.run(
            `insert into ${table.table} values (${round + index}, 'shared in ${level}')`,
          );
        }
      }
      for (const session of sessions) await session.run('commit');
      expect(await sessions[0].column(`select l10n_name from v_${table.table}`)).toEqual(
        Array(8).fill(`shared in ${level}`),
      );
    },
  );
});

test('random transactions on unrelated strings all commit, with no retry', async () => {
  const step = fc.record({
    table: fc.constantFrom(...config.tables),
    row: fc.nat(2),
    kind: fc.nat(99),
  });
  const transaction = fc.record({
    level: fc.constantFrom(...LEVELS),
    steps: fc.array(step, { minLength: 1, maxLength: 5 }),
  });
  await Promise.all(
    sessions.map(async (session, index) => {
      for (const { level, steps } of fc.sample(transaction, { seed: index, numRuns: 40 })) {
        await session.run(`begin isolation level ${level}`);
        for (const { table, row, kind } of steps) {
          const writes = writesTo(table, 100 + index * 10 + row);
          await session.run(writes[kind % writes.length]);
        }
        await session.run('commit');
      }
    }),
  );
  expect(await problemsOf(db, config)).toEqual([]);
});

test('a rerun of the install and open writers of every kind do not wait for each other', async () => {
  const [installer, writer] = sessions;
  const write = async (id) => {
    await writer.run(`begin; set local lock_timeout = '5s'`);
    for (const table of config.tables) for (const sql of writesTo(table, id)) await writer.run(sql);
    await writer.run(`select i18n.force_curr_lang('fr')`);
  };
  await write(7);
  await installer.run(`begin; ${generate({ ...config, lockTimeout: '1500ms' })['migration.sql']}`);
  await writer.run('commit');
  await write(8);
  await writer.run('commit');
  await installer.run('commit');
  expect(await problemsOf(db, config)).toEqual([]);
});

test('a rerun does not wait for a writer whose triggers have analyzed the tables', async () => {
  const [installer, writer] = sessions;
  await writer.run(`begin; set local client_min_messages = error; analyze`);
  await installer.run(generate({ ...config, lockTimeout: '300ms' })['migration.sql']);
  await writer.run('commit');
  expect(await problemsOf(db, config)).toEqual([]);
});

test('claims that every snapshot can see are cleared away', async () => {
  const { table } = config.tables[1];
  const reload = `delete from ${table}; insert into ${table} select n, 'bulk ' || n from generate_series(1, 300) as n`;
  await db.owner.run(reload);
  // An open transaction anywhere on the server holds them back.
  await vi.waitFor(
    async () => {
      await db.owner.run(reload);
      expect(await db.owner.value('select count(*)::int from i18n_internal.claims')).toBeLessThan(
        400,
      );
    },
    { timeout: 150_000, interval: 1000 },
  );
});

test('claims are also cleared away where every transaction is serializable', async () => {
  const { table } = config.tables[1];
  const session = await db.connect();
  await session.run(`set default_transaction_isolation = 'serializable'`);
  await session.run(
    `insert into ${table} select n, 'many ' || n from generate_series(1001, 1500) as n`,
  );
  await vi.waitFor(
    async () => {
      await session.run(`do $$ begin
        while pg_current_xact_id()::text::bigint % 4999 <> 0 loop commit; end loop;
        perform i18n.upd_tx('de', 'first', random()::text);
      end $$`);
      expect(await db.owner.value('select count(*)::int from i18n_internal.claims')).toBeLessThan(
        100,
      );
    },
    { timeout: 150_000, interval: 1000 },
  );
});

describe.each(tables.filter(({ config }) => config.writable))(
  'a hot row of $mode',
  ({ config: { table, perRow, indexed } }) => {
    async function overtaken(change, sql) {
      await sessions[0].run(`begin; update ${table} set ${change} where id = 1`);
      const [later] = await Promise.all([
        sessions[1].client.query(sql),
        untilBlocked(db).then(() => sessions[0].run('commit')),
      ]);
      return later.rows.map(({ price }) => price);
    }

    test.each([1, 2, 40, 400])(
      'is computed again, as on the table, among %i rows',
      async (rows) => {
        await db.owner
          .run(`truncate ${table}; insert into ${table} select n, 'hot ' || n from generate_series(1, ${rows}) as n;
      select i18n.upd_tx('de', name, 'de') from ${table} limit 40;
      ${perRow ? `select i18n.upd_row_tx(row_ref, 'de', 'own') from i18n.v_row_texts where table_name = '${table}' limit 40;` : ''}
      analyze`);
        const add = (where) =>
          `update v_${table} set price = price + 1 where ${where} returning price`;
        expect(await overtaken('price = 10', add('id = 1'))).toEqual([11]);
        expect(
          await overtaken('price = 20', add(indexed ? 'id = 1 and price > 0' : `name = 'hot 1'`)),
        ).toEqual([21]);
        expect(await overtaken('price = 30', add('id = 1 and price < 25'))).toEqual([]);
        expect(
          await overtaken(
            'price = 40',
            `update v_${table} set price = 6 where id = 1 returning price`,
          ),
        ).toEqual([6]);
        expect(
          await overtaken(
            `name = 'cold'`,
            `update v_${table} set price = length(name) where id = 1 returning price`,
          ),
        ).toEqual([4]);
      },
    );

    test('loses no update where the statement reads the view twice', async () => {
      const sql = `update v_${table} set price = price + 1 where id = (select min(id) from v_${table})`;
      await expect(overtaken('price = 50', sql)).rejects.toMatchObject({ code: '40001' });
    });
  },
);
