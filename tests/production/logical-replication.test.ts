import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { literal } from '../../generator/text/quote.js';
import { startEmbedded } from '../harness/embedded-server.js';
import { defer } from '../harness/fixtures.js';
import { connect, createDatabaseOn, eventually, forNow, inDatabase, onPort } from './servers.js';
import { allRows, AUSTRIAN_READING, openShop, readShop, SHOP_CONFIG, SHOP_TABLES } from './shop.js';

const REAL_TABLES = `select string_agg(format('%I.%I', schemaname, tablename), ', ') from pg_tables
  where schemaname = 'public' or (schemaname = 'i18n' and starts_with(tablename, 'i18n_'))`;

let publishing, subscribing;

beforeAll(async () => {
  publishing = await forNow(
    startEmbedded({ wal_level: 'logical', max_wal_senders: '20', max_replication_slots: '20' }),
  );
  subscribing = await forNow(
    startEmbedded({
      wal_retrieve_retry_interval: '100ms',
      // Each round of table copies costs a second, and copies that overlap are the harder case.
      max_sync_workers_per_subscription: '8',
      max_logical_replication_workers: '12',
      max_worker_processes: '16',
      // In version 15 each copied table holds one until all are done.
      max_replication_slots: '40',
    }),
  );
});

describe.each([
  ['the i18n_* tables', async (admin) => `table ${await admin.value(REAL_TABLES)}`],
  ['whole schemas', () => 'tables in schema public, i18n, i18n_internal'],
  ['all tables', () => 'all tables'],
])('a subscriber to %s', (_, published) => {
  let publisher, subscriber, monitor;

  beforeAll(async () => {
    publisher = await createDatabaseOn(publishing);
    await openShop(publisher);
    await publisher.admin.run(`create publication shop for ${await published(publisher.admin)}`);

    // The same owner on both sides, so that its stored language applies on both.
    const { username, password } = new URL(publisher.url);
    const cluster = await connect(subscribing.url);
    await cluster.run(`create role ${username} login password ${literal(password)}`);
    await cluster.run(`create database ${publisher.name} owner ${username}`);
    subscriber = await connect(onPort(publisher.url, subscribing.port));
    await subscriber.run(SHOP_TABLES);
    await subscriber.run(generate(SHOP_CONFIG)['migration.sql']);

    monitor = await connect(inDatabase(subscribing.url, publisher.name));
    await monitor.run(`create subscription ${publisher.name}
      connection ${literal(publisher.admin.url)} publication shop`);
    defer(() => monitor.run(`drop subscription ${publisher.name}`));
    await eventually(
      () => monitor.column('select distinct srsubstate from pg_subscription_rel'),
      ['r'],
    );
  });

  const expectSameRows = async () =>
    eventually(() => allRows(subscriber), await allRows(publisher.owner));

  test('reads the same after the first copy', async () => {
    await expectSameRows();
    expect(await readShop(subscriber)).toEqual(AUSTRIAN_READING);
  });

  // Each change builds on those before it.
  test.each([
    [
      'a draft that is approved',
      `select i18n.upd_tx('de', 'teal', 'petrol')`,
      'rot violett petrol',
    ],
    [
      'an update of many rows',
      `update i18n.i18n_translations set trans = upper(trans) where lang = 'de'`,
      'ROT violett PETROL',
    ],
    [
      'a language that loses its last translation',
      `delete from i18n.i18n_translations where lang = 'de_AT'`,
      'ROT LILA PETROL',
    ],
    ['a stored language', `select i18n.force_curr_lang('it')`, 'red purple teal'],
    [
      'a language that gets its first translations',
      `insert into i18n.i18n_translations (lang, orig, trans) values ('it', 'red', 'rosso'), ('it', 'blue', 'blu')`,
      'rosso purple teal',
    ],
    [
      'a new row',
      `insert into colour values (4, 'blue'); select i18n.collect()`,
      'rosso purple teal blu',
    ],
    [
      'a translation that moves to another language',
      `update i18n.i18n_translations set lang = 'es' where trans = 'blu'`,
      'rosso purple teal blue',
    ],
    ['truncate', 'truncate i18n.i18n_translations', 'red purple teal blue'],
    ['a new start', `select i18n.upd_tx('it', 'purple', 'viola')`, 'red viola teal blue'],
  ])('follows %s', async (_, change, colours) => {
    await publisher.owner.run(change);
    await expectSameRows();
    expect(await subscriber.column('select l10n_name from v_colour order by id')).toEqual(
      colours.split(' '),
    );
  });

  test('follows the rows of an indexed table, and their own translations', async () => {
    await publisher.owner.run(`
      select i18n.upd_tx('de', 'table', 'Tisch');
      begin;
      set local i18n.lang = de;
      insert into v_product (id, name, l10n_name) values (4, 'lamp', 'Lampe');
      update product set name = 'table' where id = 1;
      update product set id = 5 where id = 2;
      delete from product where id = 3;
      commit`);
    await expectSameRows();
    expect(
      await subscriber.column(`set i18n.lang = de; select l10n_name from v_product order by id`),
    ).toEqual(['Tisch', 'Lampe', 'Sessel']);
  });

  test('goes on after an install that ran on the subscriber first', async () => {
    // Each side's install now has keys to collect, and a new text set to derive.
    await publisher.owner.run(`
      insert into colour select id, 'shade ' || id from generate_series(10, 40) as id;
      select i18n.upd_tx('fr', 'red', 'rouge')`);
    await expectSameRows();
    const install = generate({ ...SHOP_CONFIG, defaultLanguage: 'it' })['migration.sql'];
    await subscriber.run(install);
    await publisher.owner.run(install);

    await publisher.owner.run(`select i18n.upd_tx('it', 'teal', 'ottanio')`);
    await expectSameRows();
    expect(await subscriber.value(`select _('teal', 'fr')`)).toBe('ottanio');
  });

  test('met no error on the way', async () => {
    expect(
      await monitor.value(
        // The counters' names differ between versions.
        `select sum(value::bigint) from pg_stat_subscription_stats as stats, jsonb_each_text(to_jsonb(stats))
        where subname = $1 and key like '%error_count'`,
        [publisher.name],
      ),
    ).toBe('0');
  });

  test('goes on with the numbers of the history once it is written to', async () => {
    const newest = 'select max(change_id)::integer from i18n.v_history';
    await subscriber.run(`update i18n.i18n_translations set trans = 'lilla' where trans = 'viola'`);
    expect(await subscriber.value(newest)).toBe((await publisher.owner.value(newest)) + 1);
  });
});
