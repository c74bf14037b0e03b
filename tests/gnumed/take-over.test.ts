import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { createDatabase, createFolder, hasProgram, runProgram } from '../harness/fixtures.js';
import type { TestDatabase } from '../harness/fixtures.js';
import { COMPAT, createLookAlike, oldRows } from './look-alike.js';

describe('it stops, and says why', () => {
  let db: TestDatabase;

  beforeAll(async () => void ({ db } = await createLookAlike()));

  test('without compat', async () => {
    await expect(db.install()).rejects.toMatchObject({
      message: expect.stringContaining('this is a GNUmed database'),
      hint: expect.stringContaining('set compat to "gnumed"'),
    });
  });

  test.each([
    [
      `insert into i18n.translations values (30, 'de-de', 'phone call', 'Telefonat')`,
      `'de_DE' and 'de-de' mean one language, and each translates 'phone call' (i18n.translations, pk 5, 30)`,
    ],
    [
      `update i18n.translations set lang = '"fr"' where pk = 11; update i18n.curr_lang set lang = 'C'`,
      /^(?=.*'"fr"' is not a language tag \(i18n.translations, pk 11\))(?=.*'C' is not .*curr_lang, pk 4)/s,
    ],
    ['alter table i18n.keys add note text', 'column note of i18n.keys would be lost'],
    ['alter table i18n.keys enable row level security', 'row-level security of i18n.keys'],
    [
      `create trigger audit before update on i18n.translations
       for each row execute function suppress_redundant_updates_trigger()`,
      'trigger audit on table i18n.translations would be lost',
    ],
    [
      'alter table clin.ward add name integer references i18n.keys',
      'constraint ward_name_fkey on table clin.ward depends on table i18n.keys',
    ],
    [
      'create materialized view clin.frozen as table i18n.translations',
      'materialized view clin.frozen depends on table i18n.translations',
    ],
  ])('after %s', async (change, message) => {
    await db.owner.run(`begin; ${change}`);
    const outcome = await db.install(COMPAT).catch((error: Error) => error.message);
    await db.owner.run('rollback');
    expect(outcome).toMatch(message);
  });

  test('while a client holds a lock', async () => {
    const client = await db.connect();
    await client.run('begin; table i18n.translations');
    await expect(db.install({ ...COMPAT, lockTimeout: '50ms' })).rejects.toThrow(
      /gave up after 50ms waiting for a lock on GNUmed's tables/,
    );
    await client.run('rollback');
  });
});

test('grants on the old tables carry over, and a named translator alone keeps upd_tx', async () => {
  const { db, doctor } = await createLookAlike();
  const [clerk, translator] = [await db.login('clerk'), await db.login('translator')];
  await db.owner.run(`grant usage on schema i18n to ${clerk.role};
    grant insert, select (orig), update (trans) on i18n.translations to ${clerk.role};
    grant usage on i18n.translations_pk_seq to ${clerk.role};
    insert into i18n.translations values (60, 'pt-br', 'surgery', 'consultório')`);
  await db.install({ ...COMPAT, roles: { reader: doctor.role, translator: translator.role } });

  await clerk.run(`update i18n.translations set trans = 'Kontrolle' where orig = 'check-up';
    insert into i18n.translations values (nextval('i18n.translations_pk_seq'), 'de', 'surgery', 'OP')`);
  await translator.run(`select i18n.upd_tx('de', 'house call', 'Besuch');
    delete from i18n.translations where orig = 'phone call'`);
  expect(await doctor.column('select l10n_label from clin.v_visit_types order by pk')).toEqual([
    'Kontrolle',
    'phone call',
    'Besuch',
    'OP',
  ]);
  expect(await doctor.value('select lang from i18n.translations where pk = 60')).toBe('pt_BR');
  await expect(clerk.run('select trans from i18n.translations')).rejects.toThrow(/permission/);
  await expect(doctor.run(`select i18n.upd_tx('a', 'b')`)).rejects.toThrow(/permission/);
});

test('taking compat out destroys nothing, and it can be put back', async () => {
  const { db, doctor } = await createLookAlike();
  const rows = await oldRows(db);
  await db.install(COMPAT);
  await expect(db.install()).rejects.toThrow(/clin.v_to_do/);
  await db.owner.run('drop view clin.v_to_do');

  await db.install();
  expect(await oldRows(db)).toEqual(rows);
  expect(await doctor.column('select trans from clin.v_german')).toEqual(['Vorsorge']);
  await db.install(COMPAT);
  expect(await oldRows(db)).toEqual(rows);
  expect(await doctor.value(`select i18n.upd_tx('surgery', 'Praxis')`)).toBe(true);
});

test("with publicWrappers off, GNUmed's own wrappers stay and work", async () => {
  const { db, doctor } = await createLookAlike();
  await db.install({ ...COMPAT, publicWrappers: false });
  expect(await doctor.value(`select _('check-up')`)).toBe('Vorsorge');
});

test.each([
  ['an empty database', false],
  ['an earlier install', true],
])('compat gives the old names to %s', async (_name, installed) => {
  const db = await createDatabase();
  if (installed) await db.install();
  else await db.install(COMPAT);
  await db.owner.run(`select i18n.force_curr_lang('de'), i18n.upd_tx('de', 'ward', 'Station')`);
  await db.install(COMPAT);
  expect(await oldRows(db)).toEqual({
    keys: [{ pk: 1, orig: 'ward' }],
    translations: [{ pk: 1, lang: 'de', orig: 'ward', trans: 'Station' }],
    currLang: [{ pk: 1, db_user: db.owner.role, lang: 'de' }],
  });
});

test.skipIf(!hasProgram('psql'))('psql -f installs where read-only is the default', async () => {
  const { db } = await createLookAlike();
  const rows = await oldRows(db);
  await db.owner.run(`alter database ${db.name} set default_transaction_read_only = on`);
  const file = join(
    createFolder({ 'install.sql': generate(COMPAT)['install.sql'] }),
    'install.sql',
  );
  expect(await runProgram('psql', ['-Xq', '-f', file, db.url])).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(await db.owner.value('select count(*)::integer from i18n.i18n_translations')).toBe(5);
  expect(await oldRows(db)).toEqual(rows);
});
