import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { randomBytes } from 'node:crypto';
import { checkConfig } from '../../generator/config/check-config.js';
import { languageChain } from '../../generator/language/chain.js';
import { copyRows } from '../harness/copy-rows.js';
import { createDatabase } from '../harness/fixtures.js';

const item = { table: 'item', key: 'id', translate: ['name', { column: 'note', context: 'n' }] };
const config = {
  languages: ['de', 'de_AT', 'sv', 'zh', 'sr@latin'],
  fallbacks: { gsw: ['de'] },
  tables: [
    { ...item, indexed: true },
    { ...item, view: 'v_plain' },
  ],
};

let db, owner, reader;

beforeAll(async () => {
  db = await createDatabase();
  owner = db.owner;
  reader = await db.login('reader');
  await owner.run(`
    create table item (id int primary key, name text, note varchar(99) collate "C", price int)
      with (fillfactor = 10);
    grant select on item to public`);
  await db.install(config);
});

async function expectSameAsPlain() {
  for (const lang of ['de', 'de_AT', 'sv', 'en']) {
    await owner.run(`set i18n.lang = '${lang}'`);
    expect(await owner.rows('select * from v_item order by id')).toEqual(
      await owner.rows('select * from v_plain order by id'),
    );
  }
  expect(await owner.column('select i18n.outdated_stores()')).toEqual([]);
}

describe('the stored texts', () => {
  beforeEach(() =>
    owner.run(`truncate item, i18n.i18n_translations;
      insert into item values (1, 'Apple', 'Apple'), (2, 'Pear', null), (3, null, '');
      select i18n.upd_tx('de', 'Apple', 'Apfel'), i18n.upd_tx('de', 'Apple', 'Notiz', 'n')`),
  );

  test('are what the reader gets, fallback included', async () => {
    await reader.run(`set i18n.lang = 'de-at'`);
    expect(await reader.rows('select l10n_name, l10n_note from v_item order by id')).toEqual([
      { l10n_name: 'Apfel', l10n_note: 'Notiz' },
      { l10n_name: 'Pear', l10n_note: null },
      { l10n_name: null, l10n_note: '' },
    ]);
  });

  test.each([
    `insert into item values (4, 'Apple')`,
    `insert into item values (1, 'Pear'), (5, 'Apple') on conflict (id) do update set name = excluded.name`,
    `update item set name = 'Apple', note = 'Apple'`,
    `update item set id = id - 1`,
    `delete from item where id = 1`,
    `merge into item using (values (1), (7)) as s (id) on s.id = item.id
      when matched then delete when not matched then insert values (s.id, 'Apple')`,
    `truncate item`,
    `select i18n.upd_tx('de_AT', 'Apple', 'Apfl'), i18n.upd_tx('sv', 'Pear', 'Päron')`,
    `update i18n.i18n_translations set fuzzy = true`,
    `update i18n.i18n_translations set orig = 'Pear', lang = 'sv'`,
    `delete from i18n.i18n_translations where context = 'n'`,
    `truncate i18n.i18n_translations`,
    `with added as (insert into item values (4, 'Plum'))
      insert into i18n.i18n_translations (lang, orig, trans) values ('de', 'Plum', 'Pflaume')`,
  ])('are right within the transaction after: %s', async (statement) => {
    await owner.run(`begin; ${statement}`);
    await expectSameAsPlain().finally(() => owner.run('rollback'));
  });

  test('follow copy, and texts of any length', async () => {
    const [long, longer] = [
      randomBytes(50_000).toString('hex'),
      randomBytes(60_000).toString('hex'),
    ];
    await copyRows(owner.client, 'item (id, name)', [[8, long]]);
    await copyRows(owner.client, 'i18n.i18n_translations (lang, orig, trans)', [
      ['de', long, longer],
    ]);
    await expectSameAsPlain();
    await owner.run('set i18n.lang = de; set enable_seqscan = off');
    expect(await owner.column('select id from v_item where l10n_name = $1', [longer])).toEqual([8]);
    await owner.run('reset enable_seqscan');
  });

  test("follow a change that the table's own trigger makes first", async () => {
    await owner.run(`begin;
      create function fix() returns trigger language plpgsql
        as $$ begin update item set name = 'Apple' where id = new.id; return null; end $$;
      create trigger a_fix after insert on item for each row execute function fix();
      insert into item values (4, 'Pear')`);
    await expectSameAsPlain().finally(() => owner.run('rollback'));
  });

  test('are repaired after writes that went past the triggers', async () => {
    await db.admin.run(`begin; set local session_replication_role = replica;
      update item set name = 'Apple'; delete from item where id = 1; insert into item values (9, 'Apple'); commit`);
    expect(await owner.column('select i18n.outdated_stores()')).toEqual(['public.v_item']);
    await owner.run('call i18n.refresh_indexed()');
    await expectSameAsPlain();
  });
});

test('a reader is served the first configured language of the chain', async () => {
  const model = checkConfig(config);
  const tags = [
    'de',
    'de-AT',
    'de_ch',
    'de_CH',
    'gsw_CH',
    'zh_CN',
    'zh_TW',
    'sr_RS@latin',
    'sr',
    'fi',
    '?',
  ];
  const served = [];
  for (const tag of tags) {
    await owner.run(`select set_config('i18n.lang', $1, false)`, [tag]);
    served.push(await owner.value('select i18n_lib.current_indexed_language()'));
  }
  const first = (tag) => languageChain(tag, model).find((step) => config.languages.includes(step));
  expect(served).toEqual(tags.map((tag) => first(tag) ?? ''));
  expect(served.slice(0, 7)).toEqual(['de', 'de_AT', 'de', 'de', 'de', 'zh', '']);
});

describe('with many rows, and no analyze', () => {
  beforeAll(() =>
    owner.run(`truncate item, i18n.i18n_translations;
      insert into item select n, 'item ' || md5(n::text) from generate_series(1, 3000) as n;
      select i18n.upd_tx('de', 'item ' || md5('7'), 'Quittengelee')`),
  );

  /** The most rows that any step of the plan handled. */
  async function mostRows(query) {
    const plan = JSON.stringify(await reader.value(`explain (analyze, format json) ${query}`));
    const counts = plan.matchAll(/"(?:Actual Rows|Rows Removed by [A-Za-z ]+)":([\d.]+)/g);
    return Math.max(...[...counts].map(([, count]) => Number(count)));
  }

  describe.each(['force_custom_plan', 'force_generic_plan'])('%s', (mode) => {
    test.each([
      ['l10n_name = $1', `'Quittengelee'`, 1],
      ['l10n_name = $1', `'item ' || md5('8')`, 1],
      ['id = $1', '7', 1],
      ['id >= $1 order by id limit 50', '2000', 50],
      ['id <= $1 order by id desc limit 50', '1000', 50],
    ])('%s reads no more than it returns', async (condition, value, rows) => {
      await reader.run(`set i18n.lang = de; set plan_cache_mode = ${mode}; deallocate all;
        prepare probe as select * from v_item where ${condition}`);
      expect(await reader.rows(`execute probe (${value})`)).toHaveLength(rows);
      expect(await mostRows(`execute probe (${value})`)).toBe(rows);
    });
  });

  test('like and ilike use an index', async () => {
    await owner.run('vacuum analyze');
    for (const condition of [`ilike '%QUITTEN%'`, `like 'Quitten%'`]) {
      const query = `select id from v_item where l10n_name ${condition}`;
      expect(await reader.column(query)).toEqual([7]);
      expect(await mostRows(query)).toBe(1);
    }
  });

  test('an alphabetical page from the middle reads only itself', async () => {
    const query = await reader.value(
      `select i18n_lib.alphabetical_query('v_item', '{"l10n_name": "item 8", "id": 1}', null)`,
    );
    expect(await mostRows(query.replace('$1', '80'))).toBe(80);
  });
});

describe('row-level security that is turned on after the install', () => {
  beforeAll(async () => {
    await owner.run(`truncate item, i18n.i18n_translations;
      insert into item values (1, 'open', null, 1), (2, 'secret', null, 0)`);
    await reader.run(`create function pg_temp.seen(text) returns bool language plpgsql cost 0.0001
      as $$ begin raise notice '%', $1; return true; end $$;
      prepare peek as select l10n_name from v_item where pg_temp.seen(l10n_name) order by id`);
    expect(await reader.column('execute peek')).toEqual(['open', 'secret']);
    await owner.run(`alter table item enable row level security;
      create policy priced on item using (price > 0) with check (true)`);
    reader.notices.length = 0;
  });

  test('hides rows and their texts, also from a plan made before', async () => {
    expect(await reader.column('execute peek')).toEqual(['open']);
    expect(await reader.column('select name from i18n.alphabetical(null::v_item)')).toEqual([
      'open',
    ]);
    expect(new Set(reader.notices)).toEqual(new Set(['open']));
    const store = await owner.value('select store from i18n.v_declared_columns where indexed');
    await expect(reader.run(`table i18n_internal.${store}`)).rejects.toThrow('permission denied');
  });

  test('keeps the texts of rows that it hides from the owner', async () => {
    await owner.run(`alter table item force row level security;
      insert into item values (3, 'secret', null, 0);
      select i18n.upd_tx('de', 'secret', 'geheim')`);
    await db.install({ ...config, languages: ['de', 'fr'] });
    expect(await owner.column('select id from v_item')).toEqual([1]);
    await db.admin.run('set i18n.lang = de');
    expect(await db.admin.column('select l10n_name from v_item order by id')).toEqual([
      'open',
      'geheim',
      'geheim',
    ]);
  });
});
