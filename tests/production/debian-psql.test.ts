import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { ident } from '../../generator/text/quote.js';
import { createFolder } from '../harness/fixtures.js';
import { hasDebianServer, pgDump, psql, startDebian } from './debian-server.js';
import { createDatabaseOn, forNow } from './servers.js';
import {
  AUSTRIAN_READING,
  readShop,
  SHOP_CONFIG,
  SHOP_ROWS,
  SHOP_TABLES,
  SHOP_TRANSLATIONS,
} from './shop.js';

describe.skipIf(!hasDebianServer())('psql -f, as an owner who is no superuser', () => {
  let server;
  beforeAll(async () => void (server = await forNow(startDebian())));

  function runScript(database, name, { config = SHOP_CONFIG, flags = [], env = {} } = {}) {
    const folder = createFolder({ [name]: generate(config)[name] });
    return psql(database.url, [...flags, '-f', join(folder, name)], { env });
  }

  async function install(database, options?) {
    expect(await runScript(database, 'install.sql', options)).toMatchObject({
      status: 0,
      stderr: '',
    });
  }

  async function untranslatedShop() {
    const database = await createDatabaseOn(server);
    await database.owner.run(SHOP_TABLES + SHOP_ROWS);
    return database;
  }

  async function translatedShop() {
    const database = await untranslatedShop();
    await install(database);
    await database.owner.run(SHOP_TRANSLATIONS);
    return database;
  }

  describe('install.sql', () => {
    test('leaves the same schema and data after a second run', async () => {
      const database = await translatedShop();
      expect(await database.owner.value('show is_superuser')).toBe('off');
      const schema = await pgDump(database.url, '--schema-only');
      const data = await pgDump(database.url, '--data-only');
      expect(schema).toContain('CREATE VIEW public.v_colour');
      expect(data).toContain('violett');

      await install(database);
      expect(await pgDump(database.url, '--schema-only')).toBe(schema);
      expect(await pgDump(database.url, '--data-only')).toBe(data);
      expect(await readShop(database.owner)).toEqual(AUSTRIAN_READING);
    });

    const withTable = (table) => ({ ...SHOP_CONFIG, tables: [...SHOP_CONFIG.tables, table] });
    const failures = [
      {
        when: 'at its start',
        config: { ...SHOP_CONFIG, roles: { translator: 'nobody_here' } },
        message: 'role nobody_here does not exist',
      },
      {
        when: 'midway',
        config: withTable({ table: 'gone', translate: ['name'] }),
        message: 'table public.gone does not exist',
      },
      {
        when: 'at its last view',
        config: withTable({ schema: 'closed', table: 'unit', translate: ['name'] }),
        message: 'permission denied for schema closed',
      },
    ];
    describe.each([
      ['a first install', untranslatedShop],
      ['a rerun', translatedShop],
    ])('as %s', (_, prepare) => {
      test.each(failures)(
        'exits with 3 and leaves nothing when it fails $when',
        async (failure) => {
          const database = await prepare();
          await database.admin.run(`
          create schema closed;
          create table closed.unit as select 'metre' as name;
          grant usage on schema closed to public;
          grant select on closed.unit to public`);
          // A sequence does not roll back.
          const dump = async () =>
            (await pgDump(database.admin.url)).replace(/^SELECT \S+setval.*/gm, '');
          const before = await dump();

          const config = { ...failure.config, defaultLanguage: 'fr' };
          const { status, stderr } = await runScript(database, 'install.sql', { config });
          expect(stderr).toContain(failure.message);
          expect(status).toBe(3);
          expect(await dump()).toBe(before);
        },
      );
    });

    test.each([
      ['as psql comes', [], {}],
      ['in one transaction of its own', ['--single-transaction'], {}],
      ['without autocommit', ['--set=AUTOCOMMIT=off', '--set=ON_ERROR_ROLLBACK=on'], {}],
      ['in a Latin-1 terminal', [], { PGCLIENTENCODING: 'LATIN1' }],
    ])('keeps awkward names and texts as they are, %s', async (_, flags, env) => {
      const awkward = (kind) => `${kind} :var :'var' :"var" $$ %I ü\\\n\\echo leaked\n;--`;
      const [schema, table, view, column, as, context] = [...'stvcax'].map(awkward);
      const database = await createDatabaseOn(server);
      await database.owner.run(`
        create schema ${ident(schema)};
        create table ${ident(schema)}.${ident(table)} (id integer primary key, ${ident(column)} text);
        insert into ${ident(schema)}.${ident(table)} values (1, 'red')`);
      const config = { tables: [{ schema, table, view, translate: [{ column, as, context }] }] };

      const options = { config, flags: ['--set=var=replaced', ...flags], env };
      for (const run of ['first', 'second']) {
        const { status, stdout, stderr } = await runScript(database, 'install.sql', options);
        expect(status, `${run} run: ${stderr}`).toBe(0);
        expect(stdout).not.toContain('leaked');
      }
      await database.owner.run(`select i18n.upd_tx('de', 'red', 'rot', $1)`, [context]);
      expect(
        await database.owner.rows(`set i18n.lang = de; table ${ident(schema)}.${ident(view)}`),
      ).toEqual([{ id: 1, [column]: 'red', [as]: 'rot' }]);
      expect(await pgDump(database.url)).not.toMatch(/: ?replaced|['" ]replaced['"]/);
    });
  });

  describe('uninstall.sql', () => {
    const DESTROY = ['-v', 'destroy_translations=on'];

    test.each([[[]], [['-v', 'destroy_translations=off']]])(
      'refuses to destroy translations with the flags %j',
      async (flags) => {
        const database = await translatedShop();
        const before = await pgDump(database.url);
        const { status, stderr } = await runScript(database, 'uninstall.sql', { flags });
        expect(stderr).toMatch(/would destroy \d+ translations[^]*-v destroy_translations=on/);
        expect(status).toBe(3);
        expect(await pgDump(database.url)).toBe(before);
      },
    );

    test.each([
      ['with no flag while nothing is translated', '', []],
      ['when told to destroy the translations', SHOP_TRANSLATIONS, DESTROY],
    ])('gives the database back as it was, %s', async (_, translations, flags) => {
      const database = await untranslatedShop();
      // An indexed table brings this, and it stays: by then, indexes of the user's may need it.
      await database.owner.run('create extension pg_trgm');
      const before = await pgDump(database.url);
      await install(database);
      await database.owner.run(translations);

      expect(await runScript(database, 'uninstall.sql', { flags })).toMatchObject({ status: 0 });
      expect(await pgDump(database.url)).toBe(before);
      const again = await runScript(database, 'uninstall.sql');
      expect(again).toMatchObject({ status: 0, stderr: expect.stringContaining('not installed') });
    });

    test("stops at a user's view, even when told to destroy the translations", async () => {
      const database = await translatedShop();
      await database.owner.run('create view my_colours as select l10n_name from v_colour');
      const before = await pgDump(database.url);
      const { status, stderr } = await runScript(database, 'uninstall.sql', { flags: DESTROY });
      expect(stderr).toContain('my_colours');
      expect(status).toBe(3);
      expect(await pgDump(database.url)).toBe(before);
    });
  });
});
