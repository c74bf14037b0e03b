import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  compileCatalogs,
  generate,
  loadConfig,
  translationsFromDatabase,
  updateCatalogs,
} from 'pg-gettext';
import { expect, inject, test } from 'vitest';
import { receptionPage, visitState } from '../../examples/clinic/app/reception.js';
import config from '../../examples/clinic/pg-gettext.config.js';
import { CLINIC_CONFIG, fillClinic } from '../../examples/clinic/start-clinic.js';
import { createDatabase, createFolder, hasProgram, runProgram } from '../harness/fixtures.js';

const example = (name) => fileURLToPath(new URL(`../../examples/clinic/${name}`, import.meta.url));

test("the clinic's catalog is up to date, and its page is translated", async () => {
  const { owner } = await createDatabase();
  await fillClinic(owner);
  const options = { client: owner.client, check: true };
  const { files, warnings } = await updateCatalogs(await loadConfig(CLINIC_CONFIG), options);
  expect([...files.filter(({ changed }) => changed), ...warnings]).toEqual([]);

  const austrian = (await translationsFromDatabase(owner.client)).translator('de_AT');
  expect(visitState(austrian, 'called')).toBe('aufgerufen');
  expect(await receptionPage(austrian, 42)).toMatch(/in der Ordination<[^]*<p>Ihre Nummer: <b>42</);
});

test('the demo shows four languages, then what is missing', async () => {
  const env = { TEST_DATABASE_URL: inject('serverUrl') };
  const args = ['--import', 'tsx', example('demo.ts')];
  const { status, stdout } = await runProgram(process.execPath, args, { env });
  expect(status).toBe(0);
  expect(stdout).toMatch(/Hausarzt +praktischer Arzt +médecin traitant +family doctor\n/);
  expect(stdout).toMatch(/What is missing[^]*klg_PLUTO +░+ +0%[^]*guardian +missing/);
});

test.skipIf(!hasProgram('psql'))('the bootstrap script runs twice, and keeps an edit', async () => {
  const db = await createDatabase();
  const compiled = await compileCatalogs(await loadConfig(CLINIC_CONFIG));
  const cwd = createFolder({
    'examples/clinic/bootstrap.sql': readFileSync(example('bootstrap.sql')),
    'examples/clinic/schema.sql': readFileSync(example('schema.sql')),
    'sql-out/install.sql': generate(config)['install.sql'],
    'sql-out/translations.sql': compiled['translations.sql'],
  });
  const args = ['-X', '-d', db.url, '-f', 'examples/clinic/bootstrap.sql'];
  expect(await runProgram('psql', args, { cwd })).toMatchObject({ status: 0 });
  await db.owner.run(`select i18n.upd_tx('fr', 'brother', 'frangin'), i18n.set_curr_lang('fr')`);
  expect(await runProgram('psql', args, { cwd })).toMatchObject({ status: 0 });
  const sql = 'select l10n_description from v_relationships order by id limit 2';
  expect(await db.owner.column(sql)).toEqual(['sœur', 'frangin']);
});
