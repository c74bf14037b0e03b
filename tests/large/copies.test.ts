// A copy of the database must hold all texts, and go on following writes.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { literal } from '../../generator/text/quote.js';
import { TestDatabase } from '../harness/database.js';
import { startEmbedded } from '../harness/embedded-server.js';
import { createFolder, defer, runProgram } from '../harness/fixtures.js';
import {
  debianProgram,
  hasDebianServer,
  pgDump,
  startDebian,
} from '../production/debian-server.js';
import { createDatabaseOn, eventually, forNow } from '../production/servers.js';

const options = { perRow: true, indexed: true, writable: true };
const config = {
  languages: ['de'],
  tables: [{ table: 'item', key: 'id', translate: ['name'], ...options }],
};
const TABLE = `create extension citext; create table item (id citext primary key, name text default 'Pear')`;
const FIRST_WRITES = `set i18n.lang = de; select i18n.upd_tx('de', 'Pear', 'Birne');
  insert into v_item values ('a', default, null), ('b', default, 'Glühbirne'), ('c', 'Plum', null)`;
const LATER_WRITES = `set i18n.lang = de; select i18n.upd_tx('de', 'Plum', 'Pflaume');
  update item set id = 'd' where id = 'b'; insert into v_item values ('e', 'Fig', 'Feige');
  delete from item where id = 'a'`;
const read = (db) =>
  db.owner.column('set i18n.lang = de; select l10n_name from v_item order by id');

async function installedOn(server) {
  const db = await createDatabaseOn(server);
  await db.owner.run(TABLE);
  await db.install(config);
  return db;
}

test.skipIf(!hasDebianServer())(
  'a dump is the same after a rerun, and restores in parallel',
  async () => {
    const server = await forNow(startDebian());
    const [db, copy] = [await installedOn(server), await createDatabaseOn(server)];
    await db.owner.run(FIRST_WRITES);
    const dump = await pgDump(db.url, '--schema-only');
    await db.install(config);
    expect(await pgDump(db.url, '--schema-only')).toBe(dump);

    const file = join(createFolder(), 'dump');
    await pgDump(db.url, '--format=custom', `--file=${file}`);
    const restore = ['--jobs=3', '--no-owner', '--dbname', copy.url, file];
    expect(await runProgram(debianProgram('pg_restore'), restore)).toMatchObject({ status: 0 });
    expect(await read(copy)).toEqual(['Birne', 'Glühbirne', 'Plum']);
    await copy.owner.run(LATER_WRITES);
    expect(await read(copy)).toEqual(['Pflaume', 'Glühbirne', 'Feige']);
  },
);

describe.skipIf(!hasDebianServer())('where the user has no policy', () => {
  let server;
  beforeAll(async () => void (server = await forNow(startDebian())));

  async function restored(url) {
    const [copy, file] = [await createDatabaseOn(server), join(createFolder(), 'dump')];
    await pgDump(url, '--format=custom', `--file=${file}`);
    const restore = ['--exit-on-error', '--dbname', copy.admin.url, file];
    expect(await runProgram(debianProgram('pg_restore'), restore)).toMatchObject({ status: 0 });
    return copy;
  }

  test("a reader of all data can dump, and another role's materialized view restores", async () => {
    const db = await installedOn(server);
    const [other, backup] = [
      await db.login('other'),
      await db.login('backup', 'in role pg_read_all_data'),
    ];
    await db.owner.run(
      `${FIRST_WRITES}; grant select on item to public; grant create on schema public to public`,
    );
    await other.run(
      `select i18n.set_curr_lang('de'); create materialized view shown as table v_item`,
    );
    expect(
      await (await restored(backup.url)).admin.value('select count(l10n_name)::int from shown'),
    ).toBe(3);
  });

  test('a LATIN1 dump restores into UTF8 with all its texts and digests', async () => {
    const db = await TestDatabase.create(
      server.url,
      `template template0 encoding 'LATIN1' locale 'C' locale_provider libc`,
    );
    defer(() => db.drop());
    await db.owner.run(`set client_encoding = 'UTF8'; ${TABLE}`);
    await db.install(config);
    const ship = (trans) =>
      `select i18n.ship_translations('[{"lang": "de", "context": "", "orig": "Café", "trans": "${trans}", "fuzzy": false}]', '[]')`;
    await db.owner
      .run(`insert into item select size, rpad('é', size, 'é') from unnest('{32,63,64,200,256,257,500,900}'::int[]) as size;
      select i18n.upd_tx('de', name, 'de ' || id) from item; ${ship('Kaffee')}`);
    const { admin } = await restored(db.url);
    await admin.run(`${ship('Kaffeehaus')}; set i18n.lang = de`);
    expect(
      await admin.value(
        `select count(*)::int from v_item where _(name) = l10n_name and l10n_name = 'de ' || id`,
      ),
    ).toBe(8);
    expect(await admin.value(`select _('Café')`)).toBe('Kaffeehaus');
  });
});

describe('logical replication', () => {
  let publishing, subscribing;

  beforeAll(async () => {
    publishing = await forNow(startEmbedded({ wal_level: 'logical' }));
    subscribing = await forNow(startEmbedded({ wal_retrieve_retry_interval: '100ms' }));
  });

  test.each([
    'table item, i18n.i18n_translations, i18n.i18n_row_translations',
    'all tables with (publish_via_partition_root)',
  ])('of %s', async (published) => {
    const [publisher, subscriber] = [await installedOn(publishing), await installedOn(subscribing)];
    await publisher.admin.run(`create publication items for ${published}`);
    await publisher.owner.run(FIRST_WRITES);
    await subscriber.admin.run(`create subscription ${publisher.name}
        connection ${literal(publisher.admin.url)} publication items`);
    defer(() => subscriber.admin.run(`drop subscription ${publisher.name}`));
    await eventually(
      () => subscriber.admin.column('select distinct srsubstate from pg_subscription_rel'),
      ['r'],
    );
    expect(await read(subscriber)).toEqual(['Birne', 'Glühbirne', 'Plum']);

    await subscriber.install(config);
    await publisher.owner.run(LATER_WRITES);
    await eventually(() => read(subscriber), ['Pflaume', 'Glühbirne', 'Feige']);
    await publisher.owner.run('truncate item');
    await eventually(() => read(subscriber), []);
    expect(await subscriber.owner.column('select i18n.outdated_stores()')).toEqual([]);
  });
});
