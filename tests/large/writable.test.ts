// What needs two sessions. The rest is in tests-pgtap/writable/.
import { expect, test } from 'vitest';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';

const MODES = { plain: {}, per_row: { perRow: true }, indexed: { indexed: true } };

const db = await createDatabase();
const clerk = await db.login('clerk');
for (const table of Object.keys(MODES)) {
  await db.owner.run(`create table ${table} (
      id int generated always as identity primary key,
      name text,
      stock int default 5,
      twice int generated always as (stock * 2) stored,
      extra json);
    insert into ${table} (name) values ('Apple');
    grant all on ${table} to ${clerk.role}`);
}
await db.install({
  languages: ['de', 'de_AT'],
  tables: Object.entries(MODES).map(([table, options]) => ({
    table,
    key: 'id',
    translate: ['name'],
    writable: true,
    ...options,
  })),
});
await db.owner.run(`select i18n.upd_tx('de', 'Apple', 'Apfel')`);
await clerk.run(`set i18n.lang = 'de_AT'`);

test.each(Object.keys(MODES))('a writable view loses no concurrent update: %s', async (table) => {
  const race = async (change) => {
    await db.owner.run(`begin; update ${table} set stock = stock + 1`);
    const second = clerk.run(`update v_${table} set ${change}`).catch(({ code }) => code);
    await untilBlocked(db);
    await db.owner.run('commit');
    return second;
  };
  expect(await race('stock = stock + 1')).toBe(undefined);
  expect(await race(`name = 'Pear'`)).toBe(undefined);
  expect(await clerk.rows(`select name, stock from ${table}`)).toEqual([
    { name: 'Pear', stock: 8 },
  ]);
});
