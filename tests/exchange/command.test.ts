import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  createDatabase,
  createFolder,
  hasProgram,
  runCli,
  runProgram,
  untilBlocked,
} from '../harness/fixtures.js';
import { childEnvironment, CLI_ARGS } from '../harness/programs.js';

let db;

beforeAll(async () => {
  db = await createDatabase();
  await db.install();
});

const cli = (cwd, ...args) => runCli([...args, '--database', db.url], { cwd });
const psql = (cwd, script) => runProgram('psql', ['-X', '-f', script, db.url], { cwd });
const textsIn = (lang) =>
  db.owner.column('select trans from i18n.i18n_translations where lang = $1 order by 1', [lang]);

test.skipIf(!hasProgram('psql'))(
  'the short loop: export the blanks, fill in some, run psql',
  async () => {
    const folder = createFolder();
    await db.owner.run(
      `select i18n.force_curr_lang('klg_PLUTO'), i18n.i18n('sister'), i18n.i18n(E'it''s :x $$\\n\\\\q')`,
    );
    const exported = await cli(folder, 'export', '--missing', '--format', 'sql');
    const filled = exported.stdout.replace(
      `upd_tx('klg_PLUTO', 'sister', '')`,
      `upd_tx('klg_PLUTO', 'sister', 'be''nI''')`,
    );
    writeFileSync(join(folder, 'klg.sql'), filled);
    expect(await psql(folder, 'klg.sql')).toMatchObject({ status: 0, stderr: '' });
    expect(await textsIn('klg_PLUTO')).toEqual(["be'nI'"]);
    expect(await db.owner.value(`select _('sister')`)).toBe("be'nI'");
  },
);

test('import reports and warns, and export writes a file, with no config', async () => {
  const folder = createFolder({ 'list.csv': 'orig;trans\nHi %s;Hallo\nno;' });
  expect(await cli(folder, 'import', 'list.csv', '--lang', 'de-at')).toEqual({
    status: 0,
    stdout: 'de_AT: 1 added, 0 changed, 1 skipped (1 untranslated)\n',
    stderr: 'warning: list.csv:2: placeholders differ: the translation of "Hi %s" lacks %s.\n',
  });
  await cli(
    folder,
    'export',
    '--lang',
    'de_AT',
    '--format',
    'xliff',
    '--xliff-version',
    '2.0',
    '--out',
    'a.xlf',
  );
  expect(readFileSync(join(folder, 'a.xlf'), 'utf8')).toMatch(/version="2.0"[^]*<target>Hallo</);
});

test('a broken file gives its line and cause, and the good one is not loaded', async () => {
  const folder = createFolder({ 'it.csv': 'orig,trans\na,b', 'it.po': 'msgid "c"\nmsgstr "d' });
  expect(await cli(folder, 'import', 'it.csv', 'it.po')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'pg-gettext: it.po:2: the string has no closing quote. Is the file truncated?\n',
  });
  expect(await textsIn('it')).toEqual([]);
});

test.skipIf(!hasProgram('psql'))('--sql needs no database, and psql runs its script', async () => {
  const folder = createFolder({ 'fr.json': '{ "yes": "oui :x \\\\q" }' });
  expect(await runCli(['import', 'fr.json', '--sql', 'fr.sql'], { cwd: folder })).toMatchObject({
    status: 0,
  });
  expect(await psql(folder, 'fr.sql')).toMatchObject({ status: 0, stderr: '' });
  expect(await textsIn('fr')).toEqual(['oui :x \\q']);
});

test('a client that is killed in mid-import leaves the old state', async () => {
  await db.owner.run(`select i18n.upd_tx('es', 'held', 'viejo')`);
  const blocker = await db.connect();
  // The import gets as far as this row, with its keys and Dutch written.
  await blocker.run(`begin; select from i18n.i18n_translations where lang = 'es' for update`);
  const cwd = createFolder({ 'a.csv': 'orig,nl,es\nfresh,vers,fresco\nheld,vast,nuevo' });
  const child = spawn(process.execPath, [...CLI_ARGS, 'import', 'a.csv', '--database', db.url], {
    cwd,
    env: childEnvironment({}),
  });
  await untilBlocked(db);
  child.kill('SIGKILL');
  await once(child, 'exit');
  await blocker.run('rollback');
  await db.owner.run('begin; lock table i18n.i18n_keys; commit');
  expect([await textsIn('nl'), await textsIn('es')]).toEqual([[], ['viejo']]);
  expect(await db.owner.column(`select orig from i18n.i18n_keys where orig = 'fresh'`)).toEqual([]);
});
