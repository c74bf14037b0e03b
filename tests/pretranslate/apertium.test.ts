// The example, with the real Apertium.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import config from '../../examples/apertium/pg-gettext.config.js';
import { createDatabase, runCli } from '../harness/fixtures.js';
import { available } from '../harness/programs.js';

const ready = available('apertium-eng-spa', existsSync('/usr/share/apertium/modes/eng-spa.mode'));

test.skipIf(!ready)('the clinic gets Spanish drafts', async () => {
  const db = await createDatabase();
  await db.owner.run(readFileSync('examples/clinic/schema.sql', 'utf8'));
  await db.install(config);
  const marked = 'Hello {name}, the <a href="/red">dog</a> & the cat:\n%d';
  await db.owner.run('select i18n.i18n($1)', [marked]);

  const args = ['--config', 'examples/apertium/pg-gettext.config.ts', '--database', db.url];
  const { status, stdout, stderr } = await runCli(['pretranslate', '--lang', 'es', ...args]);
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^es: (\d+) missing, \1 stored as fuzzy\n$/);
  const draft = (orig) =>
    db.owner.value('select trans from i18n.i18n_translations where orig = $1 and fuzzy', [orig]);
  expect(await draft('sister')).toMatch(/^hermana$/i);
  expect(await draft(marked)).toBe('Hola {name}, el <a href="/red">perro</a> & el gato:\n%d');
});
