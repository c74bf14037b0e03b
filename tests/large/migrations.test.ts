// After any alter, the application's writes keep working; after the install, each text is on its row.
import fc from 'fast-check';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { configOf, MODES, problemsOf } from './modes.js';

const ALL = MODES['all three'];
const TABLE = `create table p (id int primary key, sku int not null unique, name text, price int default 0);
  insert into p values (1, 2, 'bank'), (2, 1, 'bank'), (3, 3, 'bank')`;
const OWN_TEXTS = `select i18n.upd_row_tx(i18n.row_ref('public', 'p', 'name', id::text), 'de', 'own ' || id) from p where id < 3`;

describe('on a table in every mode', () => {
  let db;
  const run = (sql) => db.owner.run(sql);
  const read = (from = 'v_p', column = 'l10n_name') =>
    db.owner.column(`select ${column} from ${from} order by price`);
  const TEXTS = ['own 1', 'own 2', 'Bank'];

  beforeAll(async () => {
    db = await createDatabase();
    await run(`${TABLE}; update p set price = id; set i18n.lang = de`);
    await db.install(configOf(ALL));
    await run(`select i18n.upd_tx('de', 'bank', 'Bank'); ${OWN_TEXTS}`);
  });
  beforeEach(() => run('begin'));
  afterEach(() => run('rollback'));

  test.each([
    ['alter table p rename to q', 'q', 'id', { table: 'q' }, 'v_q'],
    ['alter table p rename id to nr', 'p', 'nr', { key: 'nr' }, 'v_p'],
    [
      'alter table p rename name to title',
      'p',
      'id',
      { translate: [{ column: 'title', as: 'l10n_name' }] },
      'v_p',
    ],
    ['create schema s; alter table p set schema s', 's.p', 'id', { schema: 's' }, 's.v_p'],
    [
      'alter schema public rename to s; create schema public',
      's.p',
      'id',
      { schema: 's' },
      's.v_p',
    ],
    [
      'alter table p rename id to x; alter table p rename sku to id; alter table p rename x to sku',
      'p',
      'sku',
      {},
      'v_p',
    ],
    [
      'drop view v_p; alter table p alter id type bigint, alter name type varchar(9)',
      'p',
      'id',
      {},
      'v_p',
    ],
    ['drop view v_p; alter table p add more int; alter table p drop more', 'p', 'id', {}, 'v_p'],
    ['select', 'p', 'id', { key: 'sku' }, 'v_p'],
    ['select', 'p', 'id', { translate: [{ column: 'name', context: 'money' }] }, 'v_p'],
  ])('%s; writes to %s by %s; an install with %j', async (migration, table, key, changes, view) => {
    await run(migration);
    await run(`insert into ${table} values (8, 8, 'bank', 8), (9, 9, 'bank', 9);
      delete from ${table} where price = 8; update ${table} set ${key} = 7 where price = 2`);
    await db.install(configOf({ ...ALL, ...changes }, { publicWrappers: false }));
    expect(await read(view)).toEqual([...TEXTS, 'Bank']);
    expect(await db.owner.column('select i18n.outdated_stores()')).toEqual([]);
  });

  test('texts follow a key whose new type is spelled otherwise', async () => {
    await run('drop view v_p; alter table p alter id type numeric(9, 2)');
    await db.install(configOf(ALL));
    expect(await read()).toEqual(TEXTS);
  });

  test('the view stays right between a rename and the install', async () => {
    await run(`alter table p rename to q; alter table q rename id to nr; alter table q rename name to title;
      update q set nr = 7 where nr = 1; update q set title = 'shore' where nr = 3; insert into q values (9, 9, 'bank', 9)`);
    expect(await read()).toEqual(['own 1', 'own 2', 'shore', 'Bank']);
  });

  test.each(['name', 'id'])('writes go on after the column %s is dropped', async (column) => {
    await run(`drop view v_p; alter table p drop ${column}`);
    const { rowCount } = await db.owner.client.query('update p set sku = sku + 10');
    await run(
      `delete from p where price = 3; insert into p (sku${column === 'id' ? '' : ', id'}) values (5${column === 'id' ? '' : ', 5'})`,
    );
    expect([rowCount, await db.owner.value('select count(*)::int from p')]).toEqual([3, 3]);
  });

  test('a key that is gone stops the install, which says what to run', async () => {
    await run(`drop view v_p; alter table p add nr int; update p set nr = id; alter table p drop id, add primary key (nr);
      alter table p rename nr to id; savepoint migrated`);
    await expect(db.install(configOf(ALL))).rejects.toMatchObject({
      message: expect.stringContaining('their key (id) is gone'),
      hint: expect.stringContaining('i18n.keep_row_refs'),
    });
    await run('rollback to migrated; set local i18n.keep_row_refs = on');
    await db.install(configOf(ALL));
    expect(await read()).toEqual(TEXTS);
  });

  test('texts follow a rename and a new key while their table is out of the config', async () => {
    await db.install({ tables: [] });
    await run('alter table p rename to q');
    await db.install({ tables: [] });
    await db.install(configOf({ ...ALL, table: 'q', key: 'sku' }));
    expect(await read('v_q')).toEqual(TEXTS);
  });

  test.each([
    'alter table p rename price to cost',
    'alter table p rename price to cost; alter table p add price int',
    'alter table p rename price to x; alter table p rename sku to price; alter table p rename x to sku',
  ])('a write to the view is refused, not dropped, after: %s', async (migration) => {
    await run(migration);
    await expect(run('update v_p set price = 99')).rejects.toThrow('has got another name');
  });

  test('release_table() lets a column change its type, and the view keep its grants', async () => {
    await run(
      `grant select (id), trigger on v_p to pg_monitor; alter table p enable row level security`,
    );
    await db.install(configOf(ALL));
    await run(
      `call i18n.release_table('p'); alter table p alter id type bigint, alter name type varchar(9); savepoint altered`,
    );
    await expect(read()).rejects.toThrow('run the install');
    await run('rollback to altered');
    await db.install(configOf(ALL));
    expect(await read()).toEqual(TEXTS);
    expect(await db.owner.value(`select has_table_privilege('pg_monitor', 'v_p', 'trigger')`)).toBe(
      true,
    );
  });

  test('an index of yours on a store is left alone', async () => {
    const store = await db.owner.value('select store from i18n.v_declared_columns');
    await run(`create unique index mine on i18n_internal.${store}_in_de (text_1)`);
    await db.install(configOf(ALL));
    expect(
      await db.owner.value(
        `select indisreplident from pg_index where indexrelid = 'i18n_internal.mine'::regclass`,
      ),
    ).toBe(false);
  });
});

test('doctor names a new default, new row-level security, and texts that nobody gets', async () => {
  const db = await createDatabase();
  const config = configOf(ALL);
  await db.owner.run(TABLE);
  await db.install(config);
  await db.owner.run(
    `${OWN_TEXTS}; alter table p alter price set default 5, enable row level security`,
  );
  await db.admin.run(`set session_replication_role = replica; delete from p where id = 1`);
  expect(await problemsOf(db, config)).toEqual(
    expect.arrayContaining([
      'column price of view public.v_p has another default than its table',
      expect.stringMatching(/^table public.p has row-level security/),
      expect.stringMatching(/^no reader gets 1 of the row translations of public.p.name/),
    ]),
  );
});

test('writes go on when the table has got another owner', async () => {
  const db = await createDatabase();
  const other = await db.login('other');
  await db.owner.run(TABLE);
  await db.install(configOf(ALL));
  await db.admin.run(`${OWN_TEXTS}; alter table p owner to ${other.role}`);
  await other.run(
    `set i18n.lang = de; update p set id = 7 where id = 1; delete from p where id = 3`,
  );
  expect(await other.column('select l10n_name from v_p order by id')).toEqual(['own 2', 'own 1']);
});

const step = fc.record({
  kind: fc.nat(99),
  row: fc.nat(99),
  word: fc.constantFrom('bank', 'shore', 'bench'),
});

test.each(Object.entries(MODES))(
  '%s: random migrations, installs and writes leave each text on its row',
  async (mode, options) => {
    const db = await createDatabase();
    const run = (sql) => db.owner.run(sql);
    // `mark` names a row for the model, whatever its keys are.
    await run(
      `create table p (id int primary key, sku int not null unique, name text, mark int); set i18n.lang = de`,
    );
    const now = {
      schema: 'public',
      table: 'p',
      id: 'id',
      sku: 'sku',
      name: 'name',
      key: 'id',
      context: '',
    };
    const rows = new Map();
    const shared = new Map();
    let [serial, config] = [0, undefined];
    const table = () => `${now.schema}.${now.table}`;
    const install = async () => {
      const translate = [{ column: now.name, as: 'shown', context: now.context }];
      config = configOf(
        { ...options, schema: now.schema, table: now.table, key: now[now.key], translate },
        { features: [] },
      );
      await db.install(config);
      const expected = [...rows.values()].map(({ name, own }) =>
        own?.orig === name ? own.trans : (shared.get(name) ?? name),
      );
      expect(
        await db.owner.column(`select shown from ${now.schema}.v_${now.table} order by mark`),
      ).toEqual(expected);
    };
    const rename = (column) => () =>
      run(
        `alter table ${table()} rename ${now[column]} to ${(now[column] = `${column}_${++serial}`)}`,
      );
    const migrations = [
      rename('id'),
      rename('name'),
      () => run(`alter table ${table()} rename to ${(now.table = `p_${++serial}`)}`),
      () =>
        run(
          `create schema s_${++serial}; alter table ${table()} set schema ${(now.schema = `s_${serial}`)}`,
        ),
      () => void (now.key = now.key === 'id' ? 'sku' : 'id'),
      () =>
        run(
          `call i18n.release_table('${table()}'); alter table ${table()} alter ${now[now.key]} type ${serial++ % 2 ? 'bigint' : 'numeric'}`,
        ),
    ];
    const insert = (_, word) => {
      rows.set(++serial, { name: word });
      // Each sku is some row's id.
      return run(`insert into ${table()} values (${serial}, ${serial ^ 1}, '${word}', ${serial})`);
    };
    const writes = [
      insert,
      (mark) => rows.delete(mark) && run(`delete from ${table()} where mark = ${mark}`),
      (mark, word) => (
        (rows.get(mark).name = word),
        run(`update ${table()} set ${now.name} = '${word}' where mark = ${mark}`)
      ),
      (mark) =>
        run(
          `update ${table()} set ${now.id} = ${1000 + ++serial}, ${now.sku} = ${1000 + (serial ^ 1)} where mark = ${mark}`,
        ),
    ];
    async function translate(mark, word) {
      shared.set(word, `shared ${++serial}`);
      await run(`select i18n.upd_tx('de', '${word}', 'shared ${serial}')`);
      if (!options.perRow) return;
      const row = rows.get(mark);
      row.own = { orig: row.name, trans: `own ${serial}` };
      await run(`select i18n.upd_row_tx(i18n.row_ref('${now.schema}', '${now.table}', '${now.name}', ${now[now.key]}::text),
      'de', 'own ${serial}') from ${table()} where mark = ${mark}`);
    }

    await install();
    const seed = Object.keys(MODES).indexOf(mode);
    for (const round of fc.sample(fc.array(step, { minLength: 9, maxLength: 9 }), {
      seed,
      numRuns: 4,
    })) {
      for (const [place, { kind, row, word }] of round.entries()) {
        if (rows.size < 4) await insert(0, word);
        const mark = [...rows.keys()][row % rows.size];
        const choices = place < 3 ? [translate] : place % 2 ? migrations : writes;
        await choices[kind % choices.length](mark, word);
      }
      await install();
    }
    expect(await problemsOf(db, config)).toEqual([]);
  },
);
