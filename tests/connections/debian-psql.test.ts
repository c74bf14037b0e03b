import { beforeAll, describe, expect, test, vi } from 'vitest';
import { connect, withConnection } from '../../src/database/connect.js';
import { destinationOf } from '../../src/database/destination.js';
import { addressOf, connectAs } from '../../src/editor/login/connect-as.js';
import { defer, hasProgram, runProgram } from '../harness/fixtures.js';
import { debianProgram, hasDebianServer } from '../production/debian-server.js';
import { startServers } from './servers.js';
import { AS_PSQL, BEYOND_PSQL, REFUSED } from './table.js';

const WHERE_AM_I = `select concat_ws(' ',
  case when pg_is_in_recovery() then 'standby' else current_setting('cluster_name') end,
  current_database(), current_user,
  (select coalesce(version, 'clear') from pg_stat_ssl where pid = pg_backend_pid()),
  current_setting('my.mark', true),
  (select string_agg(setting, ' ' order by lower(name)) from pg_settings
   where source = 'client' and name <> 'client_encoding' and setting !~ '^(psql|pg-gettext)')) as place`;

describe.skipIf(!hasDebianServer() || !hasProgram('openssl'))('connection settings', () => {
  let fill: (text: string) => string;

  beforeAll(async () => void (fill = await startServers()));

  /** No row reaches this machine's own server, files or tickets. */
  function environment(variables: string): Record<string, string> {
    const all = `HOME={files}/home PGSYSCONFDIR={files}/system PGHOST={files}/empty KRB5CCNAME={files}/gone ${variables}`;
    return Object.fromEntries(
      Array.from(fill(all).matchAll(/(\w+)=(\S*)/g), ([, name, value]) => [name, value]),
    );
  }

  async function ours(url: string, variables: string, options = {}): Promise<string> {
    const env = environment(variables);
    const client = await connect(destinationOf(fill(url), { env, ...options }));
    defer(() => client.end());
    return (await client.query(WHERE_AM_I)).rows[0].place;
  }

  async function psql(url: string, variables: string): Promise<string> {
    const args = ['-XwAtc', WHERE_AM_I, ...(url ? ['--dbname', fill(url)] : [])];
    const { status, stdout } = await runProgram(debianProgram('psql'), args, {
      env: environment(variables),
    });
    return status === 2 ? 'refused' : stdout.trim();
  }

  async function expectOurs(url: string, variables: string, outcome: string | RegExp) {
    if (outcome instanceof RegExp) await expect(ours(url, variables)).rejects.toThrow(outcome);
    else expect(await ours(url, variables)).toBe(fill(outcome));
  }

  test.each(AS_PSQL)('as psql: %s %s', async (url, variables, outcome) => {
    const [theirs] = await Promise.all([psql(url, variables), expectOurs(url, variables, outcome)]);
    expect(theirs).toBe(outcome instanceof RegExp ? 'refused' : fill(outcome));
  });

  test.each(REFUSED)('refused by name: %s %s', async (url, variables, outcome) => {
    expect(await psql(url, variables)).toMatch(/^tls /);
    await expectOurs(url, variables, outcome);
  });

  test.each(BEYOND_PSQL)('beyond psql: %s %s', expectOurs);

  test('with no host, the socket is taken where there is one, and else localhost', async () => {
    const url = 'postgres://app:pw@/shop?port={tlsPort}';
    const socketFolder = fill('{socket}');
    expect(await ours(url, 'PGHOST=', { socketFolder })).toBe('tls shop app clear');

    const addresses = (options) =>
      destinationOf(fill(url), { env: environment('PGHOST='), ...options }).servers.map(
        ({ address, name }) => [address, name],
      );
    const [socket, localhost] = [socketFolder, 'localhost'].map((at) => [at, 'localhost']);
    expect(addresses({ socketFolder })).toEqual([socket]);
    expect(addresses({ socketFolder, localhostFirst: true })).toEqual([localhost, socket]);
    expect(addresses({ socketFolder: fill('{files}/empty') })).toEqual([localhost]);
  });

  function stubEnvironment(variables: string): void {
    for (const name of Object.keys(process.env)) {
      if (/^PG[A-Z]/.test(name)) vi.stubEnv(name, undefined);
    }
    for (const [name, value] of Object.entries(environment(variables))) vi.stubEnv(name, value);
    defer(vi.unstubAllEnvs);
  }

  test('a setting without effect is named', async () => {
    stubEnvironment('');
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
    defer(() => warn.mockRestore());
    await withConnection(fill('postgres://app:pw@{tls}/shop?tcp_user_timeout=9'), async () => {});
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/no effect here: tcp_user_timeout$/)]]);
  });

  test("the editor takes all settings but the role's and the password's", async () => {
    stubEnvironment('PGSERVICE=shop PGCHANNELBINDING=require');
    const address = addressOf(fill('postgres://app:pw@{closed},{tls}'));
    const logIn = (role, password) => connectAs(address, role, password, { trustLogins: true });
    await withConnection(fill('postgres://app:pw@{tls}'), async (client) => {
      await client.query(`create schema i18n create table i18n_keys ();
        grant usage on schema i18n to public; grant select on i18n.i18n_keys to public`);
    });

    const pool = await logIn('tls_only', 'pw');
    defer(() => pool.end());
    expect((await pool.query(WHERE_AM_I)).rows).toEqual([{ place: 'tls shop tls_only TLSv1.3' }]);
    await expect(logIn('app', '')).rejects.toMatchObject({ status: 403 });
    await expect(logIn('trusted', 'pw')).rejects.toMatchObject({
      cause: { message: expect.stringContaining('channel_binding') },
    });
  });
});
