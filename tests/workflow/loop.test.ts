// The commands, as a user runs them.
import { existsSync } from 'node:fs';
import { translationsFromFiles } from 'pg-gettext';
import { expect, test } from 'vitest';
import { createDatabase, runCli } from '../harness/fixtures.js';
import { createProject, marks } from './project.js';

/** The harness points PGHOST at a folder that does not exist. */
const NOTHING_NAMED = { PGHOST: '' };

const commandIn =
  (project) =>
  (args, env = {}) =>
    runCli(args, { cwd: project.folder, env });

test('round the loop: a new row and a new mark are read in the new language', async () => {
  const db = await createDatabase();
  const tables = [{ table: 'relationship', translate: ['description'] }];
  const project = createProject({ languages: ['nl'], tables });
  const run = async (...args) => {
    const { status, stdout, stderr } = await commandIn(project)(args, { DATABASE_URL: db.url });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return stdout;
  };
  await db.owner.run(`create table relationship (description text);
    grant select on relationship to public`);
  await db.install(project.config);

  await db.owner.run(`insert into relationship values ('aunt')`);
  project.write('src/app.ts', `console.log(_('Good morning'));`);
  expect(await run('update')).toBe(
    'wrote locale/messages.pot (4 strings)\nwrote locale/nl.po (0 translated, 4 missing)\n',
  );
  project.translate({ aunt: 'tante', 'Good morning': 'Goedemorgen' }, 'locale/nl.po');
  await run('generate');
  await run('compile');
  await db.owner.run(project.read('sql-out/migration.sql'));
  await db.owner.run(project.read('sql-out/translations-migration.sql'));

  const reader = await db.login('reader');
  expect(await reader.value(`select i18n.set_curr_lang('nl')`)).toBe(true);
  expect(await reader.column('select l10n_description from v_relationship')).toEqual(['tante']);
  expect(await reader.value(`select _('Good morning')`)).toBe('Goedemorgen');
  const translations = await translationsFromFiles(project.path('sql-out/locale'));
  expect(translations.translator('nl')._('Good morning')).toBe('Goedemorgen');

  expect(await run('update', '--check')).not.toContain('outdated');
  expect(JSON.parse(await run('status', '--json', '--fail-under', '50'))).toMatchObject([
    { lang: 'nl', total: 4, translated: 2, missing: 2, percent: 50 },
  ]);
  await db.owner.run(`select i18n.upd_tx('pl', 'aunt', 'ciocia')`);
  expect(await run('status')).toMatch(/^Texts in the database: 4\n.*\nnl .*\nNot counted.*: pl\n$/);
});

test('update has no database only where none is named, or it is told so', async () => {
  const project = createProject({}, { 'app.ts': marks('Save') });
  const run = commandIn(project);
  expect(await run(['update'])).toMatchObject({ status: 1, stdout: '' });
  expect(existsSync(project.path('locale'))).toBe(false);

  const { status, stdout } = await run(['update', '--no-database']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^No database.*\nwrote/)]);
  project.write('app.ts', marks('Open'));
  expect(await run(['update', '--check'], NOTHING_NAMED)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('outdated locale/de.po'),
    stderr: expect.stringContaining('out of date'),
  });
});

test('status fails under a percentage, and compile removes a language that is gone', async () => {
  const project = createProject({}, { 'app.ts': marks('a', 'b', 'c'), 'locale/fr.po': '' });
  const run = (...args) => commandIn(project)(args, NOTHING_NAMED);
  await project.update();
  project.translate({ a: 'A', b: 'B' });
  expect(await run('status', '--fail-under', '66.6')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Texts in the files: 3\n.*\nde {2}█{16}░{8} {3}66%/),
    stderr: 'pg-gettext: Below 66.6%: fr (0%).\n',
  });
  expect(await run('status', '--fail-under', '66.6', '--lang', 'DE')).toMatchObject({ status: 0 });
  expect((await run('status', '--fail-under', 'most')).stderr).toContain('from 0 to 100');

  project.write('sql-out/locale/pl/LC_MESSAGES/other.mo', '');
  project.write('sql-out/locale/pl/LC_MESSAGES/messages.mo', '');
  expect((await run('compile')).stdout.match(/^removed .*/gm)).toEqual([
    'removed sql-out/locale/pl/LC_MESSAGES/messages.mo',
  ]);
  expect(existsSync(project.path('sql-out/locale/pl/LC_MESSAGES/messages.mo'))).toBe(false);
});
