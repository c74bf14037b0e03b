// The files of `generate --tests`, run by an owner who is no superuser and may create no role.
import { describe, expect, test } from 'vitest';
import { generate } from 'pg-gettext';
import { createDatabase } from '../harness/fixtures.js';
import { rowSnapshot, schemaSnapshot } from '../harness/snapshot.js';
import { installPgTap } from './pgtap-source.js';
import { runTap } from './run-tap.js';
import { ROW_TEXTS, SCHEMA, TABLES, TRANSLATIONS } from './shop.js';

async function createShop() {
  const db = await createDatabase();
  await installPgTap(db.admin);
  await db.owner.run(SCHEMA);
  return db;
}

const testsOf = (config) =>
  Object.entries(generate(config, { tests: true })).filter(([path]) => path.startsWith('tests/'));

/** The titles of what failed and of what was skipped. `first` runs within each file's transaction. */
async function prove(db, config, { only = '', first = '' } = {}) {
  const [failed, skipped] = [[], []];
  for (const [path, script] of testsOf(config).filter(([path]) => path.includes(only))) {
    const run = await runTap(db, db.url, script.replace('select plan(', `${first};\n$&`));
    expect(run.complete, `${path}\n${run.problems}`).toBe(true);
    failed.push(...run.assertions.filter(({ ok }) => !ok).map(({ name }) => `${path} ${name}`));
    skipped.push(...run.assertions.map(({ skip }) => skip).filter(Boolean));
  }
  return { failed, skipped };
}

const PASSED = { failed: [], skipped: [] };

describe('with every mode, and translations that are there', async () => {
  const db = await createShop();
  const [reader, translator] = [await db.login('Reader #'), await db.login('translator')];
  const french = await db.login('french');
  const config = {
    languages: ['de_AT', 'fr'],
    roles: { reader: reader.role, translator: translator.role, byLanguage: { fr: french.role } },
    tables: TABLES,
  };
  await db.install(config);
  await db.owner.run(`${TRANSLATIONS}; ${ROW_TEXTS}`);

  test('they pass, and leave nothing behind', async () => {
    const state = async () => [await rowSnapshot(db.admin), await schemaSnapshot(db.owner)];
    const before = await state();
    expect(await prove(db, config)).toEqual(PASSED);
    expect(await state()).toEqual(before);
  });

  const replaced = (view, columns, table) =>
    `drop view ${view}; create view ${view} with (security_invoker) as select ${columns} from ${table}`;
  const plainWith = (text) => replaced('v_plain', `*, ${text} as l10n_name`, 'plain');
  test.each([
    ['shows the source', 'v_plain', plainWith('name'), 'gets fr'],
    [
      'shows the source, and no other column',
      'v_bare',
      replaced('v_bare', 'name as l10n_name, i18n._(note) as l10n_note', 'plain'),
      'l10n_name: a reader of fr gets fr',
    ],
    ['is stuck in one language', 'v_plain', plainWith(`i18n._(name, 'fr')`), 'gets de_AT'],
    ['has no fallback', 'v_plain', plainWith('i18n.tx_or_null(name)'), 'gets the source'],
    [
      'ignores stored languages',
      'v_plain',
      plainWith(`i18n._(name, current_setting('i18n.lang'))`),
      'another role reads its own',
    ],
    [
      'ignores the context',
      'v_closed',
      replaced('v_closed', '*, i18n._(name) as l10n_name', 'closed'),
      'gets fr',
    ],
    [
      "ignores a row's own text",
      'v_guarded',
      replaced('v_guarded', '*, i18n._(name) as l10n_name, i18n._(note) as l10n_note', 'guarded'),
      "a row's own text",
    ],
    ['is empty and plain', 'v_plain', `delete from plain; ${plainWith('name')}`, 'draws on'],
    [
      "runs with its owner's rights",
      'v_closed',
      'alter view v_closed reset (security_invoker)',
      'grants and policies apply',
    ],
    [
      'is closed to readers',
      'v_plain',
      `revoke all on v_plain from ${translator.role}`,
      'has select',
    ],
    ['takes no writes', 'v_writable', 'drop trigger i18n_write on v_writable', 'passes writes on'],
  ])('they fail if a view %s', async (_, only, first, title) => {
    expect((await prove(db, config, { only, first })).failed.join('\n')).toContain(title);
  });

  test('they fail if readers can translate, or the config is another', async () => {
    const first = 'grant update on i18n.i18n_translations to public';
    const { failed } = await prove(db, { ...config, languages: [] }, { only: 'pg-gettext', first });
    expect(failed).toEqual([
      expect.stringContaining('configured_languages()'),
      expect.stringContaining('only as a translator'),
    ]);
  });

  test.each(['delete from per_row', `update per_row set name = null, note = ''`])(
    'they skip visibly after: %s',
    async (first) => {
      const { failed, skipped } = await prove(db, config, { only: 'v_per_row', first });
      expect(failed).toEqual([]);
      expect(skipped).toContain(
        'l10n_note: a draft is not shown: the table has no text to test with',
      );
    },
  );
});

describe('with other settings', async () => {
  const db = await createShop();
  const [plain, indexed] = [TABLES[0], { ...TABLES[5], translate: ['name'] }];

  test('they pass on the lean install with no languages, also for an owner who reads', async () => {
    const config = {
      features: [],
      readersRegister: false,
      publicWrappers: false,
      roles: { reader: db.owner.role },
      tables: [plain],
    };
    await db.install(config);
    await db.owner.run(TRANSLATIONS);
    expect(await prove(db, config)).toEqual(PASSED);
  });

  test.each([
    { defaultLanguage: 'de', languages: ['en', 'sr@latin', 'de'], fallbacks: { gsw: ['fr'] } },
    { sourceLanguage: 'pt_BR', defaultLanguage: 'en', languages: ['pt', 'zh_HK'] },
  ])('they pass with %j', async (settings) => {
    const config = { ...settings, tables: [plain, indexed] };
    await db.install(config);
    expect(await prove(db, config)).toEqual(PASSED);
  });

  test('they fail if a view lets a stranger read a closed table', async () => {
    const config = { tables: [{ table: 'closed', translate: ['name'] }] };
    await db.install(config);
    const first = 'alter view v_closed reset (security_invoker)';
    const { failed } = await prove(db, config, { only: 'v_closed', first });
    expect(failed.join()).toContain('only if it may read the table');
  });

  test('they say that an indexed view with no languages translates nothing', async () => {
    const config = { tables: [indexed] };
    await db.install(config);
    expect(await prove(db, config)).toEqual({
      failed: [],
      skipped: [expect.stringContaining('only into "languages"')],
    });
  });
});

test('each view has a file of its own, with a name that any file system takes', () => {
  const views = ['v', 'V', '../v', 'ü', 'ö'];
  const paths = testsOf({ tables: views.map((view) => ({ ...TABLES[0], view })) }).map(([p]) => p);
  expect(paths).toEqual(Array(6).fill(expect.stringMatching(/^tests\/[a-z][a-z0-9_.-]*\.sql$/)));
  expect(Object.keys(generate({ tables: TABLES })).join()).not.toContain('tests/');
});
