// What needs a client or an install. The rest is in tests-pgtap/indexed/.
import { beforeAll, expect, test } from 'vitest';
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

let db, owner;

beforeAll(async () => {
  db = await createDatabase();
  owner = db.owner;
  await owner.run(`
    create table item (id int primary key, name text, note varchar(99) collate "C", price int)
      with (fillfactor = 10);
    grant select on item to public`);
  await db.install(config);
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

test('the stored texts follow copy, and texts of any length', async () => {
  const [long, longer] = [50_000, 60_000].map((size) => randomBytes(size).toString('hex'));
  await copyRows(owner.client, 'item (id, name)', [[8, long]]);
  await copyRows(owner.client, 'i18n.i18n_translations (lang, orig, trans)', [
    ['de', long, longer],
  ]);
  for (const lang of ['de', 'de_AT', 'sv', 'en']) {
    await owner.run(`set i18n.lang = '${lang}'`);
    expect(await owner.rows('table v_item')).toEqual(await owner.rows('table v_plain'));
  }
  expect(await owner.column('select i18n.outdated_stores()')).toEqual([]);
  await owner.run('set i18n.lang = de; set enable_seqscan = off');
  expect(await owner.column('select id from v_item where l10n_name = $1', [longer])).toEqual([8]);
  await owner.run('reset enable_seqscan');
});

test('the install keeps the texts of rows that a policy hides from the owner', async () => {
  await owner.run(`truncate item, i18n.i18n_translations;
    insert into item values (1, 'open', null, 1), (2, 'secret', null, 0)`);
  await owner.run(`alter table item enable row level security, force row level security;
    create policy priced on item using (price > 0) with check (true);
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
