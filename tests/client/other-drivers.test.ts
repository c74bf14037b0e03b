// An application brings its own pg, which may be older than ours.
import { join } from 'node:path';
import pg from 'pg';
import oldPg from 'pg-8.11';
import { importCatalogs } from 'pg-gettext';
import { sqlFunctions, watchTranslations, withLanguage } from 'pg-gettext/client';
import { beforeAll, describe, expect, test } from 'vitest';
import { createDatabase, createFolder, defer } from '../harness/fixtures.js';

let db;

beforeAll(async () => {
  db = await createDatabase();
  await db.install();
});

describe.each([
  ['our pg', pg, 'de'],
  ['pg 8.11', oldPg, 'fr'],
])('a client of %s', (_, driver, lang) => {
  async function connect(settings = {}) {
    const client = new driver.Client({ connectionString: db.url, ...settings });
    await client.connect();
    defer(() => client.end());
    return client;
  }

  test("imports, on its own or within the caller's transaction", async () => {
    const client = await connect();
    const load = (trans, options = {}) => {
      const folder = createFolder({ 'texts.json': JSON.stringify({ day: trans }) });
      return importCatalogs(client, [join(folder, 'texts.json')], { lang, ...options });
    };
    const day = () => withLanguage(client, lang, () => sqlFunctions(client)._('day'));

    await load('first');
    await load('dry', { dryRun: true });
    expect(await db.owner.value(`select i18n._('day', $1)`, [lang])).toBe('first');

    await client.query('begin');
    await load('second');
    await load('dry', { dryRun: true });
    expect(await day()).toBe('second');
    await client.query('rollback');
    expect(await day()).toBe('first');
  });

  test('gives the watcher all its settings', async () => {
    const name = `shop ${lang}`;
    defer((await watchTranslations(await connect({ application_name: name }))).close);
    const named = 'select count(*)::int from pg_stat_activity where application_name = $1';
    expect(await db.admin.value(named, [name])).toBe(2);

    // Only a connection that carries the options can fail on them.
    const stranger = await db.login('stranger');
    await db.admin.run(`grant ${stranger.role} to ${db.owner.role}`);
    const client = await connect({ options: `-c role=${stranger.role}` });
    await db.admin.run(`revoke ${stranger.role} from ${db.owner.role}`);
    await expect(watchTranslations(client)).rejects.toThrow('permission denied to set role');
  });
});
