import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SCHEMA_VERSION } from '../../generator/index.js';
import { step, stepStatements } from '../../generator/steps/index.js';
import { createDatabase } from '../harness/fixtures.js';
import { schemaSnapshot } from '../harness/snapshot.js';
import { SAMPLE_CONFIG, SAMPLE_TABLES, SAMPLE_TEXTS } from './sample.js';

const stored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), 'utf8');
const versions = Array.from({ length: SCHEMA_VERSION }, (_, index) => index + 1);

const CONTENTS = [
  'select orig, context, plural, comment, locations, flags from i18n.i18n_keys',
  'select lang, context, orig, trans, plurals, fuzzy, comment from i18n.i18n_translations',
  'select lang, plural_forms from i18n.i18n_plural_rules',
  'select lang from i18n.i18n_languages',
  'select db_user, lang from i18n.i18n_curr_lang',
  'select row_ref, lang, orig, trans, translated_orig, stale, fuzzy from i18n.v_row_translations',
];

async function contents({ owner }) {
  const tables = [];
  for (const query of CONTENTS)
    tables.push(await owner.column(`select kept::text from (${query}) as kept order by 1`));
  return tables;
}

async function upgraded(version) {
  const db = await createDatabase();
  // A dump changes the settings of its session.
  await (await db.connect()).run(stored(`format-${version}.sql`));
  await db.install(SAMPLE_CONFIG);
  return db;
}

test('each step has a version', () => {
  expect(readdirSync('generator/steps').map(Number).filter(Boolean)).toEqual(versions);
});

describe.each(versions)('format %i', (version) => {
  test('has not changed since it was frozen', () => {
    expect(stepStatements(version)).toBe(stored(`format-${version}.step.sql`));
  });

  test('upgrades to the schema and the contents of a fresh install', async () => {
    const [db, fresh] = [await upgraded(version), await createDatabase()];
    await fresh.owner.run(SAMPLE_TABLES);
    await fresh.install(SAMPLE_CONFIG);
    await fresh.owner.run(`${SAMPLE_TEXTS} select i18n.collect()`);

    expect(await db.owner.value('select i18n.schema_version()')).toBe(SCHEMA_VERSION);
    expect(await schemaSnapshot(db.owner)).toEqual(await schemaSnapshot(fresh.owner));
    expect(await contents(db)).toEqual(await contents(fresh));
  });

  test.runIf(version >= 2)('keeps its history, which can be reverted', async () => {
    const { owner } = await upgraded(version);
    const change = `select change_id from i18n.v_history where new_trans = 'Sessel'`;
    await owner.run(`select i18n.revert((${change}))`);
    expect(await owner.column('select trans from i18n.i18n_translations')).toEqual([]);
    expect(await owner.column('select trans from i18n.v_row_translations where not stale')).toEqual(
      [],
    );
  });

  test('reads and writes after the upgrade', async () => {
    const db = await upgraded(version);
    await db.owner.run(
      `select i18n.upd_tx('de', 'table', 'Tisch'); grant select on colour, product to public`,
    );
    await db.admin.run('set role pg_monitor');
    expect(
      await db.admin.value(`select array(select l10n_name from v_colour order by id)
        || array(select l10n_name from v_product order by id)
        || array[(select wine from v_colour where id = 1), _(repeat('long ', 600)),
          i18n.ngettext('file', 'files', 5, 'pl'), i18n.ngettext('file', 'files', 2, 'klg_PLUTO')]`),
    ).toEqual([
      'rot',
      'violett',
      'teal',
      'Stuhl',
      'Sessel',
      'Tisch',
      'Rotwein',
      'lang',
      'plików',
      'two',
    ]);
  });
});

test('a later step runs once, and the older file then refuses the database', async () => {
  const db = await createDatabase();
  await db.install();
  const next = step(SCHEMA_VERSION + 1, `insert into i18n.i18n_languages values ('it');`);
  await db.owner.run([...versions.map((version) => step(version)), next, next].join('\n'));
  expect(await db.owner.column('table i18n.i18n_languages')).toEqual(['it']);
  await expect(db.install()).rejects.toThrow(`version ${SCHEMA_VERSION + 1}, which is newer`);
});
