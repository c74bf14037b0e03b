// A lock stops each command when most of its work is written, so the kill always comes midway.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { beforeAll, describe, expect, test } from 'vitest';
import { TestDatabase } from '../harness/database.js';
import { startEmbedded } from '../harness/embedded-server.js';
import { createFolder, defer, runCli } from '../harness/fixtures.js';
import { childEnvironment, CLI_ARGS } from '../harness/programs.js';
import { connect, eventually, forNow } from './servers.js';
import { CHANGED_CONFIG, openShop, SHOP_ROWS, SHOP_TABLES, wholeState } from './shop.js';

const FILES = {
  'pg-gettext.config.json': JSON.stringify({ ...CHANGED_CONFIG, lockTimeout: '2min' }),
  'de.csv': 'orig,trans\nred,rötlich\nteal,petrol\ngreen,grün\n',
};

const WAITING_WRITER = `select pid from pg_stat_activity
  where datname = current_database() and wait_event_type = 'Lock' and backend_xid is not null`;

let server;
beforeAll(async () => void (server = await forNow(startEmbedded())));

describe.each([
  {
    work: 'a first install',
    prepare: (database) => database.owner.run(SHOP_TABLES + SHOP_ROWS),
    obstacle: 'lock state',
    args: ['apply'],
  },
  { work: 'a rerun', prepare: openShop, obstacle: 'table v_state', args: ['apply'] },
  {
    work: 'an import',
    prepare: openShop,
    obstacle: 'lock i18n.resolved_texts in share mode',
    args: ['import', 'de.csv', '--lang=de'],
  },
])('in the middle of $work', ({ prepare, obstacle, args }) => {
  let url, adminUrl, options, before;

  beforeAll(async () => {
    // Its connections end with the first crash, and it goes with the server.
    const database = await TestDatabase.create(server.url);
    await prepare(database);
    [url, adminUrl] = [database.url, database.admin.url];
    options = { cwd: createFolder(FILES), env: { DATABASE_URL: url } };
    before = await wholeState(database.owner);
  });

  const stateNow = async () => wholeState(await connect(url));

  async function holdUp() {
    const [holder, admin] = [await connect(url), await connect(adminUrl)];
    await holder.run(`begin; ${obstacle}`);
    const untilHeldUp = () => eventually(() => admin.column(WAITING_WRITER), [expect.any(Number)]);
    return { holder, admin, untilHeldUp };
  }

  test('killing the client leaves the old state whole', async () => {
    const { holder, admin, untilHeldUp } = await holdUp();
    const client = spawn(process.execPath, [...CLI_ARGS, ...args], {
      cwd: options.cwd,
      env: childEnvironment(options.env),
      stdio: 'ignore',
    });
    defer(() => client.kill('SIGKILL'));
    await untilHeldUp();
    const backend = await admin.value(WAITING_WRITER);
    client.kill('SIGKILL');
    await once(client, 'exit');

    // The server notices only when it has run what it was sent.
    await holder.run('rollback');
    await eventually(
      () => admin.rows('select from pg_stat_activity where pid = $1', [backend]),
      [],
    );
    expect(await stateNow()).toEqual(before);
  });

  test('killing the server leaves the old state whole, and the command fails', async () => {
    const { admin, untilHeldUp } = await holdUp();
    const running = runCli(args, options);
    await untilHeldUp();
    // The unfinished work is then in the data files, where recovery must disregard it.
    await admin.run('checkpoint');
    await server.control('restart', '--mode=immediate');

    const { status, stderr } = await running;
    expect(stderr).toMatch(/connection/i);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(1);
    expect(await stateNow()).toEqual(before);
  });

  test('the same command then goes through', async () => {
    expect(await runCli(args, options)).toMatchObject({ status: 0 });
    expect(await stateNow()).not.toEqual(before);
  });
});
