import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { createDatabase, hasProgram } from '../harness/fixtures.js';
import { startPgBouncer } from './pgbouncer.js';
import { connect } from './servers.js';

const RED = { de: 'rot', fr: 'rouge', pl: 'czerwony', ja: '赤', ar: 'أحمر' };
const LANGUAGES = Object.keys(RED);
const CONFIG = { tables: [{ table: 'colour', translate: ['name'] }] };
const CLIENTS = LANGUAGES.flatMap((lang) => [lang, lang, lang, lang]);
const SERVER_CONNECTIONS = 3;

const READ = `select l10n_name as view, _(name) as function, pg_backend_pid() as backend from v_colour`;

describe.skipIf(!hasProgram('pgbouncer'))('PgBouncer in transaction mode', () => {
  let database, app;
  const roles = {};

  beforeAll(async () => {
    database = await createDatabase();
    await database.owner.run(`create table colour as select 'red' as name`);
    await database.owner.run('grant select on colour to public');
    await database.install(CONFIG);
    await database.owner.run(`select i18n.upd_tx(key, 'red', value) from json_each_text($1)`, [
      RED,
    ]);

    app = await database.login('app');
    for (const lang of LANGUAGES) {
      const user = await database.login(lang, `role ${app.role}`);
      await user.run('select i18n.set_curr_lang($1)', [lang]);
      roles[lang] = user.role;
    }
  });

  /**
   * All clients run their share of transactions at once, through a new pooler. After each, they
   * read again without choosing a language, on whichever server connection they get next.
   */
  async function interleave(transactions: number, choose: (lang: string) => string) {
    const url = await startPgBouncer(app.url, SERVER_CONNECTIONS);
    const readings = [];
    await Promise.all(
      CLIENTS.map(async (lang) => {
        const client = await connect(url);
        for (let turn = 0; turn < transactions / CLIENTS.length; turn++) {
          await client.run(`begin; ${choose(lang)}`);
          readings.push({ expected: RED[lang], ...(await client.rows(READ))[0] });
          await client.run(turn % 10 === 9 ? 'rollback' : 'commit');
          readings.push({ expected: 'red', ...(await client.rows(READ))[0] });
        }
      }),
    );
    const backends = [...new Set(readings.map(({ backend }) => backend))];
    const textsServedBy = (backend) =>
      new Set(readings.filter((read) => read.backend === backend).map((read) => read.expected));
    return {
      reads: readings.length,
      wrong: readings.filter(
        (read) => read.view !== read.expected || read.function !== read.expected,
      ).length,
      everyConnectionServedAll: backends.every(
        (backend) => textsServedBy(backend).size === LANGUAGES.length + 1,
      ),
    };
  }

  test("of 10,000 transactions with set local, none reads another's language", async () => {
    expect(await interleave(10_000, (lang) => `set local i18n.lang = ${lang}`)).toEqual({
      reads: 20_000,
      wrong: 0,
      everyConnectionServedAll: true,
    });
  });

  test("nor with set local role, which brings the role's stored language", async () => {
    const result = await interleave(1000, (lang) => `set local role ${roles[lang]}`);
    expect(result).toMatchObject({ reads: 2000, wrong: 0 });
  });

  test('a setting for the session does leak, and these tests see it', async () => {
    const { wrong } = await interleave(100, (lang) => `set i18n.lang = ${lang}`);
    expect(wrong).toBeGreaterThan(0);
  });

  test('the install runs through it, and leaves no setting or lock on the connection', async () => {
    const owner = await connect(await startPgBouncer(database.url, 1));
    const state = `select current_setting('search_path') as path, current_setting('lock_timeout') as timeout,
      (select count(*) from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()) as locks`;
    const before = await owner.rows(state);
    await owner.run(generate({ ...CONFIG, languages: ['it'] })['migration.sql']);
    expect(await owner.rows(state)).toEqual(before);
    expect(await owner.value('select i18n.configured_languages()')).toEqual(['it']);
  });
});
