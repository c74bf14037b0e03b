// What needs a commit, a second session or an install. The rest is in tests-pgtap/rows/.
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';

const REF = `'row:["public","product","name","1"]'`;
const STORE = `select i18n.upd_row_tx(${REF}, 'de', 'Ufer')`;

describe.each([false, true])('perRow, indexed: %s', (indexed) => {
  let db, owner, translator, config;

  beforeAll(async () => {
    db = await createDatabase();
    owner = db.owner;
    translator = await db.login('translator');
    await owner.run(`create table product (id int primary key, name text);
      grant select on product to public`);
    config = {
      languages: ['de'],
      roles: { translator: translator.role },
      tables: [{ table: 'product', key: 'id', perRow: true, translate: ['name'], indexed }],
    };
    await db.install(config);
  });

  beforeEach(() =>
    owner.run(`truncate product; insert into product values (1, 'Bank'), (2, 'Bank')`),
  );

  test('a translation of a row that is being deleted leaves nothing behind', async () => {
    await owner.run('begin; delete from product where id = 1');
    const storing = translator.value(STORE);
    await untilBlocked(db);
    await owner.run('commit');
    expect(await storing).toBe(false);
    expect(await owner.rows('table i18n.i18n_row_translations')).toEqual([]);
  });

  test("each change of a row's text notifies i18n_catalog", async () => {
    const listener = await db.connect();
    const channels = [];
    listener.client.on('notification', ({ channel }) => channels.push(channel));
    await listener.run('listen i18n_catalog');
    for (const change of [
      STORE,
      `select i18n.upd_row_tx(${REF}, 'de', 'Böschung')`,
      `select i18n.delete_row_tx(${REF}, 'de')`,
      STORE,
      'update product set id = 7 where id = 1',
      'delete from product',
    ]) {
      await owner.run(change);
      await expect
        .poll(() => channels.splice(0), { message: change, timeout: 60_000 })
        .toEqual(['i18n_catalog']);
    }
  });

  test('texts outlast a config without the option', async () => {
    await owner.run(STORE);
    await db.install({ ...config, tables: [] });
    expect(await owner.column(`select tgname from pg_trigger where tgname ~ 'i18n_'`)).toEqual([]);
    await db.install(config);
    await owner.run('set i18n.lang = de');
    expect(await owner.column('select l10n_name from v_product order by id')).toEqual([
      'Ufer',
      'Bank',
    ]);
  });
});
