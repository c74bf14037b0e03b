// The shape of plans on default settings, right after the translations were loaded in bulk.
import { beforeAll, describe, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

const ROWS = 3000;
/** Ten rows are wanted. A cliff reads a whole table. */
const FEW = 100;
const SMALL = ['b', 'c', 'd', 'e', 'f'];
const SIX = ['name', 't2', 't3', 't4', 't5', 't6'];

const views = (table, kind, options, translate = ['name']) => ({
  table,
  view: `${table}_${kind}`,
  key: 'id',
  translate,
  collect: false,
  ...options,
});
const TABLES = [
  ...[1, 2, 3, 6].map((count) => views('a', count, {}, SIX.slice(0, count))),
  views('a', 'per_row', { perRow: true }, SIX),
  views('a', 'indexed', { indexed: true }, SIX.slice(0, 2)),
  views('a', 'writable', { writable: true }, SIX),
  views('g', 'writable', { writable: true, perRow: true }, SIX),
  views('c', 'writable', { writable: true }),
  views('d', 'writable', { writable: true }),
  views('b', 'per_row', { perRow: true }),
  views('b', 'writable', { writable: true }),
  views('b', 'both', { indexed: true, writable: true }),
  ...SMALL.flatMap((table) => [
    views(table, 1, {}),
    views(table, 'subquery', { lookup: 'subquery' }),
  ]),
  ...SMALL.slice(0, 3).map((table) => views(table, 'indexed', { indexed: true })),
];

let owner;
beforeAll(async () => {
  const db = await createDatabase();
  owner = db.owner;
  await owner.run(`
    create table a as select id, 1 + id % ${ROWS / 10} as other_id, ${SIX.map((name) => `'name ' || id as ${name}`)}
    from generate_series(1, ${ROWS}) as id;
    alter table a add primary key (id); create index on a (other_id); analyze a;
    create table g (like a including all); insert into g table a; analyze g;
    ${SMALL.map(
      (table) => `create table ${table} as select id, id as code, name from a;
      alter table ${table} add primary key (id); create index on ${table} (code); analyze ${table};`,
    ).join('')}`);
  await db.install();
  await owner.run(
    `insert into i18n.i18n_translations select 'de', name, 'de ' || name from a; set i18n.lang = 'de_AT'`,
  );
  await db.install({ languages: ['de', 'fr'], tables: TABLES });
  await owner.run(`insert into i18n.i18n_row_translations (row_ref, lang, orig, trans)
    select i18n.row_ref('public', 'b', 'name', id::text), 'de', name, 'own' from b`);
  await owner.run(
    'create view mine as select a_6.*, b_1.code, b_1.l10n_name as b_name from a_6 join b_1 on b_1.id = other_id',
  );
}, 120_000);

const nodes = (plan) => [plan, ...(plan.Plans ?? []).flatMap(nodes)];
const planOf = async (options, sql) =>
  (await owner.value(`explain (${options}, format json) ${sql}`))[0].Plan;

/** The most rows that any step handled, in all its loops. */
async function mostRows(sql) {
  const handled = (node) =>
    (node['Actual Rows'] +
      (node['Rows Removed by Filter'] ?? 0) +
      (node['Rows Removed by Join Filter'] ?? 0)) *
    node['Actual Loops'];
  return Math.max(...nodes(await planOf('analyze', sql)).map(handled));
}

/** The condition is on the last view, which is the first that the planner would lose sight of. */
const joined = (first, ...others) =>
  `select * from ${first} as a ${others.map((view) => `join ${view} on ${view}.id = a.other_id`).join(' ')}
  where ${others.at(-1)}.code = $1`;
const all = (kind, count) => SMALL.slice(0, count).map((table) => `${table}_${kind}`);

describe.each(['force_custom_plan', 'force_generic_plan'])('%s reads few rows', (mode) => {
  test.each([
    ...[1, 2, 3, 6].map((count) => [
      `four views, one of ${count} texts`,
      joined(`a_${count}`, ...all(1, 3)),
      10,
    ]),
    ['six views that use subqueries', joined('a_6', ...all('subquery', 5)), 10],
    ['perRow views', joined('a_per_row', 'c_1', 'd_1', 'b_per_row'), 10],
    ['indexed views', joined('a_indexed', ...all('indexed', 3)), 10],
    ['writable views', joined('a_writable', 'b_writable'), 10],
    ['a writable view among plain ones', joined('a_writable', ...all(1, 3)), 10],
    [
      'a search in an indexed, writable view',
      `select * from b_both where l10n_name = 'de name ' || $1::int`,
      1,
    ],
    ...['b_1', 'b_per_row', 'b_indexed', 'b_writable', 'a_6'].map((view) => [
      `a page of ${view}`,
      `select * from ${view} where id >= $1 * 200 order by id limit 50`,
      50,
    ]),
    [
      'a view on views',
      'select * from mine join c_1 on c_1.id = other_id where mine.code = $1',
      10,
    ],
    ['group by', 'select b_name, l10n_t2, count(*) from mine where code = $1 group by 1, 2', 10],
    [
      'exists',
      `select * from a_6 where exists (select from b_1 where id = other_id and code = $1 and l10n_name like 'de%')`,
      10,
    ],
    [
      'translation_of',
      'select * from a left join i18n.translation_of(name) as found on true where other_id = $1',
      10,
    ],
  ])('%s', async (_, sql, rows) => {
    await owner.run(`set plan_cache_mode = ${mode}; deallocate all; prepare probe as ${sql}`);
    expect(await owner.rows('execute probe (7)')).toHaveLength(rows);
    expect(await mostRows('execute probe (7)')).toBeLessThan(FEW);
  });
});

test.each(['a_writable', 'g_writable'])(
  '%s joined to other writable views costs too little for JIT',
  async (view) => {
    const sql = joined(view, ...all('writable', 3)).replace('$1', '7');
    expect((await planOf('costs', sql))['Total Cost']).toBeLessThan(
      Number(await owner.value('show jit_above_cost')),
    );
  },
);

test('no workers search the texts of an indexed view, however cheap they are', async () => {
  await owner.run(`begin; set local parallel_setup_cost = 0; set local parallel_tuple_cost = 0;
    set local min_parallel_table_scan_size = 0`);
  const plan = await planOf('costs', `select * from b_indexed where l10n_name ilike '%name 1%'`);
  await owner.run('rollback');
  const readBelow = (node) => nodes(node).flatMap((below) => below['Relation Name'] ?? []);
  const gathered = nodes(plan).filter((node) => node['Node Type'].startsWith('Gather'));
  expect(readBelow(plan).join()).toContain('_in_de');
  expect(gathered.flatMap(readBelow).join()).not.toContain('_in_de');
});

test('the planner expects each row of an indexed view once, and not once for each language', async () => {
  expect((await planOf('costs', 'select * from b_indexed'))['Plan Rows']).toBe(ROWS);
});

test.each([
  'b_1',
  'b_per_row',
  'b_indexed',
  'b left join i18n.translation_of(name) as found on true',
])('a scan of %s runs no subquery, and reads no table, for each row', async (from) => {
  const kinds = nodes(await planOf('costs', `select * from ${from}`)).map(
    (node) => node['Parent Relationship'],
  );
  expect(kinds).toContain('InitPlan');
  expect(kinds).not.toContain('SubPlan');
  expect(await mostRows(`select * from ${from}`)).toBeLessThan(2 * ROWS);
});
